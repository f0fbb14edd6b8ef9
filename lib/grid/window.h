/* The working memory of one thread: the few rows that a sweep has in hand. They belong to a strip
 * of columns and, with a third dimension, to a tile of slices, so that they stay in the cache. */
#ifndef VHI_GRID_WINDOW_H
#define VHI_GRID_WINDOW_H

#include "fields/mesh.h"

/* The lines of a row in the window. The first are those of the state vector. All of
 * tau T^{mu nu} is halved, for the means at the faces. */
enum {
    STRESS_XX = MAX_VARIABLES,
    STRESS_XY,
    STRESS_YY,
    ROOT_ENERGY, /* e^(1/4) */
    VELOCITY_X,  /* u^x */
    VELOCITY_Y,
    LORENTZ,
    INVERSE_LORENTZ, /* from here on, only with a third dimension */
    BEND,
    STRESS_XZ,
    STRESS_YZ,
    STRESS_ZZ,
    SINH,
    COSH,
    SECH,
    ROW_LINES
};

/* The lines of a row of faces. First come the fluxes of the state vector; for the ratios that is
 * their numerical diffusion. Then, in the same order, come values at the face, for slopes. All but
 * the fluxes of T^{tau mu} are divided by the length of a cell. */
enum { FACE_VALUES = MAX_VARIABLES, FACE_LINES = 2 * MAX_VARIABLES };

/* The lines of the row being updated. The first are rates, and then the new state vector. They
 * take the place of the faces along x as those are used up, which spares the first cache. */
enum {
    WORK_RATE = MAX_VARIABLES, /* the source of tau T^{tau tau}, with its sign turned */
    SHEAR_STIFFNESS,
    BULK_STIFFNESS
};

typedef struct vhi_window {
    double *lines;
} vhi_window;

/* The most columns in a strip, and slices in a tile. */
VHI_INLINE int strip_columns(cell_case k)
{
    return k.eta ? 160 : 256;
}

VHI_INLINE int tile_slices(cell_case k)
{
    return k.eta ? 22 : 1;
}

/* Faces along y are found for this many rows at once, which then share their loads from the
 * second cache. A tile has no room for more than one. */
enum { MOST_BATCH_ROWS = 3 };

/* With n as the index. */
#define EACH_ROW(count) _Pragma("GCC unroll 3") for (int n = 0; n < (count); n++)

VHI_INLINE int batch_rows(cell_case k)
{
    return k.eta ? 1 : MOST_BATCH_ROWS;
}

/* A power of two. */
VHI_INLINE int face_rows(cell_case k)
{
    return batch_rows(k) + 1;
}

VHI_INLINE int window_rows(cell_case k)
{
    return batch_rows(k) + 2 * REACH - 1;
}

/* The distance between lines. */
VHI_INLINE ptrdiff_t window_pitch(cell_case k)
{
    return strip_columns(k) + 3 * MARGIN;
}

/* The window has the faces along x, the slices of the tile, two rows of faces along
 * eta, and a row for each of the slices beyond the tile. A slice has its faces along y, and its
 * rows. */
enum { TILE_START = FACE_LINES };

VHI_INLINE ptrdiff_t slice_lines(cell_case k)
{
    return face_rows(k) * FACE_LINES + window_rows(k) * ROW_LINES;
}

VHI_INLINE ptrdiff_t tile_end(cell_case k)
{
    return TILE_START + tile_slices(k) * slice_lines(k);
}

static inline size_t window_doubles(cell_case k)
{
    return (size_t)((tile_end(k) + (k.eta ? 2 * FACE_LINES + 2 * REACH * ROW_LINES : 0)) *
                    window_pitch(k));
}

#endif
