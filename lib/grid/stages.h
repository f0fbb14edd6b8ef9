/* The three stages of a step, at tau, tau + h and tau + h/2 (doc/grid.md).
 *
 * Energy and momentum take the strong-stability-preserving Runge-Kutta method of third order. The
 * ratios take its exponential form, in which a decay at the rate z/h is integrated with
 * exp(-z) ~ 1/(1 + z + z^2/2 + z^3/6). It is of third order for any z/h, is the plain method at
 * z = 0, and lands on the Navier-Stokes values as z grows.
 */
#ifndef VHI_GRID_STAGES_H
#define VHI_GRID_STAGES_H

#include "core/lanes.h"

enum { STAGES = 3 };

typedef struct stage_constants {
    double euler;      /* the share of an Euler step from the input; the rest is the step's start */
    double weight;     /* of the stage's rates in the whole step */
    double persisting; /* the share of a change to its output that is left at the step's end */
} stage_constants;

static const stage_constants stage_table[STAGES] = {
    {1, 1.0 / 6, 1.0 / 6}, {0.25, 1.0 / 6, 2.0 / 3}, {2.0 / 3, 2.0 / 3, 1}};

/* A stage's output is s0 + first (s1 - s0) + second (s2 - s0) + rate h ds/dtau, where s0 is the
 * step's start and s1, s2 are the earlier outputs. */
typedef struct ratio_weights {
    real first, second, rate;
} ratio_weights;

VHI_INLINE ratio_weights exponential_weights(int stage, real z)
{
    const real zero = splat(0);
    const real tail = 1 + z * (0.5 + z * (1.0 / 6)); /* (exp(z) - 1)/z */
    const real growth = 1 + z * tail;
    if (stage == 0) {
        return (ratio_weights){zero, zero, tail / growth};
    }
    /* Three reciprocals from one division. */
    const real half_growth = 2 + z * (0.5 + z * 0.125); /* 1 + exp(z/2) */
    const real third = stage == 1 ? 4 + 2 * z : growth;
    const real all = 1 / (tail * half_growth * third);
    const real inverse_tail = all * half_growth * third;
    const real midway = 1 - all * tail * third;
    const real inverse_third = all * tail * half_growth;
    if (stage == 1) {
        return (ratio_weights){midway - inverse_tail * inverse_third, zero, inverse_third};
    }
    const real from_second = (1 + z * z) * (4 + 2 * z) * (1.0 / 6) * inverse_third;
    const real rate = (2.0 / 3) * (1 + z) * inverse_third;
    return (ratio_weights){1 - from_second * midway - rate * (inverse_tail + z),
                           from_second + rate * z, rate};
}

/* A ratio that starts far from equilibrium relaxes early in a stiff step, which the first stage's
 * weight of 1/6 does not see. Moving it this share of the way to s1 mends the integral over the
 * step. It fits (6 phi_2(z) - phi_1(z) - 2 phi_1(z/2))/phi_1(z), which is of order z^3. */
VHI_INLINE real initial_layer_share(real z)
{
    const real cube = z * z * z;
    return cube / (cube + 450 + z * (30 + 6 * z));
}

#endif
