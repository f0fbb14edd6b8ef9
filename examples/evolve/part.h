/* The slices in eta that one rank owns of an event's grid. A rank that works alone owns all. Every
 * rank must make each of these calls, and all get the same answer and the same problem. */
#ifndef EXAMPLES_EVOLVE_PART_H
#define EXAMPLES_EVOLVE_PART_H

#include "evolve/team.h"

#include <vahydro/grid.h>

typedef struct part {
    const team *ranks;
    size_t first, count, slices; /* slices is that of the whole grid, and 0 if it has no axis eta */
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
part part_of(const team *ranks, size_t slices);

/* Moves the borders so that the work is even, judged by the matter in each rank's fields. Returns
 * whether that was worth it, and the fields must be loaded again. */
bool part_balance(part *own, const vahydro_fields *fields);

/* Tells a solver of its part, which must outlive it. */
bool part_attach(part *own, vahydro_grid *grid, problem *why);

/* Rank 0 is shown the whole grid in pieces, in rising eta: `first` is a piece's first slice. It
 * holds one slice of the others at a time. */
typedef bool (*slice_visitor)(void *context, const vahydro_fields *piece, size_t first,
                              problem *why);
bool part_gather_fields(const part *own, const vahydro_fields *fields, slice_visitor visit,
                        void *context, problem *why);

/* The same for the surface that has been found since the last call, in the order of a whole grid.
 */
typedef bool (*surface_visitor)(void *context, size_t count,
                                const vahydro_surface_element *elements, problem *why);
bool part_gather_surface(const part *own, vahydro_grid *grid, surface_visitor visit, void *context,
                         problem *why);

#endif
