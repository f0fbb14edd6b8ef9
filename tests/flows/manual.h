/* The examples of doc/medium.md and doc/flows.md. */
#ifndef TESTS_FLOWS_MANUAL_H
#define TESTS_FLOWS_MANUAL_H

#include <stdio.h>
#include <vahydro/vahydro.h>

/* c_s^2 at T = 0.2 GeV, which is 0.2196. */
static double sound_in_qcd_matter(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_hotqcd(medium);
    const double energy = vahydro_medium_energy(medium, 0.2); /* 1.856 GeV/fm^3 */
    const double sound = vahydro_medium_sound_speed_squared(medium, energy);
    vahydro_medium_free(medium);
    return sound;
}

/* Writes "key = value" lines, which vahydro_medium_set_note() takes back in this order. */
static vahydro_status save_medium(vahydro_medium *medium, FILE *file)
{
    for (size_t i = 0; *vahydro_medium_note_key(i); i++) {
        const char *key = vahydro_medium_note_key(i), *value = vahydro_medium_note(medium, key);
        if (!value) {
            return VAHYDRO_ERR_UNSUPPORTED; /* vahydro_medium_message() says why */
        }
        if (*value) {
            fprintf(file, "%s = %s\n", key, value);
        }
    }
    return VAHYDRO_OK;
}

/* T at 5 fm, from T = 0.5 GeV and xi = 10 at 0.1 fm. It is 0.1889 GeV. */
static double temperature_at_5_fm(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_hotqcd(medium);
    vahydro_medium_set_eta_s(medium, 0.08);
    vahydro_medium_set_zeta_s(medium, 0.04);

    vahydro_bjorken *run = vahydro_bjorken_create();
    vahydro_bjorken_set_medium(run, medium);
    vahydro_bjorken_set_model(run, VAHYDRO_MODEL_VAHYDRO_PL);
    if (vahydro_bjorken_start(run, 0.1, 0.5, 10) < 0 || vahydro_bjorken_advance(run, 5) < 0) {
        fprintf(stderr, "%s\n", vahydro_bjorken_message(run));
    }
    const double temperature = vahydro_bjorken_observe(run, VAHYDRO_FLOW_TEMPERATURE);
    vahydro_bjorken_free(run);
    vahydro_medium_free(medium);
    return temperature;
}

#endif
