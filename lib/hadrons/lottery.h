/* A choice among many things, each with its own weight, in a time that does not grow with them. */
#ifndef VHI_HADRONS_LOTTERY_H
#define VHI_HADRONS_LOTTERY_H

#include <stddef.h>
#include <stdint.h>

/* Thing i holds the tickets from ends[i - 1] to ends[i]. The caller owns both arrays. */
typedef struct vhi_lottery {
    size_t count;
    double *ends;
    uint32_t *guide; /* where to begin the search, for each of `count` equal ranges of tickets */
    double total, scale;
} vhi_lottery;

/* Fills in the rest from count and ends. */
static inline void vhi_lottery_index(vhi_lottery *lottery)
{
    const size_t count = lottery->count;
    lottery->total = count > 0 ? lottery->ends[count - 1] : 0;
    lottery->scale = lottery->total > 1e-200 ? (double)(count - 1) / lottery->total : 0;
    size_t range = 0;
    for (size_t i = 0; i < count; i++) {
        for (const size_t last = (size_t)(lottery->ends[i] * lottery->scale); range <= last;) {
            lottery->guide[range++] = (uint32_t)i;
        }
    }
}

static inline const uint32_t *vhi_lottery_guide(const vhi_lottery *lottery, double ticket)
{
    return &lottery->guide[(int64_t)(ticket * lottery->scale)];
}

/* The holder of a ticket in [0, total). */
static inline size_t vhi_lottery_winner(const vhi_lottery *lottery, double ticket)
{
    size_t i = *vhi_lottery_guide(lottery, ticket);
    while (lottery->ends[i] <= ticket) {
        i++;
    }
    return i;
}

#endif
