#include "simulation/fingerprint.h"

#include "core/hash.h"
#include "fields/fields.h"
#include "measure/table.h"

#include <vahydro/handover.h>

/* n/n_eq counts only where it is evolved, and a field after it only where it is set. */
static uint64_t hash_slice(uint64_t hash, const vahydro_fields *fields, size_t slice,
                           bool with_number)
{
    size_t cells = 1;
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y; axis++) {
        cells *= vahydro_fields_size(fields, axis);
        hash = hash_word(hash, cells);
        hash = hash_number(hash, vahydro_fields_spacing(fields, axis));
        hash = hash_number(hash, vahydro_fields_origin(fields, axis));
    }
    for (int field = 0; field < VHI_MOST_FIELDS; field++) {
        bool counts = field == VAHYDRO_FIELD_N_OVER_NEQ
                          ? with_number
                          : field < VAHYDRO_FIELD_N_OVER_NEQ ||
                                vahydro_fields_has(fields, (vahydro_field)field);
        for (size_t cell = slice * cells; counts && cell < (slice + 1) * cells; cell++) {
            hash = hash_number(hash, vahydro_fields_value(fields, (vahydro_field)field, cell));
        }
    }
    return hash_number(hash, vahydro_fields_tau(fields));
}

/* The hashes of the slices are added, in halves that a double holds exactly. */
static uint64_t hash_fields(uint64_t hash, const part *own, const vahydro_fields *fields,
                            bool with_number)
{
    if (own->slices == 0) {
        return hash_slice(hash, fields, 0, with_number);
    }
    double halves[2] = {0, 0};
    hash = hash_number(hash, vahydro_fields_spacing(fields, VAHYDRO_AXIS_ETA));
    for (size_t slice = 0; slice < own->count; slice++) {
        size_t index = own->first + slice;
        uint64_t place = index > 0
                             ? hash_word(hash, index)
                             : hash_number(hash, vahydro_fields_origin(fields, VAHYDRO_AXIS_ETA));
        uint64_t word = hash_slice(place, fields, slice, with_number);
        halves[0] += (double)(word >> 32);
        halves[1] += (double)(word & UINT32_MAX);
    }
    team_sum(own->ranks, 2, halves);
    return hash_number(hash_number(0, halves[0]), halves[1]);
}

uint64_t vhi_fingerprint_of_start(const part *own, const vahydro_fields *fields)
{
    return hash_fields(0, own, fields, false);
}

uint64_t vhi_fingerprint_add_option(uint64_t hash, const option *row)
{
    hash = hash_word(hash_word(hash, row->given), (uint64_t)row->choice);
    hash = hash_word(hash_number(hash, row->number), (uint64_t)row->integer);
    for (size_t i = 0; i < row->length; i++) {
        hash = hash_number(hash, row->list[i]);
    }
    return hash;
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

uint64_t vhi_fingerprint_of_list(uint64_t hash, const vahydro_hadron_list *list)
{
    for (size_t i = 0; i < vahydro_hadron_list_size(list); i++) {
        hash = hash_species(hash, list, vahydro_hadron_list_id(list, i));
    }
    return hash;
}

/* Any key of the hadrons that is added after the six of release 1.1 counts by itself. */
static uint64_t hash_sampling(uint64_t hash, const option *flags, const vahydro_hadron_list *list)
{
    hash = hash_word(hash_word(hash, (uint64_t)flags[KEY_SEED].integer),
                     flags[KEY_COLD_HADRONS].given);
    for (key_id which = KEY_SAMPLES; which < KEY_FAST; which++) {
        hash = which <= KEY_RAPIDITY || flags[which].given
                   ? vhi_fingerprint_add_option(hash, &flags[which])
                   : hash;
    }
    return vhi_fingerprint_of_list(hash, list);
}

uint64_t vhi_fingerprint_of(const run_settings *run, const supplies *kit, const part *own,
                            const vahydro_fields *fields)
{
    const option *flags = run->asked->of, *format = &flags[KEY_SURFACE_FORMAT];
    uint64_t hash = 0;
    for (note entry = {0}; vhi_settings_next_note(run, &entry);) {
        const bool is_path = entry.value == run->list_note; /* what it holds counts elsewhere */
        hash = is_path ? hash : hash_text(hash_text(hash, entry.key), entry.value);
    }
    hash = hash_number(hash, flags[KEY_TAU_END].given ? flags[KEY_TAU_END].number : 0);
    hash = hash_text(hash, flags[KEY_SNAPSHOT_FORMAT].text);
    for (size_t i = 0; i < flags[KEY_SNAPSHOTS].length; i++) {
        hash = hash_number(hash, flags[KEY_SNAPSHOTS].list[i]);
    }
    if (flags[KEY_NO_SURFACE].given || format->choice != VAHYDRO_SURFACE_IS3D) {
        hash = hash_number(hash_word(hash, (uint64_t)format->choice), flags[KEY_RAPIDITY].number);
    }
    hash = flags[KEY_COMPARE].given ? hash_text(hash, "compare") : hash;
    hash = flags[KEY_HADRONS].given ? hash_sampling(hash, flags, kit->list) : hash;
    hash = kit->table ? hash_word(hash, vhi_measure_key(kit->table)) : hash;
    const bool with_number = setting_of(run, KEY_MATCHING) == VAHYDRO_MATCHING_NUMBER;
    return fields ? hash_fields(hash, own, fields, with_number) : hash;
}
