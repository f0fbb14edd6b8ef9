#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for madvise */
#endif
#include "evolve/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The first touch of each small page costs up to 10 us in a virtual machine, and a fast event
 * touches a thousand. So the heap gets room for one in huge pages, and keeps it. */
void heap_prepare(void)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    enum { HUGE_PAGE = 2 << 20, ROOM = 8 * HUGE_PAGE };
    mallopt(M_MMAP_THRESHOLD, ROOM + 2 * HUGE_PAGE);
    mallopt(M_TRIM_THRESHOLD, 2 * ROOM);
    static char *volatile small_pages; /* before the first huge one; they stay unused */
    char *room = malloc(ROOM);
    if (room) {
        const size_t before = HUGE_PAGE - (uintptr_t)room % HUGE_PAGE;
        madvise(room + before, ROOM - HUGE_PAGE, MADV_HUGEPAGE);
        small_pages = realloc(room, before);
        (void)small_pages;
    }
    mallopt(M_MMAP_THRESHOLD, HUGE_PAGE); /* what finds no room there is given back when freed */
#endif
}
