#include "evolve/fingerprint.h"

#include "evolve/hash.h"

#include <math.h>

/* n/n_eq counts only where it is evolved, and a field after it only where it is set. */
static uint64_t hash_fields(uint64_t hash, const vahydro_fields *fields, bool with_number)
{
    size_t cells = 1;
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y; axis++) {
        cells *= vahydro_fields_size(fields, axis);
        hash = hash_word(hash, cells);
        hash = hash_number(hash, vahydro_fields_spacing(fields, axis));
        hash = hash_number(hash, vahydro_fields_origin(fields, axis));
    }
    for (int field = 0; field <= VAHYDRO_FIELD_BULK_OVER_E; field++) {
        bool counts = field == VAHYDRO_FIELD_N_OVER_NEQ
                          ? with_number
                          : field < VAHYDRO_FIELD_N_OVER_NEQ ||
                                vahydro_fields_has(fields, (vahydro_field)field);
        for (size_t cell = 0; counts && cell < cells; cell++) {
            hash = hash_number(hash, vahydro_fields_value(fields, (vahydro_field)field, cell));
        }
    }
    return hash_number(hash, vahydro_fields_tau(fields));
}

uint64_t fingerprint_of_start(const vahydro_fields *fields)
{
    return hash_fields(0, fields, false);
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

uint64_t fingerprint_of(const plan *asked, const settings *run, const vahydro_fields *fields)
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
    return fields ? hash_fields(hash, fields, with_number) : hash;
}
