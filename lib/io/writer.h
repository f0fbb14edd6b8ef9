/* The inside of vahydro_writer. */
#ifndef VHI_IO_WRITER_H
#define VHI_IO_WRITER_H

#include "matter/medium.h"
#include "text/notes.h"
#include "text/sink.h"

#include <vahydro/io.h>

struct vahydro_writer {
    vahydro_medium medium;
    vhi_notes notes;
    vhi_sink *surface;
    vhi_message message;
};

/* VAHYDRO_ERR_NULL, with a message if there is a writer. */
vahydro_status vhi_writer_missing(vahydro_writer *writer, const char *what);

#endif
