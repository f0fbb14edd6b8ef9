#include "evolve/closing.h"

start_facts closing_facts(const part *own, const vahydro_fields *fields)
{
    start_facts start = {.first_eta = vahydro_fields_origin(fields, VAHYDRO_AXIS_ETA),
                         .tau = vahydro_fields_tau(fields)};
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_ETA; axis++) {
        start.size[axis] =
            axis == VAHYDRO_AXIS_ETA ? own->slices : vahydro_fields_size(fields, axis);
        start.spacing[axis] = start.size[axis] ? vahydro_fields_spacing(fields, axis) : 0;
    }
    return start;
}

step_times closing_slowest(const part *own, step_times times)
{
    step_times slowest = times;
    for (int rank = 0; rank < own->ranks->size; rank++) {
        step_times other = times;
        team_broadcast(own->ranks, rank, sizeof other, &other);
        slowest = other.compute > slowest.compute ? other : slowest;
    }
    return slowest;
}

static void print_account(const double *value)
{
    printf("energy:  %.6g GeV at the start, %.6g GeV at the end, %.3g GeV out through the edges,\n"
           "         %.2g GeV from floors and caps",
           value[SUMMARY_TOTAL_INITIAL_ENERGY], value[SUMMARY_TOTAL_ENERGY],
           value[SUMMARY_TOTAL_OUTFLOW], value[SUMMARY_TOTAL_ENERGY_ADDED]);
    if (value[SUMMARY_TOTAL_SURFACE_ENERGY] != 0) {
        printf("; %.6g GeV crossed the surface", value[SUMMARY_TOTAL_SURFACE_ENERGY]);
    }
    printf(
        "\np_z:     %.6g GeV at the start, %.6g GeV at the end, %.3g GeV out through the edges,\n"
        "         %.2g GeV from floors and caps\n",
        value[SUMMARY_INITIAL_MOMENTUM], value[SUMMARY_MOMENTUM], value[SUMMARY_MOMENTUM_OUTFLOW],
        value[SUMMARY_MOMENTUM_ADDED]);
}

void closing_print(const start_facts *start, const summary *row, int ranks, step_times slowest)
{
    const double *value = row->value, *spacing = start->spacing;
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
           summary_ending(row), value[SUMMARY_TAU], value[SUMMARY_STEPS], value[SUMMARY_T_MAX],
           value[SUMMARY_EPS_P]);
    printf("dE/deta: %.6g GeV at the start, %.6g GeV at the end, %.2g GeV from floors and caps\n",
           value[SUMMARY_INITIAL_ENERGY], value[SUMMARY_ENERGY], value[SUMMARY_ENERGY_ADDED]);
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
