/* An output folder. Results are written as NAME.draft, and take the place of earlier ones together,
 * once all are complete. */
#ifndef VHI_FOLDER_FOLDER_H
#define VHI_FOLDER_FOLDER_H

#include "folder/path.h"

#include <stdint.h>

#define DRAFT ".draft"

/* These have no drafts, and go when the results are published. */
#define CHECKPOINT_TABLE "checkpoint.dat"
#define CHECKPOINT_SURFACE "checkpoint.surface"

/* The first line of the file of settings, with the program's name. */
#define SETTINGS_TITLE "# The settings of a run of %s\n"

typedef enum lock_result {
    LOCK_TAKEN,
    LOCK_HELD_BY_TWIN, /* by a run that gave the same key, unless that is 0 */
    LOCK_REFUSED
} lock_result;

/* A lock that also holds between hosts, and on a file system without locks (lib/lock). `take` fills
 * `descriptor` or `why`; it is called again, with the next `turn`, while a twin holds the lock. */
typedef struct lock_calls {
    lock_result (*take)(const char *path, uint64_t key, int turn, int *descriptor, problem *why);
    void (*release)(const char *path, int descriptor);
} lock_calls;

/* The caller sets the members above the gap, and leaves the others zero. */
typedef struct folder {
    const char *program;
    const char *const *results; /* the names, up to NULL; the last vouches for the rest */
    bool takes_snapshots;       /* files snapshot_TAU.dat are results too */
    const lock_calls *locks;    /* or NULL */

    char path[PATH_CAPACITY];
    char settings_name[64]; /* settings.txt, unless someone else's file has that name */
    size_t first_made;      /* the length of the first part of the path that was made, or 0 */
    int lock, descriptor;
    bool is_claimed, waited, has_drafts;
    bool removes_checkpoint; /* the files of those names are no user's own */
    bool has_checkpoint;     /* which the drafts belong to, so that they must stay */
} folder;

file_path vhi_draft_path(const folder *output, const char *name);

bool vhi_folder_holds_results(const folder *output);
bool vhi_folder_holds(const folder *output, const char *name);

/* Makes the folder and keeps other runs out of it. If it is in use by a run with the same
 * `twin_key`, other than 0, this waits for that run and sets `waited`. */
bool vhi_folder_claim(folder *output, const char *path, uint64_t twin_key, problem *why);

/* Removes the drafts and the checkpoint of an earlier run, unless ours goes on from them. */
void vhi_folder_begin(folder *output, bool resumes);

/* Brings the drafts to the disk. */
bool vhi_folder_sync(const folder *output, problem *why);

/* Brings the drafts to the disk, and gives them their names. */
bool vhi_folder_publish(folder *output, problem *why);

/* Ends a claim, if there is one. Unless they were published or have a checkpoint, also removes our
 * drafts and the folders that were made for them. */
void vhi_folder_release(folder *output);

/* A draft for stdio. Closing it finds any error in writing. */
FILE *vhi_draft_open(const folder *output, const char *name, problem *why);
bool vhi_draft_close(const folder *output, const char *name, FILE *file, problem *why);

#endif
