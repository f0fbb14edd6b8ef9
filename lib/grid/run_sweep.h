/* Sweeps over the whole of a run. */
#ifndef VHI_GRID_RUN_SWEEP_H
#define VHI_GRID_RUN_SWEEP_H

#include "grid/run.h"

/* A RATES_ONLY sweep of `input` that writes no rates. */
vhi_sweep vhi_prepare_sweep(vhi_run *run, double tau, const double *input);

/* Runs a sweep, and collects its tallies. */
vahydro_status vhi_run_sweep(vhi_run *run, const vhi_sweep *sweep, vhi_changes *total,
                             vhi_message *message);

/* "TROUBLE in cell (i, j), at x = ..., y = ..., tau = ..." */
void vhi_describe_cell(const vhi_run *run, const char *trouble, int column, int row, double tau,
                       vhi_message *message);

/* Sums the rows' tallies, times the cell area: for eta = 0, but `escaped` and `gained` Cartesian
 * and for the whole grid. An error names the first cell that failed at tau. */
vahydro_status vhi_collect_tallies(vhi_run *run, double tau, vhi_changes *total,
                                   vhi_message *message);

#endif
