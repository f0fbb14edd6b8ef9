/* Runs the events that fall to one process, and passes on what they have to say. */
#ifndef VHI_JOBS_RUNNER_H
#define VHI_JOBS_RUNNER_H

#include "command/command.h"
#include "jobs/crew.h"
#include "jobs/events.h"
#include "jobs/jobs.h"

enum { LEAST_SHARED_SLICES = 2 * VAHYDRO_GHOST_CELLS, REMEMBERED = 32 };

typedef struct runner {
    vahydro_simulation *simulation;
    const option *flags; /* its keys */
    const display *shown;
    char **argv;
    launcher started_by;
    event_list list;
    uint64_t general[REMEMBERED]; /* hashes of the last remarks that a batch need not repeat */
    size_t remembered;
    workers *copies; /* while processes share a batch, and with it those remarks */
} runner;

/* Makes the runner its simulation's listener. */
void runner_listen(runner *work);

/* Says why, if the event fails. Its row is then the simulation's. */
verdict runner_run(runner *work, job task);

bool runner_is_signalled(void);

/* Of the keys alone, since each event may have settings of its own. */
bool runner_fingerprint(const runner *work, uint64_t *of_keys, problem *why);

/* From that, one that is equal on two ranks only if each would fill the same folder with the same
 * files. */
uint64_t runner_call_key(const runner *work, uint64_t of_keys);

/* The slices of the first event, or 0 if it cannot be shared. */
size_t runner_count_slices(const runner *work);

/* Narrows a crew to the ranks that can share a grid of so many slices. Returns false to the others.
 * `slices` becomes what a job needs. */
bool runner_share(const runner *work, crew *hands, size_t *slices);

#endif
