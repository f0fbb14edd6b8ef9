#include "evolve/fingerprint.h"

#include "evolve/hash.h"

#include <math.h>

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
    for (int field = 0; field <= VAHYDRO_FIELD_WY_OVER_E; field++) {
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

uint64_t fingerprint_of_start(const part *own, const vahydro_fields *fields)
{
    return hash_fields(0, own, fields, false);
}

/* What release 1.0 did not have counts only where it is asked for. */
static uint64_t hash_additions(uint64_t hash, const plan *asked)
{
    const schedule *times = &asked->times;
    if (times->omits_surface || times->surface_format != VAHYDRO_SURFACE_IS3D) {
        hash = hash_number(hash_word(hash, times->surface_format), times->surface_rapidity);
    }
    hash = times->compares ? hash_text(hash, "compare") : hash;
    return asked->hadrons.wanted ? sampling_hash(&asked->hadrons, hash) : hash;
}

uint64_t fingerprint_of(const plan *asked, const settings *run, const part *own,
                        const vahydro_fields *fields)
{
    const schedule *times = &asked->times;
    uint64_t hash = 0;
    for (note entry = {0}; settings_next_note(run, &entry);) {
        hash = hash_text(hash_text(hash, entry.key), entry.value);
    }
    hash = hash_number(hash, isfinite(times->end) ? times->end : 0);
    hash = hash_text(hash, times->in_hdf5 ? "hdf5" : "table");
    for (size_t i = 0; i < times->snapshot_count; i++) {
        hash = hash_number(hash, times->snapshots[i]);
    }
    hash = hash_additions(hash, asked);
    bool with_number = settings_has(run, "matching", "number");
    return fields ? hash_fields(hash, own, fields, with_number) : hash;
}

bool fingerprint_of_flags(const plan *asked, uint64_t *fingerprint, problem *why)
{
    settings shared = {.asked = &asked->run};
    bool done = asked->input.path ? settings_from_flags(&shared, why)
                                  : settings_settle(&shared, NULL, NULL, NULL, why);
    *fingerprint = done ? fingerprint_of(asked, &shared, NULL, NULL) : 0;
    settings_release(&shared);
    return done;
}

uint64_t fingerprint_of_call(const plan *asked, const event_list *list, uint64_t of_flags)
{
    uint64_t key = hash_word(of_flags, asked->flags_hash);
    key = hash_text(key, absolute_path(asked->output).text);
    key = hash_text(key, asked->input.path ? absolute_path(asked->input.path).text : "");
    /* A single event is named by its path, however that was spelled. */
    for (size_t i = 0; list->is_batch && i < list->count; i++) {
        key = hash_text(key, list->events[i].name);
    }
    return key;
}
