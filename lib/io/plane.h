/* The uniform transverse grid that the positions of rows in any order make. */
#ifndef VHI_IO_PLANE_H
#define VHI_IO_PLANE_H

#include "io/source.h"

/* How far from its place on the grid a position may be, in cells. */
#define VHI_POSITION_TOLERANCE 0.02

typedef struct vhi_point {
    double position[VHI_MOST_AXES];
    size_t line, slice;
} vhi_point;

typedef struct vhi_plane {
    vhi_geometry grid;
    /* The first row with a position that no other has, if any: the likely slip. */
    const vhi_point *stray[VHI_AXES];
} vhi_plane;

/* Finds the size, origin and spacing along x and y. The spacing of a single cell is NaN. */
vahydro_status vhi_measure_plane(vahydro_reader *reader, size_t count, const vhi_point *points,
                                 vhi_plane *plane);

/* The cell i + nx j of a point; refuses one that is off the grid. */
vahydro_status vhi_find_cell(vahydro_reader *reader, const vhi_plane *plane, const vhi_point *point,
                             size_t *cell);

/* Replaces the measured spacing along any axis by the header's, and checks it against the caller's.
 */
vahydro_status vhi_settle_spacing(vahydro_reader *reader, vhi_geometry *grid, vahydro_axis axis);

#endif
