/* The inside of vahydro_reader, and what the formats share. */
#ifndef VHI_IO_SOURCE_H
#define VHI_IO_SOURCE_H

#include "io/names.h"
#include "matter/medium.h"

#include <vahydro/io.h>

/* No collision is this hot (GeV), and no temperature of interest is this cold in MeV. */
#define VHI_IMPLAUSIBLE_TEMPERATURE 20.0

struct vahydro_reader {
    vahydro_medium medium;
    double given_tau, given_spacing; /* NaN until set */
    double pl_over_e, norm;

    vahydro_format format;
    double tau; /* the file's own, or NaN */
    size_t tau_line;
    vhi_document text;
    vhi_names names;
    vhi_message remarks;

    vhi_message message;
};

/* VAHYDRO_ERR_ORDER unless a file is open. */
vahydro_status vhi_require_open(vahydro_reader *reader);

/* Whether two times or cell sizes are the same, but for the digits that a file may drop. */
bool vhi_agree(double a, double b);

/* The time of the state, from the file or else the caller. */
vahydro_status vhi_settle_tau(vahydro_reader *reader, double *tau);

/* Adds to what VAHYDRO_ADJUSTED will tell the caller. */
void vhi_remark(vahydro_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Gives empty fields their grid, centred where its origin is NaN, their time, and the P_L/e of the
 * reader's xi. */
vahydro_status vhi_make_fields(vahydro_reader *reader, const vhi_geometry *geometry,
                               vahydro_fields *fields);

#endif
