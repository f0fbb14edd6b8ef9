/* Steps a run from its start to its end, and records it. */
#ifndef EXAMPLES_EVOLVE_STEPPING_H
#define EXAMPLES_EVOLVE_STEPPING_H

#include "evolve/closing.h"
#include "evolve/recorder.h"

typedef struct stepping {
    const char *name; /* of the event, for messages */
    const schedule *times;
    const start_facts *start;
    recorder *files;
    bool shows_progress;
    bool starts_cold;
} stepping;

/* Every rank calls it. It also returns false if SIGTERM has stopped the run at a checkpoint. */
bool step_to_end(const stepping *task, summary *row, step_times *spent, problem *why);

#endif
