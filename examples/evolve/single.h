/* One event, on one rank or shared among several. */
#ifndef EXAMPLES_EVOLVE_SINGLE_H
#define EXAMPLES_EVOLVE_SINGLE_H

#include "evolve/launcher.h"
#include "evolve/plan.h"

/* Says what went wrong. */
bool run_single(char **argv, const plan *asked, const event_list *list, const launcher *started_by);

#endif
