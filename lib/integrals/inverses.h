/* xi from P_L/e and from n/n_eq, by direct fits. */
#ifndef VHI_INTEGRALS_INVERSES_H
#define VHI_INTEGRALS_INVERSES_H

#include "core/dispatch.h"
#include "integrals/fit_variables.h"

#include <float.h>
#include <vahydro/rfunctions.h>

/* The copies of the array forms for each instruction set. */
VHI_DECLARE_VARIANTS(vahydro_status, vhi_invert_pressure,
                     (size_t count, const double *p_long, double *xi, double *n_over_neq));
VHI_DECLARE_VARIANTS(vahydro_status, vhi_invert_number,
                     (vahydro_branch branch, size_t count, const double *n_over_neq, double *xi));

typedef struct pressure_inverse {
    real xi;
    real n_fourth; /* (n/n_eq)^4 */
} pressure_inverse;

/* Rounding must not carry xi out of its domain. */
VHI_INLINE real xi_from_distance(real one_plus_xi)
{
    return maximum(splat(DBL_EPSILON / 2), one_plus_xi) - 1;
}

VHI_INLINE pressure_inverse invert_pressure(real p_long)
{
    const real root_l = root(p_long);
    real fit[2];
    FIT(vhi_pressure_inverse_table, pressure_variable(root_l), fit);
    /* In this order 1 - 3 l is exact near l = 1/3. The double nearest to 1/3 stands for 1/3. */
    const real excess = (1 - 2 * p_long) - p_long;
    const lane_mask isotropic = less(magnitude(excess), splat(0x1.8p-54));
    pressure_inverse result = {choose(isotropic, splat(0), excess * fit[0] / p_long),
                               choose(isotropic, splat(1), root_l * fit[1])};
    const lane_mask tail = in_pressure_tail(p_long);
    if (any_lane(tail)) {
        FIT(vhi_pressure_inverse_tail_table, pressure_tail_variable(p_long), fit);
        result.xi = choose(tail, xi_from_distance((1 - p_long) * fit[0]), result.xi);
        result.n_fourth = choose(tail, (1 - p_long) * fit[1], result.n_fourth);
    }
    return result;
}

VHI_INLINE real invert_number(vahydro_branch branch, real n_over_neq)
{
    const lane_mask oblate = less(splat(0), splat(branch == VAHYDRO_BRANCH_OBLATE));
    const number_point point = number_variables(oblate, n_over_neq, 1 - n_over_neq);
    const real inverse_y = 1 / point.y;
    real fit[1];
    const real y = number_variable(point);
    FIT(vhi_number_inverse_table, y, fit);
    const real xi = point.sigma * fit[0] * inverse_y * inverse_y;
    const lane_mask tail = in_number_tail(point);
    if (!any_lane(tail)) {
        return xi;
    }
    FIT(vhi_number_inverse_tail_table, number_tail_variable(inverse_y), fit);
    return choose(tail, xi_from_distance(inverse_y * fit[0]), xi);
}

#endif
