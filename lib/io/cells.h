/* Rows that come in any order, and the uniform grid that their positions make. */
#ifndef VHI_IO_CELLS_H
#define VHI_IO_CELLS_H

#include "io/source.h"

typedef struct vhi_cell {
    double field[VHI_FIELDS];
    double position[VHI_AXES];
    size_t line;
} vhi_cell;

/* Fills in the cell from the present row. It arrives at rest, with the P_L/e of the reader's xi,
 * and with n/n_eq = NaN, which leaves that field unset. */
typedef vahydro_status (*vhi_cell_reader)(vahydro_reader *reader, void *context, vhi_cell *cell);

/* Reads the remaining rows into empty fields. The header's counts of cells go by these keys. */
vahydro_status vhi_read_cells(vahydro_reader *reader, const char *const size_keys[VHI_AXES],
                              vhi_cell_reader read_cell, void *context, vahydro_fields *fields);

#endif
