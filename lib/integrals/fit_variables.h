/* The variables in which the functions of xi, of P_L/e and of n/n_eq are smooth.
 * generator/fits.py defines the same ones.
 *
 * A function of P_L/e or n/n_eq has one fit that reaches from xi = inf to about -0.9. Towards
 * xi = -1 there are logarithms, and a second fit, the tail, takes over. */
#ifndef VHI_INTEGRALS_FIT_VARIABLES_H
#define VHI_INTEGRALS_FIT_VARIABLES_H

#include "integrals/inverse_fits.h"
#include "integrals/rational.h"

#define PRESSURE_TAIL_START 0.75
#define NUMBER_TAIL_START 8.0

/* For the tails, which are rare and would crowd their callers' loops. */
#define VHI_OUT_OF_LINE static __attribute__((noinline, unused))

/* -log2(value), held between 0 and 55. */
VHI_INLINE real octaves_below_one(real value)
{
    lane_image mantissa = {clamp(value, splat(0x1p-55), splat(1))}, exponent;
    /* The biased exponent becomes the last digits of 2^52, and the mantissa gets the exponent of 1.
     */
    exponent.bits = (mantissa.bits >> 52) | UINT64_C(0x4330000000000000);
    mantissa.bits = (mantissa.bits & UINT64_C(0x000fffffffffffff)) | UINT64_C(0x3ff0000000000000);
    real logarithm[1];
    FIT(vhi_log2_table, mantissa.number - 1, logarithm);
    return (0x1p52 + 1023 - exponent.number) - logarithm[0];
}

/* The root tames the logarithms at xi = -1, so that one fit spans every double. */
VHI_INLINE real xi_variable(real r_zero)
{
    return root(1 + r_zero) - 1;
}

VHI_INLINE real pressure_variable(real root_of_p_long)
{
    return 0.875 - root_of_p_long;
}

VHI_INLINE lane_mask in_pressure_tail(real p_long)
{
    return less(splat(PRESSURE_TAIL_START), p_long);
}

VHI_INLINE real pressure_tail_variable(real p_long)
{
    return octaves_below_one((1 - p_long) / (1 - PRESSURE_TAIL_START));
}

/* (n/n_eq)^4 is smooth where n/n_eq is not. Rounding must not carry the ratio past 1. */
VHI_INLINE real ratio_from_fourth_power(real fourth_power)
{
    return root(root(minimum(splat(1), fourth_power)));
}

/* sigma^2 = 1 - (n/n_eq)^4, with the sign of xi, unfolds the maximum of n/n_eq at xi = 0. Then
 * y = (1 - sigma) / (1 + sigma) runs from 0 at xi = inf, through 1 at xi = 0, to inf at xi = -1. */
typedef struct number_point {
    real sigma;
    real y;
} number_point;

/* The caller gives both n/n_eq and 1 - n/n_eq, since either may be the one that has all digits. */
VHI_INLINE number_point number_variables(lane_mask oblate, real ratio, real deficit)
{
    const real n = clamp(ratio, splat(0x1p-200), splat(1));
    const real n2 = n * n;
    const real size = root(clamp(deficit, splat(0), splat(1)) * (1 + n) * (1 + n2));
    const real small = n2 * n2;
    const real large = (1 + size) * (1 + size);
    return (number_point){.sigma = choose(oblate, size, 0 - size),
                          .y = choose(oblate, small, large) / choose(oblate, large, small)};
}

VHI_INLINE real number_variable(number_point point)
{
    return minimum(splat(NUMBER_TAIL_START), point.y);
}

VHI_INLINE lane_mask in_number_tail(number_point point)
{
    return less(splat(NUMBER_TAIL_START), point.y);
}

VHI_INLINE real number_tail_variable(real inverse_y)
{
    return octaves_below_one(NUMBER_TAIL_START * inverse_y);
}

#endif
