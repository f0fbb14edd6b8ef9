/* The Boltzmann equation on the grid: what it refuses. The other parts are in suites.h. */
#include "boltzmann/suites.h"

#define assert_unsupported(call) ck_assert_int_eq(call, VAHYDRO_ERR_UNSUPPORTED)

START_TEST(the_numbers_of_directions_are_checked)
{
    vahydro_fields *fields = uniform_fields(1, 1, 0.2);
    vahydro_grid *grid = vahydro_grid_create();
    const int good[][3] = {
        {0, 0, 32 * 12}, {64, 0, 64 * 24}, {8, 0, 8 * 4}, {512, 0, 512 * 64}, {0, 7, 32 * 7}};
    for (int k = 0; k < COUNT(good); k++) {
        assert_ok(vahydro_grid_set_boltzmann(grid, good[k][0], good[k][1]));
        assert_ok(vahydro_grid_start(grid, fields));
        ck_assert_int_eq(vahydro_grid_direction_count(grid), good[k][2]);
    }
    const int bad[][2] = {{4, 0}, {-32, 0}, {30, 0}, {516, 0}, {16, 3}, {16, 65}, {16, -1}};
    for (int k = 0; k < COUNT(bad); k++) {
        assert_domain(vahydro_grid_set_boltzmann(grid, bad[k][0], bad[k][1]));
        assert_mentions(vahydro_grid_message(grid), bad[k][1] ? "rays" : "azimuths");
    }
    assert_null(vahydro_grid_set_boltzmann(NULL, 0, 0));
    assert_ok(vahydro_grid_start(grid, fields));
    ck_assert_int_eq(vahydro_grid_direction_count(grid), good[4][2]);
    assert_ok(vahydro_grid_set_stepper(grid, VAHYDRO_STEPPER_RK));
    assert_ok(vahydro_grid_start(grid, fields));
    ck_assert_int_eq(vahydro_grid_direction_count(grid), 0);
    assert_unsupported(vahydro_grid_get_directions(grid, 0, NULL, NULL, NULL));
    assert_mentions(vahydro_grid_message(grid), "vahydro_grid_set_boltzmann");
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(what_is_no_massless_plane_gas_is_refused_and_the_old_run_goes_on)
{
    const char *reason[] = {"conformal", "three dimensions", "patch", "GB"};
    vahydro_fields *fields = uniform_fields(1, 1, 0.2);
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_grid *grid = make_boltzmann(0.2, VAHYDRO_BOUNDARY_OPEN, coarse);
    assert_ok(vahydro_grid_start(grid, fields));
    switch (_i) {
    case 0:
        assert_ok(vahydro_medium_set_hotqcd(medium));
        assert_ok(vahydro_grid_set_medium(grid, medium));
        break;
    case 1: assert_ok(vahydro_fields_set_grid_3d(fields, 4, 4, 4, 1, 1, 1)); break;
    case 2: assert_ok(vahydro_grid_set_boundary(grid, VAHYDRO_BOUNDARY_GHOSTS)); break;
    default: /* 1.5 TB */
        assert_ok(vahydro_fields_set_grid(fields, 1400, 1400, 1, 1));
        assert_ok(vahydro_grid_set_boltzmann(grid, 512, 64));
    }
    ck_assert_int_eq(vahydro_grid_start(grid, fields),
                     _i < 3 ? VAHYDRO_ERR_UNSUPPORTED : VAHYDRO_ERR_MEMORY);
    assert_mentions(vahydro_grid_message(grid), reason[_i]);
    assert_ok(vahydro_grid_advance(grid, 1.1));
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(the_calls_on_the_distribution_check_their_arguments)
{
    enum { EACH = 12 * 5, ALL = 2 * EACH };
    double values[ALL] = {0};
    vahydro_fields *fields = uniform_fields(1, 1, 1.0 / 3);
    vahydro_grid *grid = make_boltzmann(0.2, VAHYDRO_BOUNDARY_OPEN, coarse);
    ck_assert_int_eq(vahydro_grid_direction_count(NULL) + vahydro_grid_direction_count(grid), 0);
    ck_assert_double_nan(vahydro_grid_average(NULL, VAHYDRO_AVERAGE_FLOW));
    ck_assert_double_nan(vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW));
    assert_null(vahydro_grid_get_directions(NULL, EACH, values, NULL, NULL));
    assert_null(vahydro_grid_get_distribution(NULL, ALL, values));
    assert_null(vahydro_grid_set_distribution(NULL, ALL, values));
    assert_order(vahydro_grid_get_distribution(grid, ALL, values));
    assert_ok(vahydro_grid_start(grid, fields));
    ck_assert_double_nan(vahydro_grid_average(grid, (vahydro_average)6));
    assert_domain(vahydro_grid_get_directions(grid, ALL, values, NULL, NULL));
    assert_domain(vahydro_grid_get_distribution(grid, EACH, values));
    assert_domain(vahydro_grid_set_distribution(grid, EACH, values));
    assert_null(vahydro_grid_get_distribution(grid, ALL, NULL));
    assert_null(vahydro_grid_set_distribution(grid, ALL, NULL));
    assert_ok(vahydro_grid_get_directions(grid, EACH, NULL, NULL, NULL));
    const double bad[] = {NAN, -1e-300, INFINITY};
    for (int k = 0; k < COUNT(bad); k++) {
        values[EACH + 7] = bad[k];
        assert_domain(vahydro_grid_set_distribution(grid, ALL, values));
        assert_mentions(vahydro_grid_message(grid), "direction 7 of cell (1, 0)");
    }
    assert_close(OBSERVE(grid, ENERGY), 200, 1e-13);
    assert_unsupported(vahydro_grid_set_state(grid, 1, vahydro_grid_state_size(grid), values));

    memset(values, 0, sizeof values);
    values[0] = 1;
    assert_ok(vahydro_grid_set_distribution(grid, ALL, values));
    assert_near(vahydro_grid_average(grid, VAHYDRO_AVERAGE_OPACITY), 0, 0);
    assert_near(vahydro_grid_average(grid, VAHYDRO_AVERAGE_ECCENTRICITY), 0, 0);
    values[0] = 0;
    assert_ok(vahydro_grid_set_distribution(grid, ALL, values));
    ck_assert_double_nan(vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW));
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

static double fickle_rate(double temperature, void *usable_above)
{
    return temperature > *(const double *)usable_above ? 2 : NAN;
}

START_TEST(a_failed_step_can_be_taken_again)
{
    double usable_above = 0;
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_gamma_function(medium, fickle_rate, &usable_above));
    vahydro_fields *fields = uniform_fields(1, energy_at(0.4), 0.1);
    double energy[2];
    for (int fails = 0; fails < 2; fails++) {
        vahydro_grid *grid = make_boltzmann(1, VAHYDRO_BOUNDARY_OPEN, coarse);
        assert_ok(vahydro_grid_set_medium(grid, medium));
        assert_ok(vahydro_grid_set_matching(grid, VAHYDRO_MATCHING_NUMBER));
        assert_ok(vahydro_grid_start(grid, fields));
        for (int k = 0; fails && k < 2; k++) {
            usable_above = k == 0 ? 1 : 0.35;
            ck_assert_int_eq(vahydro_grid_advance(grid, 2), VAHYDRO_ERR_CALLBACK);
            assert_mentions(vahydro_grid_message(grid), "cell (0, 0)");
        }
        usable_above = 0;
        assert_ok(vahydro_grid_advance(grid, 2));
        energy[fails] = OBSERVE(grid, ENERGY);
        vahydro_grid_free(grid);
    }
    assert_near(energy[1], energy[0], 0);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(a_step_below_the_rounding_of_tau_is_an_error)
{
    vahydro_fields *fields = uniform_fields(1e20, 1, 0.2);
    vahydro_grid *grid = make_boltzmann(0.2, VAHYDRO_BOUNDARY_OPEN, coarse);
    assert_ok(vahydro_grid_start(grid, fields));
    ck_assert_int_eq(vahydro_grid_step(grid, INFINITY), VAHYDRO_ERR_SOLVER);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_numbers_of_directions_are_checked);
    tcase_add_loop_test(tests, what_is_no_massless_plane_gas_is_refused_and_the_old_run_goes_on, 0,
                        4);
    tcase_add_test(tests, the_calls_on_the_distribution_check_their_arguments);
    tcase_add_test(tests, a_failed_step_can_be_taken_again);
    tcase_add_test(tests, a_step_below_the_rounding_of_tau_is_an_error);
    add_conservation_tests(tests);
    add_accuracy_tests(tests);
}
