/* Writes the results of one run as it goes. */
#ifndef EXAMPLES_EVOLVE_RECORDER_H
#define EXAMPLES_EVOLVE_RECORDER_H

#include "evolve/comparison.h"
#include "evolve/optional.h"
#include "evolve/schedule.h"

typedef struct recorder {
    const folder *output;
    const vahydro_medium *medium;
    vahydro_grid *grid;
    vahydro_sampler *sampler; /* NULL without --hadrons */
    comparison *models;       /* NULL without --compare */
    vahydro_writer *writer;
    FILE *history;
    hdf5_file *snapshots;
    bool has_surface, writes_surface;
} recorder;

/* The caller sets the first five members. recorder_release must follow, whatever happens. */
bool recorder_start(recorder *files, const settings *run, const schedule *times, problem *why);
void recorder_release(recorder *files);

/* A row of the history, and the surface found since the last call. */
bool recorder_add_step(recorder *files, problem *why);
bool recorder_add_snapshot(recorder *files, problem *why);
bool recorder_finish(recorder *files, problem *why);

#endif
