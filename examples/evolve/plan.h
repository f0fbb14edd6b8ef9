/* All that one call of the program is to do. */
#ifndef EXAMPLES_EVOLVE_PLAN_H
#define EXAMPLES_EVOLVE_PLAN_H

#include "evolve/load.h"
#include "evolve/sampling.h"
#include "evolve/schedule.h"

typedef struct plan {
    selection input;
    start_options start;
    setting_options run;
    schedule times;
    sampling_options hadrons;
    const char *output;
    bool force, quiet, no_mpi;
    uint64_t flags_hash; /* of the flags that shape the results, but for names of files */
} plan;

#endif
