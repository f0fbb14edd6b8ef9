/* Tables of eta/s or zeta/s against temperature. */
#ifndef VHI_MEDIUM_IO_VISCOSITY_H
#define VHI_MEDIUM_IO_VISCOSITY_H

#include "text/document.h"

/* Reads from the present row on, into arrays with room for `count`. */
vahydro_status vhi_read_viscosity(vhi_document *text, bool is_shear, size_t count,
                                  double *temperature, double *viscosity, size_t *rows);

#endif
