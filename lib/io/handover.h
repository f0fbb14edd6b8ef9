/* The one file of a surface or of particles that a writer has open. */
#ifndef VHI_IO_HANDOVER_H
#define VHI_IO_HANDOVER_H

#include <stdbool.h>
#include <vahydro/handover.h>

enum { VHI_PATH_SIZE = 4096 };

typedef struct vhi_handover {
    bool of_particles;
    int format, dimensions;
    size_t count;    /* of elements or samples so far */
    double rapidity; /* 0 for the default */
    char path[VHI_PATH_SIZE];
} vhi_handover;

vahydro_status vhi_handover_open(vahydro_writer *writer, const char *path, bool of_particles,
                                 int format);

/* VAHYDRO_ERR_ORDER unless a file of this kind is open. */
vahydro_status vhi_handover_require(vahydro_writer *writer, bool of_particles);

vahydro_status vhi_handover_close(vahydro_writer *writer, bool of_particles);

#endif
