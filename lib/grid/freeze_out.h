/* The freeze-out surface of a run. */
#ifndef VHI_GRID_FREEZE_OUT_H
#define VHI_GRID_FREEZE_OUT_H

#include "grid/run.h"

/* Adds the elements between `current` and `next`, at tau. If memory runs out it adds none. */
vahydro_status vhi_extend_surface(vhi_run *run, double tau, vhi_message *message);

#endif
