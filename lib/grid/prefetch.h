/* What the sweep touches next comes from the last cache or main memory, which has time to deliver
 * it while a row's rates are computed. Only lane_sources include this. */
#ifndef VHI_GRID_PREFETCH_H
#define VHI_GRID_PREFETCH_H

#include "grid/strip.h"

typedef struct upcoming_rows {
    const double *input, *start, *output, *stiffness;
    ptrdiff_t pitch;
    const double *slice; /* the next one's part of the window */
} upcoming_rows;

static inline upcoming_rows rows_after(const strip *s, strip_row r)
{
    const vhi_sweep *sweep = s->sweep;
    const vhi_mesh *mesh = s->mesh;
    const bool ends_tile = r.slice + 1 == s->tile.last;
    const int slice = ends_tile ? s->tile.first : r.slice + 1;
    const double *input =
        sweep->input +
        row_offset(mesh, wrapped_row(mesh, r.j + REACH + ends_tile * batch_rows(mesh->k), slice)) +
        s->columns.first;
    const ptrdiff_t offset = row_offset(mesh, r.row) + s->columns.first;
    const bool steps = sweep->stage != RATES_ONLY;
    return (upcoming_rows){input,
                           steps ? sweep->start + offset : input,
                           steps ? sweep->output + offset : input,
                           stiffness_row(mesh->k, s, r.row),
                           mesh->pitch,
                           faces_of(mesh->k, s, VAHYDRO_AXIS_Y, 0, slice) + MARGIN};
}

VHI_INLINE void prefetch_cells(cell_case k, const upcoming_rows *rows, int i)
{
    if (i % VHI_MAX_LANES != 0) {
        return; /* once for each cache line */
    }
    for (ptrdiff_t line = 0; line <= k.bulk; line++) {
        __builtin_prefetch(rows->stiffness + line * rows->pitch + i);
    }
#pragma GCC unroll 10
    for (ptrdiff_t line = 0; line < variable_count(k); line++) {
        __builtin_prefetch(rows->input + line * rows->pitch + i);
        __builtin_prefetch(rows->start + line * rows->pitch + i);
        __builtin_prefetch(rows->output + line * rows->pitch + i);
    }
}

enum { PREFETCH_PHASES = 5 };

/* A tile is larger than the second cache. Too many requests at once would stall, so the phases of
 * the rates share a slice's lines, and so do the vectors of a cache line. A processor with AVX-512
 * does better on its own. */
VHI_INLINE void prefetch_slice(cell_case k, const upcoming_rows *rows, int i, int phase)
{
    enum { VECTORS = VHI_MAX_LANES / VHI_LANES };
    const ptrdiff_t lines = k.eta && VECTORS > 1 ? slice_lines(k) / PREFETCH_PHASES / VECTORS : 0;
    const ptrdiff_t first = lines * (phase * VECTORS + i / VHI_LANES % VECTORS);
#pragma GCC unroll 38
    for (int line = 0; line < lines; line++) {
        __builtin_prefetch(rows->slice + (first + line) * window_pitch(k) + i, 0, 2);
    }
}

#endif
