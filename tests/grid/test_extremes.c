/* Arguments that are legal, but far from those of a real event. */
#include "grid/setups.h"
#include "support/harness.h"

#include <stdlib.h>

static void assert_same_fields(vahydro_grid *a, vahydro_grid *b, double tolerance)
{
    vahydro_fields *first = fields_of(a);
    vahydro_fields *second = fields_of(b);
    for (int field = 0; field < FIELD_COUNT; field++) {
        assert_near(largest_difference(first, second, (vahydro_field)field), 0, tolerance);
    }
    vahydro_fields_free(first);
    vahydro_fields_free(second);
}

static vahydro_grid *started(vahydro_grid *grid, size_t nx, size_t ny)
{
    vahydro_fields *fields = vortex_fields(nx, ny);
    assert_ok(vahydro_grid_start(grid, fields));
    vahydro_fields_free(fields);
    return grid;
}

static vahydro_grid *open_grid(double eta_s)
{
    return make_grid(eta_s, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
}

START_TEST(thin_grids_keep_their_account_on_any_team)
{
    static const size_t sizes[] = {1, 2, 3, 7, 9, 319, 321, 641};
    const size_t length = sizes[_i / 4];
    vahydro_grid *grids[2];
    for (int k = 0; k < 2; k++) {
        grids[k] = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, (vahydro_boundary)(_i % 2));
        assert_ok(vahydro_grid_set_threads(grids[k], k == 0 ? 1 : 5));
        started(grids[k], _i & 2 ? length : 1, _i & 2 ? 1 : length);
    }
    vahydro_status statuses[2];
    /* Inside a parallel region, a solver gets fewer threads than it asks for. */
#ifdef _OPENMP
#pragma omp parallel for num_threads(2)
#endif
    for (int k = 0; k < 2; k++) {
        statuses[k] = vahydro_grid_advance(grids[k], 0.6);
    }
    assert_ok(statuses[0]);
    assert_ok(statuses[1]);
    assert_same_fields(grids[0], grids[1], 0);
    assert_close(OBSERVE(grids[0], ENERGY) + OBSERVE(grids[0], WORK) + OBSERVE(grids[0], OUTFLOW),
                 OBSERVE(grids[0], INITIAL_ENERGY), 1e-13);
    vahydro_grid_free(grids[0]);
    vahydro_grid_free(grids[1]);
}
END_TEST

START_TEST(any_tiny_viscosity_is_the_ideal_fluid)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_grid *ideal = open_grid(1);
    assert_ok(vahydro_medium_set_tau_eq(medium, 1e-12));
    assert_ok(vahydro_grid_set_medium(ideal, medium));
    vahydro_medium_free(medium);
    started(ideal, 9, 8);
    vahydro_grid *grid = started(open_grid((double[]){1e-40, 1e-100, 1e-300}[_i]), 9, 8);
    assert_ok(vahydro_grid_advance(ideal, 1));
    assert_ok(vahydro_grid_advance(grid, 1));
    assert_same_fields(grid, ideal, 1e-8);
    vahydro_grid_free(ideal);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(output_times_may_be_a_rounding_error_apart)
{
    const int bits = (int[]){1, 5, 150, 1000}[_i / 2];
    vahydro_grid *grids[2];
    for (int k = 0; k < 2; k++) {
        grids[k] = open_grid(0.2);
        assert_ok(vahydro_grid_set_stepper(grids[k], (vahydro_stepper)(_i % 2)));
        started(grids[k], 9, 8);
    }
    for (int stop = 0; stop < 3; stop++) {
        double tau = 0.5 + 0.2 * stop;
        assert_ok(vahydro_grid_advance(grids[0], tau));
        for (int k = 0; k < 4; k++) {
            ck_assert_msg(vahydro_grid_advance(grids[1], tau) == VAHYDRO_OK, "%s",
                          vahydro_grid_message(grids[1]));
            ck_assert_double_eq(OBSERVE(grids[1], TAU), tau);
            tau += (nextafter(tau, 2) - tau) * bits;
        }
    }
    assert_same_fields(grids[0], grids[1], 0.02);
    ck_assert_double_lt(OBSERVE(grids[1], STEPS), 2 * OBSERVE(grids[0], STEPS) + 12);
    vahydro_grid_free(grids[0]);
    vahydro_grid_free(grids[1]);
}
END_TEST

static void assert_finite_figures(const vahydro_grid *grid)
{
    for (int quantity = 0; quantity <= VAHYDRO_GRID_SURFACE_ENERGY; quantity++) {
        ck_assert_msg(isfinite(vahydro_grid_observe(grid, (vahydro_grid_quantity)quantity)),
                      "figure %d is not finite", quantity);
    }
}

START_TEST(any_scale_is_refused_or_gives_numbers)
{
    static const double scales[] = {1e-310, 1e-200, 1e-30, 1, 1e30, 1e200, 1e307};
    const double spacing = scales[_i % 7];
    const double tau = scales[_i / 7];
    const double energies[] = {1, 1e30, 0, 1e-3};
    vahydro_grid *grid = open_grid(0.2);
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(fields, 2, 2, spacing, spacing));
    assert_ok(vahydro_fields_set_tau(fields, tau));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, 4, energies));
    if (fabs(log10(spacing)) > 31 || fabs(log10(tau)) > 31) {
        ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ERR_DOMAIN);
    } else {
        assert_ok(vahydro_grid_start(grid, fields));
        ck_assert_int_eq(vahydro_grid_step(grid, INFINITY),
                         spacing < tau ? VAHYDRO_ERR_SOLVER : VAHYDRO_OK);
        assert_finite_figures(grid);
    }
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(a_huge_state_is_refused_and_forgotten)
{
    enum { CELLS = 9 * 8, SIZE = FIELD_COUNT * CELLS };
    vahydro_grid *grid = started(open_grid(0.2), 9, 8);
    double state[SIZE];
    double before[SIZE];
    double rate[SIZE];
    assert_ok(vahydro_grid_get_state(grid, SIZE, state));
    assert_ok(vahydro_grid_rhs(grid, 0.5, SIZE, state, before));
    for (int power = -300; power <= 300; power += 10) {
        double wild[SIZE];
        memcpy(wild, state, sizeof wild);
        if (_i < FIELD_COUNT) {
            wild[(_i + 1) * CELLS - 1] = pow(10, power);
        }
        const vahydro_status status =
            vahydro_grid_rhs(grid, _i < FIELD_COUNT ? 0.5 : pow(10, power), SIZE, wild, rate);
        for (int i = 0; i < SIZE; i++) {
            if (status != VAHYDRO_ERR_DOMAIN && !isfinite(rate[i])) {
                ck_abort_msg("1e%d gives a rate of %g", power, rate[i]);
            }
        }
        assert_ok(vahydro_grid_rhs(grid, 0.5, SIZE, state, rate));
        ck_assert_mem_eq(rate, before, sizeof rate);
    }
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(a_call_of_the_rhs_does_not_disturb_a_run)
{
    vahydro_fields *fields = sample_fields(37, 30, 0.3, 0.3, 0.2, lumps, NULL);
    vahydro_grid *grids[2];
    for (int k = 0; k < 2; k++) {
        grids[k] = open_grid(0.2);
        assert_ok(vahydro_grid_set_stepper(grids[k], (vahydro_stepper)_i));
        assert_ok(vahydro_grid_start(grids[k], fields));
        assert_ok(vahydro_grid_advance(grids[k], 0.25));
    }
    const size_t size = vahydro_grid_state_size(grids[0]);
    double *state = calloc(2 * size, sizeof *state);
    for (size_t i = 0; i < size; i++) {
        state[i] = i < size / FIELD_COUNT ? 50 : 0.1;
    }
    assert_ok(vahydro_grid_rhs(grids[0], 3, size, state, state + size));
    state[36] = NAN;
    ck_assert_int_eq(vahydro_grid_set_state(grids[0], 3, size, state), VAHYDRO_ERR_DOMAIN);
    assert_ok(vahydro_grid_advance(grids[0], 0.4));
    assert_ok(vahydro_grid_advance(grids[1], 0.4));
    assert_same_fields(grids[0], grids[1], 0);
    free(state);
    vahydro_fields_free(fields);
    vahydro_grid_free(grids[0]);
    vahydro_grid_free(grids[1]);
}
END_TEST

START_TEST(a_bad_cell_of_a_wide_grid_is_named)
{
    enum { CELLS = 321, SIZE = FIELD_COUNT * CELLS };
    vahydro_grid *grid = started(open_grid(0.2), CELLS, 1);
    double state[SIZE];
    assert_ok(vahydro_grid_get_state(grid, SIZE, state));
    state[_i * CELLS + 1] = NAN;
    ck_assert_int_eq(vahydro_grid_set_state(grid, 1, SIZE, state), VAHYDRO_ERR_DOMAIN);
    assert_mentions(vahydro_grid_message(grid), "cell (1, 0)");
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(the_coldest_surface_is_finite)
{
    vahydro_fields *fields = sample_fields(30, 30, 0.3, 0.3, 0.2, lumps, NULL);
    vahydro_grid *grid = open_grid(0.2);
    ck_assert_int_eq(vahydro_grid_set_freeze_temperature(grid, 1e-100), VAHYDRO_ERR_DOMAIN);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 1e-6));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_step(grid, 1));
    ck_assert_uint_gt(vahydro_grid_surface_size(grid), 0);
    assert_finite_figures(grid);
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, thin_grids_keep_their_account_on_any_team, 0, 32);
    tcase_add_loop_test(tests, any_tiny_viscosity_is_the_ideal_fluid, 0, 3);
    tcase_add_loop_test(tests, output_times_may_be_a_rounding_error_apart, 0, 8);
    tcase_add_loop_test(tests, any_scale_is_refused_or_gives_numbers, 0, 49);
    tcase_add_loop_test(tests, a_huge_state_is_refused_and_forgotten, 0, FIELD_COUNT + 1);
    tcase_add_loop_test(tests, a_call_of_the_rhs_does_not_disturb_a_run, 0, 2);
    tcase_add_loop_test(tests, a_bad_cell_of_a_wide_grid_is_named, 0, FIELD_COUNT);
    tcase_add_test(tests, the_coldest_surface_is_finite);
}
