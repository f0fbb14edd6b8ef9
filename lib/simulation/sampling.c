#include "simulation/sampling.h"

#include "measure/table.h"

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

bool vhi_sampling_report(vahydro_measurements *table, const folder *output, remarks *said,
                         problem *why)
{
    const size_t count = table->row_count;
    double *values = calloc(count, sizeof *values);
    const bool done =
        (values || fail_for_memory(why)) &&
        passed(why, vahydro_measurements_get(table, count, values, NULL, NULL),
               table->message.text) &&
        (!output ||
         passed(why, vahydro_measurements_write(table, vhi_draft_path(output, "measured.dat").text),
                table->message.text));
    size_t empty = 0;
    for (size_t i = 0; done && values && i < count; i++) {
        empty += !!isnan(values[i]);
    }
    free(values);
    if (empty > 0) {
        vhi_tell(said, REMARK_NOTICE,
                 "%zu of the %zu rows of `measure` have no value, since they need %s", empty, count,
                 table->event_count > 1
                     ? "more hadrons, or two events in a class that the events cover"
                     : "many events, or more hadrons");
    }
    return done;
}

static vahydro_status measure(const option *flags, const supplies *kit,
                              vahydro_observables *observables)
{
    const size_t samples = flags[KEY_SAMPLES].given ? (size_t)flags[KEY_SAMPLES].integer : 0;
    const double error = flags[KEY_V2_ERROR].number;
    if (!kit->table) {
        return samples > 0 ? vahydro_sampler_measure(kit->sampler, samples, observables)
                           : vahydro_sampler_measure_to(kit->sampler, error, observables);
    }
    vhi_measure_clear(kit->table);
    const vahydro_status status =
        vahydro_measurements_sample(kit->table, kit->sampler, samples, error, observables);
    kit->sampler->message = kit->table->message;
    return status;
}

bool vhi_sampling_finish(const option *flags, const supplies *kit, const folder *output,
                         hadron_result *result, remarks *said, problem *why)
{
    vahydro_sampler *sampler = kit->sampler;
    vahydro_observables *observables = result->observables = vahydro_observables_create();
    if (!(observables || fail_for_memory(why)) ||
        (output && flags[KEY_PARTICLES].given &&
         !vhi_hadron_write_particles(flags, sampler, output, why))) {
        return false;
    }
    const vahydro_status status = measure(flags, kit, observables);
    if (!passed(why, status, vahydro_sampler_message(sampler))) {
        return false;
    }
    if (status == VAHYDRO_ADJUSTED) {
        vhi_tell(said, REMARK_WARNING, "%s", vahydro_sampler_message(sampler));
    }
    advise(flags, sampler, said);
    vahydro_observables_get(observables, VAHYDRO_OBSERVABLES_KNOWN, result->values, result->errors);
    return !output ||
           (vhi_hadron_write_tables(flags, sampler, result, output, why) &&
            (!kit->table || passed(why,
                                   vahydro_measurements_save(
                                       kit->table, vhi_draft_path(output, CONTRIBUTIONS).text),
                                   kit->table->message.text)));
}
