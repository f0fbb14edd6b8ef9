/* When a run ends, and what it writes on the way. */
#ifndef EXAMPLES_EVOLVE_SCHEDULE_H
#define EXAMPLES_EVOLVE_SCHEDULE_H

#include <stdbool.h>
#include <vahydro/handover.h>

typedef struct schedule {
    double end; /* INFINITY if only freeze-out ends the run */
    const double *snapshots;
    size_t snapshot_count;
    bool in_hdf5;
    bool compares, omits_surface;
    vahydro_surface_format surface_format;
    double surface_rapidity;
    double checkpoint_interval; /* in seconds; 0 for no checkpoints */
    bool asks_for_checkpoints;  /* also for a short run */
} schedule;

#endif
