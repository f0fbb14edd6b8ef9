/* --compare: hydrodynamics with each matching runs beside the Boltzmann equation, and compare.dat
 * gives its errors. */
#ifndef EXAMPLES_EVOLVE_COMPARISON_H
#define EXAMPLES_EVOLVE_COMPARISON_H

#include "evolve/folder.h"
#include "evolve/settings.h"

enum { MATCHINGS = 2, COMPARED = 5 };

typedef struct comparison_row {
    double tau, exact[COMPARED], error[COMPARED][MATCHINGS];
} comparison_row;

/* It starts as zeros. */
typedef struct comparison {
    const char *name; /* of the event, for messages */
    const vahydro_grid *exact;
    vahydro_grid *hydro[MATCHINGS]; /* NULL once it has failed */
    double opacity, radius, eccentricity;
    comparison_row *rows;
    size_t count;
} comparison;

/* `exact` has just been started from these fields. comparison_release must follow. */
bool comparison_start(comparison *models, const char *name, const settings *run,
                      const vahydro_fields *fields, const vahydro_grid *exact, problem *why);
void comparison_release(comparison *models);

/* Adds a row at the time of the exact run, if one is due or `anyway`. */
bool comparison_follow(comparison *models, bool anyway, problem *why);

bool comparison_write(const comparison *models, const folder *output, problem *why);

/* The same with the errors in percent, for a person. */
void comparison_print(const comparison *models);

#endif
