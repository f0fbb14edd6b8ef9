/* Writes the results of one run as it goes. Every rank makes each call, and rank 0 has the files.
 */
#ifndef EXAMPLES_EVOLVE_RECORDER_H
#define EXAMPLES_EVOLVE_RECORDER_H

#include "evolve/checkpoint.h"
#include "evolve/comparison.h"
#include "evolve/optional.h"
#include "evolve/schedule.h"

typedef struct recorder {
    folder *output;
    part *own;
    const settings *run;
    account figures;
    vahydro_sampler *sampler; /* NULL without --hadrons */
    comparison *models;       /* NULL without --compare */
    bool keeps_checkpoints;
    uint64_t fingerprint;

    vahydro_writer *writer;
    FILE *history, *surface_log;
    hdf5_file *snapshots;
    vahydro_surface_format surface_format;
    bool has_surface, writes_surface, in_hdf5;
    size_t snapshots_taken, elements_logged;
} recorder;

/* The caller sets the members above the gap. With the account of a checkpoint, all SAVED_NUMBERS of
 * it, the files go on from there. recorder_release must follow, whatever happens. */
bool recorder_start(recorder *files, const schedule *times, problem *why);
void recorder_release(recorder *files);

/* A row of the history, and the surface found since the last call. */
bool recorder_add_step(recorder *files, problem *why);
bool recorder_add_snapshot(recorder *files, problem *why);

/* The caller fills the numbers from SAVED_HOTTEST_EDGE on. The last checkpoint of a run also
 * completes the draft of the surface so far. */
bool recorder_add_checkpoint(recorder *files, double saved[SAVED_NUMBERS], bool is_last,
                             problem *why);

bool recorder_finish(recorder *files, problem *why);

#endif
