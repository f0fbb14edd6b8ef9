/* The MPI ranks that were given the same work. Without MPI a team has one rank, which may deal
 * items to copies of itself. */
#ifndef EXAMPLES_EVOLVE_TEAM_H
#define EXAMPLES_EVOLVE_TEAM_H

#include "evolve/launcher.h"
#include "evolve/problem.h"
#include "evolve/workers.h"

#include <stddef.h>
#include <stdint.h>

typedef struct team {
    int rank, size;
    int neighbours; /* the ranks on this host, itself among them */
    bool uses_mpi;
    size_t next, count; /* of the items that are being dealt */
    workers *copies;
} team;

static const team team_of_one = {.size = 1, .neighbours = 1};

/* Starts MPI and joins the ranks that give the same key. If it cannot, it warns, and this rank
 * works alone. */
team team_join(const launcher *started_by, uint64_t key);
void team_leave(team *ranks);

/* A message between two ranks. Fewer numbers may come than there is room for. */
void team_send(int to, size_t count, const double *values);
void team_receive(int from, size_t room, double *values);

/* Swaps numbers with the rank before this one and the rank after it, in a ring. */
typedef struct team_border {
    size_t count;
    const double *sent;
    double *received;
} team_border;
void team_swap(const team_border borders[2]);

/* Every rank must make the calls that follow. */

/* Keeps the first `size` ranks. Returns false to the others, which can only leave. */
bool team_narrow(team *ranks, int size);

/* Leaves every rank with the bytes of this one. */
void team_broadcast(const team *ranks, int from, size_t bytes, void *data);

/* Whether every rank has succeeded. If not, all get the problem of the first that failed. */
bool team_concurs(const team *ranks, bool done, problem *why);

/* Whether this holds on every rank. */
bool team_agrees(const team *ranks, bool holds);

/* Leaves every rank with the sums over all. */
void team_sum(const team *ranks, size_t count, double *values);

/* Hands out the items 0 to count - 1, each to the first taker that is free. The takers are the
 * ranks; for a team of one, this call returns in up to so many `processes`. Each calls team_take
 * until that returns false. With `stop`, none gets another item. */
void team_deal(team *ranks, size_t count, size_t processes);
bool team_take(team *ranks, bool stop, size_t *item);

/* Then this leaves the first taker with the sums over all. */
void team_collect(const team *ranks, size_t count, double *values);

/* Returns only in the ranks: whether all takers have done their part. */
bool team_end_deal(team *ranks);

#endif
