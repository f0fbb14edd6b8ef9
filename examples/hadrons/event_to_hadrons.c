/* One Pb+Pb event, from the nucleons to the hadrons, with no file in between. */
#include <math.h>
#include <stdio.h>
#include <vahydro/vahydro.h>

/* Evolves to freeze-out, and hands the surface to the sampler after each step. */
static vahydro_status evolve(vahydro_grid *grid, vahydro_sampler *sampler)
{
    vahydro_status status = VAHYDRO_OK;
    while (status == VAHYDRO_OK) {
        status = vahydro_grid_step(grid, INFINITY);
        for (size_t count; status >= 0 && (count = vahydro_grid_surface_size(grid)) > 0;) {
            vahydro_surface_element piece[256];
            count = count < 256 ? count : 256;
            vahydro_grid_take_surface(grid, count, piece);
            const vahydro_status added = vahydro_sampler_add_surface(sampler, count, piece);
            status = added < 0 ? added : status;
        }
    }
    return status;
}

int main(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_generator *generator = vahydro_generator_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_medium_set_qcd(medium, NULL);
    vahydro_generator_set_width(generator, 1);
    vahydro_generator_set_impact(generator, 8, 8);
    vahydro_generator_set_grid(generator, 0, 0.5);
    vahydro_generator_draw(generator, 0);
    vahydro_reader_set_medium(reader, medium);
    vahydro_reader_set_tau(reader, 0.2);
    vahydro_reader_convert_event(reader, generator, fields);

    vahydro_grid *grid = vahydro_grid_create();
    vahydro_sampler *sampler = vahydro_sampler_create();
    vahydro_observables *observables = vahydro_observables_create();
    vahydro_grid_set_medium(grid, medium);
    vahydro_grid_set_freeze_temperature(grid, 0.15);
    vahydro_status status = vahydro_grid_start(grid, fields);
    status = status < 0 ? status : vahydro_sampler_add_start(sampler, medium, fields, 0.15);
    status = status < 0 ? status : evolve(grid, sampler);
    status = status < 0 ? status : vahydro_sampler_measure_to(sampler, 0.002, observables);

    double values[VAHYDRO_OBSERVABLES_KNOWN], errors[VAHYDRO_OBSERVABLES_KNOWN];
    vahydro_observables_get(observables, VAHYDRO_OBSERVABLES_KNOWN, values, errors);
    for (vahydro_observable i = 0; status >= 0 && i <= VAHYDRO_OBSERVABLE_DE_DETA; i++) {
        printf("%s %g +- %.2g\n", vahydro_observable_name(i), values[i], errors[i]);
    }
    if (status < 0) {
        fprintf(stderr, "%s%s\n", vahydro_grid_message(grid), vahydro_sampler_message(sampler));
    }
    vahydro_observables_free(observables);
    vahydro_sampler_free(sampler);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_reader_free(reader);
    vahydro_generator_free(generator);
    vahydro_medium_free(medium);
    return status < 0;
}
