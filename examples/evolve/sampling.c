#include "evolve/sampling.h"

#include "evolve/hash.h"

#include <math.h>

bool sampling_read_list(sampling_options *asked, problem *why)
{
    if (!asked->list_path) {
        return true;
    }
    asked->list = vahydro_hadron_list_create();
    if (!asked->list) {
        return fail_for_memory(why);
    }
    vahydro_status status = vahydro_hadron_list_read(asked->list, asked->list_path, NULL);
    if (status == VAHYDRO_ADJUSTED) {
        say("%s", vahydro_hadron_list_message(asked->list));
    }
    return status >= VAHYDRO_OK || fail(why, "%s", vahydro_hadron_list_message(asked->list));
}

static uint64_t hash_species(uint64_t hash, const vahydro_hadron_list *list, int id)
{
    double mass = 0, width = 0, ratio = 0;
    int degeneracy = 0, daughters[VAHYDRO_MAX_DAUGHTERS];
    size_t channels = 0;
    vahydro_hadron_list_species(list, id, &mass, &width, &degeneracy, &channels);
    hash = hash_number(hash_number(hash_number(hash, id), mass), degeneracy);
    for (size_t channel = 0; channel < channels; channel++) {
        vahydro_hadron_list_channel(list, id, channel, VAHYDRO_MAX_DAUGHTERS, daughters, &ratio);
        hash = hash_number(hash, ratio);
        for (int i = 0; i < VAHYDRO_MAX_DAUGHTERS; i++) {
            hash = hash_number(hash, daughters[i]);
        }
    }
    return hash;
}

uint64_t sampling_hash(const sampling_options *asked, uint64_t hash)
{
    hash = hash_word(hash_word(hash, asked->seed), asked->takes_cold_matter);
    for (int i = 0; i < HADRON_OPTIONS; i++) {
        hash = hash_option(hash, &asked->flags[i]);
    }
    for (size_t i = 0; i < vahydro_hadron_list_size(asked->list); i++) {
        hash = hash_species(hash, asked->list, vahydro_hadron_list_id(asked->list, i));
    }
    return hash;
}

bool sampling_begin(const sampling_options *asked, const settings *run, uint64_t event_key,
                    vahydro_sampler **sampler, problem *why)
{
    if (vahydro_medium_eos(run->medium) == VAHYDRO_EOS_CONFORMAL) {
        return fail(
            why,
            "--hadrons: the medium is conformal, and no gas of hadrons has P = e/3; use --eos qcd");
    }
    bool is_new = !*sampler;
    *sampler = is_new ? vahydro_sampler_create() : *sampler;
    if (!*sampler) {
        return fail_for_memory(why);
    }
    vahydro_sampler *own = *sampler;
    bool refused = vahydro_sampler_clear(own) ||
                   (is_new && asked->list && vahydro_sampler_set_list(own, asked->list)) ||
                   vahydro_sampler_set_threads(own, run->asked->threads) ||
                   vahydro_sampler_set_cold_hadrons(own, asked->takes_cold_matter) ||
                   vahydro_sampler_set_seed(own, (size_t)hash_word(event_key, asked->seed));
    if (refused) {
        (void)fail(why, "--hadrons: %s", vahydro_sampler_message(own));
        vahydro_sampler_free(own);
        *sampler = NULL;
    }
    return !refused;
}

bool sampling_add_start(vahydro_sampler *sampler, const settings *run, const vahydro_fields *start,
                        problem *why)
{
    return vahydro_sampler_add_start(sampler, run->medium, start,
                                     settings_freeze_temperature(run)) >= VAHYDRO_OK ||
           fail(why, "--hadrons: %s", vahydro_sampler_message(sampler));
}

bool sampling_finish(const sampling_options *asked, vahydro_sampler *sampler, const char *name,
                     const folder *output, hadron_result *result, problem *why)
{
    if (!hadron_report(asked->flags, sampler, output->path, DRAFT, result)) {
        return fail(why, "%s: %s", name, result->problem);
    }
    if (*result->problem) {
        say("%s: warning: %s", name, result->problem);
    }
    return true;
}

bool sampling_write_classes(const folder *output, size_t count, const summary *rows, problem *why)
{
    static const char name[] = "centrality.dat";
    vahydro_batch *events = vahydro_batch_create();
    bool done = events || fail_for_memory(why);
    for (const summary *row = rows; row < rows + count && done; row++) {
        done = row->value[SUMMARY_OUTCOME] == OUTCOME_FAILED ||
               vahydro_batch_add(events, VAHYDRO_OBSERVABLES_KNOWN, &row->value[SUMMARY_HADRONS]) ==
                   VAHYDRO_OK ||
               fail(why, "%s: %s", name, vahydro_batch_message(events));
    }
    FILE *file = done ? draft_open(output, name, why) : NULL;
    if (file) {
        hadron_classes(file, events);
    }
    vahydro_batch_free(events);
    return file && draft_close(output, name, file, why);
}
