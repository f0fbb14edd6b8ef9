/* An event's initial state. */
#ifndef VHI_SIMULATION_LOAD_H
#define VHI_SIMULATION_LOAD_H

#include "simulation/event.h"

/* Loads this rank's slices, and settles the settings with those that the input has stored. A part
 * that is whole learns here how many slices it has. */
bool vhi_load_event(event *e);

/* The number of slices that an event will have, found in silence and without holding them. It is 0
 * if the event is boost-invariant, or cannot be read. It must not come through a pipe. */
size_t vhi_load_count_slices(vahydro_simulation *simulation, const source *start);

static inline vahydro_format asked_format(const option *flags)
{
    return (vahydro_format)(flags[KEY_FORMAT].given ? flags[KEY_FORMAT].choice + 1 : 0);
}

#endif
