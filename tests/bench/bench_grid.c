/* The solver on a grid, through the library. */
#include "bench/event.h"
#include "grid/space.h"

#include <sys/resource.h>

enum { RUNS = 5 };

/* The cells and steps of the run that defines B. */
#define STEPS_OF_B (150.0 * 150 * 87)

/* Seconds from after the start to tau or freeze-out. */
static double time_run(vahydro_grid *grid, const vahydro_fields *fields, double tau)
{
    require(vahydro_grid_start(grid, fields) >= 0, vahydro_grid_message(grid));
    const double start = seconds_now();
    require(vahydro_grid_advance(grid, tau) >= 0, vahydro_grid_message(grid));
    return seconds_now() - start;
}

static double step_nanoseconds(vahydro_grid *grid, const vahydro_fields *fields, double tau,
                               int runs)
{
    double best = INFINITY;
    for (int run = 0; run < runs; run++) {
        best = fmin(best, time_run(grid, fields, tau));
    }
    return 1e9 * best / (OBSERVE(grid, STEPS) * (double)vahydro_fields_cells(fields));
}

static void bench_event(const vahydro_fields *event)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_grid_set_freeze_temperature(grid, 0.15);
    report_time("event to freeze-out, per cell and three-stage step",
                step_nanoseconds(grid, event, INFINITY, RUNS), "ns", 200);
    const char *const names[] = {NULL, "  with portable instructions", "  with AVX2",
                                 "  with AVX-512"};
    for (int set = VAHYDRO_INSTRUCTIONS_PORTABLE; set <= VAHYDRO_INSTRUCTIONS_AVX512; set++) {
        if (vahydro_grid_set_instructions(grid, (vahydro_instructions)set) == VAHYDRO_OK) {
            report(names[set], step_nanoseconds(grid, event, INFINITY, 3), "ns");
        }
    }
    vahydro_grid_set_instructions(grid, VAHYDRO_INSTRUCTIONS_BEST);
    vahydro_grid_set_matching(grid, VAHYDRO_MATCHING_NUMBER);
    report("  with number matching", step_nanoseconds(grid, event, INFINITY, 3), "ns");
    vahydro_grid_set_matching(grid, VAHYDRO_MATCHING_PRESSURE);

    for (int to_freeze_out = 1; to_freeze_out >= 0; to_freeze_out--) {
        vahydro_grid_set_freeze_temperature(grid, to_freeze_out ? 0.15 : 0);
        double best[2] = {INFINITY, INFINITY};
        for (int run = 0; run < 4 * RUNS; run++) { /* in turns, so that both see the same noise */
            vahydro_grid_set_threads(grid, 1 + run % 2);
            best[run % 2] = fmin(best[run % 2], time_run(grid, event, 8));
        }
        report_at_least(to_freeze_out ? "two threads over one, to freeze-out"
                                      : "two threads over one, to 8 fm",
                        best[0] / best[1], "times", 1.4); /* a guard, below the noise */
    }
    vahydro_grid_set_threads(grid, 1);
    vahydro_grid_set_stepper(grid, VAHYDRO_STEPPER_CVODE);
    report("event to 8 fm with the CVODE stepper", time_run(grid, event, 8), "s");
    vahydro_grid_free(grid);
}

/* The vortex has no vacuum to skip. */
static void bench_scaling(void)
{
    const size_t sizes[] = {150, 474, 1500};
    double cost[3];
    for (int k = 0; k < 3; k++) {
        vahydro_fields *fields = vortex_fields(sizes[k], sizes[k]);
        vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_PERIODIC);
        cost[k] =
            step_nanoseconds(grid, fields, 0.5 + 4 * 4.0 / (double)sizes[k], k == 2 ? 3 : RUNS);
        char what[80];
        snprintf(what, sizeof what, "full grid of %zu x %zu, per cell and step", sizes[k],
                 sizes[k]);
        report(what, cost[k], "ns");
        vahydro_grid_free(grid);
        vahydro_fields_free(fields);
    }
    report_at_most("ten times the cells, the larger ratio of these",
                   fmax(cost[1] / cost[0], cost[2] / cost[1]), "times", 1.3);
}

/* Of the next few, since B is a best time too. */
static double quickest_step(vahydro_grid *grid)
{
    double best = INFINITY;
    for (int run = 0; run < RUNS; run++) {
        const double before = seconds_now();
        require(vahydro_grid_step(grid, INFINITY) >= 0, vahydro_grid_message(grid));
        best = fmin(best, seconds_now() - before);
    }
    return best;
}

static void bench_space(void)
{
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_profile *along_eta = vahydro_profile_create();
    vahydro_fields *fields = load_event(medium);
    vahydro_profile_set_medium(along_eta, medium);
    require(vahydro_profile_spread(along_eta, fields, NULL, fields) >= 0,
            vahydro_profile_message(along_eta));
    require(vahydro_grid_start(grid, fields) >= 0, vahydro_grid_message(grid));
    const double cells = (double)vahydro_fields_cells(fields);
    vahydro_fields_set_grid(fields, 1, 1, 1, 1);
    require(vahydro_grid_step(grid, INFINITY) >= 0 && vahydro_grid_get_fields(grid, fields) >= 0,
            vahydro_grid_message(grid));
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    report_at_most("QCD event on 150 x 150 x 41 cells, peak memory per cell",
                   1024 * (double)usage.ru_maxrss / cells, "bytes", 350);

    /* One step in sixteen is timed, from a start that the boost-invariant run gives. The rounds
     * spread its repeats over as long a time as those of B. */
    enum { ROUNDS = 3, MOST_STEPS = 20 };
    vahydro_grid *plane = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *event = load_event(medium), *start = vahydro_fields_create();
    double best[MOST_STEPS] = {0}, seconds = 0;
    int steps = 0;
    for (int round = 0; round < ROUNDS; round++) {
        vahydro_grid_start(plane, event);
        seconds = 0;
        steps = 0;
        for (; OBSERVE(plane, TAU) < 8 && steps < MOST_STEPS; vahydro_grid_step(plane, 8)) {
            if ((int)OBSERVE(plane, STEPS) % 16 == 4) {
                require(vahydro_grid_get_fields(plane, start) >= 0 &&
                            vahydro_profile_spread(along_eta, start, NULL, fields) >= 0 &&
                            vahydro_grid_start(grid, fields) >= 0 &&
                            vahydro_grid_step(grid, INFINITY) >= 0,
                        vahydro_grid_message(grid));
                best[steps] = fmin(quickest_step(grid), round > 0 ? best[steps] : INFINITY);
                seconds += best[steps++];
            }
        }
    }
    report("  per cell and step", 1e9 * seconds / (steps * cells), "ns");
    report_at_most("  over release 1.0's conformal (2+1)d one",
                   seconds / (steps * cells) / (unit_b() / STEPS_OF_B), "times", 3.5);
    vahydro_fields_free(event);
    vahydro_fields_free(start);
    vahydro_fields_free(fields);
    vahydro_profile_free(along_eta);
    vahydro_grid_free(plane);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}

static void bench_gubser(void)
{
    vahydro_gubser *gubser = make_gubser(0.2);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    double seconds = 0;
    size_t cells = 60;
    double error = INFINITY;
    while (error > 1.2e-3) {
        require(++cells < 300, "Gubser flow does not converge");
        vahydro_fields *fields = gubser_fields(gubser, cells, 0.5);
        vahydro_fields *exact = gubser_fields(gubser, cells, 2);
        seconds = time_run(grid, fields, 2);
        vahydro_grid_get_fields(grid, fields);
        error = energy_error(fields, exact);
        vahydro_fields_free(fields);
        vahydro_fields_free(exact);
    }
    report("Gubser flow, the coarsest grid with an error below 1.2e-3", (double)cells,
           "cells a side");
    report_time("  the run on that grid", seconds, "s", 0.22);
    vahydro_grid_free(grid);
    vahydro_gubser_free(gubser);
}

int main(void)
{
    bench_space(); /* first, while this process is small */
    bench_gubser();
    vahydro_fields *event = load_event(NULL);
    bench_event(event);
    vahydro_fields_free(event);
    bench_scaling();
    return EXIT_SUCCESS;
}
