/* The sampler, on the surface of a QCD event. BENCH_EVENT names a TRENTo file; without one, a
 * built-in event is used. BENCH_B is the unit of time of doc/performance.md, in seconds. */
#include "bench/timing.h"

#include <stdlib.h>
#include <unistd.h>
#include <vahydro/vahydro.h>

enum { RUNS = 5, SAMPLES = 100 };

typedef struct work {
    vahydro_surface_element *elements;
    size_t count, particles;
    vahydro_sampler *sampler;
    vahydro_observables *observables;
} work;

static void insist(vahydro_status status, const char *message)
{
    if (status < 0) {
        fprintf(stderr, "bench_hadrons: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

static void make_start(const vahydro_medium *medium, vahydro_fields *fields)
{
    const char *path = getenv("BENCH_EVENT");
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_generator *generator = vahydro_generator_create();
    vahydro_reader_set_medium(reader, medium);
    vahydro_reader_set_tau(reader, 0.1);
    vahydro_reader_set_xi(reader, 10);
    if (path && access(path, R_OK) == 0) {
        insist(vahydro_reader_open(reader, path), vahydro_reader_message(reader));
        insist(vahydro_reader_read_fields(reader, fields), vahydro_reader_message(reader));
    } else {
        vahydro_generator_set_impact(generator, 6, 6);
        insist(vahydro_generator_draw(generator, 0), vahydro_generator_message(generator));
        insist(vahydro_reader_convert_event(reader, generator, fields),
               vahydro_reader_message(reader));
    }
    vahydro_generator_free(generator);
    vahydro_reader_free(reader);
}

static void make_surface(work *job)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = vahydro_grid_create();
    insist(vahydro_medium_set_qcd(medium, NULL), vahydro_medium_message(medium));
    vahydro_medium_set_zeta_s(medium, 0.04);
    make_start(medium, fields);
    vahydro_grid_set_medium(grid, medium);
    vahydro_grid_set_freeze_temperature(grid, 0.15);
    insist(vahydro_grid_start(grid, fields), vahydro_grid_message(grid));
    insist(vahydro_grid_advance(grid, INFINITY), vahydro_grid_message(grid));
    job->count = vahydro_grid_surface_size(grid);
    job->elements = malloc(job->count * sizeof *job->elements);
    insist(vahydro_grid_take_surface(grid, job->count, job->elements), "no memory");
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}

/* From nothing, so the list and its decays are made too. */
static void prepare(void *data)
{
    work *job = data;
    vahydro_sampler_free(job->sampler);
    job->sampler = vahydro_sampler_create();
    vahydro_sampler_set_threads(job->sampler, 1);
    insist(vahydro_sampler_add_surface(job->sampler, job->count, job->elements),
           vahydro_sampler_message(job->sampler));
}

static void draw(void *data)
{
    work *job = data;
    job->particles = 0;
    for (size_t sample = 0; sample < SAMPLES; sample++) {
        insist(vahydro_sampler_draw(job->sampler, sample), vahydro_sampler_message(job->sampler));
        job->particles += vahydro_sampler_size(job->sampler);
    }
}

static void measure(void *data)
{
    work *job = data;
    prepare(job);
    insist(vahydro_sampler_observe_to(job->sampler, 0.002, job->observables),
           vahydro_sampler_message(job->sampler));
}

static void report_time(const char *what, double seconds, double target)
{
    const char *unit = getenv("BENCH_B");
    const double b = unit ? strtod(unit, NULL) : 0;
    if (b > 0) {
        report_at_most(what, seconds / b, "B", target);
    } else {
        report(what, seconds, "s");
    }
}

int main(void)
{
    work job = {.observables = vahydro_observables_create()};
    make_surface(&job);
    report("sampler: elements of the event's surface", (double)job.count, "");
    report_time("sampler: preparing it, on one thread", best_seconds(prepare, &job, RUNS), 0.3);
    const double seconds = best_seconds(draw, &job, RUNS);
    report_at_least("sampler: particles after decays, on one thread",
                    1e-6 * (double)job.particles / seconds, "M/s", 2);
    report("sampler: the hadrons that they come from",
           1e-6 * SAMPLES * 4 * vahydro_sampler_get(job.sampler, VAHYDRO_SAMPLER_YIELD) / seconds,
           "M/s");
    report_time("sampler: preparing, and observing for 0.002 in v_2",
                best_seconds(measure, &job, RUNS), 0.5);
    vahydro_observables_free(job.observables);
    vahydro_sampler_free(job.sampler);
    free(job.elements);
    return EXIT_SUCCESS;
}
