/* The working memory of one thread: the few rows of a strip of columns that a sweep has in hand. */
#ifndef VHI_GRID_WINDOW_H
#define VHI_GRID_WINDOW_H

#include "grid/mesh.h"

enum {
    STRIP = 320, /* the most columns in a strip, so that the window stays in the cache */
    LINE = STRIP + 3 * MARGIN,
    WINDOW_ROWS = 2 * REACH
};

/* The lines of a row in the window. The first are those of the state vector. */
enum {
    STRESS_XX = MAX_VARIABLES, /* tau T^{xx} */
    STRESS_XY,
    STRESS_YY,
    TEMPERATURE,
    VELOCITY_X, /* u^x */
    VELOCITY_Y,
    LORENTZ,
    INVERSE_LORENTZ,
    BEND,
    ROW_LINES
};

/* The lines of a row of faces. The first are the fluxes of the state vector; for the ratios that
 * is their numerical diffusion. The rest are values at the face, for gradients. */
enum {
    FACE_TEMPERATURE = MAX_VARIABLES,
    FACE_UX,
    FACE_UY,
    FACE_P_LONG,
    FACE_PI_XX,
    FACE_PI_XY,
    FACE_DEFICIT,
    FACE_LINES
};

/* The lines of the row being updated. The first are rates, and then the new state vector. */
enum { COLLISION_RATE = MAX_VARIABLES, LAB_RELAXATION, UPDATE_LINES };

typedef struct vhi_window {
    _Alignas(8 * VHI_MAX_LANES) double rows[WINDOW_ROWS][ROW_LINES * LINE];
    double y_faces[2][FACE_LINES * LINE];
    double x_faces[FACE_LINES * LINE];
    double update[UPDATE_LINES * LINE];
} vhi_window;

#endif
