/* The one file of a surface or of particles that a writer has open. */
#ifndef VHI_HANDOVER_HANDOVER_H
#define VHI_HANDOVER_HANDOVER_H

#include "io/writer.h"

#include <vahydro/handover.h>

vahydro_status vhi_handover_open(vahydro_writer *writer, const char *path, bool of_particles,
                                 int format);

/* VAHYDRO_ERR_ORDER unless a file of this kind is open. */
vahydro_status vhi_handover_require(vahydro_writer *writer, bool of_particles);

vahydro_status vhi_handover_close(vahydro_writer *writer, bool of_particles);

#endif
