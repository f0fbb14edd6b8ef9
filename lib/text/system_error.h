/* The message for a call that the system refused. */
#ifndef VHI_TEXT_SYSTEM_ERROR_H
#define VHI_TEXT_SYSTEM_ERROR_H

#include "core/message.h"

#include <errno.h>
#include <string.h>

/* POSIX's strerror_r fills the buffer, and GNU's returns the text. */
static inline const char *posix_cause(int failed, const char *buffer)
{
    return failed ? "unknown error" : buffer;
}

static inline const char *gnu_cause(const char *text, const char *buffer)
{
    (void)buffer;
    return text;
}

static inline vahydro_status vhi_system_error(vhi_message *message, const char *action,
                                              const char *path, int error)
{
    char buffer[128] = "";
    const char *cause = _Generic(&strerror_r, char *(*)(int, char *, size_t)
                                 : gnu_cause, default
                                 : posix_cause)(strerror_r(error, buffer, sizeof buffer), buffer);
    return vhi_fail(message, error == ENOMEM ? VAHYDRO_ERR_MEMORY : VAHYDRO_ERR_FILE,
                    "cannot %s %.350s: %s", action, path, cause);
}

#endif
