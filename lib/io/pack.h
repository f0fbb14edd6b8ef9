/* Rows that one writer has made ready for another's file: a head, and then their bytes. */
#ifndef VHI_IO_PACK_H
#define VHI_IO_PACK_H

#include "io/writer.h"

enum { VHI_PACK_OF_SLICES = -1 };

typedef struct vhi_pack_head {
    size_t size; /* of the whole pack */
    int content; /* VHI_PACK_OF_SLICES, or a vahydro_surface_format */
    vhi_table_shape shape;
    double medium;
} vhi_pack_head;

/* Gives a sink for so many rows. vhi_pack_end releases it, and returns the size of the pack. */
vahydro_status vhi_pack_begin(vahydro_writer *writer, size_t rows, size_t room, void *pack,
                              vhi_sink **sink);
size_t vhi_pack_end(vhi_sink *sink, vhi_pack_head head, void *pack);

/* Refuses what is not a whole pack. */
vahydro_status vhi_pack_read(vahydro_writer *writer, size_t size, const void *pack,
                             vhi_pack_head *head);
vahydro_status vhi_pack_append(vahydro_writer *writer, vhi_sink *sink, size_t size,
                               const void *pack);

#endif
