/* The formats of initial states and tables. Each starts at the first row. */
#ifndef VHI_IO_FORMATS_H
#define VHI_IO_FORMATS_H

#include "io/source.h"

/* Reads up to the first row, and recognises the format. */
vahydro_status vhi_read_header(vahydro_reader *reader);

vahydro_status vhi_read_table(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_ipglasma(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_trento(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                     const double *thickness, vahydro_fields *fields);
vahydro_status vhi_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                              double *eta_s, size_t *rows);

#endif
