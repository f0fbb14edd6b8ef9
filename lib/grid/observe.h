/* The totals of a run. */
#ifndef VHI_GRID_OBSERVE_H
#define VHI_GRID_OBSERVE_H

#include "grid/run.h"

double vhi_peak_temperature(const vhi_run *run);
bool vhi_is_frozen_out(const vhi_run *run);

/* Takes the run's totals from a stored state. */
void vhi_measure_state(vhi_run *run, const double *state);

/* The largest Knudsen number of a stored state. */
double vhi_measure_knudsen(vhi_run *run, double tau, const double *state);

#endif
