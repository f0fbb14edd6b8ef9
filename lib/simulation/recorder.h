/* Keeps the results of a run as it goes: in memory for a handle, and in the drafts of its folder if
 * it has one. */
#ifndef VHI_SIMULATION_RECORDER_H
#define VHI_SIMULATION_RECORDER_H

#include "simulation/event.h"

/* After a checkpoint, all goes on from there. recorder_release must follow, whatever happens. */
bool vhi_recorder_start(event *e);
void vhi_recorder_release(event *e);

/* A row of the history, and the surface found since the last call. */
bool vhi_recorder_add_step(event *e);
bool vhi_recorder_add_snapshot(event *e);

/* The last checkpoint of a run also completes the draft of the surface so far. */
bool vhi_recorder_add_checkpoint(event *e, bool is_last);

bool vhi_recorder_finish(event *e);

#endif
