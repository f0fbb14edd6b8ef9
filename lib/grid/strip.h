/* What the parts of a sweep share. Only lane_sources include this. */
#ifndef VHI_GRID_STRIP_H
#define VHI_GRID_STRIP_H

#include "grid/sweep.h"

/* A strip of a sweep. Its pointers into the window are indexed by column minus columns.first. */
typedef struct strip {
    const vhi_sweep *sweep;
    const vhi_mesh *mesh;
    double *window;
    vhi_span columns, tile;
} strip;

/* The cells that are being updated. */
typedef struct strip_row {
    int j, slice;
    int row; /* j + ny slice */
    vhi_span span;
} strip_row;

/* The cells of these rows and slices that can change, in whole vectors of the strip. */
static inline vhi_span active_cells(const strip *s, vhi_span rows, vhi_span slices)
{
    /* Beyond an open edge a row repeats, and a periodic grid is full. */
    rows = span_overlap(rows, (vhi_span){0, s->mesh->ny});
    vhi_span span = NO_CELLS;
    for (int slice = slices.first; slice < slices.last; slice++) {
        for (int j = rows.first; j < rows.last; j++) {
            span = span_hull(span, s->sweep->active[j + s->mesh->ny * slice]);
        }
    }
    span = whole_vectors(span_overlap(span, s->columns));
    return is_empty(span) ? span
                          : (vhi_span){span.first - s->columns.first, span.last - s->columns.first};
}

/* The indices from `below` under an index to `above` over it. */
static inline vhi_span around(int index, int below, int above)
{
    return (vhi_span){index - below, index + above + 1};
}

static inline vhi_span only(int index)
{
    return around(index, 0, 0);
}

VHI_INLINE double *window_line(cell_case k, const strip *s, ptrdiff_t line)
{
    return s->window + line * window_pitch(k);
}

VHI_INLINE double *window_row(cell_case k, const strip *s, int j, int slice)
{
    const ptrdiff_t place = slice - s->tile.first;
    if (k.eta && (slice < s->tile.first || slice >= s->tile.last)) {
        const ptrdiff_t beyond = REACH + (place < 0 ? place : slice - s->tile.last);
        return window_line(k, s, tile_end(k) + 2L * FACE_LINES + beyond * ROW_LINES) + MARGIN;
    }
    const ptrdiff_t ring = (unsigned)(j + REACH) % (unsigned)window_rows(k);
    return window_line(k, s, TILE_START + place * slice_lines(k) + ring * ROW_LINES) +
           (ptrdiff_t)face_rows(k) * FACE_LINES * window_pitch(k) + MARGIN;
}

/* The faces on the lower side of a row's cells. */
VHI_INLINE double *faces_of(cell_case k, const strip *s, vahydro_axis axis, int j, int slice)
{
    const ptrdiff_t place = slice - s->tile.first;
    const ptrdiff_t ring = j & (face_rows(k) - 1);
    return window_line(k, s,
                       axis == VAHYDRO_AXIS_X ? 0
                       : axis == VAHYDRO_AXIS_Y
                           ? TILE_START + place * slice_lines(k) + ring * FACE_LINES
                           : tile_end(k) + (place & 1) * FACE_LINES);
}

/* Of a cell along an axis. */
VHI_INLINE double inverse_length(const strip *s, vahydro_axis axis)
{
    return 1 / (s->mesh->geometry.spacing[axis] * (axis == VAHYDRO_AXIS_ETA ? s->sweep->tau : 1));
}

/* The two faces of the row's cells along an axis. */
typedef struct face_pair {
    const double *lower, *upper;
} face_pair;

VHI_INLINE face_pair faces_around(cell_case k, const strip *s, vahydro_axis axis, strip_row r)
{
    const double *lower = faces_of(k, s, axis, r.j, r.slice);
    return (face_pair){lower, axis == VAHYDRO_AXIS_X
                                  ? lower + 1
                                  : faces_of(k, s, axis, r.j + (axis == VAHYDRO_AXIS_Y),
                                             r.slice + (axis == VAHYDRO_AXIS_ETA))};
}

/* Energy and momentum along the beam cross a face in eta in its own frame, and are boosted by half
 * a cell into the cell's: by `along` times the same component, and `across` times the other. That
 * conserves their Cartesian components, and gives the Milne ones their sources. */
typedef struct beam_weights {
    double along, across;
} beam_weights;

static inline beam_weights beam_weights_of(const strip *s)
{
    return (beam_weights){s->sweep->half_coth / s->sweep->tau, 0.5 / s->sweep->tau};
}

/* The decay rates of a row's shear and then, a pitch further, of its bulk pressure. */
VHI_INLINE double *stiffness_row(cell_case k, const strip *s, int row)
{
    return s->sweep->stiffness + stiffness_offset(k, s->mesh, row) + s->columns.first;
}

/* From a row and its faces to the window's update, which overwrites the faces along x. */
void VHI_VARIANT(vhi_compute_rates)(const strip *s, strip_row r);

/* From those rates to the row of the stage's output. */
void VHI_VARIANT(vhi_finish_stage)(const strip *s, strip_row r);

#endif
