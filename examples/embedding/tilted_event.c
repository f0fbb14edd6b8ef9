/* A tilted event of the class 20-30%, in TRENTo's model. */
#include <stdio.h>
#include <vahydro/vahydro.h>

int main(void)
{
    vahydro_generator *generator = vahydro_generator_create();
    vahydro_generator_set_width(generator, 0.985);
    vahydro_generator_set_trento(generator, 0.038, 1 / (1.184 * 1.184), 0.878, 6.4);
    vahydro_generator_set_centrality(generator, 20, 30);

    vahydro_reader *reader = vahydro_reader_create();
    vahydro_reader_set_tau(reader, 0.05);
    vahydro_reader_set_norm(reader, 20.01);

    vahydro_profile *profile = vahydro_profile_create();
    vahydro_profile_set_tilt(profile, 0.3);

    vahydro_fields *fields = vahydro_fields_create();
    if (vahydro_generator_draw(generator, 0) >= 0 &&
        vahydro_reader_convert_event(reader, generator, fields) >= 0 &&
        vahydro_profile_spread(profile, fields, generator, fields) >= 0) {
        printf("b %.1f\ncells %zu\n",
               vahydro_generator_observe(generator, VAHYDRO_GENERATOR_IMPACT),
               vahydro_fields_cells(fields));
    }
    vahydro_fields_free(fields);
    vahydro_profile_free(profile);
    vahydro_reader_free(reader);
    vahydro_generator_free(generator);
}
