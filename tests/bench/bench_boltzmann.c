/* The Boltzmann equation on a Pb+Pb event, in units B of its hydrodynamic run to 8 fm.
 * BENCH_EVENT names a TRENTo file of 150 x 150 cells; without one, a built-in event is used. */
#include "bench/timing.h"
#include "grid/setups.h"

#include <stdlib.h>
#include <sys/resource.h>

typedef struct timed_run {
    vahydro_grid *grid;
    vahydro_fields *event;
    double tau;
} timed_run;

static void evolve(void *data)
{
    const timed_run *run = data;
    if (vahydro_grid_start(run->grid, run->event) < 0 ||
        vahydro_grid_advance(run->grid, run->tau) < 0) {
        fprintf(stderr, "bench_boltzmann: %s\n", vahydro_grid_message(run->grid));
        exit(EXIT_FAILURE);
    }
}

/* If this fails, so does the start. */
static void fill_event(vahydro_fields *event)
{
    const char *path = getenv("BENCH_EVENT");
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_reader_set_tau(reader, 0.1);
    vahydro_reader_set_xi(reader, 10);
    if (!path || vahydro_reader_open(reader, path) < 0 ||
        vahydro_reader_read_fields(reader, event) < 0) {
        vahydro_generator *generator = vahydro_generator_create();
        vahydro_generator_set_impact(generator, 6, 6);
        vahydro_generator_set_grid(generator, 150, 0.2);
        vahydro_generator_draw(generator, 0);
        vahydro_reader_convert_event(reader, generator, event);
        vahydro_generator_free(generator);
    }
    vahydro_reader_free(reader);
}

int main(void)
{
    timed_run run = {make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN),
                     vahydro_fields_create(), 8};
    fill_event(run.event);
    const double unit = best_seconds(evolve, &run, 3);
    vahydro_grid_set_boltzmann(run.grid, 0, 0);
    run.tau = 4;
    const double seconds = best_seconds(evolve, &run, 1);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    report("Boltzmann equation, the event from 0.1 to 4 fm", seconds, "s");
    report_at_most("  over its hydrodynamic run to 8 fm", seconds / unit, "B", 60);
    report_at_most("  peak memory", 1.024e-3 * (double)usage.ru_maxrss, "MB", 500);
    vahydro_grid_free(run.grid);
    vahydro_fields_free(run.event);
    return EXIT_SUCCESS;
}
