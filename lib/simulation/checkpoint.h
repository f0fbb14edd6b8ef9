/* What a run leaves in its folder, so that the same command can go on where it stopped.
 *
 * The checkpoint is a field table, and replaces the last in one move. Its notes say how much of the
 * other files belongs to it: of the history's draft, and of a log of the surface's elements, which
 * a run that goes on gives to its writer and its sampler again. */
#ifndef VHI_SIMULATION_CHECKPOINT_H
#define VHI_SIMULATION_CHECKPOINT_H

#include "folder/folder.h"
#include "simulation/history.h"
#include "team/part.h"

#include <vahydro/io.h>

/* The numbers among the notes. They begin with the account, by vahydro_grid_quantity. */
enum {
    SAVED_HISTORY_BYTES = QUANTITIES,
    SAVED_ELEMENTS,
    SAVED_SNAPSHOTS,
    SAVED_HOTTEST_EDGE,
    SAVED_FIRST_TEMPERATURE,
    SAVED_NUMBERS
};

typedef enum checkpoint_state {
    CHECKPOINT_NONE,
    CHECKPOINT_OURS,
    CHECKPOINT_FOREIGN, /* of other settings or another input */
    CHECKPOINT_NAMESAKE /* a file of that name which is no checkpoint */
} checkpoint_state;

/* Fills `saved` if the folder's checkpoint has this fingerprint. */
checkpoint_state vhi_checkpoint_find(const char *folder_path, uint64_t fingerprint,
                                     double saved[SAVED_NUMBERS]);

/* Says that the folder's checkpoint is in the way, and returns false. */
bool vhi_checkpoint_refuse(const char *folder_path, problem *why);

/* Makes the writer's tables checkpoints. */
bool vhi_checkpoint_set_notes(vahydro_writer *writer, uint64_t fingerprint,
                              const double saved[SAVED_NUMBERS], problem *why);

/* Replaces the fields by this rank's slices of the checkpoint. */
bool vhi_checkpoint_load(const char *folder_path, const part *own, const vahydro_medium *medium,
                         vahydro_fields *fields, problem *why);

/* Opens a file of the checkpoint, cut back to this length, to be read from its start and appended
 * to. */
FILE *vhi_checkpoint_reopen(const char *path, double bytes, problem *why);

/* Brings such a file to the disk. */
bool vhi_checkpoint_sync(FILE *file, const char *path, problem *why);

#endif
