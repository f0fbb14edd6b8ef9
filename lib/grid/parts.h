/* The parts of a grid, which all make these calls together. For a whole grid they do nothing. */
#ifndef VHI_GRID_PARTS_H
#define VHI_GRID_PARTS_H

#include "grid/run.h"

/* Sums an object made of doubles over the parts. */
void vhi_share(vhi_run *run, size_t bytes, void *values);

/* If any part has failed, all get the status and message of the first that did. */
vahydro_status vhi_parts_agree(const vhi_part *part, vahydro_status status, vhi_message *message);
vahydro_status vhi_run_agree(vhi_run *run, vahydro_status status, vhi_message *message);

/* Checks that the parts make one grid, and finds its geometry. */
vahydro_status vhi_join_parts(const vhi_grid_settings *settings, const vahydro_fields *fields,
                              vhi_geometry *whole, vhi_message *message);

/* Fills the rims of a stored state, and their spans. */
void vhi_exchange_rims(vhi_run *run, double *state);

#endif
