/* The (2+1)d solver, through the library and as whole runs of vahydro-evolve.
 * BENCH_EVENT names a TRENTo file of 150 x 150 cells; without one, a built-in event is used. */
#include "bench/timing.h"
#include "grid/setups.h"

#include <stdbool.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RUNS = 7, MOST_ARGUMENTS = 24 };
static const char folder[] = "bench-output";
static const char table[] = "bench-input.dat";

static void require(bool succeeded, const char *what)
{
    if (!succeeded) {
        fprintf(stderr, "bench_grid: %s\n", what);
        exit(EXIT_FAILURE);
    }
}

static double cell_count(const vahydro_fields *fields)
{
    return (double)(vahydro_fields_size(fields, VAHYDRO_AXIS_X) *
                    vahydro_fields_size(fields, VAHYDRO_AXIS_Y));
}

static vahydro_fields *load_event(const char *path)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_generator *generator = vahydro_generator_create();
    vahydro_reader_set_tau(reader, 0.1);
    vahydro_reader_set_xi(reader, 10);
    if (path) {
        require(vahydro_reader_open(reader, path) >= 0 &&
                    vahydro_reader_read_fields(reader, fields) >= 0,
                vahydro_reader_message(reader));
    } else {
        vahydro_generator_set_impact(generator, 6, 6);
        require(vahydro_generator_draw(generator, 0) >= 0 &&
                    vahydro_reader_convert_event(reader, generator, fields) >= 0,
                "no built-in event");
    }
    vahydro_generator_free(generator);
    vahydro_reader_free(reader);
    return fields;
}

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
    return 1e9 * best / (OBSERVE(grid, STEPS) * cell_count(fields));
}

static void bench_event(const vahydro_fields *event)
{
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_grid_set_freeze_temperature(grid, 0.15);
    report_at_most("event to freeze-out, per cell and three-stage step",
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
                        best[0] / best[1], "times", to_freeze_out ? 1.7 : 1.8);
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

/* Runs vahydro-evolve with these arguments, which end in NULL, on one thread. */
static void run_program(void *arguments)
{
    const char *all[MOST_ARGUMENTS] = {"vahydro-evolve", "--output",  folder, "--force",
                                       "--quiet",        "--threads", "1"};
    int count = 7;
    for (const char **next = arguments; *next; next++) {
        all[count++] = *next;
    }
    const pid_t child = fork();
    if (child == 0) {
        /* Libtool's wrapper is a shell script, which an installed program does not have. */
        require(freopen("/dev/null", "w", stdout) != NULL, "cannot silence vahydro-evolve");
        setenv("LD_LIBRARY_PATH", ".libs", 1);
        execv(".libs/vahydro-evolve", (char **)all);
        execv("./vahydro-evolve", (char **)all);
        _exit(EXIT_FAILURE);
    }
    int status = 1;
    require(child > 0 && waitpid(child, &status, 0) == child && status == 0,
            "vahydro-evolve failed");
}

static void bench_memory(void)
{
    const char *arguments[] = {"glauber", "--b",  "6",         "--cells", "1500",
                               "--dx",    "0.02", "--tau-end", "0.12",    NULL};
    run_program((void *)arguments);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    report_at_most("vahydro-evolve on 1500 x 1500, peak memory per cell",
                   1024 * (double)usage.ru_maxrss / (1500 * 1500), "bytes", 250);
}

static void bench_program(const char *path)
{
    const char *arguments[] = {path ? path : "glauber", "--tau0", "0.1", "--tau-end", "8",
                               path ? NULL : "--b",     "6",      NULL};
    report_at_most("vahydro-evolve, the event from 0.1 to 8 fm, whole process",
                   best_seconds(run_program, (void *)arguments, RUNS), "s", 0.28);
}

static void bench_gubser(void)
{
    vahydro_gubser *gubser = make_gubser(0.2);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_writer *writer = vahydro_writer_create();
    size_t cells = 60;
    double error = INFINITY;
    while (error > 1.2e-3) {
        require(++cells < 300, "Gubser flow does not converge");
        vahydro_fields *fields = gubser_fields(gubser, cells, 0.5);
        vahydro_fields *exact = gubser_fields(gubser, cells, 2);
        require(vahydro_writer_write_fields(writer, table, fields) >= 0,
                vahydro_writer_message(writer));
        time_run(grid, fields, 2);
        vahydro_grid_get_fields(grid, fields);
        error = energy_error(fields, exact);
        vahydro_fields_free(fields);
        vahydro_fields_free(exact);
    }
    report("Gubser flow, the coarsest grid with an error below 1.2e-3", (double)cells,
           "cells a side");
    const char *arguments[] = {table, "--dof", "47.5", "--tau-end", "2", NULL};
    report_at_most("vahydro-evolve on that grid, whole process",
                   best_seconds(run_program, (void *)arguments, RUNS), "s", 0.22);
    remove(table);
    vahydro_writer_free(writer);
    vahydro_grid_free(grid);
    vahydro_gubser_free(gubser);
}

int main(void)
{
    const char *path = getenv("BENCH_EVENT");
    path = path && access(path, R_OK) == 0 ? path : NULL;
    printf("The event is %s.\n", path ? path : "built in: Pb+Pb at b = 6 fm");
    fflush(stdout);
    bench_memory(); /* first, while this process is small */
    bench_program(path);
    bench_gubser();
    vahydro_fields *event = load_event(path);
    bench_event(event);
    vahydro_fields_free(event);
    bench_scaling();
    return EXIT_SUCCESS;
}
