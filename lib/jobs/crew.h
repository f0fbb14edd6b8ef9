/* The MPI ranks that were given the same work. Without MPI a crew has one rank, which may deal
 * items to copies of itself. */
#ifndef VHI_JOBS_CREW_H
#define VHI_JOBS_CREW_H

#include "mpi/launcher.h"
#include "team/team.h"
#include "workers/workers.h"

typedef struct crew {
    team ranks;
    bool uses_mpi;
    size_t next, count; /* of the items that are being dealt */
    workers *copies;
} crew;

/* Starts MPI and joins the ranks that give the same key. Without a launcher this rank works alone,
 * and so it does, with a warning, if MPI cannot start. */
crew crew_join(const launcher *started_by, uint64_t key);
void crew_leave(crew *hands);

/* Every rank must make the calls that follow. */

/* Keeps the first `size` ranks. Returns false to the others, which can only leave. */
bool crew_narrow(crew *hands, int size);

/* Hands out the items 0 to count - 1, each to the first taker that is free. The takers are the
 * ranks; for a crew of one, this call returns in up to so many `processes`. Each calls crew_take
 * until that returns false. With `stop`, none gets another item. */
void crew_deal(crew *hands, size_t count, size_t processes);
bool crew_take(crew *hands, bool stop, size_t *item);

/* Then this leaves the first taker with the sums over all. */
void crew_collect(const crew *hands, size_t count, double *values);

/* Returns only in the ranks: whether all takers have done their part. */
bool crew_end_deal(crew *hands);

#endif
