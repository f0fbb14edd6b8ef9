/* Files of settings: lines of key = value (doc/settings.md). */
#ifndef VHI_SETTINGS_CONFIG_H
#define VHI_SETTINGS_CONFIG_H

#include "folder/folder.h"
#include "settings/request.h"

/* Sets a key, or with "" gives it its default. What is set so wins over any file. The key config
 * reads one. A failure changes nothing. */
bool vhi_request_set(request *asked, key_id which, const char *value, problem *why);

/* Adds a file's settings. Unless `role` is 0, it refuses those of other roles. */
bool vhi_read_config(request *asked, const char *path, unsigned role, problem *why);

/* The draft of the file that repeats a run. */
bool vhi_write_config(const request *asked, const folder *output, problem *why);

#endif
