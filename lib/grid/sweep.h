/* One pass over the grid: the right-hand side, alone or fused with a Runge-Kutta stage. */
#ifndef VHI_GRID_SWEEP_H
#define VHI_GRID_SWEEP_H

#include "cell/matter.h"
#include "core/dispatch.h"
#include "grid/window.h"

enum { RATES_ONLY = -1, NO_COLUMN = -1 };

/* Energy, and momentum along the beam. */
typedef struct vhi_beam_vector {
    double energy, momentum;
} vhi_beam_vector;

/* What changes tau T^{tau mu} in a row, a slice or the grid. */
typedef struct vhi_changes {
    double work;      /* P_L */
    double outflow;   /* through the sides of its slice */
    double added;     /* by emptying cells */
    double knudsen_2; /* the largest squared Knudsen number */
    /* With a third dimension: through the edges of the whole grid, and by all safeguards. */
    vhi_beam_vector escaped, gained;
    /* What the fast setting leaves out; of a whole grid, also the energy at eta = 0. */
    vhi_beam_vector dropped;
    double left_out;
} vhi_changes;

/* Adding the rows' tallies up in order makes results independent of the threads. */
typedef struct vhi_row_tally {
    vhi_changes changes;
    int failed_column;   /* a cell whose state is not finite */
    int callback_column; /* a cell for which the caller's function gave no rate */
} vhi_row_tally;

#define CLEAN_TALLY ((vhi_row_tally){.failed_column = NO_COLUMN, .callback_column = NO_COLUMN})

/* Sums over a row or a slice of a finished state, and then maxima. */
typedef struct vhi_row_measure {
    double energy, limited_energy; /* T^{tau tau} */
    double momentum, hot_momentum; /* T^{tau z} */
    double trace, difference, xy;  /* T^xx + T^yy, T^xx - T^yy, T^xy */
    double hot_energy, cold_work;  /* T^{tau tau} of the hot cells, and T^zz of the others */
    double hot_bulk, hot_pressure; /* Pi and P */
    double peak, edge_peak;        /* e */
    double reynolds_2;             /* the largest (|pi^{mu nu}|/P)^2 of the hot cells */
} vhi_row_measure;

typedef struct vhi_sweep {
    const vhi_mesh *mesh;
    cell_medium medium;
    double tau;
    double half_coth;  /* coth(deta/2)/2, which is about 1/deta */
    double hot_energy; /* below which the Knudsen number is not taken */
    const double *input;
    const vhi_span *matter;
    const vhi_span *active; /* the cells that can change, in or beside matter; or NO_CELLS */
    vhi_row_tally *tally;

    /* 0, 1, 2, or RATES_ONLY */
    int stage;
    double start_tau, step, output_tau;
    double front; /* the e^(1/4) that a cell needs to flow into an empty one (grid/faces.h) */
    const double *start;
    double *output; /* for the last stage, it holds the first stage's output on entry */
    vhi_span *new_matter;
    const vhi_span *kept; /* the output is empty outside these, unless it is NULL */

    /* The decay rates of the ratios: written by the first stage or RATES_ONLY. */
    double *stiffness;
    /* RATES_ONLY: the rates of the state vector with DEFICIT for n/n_eq, or NULL. */
    double *rates;
} vhi_sweep;

/* A row has a line for the shear and, if there is one, for the bulk pressure. */
VHI_INLINE ptrdiff_t stiffness_offset(cell_case k, const vhi_mesh *mesh, int row)
{
    return (1 + k.bulk) * mesh->pitch * row;
}

/* These rows of every slice that the mesh owns. */
VHI_DECLARE_VARIANTS(void, vhi_sweep_band,
                     (const vhi_sweep *sweep, vhi_span rows, vhi_window *window));

/* A piece of a row on its way from T^{tau mu} and ratios to the stored state. */
typedef struct vhi_recovered_row {
    const vhi_mesh *mesh;
    const vhi_lane_table *table;
    int column, count; /* `column` is that of input[0] and output[0] */
    double *input;     /* lines of the window; they are overwritten */
    double *output;
    double tau;
    vhi_row_tally *tally; /* gains what the safeguards put in, and a cell that is not finite */
} vhi_recovered_row;

VHI_DECLARE_VARIANTS(void, vhi_recover_row, (const vhi_recovered_row *row));

VHI_DECLARE_VARIANTS(vhi_row_measure, vhi_measure_row,
                     (const vhi_mesh *mesh, const vhi_lane_table *table, const double *state,
                      int row, vhi_span matter, double hot_energy));

#endif
