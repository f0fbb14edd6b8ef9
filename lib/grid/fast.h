/* The fast setting, between steps. Without it, trimming and regridding do nothing. */
#ifndef VHI_GRID_FAST_H
#define VHI_GRID_FAST_H

#include "grid/run.h"

/* Fills a new run's `current` and totals from an old run's, with the same energy. False if its
 * cells cannot hold that state well. */
bool vhi_resample(vhi_run *old, vhi_run *run);

/* Empties the cells of `current` that are far from the hot ones, and accounts for them. */
void vhi_trim(vhi_run *run);

/* Keeps the run, or replaces it by one on other cells. It needs the run's totals. */
vahydro_status vhi_regrid(vhi_run **present, vhi_message *message);

#endif
