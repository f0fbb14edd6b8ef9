/* An output folder. Results are written as NAME.draft, and take the place of earlier ones together,
 * once all are complete. */
#ifndef EXAMPLES_EVOLVE_FOLDER_H
#define EXAMPLES_EVOLVE_FOLDER_H

#include "evolve/problem.h"

typedef struct folder {
    char path[PATH_CAPACITY];
    size_t first_made; /* the length of the first part of the path that was made, or 0 */
    int lock;
} folder;

typedef struct file_path {
    char text[PATH_CAPACITY + 300];
} file_path;

file_path path_in(const char *folder_path, const char *name);
file_path draft_path(const folder *output, const char *name);

bool folder_holds_results(const char *path);

/* Makes the folder and keeps other runs out of it. One of the next two calls must follow. */
bool folder_claim(folder *output, const char *path, problem *why);
bool folder_publish(folder *output, problem *why);
void folder_abandon(folder *output);

/* A draft for stdio. Closing it finds any error in writing. */
FILE *draft_open(const folder *output, const char *name, problem *why);
bool draft_close(const folder *output, const char *name, FILE *file, problem *why);

#endif
