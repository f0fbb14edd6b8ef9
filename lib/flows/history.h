/* The whole past of a run, as one polynomial for each step. */
#ifndef VHI_FLOWS_HISTORY_H
#define VHI_FLOWS_HISTORY_H

#include "flows/model_run.h"

/* All zero when empty. */
typedef struct vhi_history {
    struct history_step *steps;
    size_t count, capacity;
} vhi_history;

void vhi_history_clear(vhi_history *history);

/* Steps the run until the history holds t. Gives VAHYDRO_OK, VAHYDRO_ERR_MEMORY or, for
 * vhi_flow_failure to explain, VAHYDRO_ERR_SOLVER. */
vahydro_status vhi_history_extend(vhi_history *history, vhi_flow_run *run, double t);

/* The massless gas at a time that the history holds. */
vhi_flow_values vhi_history_values(const vhi_history *history, const vhi_flow_run *run, double t);

#endif
