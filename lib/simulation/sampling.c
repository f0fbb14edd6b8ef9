#include "simulation/sampling.h"

#include <vahydro/handover.h>

static void advise_on_list(const option *flags, const vahydro_hadron_list *list, remarks *said)
{
    if (flags[KEY_PARTICLES].given && flags[KEY_NO_DECAYS].given && !list) {
        vhi_tell(said, REMARK_WARNING | REMARK_GENERAL, "%s; give its own list to `hadron-list`",
                 flags[KEY_PARTICLES].choice == VAHYDRO_PARTICLES_SMASH
                     ? "SMASH drops the 30 species of the built-in list that it does not know, "
                       "and with them 2% of the transverse energy"
                     : "UrQMD does not know every species of the built-in list");
    }
}

bool vhi_sampling_begin(supplies *kit, const vahydro_hadron_list *own_list, const option *flags,
                        uint64_t seed, remarks *said, problem *why)
{
    const vahydro_hadron_list *list = own_list ? own_list : kit->list;
    advise_on_list(flags, list, said);
    if (own_list || kit->sampler_is_odd) {
        vahydro_sampler_free(kit->sampler);
        kit->sampler = NULL;
    }
    kit->sampler_is_odd = own_list;
    const bool is_new = !kit->sampler;
    vahydro_sampler *sampler = kit->sampler = is_new ? vahydro_sampler_create() : kit->sampler;
    const bool refused = vahydro_sampler_clear(sampler) ||
                         (is_new && list && vahydro_sampler_set_list(sampler, list)) ||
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

static void advise(const option *flags, vahydro_sampler *sampler, remarks *said)
{
    for (vahydro_sampler_doubt doubt = VAHYDRO_DOUBT_GAS; doubt <= VAHYDRO_DOUBT_NEGATIVE;
         doubt++) {
        const char *warning = vahydro_sampler_warning(sampler, doubt);
        if (*warning) {
            vhi_tell(said, REMARK_WARNING | (doubt == VAHYDRO_DOUBT_GAS ? REMARK_GENERAL : 0), "%s",
                     warning);
        }
    }
    if (flags[KEY_PARTICLES].given && !flags[KEY_NO_DECAYS].given) {
        vhi_tell(said, REMARK_WARNING | REMARK_GENERAL,
                 "the particles have decayed; an afterburner should get them with `no-decays`");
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
