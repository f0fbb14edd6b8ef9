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

bool vhi_draft_has(const vhi_draft *draft, int id)
{
    for (int i = 0; i < draft->species_count; i++) {
        if (draft->species[i].species.id == id) {
            return true;
        }
    }
    return false;
}

void vhi_draft_note(vhi_draft *draft, vhi_repair repair, size_t line)
{
    draft->repairs[repair]++;
    if (line > 0 && (draft->first_repaired == 0 || line < draft->first_repaired)) {
        draft->first_repaired = line;
    }
}

vahydro_status vhi_draft_report(vhi_draft *draft)
{
    static const char *const words[VHI_REPAIRS] = {
        [VHI_SCALED] = "species whose ratios were scaled to a sum of 1",
        [VHI_CLOSED] = "channels below their threshold that were dropped",
        [VHI_MISCOUNTED_CHANNELS] = "wrong counts of channels that gave way to the lines",
        [VHI_MISCOUNTED_DAUGHTERS] = "wrong counts of daughters that gave way to the ids",
        [VHI_UNCONSERVING] = "rare channels that change a charge and were dropped",
        [VHI_PHOTON_ADDED] = "channels of one daughter that got a photon",
        [VHI_BAR_ADDED] = "channels whose second daughter was taken for an antiparticle",
        [VHI_EXTRA_COLUMNS] = "particles whose columns after the twelfth were skipped",
        [VHI_MASS_IN_MEV] = "leptons whose mass was taken to be in MeV"};
    vhi_message account = {""};
    for (int i = 0; i < VHI_REPAIRS; i++) {
        if (draft->repairs[i] > 0) {
            vhi_add_clause(&account, "%s: %d", words[i], draft->repairs[i]);
        }
    }
    return !*account.text
               ? VAHYDRO_OK
               : vhi_draft_fail(draft, draft->first_repaired, VAHYDRO_ADJUSTED,
                                "the list was repaired%s (%s)",
                                draft->first_repaired ? " from here on" : "", account.text);
}
