#include "evolve/fingerprint.h"

#include "evolve/hash.h"

#include <math.h>

/* n/n_eq counts only where it is evolved. */
static uint64_t hash_fields(uint64_t hash, const vahydro_fields *fields, bool with_number)
{
    size_t cells = 1;
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y; axis++) {
        cells *= vahydro_fields_size(fields, axis);
        hash = hash_word(hash, cells);
        hash = hash_number(hash, vahydro_fields_spacing(fields, axis));
        hash = hash_number(hash, vahydro_fields_origin(fields, axis));
    }
    for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ + with_number; field++) {
        for (size_t cell = 0; cell < cells; cell++) {
            hash = hash_number(hash, vahydro_fields_value(fields, (vahydro_field)field, cell));
        }
    }
    return hash_number(hash, vahydro_fields_tau(fields));
}

uint64_t fingerprint_of(const settings *run, const schedule *times, const vahydro_fields *fields)
{
    note notes[SETTINGS];
    int count = settings_notes(run, notes);
    uint64_t hash = 0;
    for (int i = 0; i < count; i++) {
        hash = hash_text(hash_text(hash, notes[i].key), note_value(&notes[i]));
    }
    hash = hash_number(hash, isfinite(times->end) ? times->end : 0);
    hash = hash_text(hash, times->in_hdf5 ? "hdf5" : "table");
    for (size_t i = 0; i < times->snapshot_count; i++) {
        hash = hash_number(hash, times->snapshots[i]);
    }
    bool with_number = run->value[SETTING_MATCHING].choice == VAHYDRO_MATCHING_NUMBER;
    return fields ? hash_fields(hash, fields, with_number) : hash;
}
