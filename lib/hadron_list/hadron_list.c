#include "hadron_list/hadron_list.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool vhi_hadron_list_assign(vahydro_hadron_list *target, const vahydro_hadron_list *source)
{
    const size_t species_size = (size_t)source->count * sizeof *source->species;
    const size_t channels_size = (size_t)source->channel_count * sizeof *source->channels;
    vhi_species *species = malloc(species_size);
    vhi_channel *channels = malloc(channels_size + 1); /* there may be none */
    if (!species || !channels) {
        free(species);
        free(channels);
        return false;
    }
    memcpy(species, source->species, species_size);
    memcpy(channels, source->channels, channels_size);
    free(target->species);
    free(target->channels);
    target->species = species;
    target->channels = channels;
    target->count = source->count;
    target->channel_count = source->channel_count;
    return true;
}

vahydro_hadron_list *vhi_hadron_list_clone(const vahydro_hadron_list *list)
{
    vahydro_hadron_list *clone = calloc(1, sizeof *clone);
    if (clone && !vhi_hadron_list_assign(clone, list)) {
        free(clone);
        return NULL;
    }
    return clone;
}

void vahydro_hadron_list_free(vahydro_hadron_list *list)
{
    if (list) {
        free(list->species);
        free(list->channels);
        free(list);
    }
}

const char *vahydro_hadron_list_message(const vahydro_hadron_list *list)
{
    return VHI_MESSAGE_OF(list);
}

size_t vahydro_hadron_list_size(const vahydro_hadron_list *list)
{
    return list ? (size_t)list->count : 0;
}

int vahydro_hadron_list_id(const vahydro_hadron_list *list, size_t index)
{
    return index < vahydro_hadron_list_size(list) ? list->species[index].id : 0;
}

int vhi_species_index(const vhi_species *species, int count, int id)
{
    for (int i = 0; i < count; i++) {
        if (species[i].id == id) {
            return i;
        }
    }
    return -1;
}

static const vhi_species *species_of(const vahydro_hadron_list *list, int id)
{
    const int index = list ? vhi_species_index(list->species, list->count, id) : -1;
    return index < 0 ? NULL : &list->species[index];
}

vahydro_status vahydro_hadron_list_find(const vahydro_hadron_list *list, int id, size_t *index)
{
    VHI_NEED(list && index);
    const vhi_species *species = species_of(list, id);
    if (!species) {
        return VAHYDRO_ERR_DOMAIN;
    }
    *index = (size_t)(species - list->species);
    return VAHYDRO_OK;
}

const char *vahydro_hadron_list_name(const vahydro_hadron_list *list, int id)
{
    const vhi_species *species = species_of(list, id);
    return species ? species->name : "";
}

vahydro_status vahydro_hadron_list_species(const vahydro_hadron_list *list, int id, double *mass,
                                           double *width, int *degeneracy, size_t *channels)
{
    const vhi_species *species = species_of(list, id);
    if (!species) {
        return list ? VAHYDRO_ERR_DOMAIN : VAHYDRO_ERR_NULL;
    }
    if (mass) {
        *mass = species->mass;
    }
    if (width) {
        *width = species->width;
    }
    if (degeneracy) {
        *degeneracy = species->degeneracy;
    }
    if (channels) {
        *channels = (size_t)species->channel_count;
    }
    return VAHYDRO_OK;
}

double vahydro_hadron_list_charge(const vahydro_hadron_list *list, int id, vahydro_charge charge)
{
    const vhi_species *species = species_of(list, id);
    return species && (unsigned)charge < VHI_CHARGES ? (double)species->charge[charge] : NAN;
}

vahydro_status vahydro_hadron_list_channel(const vahydro_hadron_list *list, int id, size_t index,
                                           size_t count, int *daughters, double *ratio)
{
    const vhi_species *species = species_of(list, id);
    if (!species || index >= (size_t)species->channel_count ||
        (daughters && count != VAHYDRO_MAX_DAUGHTERS)) {
        return list ? VAHYDRO_ERR_DOMAIN : VAHYDRO_ERR_NULL;
    }
    const vhi_channel *found = &list->channels[(size_t)species->first_channel + index];
    for (int d = 0; daughters && d < VAHYDRO_MAX_DAUGHTERS; d++) {
        daughters[d] = d < found->count ? list->species[found->daughter[d]].id : 0;
    }
    if (ratio) {
        *ratio = found->ratio;
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_hadron_list_feed_down(const vahydro_hadron_list *list, size_t count,
                                             const double *before, double *after)
{
    VHI_NEED(list && before && after);
    if (count != (size_t)list->count) {
        return VAHYDRO_ERR_DOMAIN;
    }
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(before[i])) {
            return VAHYDRO_ERR_DOMAIN;
        }
    }
    memmove(after, before, count * sizeof *after);
    for (int i = list->count - 1; i >= 0; i--) {
        const vhi_species *species = &list->species[i];
        for (int c = 0; c < species->channel_count; c++) {
            const vhi_channel *channel = &list->channels[species->first_channel + c];
            for (int d = 0; d < channel->count; d++) {
                after[channel->daughter[d]] += channel->ratio * after[i];
            }
        }
        if (species->channel_count > 0) {
            after[i] = 0;
        }
    }
    return VAHYDRO_OK;
}
