/* Many events, each in a folder of its own, shared out among the ranks. */
#ifndef EXAMPLES_EVOLVE_BATCH_H
#define EXAMPLES_EVOLVE_BATCH_H

#include "evolve/launcher.h"
#include "evolve/plan.h"

/* Prints its own messages, and returns whether every event succeeded. It joins the other ranks of
 * the launcher, unless that is of LAUNCHER_NONE. */
bool run_batch(const plan *asked, event_list *list, const launcher *started_by);

#endif
