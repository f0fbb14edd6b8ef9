/* Steps a run from its start to its end, and records it. */
#ifndef EXAMPLES_EVOLVE_STEPPING_H
#define EXAMPLES_EVOLVE_STEPPING_H

#include "evolve/recorder.h"
#include "evolve/summary.h"

typedef struct stepping {
    const char *name; /* of the event, for messages */
    const settings *run;
    const schedule *times;
    recorder *files;
    bool shows_progress;
    bool starts_cold;
} stepping;

bool step_to_end(const stepping *task, summary *row, problem *why);

#endif
