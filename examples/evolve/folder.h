/* An output folder. Results are written as NAME.draft, and take the place of earlier ones together,
 * once all are complete. */
#ifndef EXAMPLES_EVOLVE_FOLDER_H
#define EXAMPLES_EVOLVE_FOLDER_H

#include "evolve/path.h"

#include <stdint.h>

#define DRAFT ".draft"

/* These have no drafts, and go when the results are published. */
#define CHECKPOINT_TABLE "checkpoint.dat"
#define CHECKPOINT_SURFACE "checkpoint.surface"

typedef struct folder {
    char path[PATH_CAPACITY];
    size_t first_made; /* the length of the first part of the path that was made, or 0 */
    int lock;
    bool waited, has_drafts;
    bool removes_checkpoint; /* the files of those names are no user's own */
    bool has_checkpoint;     /* which the drafts belong to, so that they must stay */
} folder;

file_path draft_path(const folder *output, const char *name);

bool folder_holds_results(const char *path);

/* Makes the folder and keeps other runs out of it. If it is in use by a run with the same
 * `twin_key`, other than 0, this waits for that run and sets `waited`. Unless it fails,
 * folder_release must follow. */
bool folder_claim(folder *output, const char *path, uint64_t twin_key, problem *why);

/* Removes the drafts and the checkpoint of an earlier run, unless ours goes on from them. */
void folder_begin(folder *output, bool resumes);

/* Brings the drafts to the disk. */
bool folder_sync(const folder *output, problem *why);

/* Brings the drafts to the disk, and gives them their names. */
bool folder_publish(folder *output, problem *why);

/* Unless they were published or have a checkpoint, also removes our drafts and the folders that
 * were made for them. */
void folder_release(folder *output);

/* A draft for stdio. Closing it finds any error in writing. */
FILE *draft_open(const folder *output, const char *name, problem *why);
bool draft_close(const folder *output, const char *name, FILE *file, problem *why);

#endif
