/* The formats of initial states. Each reader starts at the first row, and fills empty fields. */
#ifndef VHI_IO_FORMATS_H
#define VHI_IO_FORMATS_H

#include "io/source.h"

enum { VHI_KOMPOST_COLUMNS = 28, VHI_IPGLASMA_VALUES = 15 };

/* Takes in the headings of a file or an event, and recognises its format. */
vahydro_status vhi_read_header(vahydro_reader *reader);

/* The format that was named, or else recognised. */
vahydro_format vhi_format_in_force(const vahydro_reader *reader);

/* Tells the open file where one event of that format ends. */
void vhi_mark_events(vahydro_reader *reader);

/* Reads the present event in that format. */
vahydro_status vhi_read_state(vahydro_reader *reader, vahydro_fields *fields);

vahydro_status vhi_read_table(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_trento(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_trento3d(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_music(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_music_gubser(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_tmunu(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_supermc(vahydro_reader *reader, vahydro_fields *fields);

/* Whether superMC's rows are its four columns, and not a matrix. */
bool vhi_has_four_columns(const vahydro_reader *reader);

/* The same formats as arrays. */
vahydro_status vhi_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                     const double *thickness, vahydro_fields *fields);
vahydro_status vhi_convert_thickness_3d(vahydro_reader *reader, const vhi_geometry *whole,
                                        const double *thickness, vahydro_fields *fields);
vahydro_status vhi_convert_ipglasma(vahydro_reader *reader, const vhi_geometry *grid,
                                    const double *values, vahydro_fields *fields);

/* Slice k of cell i has the thickness [i stride + k]. */
vahydro_status vhi_fill_thickness(vahydro_reader *reader, const vhi_geometry *grid, size_t stride,
                                  const double *thickness, vahydro_fields *fields);

#endif
