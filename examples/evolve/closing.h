/* What a single run prints at its end, for a person. */
#ifndef EXAMPLES_EVOLVE_CLOSING_H
#define EXAMPLES_EVOLVE_CLOSING_H

#include "evolve/part.h"
#include "evolve/summary.h"

/* The grid and the start, in units, so that a mistake in them shows. */
typedef struct start_facts {
    size_t size[3]; /* by vahydro_axis */
    double spacing[3], first_eta, tau, temperature;
} start_facts;

/* Of rank 0's fields. The temperature is left to the caller. */
start_facts closing_facts(const part *own, const vahydro_fields *fields);

/* Where the time of the solver's steps went, on the rank that computed longest. */
typedef struct step_times {
    double steps, compute, rims, sums, slices; /* sums over all steps; times are in seconds */
} step_times;

/* Every rank gives its own. */
step_times closing_slowest(const part *own, step_times times);

void closing_print(const start_facts *start, const summary *row, int ranks, step_times slowest);

#endif
