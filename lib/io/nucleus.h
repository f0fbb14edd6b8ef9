/* A nucleus as a line of text. */
#ifndef VHI_IO_NUCLEUS_H
#define VHI_IO_NUCLEUS_H

#include "initial/generator.h"

/* The path within a description, which is its end; or NULL. */
const char *vhi_nucleus_path(const char *description);

/* Of a file of configurations, only the number of nucleons is filled in. */
vahydro_status vhi_nucleus_parse(const char *description, vhi_nuclide *nuclide,
                                 vhi_message *message);

#endif
