/* What the parts of a sweep share. Only lane_sources include this. */
#ifndef VHI_GRID_STRIP_H
#define VHI_GRID_STRIP_H

#include "cell/lines.h"
#include "grid/sweep.h"

/* A strip of a sweep. Its pointers into the window are indexed by column minus columns.first. */
typedef struct strip {
    const vhi_sweep *sweep;
    const vhi_mesh *mesh;
    vhi_window *window;
    vhi_span columns;
    double temperature_scale; /* T / e^(1/4) */
} strip;

static inline double *window_row(const strip *s, int row)
{
    return s->window->rows[(row + WINDOW_ROWS) % WINDOW_ROWS] + MARGIN;
}

/* The faces below a row. */
static inline double *lower_faces(const strip *s, int row)
{
    return s->window->y_faces[row & 1];
}

/* From a row and its faces to its rates, all but the longitudinal work, in the window's update. */
void VHI_VARIANT(vhi_compute_rates)(const strip *s, int row, vhi_span span);

/* From those rates to the row of the stage's output. */
void VHI_VARIANT(vhi_finish_stage)(const strip *s, int row, vhi_span span);

#endif
