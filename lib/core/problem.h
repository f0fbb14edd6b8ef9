/* How the layers from `folder` on say what went wrong: they return false and fill a problem. It has
 * room for paths, and goes from rank to rank as it is. */
#ifndef VHI_CORE_PROBLEM_H
#define VHI_CORE_PROBLEM_H

#include <stdbool.h>
#include <stdio.h>
#include <vahydro/core.h>

enum { PATH_CAPACITY = 4096 };

typedef struct problem {
    vahydro_status status;
    char text[2 * PATH_CAPACITY];
} problem;

/* `return fail(why, DOMAIN, "...")`, for VAHYDRO_ERR_DOMAIN. */
#define fail(why, kind, ...) fail_with(why, VAHYDRO_ERR_##kind, __VA_ARGS__)
#define fail_with(why, error, ...)                                                                 \
    ((why)->status = (error), snprintf((why)->text, sizeof(why)->text, __VA_ARGS__), false)
#define fail_for_memory(why) fail(why, MEMORY, "out of memory")

/* Whether a call on a handle has succeeded. If not, the handle's message is the cause. */
static inline bool passed(problem *why, vahydro_status status, const char *message)
{
    return status >= VAHYDRO_OK || fail_with(why, status, "%s", message);
}

#endif
