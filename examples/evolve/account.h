/* The figures of a run since its very start, also if it has gone on from a checkpoint. */
#ifndef EXAMPLES_EVOLVE_ACCOUNT_H
#define EXAMPLES_EVOLVE_ACCOUNT_H

#include <stdbool.h>
#include <vahydro/grid.h>

enum { QUANTITIES = VAHYDRO_GRID_MOMENTUM_ADDED + 1 };

typedef struct account {
    vahydro_grid *grid;
    const double *earlier; /* by vahydro_grid_quantity, at the checkpoint; or NULL */
} account;

static inline double account_figure(const account *run, vahydro_grid_quantity quantity)
{
    double since = vahydro_grid_observe(run->grid, quantity);
    switch (run->earlier ? quantity : VAHYDRO_GRID_TAU) {
    case VAHYDRO_GRID_INITIAL_ENERGY:
    case VAHYDRO_GRID_TOTAL_INITIAL_ENERGY:
    case VAHYDRO_GRID_INITIAL_MOMENTUM: return run->earlier[quantity];
    case VAHYDRO_GRID_STEPS:
    case VAHYDRO_GRID_WORK:
    case VAHYDRO_GRID_OUTFLOW:
    case VAHYDRO_GRID_LEFT_OUT:
    case VAHYDRO_GRID_ENERGY_ADDED:
    case VAHYDRO_GRID_HOT_WORK:
    case VAHYDRO_GRID_SURFACE_ENERGY:
    case VAHYDRO_GRID_TOTAL_OUTFLOW:
    case VAHYDRO_GRID_TOTAL_ENERGY_ADDED:
    case VAHYDRO_GRID_TOTAL_SURFACE_ENERGY:
    case VAHYDRO_GRID_MOMENTUM_OUTFLOW:
    case VAHYDRO_GRID_MOMENTUM_ADDED: return run->earlier[quantity] + since;
    default: return since;
    }
}

#endif
