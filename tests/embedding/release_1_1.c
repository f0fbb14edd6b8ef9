/* A program of release 1.1, which takes the stored table that its argument names to hadrons, and
 * draws an event. It prints only what does not depend on the noise of sampling. */
#include "../data/release_1.1/vahydro.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define CHECK(call) check(#call, call)

static void check(const char *call, vahydro_status status)
{
    if (status < 0) {
        fprintf(stderr, "%s: %s\n", call, vahydro_status_string(status));
        exit(EXIT_FAILURE);
    }
}

static void make_hadrons(vahydro_grid *grid)
{
    vahydro_sampler *sampler = vahydro_sampler_create();
    vahydro_observables *observables = vahydro_observables_create();
    vahydro_batch *batch = vahydro_batch_create();
    while (vahydro_grid_surface_size(grid) > 0) {
        vahydro_surface_element element;
        CHECK(vahydro_grid_take_surface(grid, 1, &element));
        CHECK(vahydro_sampler_add_surface(sampler, 1, &element));
    }
    double values[VAHYDRO_OBSERVABLES_KNOWN], means[VAHYDRO_OBSERVABLES_KNOWN];
    CHECK(vahydro_sampler_measure(sampler, 50, observables));
    CHECK(vahydro_observables_get(observables, VAHYDRO_OBSERVABLES_KNOWN, values, NULL));
    CHECK(vahydro_batch_add(batch, VAHYDRO_OBSERVABLES_KNOWN, values));
    CHECK(vahydro_batch_get(batch, VAHYDRO_OBSERVABLES_KNOWN, means, NULL));
    printf("hadrons %.10g %.10g\n",
           vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_SURFACE_ENERGY),
           means[VAHYDRO_OBSERVABLE_DNCH_DETA] / values[VAHYDRO_OBSERVABLE_DNCH_DETA]);
    vahydro_batch_free(batch);
    vahydro_observables_free(observables);
    vahydro_sampler_free(sampler);
}

static void draw_event(vahydro_reader *reader, vahydro_fields *fields)
{
    vahydro_generator *generator = vahydro_generator_create();
    CHECK(vahydro_generator_set_system(generator, VAHYDRO_SYSTEM_O_O));
    CHECK(vahydro_generator_set_grid(generator, 16, 0.6));
    CHECK(vahydro_generator_draw(generator, 3));
    CHECK(vahydro_reader_set_tau(reader, 0.3));
    CHECK(vahydro_reader_set_entropy_norm(reader, 60));
    CHECK(vahydro_reader_set_pl_over_pt(reader, 0.4));
    CHECK(vahydro_reader_convert_event(reader, generator, fields));
    printf("event %.10g %.10g\n", vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, 136),
           vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, 136));
    vahydro_generator_free(generator);
}

int main(int argc, char **argv)
{
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_settings *settings = vahydro_settings_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = vahydro_grid_create();
    CHECK(vahydro_reader_open(reader, argv[argc - 1]));
    CHECK(vahydro_settings_read(settings, reader));
    for (size_t i = 0; i < 19; i++) {
        const char *key = vahydro_settings_key(i);
        printf("%s %d '%s'\n", key, vahydro_settings_key_version(key),
               vahydro_settings_get(settings, key));
    }
    CHECK(vahydro_settings_get_medium(settings, medium));
    CHECK(vahydro_reader_set_medium(reader, medium));
    CHECK(vahydro_reader_read_fields(reader, fields));
    CHECK(vahydro_settings_apply(settings, grid));
    CHECK(vahydro_grid_start(grid, fields));
    CHECK(vahydro_grid_advance(grid, INFINITY));
    for (vahydro_grid_quantity q = VAHYDRO_GRID_TAU; q <= VAHYDRO_GRID_MOMENTUM_ADDED; q++) {
        printf("figure %.10g\n", vahydro_grid_observe(grid, q));
    }
    make_hadrons(grid);
    draw_event(reader, fields);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
    vahydro_settings_free(settings);
    vahydro_reader_free(reader);
}
