#include "simulation/sampling.h"

#include <math.h>

bool vhi_sampling_begin(supplies *kit, const option *flags, uint64_t seed, problem *why)
{
    const bool is_new = !kit->sampler;
    vahydro_sampler *sampler = kit->sampler = is_new ? vahydro_sampler_create() : kit->sampler;
    const bool refused = vahydro_sampler_clear(sampler) ||
                         (is_new && kit->list && vahydro_sampler_set_list(sampler, kit->list)) ||
                         vahydro_sampler_set_threads(sampler, (int)flags[KEY_THREADS].integer) ||
                         vahydro_sampler_set_cold_hadrons(sampler, flags[KEY_COLD_HADRONS].given) ||
                         vahydro_sampler_set_decays(sampler, !flags[KEY_NO_DECAYS].given) ||
                         vahydro_sampler_set_net(sampler, flags[KEY_NET].given) ||
                         vahydro_sampler_set_rapidity(sampler, flags[KEY_RAPIDITY].number) ||
                         vahydro_sampler_set_seed(sampler, (size_t)seed);
    if (refused) {
        (void)(sampler ? fail(why, DOMAIN, "%s", vahydro_sampler_message(sampler))
                       : fail_for_memory(why));
        vahydro_sampler_free(sampler);
        kit->sampler = NULL;
    }
    return !refused;
}

static void advise(const option *flags, const vahydro_sampler *sampler, remarks *said)
{
    const double ratio = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_GAS_RATIO);
    const double gain = vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN);
    if (isgreater(fabs(ratio - 1), 0.02)) {
        vhi_tell(said, REMARK_WARNING,
                 "the surface has %.3g times the energy density of the list's gas, and yields were "
                 "scaled to "
                 "carry it; `eos = qcd` with the same list avoids that",
                 ratio);
    }
    if (flags[KEY_PARTICLES].given && !flags[KEY_NO_DECAYS].given) {
        vhi_tell(said, REMARK_WARNING | REMARK_GENERAL,
                 "the particles have decayed; an afterburner should get them with `no-decays`");
    }
    if (isgreater(gain, 2)) { /* twice that of an event without shocks */
        vhi_tell(said, REMARK_WARNING,
                 "leaving out the negative weights adds %.1f%% to the energy, and more on smaller "
                 "cells; "
                 "`net` subtracts them",
                 gain);
    }
}

bool vhi_sampling_finish(const option *flags, vahydro_sampler *sampler, const folder *output,
                         hadron_result *result, remarks *said, problem *why)
{
    const option *samples = &flags[KEY_SAMPLES];
    vahydro_observables *observables = result->observables = vahydro_observables_create();
    if (!(observables || fail_for_memory(why)) ||
        (output && flags[KEY_PARTICLES].given &&
         !vhi_hadron_write_particles(flags, sampler, output, why))) {
        return false;
    }
    const vahydro_status status =
        samples->given
            ? vahydro_sampler_measure(sampler, (size_t)samples->integer, observables)
            : vahydro_sampler_measure_to(sampler, flags[KEY_V2_ERROR].number, observables);
    if (!passed(why, status, vahydro_sampler_message(sampler))) {
        return false;
    }
    if (status == VAHYDRO_ADJUSTED) {
        vhi_tell(said, REMARK_WARNING, "%s", vahydro_sampler_message(sampler));
    }
    advise(flags, sampler, said);
    vahydro_observables_get(observables, VAHYDRO_OBSERVABLES_KNOWN, result->values, result->errors);
    return !output || vhi_hadron_write_tables(flags, sampler, result, output, why);
}
