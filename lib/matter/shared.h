/* A block that never changes once it is filled, and that copies of a medium share. */
#ifndef VHI_MATTER_SHARED_H
#define VHI_MATTER_SHARED_H

#include <stdatomic.h>
#include <stdlib.h>

/* The first member of such a block. */
typedef struct vhi_shared {
    atomic_size_t holders;
} vhi_shared;

/* Zeroed, with one holder; NULL if memory runs out. */
static inline void *shared_create(size_t bytes)
{
    vhi_shared *block = calloc(1, bytes);
    if (block) {
        atomic_init(&block->holders, 1);
    }
    return block;
}

/* This and the next accept NULL. */
static inline void shared_hold(void *block)
{
    if (block) {
        atomic_fetch_add(&((vhi_shared *)block)->holders, 1);
    }
}

static inline void shared_release(void *block)
{
    if (block && atomic_fetch_sub(&((vhi_shared *)block)->holders, 1) == 1) {
        free(block);
    }
}

#endif
