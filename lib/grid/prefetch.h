/* What the sweep touches next comes from the last cache or main memory, which has time to deliver
 * it while a row's rates are computed. Only lane_sources include this. */
#ifndef VHI_GRID_PREFETCH_H
#define VHI_GRID_PREFETCH_H

#include "grid/strip.h"

typedef struct upcoming_rows {
    const double *input, *start, *output, *stiffness;
    const double *beside; /* the last slices of a tile each take one of the next rows beside it */
    ptrdiff_t pitch;
    const double *slice; /* the next one's part of the window */
} upcoming_rows;

VHI_INLINE upcoming_rows rows_after(cell_case k, const strip *s, strip_row r)
{
    const vhi_sweep *sweep = s->sweep;
    const vhi_mesh *mesh = s->mesh;
    const bool ends_tile = r.slice + 1 == s->tile.last;
    const int slice = ends_tile ? s->tile.first : r.slice + 1;
    const double *input =
        sweep->input +
        row_offset(mesh, wrapped_row(mesh, r.j + REACH + ends_tile * batch_rows(k), slice)) +
        s->columns.first;
    const ptrdiff_t offset = row_offset(mesh, r.row) + s->columns.first;
    const int left = s->tile.last - 1 - r.slice;
    const int outer = left < REACH ? s->tile.first - 1 - left : s->tile.last + left - REACH;
    const double *beside =
        sweep->input + row_offset(mesh, wrapped_row(mesh, r.j + 1, outer)) + s->columns.first;
    const bool steps = sweep->stage != RATES_ONLY;
    return (upcoming_rows){input,
                           steps ? sweep->start + offset : input,
                           steps ? sweep->output + offset : input,
                           stiffness_row(k, s, r.row),
                           left < 2 * REACH ? beside : NULL,
                           mesh->pitch,
                           faces_of(k, s, VAHYDRO_AXIS_Y, 0, slice) + MARGIN};
}

/* Into the second cache, or for a plane, whose rows come sooner, into the first. The vectors of a
 * cache line share the lines, so that requests come evenly. */
VHI_INLINE void prefetch_lines(cell_case k, const double *row, ptrdiff_t pitch, int lines, int i)
{
    enum { VECTORS = VHI_MAX_LANES / VHI_LANES };
    const int share = (lines + VECTORS - 1) / VECTORS;
    const int first = (int)((unsigned)i / VHI_LANES % VECTORS) * share;
    row += (first < lines - share ? first : lines - share) * pitch;
#pragma GCC unroll 38
    for (ptrdiff_t line = 0; line < share; line++) {
        k.eta ? __builtin_prefetch(row + line * pitch + i, 0, 2)
              : __builtin_prefetch(row + line * pitch + i);
    }
}

enum { PREFETCH_PHASES = 5 };

/* Too many requests at once would stall, so the phases of the rates share them. Most go to the
 * fourth, which has the most to compute. */
VHI_INLINE void prefetch_state(cell_case k, const upcoming_rows *rows, int i, int phase)
{
    if (phase == 0) {
        prefetch_lines(k, rows->input, rows->pitch, variable_count(k), i);
    } else if (phase == 3) {
        prefetch_lines(k, rows->start, rows->pitch, variable_count(k), i);
        if (k.eta && rows->beside) {
            prefetch_lines(k, rows->beside, rows->pitch, variable_count(k), i);
        }
    } else if (phase == 4) {
        prefetch_lines(k, rows->output, rows->pitch, variable_count(k), i);
        prefetch_lines(k, rows->stiffness, rows->pitch, 1 + k.bulk, i);
    }
}

/* A plane has all phases in one loop. */
VHI_INLINE void prefetch_plane(cell_case k, const upcoming_rows *rows, int i)
{
#pragma GCC unroll 5
    for (int phase = 0; phase < PREFETCH_PHASES; phase++) {
        prefetch_state(k, rows, i, phase);
    }
}

/* A tile is larger than the second cache, so the phases also share the next slice's lines. A
 * processor with AVX-512 does better on its own. */
VHI_INLINE void prefetch_space(cell_case k, const upcoming_rows *rows, int i, int phase)
{
    const int lines = VHI_LANES < VHI_MAX_LANES ? (int)slice_lines(k) / PREFETCH_PHASES : 0;
    prefetch_state(k, rows, i, phase);
    prefetch_lines(k, rows->slice + window_pitch(k) * lines * phase, window_pitch(k), lines, i);
}

#endif
