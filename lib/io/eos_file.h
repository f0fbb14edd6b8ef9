/* The files in which other codes keep an equation of state. */
#ifndef VHI_IO_EOS_FILE_H
#define VHI_IO_EOS_FILE_H

#include <vahydro/medium.h>

/* vahydro_medium_read_eos for a file's bytes; `name` is for messages. */
vahydro_status vhi_read_eos(vahydro_medium *medium, const char *name, size_t size,
                            const unsigned char *bytes);

#endif
