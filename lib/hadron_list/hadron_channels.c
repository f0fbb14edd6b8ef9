/* From a draft to a list: channels are checked, and brought above their thresholds. */
#include "hadron_list/hadron_draft.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { SLOT_BITS = 13, SLOTS = 1 << SLOT_BITS };
_Static_assert((int)SLOTS > (int)VHI_MAX_SPECIES, "a search ends at an empty slot");

enum { PI_ZERO = 111, MOST_CHANNELS_EACH = 1024, MOST_REPLACEMENTS = 1 << 20 };

/* A daughter at least this wide (GeV) can be made below its mass. */
static const double least_resonance_width = 1e-3;

/* How far from 1 the sum of rounded ratios may be. */
static const double rounding = 0.02;

/* Channels that change a charge are slips of the pen, if they make up no more than this. */
static const double rare = 0.05;

typedef enum progress { UNSEEN, BEGUN, SETTLED } progress;

/* What finishing needs. Species and their ids have become indices into `list`. */
typedef struct finisher {
    vhi_draft *draft;
    vahydro_hadron_list list;
    short slots[SLOTS]; /* a hash table of ids, which holds indices or -1 */
    /* Each species's channels of the draft, as a chain of indices that ends at -1. */
    int first[VHI_MAX_SPECIES], next[VHI_MAX_CHANNELS];
    progress progress[VHI_MAX_SPECIES];
    int most_products[VHI_MAX_SPECIES];
    double unconserving[VHI_MAX_SPECIES]; /* the sum of such ratios */
    int replacements;
    vhi_channel channels[VHI_MAX_CHANNELS];
} finisher;

/* Where an id is, or would be put. */
static short *slot_of(finisher *work, int id)
{
    uint32_t slot = (uint32_t)id * UINT32_C(2654435761) >> (32 - SLOT_BITS);
    while (work->slots[slot] >= 0 && work->list.species[work->slots[slot]].id != id) {
        slot = (slot + 1) % SLOTS;
    }
    return &work->slots[slot];
}

static int by_mass(const void *left, const void *right)
{
    const vhi_species *a = left, *b = right;
    if (a->mass != b->mass) {
        return a->mass < b->mass ? -1 : 1;
    }
    return (a->id < b->id) - (a->id > b->id);
}

static void order_species(finisher *work)
{
    vhi_draft *draft = work->draft;
    qsort(draft->species, (size_t)draft->species_count, sizeof *draft->species, by_mass);
    memset(work->progress, UNSEEN, sizeof work->progress);
    memset(work->unconserving, 0, sizeof work->unconserving);
    memset(work->first, -1, sizeof work->first);
    memset(work->slots, -1, sizeof work->slots);
    for (int i = 0; i < draft->species_count; i++) {
        vhi_species *species = &work->list.species[i];
        *species = draft->species[i].species;
        const bool is_lepton = abs(species->id) < 20;
        species->statistics = is_lepton || species->charge[VAHYDRO_CHARGE_BARYON] % 2 ? 1 : -1;
        *slot_of(work, species->id) = (short)i;
    }
}

static vahydro_status turn_into_index(finisher *work, const vhi_draft_channel *channel, int *id)
{
    int index = channel->conjugate ? *slot_of(work, -*id) : -1;
    if (index < 0 && (index = *slot_of(work, *id)) < 0) {
        return vhi_draft_refuse(work->draft, channel->line, "no particle has the id %d", *id);
    }
    *id = index;
    return VAHYDRO_OK;
}

static vahydro_status link_channel(finisher *work, vhi_draft_channel *given)
{
    vhi_channel *channel = &given->channel;
    VHI_TRY(turn_into_index(work, given, &given->parent));
    for (int d = 0; d < channel->count; d++) {
        VHI_TRY(turn_into_index(work, given, &channel->daughter[d]));
    }
    const vhi_species *parent = &work->list.species[given->parent];
    for (int c = 0; c < VHI_CHARGES; c++) {
        int sum = 0;
        for (int d = 0; d < channel->count; d++) {
            sum += work->list.species[channel->daughter[d]].charge[c];
        }
        if (sum == parent->charge[c]) {
            continue;
        }
        if ((work->unconserving[given->parent] += channel->ratio) > rare) {
            return vhi_draft_refuse(work->draft, given->line,
                                    "this channel of %s changes the %s from %d to %d", parent->name,
                                    vhi_charge_name(c), parent->charge[c], sum);
        }
        vhi_draft_note(work->draft, VHI_UNCONSERVING, given->line);
        *channel = (vhi_channel){0};
        return VAHYDRO_OK;
    }
    if (channel->count < 2) {
        return vhi_draft_refuse(work->draft, given->line, "%s cannot decay into one particle",
                                parent->name);
    }
    return VAHYDRO_OK;
}

static vahydro_status link_channels(finisher *work)
{
    vhi_draft *draft = work->draft;
    for (int i = 0; i < draft->channel_count; i++) {
        VHI_TRY(link_channel(work, &draft->channels[i]));
    }
    for (int i = draft->channel_count - 1; i >= 0; i--) {
        const int parent = draft->channels[i].parent;
        if (work->list.species[parent].id != PI_ZERO) {
            work->next[i] = work->first[parent];
            work->first[parent] = i;
        }
    }
    return VAHYDRO_OK;
}

/* Adds an open channel to the parent's, which are the last of the list. */
static vahydro_status keep(finisher *work, const vhi_draft_channel *given, vhi_channel channel)
{
    int products = 0;
    for (int d = 0; d < channel.count; d++) { /* heaviest first, so that twins are seen */
        const int daughter = channel.daughter[d];
        int place = d;
        for (; place > 0 && channel.daughter[place - 1] < daughter; place--) {
            channel.daughter[place] = channel.daughter[place - 1];
        }
        channel.daughter[place] = daughter;
        products += work->most_products[daughter];
    }
    vhi_species *parent = &work->list.species[given->parent];
    for (int i = parent->first_channel; i < work->list.channel_count; i++) {
        vhi_channel *twin = &work->channels[i];
        if (twin->count == channel.count &&
            memcmp(twin->daughter, channel.daughter, sizeof channel.daughter) == 0) {
            twin->ratio += channel.ratio;
            return VAHYDRO_OK;
        }
    }
    if (products > VAHYDRO_MAX_PRODUCTS || parent->channel_count == MOST_CHANNELS_EACH ||
        work->list.channel_count == VHI_MAX_CHANNELS) {
        return vhi_draft_fail(work->draft, given->line, VAHYDRO_ERR_TOO_LARGE,
                              "%s has too many channels, or ends as more than %d particles",
                              parent->name, VAHYDRO_MAX_PRODUCTS);
    }
    if (products > work->most_products[given->parent]) {
        work->most_products[given->parent] = products;
    }
    work->channels[work->list.channel_count++] = channel;
    parent->channel_count++;
    return VAHYDRO_OK;
}

/* Below the threshold, the widest daughter stands for its own daughters: N rho becomes N pi pi.
 * That keeps the yields, and every particle at its mass. */
/* NOLINTNEXTLINE(misc-no-recursion): each step adds a daughter. */
static vahydro_status open_channel(finisher *work, const vhi_draft_channel *given,
                                   const vhi_channel *channel)
{
    const vhi_species *species = work->list.species;
    double threshold = 0, widest = least_resonance_width;
    int place = -1;
    for (int d = 0; d < channel->count; d++) {
        const vhi_species *daughter = &species[channel->daughter[d]];
        threshold += daughter->mass;
        if (daughter->channel_count > 0 && daughter->width >= widest) {
            widest = daughter->width;
            place = d;
        }
    }
    if (threshold < species[given->parent].mass * (1 - 1e-9)) {
        return keep(work, given, *channel);
    }
    if (place < 0) {
        vhi_draft_note(work->draft, VHI_CLOSED, given->line);
        return VAHYDRO_OK;
    }
    const vhi_species *replaced = &species[channel->daughter[place]];
    for (int i = 0; i < replaced->channel_count; i++) {
        const vhi_channel *inner = &work->channels[replaced->first_channel + i];
        if (++work->replacements > MOST_REPLACEMENTS) {
            return vhi_draft_fail(work->draft, given->line, VAHYDRO_ERR_TOO_LARGE,
                                  "too many channels are below their threshold");
        }
        if (channel->count + inner->count - 1 > VAHYDRO_MAX_DAUGHTERS) {
            vhi_draft_note(work->draft, VHI_CLOSED, given->line);
            continue;
        }
        vhi_channel longer = *channel;
        longer.ratio *= inner->ratio;
        longer.daughter[place] = inner->daughter[0];
        for (int d = 1; d < inner->count; d++) {
            longer.daughter[longer.count++] = inner->daughter[d];
        }
        VHI_TRY(open_channel(work, given, &longer));
    }
    return VAHYDRO_OK;
}

/* Gives a species its final channels, once its daughters have theirs. */
static vahydro_status take_channels(finisher *work, int index)
{
    vhi_species *species = &work->list.species[index];
    species->first_channel = work->list.channel_count;
    species->channel_count = 0;
    work->most_products[index] = 1;
    if (work->first[index] < 0) {
        return VAHYDRO_OK;
    }
    double stated = 0, kept = 0;
    for (int i = work->first[index]; i >= 0; i = work->next[i]) {
        const vhi_draft_channel *given = &work->draft->channels[i];
        stated += given->channel.ratio;
        VHI_TRY(given->channel.ratio > 0 ? open_channel(work, given, &given->channel) : VAHYDRO_OK);
    }
    vhi_channel *channels = &work->channels[species->first_channel];
    for (int i = 0; i < species->channel_count; i++) {
        kept += channels[i].ratio;
    }
    const size_t line = work->draft->channels[work->first[index]].line;
    if (!(kept > 0)) {
        return vhi_draft_refuse(work->draft, line,
                                stated > 0 ? "%s is too light for all of its channels"
                                           : "the branching ratios of %s add up to 0",
                                species->name);
    }
    for (int i = 0; i < species->channel_count; i++) {
        channels[i].ratio /= kept;
    }
    if (fabs(stated + work->unconserving[index] - 1) > rounding) {
        vhi_draft_note(work->draft, VHI_SCALED, line);
    }
    return VAHYDRO_OK;
}

/* NOLINTNEXTLINE(misc-no-recursion): no species is entered twice. */
static vahydro_status settle(finisher *work, int index)
{
    if (work->progress[index] == SETTLED) {
        return VAHYDRO_OK;
    }
    work->progress[index] = BEGUN;
    for (int i = work->first[index]; i >= 0; i = work->next[i]) {
        const vhi_draft_channel *given = &work->draft->channels[i];
        for (int d = 0; d < given->channel.count; d++) {
            const int daughter = given->channel.daughter[d];
            if (work->progress[daughter] == BEGUN) {
                return vhi_draft_refuse(work->draft, given->line,
                                        "this channel of %s loops: its daughter %s leads to it",
                                        work->list.species[index].name,
                                        work->list.species[daughter].name);
            }
            VHI_TRY(settle(work, daughter));
        }
    }
    work->progress[index] = SETTLED;
    return take_channels(work, index);
}

static vahydro_status finish(finisher *work, vahydro_hadron_list *list)
{
    order_species(work);
    VHI_TRY(link_channels(work));
    bool has_gas = false;
    for (int i = 0; i < work->list.count; i++) {
        VHI_TRY(settle(work, i));
        has_gas |= work->list.species[i].in_gas;
    }
    if (!has_gas) {
        return vhi_draft_refuse(work->draft, 1, "the list holds no hadron of light quarks");
    }
    if (!vhi_hadron_list_assign(list, &work->list)) {
        return vhi_draft_fail(work->draft, 1, VAHYDRO_ERR_MEMORY, "no memory for the list");
    }
    return vhi_draft_report(work->draft);
}

vahydro_status vhi_draft_finish(vhi_draft *draft, vahydro_hadron_list *list)
{
    finisher *work = malloc(sizeof *work);
    vhi_species *species = calloc((size_t)draft->species_count + 1, sizeof *species);
    vahydro_status status;
    if (work && species) {
        work->draft = draft;
        work->list = (vahydro_hadron_list){
            .count = draft->species_count, .species = species, .channels = work->channels};
        work->replacements = 0;
        status = finish(work, list);
    } else {
        status = vhi_draft_fail(draft, 1, VAHYDRO_ERR_MEMORY, "no memory for the list");
    }
    free(species);
    free(work);
    return status;
}
