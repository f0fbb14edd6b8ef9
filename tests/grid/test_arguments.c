/* Fields, settings, and bad arguments. */
#include "grid/setups.h"
#include "support/harness.h"

START_TEST(fields_keep_their_values_and_place_when_padded)
{
    const double values[6] = {1, 2, 3, 4, 5, 6};
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(fields, 3, 2, 0.5, 0.25));
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_X), -0.5);
    assert_ok(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_Y, 7));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, 6, values));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_N_OVER_NEQ, 0.5));
    assert_ok(vahydro_fields_pad(fields, 1));
    const double padded[20] = {0, 0, 0, 0, 0, 0, 1, 2, 3, 0, 0, 4, 5, 6, 0, 0, 0, 0, 0, 0};
    double got[20];
    assert_ok(vahydro_fields_get(fields, VAHYDRO_FIELD_ENERGY, 20, got));
    for (size_t cell = 0; cell < 20; cell++) {
        ck_assert_double_eq(got[cell], padded[cell]);
        ck_assert_double_eq(vahydro_fields_value(fields, VAHYDRO_FIELD_N_OVER_NEQ, cell),
                            padded[cell] > 0 ? 0.5 : 1);
    }
    ck_assert_uint_eq(vahydro_fields_size(fields, VAHYDRO_AXIS_X), 5);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_Y), 6.75);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(an_unset_density_is_that_of_the_spheroid)
{
    /* At xi = 1, R = (1/2 + pi/4)/2 and R_L = 3 (R - 1/2). */
    const double r = 0.25 + PI / 8;
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(fields, 1, 1, 1, 1));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, (r - 0.5) / r));
    double got = 0;
    assert_ok(vahydro_fields_get(fields, VAHYDRO_FIELD_N_OVER_NEQ, 1, &got));
    assert_close(got, pow(r, -0.75) / sqrt(2), 1e-14);
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, -1));
    ck_assert_double_gt(vahydro_fields_value(fields, VAHYDRO_FIELD_N_OVER_NEQ, 0), 0);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(bad_fields_are_refused)
{
    double values[2] = {1, NAN};
    vahydro_fields *fields = vahydro_fields_create();
    assert_order(vahydro_fields_fill(fields, VAHYDRO_FIELD_UX, 0));
    assert_order(vahydro_fields_set(fields, VAHYDRO_FIELD_UX, 2, values));
    assert_order(vahydro_fields_pad(fields, 1));
    assert_order(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_X, 0));
    assert_ok(vahydro_fields_set_grid(fields, 1, 2, 1, 1));
    assert_domain(vahydro_fields_set_grid(fields, 0, 2, 1, 1));
    assert_domain(vahydro_fields_set_grid(fields, 1, 2, NAN, 1));
    assert_domain(vahydro_fields_set_grid(fields, 1, 2, 1, -1));
    ck_assert_int_eq(vahydro_fields_set_grid(fields, 4097, 4096, 1, 1), VAHYDRO_ERR_TOO_LARGE);
    ck_assert_int_eq(vahydro_fields_set_grid(fields, SIZE_MAX, SIZE_MAX, 1, 1),
                     VAHYDRO_ERR_TOO_LARGE);
    ck_assert_int_eq(vahydro_fields_pad(fields, 3000), VAHYDRO_ERR_TOO_LARGE);
    ck_assert_int_eq(vahydro_fields_pad(fields, SIZE_MAX), VAHYDRO_ERR_TOO_LARGE);
    assert_domain(vahydro_fields_set_tau(fields, 0));
    assert_domain(vahydro_fields_set_tau(fields, NAN));
    assert_domain(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_X, NAN));
    assert_domain(vahydro_fields_set_origin(fields, (vahydro_axis)2, 0));
    assert_domain(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, -1));
    assert_domain(vahydro_fields_fill(fields, VAHYDRO_FIELD_N_OVER_NEQ, 0));
    assert_domain(vahydro_fields_fill(fields, (vahydro_field)11, 1));
    assert_domain(vahydro_fields_set(fields, VAHYDRO_FIELD_UX, 1, values));
    assert_domain(vahydro_fields_set(fields, VAHYDRO_FIELD_UX, 2, values));
    assert_mentions(vahydro_fields_message(fields), "cell (0, 1)");
    ck_assert_double_eq(vahydro_fields_value(fields, VAHYDRO_FIELD_UX, 0), 0);
    assert_null(vahydro_fields_set(fields, VAHYDRO_FIELD_UX, 2, NULL));
    assert_null(vahydro_fields_get(fields, VAHYDRO_FIELD_UX, 2, NULL));
    assert_domain(vahydro_fields_get(fields, VAHYDRO_FIELD_UX, 3, values));
    ck_assert_double_nan(vahydro_fields_value(fields, VAHYDRO_FIELD_UX, 2));
    ck_assert_double_nan(vahydro_fields_spacing(fields, (vahydro_axis)-1));
    ck_assert_double_nan(vahydro_fields_origin(fields, (vahydro_axis)2));
    ck_assert_uint_eq(vahydro_fields_size(fields, (vahydro_axis)2), 0);
    ck_assert_double_nan(vahydro_fields_value(fields, (vahydro_field)11, 0));
    assert_domain(vahydro_fields_get(fields, (vahydro_field)-1, 2, values));
    assert_domain(vahydro_fields_set(fields, (vahydro_field)11, 2, values));
    assert_domain(vahydro_fields_fill(fields, VAHYDRO_FIELD_UX, NAN));
    assert_domain(vahydro_fields_set_grid(fields, 1, 2, 1, NAN));
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(bad_settings_are_refused)
{
    vahydro_grid *grid = vahydro_grid_create();
    assert_null(vahydro_grid_set_medium(grid, NULL));
    assert_domain(vahydro_grid_set_matching(grid, (vahydro_matching)2));
    assert_domain(vahydro_grid_set_boundary(grid, (vahydro_boundary)-1));
    assert_domain(vahydro_grid_set_stepper(grid, (vahydro_stepper)2));
    assert_domain(vahydro_grid_set_instructions(grid, (vahydro_instructions)4));
    assert_domain(vahydro_grid_set_threads(grid, -1));
    const double bad[] = {NAN, -1, INFINITY};
    for (int i = 0; i < COUNT(bad); i++) {
        assert_domain(vahydro_grid_set_step_scale(grid, bad[i]));
        assert_domain(vahydro_grid_set_tolerance(grid, bad[i]));
        assert_domain(vahydro_grid_set_freeze_temperature(grid, bad[i]));
        assert_mentions(vahydro_grid_message(grid), "freeze-out temperature");
    }
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(bad_calls_leave_the_run_as_it_is)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *good = vortex_fields(8, 8);
    vahydro_fields *bad = vahydro_fields_create();
    vahydro_surface_element element;
    assert_order(vahydro_grid_step(grid, 1));
    assert_order(vahydro_grid_advance(grid, 1));
    assert_order(vahydro_grid_get_fields(grid, bad));
    assert_order(vahydro_grid_take_surface(grid, 1, &element));
    assert_order(vahydro_grid_get_state(grid, 1, &element.bulk));
    ck_assert_double_nan(OBSERVE(grid, TAU));
    assert_ok(vahydro_grid_start(grid, good));

    assert_null(vahydro_grid_start(grid, NULL));
    assert_order(vahydro_grid_start(grid, bad));
    assert_ok(vahydro_fields_set_grid(bad, 2, 2, 1, 1));
    assert_order(vahydro_grid_start(grid, bad));
    assert_mentions(vahydro_grid_message(grid), "set_tau");
    assert_ok(vahydro_fields_set_tau(bad, 1));
    assert_ok(vahydro_fields_fill(bad, VAHYDRO_FIELD_ENERGY, 1e200));
    assert_domain(vahydro_grid_start(grid, bad));
    assert_domain(vahydro_grid_step(grid, NAN));
    assert_domain(vahydro_grid_step(grid, 0.4));
    assert_domain(vahydro_grid_advance(grid, NAN));
    assert_domain(vahydro_grid_advance(grid, 0.4));
    assert_domain(vahydro_grid_advance(grid, INFINITY));
    assert_domain(vahydro_grid_take_surface(grid, 1, &element));
    assert_null(vahydro_grid_take_surface(grid, 1, NULL));
    assert_null(vahydro_grid_get_fields(grid, NULL));
    ck_assert_double_nan(vahydro_grid_observe(grid, (vahydro_grid_quantity)99));
    assert_ok(vahydro_grid_step(grid, 0.5));
    ck_assert_double_eq(OBSERVE(grid, STEPS), 0);
    assert_ok(vahydro_grid_advance(grid, 0.6));

    assert_ok(vahydro_fields_set_tau(good, 1e17));
    assert_ok(vahydro_grid_start(grid, good));
    ck_assert_int_eq(vahydro_grid_advance(grid, 2e17), VAHYDRO_ERR_SOLVER);
    vahydro_fields_free(good);
    vahydro_fields_free(bad);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(null_handles_are_refused)
{
    double value = 0;
    assert_null(vahydro_fields_set_grid(NULL, 1, 1, 1, 1));
    assert_null(vahydro_fields_set_origin(NULL, VAHYDRO_AXIS_X, 0));
    assert_null(vahydro_fields_set_tau(NULL, 1));
    assert_null(vahydro_fields_set(NULL, VAHYDRO_FIELD_UX, 1, &value));
    assert_null(vahydro_fields_get(NULL, VAHYDRO_FIELD_UX, 1, &value));
    assert_null(vahydro_fields_fill(NULL, VAHYDRO_FIELD_UX, 1));
    assert_null(vahydro_fields_pad(NULL, 1));
    ck_assert_double_nan(vahydro_fields_value(NULL, VAHYDRO_FIELD_UX, 0));
    ck_assert_double_nan(vahydro_fields_spacing(NULL, VAHYDRO_AXIS_X));
    ck_assert_double_nan(vahydro_fields_origin(NULL, VAHYDRO_AXIS_X));
    ck_assert_double_nan(vahydro_fields_tau(NULL));
    ck_assert_uint_eq(vahydro_fields_size(NULL, VAHYDRO_AXIS_X), 0);
    assert_mentions(vahydro_fields_message(NULL), "NULL");
    vahydro_fields_free(NULL);

    assert_null(vahydro_grid_set_medium(NULL, NULL));
    assert_null(vahydro_grid_set_matching(NULL, VAHYDRO_MATCHING_NUMBER));
    assert_null(vahydro_grid_set_boundary(NULL, VAHYDRO_BOUNDARY_OPEN));
    assert_null(vahydro_grid_set_stepper(NULL, VAHYDRO_STEPPER_RK));
    assert_null(vahydro_grid_set_step_scale(NULL, 1));
    assert_null(vahydro_grid_set_tolerance(NULL, 1e-3));
    assert_null(vahydro_grid_set_threads(NULL, 1));
    assert_null(vahydro_grid_set_instructions(NULL, VAHYDRO_INSTRUCTIONS_BEST));
    assert_null(vahydro_grid_set_freeze_temperature(NULL, 1));
    assert_null(vahydro_grid_start(NULL, NULL));
    assert_null(vahydro_grid_step(NULL, 1));
    assert_null(vahydro_grid_advance(NULL, 1));
    assert_null(vahydro_grid_get_fields(NULL, NULL));
    assert_null(vahydro_grid_take_surface(NULL, 0, NULL));
    assert_null(vahydro_grid_get_state(NULL, 1, &value));
    assert_null(vahydro_grid_set_state(NULL, 1, 1, &value));
    assert_null(vahydro_grid_rhs(NULL, 1, 1, &value, &value));
    ck_assert_double_nan(OBSERVE(NULL, TAU));
    ck_assert_uint_eq(vahydro_grid_surface_size(NULL) + vahydro_grid_state_size(NULL), 0);
    assert_mentions(vahydro_grid_message(NULL), "NULL");
    vahydro_grid_free(NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, fields_keep_their_values_and_place_when_padded);
    tcase_add_test(tests, an_unset_density_is_that_of_the_spheroid);
    tcase_add_test(tests, bad_fields_are_refused);
    tcase_add_test(tests, bad_settings_are_refused);
    tcase_add_test(tests, bad_calls_leave_the_run_as_it_is);
    tcase_add_test(tests, null_handles_are_refused);
}
