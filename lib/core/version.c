#include "config.h"

#include <vahydro/core.h>

const char *vahydro_version(void)
{
    return PACKAGE_VERSION;
}

void vahydro_version_numbers(int *major, int *minor, int *patch)
{
    if (major) {
        *major = VAHYDRO_VERSION_MAJOR;
    }
    if (minor) {
        *minor = VAHYDRO_VERSION_MINOR;
    }
    if (patch) {
        *patch = VAHYDRO_VERSION_PATCH;
    }
}
