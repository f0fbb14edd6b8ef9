/* The figures of a run since its very start, and history.dat, which has a row of them for each
 * step.
 */
#ifndef VHI_SIMULATION_HISTORY_H
#define VHI_SIMULATION_HISTORY_H

#include "grid/quantities.h"
#include "simulation/stored.h"

#define HISTORY "history.dat"

typedef struct figures {
    double of[QUANTITIES]; /* by vahydro_grid_quantity */
} figures;

/* `earlier` are those at the checkpoint from which the run has gone on, or NULL. */
figures vhi_history_observe(const vahydro_grid *grid, const double *earlier);

/* The quantity of a column's name, or QUANTITIES. */
int vhi_history_find(const char *name);

void vhi_history_put_header(FILE *file, const run_settings *run, const figures *row);
void vhi_history_put_row(FILE *file, const run_settings *run, const figures *row);

/* Reads the next row into those figures of `row` that have a column. False at the end. */
bool vhi_history_get_row(FILE *file, const run_settings *run, figures *row);

#endif
