/* Formats with a row for each cell, in any order. */
#ifndef VHI_IO_CELLS_H
#define VHI_IO_CELLS_H

#include "io/source.h"

/* A row is kept in the format's own form until the grid, and so the number of dimensions, is known.
 */
typedef struct vhi_cell_format {
    const char *size_keys[VHI_MOST_AXES]; /* of the header's counts of cells, or NULL */
    /* Whether slices may be copies that stand for boost invariance, whatever the header counts. */
    bool repeats_slices;
    /* Whether eta is a position only if some x and y come twice, and else some other quantity. */
    bool doubts_eta;
    double tau;
    unsigned optional; /* the set of fields that it gives beyond the basic ones */
    size_t width;      /* of what is kept, in doubles */
    void *context;

    /* Takes the present row apart. eta arrives as 0. */
    vahydro_status (*read)(vahydro_reader *reader, void *context, double position[VHI_MOST_AXES],
                           void *kept);
    /* The fields arrive as 0, but P_L/e as NaN, which stands for the reader's anisotropy. */
    void (*convert)(vahydro_reader *reader, void *context, const void *kept, bool has_eta,
                    double field[VHI_MOST_FIELDS]);
} vhi_cell_format;

/* Reads the remaining rows into empty fields. */
vahydro_status vhi_read_cells(vahydro_reader *reader, const vhi_cell_format *format,
                              vahydro_fields *fields);

/* Converts one kept row into a cell of the fields. */
void vhi_store_cell(vahydro_reader *reader, const vhi_cell_format *format, const void *kept,
                    size_t cell, vahydro_fields *fields);

#endif
