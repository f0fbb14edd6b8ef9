/* Many events, each in a folder of its own, shared out among the ranks. */
#ifndef EXAMPLES_EVOLVE_BATCH_H
#define EXAMPLES_EVOLVE_BATCH_H

#include "evolve/plan.h"

/* Without MPI there is one rank. */
typedef struct team {
    int rank, size;
} team;

/* Whether this holds on every rank. All must ask. */
bool team_agrees(const team *ranks, bool holds);

/* Prints its own messages, and returns whether every event succeeded. */
bool run_batch(const plan *asked, const event_list *list, const team *ranks);

#endif
