/* One pass over the grid: the right-hand side, alone or fused with a Runge-Kutta stage. */
#ifndef VHI_GRID_SWEEP_H
#define VHI_GRID_SWEEP_H

#include "core/dispatch.h"
#include "grid/window.h"
#include "matter/medium.h"

enum { RATES_ONLY = -1, NO_COLUMN = -1 };

/* Sums over one row. Adding them up in order makes results independent of the threads. */
typedef struct vhi_row_tally {
    double work;         /* P_L */
    double outflow;      /* flux of tau T^{tau tau} through the edges, over the cell size */
    double added;        /* tau T^{tau tau} put in by emptying cells */
    double knudsen_2;    /* the largest squared Knudsen number */
    int failed_column;   /* a cell whose state is not finite */
    int callback_column; /* a cell for which the caller's function gave no rate */
} vhi_row_tally;

/* Sums over one row of a finished state. */
typedef struct vhi_row_measure {
    double energy, limited_energy; /* T^{tau tau} */
    double trace, difference, xy;  /* T^xx + T^yy, T^xx - T^yy, T^xy */
    double peak, edge_peak;        /* e */
    double hot_energy, cold_work;  /* T^{tau tau} of the hot cells, and P_L of the others */
    double reynolds_2;             /* the largest (|pi^{mu nu}|/P)^2 of the hot cells */
} vhi_row_measure;

typedef struct vhi_sweep {
    const vhi_mesh *mesh;
    const vahydro_medium *medium;
    double tau;
    double hot_temperature; /* below which the Knudsen number is not taken */
    const double *input;
    const vhi_span *matter;
    vhi_row_tally *tally;

    /* 0, 1, 2, or RATES_ONLY */
    int stage;
    double start_tau, step, output_tau;
    const double *start;
    double *output; /* for the last stage, it holds the first stage's output on entry */
    vhi_span *new_matter;

    /* The decay rate of the ratios, one line a row: written by the first stage or RATES_ONLY. */
    double *stiffness;
    /* RATES_ONLY: the rates of the state vector with DEFICIT for n/n_eq, or NULL. */
    double *rates;
} vhi_sweep;

VHI_DECLARE_VARIANTS(void, vhi_sweep_band,
                     (const vhi_sweep *sweep, vhi_span rows, vhi_window *window));

/* From a row of T^{tau mu} and ratios, LINE apart, to the stored state; returns a column of the
 * span whose state is not finite, or NO_COLUMN. The input is overwritten. `column` is that of
 * input[0] and output[0]; *added gains what emptying cells put in. */
VHI_DECLARE_VARIANTS(int, vhi_recover_row,
                     (const vhi_mesh *mesh, int column, int count, double *input, double *output,
                      double *added));

VHI_DECLARE_VARIANTS(vhi_row_measure, vhi_measure_row,
                     (const vhi_mesh *mesh, const double *state, int row, vhi_span matter,
                      double hot_energy));

#endif
