/* What the reader and the writer of field tables share. */
#ifndef VHI_IO_TABLE_H
#define VHI_IO_TABLE_H

#include "fields/fields.h"
#include "io/names.h"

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

#endif
