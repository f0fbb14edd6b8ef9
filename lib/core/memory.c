#include "core/memory.h"

#include <math.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

/* In bytes. */
static size_t in_whole_units(size_t unit, size_t doubles)
{
    return (doubles * sizeof(double) + unit - 1) / unit * unit;
}

double *vhi_allocate_lines(size_t doubles)
{
    return aligned_alloc(CACHE_LINE, in_whole_units(CACHE_LINE, doubles));
}

/* The first touch of each small page stops the processor, for up to 10 us in a virtual machine.
 * That is a fifth of a fast event, so a block that fills half a huge page asks for those. */
double *vhi_allocate_block(size_t doubles)
{
    if (doubles * sizeof(double) < HUGE_PAGE / 2) {
        return vhi_allocate_lines(doubles);
    }
    const size_t bytes = in_whole_units(HUGE_PAGE, doubles);
    double *block = aligned_alloc(HUGE_PAGE, bytes);
#ifdef MADV_HUGEPAGE
    if (block) {
        madvise(block, bytes, MADV_HUGEPAGE); /* if that is refused, small pages serve */
    }
#endif
    return block;
}

double vhi_physical_memory(void)
{
#ifdef _SC_PHYS_PAGES
    const double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    return bytes > 1 ? bytes : INFINITY;
#else
    return INFINITY;
#endif
}

vahydro_status vhi_require_memory(vhi_message *message, const char *what, double bytes)
{
    const double present = vhi_physical_memory();
    if (bytes > present) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY,
                        "%s needs %.3g GB of memory, and this machine has %.3g GB", what,
                        1e-9 * bytes, 1e-9 * present);
    }
    return VAHYDRO_OK;
}
