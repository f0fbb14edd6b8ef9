/* The inside of vahydro_writer. */
#ifndef VHI_IO_WRITER_H
#define VHI_IO_WRITER_H

#include "fields/fields.h"
#include "matter/medium.h"
#include "text/notes.h"
#include "text/sink.h"

#include <vahydro/io.h>

/* What the slices of one field table have in common. */
typedef struct vhi_table_shape {
    vhi_geometry grid;
    double tau;
    bool has_bulk;
} vhi_table_shape;

/* A field table that is being written. */
typedef struct vhi_table_draft {
    vhi_sink *sink;
    vhi_table_shape shape;
    size_t slices_done;
} vhi_table_draft;

enum { VHI_PATH_SIZE = 4096 };

/* The open file of a surface or of particles. */
typedef struct vhi_handover {
    bool of_particles;
    int format, dimensions;
    size_t count;    /* of elements or samples so far */
    double rapidity; /* 0 for the default */
    char path[VHI_PATH_SIZE];
} vhi_handover;

struct vahydro_writer {
    vahydro_medium medium;
    vhi_notes medium_notes, notes;
    bool has_new_note; /* a setting that release 1.0 would overlook */
    vhi_table_draft table;
    vhi_sink *surface; /* the open surface or file of particles, or NULL */
    vhi_handover handover;
    vhi_message message;
};

#endif
