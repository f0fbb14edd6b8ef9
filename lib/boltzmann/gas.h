/* The distribution on the whole grid, and its link to the fields of the run. */
#ifndef VHI_BOLTZMANN_GAS_H
#define VHI_BOLTZMANN_GAS_H

#include "boltzmann/collision.h"
#include "boltzmann/landau.h"
#include "grid/run.h"

/* What a band of rows keeps in the scratch of its first row. */
enum { FACE, SPARE, GAINS, SCRATCH_CELLS = GAINS + 2 };

/* The values of all cells. Those of an empty cell are never touched, and so take no memory. */
typedef struct vhi_store {
    double *values;
    bool *filled;
} vhi_store;

typedef struct vhi_gas_cell {
    vhi_collision collision;
    vhi_offset offset;
} vhi_gas_cell;

/* The gas at one time. */
typedef struct vhi_gas_state {
    vhi_directions directions;
    vhi_store store;
    vhi_gas_cell *cells;
} vhi_gas_state;

/* What happened in one row, with energies in GeV/fm^2. */
typedef struct vhi_gas_row {
    double work, outflow, added;
    double adjusted;   /* the sum of T^{tau tau} over the cells that the beginning changed */
    int failed_column; /* where the medium gave no rate, or -1 */
} vhi_gas_row;

typedef struct vhi_gas {
    vhi_kernels kernels;
    /* Which of the two is the present one is told by the run's time. */
    vhi_gas_state states[2];
    vhi_directions arrival; /* the rays of a step's start, at its end */
    vhi_store halfway;      /* after the flight along x */
    double *flight;
    double *vacuum;  /* the values of an empty cell */
    double *scratch; /* room for SCRATCH_CELLS cells' values in each row */
    vhi_gas_row *rows;
    const double *given; /* if not NULL, the F that a beginning takes in place of ellipsoids */
} vhi_gas;

/* gas.c */

/* Refuses a gas that is larger than the memory. */
vahydro_status vhi_gas_create(vhi_run *run, vhi_message *message);
void vhi_gas_free(void *data);

vhi_gas_state *vhi_present_gas(const vhi_run *run);

/* Writes the fields of a cell whose values are set into a stored state. It finds the collisions
 * that the cell is owed, and empties one that is below the vacuum threshold. */
void vhi_settle_cell(vhi_run *run, vhi_gas_state *gas_state, int column, int row, double *gains,
                     double *state);

/* vhi_find_collision with the settings of the run. A failure goes into the row's tally. */
void vhi_match_cell(const vhi_run *run, const vhi_gas_state *gas_state, int column, int row,
                    const double *density, double *gains, vhi_gas_cell *cell);

/* Gives a row whose cells are settled its ghosts and its span. */
void vhi_settle_row(vhi_run *run, int row, double *state);

/* The fields of a cell in a stored state. */
vhi_fluid vhi_stored_fluid(const vhi_mesh *mesh, const double *state, int column, int row);

/* step.c */

vahydro_status vhi_boltzmann_step(vhi_run *run, double tau_limit, vhi_step *step,
                                  vhi_message *message);

static inline double *band_scratch(const vhi_gas *gas, int first_row, int part)
{
    return gas->scratch + ((ptrdiff_t)first_row * SCRATCH_CELLS + part) * gas->arrival.length;
}

static inline ptrdiff_t cell_index(const vhi_mesh *mesh, int column, int row)
{
    return (ptrdiff_t)row * mesh->nx + column;
}

static inline double *cell_values(const vhi_gas_state *gas_state, ptrdiff_t cell)
{
    return gas_state->store.values + cell * gas_state->directions.length;
}

#endif
