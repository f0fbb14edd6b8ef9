/* The closure for both ways of fixing xi, by direct fits: no root finding and no call to libm.
 * Each lane's result depends on that lane alone, and any input is safe. */
#ifndef VHI_TRANSPORT_CLOSURE_H
#define VHI_TRANSPORT_CLOSURE_H

#include "integrals/fit_variables.h"
#include "transport/closure_fits.h"
#include "transport/closure_values.h"

VHI_INLINE closure_values choose_closure(lane_mask condition, closure_values if_true,
                                         closure_values if_false)
{
    return (closure_values){choose(condition, if_true.q, if_false.q),
                            choose(condition, if_true.b, if_false.b),
                            choose(condition, if_true.kappa, if_false.kappa)};
}

VHI_OUT_OF_LINE closure_values pressure_closure_tail(real p_long)
{
    real fit[2];
    FIT(vhi_pressure_closure_tail_table, pressure_tail_variable(p_long), fit);
    const real b = (1 - p_long) * fit[0];
    return (closure_values){.q = b + (2 * p_long - 1), .b = b, .kappa = fit[1]};
}

/* Pressure matching, for 0 < p_long = P_L/e < 1. There is no residual, so Q - 2 P_L + e = B. */
VHI_INLINE closure_values pressure_closure(real p_long)
{
    const real root_l = root(p_long);
    real fit[2];
    FIT(vhi_pressure_closure_table, pressure_variable(root_l), fit);
    const real q = p_long * root_l * fit[0];
    const closure_values common = {.q = q, .b = q + (1 - 2 * p_long), .kappa = p_long * fit[1]};
    const lane_mask tail = in_pressure_tail(p_long);
    if (__builtin_expect(any_lane(tail), 0)) {
        return choose_closure(tail, pressure_closure_tail(p_long), common);
    }
    return common;
}

/* At fixed xi, the residual e l0 - P_L makes Q and B linear in P_L. */
enum { FIT_Q_OFFSET, FIT_Q_SLOPE, FIT_B_OFFSET, FIT_B_SLOPE, FIT_KAPPA, NUMBER_FITS };

/* The fits leave out a factor that vanishes at xi = inf, or one that vanishes at xi = -1. */
VHI_INLINE closure_values linear_closure(real p_long, const real fit[NUMBER_FITS],
                                         real oblate_factor, real prolate_factor)
{
    return (closure_values){.q = oblate_factor * fit[FIT_Q_OFFSET] - fit[FIT_Q_SLOPE] * p_long,
                            .b = prolate_factor * (fit[FIT_B_OFFSET] - fit[FIT_B_SLOPE] * p_long),
                            .kappa = oblate_factor * fit[FIT_KAPPA]};
}

VHI_OUT_OF_LINE closure_values number_closure_tail(real p_long, real y)
{
    const real inverse_y = 1 / y;
    real fit[NUMBER_FITS];
    FIT(vhi_number_closure_tail_table, number_tail_variable(inverse_y), fit);
    return linear_closure(p_long, fit, splat(1), inverse_y);
}

/* Number matching, from ratio = n/n_eq and deficit = 1 - n/n_eq. */
VHI_INLINE closure_values number_closure_from(real p_long, real ratio, real deficit)
{
    const number_point point = number_variables(less(p_long, splat(1.0 / 3)), ratio, deficit);
    const real y = number_variable(point);
    real fit[NUMBER_FITS];
    FIT(vhi_number_closure_table, y, fit);
    const closure_values common = linear_closure(p_long, fit, y * y, splat(1));
    const lane_mask tail = in_number_tail(point);
    if (__builtin_expect(any_lane(tail), 0)) {
        return choose_closure(tail, number_closure_tail(p_long, point.y), common);
    }
    return common;
}

/* Number matching: xi > 0 where p_long < 1/3, xi < 0 elsewhere, and xi = 0 where deficit <= 0. */
VHI_INLINE closure_values number_closure(real p_long, real deficit)
{
    return number_closure_from(p_long, 1 - deficit, deficit);
}

#endif
