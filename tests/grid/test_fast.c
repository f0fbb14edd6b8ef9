/* The fast setting, which keeps only the freeze-out surface accurate. */
#include "grid/compare.h"

#include <stdbool.h>

static void wide_lumps(const double at[3], const void *medium, double *values)
{
    twisted_lumps((const double[]){0.6 * at[0], 0.6 * at[1], at[2]}, medium, values);
}

static void slab_along_eta(const double at[3], const void *medium, double *values)
{
    (void)medium;
    values[VAHYDRO_FIELD_ENERGY] = 10 * exp(-at[2] * at[2] / 2);
}

/* The fast setting's steps follow the transverse cells, and so does its correction for them. */
START_TEST(the_fast_setting_leaves_the_isotherm_alone_along_eta)
{
    vahydro_medium *medium = make_medium(0.2, CONFORMAL);
    vahydro_fields *fields = sample_space((box){{2, 2, 9}, {1, 1, 0.7}}, 1, slab_along_eta, medium);
    vahydro_surface_element first[2];
    for (int fast = 0; fast < 2; fast++) {
        vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
        assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
        assert_ok(vahydro_grid_set_fast(grid, fast));
        assert_ok(vahydro_grid_start(grid, fields));
        assert_ok(vahydro_grid_step(grid, 1.01));
        assert_ok(vahydro_grid_take_surface(grid, 1, &first[fast]));
        vahydro_grid_free(grid);
    }
    assert_near(first[1].position[3], first[0].position[3], 1e-10);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

/* In three dimensions only the account is checked, on a grid just fine enough to be coarsened. */
START_TEST(the_fast_setting_keeps_the_surface_and_the_account)
{
    const bool whole = _i == 2;
    const box shape = {{whole ? 70 : 100, whole ? 70 : 100, whole ? 4 : 0}, {0.12, 0.12, 0.5}};
    vahydro_medium *medium = make_medium(0.2, _i ? 0.04 : CONFORMAL);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = sample_space(shape, 0.4, wide_lumps, medium);
    assert_ok(vahydro_grid_set_fast(grid, 1));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_grid_message(grid), "freeze-out temperature");
    assert_domain(vahydro_grid_set_fast(grid, 2));
    assert_null(vahydro_grid_set_fast(NULL, 1));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, whole ? 0.16 : 0.2));
    double energy[2] = {0, 0};
    for (int fast = whole; fast < 2; fast++) {
        assert_ok(vahydro_grid_set_fast(grid, fast));
        ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
        ck_assert_int_ge(vahydro_grid_advance(grid, whole ? 1.5 : INFINITY), VAHYDRO_OK);
        energy[fast] = OBSERVE(grid, SURFACE_ENERGY);
    }
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                     OBSERVE(grid, ENERGY_ADDED),
                 OBSERVE(grid, INITIAL_ENERGY), 1e-11);
    assert_near(OBSERVE(grid, ENERGY_ADDED), 0, 1e-3 * OBSERVE(grid, INITIAL_ENERGY));
    ck_assert_double_gt(OBSERVE(grid, LEFT_OUT), 0);
    if (whole) {
        assert_close(OBSERVE(grid, TOTAL_ENERGY) + OBSERVE(grid, TOTAL_OUTFLOW) -
                         OBSERVE(grid, TOTAL_ENERGY_ADDED),
                     OBSERVE(grid, TOTAL_INITIAL_ENERGY), 1e-11);
        assert_near(OBSERVE(grid, MOMENTUM) + OBSERVE(grid, MOMENTUM_OUTFLOW) -
                        OBSERVE(grid, MOMENTUM_ADDED),
                    OBSERVE(grid, INITIAL_MOMENTUM), 1e-8);
    } else {
        assert_close(energy[1], energy[0], 2e-3);
    }
    assert_ok(vahydro_grid_get_fields(grid, fields));
    ck_assert_double_gt(vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), 0.13);
    ck_assert_int_eq(vahydro_grid_get_state(grid, 1, energy), VAHYDRO_ERR_UNSUPPORTED);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

static void small_drop(const double at[3], const void *medium, double *values)
{
    const double energy = 3 * exp(-at[0] * at[0] - 2 * at[1] * at[1] + 0.2 * at[2]);
    values[VAHYDRO_FIELD_ENERGY] = energy;
    values[VAHYDRO_FIELD_PL_OVER_E] = vahydro_medium_pl_from_xi(medium, energy, 0);
}

/* Against the default on cells of a quarter of the size, without and with slices in eta. */
START_TEST(the_fast_setting_resolves_a_small_event)
{
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    double energy[3];
    for (int n = 0; n < 3; n++) {
        const size_t cells = n == 0 ? 80 : 20;
        const double size = 8 / (double)cells;
        vahydro_fields *fields = sample_space((box){{cells, cells, _i ? 3 : 0}, {size, size, 0.3}},
                                              0.4, small_drop, medium);
        assert_ok(vahydro_grid_set_fast(grid, n == 1));
        ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
        ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
        energy[n] = OBSERVE(grid, SURFACE_ENERGY);
        vahydro_fields_free(fields);
    }
    assert_close(energy[1], energy[0], 2e-3);
    ck_assert_double_gt(fabs(energy[2] / energy[0] - 1), 4e-3);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

/* Interpolation would change the energy of one hot cell by far more than a percent. */
START_TEST(the_fast_setting_keeps_cells_that_it_cannot_copy)
{
    vahydro_grid *grid = make_grid(1, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = vahydro_fields_create();
    double energy[81] = {[40] = 10, [41] = 10};
    assert_ok(vahydro_fields_set_grid(fields, 9, 9, 0.5, 0.5));
    assert_ok(vahydro_fields_set_tau(fields, 1));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, 81, energy));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    assert_ok(vahydro_grid_set_fast(grid, 1));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_get_fields(grid, fields));
    ck_assert_uint_eq(vahydro_fields_cells(fields), 81);
    assert_close(OBSERVE(grid, ENERGY), 20 * 0.5 * 0.5, 1e-14);
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

/* The memory rises until a start succeeds, through amounts that hold only the given cells. */
START_TEST(the_fast_setting_does_not_go_without_the_cells_that_it_needs)
{
    vahydro_medium *medium = make_medium(0.2, CONFORMAL);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = sample_space((box){{20, 20, 0}, {0.4, 0.4}}, 0.3, small_drop, medium);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    assert_ok(vahydro_grid_set_fast(grid, 1));
    assert_ok(vahydro_grid_start(grid, fields));
    vahydro_fields_free(fields);
    fields = sample_space((box){{160, 160, 0}, {0.4, 0.4}}, 0.4, small_drop, medium);
    bool was_named = false;
    for (size_t bytes = 1 << 22; limit_memory(bytes); bytes += 1 << 22) {
        const vahydro_status status = vahydro_grid_start(grid, fields);
        limit_memory(SIZE_MAX);
        if (status != VAHYDRO_ERR_MEMORY) {
            assert_ok(status);
            assert_ok(vahydro_grid_get_fields(grid, fields));
            ck_assert_double_lt(vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), 0.2);
            ck_assert(was_named);
            break;
        }
        was_named |= strstr(vahydro_grid_message(grid), "that the fast setting needs") != NULL;
        assert_near(OBSERVE(grid, TAU), 0.3, 0);
    }
    assert_ok(vahydro_grid_step(grid, INFINITY));
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_fast_setting_leaves_the_isotherm_alone_along_eta);
    tcase_add_loop_test(tests, the_fast_setting_keeps_the_surface_and_the_account, 0, 3);
    tcase_add_loop_test(tests, the_fast_setting_resolves_a_small_event, 0, 2);
    tcase_add_test(tests, the_fast_setting_keeps_cells_that_it_cannot_copy);
    if (can_run(can_limit_memory(),
                "the_fast_setting_does_not_go_without_the_cells_that_it_needs")) {
        tcase_add_test(tests, the_fast_setting_does_not_go_without_the_cells_that_it_needs);
    }
}
