/* An array that grows at its end. It starts as zeros, and its items go to free(). */
#ifndef VHI_CORE_PILE_H
#define VHI_CORE_PILE_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

typedef struct vhi_pile {
    void *items;
    size_t count, capacity;
} vhi_pile;

/* False if memory runs out. */
static inline bool vhi_pile_add(vhi_pile *pile, size_t item_size, size_t count, const void *items)
{
    if (!pile->items || pile->count + count > pile->capacity) {
        const size_t capacity = 2 * (pile->count + count) + 16;
        void *larger = realloc(pile->items, capacity * item_size);
        if (!larger) {
            return false;
        }
        *pile = (vhi_pile){larger, pile->count, capacity};
    }
    memcpy((char *)pile->items + pile->count * item_size, items, count * item_size);
    pile->count += count;
    return true;
}

#endif
