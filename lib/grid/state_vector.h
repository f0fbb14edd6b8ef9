/* A stored state as the vector that CVODE and the caller see. */
#ifndef VHI_GRID_STATE_VECTOR_H
#define VHI_GRID_STATE_VECTOR_H

#include "grid/run.h"

size_t vhi_state_size(const vhi_mesh *mesh);
void vhi_pack_state(const vhi_run *run, double *vector);

/* Recovers a stored state from a vector; `total` gets what the safeguards put in. */
vahydro_status vhi_unpack_state(vhi_run *run, double tau, const double *vector, double *state,
                                vhi_changes *total, vhi_message *message);
vahydro_status vhi_state_rates(vhi_run *run, double tau, const double *vector, double *rates,
                               vhi_changes *total, vhi_message *message);

#endif
