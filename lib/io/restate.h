/* A state in the library's own fields, carried over to the reader's medium and scale. */
#ifndef VHI_IO_RESTATE_H
#define VHI_IO_RESTATE_H

#include "io/cells.h"

typedef struct vhi_restatement {
    const vahydro_medium *origin; /* whose P(e) the given Pi is counted from */
    double largest_bulk, largest_along_eta, largest_shift; /* of what was dropped or changed */
} vhi_restatement;

/* A format whose kept rows are VHI_MOST_FIELDS values, which lacks only `read` and the time.
 * `given` is the set of fields that the state has. Its context is the restatement. */
vhi_cell_format vhi_restating_format(const vahydro_reader *reader, unsigned given,
                                     vhi_restatement *changes);

/* Remarks on what was dropped or changed. */
void vhi_report_restatement(vahydro_reader *reader, const vhi_restatement *changes);

/* Fills empty fields from others, which are those of the medium `origin`. */
vahydro_status vhi_convert_fields(vahydro_reader *reader, const vahydro_medium *origin,
                                  const vahydro_fields *source, vahydro_fields *fields);

#endif
