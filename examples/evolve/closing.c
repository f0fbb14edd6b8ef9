#include "evolve/display.h"

static void print_account(const double *value)
{
    printf("energy:  %.6g GeV at the start, %.6g GeV at the end, %.3g GeV out through the edges,\n"
           "         %.2g GeV from floors and caps",
           value[VAHYDRO_GRID_TOTAL_INITIAL_ENERGY], value[VAHYDRO_GRID_TOTAL_ENERGY],
           value[VAHYDRO_GRID_TOTAL_OUTFLOW], value[VAHYDRO_GRID_TOTAL_ENERGY_ADDED]);
    if (value[VAHYDRO_GRID_TOTAL_SURFACE_ENERGY] != 0) {
        printf("; %.6g GeV crossed the surface", value[VAHYDRO_GRID_TOTAL_SURFACE_ENERGY]);
    }
    printf(
        "\np_z:     %.6g GeV at the start, %.6g GeV at the end, %.3g GeV out through the edges,\n"
        "         %.2g GeV from floors and caps\n",
        value[VAHYDRO_GRID_INITIAL_MOMENTUM], value[VAHYDRO_GRID_MOMENTUM],
        value[VAHYDRO_GRID_MOMENTUM_OUTFLOW], value[VAHYDRO_GRID_MOMENTUM_ADDED]);
}

static void print_fluid(const event *e)
{
    const start_facts *start = &e->start;
    const step_times slowest = e->state.spent;
    const int ranks = e->own.ranks->size;
    const double *value = e->row.last.of, *spacing = start->spacing;
    size_t slices = start->size[VAHYDRO_AXIS_ETA];
    printf("start:   %zu x %zu cells of %g x %g fm at tau = %g fm, T_max = %.4g GeV\n",
           start->size[VAHYDRO_AXIS_X], start->size[VAHYDRO_AXIS_Y], spacing[VAHYDRO_AXIS_X],
           spacing[VAHYDRO_AXIS_Y], start->tau, start->temperature);
    if (slices > 0) {
        printf("eta:     %zu slices from %g to %g; the next two lines are for eta = 0\n", slices,
               start->first_eta,
               start->first_eta + (double)(slices - 1) * spacing[VAHYDRO_AXIS_ETA]);
    }
    printf("end:     %s at tau = %.4g fm after %.0f steps, T_max = %.4g GeV, eps_p = %.3g\n",
           vhi_summary_ending(&e->row), value[VAHYDRO_GRID_TAU], value[VAHYDRO_GRID_STEPS],
           value[VAHYDRO_GRID_T_MAX], value[VAHYDRO_GRID_EPS_P]);
    printf("dE/deta: %.6g GeV at the start, %.6g GeV at the end, %.2g GeV from floors and caps\n",
           value[VAHYDRO_GRID_INITIAL_ENERGY], value[VAHYDRO_GRID_ENERGY],
           value[VAHYDRO_GRID_ENERGY_ADDED]);
    if (slices > 0) {
        print_account(value);
    }
    if (ranks > 1 && slowest.steps > 0) {
        double per_step = 1e3 / slowest.steps;
        printf(
            "ranks:   %d; a step of the slowest, with %.0f slices, took %.3g ms to compute, %.3g "
            "ms for rims and %.3g ms for sums\n",
            ranks, slowest.slices / slowest.steps, per_step * slowest.compute,
            per_step * slowest.rims, per_step * slowest.sums);
    }
}

static void print_comparison(const comparison *models)
{
    printf("exact figures, and errors of hydrodynamics in percent with pressure and number "
           "matching; the opacity is "
           "%.3g:\n%8s",
           models->opacity, "tau");
    for (int i = 0; i < COMPARED; i++) {
        printf(" %10s%14s", vhi_compared_names[i], "errors");
    }
    for (size_t k = 0; k < models->count; k++) {
        const comparison_row *row = &models->rows[k];
        printf("\n%8.3f", row->tau);
        for (int i = 0; i < COMPARED; i++) {
            printf(" %10.4g %+6.2f %+6.2f", row->exact[i], 100 * row->error[i][0],
                   100 * row->error[i][1]);
        }
    }
    putchar('\n');
}

void closing_print(const event *e)
{
    print_fluid(e);
    if (setting_of(&e->run, KEY_FAST) > 0) {
        printf("fast:    %.3g GeV of dE/deta left out as cold matter; floors and caps include the "
               "change of cells\n",
               e->row.last.of[VAHYDRO_GRID_LEFT_OUT]);
    }
    if (e->flags[KEY_HADRONS].given) {
        vhi_hadron_put_summary(stdout, e->kit->sampler, &e->hadrons);
    }
    if (e->flags[KEY_COMPARE].given) {
        print_comparison(&e->models);
    }
    printf("results: %s\n", e->task.output);
}
