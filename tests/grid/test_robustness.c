/* Hard events run to the end, with positive pressures and a closed energy balance. */
#include "grid/setups.h"
#include "support/harness.h"

static void density_step(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] = fabs(x) < 1 && fabs(y + 0.3 * x) < 0.7 ? 100 : 1e-4;
}

static void hot_cell(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] = hypot(x - 0.05, y - 0.05) < 0.01 ? 1e4 : 0;
}

static void colliding_slabs(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] = fabs(x) < 1.5 && fabs(y) < 1 ? 10 : 0;
    values[VAHYDRO_FIELD_UX] = x < 0 ? 10 : -10;
    values[VAHYDRO_FIELD_UY] = y;
}

/* Every cell is unrelated to its neighbours. */
static void noise(double x, double y, const void *data, double *values)
{
    (void)data;
    uint64_t seed = (uint64_t)(1e6 * (x + 10)) * (uint64_t)(1e6 * (y + 20));
    values[VAHYDRO_FIELD_ENERGY] = hypot(x, y) < 2 ? random_log_uniform(&seed, 1e-6, 1e3) : 0;
    values[VAHYDRO_FIELD_UX] = random_uniform(&seed, -3, 3);
    values[VAHYDRO_FIELD_UY] = random_uniform(&seed, -3, 3);
    values[VAHYDRO_FIELD_PL_OVER_E] = random_uniform(&seed, -0.2, 1.2);
    values[VAHYDRO_FIELD_PIXX_OVER_E] = random_uniform(&seed, -0.5, 0.5);
    values[VAHYDRO_FIELD_N_OVER_NEQ] = random_uniform(&seed, 0.01, 2);
}

static void assert_sound(vahydro_grid *grid, double most_added)
{
    const double initial = OBSERVE(grid, INITIAL_ENERGY);
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                     OBSERVE(grid, ENERGY_ADDED),
                 initial, 1e-9);
    assert_near(OBSERVE(grid, ENERGY_ADDED) / initial, 0, most_added);
    vahydro_fields *fields = fields_of(grid);
    const size_t count =
        vahydro_fields_size(fields, VAHYDRO_AXIS_X) * vahydro_fields_size(fields, VAHYDRO_AXIS_Y);
    double least = 1;
    for (size_t cell = 0; cell < count; cell++) {
        const double p_long = vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, cell);
        const double pi = hypot(vahydro_fields_value(fields, VAHYDRO_FIELD_PIXX_OVER_E, cell),
                                vahydro_fields_value(fields, VAHYDRO_FIELD_PIXY_OVER_E, cell));
        least = fmin(least, fmin(p_long, (1 - p_long) / 2 - pi + 1e-16));
        least = fmin(least, vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) + 1e-300);
    }
    ck_assert_double_gt(least, 0);
    vahydro_fields_free(fields);
}

static const profile shapes[] = {density_step, hot_cell, colliding_slabs, noise, lumps};
static const double viscosities[] = {1e-6, 0.02, 0.2, 100};

START_TEST(hard_events_survive)
{
    const int shape = _i / 2 / COUNT(viscosities);
    const double eta_s = viscosities[_i / 2 % COUNT(viscosities)];
    vahydro_fields *fields = sample_fields(70, 60, 0.1, 0.1, 0.2, shapes[shape], NULL);
    vahydro_grid *grid = make_grid(eta_s, (vahydro_matching)(_i % 2), VAHYDRO_BOUNDARY_OPEN);
    ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
    assert_ok(vahydro_grid_advance(grid, 4));
    assert_sound(grid, 1e-4);
    ck_assert_double_gt(OBSERVE(grid, OUTFLOW), 0);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(both_steppers_agree_on_an_event_in_vacuum)
{
    const double eta_s = _i ? 1e-3 : 0.2;
    vahydro_fields *fields = sample_fields(48, 44, 0.2, 0.2, 0.2, lumps, NULL);
    vahydro_grid *grids[2];
    for (int k = 0; k < 2; k++) {
        grids[k] = make_grid(eta_s, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
        assert_ok(vahydro_grid_set_stepper(grids[k], (vahydro_stepper)k));
        assert_ok(vahydro_grid_start(grids[k], fields));
        assert_ok(vahydro_grid_advance(grids[k], 1));
        assert_ok(vahydro_grid_advance(grids[k], 3));
        ck_assert_double_eq(OBSERVE(grids[k], TAU), 3);
        assert_sound(grids[k], 1e-4);
    }
    assert_close(OBSERVE(grids[1], ENERGY), OBSERVE(grids[0], ENERGY), 2e-3);
    assert_close(OBSERVE(grids[1], T_MAX), OBSERVE(grids[0], T_MAX), 2e-3);
    assert_close(OBSERVE(grids[1], KNUDSEN), OBSERVE(grids[0], KNUDSEN), 0.5);
    vahydro_grid_free(grids[0]);
    vahydro_grid_free(grids[1]);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(matter_at_the_edge_is_seen)
{
    vahydro_fields *fields = sample_fields(50, 64, 0.15, 0.15, 0.2, lumps, NULL);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_start(grid, fields));
    ck_assert_double_eq(OBSERVE(grid, T_EDGE), 0);
    assert_ok(vahydro_grid_advance(grid, 4));
    ck_assert_double_gt(OBSERVE(grid, T_EDGE), 0.7 * OBSERVE(grid, T_MAX));
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

static void impossible(double x, double y, const void *field, double *values)
{
    lumps(x, y, NULL, values);
    if (x > 0) {
        values[*(const vahydro_field *)field] = -1000;
    }
}

START_TEST(an_impossible_start_is_limited_and_reported)
{
    const vahydro_field field = (vahydro_field)_i;
    vahydro_fields *fields = sample_fields(20, 20, 0.3, 0.3, 0.2, impossible, &field);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ADJUSTED);
    assert_mentions(vahydro_grid_message(grid), "% of the energy");
    if (field >= VAHYDRO_FIELD_PL_OVER_E) {
        ck_assert_double_gt(OBSERVE(grid, LIMITED_SHARE), 0.3);
        ck_assert_double_lt(OBSERVE(grid, LIMITED_SHARE), 0.9);
    }
    assert_ok(vahydro_grid_advance(grid, 1));
    assert_sound(grid, 1e-2);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

static double fails_when_cool(double temperature, void *broken)
{
    return *(int *)broken && temperature > 0.2 && temperature < 0.21 ? NAN : 0.2;
}

START_TEST(a_failed_step_keeps_the_last_good_state)
{
    int broken = 0;
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_eta_s_function(medium, fails_when_cool, &broken));
    vahydro_fields *fields = sample_fields(30, 26, 0.25, 0.25, 0.2, lumps, NULL);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_medium(grid, medium));
    assert_ok(vahydro_grid_set_stepper(grid, (vahydro_stepper)_i));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, 0.5));
    vahydro_fields *before = fields_of(grid);

    broken = 1;
    ck_assert_int_eq(vahydro_grid_advance(grid, 1), VAHYDRO_ERR_CALLBACK);
    assert_mentions(vahydro_grid_message(grid), "in cell (");
    assert_mentions(vahydro_grid_message(grid), "tau = 0.5");
    ck_assert_double_eq(OBSERVE(grid, TAU), 0.5);
    assert_ok(vahydro_grid_get_fields(grid, fields));
    for (int field = 0; field < FIELD_COUNT; field++) {
        ck_assert_double_eq(largest_difference(fields, before, (vahydro_field)field), 0);
    }

    broken = 0;
    assert_ok(vahydro_grid_advance(grid, 1));
    assert_sound(grid, 1e-4);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_fields_free(before);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(an_empty_or_cold_event_ends_at_once)
{
    vahydro_fields *fields = sample_fields(20, 20, 0.3, 0.3, 0.2, lumps, NULL);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.9));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_FROZEN_OUT);
    assert_mentions(vahydro_grid_message(grid), "not above freeze-out");
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    ck_assert_double_eq(OBSERVE(grid, STEPS), 0);

    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 0));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_FROZEN_OUT);
    assert_mentions(vahydro_grid_message(grid), "empty");
    ck_assert_int_eq(vahydro_grid_step(grid, 1), VAHYDRO_FROZEN_OUT);
    ck_assert_double_eq(OBSERVE(grid, EPS_P), 0);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, hard_events_survive, 0, 2 * COUNT(shapes) * COUNT(viscosities));
    tcase_add_loop_test(tests, both_steppers_agree_on_an_event_in_vacuum, 0, 2);
    tcase_add_test(tests, matter_at_the_edge_is_seen);
    tcase_add_loop_test(tests, an_impossible_start_is_limited_and_reported, VAHYDRO_FIELD_UX,
                        VAHYDRO_FIELD_N_OVER_NEQ);
    tcase_add_loop_test(tests, a_failed_step_keeps_the_last_good_state, 0, 2);
    tcase_add_test(tests, an_empty_or_cold_event_ends_at_once);
}
