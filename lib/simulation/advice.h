/* What a user should know of a run: at its start, after each step, and at its end. */
#ifndef VHI_SIMULATION_ADVICE_H
#define VHI_SIMULATION_ADVICE_H

#include "simulation/event.h"

/* The status is that of the solver's start. */
void vhi_advise_at_start(event *e, vahydro_status status);
void vhi_advise_after_step(event *e);
void vhi_advise_at_end(event *e);

#endif
