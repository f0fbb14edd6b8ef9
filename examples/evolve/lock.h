/* Keeps other runs out of a folder, also on a file system without locks.
 *
 * The lock is a file that only one process can create, and that names its holder. What remains is
 * to tell whether a holder has been killed. The system's lock on the file tells that where both
 * runs have one. Elsewhere only a run on the holder's own host can tell. */
#ifndef EXAMPLES_EVOLVE_LOCK_H
#define EXAMPLES_EVOLVE_LOCK_H

#include "evolve/problem.h"

#include <stdint.h>

typedef enum lock_result {
    LOCK_TAKEN,
    LOCK_HELD_BY_TWIN, /* by a run that gave the same key, unless that is 0 */
    LOCK_REFUSED
} lock_result;

/* The key stands for the run's work. Fills `descriptor` if the lock is taken, and `why` if not. */
lock_result lock_take(const char *folder_path, uint64_t key, int *descriptor, problem *why);
void lock_release(const char *folder_path, int descriptor);

#endif
