/* Many events, each in a folder of its own, shared out among the ranks. */
#ifndef VHI_JOBS_BATCH_H
#define VHI_JOBS_BATCH_H

#include "jobs/runner.h"

/* Prints its own messages, and returns whether every event succeeded. */
bool run_batch(runner *work);

#endif
