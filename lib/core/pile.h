/* Arrays that grow at their end. */
#ifndef VHI_CORE_PILE_H
#define VHI_CORE_PILE_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Gives the array `items` room for `count` of them, and is false if memory runs out. It may be
 * NULL, with a capacity of 0. */
#define VHI_RESERVE(items, capacity, count)                                                        \
    vhi_reserve(&(items), &(capacity), count, sizeof *(items))

static inline bool vhi_reserve(void *pointer, size_t *capacity, size_t count, size_t item_size)
{
    void *items = NULL;
    memcpy(&items, pointer, sizeof items);
    if (!items || count > *capacity) {
        items = realloc(items, (2 * count + 16) * item_size);
        if (items) {
            memcpy(pointer, &items, sizeof items);
            *capacity = 2 * count + 16;
        }
    }
    return items != NULL;
}

#endif
