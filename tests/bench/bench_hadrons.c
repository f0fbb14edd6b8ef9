/* The sampler, on the surface of a QCD event. */
#include "bench/event.h"

#include <stdlib.h>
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
    require(status >= 0, message);
}

static void make_surface(work *job)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_grid *grid = vahydro_grid_create();
    insist(vahydro_medium_set_qcd(medium, NULL), vahydro_medium_message(medium));
    vahydro_medium_set_zeta_s(medium, 0.04);
    vahydro_fields *fields = load_event(medium);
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
    insist(vahydro_sampler_measure_to(job->sampler, 0.002, job->observables),
           vahydro_sampler_message(job->sampler));
}

static void measure_fixed(void *data)
{
    work *job = data;
    insist(vahydro_sampler_measure_to(job->sampler, 0.002, job->observables),
           vahydro_sampler_message(job->sampler));
    double values[VAHYDRO_OBSERVABLES_KNOWN], errors[VAHYDRO_OBSERVABLES_KNOWN];
    vahydro_observables_get(job->observables, VAHYDRO_OBSERVABLES_KNOWN, values, errors);
}

/* The kinds of row of a comparison with ALICE. Further classes cost nothing for an event. */
static void measure_table(void *data)
{
    work *job = data;
    vahydro_measurements *table = vahydro_measurements_create();
    vahydro_measurements_add_rows(
        table, "yield charged 0 5 eta -0.5 0.5 0 inf\nET all 0 5 eta -0.6 0.6 0 inf\n"
               "mean_pT pion 0 5 y -0.5 0.5 0 inf\nmean_pT kaon 0 5 y -0.5 0.5 0 inf\n"
               "mean_pT proton 0 5 y -0.5 0.5 0 inf\npT_fluct charged 0 5 eta -0.8 0.8 0.15 2\n"
               "v2_2 charged 0 5 eta -0.8 0.8 0.2 5\n");
    insist(vahydro_measurements_sample(table, job->sampler, 0, 0.002, NULL),
           vahydro_measurements_message(table));
    vahydro_measurements_free(table);
}

int main(void)
{
    work job = {.observables = vahydro_observables_create()};
    make_surface(&job);
    report("sampler: elements of the event's surface", (double)job.count, "");
    report_at_most("sampler: preparing it, on one thread",
                   best_seconds(prepare, &job, RUNS) / unit_b(), "B", 0.3);
    const double seconds = best_seconds(draw, &job, RUNS);
    report_at_least("sampler: particles after decays, on one thread",
                    1e-6 * (double)job.particles / seconds, "M/s", 2);
    report("sampler: the hadrons that they come from",
           1e-6 * SAMPLES * 4 * vahydro_sampler_observe(job.sampler, VAHYDRO_SAMPLER_YIELD) /
               seconds,
           "M/s");
    report_at_most("sampler: preparing, and observing for 0.002 in v_2",
                   best_seconds(measure, &job, RUNS) / unit_b(), "B", 0.5);
    double best[2] = {INFINITY, INFINITY};
    for (int run = 0; run < 4 * RUNS; run++) {
        best[run % 2] =
            fmin(best[run % 2], best_seconds(run % 2 ? measure_table : measure_fixed, &job, 1));
    }
    report_at_most("a table like ALICE's, over the fixed observables", best[1] / best[0], "times",
                   1.5);
    vahydro_observables_free(job.observables);
    vahydro_sampler_free(job.sampler);
    free(job.elements);
    return EXIT_SUCCESS;
}
