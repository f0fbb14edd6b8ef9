/* What the reader and the writer of field tables share. */
#ifndef VHI_IO_TABLE_H
#define VHI_IO_TABLE_H

#include "fields/fields.h"
#include "matter/medium.h"
#include "text/names.h"

#define VHI_VERSION_KEY "vahydro-table-version"

/* The columns of a field table, after those of vahydro_field. */
enum {
    VHI_COLUMN_X = VHI_MOST_FIELDS,
    VHI_COLUMN_Y,
    VHI_COLUMN_ETA,
    VHI_COLUMN_T,
    VHI_COLUMN_ENTROPY,
    VHI_COLUMN_TAU,
    VHI_COLUMNS
};

extern const vhi_vocabulary vhi_table_vocabulary;

/* A cell's P_L/e as a number, also where the fields only say that it is isotropic. */
static inline double vhi_whole_pl(const vahydro_medium *medium, const vahydro_fields *fields,
                                  size_t cell)
{
    if (fields->has_p_long || vhi_medium_is_conformal(medium)) {
        return fields->values[VAHYDRO_FIELD_PL_OVER_E][cell];
    }
    return vhi_pressure_over_energy(medium, fields->values[VAHYDRO_FIELD_ENERGY][cell]) +
           vahydro_fields_value(fields, VAHYDRO_FIELD_BULK_OVER_E, cell);
}

#endif
