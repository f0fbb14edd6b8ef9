/* The figures of a run. */
#include "grid/observe.h"
#include "grid/bands.h"
#include "grid/parts.h"
#include "grid/run_sweep.h"

double vhi_peak_temperature(const vhi_run *run)
{
    return vahydro_medium_temperature(&run->settings.medium, run->whole.peak);
}

bool vhi_is_frozen_out(const vhi_run *run)
{
    return run->whole.peak <= run->freeze_energy;
}

static void measure_row(vhi_run *run, const void *state, int row, vhi_window *window)
{
    (void)window;
    run->measures[row] = VHI_DISPATCH(run->settings.isa, vhi_measure_row)(
        &run->mesh, run->table, state, row, run->matter[row], run->hot_energy);
}

static void add_sums(vhi_row_measure *total, double weight, const vhi_row_measure *m)
{
    total->energy += weight * m->energy;
    total->limited_energy += weight * m->limited_energy;
    total->momentum += weight * m->momentum;
    total->hot_momentum += weight * m->hot_momentum;
    total->trace += weight * m->trace;
    total->difference += weight * m->difference;
    total->xy += weight * m->xy;
    total->hot_energy += weight * m->hot_energy;
    total->cold_work += weight * m->cold_work;
    total->hot_bulk += weight * m->hot_bulk;
    total->hot_pressure += weight * m->hot_pressure;
    total->edge_peak = fmax(total->edge_peak, m->edge_peak);
}

static const vhi_row_measure *measure_slices(vhi_run *run, const double *state)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_span rows = own_rows(mesh);
    const size_t bytes = (size_t)whole_slices(mesh) * sizeof(vhi_row_measure);
    vhi_row_measure *slices = memset(run->slice_sums, 0, bytes);
    vhi_for_rows(run, measure_row, state);
    for (int row = rows.first; row < rows.last; row++) {
        const vhi_row_measure *m = &run->measures[row];
        vhi_row_measure *sum = &slices[mesh->first_slice + row / mesh->ny];
        add_sums(sum, 1, m);
        sum->peak = fmax(sum->peak, m->peak);
        sum->reynolds_2 = fmax(sum->reynolds_2, m->reynolds_2);
    }
    vhi_share(run, bytes, slices);
    return slices;
}

void vhi_measure_state(vhi_run *run, const double *state)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_row_measure *slices = measure_slices(run, state);
    vhi_row_measure central = {0};
    vhi_whole_measure whole = {.peak = 0};
    for (int slice = 0; slice < whole_slices(mesh); slice++) {
        const vhi_row_measure *m = &slices[slice];
        const double weight = central_weight(mesh, slice);
        add_sums(&central, weight, m);
        central.peak += weight * m->peak;
        central.reynolds_2 += weight * m->reynolds_2;
        add_cartesian(&whole.all, mesh, slice, (vhi_beam_vector){m->energy, m->momentum});
        add_cartesian(&whole.hot, mesh, slice, (vhi_beam_vector){m->hot_energy, m->hot_momentum});
        whole.energy += m->energy;
        whole.limited_energy += m->limited_energy;
        whole.peak = fmax(whole.peak, m->peak);
    }
    run->totals = central;
    run->whole = whole;
    if (run->freeze_energy == 0) {
        run->hot_energy =
            vahydro_medium_energy(&run->settings.medium, vhi_peak_temperature(run) / 4);
    }
}

double vhi_measure_knudsen(vhi_run *run, double tau, const double *state)
{
    const vhi_sweep sweep = vhi_prepare_sweep(run, tau, state);
    vhi_changes total;
    vhi_message unused; /* the next step meets the same trouble, and reports it */
    return vhi_run_sweep(run, &sweep, &total, &unused) < 0 ? NAN : sqrt(total.knudsen_2);
}

static double share(double part, double whole)
{
    return whole > 0 ? part / whole : 0;
}

double vahydro_grid_observe(const vahydro_grid *grid, vahydro_grid_quantity quantity)
{
    if (!grid || !grid->run) {
        return NAN;
    }
    const vhi_run *run = grid->run;
    const vhi_row_measure *totals = &run->totals;
    const double volume = run->tau * cell_area(&run->mesh);
    if (quantity >= VAHYDRO_GRID_TOTAL_ENERGY && !run->mesh.k.eta) {
        return NAN;
    }
    switch (quantity) {
    case VAHYDRO_GRID_TAU: return run->tau;
    case VAHYDRO_GRID_STEPS: return (double)run->steps;
    case VAHYDRO_GRID_ENERGY: return volume * totals->energy;
    case VAHYDRO_GRID_INITIAL_ENERGY: return run->balance.initial;
    case VAHYDRO_GRID_WORK: return run->balance.work;
    case VAHYDRO_GRID_OUTFLOW: return run->balance.outflow;
    case VAHYDRO_GRID_ENERGY_ADDED: return run->balance.added;
    case VAHYDRO_GRID_EPS_P: return share(hypot(totals->difference, 2 * totals->xy), totals->trace);
    case VAHYDRO_GRID_T_MAX: return vahydro_medium_temperature(&run->settings.medium, totals->peak);
    case VAHYDRO_GRID_T_EDGE:
        return vahydro_medium_temperature(&run->settings.medium, totals->edge_peak);
    case VAHYDRO_GRID_LIMITED_SHARE: return share(totals->limited_energy, totals->energy);
    case VAHYDRO_GRID_KNUDSEN: return run->knudsen;
    case VAHYDRO_GRID_INVERSE_REYNOLDS: return sqrt(totals->reynolds_2);
    case VAHYDRO_GRID_HOT_ENERGY: return volume * totals->hot_energy;
    case VAHYDRO_GRID_HOT_WORK: return run->balance.work - run->balance.cold_work;
    case VAHYDRO_GRID_SURFACE_ENERGY: return run->balance.surface;
    case VAHYDRO_GRID_BULK_OVER_P: return share(totals->hot_bulk, totals->hot_pressure);
    case VAHYDRO_GRID_T_PEAK: return vhi_peak_temperature(run);
    case VAHYDRO_GRID_LEFT_OUT: return run->balance.left_out;
    case VAHYDRO_GRID_TOTAL_ENERGY: return volume * run->whole.all.energy;
    case VAHYDRO_GRID_TOTAL_INITIAL_ENERGY: return run->balance.first.energy;
    case VAHYDRO_GRID_TOTAL_OUTFLOW: return run->balance.escaped.energy;
    case VAHYDRO_GRID_TOTAL_ENERGY_ADDED: return run->balance.gained.energy;
    case VAHYDRO_GRID_TOTAL_HOT_ENERGY: return volume * run->whole.hot.energy;
    case VAHYDRO_GRID_TOTAL_SURFACE_ENERGY: return run->balance.whole_surface;
    case VAHYDRO_GRID_TOTAL_LIMITED_SHARE:
        return share(run->whole.limited_energy, run->whole.energy);
    case VAHYDRO_GRID_MOMENTUM: return volume * run->whole.all.momentum;
    case VAHYDRO_GRID_INITIAL_MOMENTUM: return run->balance.first.momentum;
    case VAHYDRO_GRID_MOMENTUM_OUTFLOW: return run->balance.escaped.momentum;
    case VAHYDRO_GRID_MOMENTUM_ADDED: return run->balance.gained.momentum;
    }
    return NAN;
}
