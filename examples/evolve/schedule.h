/* When a run ends, and when it writes its fields. */
#ifndef EXAMPLES_EVOLVE_SCHEDULE_H
#define EXAMPLES_EVOLVE_SCHEDULE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct schedule {
    double end; /* INFINITY if only freeze-out ends the run */
    const double *snapshots;
    size_t snapshot_count;
    bool in_hdf5;
} schedule;

#endif
