/* The key compare: hydrodynamics with each matching runs beside the Boltzmann equation, and
 * compare.dat gives its errors. */
#ifndef VHI_SIMULATION_COMPARISON_H
#define VHI_SIMULATION_COMPARISON_H

#include "folder/folder.h"
#include "simulation/remarks.h"
#include "simulation/stored.h"

enum { MATCHINGS = 2, COMPARED = 5 };

extern const char *const vhi_compared_names[COMPARED];

typedef struct comparison_row {
    double tau, exact[COMPARED], error[COMPARED][MATCHINGS];
} comparison_row;

/* It starts as zeros. */
typedef struct comparison {
    remarks *remarks;
    const vahydro_grid *exact;
    vahydro_grid *hydro[MATCHINGS]; /* NULL once it has failed */
    double opacity, radius, eccentricity;
    comparison_row *rows;
    size_t count, capacity;
} comparison;

/* `exact` has just been started from these fields. comparison_release must follow. */
bool vhi_comparison_start(comparison *models, remarks *said, const run_settings *run,
                          const vahydro_fields *fields, const vahydro_grid *exact, problem *why);
void vhi_comparison_release(comparison *models);

/* Adds a row at the time of the exact run, if one is due or `anyway`. */
bool vhi_comparison_follow(comparison *models, bool anyway, problem *why);

bool vhi_comparison_write(const comparison *models, const folder *output, problem *why);

#endif
