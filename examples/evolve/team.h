/* The MPI ranks that were given the same work. Without MPI a team has one rank. */
#ifndef EXAMPLES_EVOLVE_TEAM_H
#define EXAMPLES_EVOLVE_TEAM_H

#include "evolve/launcher.h"

#include <stddef.h>
#include <stdint.h>

typedef struct team {
    int rank, size;
    bool uses_mpi;
    size_t next, count; /* of the items that are being dealt */
} team;

static const team team_of_one = {.size = 1};

/* Starts MPI and joins the ranks that give the same key. If it cannot, it warns, and this rank
 * works alone. */
team team_join(const launcher *started_by, uint64_t key);
void team_leave(team *ranks);

/* Every rank must make the calls that follow. */

/* Whether this holds on every rank. */
bool team_agrees(const team *ranks, bool holds);

/* Leaves every rank with the sums over all. */
void team_sum(const team *ranks, size_t count, double *values);

/* Hands out the items 0 to count - 1, each to the first rank that is free. A rank calls team_take
 * until that returns false. With `stop`, no rank gets another item. */
void team_deal(team *ranks, size_t count);
bool team_take(team *ranks, bool stop, size_t *item);

#endif
