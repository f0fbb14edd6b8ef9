/* Names of files. */
#ifndef VHI_FOLDER_PATH_H
#define VHI_FOLDER_PATH_H

#include "core/problem.h"

typedef struct file_path {
    char text[PATH_CAPACITY + 300];
} file_path;

file_path vhi_path_in(const char *folder_path, const char *name);

/* The same text for every way to name one place, which need not exist yet. */
file_path vhi_absolute_path(const char *path);

bool vhi_is_regular(const char *path);

#endif
