#include "hadron_list/multiplets.h"

#include "hadron_list/particle_id.h"

#include <stdlib.h>
#include <string.h>

enum { ELECTRIC = VAHYDRO_CHARGE_ELECTRIC, BARYON = VAHYDRO_CHARGE_BARYON, ANY_CHARGE = 99 };

/* The strong force gives no width (GeV) below this. */
static const double long_lived = 1e-5;

static const char anti_prefix[] = "anti-";
static const char *const charge_signs[] = {"--", "-", "0", "+", "++"};

vhi_multiplets *vhi_multiplets_create(void)
{
    vhi_multiplets *set = malloc(sizeof *set); /* most of it is never touched */
    if (set) {
        set->count = 0;
        memset(&set->draft, 0, offsetof(vhi_draft, cause));
    }
    return set;
}

static bool is_hadron(const vhi_species *species)
{
    return abs(species->id) >= 100;
}

/* Whether more than the electric charge tells it from its antiparticle. */
static bool has_flavour(const vhi_species *species)
{
    bool any = species->id < 20;
    for (int c = BARYON; c < VHI_CHARGES; c++) {
        any |= species->charge[c] != 0;
    }
    return any;
}

static const vhi_species *state_of(const vhi_multiplets *set, const vhi_multiplet *multiplet, int i)
{
    return &set->draft.species[multiplet->state[i]].species;
}

/* "K*(892)+", "anti-K*(892)0", "K*(892)-", "anti-Sigma-": a bar only where it is needed. */
static void name_state(const vhi_multiplet *multiplet, bool alone, vhi_species *species)
{
    const int charge = species->charge[ELECTRIC];
    const bool barred = species->id < 0 && (charge == 0 || species->charge[BARYON] != 0);
    const char *parts[] = {barred ? anti_prefix : "", multiplet->name,
                           alone && charge == 0 ? "" : charge_signs[charge + 2]};
    size_t length = 0;
    for (int i = 0; i < 3; i++) {
        const size_t more = strlen(parts[i]);
        memcpy(species->name + length, parts[i], more + 1);
        length += more;
    }
}

/* Makes the draft's last species a state of the multiplet; false if it is full. */
static bool join(vhi_multiplets *set, vhi_multiplet *multiplet, int charge)
{
    if (multiplet->count == VHI_MAX_STATES) {
        return false;
    }
    int place = multiplet->count++;
    for (; place > 0 && state_of(set, multiplet, place - 1)->charge[ELECTRIC] > charge; place--) {
        multiplet->state[place] = multiplet->state[place - 1];
    }
    multiplet->state[place] = set->draft.species_count - 1;
    return true;
}

static bool differ_in_charge_alone(const vhi_multiplets *set, const vhi_multiplet *multiplet)
{
    const vhi_species *lowest = state_of(set, multiplet, 0);
    for (int i = 1; i < multiplet->count; i++) {
        const vhi_species *state = state_of(set, multiplet, i);
        for (int c = 0; c < VHI_CHARGES; c++) {
            if (state->charge[c] != lowest->charge[c] + (c == ELECTRIC ? i : 0)) {
                return false;
            }
        }
    }
    return true;
}

/* Reads the charge that may follow a multiplet's name; false if something else does. */
static bool read_charge(const char *text, int *charge)
{
    *charge = ANY_CHARGE;
    for (int i = 0; i < 5 && *text; i++) {
        if (strcmp(text, charge_signs[i]) == 0) {
            *charge = i - 2;
        }
    }
    return !*text || *charge != ANY_CHARGE;
}

/* The multiplet with the longest name that fits. */
static vhi_multiplet *look_up(vhi_multiplets *set, const char *name, int *charge)
{
    vhi_multiplet *found = NULL;
    *charge = ANY_CHARGE;
    for (vhi_multiplet *m = set->multiplet; m < set->multiplet + set->count; m++) {
        int stated;
        if (m->name[0] == name[0] && strncmp(name, m->name, m->name_length) == 0 &&
            read_charge(name + m->name_length, &stated) &&
            (!found || m->name_length > found->name_length)) {
            found = m;
            *charge = stated;
            if (stated == ANY_CHARGE) {
                break;
            }
        }
    }
    return found;
}

vhi_multiplet *vhi_multiplets_find(vhi_multiplets *set, const char *name)
{
    int charge;
    vhi_multiplet *found = look_up(set, name, &charge);
    return charge == ANY_CHARGE ? found : NULL;
}

vahydro_status vhi_multiplets_add(vhi_multiplets *set, const vhi_multiplet_row *row, size_t line)
{
    vhi_draft *draft = &set->draft;
    vhi_multiplet multiplet = {.name_length = strlen(row->name)};
    if (multiplet.name_length == 0 || multiplet.name_length >= sizeof multiplet.name ||
        vhi_multiplets_find(set, row->name)) {
        return vhi_draft_refuse(draft, line, "the name \"%.60s\" is empty, too long or taken",
                                row->name);
    }
    memcpy(multiplet.name, row->name, multiplet.name_length);
    bool fits = row->id[0] != 0;
    for (int i = 0; i < VHI_MAX_STATES && row->id[i] != 0; i++) {
        vhi_species species = {.id = row->id[i],
                               .mass = row->mass[i] != 0 ? row->mass[i] : row->mass[0],
                               .width = row->width};
        if (!vhi_decode_id(&species)) {
            return vhi_draft_refuse(draft, line, "%d is not the id of a particle", species.id);
        }
        if (!is_hadron(&species) && species.mass > 100) {
            species.mass /= 1000;
            vhi_draft_note(draft, VHI_MASS_IN_MEV, 0);
        }
        const int charge = species.charge[ELECTRIC];
        multiplet.own_anti = !has_flavour(&species);
        name_state(&multiplet, row->id[1] == 0, &species);
        VHI_TRY(vhi_draft_add_species(draft, &species, line));
        fits = fits && join(set, &multiplet, charge);
        if (!multiplet.own_anti || charge != 0) {
            vhi_species anti = vhi_antiparticle(&species);
            name_state(&multiplet, row->id[1] == 0, &anti);
            VHI_TRY(vhi_draft_add_species(draft, &anti, line));
            fits = fits && (!multiplet.own_anti || join(set, &multiplet, -charge));
        }
    }
    if (!fits || !differ_in_charge_alone(set, &multiplet)) {
        return vhi_draft_refuse(draft, line, "the ids of %s make no isospin multiplet", row->name);
    }
    set->multiplet[set->count++] = multiplet;
    return VAHYDRO_OK;
}

/* The states that a daughter's name stands for. */
typedef struct choice {
    int count;
    int id[VHI_MAX_STATES], electric[VHI_MAX_STATES];
    vhi_isospin isospin[VHI_MAX_STATES];
    int charge[VHI_CHARGES]; /* all states share these, but for the electric one */
    bool has_isospin;        /* it is a whole multiplet of hadrons */
} choice;

static choice choose(const vhi_multiplets *set, const vhi_multiplet *multiplet, int sign,
                     int charge)
{
    choice chosen = {.has_isospin = charge == ANY_CHARGE && is_hadron(state_of(set, multiplet, 0))};
    for (int c = BARYON; c < VHI_CHARGES; c++) {
        chosen.charge[c] = sign * state_of(set, multiplet, 0)->charge[c];
    }
    for (int i = 0; i < multiplet->count; i++) {
        const vhi_species *state = state_of(set, multiplet, i);
        if (charge == ANY_CHARGE || charge == sign * state->charge[ELECTRIC]) {
            const int total = multiplet->count - 1;
            chosen.id[chosen.count] = sign * state->id;
            chosen.electric[chosen.count] = sign * state->charge[ELECTRIC];
            chosen.isospin[chosen.count++] = (vhi_isospin){total, sign * (2 * i - total)};
        }
    }
    return chosen;
}

/* "K-" and "e+" need no bar. An unknown name has no states. */
static choice choose_by_name(vhi_multiplets *set, const char *name)
{
    const bool barred = strncmp(name, anti_prefix, sizeof anti_prefix - 1) == 0;
    int charge;
    const vhi_multiplet *multiplet =
        look_up(set, name + (barred ? sizeof anti_prefix - 1 : 0), &charge);
    if (!multiplet || (barred && multiplet->own_anti)) {
        return (choice){0};
    }
    const choice chosen = choose(set, multiplet, barred ? -1 : 1, charge);
    const bool may_be_anti = !multiplet->own_anti && chosen.charge[BARYON] == 0;
    return chosen.count == 0 && !barred && may_be_anti ? choose(set, multiplet, -1, charge)
                                                       : chosen;
}

/* Older lists write "D D" for a meson and its antiparticle. */
static void bar_if_needed(vhi_multiplets *set, const char *second, choice pair[2], size_t line)
{
    int charge;
    const vhi_multiplet *multiplet = look_up(set, second, &charge);
    if (multiplet && !multiplet->own_anti && pair[1].has_isospin && pair[1].charge[BARYON] == 0 &&
        memcmp(pair[0].charge, pair[1].charge, sizeof pair->charge) == 0) {
        pair[1] = choose(set, multiplet, -1, ANY_CHARGE);
        vhi_draft_note(&set->draft, VHI_BAR_ADDED, line);
    }
}

/* Adds each combination of the daughters' states that has the parent's charge, with its share of
 * the ratio, and the same for the antiparticles. `found` counts them. */
static vahydro_status split(vhi_draft *draft, vhi_draft_channel entry, const choice *daughters,
                            int electric, int isospin, int *found)
{
    const int count = entry.channel.count, first = draft->channel_count;
    const double ratio = entry.channel.ratio;
    int pick[VAHYDRO_MAX_DAUGHTERS] = {0};
    double sum = 0;
    for (int carried = 0; carried < count;) {
        vhi_isospin states[VAHYDRO_MAX_DAUGHTERS];
        int charge = 0;
        for (int d = 0; d < count; d++) {
            entry.channel.daughter[d] = daughters[d].id[pick[d]];
            states[d] = daughters[d].isospin[pick[d]];
            charge += daughters[d].electric[pick[d]];
        }
        const double weight = charge != electric ? 0
                              : isospin < 0      ? 1
                                                 : vhi_isospin_weight(count, states, isospin);
        for (int side = 0; side < 2 && weight > 1e-12; side++) {
            entry.channel.ratio = ratio * weight;
            entry.conjugate = side;
            VHI_TRY(vhi_draft_add_channel(draft, &entry));
            sum += weight / 2;
            ++*found;
        }
        for (carried = 0; carried < count && ++pick[carried] == daughters[carried].count;) {
            pick[carried++] = 0;
        }
    }
    for (int i = first; i < draft->channel_count && sum > 0; i++) {
        draft->channels[i].channel.ratio /= sum;
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_multiplets_add_channel(vhi_multiplets *set, vhi_multiplet *parent, double ratio,
                                          int count, const char *const *daughters, size_t line)
{
    vhi_draft *draft = &set->draft;
    if (count < 2 || count > VAHYDRO_MAX_DAUGHTERS || !(ratio >= 0 && ratio <= 100)) {
        return vhi_draft_refuse(draft, line,
                                "a channel needs a ratio from 0 up, and 2 to %d daughters",
                                VAHYDRO_MAX_DAUGHTERS);
    }
    const vhi_species *lowest = state_of(set, parent, 0);
    choice chosen[VAHYDRO_MAX_DAUGHTERS];
    int sums[VHI_CHARGES] = {0};
    bool by_isospin = is_hadron(lowest), is_left_out = lowest->width == 0;
    for (int d = 0; d < count; d++) {
        chosen[d] = choose_by_name(set, daughters[d]);
        if (chosen[d].count == 0) {
            return vhi_draft_refuse(draft, line, "no particle is called %.60s", daughters[d]);
        }
        if (count == 2 && d == 1 && parent->own_anti && lowest->width >= long_lived) {
            bar_if_needed(set, daughters[1], chosen, line);
        }
        by_isospin &= chosen[d].has_isospin;
        for (int c = BARYON; c < VHI_CHARGES; c++) {
            sums[c] += chosen[d].charge[c];
        }
    }
    for (int c = BARYON; c < VHI_CHARGES; c++) {
        if (sums[c] != lowest->charge[c] && (c == BARYON || lowest->width >= long_lived)) {
            return vhi_draft_refuse(draft, line, "this channel of %s changes the %s from %d to %d",
                                    parent->name, vhi_charge_name(c), lowest->charge[c], sums[c]);
        }
        is_left_out |= sums[c] != lowest->charge[c];
    }
    /* A multiplet with its own antiparticles gets each channel twice. */
    vhi_draft_channel entry = {{parent->own_anti ? ratio / 2 : ratio, count, {0}}, .line = line};
    const int before = draft->channel_count;
    by_isospin &= !is_left_out;
    int found = 0;
    for (int i = 0; i < parent->count; i++) {
        const vhi_species *state = state_of(set, parent, i);
        entry.parent = state->id;
        VHI_TRY(split(draft, entry, chosen, state->charge[ELECTRIC],
                      by_isospin ? parent->count - 1 : -1, &found));
    }
    if (found == 0) {
        return vhi_draft_refuse(draft, line, "this channel of %s changes the %s", parent->name,
                                by_isospin ? "isospin" : vhi_charge_name(ELECTRIC));
    }
    if (is_left_out || ratio == 0) {
        draft->channel_count = before;
    }
    parent->has_channels |= ratio > 0;
    return VAHYDRO_OK;
}

const vhi_multiplet *vhi_multiplets_undecayed(const vhi_multiplets *set)
{
    for (const vhi_multiplet *m = set->multiplet; m < set->multiplet + set->count; m++) {
        if (!m->has_channels && state_of(set, m, 0)->width >= long_lived) {
            return m;
        }
    }
    return NULL;
}
