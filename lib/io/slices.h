/* The slices in eta that a file's rows fall into, told apart while the rows go by. */
#ifndef VHI_IO_SLICES_H
#define VHI_IO_SLICES_H

#include "io/source.h"

enum { VHI_MAX_SLICES = 16384 };

typedef struct vhi_slice {
    double eta;
    size_t line, rows;
    uint64_t digest; /* of its rows, in whichever order */
    size_t place;    /* on the axis */
} vhi_slice;

/* In the order in which they first appear. */
typedef struct vhi_slices {
    size_t count, latest;
    double lowest, highest;
    vhi_slice slice[VHI_MAX_SLICES];
} vhi_slices;

/* Counts the row of this line in the slice at eta, or in a new one, which becomes the latest. */
vahydro_status vhi_enter_row(vahydro_reader *reader, vhi_slices *slices, size_t line, double eta,
                             bool is_new);

/* Adds the position and values of that row to its slice's digest. */
void vhi_digest_row(vhi_slices *slices, const double position[VHI_AXES], size_t count,
                    const double *values);

/* Whether all slices have the rows of the first. */
bool vhi_are_copies(const vhi_slices *slices);

/* Finds the uniform axis that the slices lie on, and the place of each. */
vahydro_status vhi_place_slices(vahydro_reader *reader, vhi_slices *slices, double tolerance,
                                vhi_geometry *grid);

#endif
