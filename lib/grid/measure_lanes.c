/* Sums and maxima over one row of a stored state. */
#include "grid/sweep.h"

VHI_INLINE vhi_row_measure measure_cells(cell_case k, const vhi_mesh *mesh,
                                         const vhi_lane_table *table, const double *cells,
                                         vhi_span span, double hot_energy)
{
    const real zero = splat(0);
    struct {
        real energy, limited, momentum, hot_momentum, xx, xy, yy, peak;
        real hot_energy, cold_work, bulk, pressure, reynolds_2;
    } sum = {.energy = zero};
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        cell_state c = load_state(k, cells + i, mesh->pitch);
        const cell_bounds bounds = bounds_at(k, table, c.energy);
        c.energy = choose(is_inside(mesh, i), c.energy, zero);
        c.stress = k.bulk ? at_pressure(c.stress, bounds.pressure) : c.stress;
        const cell_tensor t = lab_tensor(k, splat(1), c);
        sum.energy += t.densities.energy;
        sum.limited += choose(is_at_limit(k, c.stress, bounds), t.densities.energy, zero);
        sum.xx += t.xx;
        sum.xy += t.xy;
        sum.yy += t.yy;
        sum.peak = maximum(c.energy, sum.peak);

        const lane_mask hot = less(splat(hot_energy), c.energy);
        const real stretch = c.stress.p_long - 1.0 / 3;
        real shear_2 = 2 * pi_squared(c.stress) + 1.5 * stretch * stretch;
        sum.hot_energy += choose(hot, t.densities.energy, zero);
        sum.cold_work += choose(hot, zero, t.z.z);
        if (k.eta) {
            shear_2 += 2 * dot(c.stress.w, c.stress.w);
            sum.momentum += t.densities.momentum.z;
            sum.hot_momentum += choose(hot, t.densities.momentum.z, zero);
        }
        if (k.bulk) {
            sum.bulk += choose(hot, c.energy * c.stress.bulk, zero);
            sum.pressure += choose(hot, c.energy * bounds.pressure, zero);
        }
        const real per_pressure_2 = k.bulk ? 1 / (bounds.pressure * bounds.pressure) : splat(9);
        sum.reynolds_2 = maximum(choose(hot, shear_2 * per_pressure_2, zero), sum.reynolds_2);
    }
    return (vhi_row_measure){.energy = lane_sum(sum.energy),
                             .limited_energy = lane_sum(sum.limited),
                             .momentum = lane_sum(sum.momentum),
                             .hot_momentum = lane_sum(sum.hot_momentum),
                             .trace = lane_sum(sum.xx + sum.yy),
                             .difference = lane_sum(sum.xx - sum.yy),
                             .xy = lane_sum(sum.xy),
                             .hot_energy = lane_sum(sum.hot_energy),
                             .cold_work = lane_sum(sum.cold_work),
                             .hot_bulk = lane_sum(sum.bulk),
                             .hot_pressure = lane_sum(sum.pressure),
                             .peak = lane_maximum(sum.peak, 0),
                             .reynolds_2 = lane_maximum(sum.reynolds_2, 0)};
}

vhi_row_measure VHI_VARIANT(vhi_measure_row)(const vhi_mesh *mesh, const vhi_lane_table *table,
                                             const double *state, int row, vhi_span matter,
                                             double hot_energy)
{
    if (is_empty(matter)) {
        return (vhi_row_measure){.energy = 0};
    }
    const double *cells = state + row_offset(mesh, row);
    vhi_row_measure m = WITH_CONSTANT_CASE(mesh->k, measure_cells, mesh, table, cells,
                                           whole_vectors(matter), hot_energy);
    const int j = row % mesh->ny;
    const int slice = mesh->first_slice + row / mesh->ny;
    const bool outermost = j == 0 || j == mesh->ny - 1 ||
                           (mesh->k.eta && (slice == 0 || slice == whole_slices(mesh) - 1));
    m.edge_peak = outermost ? m.peak : fmax(cells[0], cells[mesh->nx - 1]);
    return m;
}
