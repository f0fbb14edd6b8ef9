/* The 14-moment system, solved for one unit of each residual.
 *
 * delta f / (f (1 - a f)) is the sum of
 *     (Pi bulk + pi_zz shear) . (1, E, p_T^2, p_z^2)
 *     (V_x p_x + V_y p_y) transverse . (1, E)  +  V_z p_z longitudinal . (1, E)
 *     xz (pi_xz p_x + pi_yz p_y) p_z  +  xy (pi_xy p_x p_y + pi_plus (p_x^2 - p_y^2)/2).
 * These scalars span the same space as the paper's, and make the system symmetric and positive.
 */
#ifndef VHI_MOMENTS_MODES_H
#define VHI_MOMENTS_MODES_H

#include "integrals/moment_table.h"

#include <vahydro/moments.h>

typedef struct moment_modes {
    double bulk[4], shear[4];
    double transverse[2], longitudinal[2];
    double xz, xy;
} moment_modes;

static inline bool is_ansatz(vahydro_ansatz ansatz)
{
    return ansatz == VAHYDRO_ANSATZ_14_MOMENT || ansatz == VAHYDRO_ANSATZ_TENSOR_ONLY;
}

/* Checks the ansatz and the state, fills the tables, and solves the system. */
vahydro_status vhi_solve_modes(const vahydro_gas *gas, vahydro_ansatz ansatz,
                               const vahydro_rs_state *state, moment_depth depth,
                               moment_weight last, moment_table *tables, moment_modes *modes);

/* The change of the modes when the J table changes by `change`. */
moment_modes vhi_modes_change(vahydro_ansatz ansatz, const moment_table *j,
                              const moment_table *change, const moment_modes *modes);

/* Zeroes the residuals that delta f cannot carry; VAHYDRO_ADJUSTED if they were more than rounding,
 * and a domain error if one is not finite. */
vahydro_status vhi_keep_carried(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                const moment_table *j, vahydro_residuals *residuals);

/* The moment (n, a, b) of a scalar mode. */
static inline double scalar_mode_moment(const moment_table *j, const double *mode, int n, int a,
                                        int b)
{
    return mode[0] * MOMENT(j, n, a, b) + mode[1] * MOMENT(j, n + 1, a, b) +
           mode[2] * 2 * (a + 1) * MOMENT(j, n, a + 1, b) + mode[3] * MOMENT(j, n, a, b + 1);
}

/* The same of a vector mode, whose own factor of p counts in a or b. */
static inline double vector_mode_moment(const moment_table *j, const double *mode, int n, int a,
                                        int b)
{
    return mode[0] * MOMENT(j, n, a, b) + mode[1] * MOMENT(j, n + 1, a, b);
}

#endif
