/* Names of files. */
#ifndef EXAMPLES_EVOLVE_PATH_H
#define EXAMPLES_EVOLVE_PATH_H

#include "evolve/problem.h"

typedef struct file_path {
    char text[PATH_CAPACITY + 300];
} file_path;

file_path path_in(const char *folder_path, const char *name);

/* The same text for every way to name one place, which need not exist yet. */
file_path absolute_path(const char *path);

#endif
