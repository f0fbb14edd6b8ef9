/* Rows of densities, with no positions. */
#ifndef VHI_IO_MATRIX_H
#define VHI_IO_MATRIX_H

#include "io/source.h"

/* Refuses the present row unless it has so many numbers, none negative. `what` is what they are. */
vahydro_status vhi_require_densities(vahydro_reader *reader, const char *what, size_t columns);

/* Reads as many rows as the present one has columns. The caller frees *values, whatever the status.
 */
vahydro_status vhi_read_square(vahydro_reader *reader, const char *what, double **values);

#endif
