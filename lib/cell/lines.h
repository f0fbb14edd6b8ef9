/* Cells in and out of a set of lines that lie `pitch` doubles apart, as line_of() orders them. */
#ifndef VHI_CELL_LINES_H
#define VHI_CELL_LINES_H

#include "cell/tensor.h"

/* Zero if the case lacks it. */
VHI_INLINE real load_variable(cell_case k, const double *cell, ptrdiff_t pitch, int variable)
{
    return has_variable(k, variable) ? load(cell + line_of(k, variable) * pitch) : splat(0);
}

VHI_INLINE void store_variable(cell_case k, double *cell, ptrdiff_t pitch, int variable, real value)
{
    if (has_variable(k, variable)) {
        store(cell + line_of(k, variable) * pitch, value);
    }
}

/* Without its anomaly. */
VHI_INLINE cell_stress load_stress(cell_case k, const double *cell, ptrdiff_t pitch)
{
    return (cell_stress){
        .p_long = load_variable(k, cell, pitch, P_LONG),
        .pi_xx = load_variable(k, cell, pitch, PI_XX),
        .pi_xy = load_variable(k, cell, pitch, PI_XY),
        .deficit = load_variable(k, cell, pitch, DEFICIT),
        .bulk = load_variable(k, cell, pitch, BULK),
        .w = {load_variable(k, cell, pitch, W_X), load_variable(k, cell, pitch, W_Y)}};
}

VHI_INLINE void store_stress(cell_case k, double *cell, ptrdiff_t pitch, cell_stress s)
{
    store_variable(k, cell, pitch, P_LONG, s.p_long);
    store_variable(k, cell, pitch, PI_XX, s.pi_xx);
    store_variable(k, cell, pitch, PI_XY, s.pi_xy);
    store_variable(k, cell, pitch, DEFICIT, s.deficit);
    store_variable(k, cell, pitch, BULK, s.bulk);
    store_variable(k, cell, pitch, W_X, s.w.x);
    store_variable(k, cell, pitch, W_Y, s.w.y);
}

VHI_INLINE cell_densities load_densities(cell_case k, const double *cell, ptrdiff_t pitch)
{
    return (cell_densities){
        load(cell),
        {{load_variable(k, cell, pitch, FLOW_X), load_variable(k, cell, pitch, FLOW_Y)},
         load_variable(k, cell, pitch, FLOW_Z)}};
}

VHI_INLINE void store_densities(cell_case k, double *cell, ptrdiff_t pitch, cell_densities d)
{
    store(cell, d.energy);
    store_variable(k, cell, pitch, FLOW_X, d.momentum.plane.x);
    store_variable(k, cell, pitch, FLOW_Y, d.momentum.plane.y);
    store_variable(k, cell, pitch, FLOW_Z, d.momentum.z);
}

VHI_INLINE cell_state load_state(cell_case k, const double *cell, ptrdiff_t pitch)
{
    const cell_densities first = load_densities(k, cell, pitch);
    return (cell_state){first.energy, first.momentum, load_stress(k, cell, pitch)};
}

VHI_INLINE void store_state(cell_case k, double *cell, ptrdiff_t pitch, cell_state c)
{
    store_densities(k, cell, pitch, (cell_densities){c.energy, c.u});
    store_stress(k, cell, pitch, c.stress);
}

VHI_INLINE lane_mask is_finite_state(cell_case k, cell_state c)
{
    const cell_stress s = c.stress;
    real sum = c.energy + c.u.plane.x + c.u.plane.y + s.p_long + s.pi_xx + s.pi_xy;
    sum = k.number ? sum + s.deficit : k.bulk ? sum + s.bulk : sum;
    return less(magnitude(k.eta ? sum + c.u.z + s.w.x + s.w.y : sum), splat(INFINITY));
}

#endif
