/* Sums and maxima over one row of a stored state. */
#include "cell/limiter.h"
#include "cell/lines.h"
#include "grid/sweep.h"

vhi_row_measure VHI_VARIANT(vhi_measure_row)(const vhi_mesh *mesh, const double *state, int row,
                                             vhi_span matter, double hot_energy)
{
    const double *cells = state + row_offset(mesh, row);
    const vhi_span span = whole_vectors(matter);
    const real zero = splat(0);
    real energy = zero;
    real limited = zero;
    real xx = zero;
    real xy = zero;
    real yy = zero;
    real peak = zero;
    real hot_sum = zero;
    real cold_work = zero;
    real reynolds_2 = zero;
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        const cell_state c = load_state(cells + i, mesh->pitch, mesh->matching);
        const real e = choose(is_inside(mesh, i), c.energy, zero);
        const cell_tensor t = lab_tensor(frame_of(c.u), e, c.stress);
        energy += t.densities.energy;
        limited += choose(is_at_limit(mesh->matching, c.stress), t.densities.energy, zero);
        xx += t.xx;
        xy += t.xy;
        yy += t.yy;
        peak = maximum(e, peak);

        const lane_mask hot = less(splat(hot_energy), e);
        const real stretch = c.stress.p_long - 1.0 / 3;
        hot_sum += choose(hot, t.densities.energy, zero);
        cold_work += choose(hot, zero, e * c.stress.p_long);
        reynolds_2 = maximum(
            choose(hot, 18 * pi_squared(c.stress) + 13.5 * stretch * stretch, zero), reynolds_2);
    }
    const double highest = lane_maximum(peak, 0);
    const bool outermost = row == 0 || row == mesh->ny - 1;
    return (vhi_row_measure){.energy = lane_sum(energy),
                             .limited_energy = lane_sum(limited),
                             .trace = lane_sum(xx + yy),
                             .difference = lane_sum(xx - yy),
                             .xy = lane_sum(xy),
                             .peak = highest,
                             .edge_peak = outermost ? highest : fmax(cells[0], cells[mesh->nx - 1]),
                             .hot_energy = lane_sum(hot_sum),
                             .cold_work = lane_sum(cold_work),
                             .reynolds_2 = lane_maximum(reynolds_2, 0)};
}
