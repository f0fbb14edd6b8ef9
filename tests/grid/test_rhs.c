/* The public right-hand side. */
#include "grid/setups.h"
#include "support/harness.h"

enum { NX = 32, NY = 24, CELLS = NX * NY, MOST = FIELD_COUNT * CELLS };

static double state[MOST];
static double rate[MOST];
static double other[MOST];

static vahydro_grid *start_vortex(vahydro_matching matching, size_t *size)
{
    vahydro_fields *fields = vortex_fields(NX, NY);
    vahydro_grid *grid = make_grid(0.2, matching, VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_start(grid, fields));
    *size = vahydro_grid_state_size(grid);
    ck_assert_uint_eq(*size, (size_t)CELLS * (matching == VAHYDRO_MATCHING_NUMBER ? 7 : 6));
    assert_ok(vahydro_grid_get_state(grid, *size, state));
    vahydro_fields_free(fields);
    return grid;
}

static double largest_gap(const double *a, const double *b, size_t size)
{
    double largest = 0;
    for (size_t i = 0; i < size; i++) {
        const double gap = fabs(a[i] - b[i]) / (1 + fabs(b[i]));
        largest = gap > largest || isnan(gap) ? gap : largest;
    }
    return largest;
}

START_TEST(it_has_no_memory_and_leaves_the_run_alone)
{
    size_t size = 0;
    vahydro_grid *grid = start_vortex((vahydro_matching)_i, &size);
    vahydro_grid *untouched = start_vortex((vahydro_matching)_i, &size);
    assert_ok(vahydro_grid_rhs(grid, 0.7, size, state, rate));
    assert_ok(vahydro_grid_advance(grid, 1));
    assert_ok(vahydro_grid_advance(untouched, 1));
    assert_ok(vahydro_grid_rhs(grid, 0.7, size, state, other));
    ck_assert_double_eq(largest_gap(rate, other, size), 0);
    ck_assert_double_eq(OBSERVE(grid, EPS_P), OBSERVE(untouched, EPS_P));
    vahydro_grid_free(grid);
    vahydro_grid_free(untouched);
}
END_TEST

START_TEST(the_callers_stepper_reaches_the_same_state)
{
    size_t size = 0;
    vahydro_grid *grid = start_vortex((vahydro_matching)_i, &size);
    const double h = 0.002;
    for (int step = 0; step < 100; step++) { /* the midpoint rule */
        assert_ok(vahydro_grid_rhs(grid, 0.5 + step * h, size, state, rate));
        for (size_t i = 0; i < size; i++) {
            other[i] = state[i] + h / 2 * rate[i];
        }
        assert_ok(vahydro_grid_rhs(grid, 0.5 + (step + 0.5) * h, size, other, rate));
        for (size_t i = 0; i < size; i++) {
            state[i] += h * rate[i];
        }
    }
    for (int step = 1; step <= 20; step++) {
        assert_ok(vahydro_grid_advance(grid, 0.5 + 0.01 * step));
    }
    assert_ok(vahydro_grid_get_state(grid, size, other));
    ck_assert_double_lt(largest_gap(state, other, size), 2e-6);

    assert_ok(vahydro_grid_set_state(grid, 0.6, size, state));
    ck_assert_double_eq(OBSERVE(grid, TAU), 0.6);
    ck_assert_double_eq(OBSERVE(grid, WORK), 0);
    assert_ok(vahydro_grid_get_state(grid, size, other));
    ck_assert_double_lt(largest_gap(state, other, size), 1e-13);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(a_patch_with_ghost_cells_gives_the_rates_of_the_whole)
{
    enum { GHOSTS = VAHYDRO_GHOST_CELLS, PX = 11 + 2 * GHOSTS, PY = 5 + 2 * GHOSTS };
    size_t size = 0;
    vahydro_grid *whole = start_vortex(VAHYDRO_MATCHING_NUMBER, &size);
    assert_ok(vahydro_grid_rhs(whole, 0.5, size, state, rate));

    vahydro_fields *shape = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(shape, PX, PY, 8.0 / NX, 8.0 / NY));
    assert_ok(vahydro_fields_set_tau(shape, 1));
    vahydro_grid *patch = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_GHOSTS);
    ck_assert_int_ge(vahydro_grid_start(patch, shape), VAHYDRO_OK);
    ck_assert_int_eq(vahydro_grid_step(patch, 2), VAHYDRO_ERR_UNSUPPORTED);

    double part[FIELD_COUNT * PX * PY];
    double expected[FIELD_COUNT * PX * PY];
    for (int at = 0; at < COUNT(part); at++) {
        const int i = at % PX;
        const int j = at / PX % PY;
        const int source = at / (PX * PY) * CELLS + (j + 20) % NY * NX + (i + 25) % NX;
        const int inner = i >= GHOSTS && i < PX - GHOSTS && j >= GHOSTS && j < PY - GHOSTS;
        part[at] = state[source];
        expected[at] = inner ? rate[source] : 0;
    }
    assert_ok(vahydro_grid_rhs(patch, 0.5, COUNT(part), part, other));
    ck_assert_double_lt(largest_gap(other, expected, COUNT(part)), 1e-11);
    vahydro_grid_free(patch);
    vahydro_grid_free(whole);
    vahydro_fields_free(shape);
}
END_TEST

START_TEST(a_ratio_beyond_the_limiter_is_drawn_back)
{
    size_t size = 0;
    vahydro_grid *grid = start_vortex(VAHYDRO_MATCHING_PRESSURE, &size);
    const int pi_xx = VAHYDRO_FIELD_PIXX_OVER_E * CELLS + 100;
    state[pi_xx] = 50;
    assert_ok(vahydro_grid_rhs(grid, 0.5, size, state, rate));
    ck_assert_double_lt(rate[pi_xx], -50);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(bad_vectors_are_refused)
{
    size_t size = 0;
    vahydro_grid *grid = start_vortex(VAHYDRO_MATCHING_PRESSURE, &size);
    ck_assert_int_eq(vahydro_grid_rhs(grid, 0, size, state, rate), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_grid_rhs(grid, NAN, size, state, rate), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_grid_rhs(grid, 1, size - 1, state, rate), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_grid_rhs(grid, 1, size, state, state), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_grid_rhs(grid, 1, size, NULL, rate), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_grid_rhs(grid, 1, size, state, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_grid_get_state(grid, size, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_grid_set_state(grid, -1, size, state), VAHYDRO_ERR_DOMAIN);
    assert_domain(vahydro_grid_set_state(grid, NAN, size, state));
    assert_domain(vahydro_grid_set_state(grid, 1, size + 1, state));
    assert_null(vahydro_grid_set_state(grid, 1, size, NULL));
    assert_domain(vahydro_grid_get_state(grid, size - 1, state));
    const double energy = OBSERVE(grid, ENERGY);
    state[_i * CELLS + 2 * NX + 5] = _i % 2 ? NAN : -INFINITY;
    ck_assert_int_eq(vahydro_grid_rhs(grid, 1, size, state, rate), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_grid_set_state(grid, 1, size, state), VAHYDRO_ERR_DOMAIN);
    assert_mentions(vahydro_grid_message(grid), "cell (5, 2)");
    ck_assert_double_eq(OBSERVE(grid, ENERGY), energy);
    assert_ok(vahydro_grid_advance(grid, 1));
    vahydro_grid_free(grid);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, it_has_no_memory_and_leaves_the_run_alone, 0, 2);
    tcase_add_loop_test(tests, the_callers_stepper_reaches_the_same_state, 0, 2);
    tcase_add_test(tests, a_patch_with_ghost_cells_gives_the_rates_of_the_whole);
    tcase_add_test(tests, a_ratio_beyond_the_limiter_is_drawn_back);
    tcase_add_loop_test(tests, bad_vectors_are_refused, 0, 6);
}
