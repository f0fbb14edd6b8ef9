/* The sampler's handle, its settings and its figures. */
#include "hadrons/sampler.h"

#include <math.h>
#include <stdlib.h>

vahydro_sampler *vahydro_sampler_create(void)
{
    vahydro_sampler *sampler = calloc(1, sizeof *sampler);
    if (!sampler) {
        return NULL;
    }
    sampler->seed = 1;
    sampler->decays = true;
    sampler->rapidity = 2;
    sampler->list = vahydro_hadron_list_create();
    sampler->decay_table = sampler->list ? vhi_decays_create(sampler->list) : NULL;
    if (!sampler->decay_table) {
        vahydro_sampler_free(sampler);
        return NULL;
    }
    return sampler;
}

void vahydro_sampler_free(vahydro_sampler *sampler)
{
    if (!sampler) {
        return;
    }
    vahydro_sampler_clear(sampler);
    for (int part = 0; part < VHI_GROUPS; part++) {
        free(sampler->parts[part].particles);
    }
    free(sampler->emitters);
    free(sampler->lottery.ends);
    free(sampler->lottery.guide);
    vhi_decays_free(sampler->decay_table);
    vahydro_hadron_list_free(sampler->list);
    free(sampler);
}

const char *vahydro_sampler_message(const vahydro_sampler *sampler)
{
    return VHI_MESSAGE_OF(sampler);
}

void vhi_forget_gases(vahydro_sampler *sampler)
{
    for (int rung = 0; rung < VHI_RUNGS; rung++) {
        free(sampler->gases[rung]);
        sampler->gases[rung] = NULL;
    }
}

vahydro_status vahydro_sampler_clear(vahydro_sampler *sampler)
{
    VHI_NEED(sampler);
    vhi_forget_gases(sampler);
    for (int part = 0; part < VHI_GROUPS; part++) {
        sampler->parts[part].count = 0;
    }
    sampler->lottery.count = 0;
    sampler->ledger = (vhi_ledger){0};
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_set_list(vahydro_sampler *sampler, const vahydro_hadron_list *list)
{
    VHI_NEED_NAMED(sampler, list, "the list");
    if (sampler->lottery.count > 0) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_ORDER,
                        "the list must be set before the surface is added");
    }
    int lightest = 0;
    while (lightest < list->count && !list->species[lightest].in_gas) {
        lightest++;
    }
    const double mass = lightest < list->count ? list->species[lightest].mass : 0;
    if (mass < 0.01 || mass > 5) {
        return vhi_fail(&sampler->message, VAHYDRO_ERR_DOMAIN,
                        "the lightest hadron of the list's gas must weigh from 0.01 to 5 GeV");
    }
    vahydro_hadron_list *copy = vhi_hadron_list_clone(list);
    vhi_decays *decay_table = copy ? vhi_decays_create(copy) : NULL;
    if (!decay_table) {
        vahydro_hadron_list_free(copy);
        return vhi_fail(&sampler->message, VAHYDRO_ERR_MEMORY, "no memory for the list");
    }
    vhi_decays_free(sampler->decay_table);
    vahydro_hadron_list_free(sampler->list);
    sampler->list = copy;
    sampler->decay_table = decay_table;
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_set_seed(vahydro_sampler *sampler, size_t seed)
{
    VHI_NEED(sampler);
    sampler->seed = seed;
    return VAHYDRO_OK;
}

static vahydro_status set_switch(vahydro_sampler *sampler, const char *name, int value, bool *to)
{
    const vahydro_status status = vhi_require_range(&sampler->message, name, value, 0, 1);
    *to = status < 0 ? *to : value;
    return status;
}

vahydro_status vahydro_sampler_set_decays(vahydro_sampler *sampler, int decays)
{
    return sampler ? set_switch(sampler, "decays", decays, &sampler->decays) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_sampler_set_net(vahydro_sampler *sampler, int net)
{
    return sampler ? set_switch(sampler, "net", net, &sampler->net) : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_sampler_set_cold_hadrons(vahydro_sampler *sampler, int cold_hadrons)
{
    return sampler ? set_switch(sampler, "cold_hadrons", cold_hadrons, &sampler->cold_hadrons)
                   : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_sampler_set_rapidity(vahydro_sampler *sampler, double limit)
{
    VHI_NEED(sampler);
    VHI_TRY(vhi_require_range(&sampler->message, "the limit of rapidity", limit, 0.01, 10));
    sampler->rapidity = limit;
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_set_threads(vahydro_sampler *sampler, int threads)
{
    VHI_NEED(sampler);
    VHI_TRY(vhi_require_range(&sampler->message, "the number of threads", threads, 0, 4096));
    sampler->threads = threads;
    return VAHYDRO_OK;
}

vahydro_status vahydro_sampler_set_stop(vahydro_sampler *sampler, vahydro_stop_function stop,
                                        void *user_data)
{
    VHI_NEED(sampler);
    sampler->stop = stop;
    sampler->stop_data = user_data;
    return VAHYDRO_OK;
}

double vahydro_sampler_observe(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity)
{
    if (!sampler) {
        return NAN;
    }
    const vhi_ledger *ledger = &sampler->ledger;
    const vhi_harvest harvest = ledger->sampled ? ledger->harvest : (vhi_harvest){NAN, NAN, NAN};
    switch (quantity) {
    case VAHYDRO_SAMPLER_ELEMENTS: return (double)sampler->lottery.count;
    case VAHYDRO_SAMPLER_DIMENSIONS: return vhi_is_boost_invariant(sampler) ? 2 : 3;
    case VAHYDRO_SAMPLER_SURFACE_ENERGY: return ledger->surface_energy;
    case VAHYDRO_SAMPLER_COLD_ENERGY: return ledger->cold_energy;
    case VAHYDRO_SAMPLER_COLD_LOSS: return ledger->cold_loss;
    case VAHYDRO_SAMPLER_FLOORED_ENERGY: return ledger->floored_energy;
    case VAHYDRO_SAMPLER_FLOOR_GAIN: return ledger->floor_gain;
    case VAHYDRO_SAMPLER_NEGATIVE_GAIN: return harvest.negative_gain;
    case VAHYDRO_SAMPLER_HADRON_ENERGY: return harvest.energy;
    case VAHYDRO_SAMPLER_YIELD: return harvest.hadrons;
    case VAHYDRO_SAMPLER_GAS_RATIO: return vhi_ratio(ledger->gas_ratios, ledger->surface_elements);
    }
    return NAN;
}

double vhi_hadron_percent(const vahydro_sampler *sampler, vahydro_sampler_quantity quantity)
{
    const double all = sampler->ledger.surface_energy + sampler->ledger.cold_energy;
    return all != 0 ? 100 * vahydro_sampler_observe(sampler, quantity) / fabs(all) : 0;
}

static void doubt_gas(const vahydro_sampler *sampler, vhi_message *warning)
{
    const double ratio = vahydro_sampler_observe(sampler, VAHYDRO_SAMPLER_GAS_RATIO);
    if (isgreater(fabs(ratio - 1), 0.02)) {
        vhi_message_format(warning,
                           "the surface has %.3g times the energy density of the list's gas, and "
                           "yields were scaled to carry it; %s",
                           ratio,
                           sampler->ledger.first_temperature > VHI_GAS_END * (1 + 1e-6)
                               ? "QCD matter is no such gas above 0.165 GeV, so lower `T-freeze`"
                               : "`eos = qcd` with the same list avoids that");
    }
}

const char *vahydro_sampler_warning(vahydro_sampler *sampler, vahydro_sampler_doubt doubt)
{
    if (!sampler) {
        return "";
    }
    const vhi_outline *outline = &sampler->ledger.outline;
    const double gain = vhi_hadron_percent(sampler, VAHYDRO_SAMPLER_NEGATIVE_GAIN);
    vhi_message *warning = &sampler->warning;
    *warning->text = '\0';
    if (doubt == VAHYDRO_DOUBT_GAS) {
        doubt_gas(sampler, warning);
    } else if (doubt == VAHYDRO_DOUBT_NEGATIVE && isgreater(gain, 2)) {
        /* That is twice the gain of an event without shocks. */
        vhi_message_format(warning,
                           "leaving out the negative weights adds %.1f%% to the energy, and more "
                           "on smaller cells; `net` subtracts them",
                           gain);
    } else if (doubt == VAHYDRO_DOUBT_OPEN &&
               vhi_outline_is_open(outline, !vhi_is_boost_invariant(sampler))) {
        vhi_message_format(warning, "the surface is not closed, so hadrons are missing: %s",
                           vhi_outline_is_open(outline, false)
                               ? "it is cut short, or its run ended before freeze-out, or the "
                                 "fireball reached the edge of the grid"
                               : "it is open in eta, where its grid ends or is periodic");
    }
    return warning->text;
}
