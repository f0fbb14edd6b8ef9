/* Takes an event that has begun to its end. After a failure it is broken off. */
#ifndef VHI_SIMULATION_STEPPING_H
#define VHI_SIMULATION_STEPPING_H

#include "simulation/event.h"

/* Records the start, which had this status. */
bool vhi_stepping_begin(event *e, vahydro_status status);

/* One step of an event that is EVOLVING. */
bool vhi_stepping_step(event *e);

/* The hadrons and the files of one that has EVOLVED. */
bool vhi_stepping_finish(event *e);

#endif
