/* Copies of this process, which share the events of a batch on one machine without MPI. */
#ifndef VHI_WORKERS_WORKERS_H
#define VHI_WORKERS_WORKERS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct workers workers;

/* What --threads stands for: itself, or for 0 the number that OpenMP would use. */
size_t workers_available(int threads);

/* Returns in up to `size` processes, which share the items 0 to count - 1; or NULL, in this one
 * alone. Each of them must make the calls below. */
workers *workers_start(size_t size, size_t count);

/* Gives the next item, or one from `count` on if none is left. With `stop`, no worker gets another.
 */
size_t workers_take(workers *pool, bool stop);

/* Whether no process has given this mark before, as far as they can remember. */
bool workers_are_first(workers *pool, size_t mark);

/* Leaves the first process with the sums over all. */
void workers_sum(workers *pool, size_t count, double *values);

/* Returns only in the first process: whether all the others have done their part. */
bool workers_finish(workers *pool);

#endif
