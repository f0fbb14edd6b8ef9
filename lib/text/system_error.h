/* The message for a call that the system refused. */
#ifndef VHI_TEXT_SYSTEM_ERROR_H
#define VHI_TEXT_SYSTEM_ERROR_H

#include "core/message.h"

#include <errno.h>
#include <string.h>

static inline vahydro_status vhi_system_error(vhi_message *message, const char *action,
                                              const char *path, int error)
{
    char cause[128] = "unknown error";
    (void)!strerror_r(error, cause, sizeof cause);
    return vhi_fail(message, error == ENOMEM ? VAHYDRO_ERR_MEMORY : VAHYDRO_ERR_FILE,
                    "cannot %s %.350s: %s", action, path, cause);
}

#endif
