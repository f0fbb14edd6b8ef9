/* A batch with --force replaces a study in its folder, over as many calls as that takes. */
#ifndef VHI_JOBS_STUDY_H
#define VHI_JOBS_STUDY_H

#include "jobs/events.h"
#include "simulation/event.h"

/* Marks the folder as being replaced by the call with this key. If it was so marked already, gives
 * the time since when, in seconds of the calendar; or else 0. */
bool study_begin(const folder *output, uint64_t key, double *since, problem *why);

/* Removes the results of the events of an earlier study that are not in the list, and counts them.
 * Any other file stays. */
bool study_remove_strays(const folder *output, const event_list *list, size_t *count, problem *why);

/* Removes the mark. */
void study_end(const folder *output);

#endif
