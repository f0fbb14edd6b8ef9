#include "hadron_list/hadron_draft.h"

const char *vhi_charge_name(int charge)
{
    static const char *const names[VHI_CHARGES] = {"electric charge", "baryon number",
                                                   "strangeness", "charm", "bottomness"};
    return names[charge];
}

vhi_species vhi_antiparticle(const vhi_species *species)
{
    vhi_species anti = *species;
    anti.id = -anti.id;
    for (int c = 0; c < VHI_CHARGES; c++) {
        anti.charge[c] = -anti.charge[c];
    }
    return anti;
}

vahydro_status vhi_draft_add_species(vhi_draft *draft, const vhi_species *species, size_t line)
{
    if (draft->species_count == VHI_MAX_SPECIES) {
        return vhi_draft_fail(draft, line, VAHYDRO_ERR_TOO_LARGE, "a list holds at most %d species",
                              VHI_MAX_SPECIES);
    }
    const double lightest = species->in_gas ? 0.01 : 0;
    if (!(species->mass >= lightest && species->mass <= 100) ||
        !(species->width >= 0 && species->width <= 100)) {
        return vhi_draft_refuse(draft, line, "%s cannot have a mass of %g and a width of %g GeV",
                                species->name, species->mass, species->width);
    }
    if (species->degeneracy < 1) {
        return vhi_draft_refuse(draft, line, "%s has no spin states", species->name);
    }
    for (int i = 0; i < draft->species_count; i++) {
        if (draft->species[i].species.id == species->id) {
            return vhi_draft_refuse(draft, line, "the id %d is already that of %s, in line %zu",
                                    species->id, draft->species[i].species.name,
                                    draft->species[i].line);
        }
    }
    draft->species[draft->species_count++] = (vhi_draft_species){*species, line};
    return VAHYDRO_OK;
}

vahydro_status vhi_draft_add_channel(vhi_draft *draft, const vhi_draft_channel *channel)
{
    if (draft->channel_count == VHI_MAX_CHANNELS) {
        return vhi_draft_fail(draft, channel->line, VAHYDRO_ERR_TOO_LARGE,
                              "a list holds at most %d channels", VHI_MAX_CHANNELS);
    }
    if (!(channel->channel.ratio >= 0 && channel->channel.ratio <= 100)) {
        return vhi_draft_refuse(draft, channel->line, "%g is no branching ratio",
                                channel->channel.ratio);
    }
    draft->channels[draft->channel_count++] = *channel;
    return VAHYDRO_OK;
}
