/* The figures of a run. */
#include "grid/run.h"

double vhi_peak_temperature(const vhi_run *run)
{
    return vahydro_medium_temperature(&run->settings.medium, run->totals.peak);
}

bool vhi_is_frozen_out(const vhi_run *run)
{
    const vhi_grid_settings *settings = &run->settings;
    return run->totals.peak <=
           vahydro_medium_energy(&settings->medium, settings->freeze_temperature);
}

double vhi_hot_temperature(const vhi_run *run)
{
    const double freeze = run->settings.freeze_temperature;
    return freeze > 0 ? freeze : vhi_peak_temperature(run) / 4;
}

static void measure_band(vhi_run *run, const void *state, vhi_span rows, vhi_window *window)
{
    (void)window;
    const double hot_energy =
        vahydro_medium_energy(&run->settings.medium, vhi_hot_temperature(run));
    for (int row = rows.first; row < rows.last; row++) {
        run->measures[row] = VHI_DISPATCH(run->settings.isa, vhi_measure_row)(
            &run->mesh, state, row, run->matter[row], hot_energy);
    }
}

vhi_row_measure vhi_measure_state(vhi_run *run, const double *state)
{
    vhi_for_bands(run, measure_band, state);
    vhi_row_measure total = {0};
    for (int row = 0; row < run->mesh.ny; row++) {
        const vhi_row_measure *m = &run->measures[row];
        total.energy += m->energy;
        total.limited_energy += m->limited_energy;
        total.trace += m->trace;
        total.difference += m->difference;
        total.xy += m->xy;
        total.peak = fmax(total.peak, m->peak);
        total.edge_peak = fmax(total.edge_peak, m->edge_peak);
        total.hot_energy += m->hot_energy;
        total.cold_work += m->cold_work;
        total.reynolds_2 = fmax(total.reynolds_2, m->reynolds_2);
    }
    return total;
}

double vhi_measure_knudsen(vhi_run *run, double tau, const double *state)
{
    const vhi_sweep sweep = vhi_prepare_sweep(run, tau, state);
    vhi_row_tally total;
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
    switch (quantity) {
    case VAHYDRO_GRID_TAU: return run->tau;
    case VAHYDRO_GRID_STEPS: return (double)run->steps;
    case VAHYDRO_GRID_ENERGY: return volume * totals->energy;
    case VAHYDRO_GRID_INITIAL_ENERGY: return run->balance.initial;
    case VAHYDRO_GRID_WORK: return run->balance.work;
    case VAHYDRO_GRID_OUTFLOW: return run->balance.outflow;
    case VAHYDRO_GRID_ENERGY_ADDED: return run->balance.added;
    case VAHYDRO_GRID_EPS_P: return share(hypot(totals->difference, 2 * totals->xy), totals->trace);
    case VAHYDRO_GRID_T_MAX: return vhi_peak_temperature(run);
    case VAHYDRO_GRID_T_EDGE:
        return vahydro_medium_temperature(&run->settings.medium, totals->edge_peak);
    case VAHYDRO_GRID_LIMITED_SHARE: return share(totals->limited_energy, totals->energy);
    case VAHYDRO_GRID_KNUDSEN: return run->knudsen;
    case VAHYDRO_GRID_INVERSE_REYNOLDS: return sqrt(totals->reynolds_2);
    case VAHYDRO_GRID_HOT_ENERGY: return volume * totals->hot_energy;
    case VAHYDRO_GRID_HOT_WORK: return run->balance.work - run->balance.cold_work;
    case VAHYDRO_GRID_SURFACE_ENERGY: return run->surface.energy;
    }
    return NAN;
}
