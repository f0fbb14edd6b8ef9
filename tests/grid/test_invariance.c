/* What must not change the result: threads, instructions, axes, restarts, padding and reuse. */
#include "grid/setups.h"
#include "support/harness.h"

#include <sys/wait.h>
#include <unistd.h>

/* Wider than one strip of the sweep, and not a whole number of vectors. */
static vahydro_fields *event(void)
{
    return sample_fields(331, 45, 0.07, 0.2, 0.2, lumps, NULL);
}

/* Frees the start, and returns the end. */
static vahydro_fields *evolve(vahydro_grid *grid, vahydro_fields *fields, double tau)
{
    const int failed = vahydro_grid_start(grid, fields) || vahydro_grid_advance(grid, tau);
    vahydro_fields_free(fields);
    return failed ? NULL : fields_of(grid);
}

static void assert_same(vahydro_fields *a, vahydro_fields *b, double tolerance)
{
    ck_assert_ptr_nonnull(a);
    ck_assert_ptr_nonnull(b);
    for (int field = 0; field < FIELD_COUNT; field++) {
        assert_near(largest_difference(a, b, (vahydro_field)field), 0, tolerance);
    }
    vahydro_fields_free(a);
    vahydro_fields_free(b);
}

START_TEST(threads_do_not_change_a_bit)
{
    const int threads[] = {2, 3, 7, 64};
    vahydro_grid *grids[2];
    for (int k = 0; k < 2; k++) {
        grids[k] = make_grid(0.1, (vahydro_matching)(_i % 2), (vahydro_boundary)(_i / 2));
        assert_ok(vahydro_grid_set_freeze_temperature(grids[k], 0.12));
    }
    assert_ok(vahydro_grid_set_threads(grids[1], threads[_i]));
    assert_same(evolve(grids[0], event(), 1), evolve(grids[1], event(), 1), 0);
    for (int k = 0; k <= VAHYDRO_GRID_SURFACE_ENERGY; k++) {
        ck_assert_double_eq(vahydro_grid_observe(grids[0], (vahydro_grid_quantity)k),
                            vahydro_grid_observe(grids[1], (vahydro_grid_quantity)k));
    }
    vahydro_grid_free(grids[0]);
    vahydro_grid_free(grids[1]);
}
END_TEST

START_TEST(instruction_sets_agree_to_rounding)
{
    vahydro_grid *grid = make_grid(0.2, (vahydro_matching)(_i % 2), VAHYDRO_BOUNDARY_PERIODIC);
    vahydro_grid *portable = make_grid(0.2, (vahydro_matching)(_i % 2), VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_set_instructions(portable, VAHYDRO_INSTRUCTIONS_PORTABLE));
    if (vahydro_grid_set_instructions(grid,
                                      (vahydro_instructions)(VAHYDRO_INSTRUCTIONS_AVX2 + _i / 2))) {
        assert_mentions(vahydro_grid_message(grid), "lacks AVX");
    }
    assert_same(evolve(grid, vortex_fields(35, 18), 1.5),
                evolve(portable, vortex_fields(35, 18), 1.5), 1e-12);
    vahydro_fields_free(evolve(grid, event(), 1));
    vahydro_fields_free(evolve(portable, event(), 1));
    assert_close(OBSERVE(grid, ENERGY), OBSERVE(portable, ENERGY), 1e-12);
    assert_close(OBSERVE(grid, EPS_P), OBSERVE(portable, EPS_P), 1e-10);
    vahydro_grid_free(grid);
    vahydro_grid_free(portable);
}
END_TEST

static void transposed_lumps(double x, double y, const void *data, double *values)
{
    lumps(y, x, data, values);
}

START_TEST(swapping_the_axes_swaps_the_result)
{
    const size_t nx = 40;
    const size_t ny = 27;
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *a = evolve(grid, sample_fields(nx, ny, 0.1, 0.15, 0.2, lumps, NULL), 1);
    const double outflow = OBSERVE(grid, OUTFLOW);
    vahydro_fields *b =
        evolve(grid, sample_fields(ny, nx, 0.15, 0.1, 0.2, transposed_lumps, NULL), 1);
    assert_close(OBSERVE(grid, OUTFLOW), outflow, 1e-10);
    const int image[] = {0, 2, 1, 3, 4, 5};
    for (size_t cell = 0; cell < nx * ny; cell++) {
        const size_t mirror = cell / nx + cell % nx * ny;
        for (int field = 0; field < COUNT(image); field++) {
            const double sign = field == VAHYDRO_FIELD_PIXX_OVER_E ? -1 : 1;
            assert_near(vahydro_fields_value(a, (vahydro_field)field, cell),
                        sign * vahydro_fields_value(b, (vahydro_field)image[field], mirror), 1e-9);
        }
    }
    vahydro_fields_free(a);
    vahydro_fields_free(b);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(a_restart_is_the_unbroken_run)
{
    vahydro_grid *unbroken = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_grid *restarted = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *midway = evolve(unbroken, event(), 1);
    assert_ok(vahydro_grid_advance(unbroken, 2));
    assert_same(fields_of(unbroken), evolve(restarted, midway, 2), 0);
    vahydro_grid_free(unbroken);
    vahydro_grid_free(restarted);
}
END_TEST

START_TEST(vacuum_around_an_event_changes_nothing)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_grid *periodic = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_PERIODIC);
    vahydro_fields *padded[2] = {event(), event()};
    assert_ok(vahydro_fields_pad(padded[0], 40));
    assert_ok(vahydro_fields_pad(padded[1], 40));
    /* A periodic run visits every cell, and an open one skips the vacuum. */
    assert_same(evolve(grid, padded[0], 1), evolve(periodic, padded[1], 1), 0);
    vahydro_grid_free(grid);
    vahydro_grid_free(periodic);
}
END_TEST

static vahydro_fields *evolve_new_handle(void)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *end = evolve(grid, event(), 0.6);
    vahydro_grid_free(grid);
    return end;
}

START_TEST(a_used_handle_is_as_good_as_new)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.1));
    for (size_t k = 0; k < 1000; k++) {
        vahydro_fields_free(
            evolve(grid, sample_fields(3 + k % 7, 2 + k % 5, 1, 1, 0.2, lumps, NULL), 0.25));
    }
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0));
    assert_same(evolve(grid, event(), 0.6), evolve_new_handle(), 0);
    ck_assert_uint_eq(vahydro_grid_surface_size(grid), 0);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(a_child_that_is_forked_after_threads_goes_on)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_set_threads(grid, 2));
    vahydro_fields *fields = evolve(grid, vortex_fields(16, 16), 0.6);
    const pid_t child = fork();
    if (child == 0) {
        alarm(20);
        _exit(vahydro_grid_advance(grid, 0.7) || vahydro_grid_start(grid, fields) ||
              vahydro_grid_advance(grid, 0.7));
    }
    int status = 1;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert_int_eq(status, 0);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, threads_do_not_change_a_bit, 0, 4);
    tcase_add_loop_test(tests, instruction_sets_agree_to_rounding, 0, 4);
    tcase_add_test(tests, swapping_the_axes_swaps_the_result);
    tcase_add_test(tests, a_restart_is_the_unbroken_run);
    tcase_add_test(tests, vacuum_around_an_event_changes_nothing);
    tcase_add_test(tests, a_used_handle_is_as_good_as_new);
    tcase_add_test(tests, a_child_that_is_forked_after_threads_goes_on);
}
