/* One event, from its input to its published results. */
#ifndef EXAMPLES_EVOLVE_RUN_H
#define EXAMPLES_EVOLVE_RUN_H

#include "evolve/advice.h"
#include "evolve/summary.h"
#include "evolve/team.h"

typedef enum verdict {
    RUN_DONE,
    RUN_SKIPPED, /* it had been done before, in a batch or by another rank */
    RUN_FAILED,
    RUN_CONFLICTS /* the folder holds other results, and --force was not given */
} verdict;

/* What lasts from one event to the next. It starts as zeros. */
typedef struct runner {
    loader input;
    vahydro_sampler *sampler;
    advisor memory;
} runner;

typedef struct job {
    const plan *asked;
    const event *source;
    const char *output;
    const team *ranks; /* that share the event */
    size_t slices;     /* of its grid, if they are several */
    bool in_batch;
    uint64_t twin_key; /* if not 0, other ranks may have been given the same job */
} job;

void runner_release(runner *worker);

verdict run_event(runner *worker, const job *task, summary *row, problem *why);

#endif
