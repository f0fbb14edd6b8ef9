#include "core/memory.h"

#include <unistd.h>

vahydro_status vhi_require_memory(vhi_message *message, const char *what, double bytes)
{
#ifdef _SC_PHYS_PAGES
    const double present = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
#else
    const double present = 0;
#endif
    if (present > 1 && bytes > present) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY,
                        "%s needs %.3g GB of memory, and this machine has %.3g GB", what,
                        1e-9 * bytes, 1e-9 * present);
    }
    return VAHYDRO_OK;
}
