/* One event, on one rank or shared among several. */
#ifndef EXAMPLES_EVOLVE_SINGLE_H
#define EXAMPLES_EVOLVE_SINGLE_H

#include "evolve/launcher.h"
#include "evolve/plan.h"

enum { LEAST_SHARED_SLICES = 2 * VAHYDRO_GHOST_CELLS };

/* Narrows a team to the ranks that can share a grid of so many slices, and mutes all but the first.
 * Returns false to the others. `slices` becomes what a job needs. */
bool single_share(const plan *asked, team *ranks, size_t *slices);

/* Says what went wrong. */
bool run_single(char **argv, const plan *asked, const event_list *list, const launcher *started_by);

#endif
