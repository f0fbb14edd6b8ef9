/* The flags of the built-in generator. */
#ifndef EXAMPLES_EVOLVE_GENERATOR_H
#define EXAMPLES_EVOLVE_GENERATOR_H

#include "evolve/origin.h"
#include "evolve/problem.h"

#include <vahydro/initial.h>

enum {
    GENERATOR_SYSTEM,
    GENERATOR_IMPACT,
    GENERATOR_CENTRALITY,
    GENERATOR_WIDTH,
    GENERATOR_P,
    GENERATOR_K,
    GENERATOR_D_MIN,
    GENERATOR_SIGMA,
    GENERATOR_CELLS,
    GENERATOR_FLAGS
};

typedef struct generator_options {
    const option *flags; /* GENERATOR_FLAGS rows */
    const option *dx;
    size_t seed;
} generator_options;

/* Fills GENERATOR_FLAGS rows of a table of options. */
void generator_flags_place(option *flags);

/* A new generator, or NULL. */
vahydro_generator *generator_create(const generator_options *asked, problem *why);

/* Of the event last drawn. */
void generator_labels(const generator_options *asked, const vahydro_generator *generator,
                      double labels[LABELS]);

#endif
