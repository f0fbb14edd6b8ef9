/* The slices in eta that one rank owns of an event's grid. A rank that works alone owns all. Every
 * rank must make each of these calls, and all get the same answer and the same problem. */
#ifndef VHI_TEAM_PART_H
#define VHI_TEAM_PART_H

#include "team/team.h"

#include <vahydro/grid.h>

typedef struct part {
    const team *ranks;
    size_t first, count, slices; /* slices is that of the whole grid, and 0 if it has no axis eta */
    size_t most;                 /* slices that this rank has room for */
    double rim_seconds, sum_seconds; /* that the solver has spent talking to the other parts */
} part;

static inline bool part_is_whole(const part *own)
{
    return own->ranks->size == 1;
}

static inline bool part_leads(const part *own)
{
    return own->ranks->rank == 0;
}

/* Equal shares. A rank that works alone need not know the number of slices yet, and may give 0. */
part vhi_part_of(const team *ranks, size_t slices);

/* Tells a solver of its part, which must outlive it. */
bool vhi_part_attach(part *own, vahydro_grid *grid, problem *why);

/* Moves the borders so that the ranks take the same time. Each gives what its last steps took. */
bool vhi_part_balance(part *own, vahydro_grid *grid, double seconds, problem *why);

#endif
