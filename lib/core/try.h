/* Passes on an error, so that the steps of a job read as a list. */
#ifndef VHI_CORE_TRY_H
#define VHI_CORE_TRY_H

#include <vahydro/core.h>

#define VHI_TRY(call)                                                                              \
    do {                                                                                           \
        vahydro_status tried = (call);                                                             \
        if (tried < VAHYDRO_OK) {                                                                  \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

#endif
