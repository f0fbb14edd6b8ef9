/* All the integrals that the theory needs at one state, from one pass over the nodes. */
#ifndef VHI_INTEGRALS_MOMENT_TABLE_H
#define VHI_INTEGRALS_MOMENT_TABLE_H

#include "integrals/gas.h"

/* What stands in place of f. A caller gets all the weights up to the last one that it needs. */
typedef enum moment_weight {
    WEIGHT_J,         /* f (1 - a f), the derivative of f by alpha = mu/Lambda */
    WEIGHT_I,         /* f */
    WEIGHT_J_TIMES_E, /* the paper's r = 1 */
    WEIGHT_J_OVER_E,  /* the paper's r = -1 */
    WEIGHT_K,         /* the second derivative of f by alpha */
    WEIGHT_K_TIMES_E,
    WEIGHT_COUNT
} moment_weight;

/* The lowest power of E in a table. */
typedef enum moment_depth { DEPTH_MATCHING = 0, DEPTH_TRANSPORT = -3 } moment_depth;

typedef struct moment_table {
    double value[5 - DEPTH_TRANSPORT][4][4];
} moment_table;

/* <E^n p_T^(2a) p_z^(2b)> / (2^a a!). The moment with nx x's and ny y's, nx + ny = 2a, is this
 * times (nx - 1)!! (ny - 1)!!. A table holds depth <= n with 0 <= n + 2a + 2b <= 4, and a + b <= 3.
 */
#define MOMENT(table, n, a, b) ((table)->value[(n)-DEPTH_TRANSPORT][a][b])

/* Fills tables[0] to tables[last] for a state that vhi_gas_check accepts. */
void vhi_moment_tables(const vahydro_gas *gas, const vahydro_rs_state *state, moment_depth depth,
                       moment_weight last, moment_table *tables);

/* The change of the J table, for n >= -1, when the state changes by `change`. It needs all the
 * weights at DEPTH_TRANSPORT. */
void vhi_moment_change(const vahydro_rs_state *state, const moment_table *tables,
                       const vahydro_rs_state *change, moment_table *result);

/* The changes of the paper's alpha = mu/Lambda and beta = 1/Lambda. */
static inline double alpha_change(const vahydro_rs_state *state, const vahydro_rs_state *change)
{
    return (change->mu - state->mu * change->lambda / state->lambda) / state->lambda;
}

static inline double beta_change(const vahydro_rs_state *state, const vahydro_rs_state *change)
{
    return -change->lambda / (state->lambda * state->lambda);
}

/* n, e, P_T and P_L, or their like for another weight; b more pairs of p_z are put in each. */
static inline vahydro_rs_densities moment_densities(const moment_table *table, int b)
{
    return (vahydro_rs_densities){.number = MOMENT(table, 1, 0, b),
                                  .energy = MOMENT(table, 2, 0, b),
                                  .p_trans = MOMENT(table, 0, 1, b),
                                  .p_long = MOMENT(table, 0, 0, b + 1)};
}

#endif
