/* Rows on their way from the stored state into the window. Only lane_sources include this. */
#ifndef VHI_GRID_INCOMING_H
#define VHI_GRID_INCOMING_H

#include "cell/lines.h"
#include "grid/strip.h"

typedef struct incoming_rows {
    const double *source[MOST_BATCH_ROWS];
    double *target[MOST_BATCH_ROWS];
    vhi_span span; /* as much as the faces near them need */
    const vhi_lane_table *table;
    ptrdiff_t pitch;
    double half_tau;
} incoming_rows;

/* `count` rows from j on. */
VHI_INLINE incoming_rows find_incoming(cell_case k, const strip *s, int j, int count, int slice)
{
    incoming_rows in = {
        .table = s->sweep->medium.table, .pitch = s->mesh->pitch, .half_tau = s->sweep->tau / 2};
    EACH_ROW (count) {
        in.source[n] = s->sweep->input + row_offset(s->mesh, wrapped_row(s->mesh, j + n, slice)) +
                       s->columns.first;
        in.target[n] = window_row(k, s, j + n, slice);
    }
    if (slice >= s->tile.first && slice < s->tile.last) {
        const int ghosts = (REACH + VHI_LANES - 1) / VHI_LANES * VHI_LANES;
        const vhi_span own = active_cells(s, around(j, 0, count - 1), only(slice));
        in.span =
            span_union(is_empty(own) ? own : (vhi_span){own.first - ghosts, own.last + ghosts},
                       active_cells(s, around(j, REACH, REACH + count - 1), only(slice)));
    }
    if (k.eta) {
        in.span = span_union(
            in.span, active_cells(s, only(j), span_overlap(around(slice, REACH, REACH), s->tile)));
    }
    return in;
}

/* The vector at i of row n. */
VHI_INLINE void read_cells(cell_case k, const incoming_rows *in, int n, int i)
{
    const ptrdiff_t line = window_pitch(k);
    const cell_state c = in_medium(k, in->table, load_state(k, in->source[n] + i, in->pitch));
    const cell_frame frame = frame_of(k, c.u);
    const real energy = in->half_tau * c.energy;
    const cell_tensor t = boost_tensor(k, frame, energy, whole_stress(energy, c.stress));
    double *cell = in->target[n] + i;
    store_densities(k, cell, line, t.densities);
    store_stress(k, cell, line, c.stress);
    store(cell + STRESS_XX * line, t.xx);
    store(cell + STRESS_XY * line, t.xy);
    store(cell + STRESS_YY * line, t.yy);
    store(cell + ROOT_ENERGY * line, fourth_root(c.energy));
    store(cell + VELOCITY_X * line, c.u.plane.x);
    store(cell + VELOCITY_Y * line, c.u.plane.y);
    store(cell + LORENTZ * line, frame.gamma);
    if (k.eta) {
        store(cell + INVERSE_LORENTZ * line, frame.inverse_gamma);
        store(cell + BEND * line, frame.bend);
        store(cell + STRESS_XZ * line, t.z.plane.x);
        store(cell + STRESS_YZ * line, t.z.plane.y);
        store(cell + STRESS_ZZ * line, t.z.z);
        store(cell + SINH * line, frame.sinh);
        store(cell + COSH * line, frame.cosh);
        store(cell + SECH * line, frame.sech);
    }
}

#endif
