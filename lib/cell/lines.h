/* Cells in and out of a set of lines that lie `pitch` doubles apart, in the order of variables.h.
 */
#ifndef VHI_CELL_LINES_H
#define VHI_CELL_LINES_H

#include "cell/tensor.h"
#include "cell/variables.h"

VHI_INLINE cell_stress load_stress(const double *cell, ptrdiff_t pitch, vahydro_matching matching)
{
    return (cell_stress){
        load(cell + P_LONG * pitch), load(cell + PI_XX * pitch), load(cell + PI_XY * pitch),
        matching == VAHYDRO_MATCHING_NUMBER ? load(cell + DEFICIT * pitch) : splat(0)};
}

VHI_INLINE void store_stress(double *cell, ptrdiff_t pitch, vahydro_matching matching,
                             cell_stress s)
{
    store(cell + P_LONG * pitch, s.p_long);
    store(cell + PI_XX * pitch, s.pi_xx);
    store(cell + PI_XY * pitch, s.pi_xy);
    if (matching == VAHYDRO_MATCHING_NUMBER) {
        store(cell + DEFICIT * pitch, s.deficit);
    }
}

VHI_INLINE cell_densities load_densities(const double *cell, ptrdiff_t pitch)
{
    return (cell_densities){load(cell), {load(cell + FLOW_X * pitch), load(cell + FLOW_Y * pitch)}};
}

VHI_INLINE void store_densities(double *cell, ptrdiff_t pitch, cell_densities d)
{
    store(cell, d.energy);
    store(cell + FLOW_X * pitch, d.momentum.x);
    store(cell + FLOW_Y * pitch, d.momentum.y);
}

VHI_INLINE cell_state load_state(const double *cell, ptrdiff_t pitch, vahydro_matching matching)
{
    const cell_densities first = load_densities(cell, pitch);
    return (cell_state){first.energy, first.momentum, load_stress(cell, pitch, matching)};
}

VHI_INLINE void store_state(double *cell, ptrdiff_t pitch, vahydro_matching matching, cell_state c)
{
    store_densities(cell, pitch, (cell_densities){c.energy, c.u});
    store_stress(cell, pitch, matching, c.stress);
}

VHI_INLINE lane_mask is_finite_state(cell_state c)
{
    const cell_stress s = c.stress;
    return less(magnitude(c.energy + c.u.x + c.u.y + s.p_long + s.pi_xx + s.pi_xy + s.deficit),
                splat(INFINITY));
}

#endif
