/* From fields to a stored state. */
#ifndef VHI_GRID_TRANSFER_H
#define VHI_GRID_TRANSFER_H

#include "grid/run.h"

/* Fills a cleared `current` from the fields, and counts adjusted_energy. */
void vhi_run_fill(vhi_run *run, const vahydro_fields *fields);

#endif
