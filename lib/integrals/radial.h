/* The radial quadrature of a massive gas.
 *
 * With p_T = k sin(theta) and p_z = k cos(theta) / sqrt(1 + xi), E_RS depends on k alone, and the
 * angular integral at each k is a massless R function of an effective xi. What is left is even in k
 * and analytic, so the midpoint rule in t, with k = scale sinh(t), converges exponentially.
 */
#ifndef VHI_INTEGRALS_RADIAL_H
#define VHI_INTEGRALS_RADIAL_H

#include "integrals/gas.h"

typedef struct radial_rule {
    double k, slope; /* k and dk/dt at the next node */
    double sinh_step, cosh_step;
    double measure; /* the step in t, times gas_measure */
    double k_max;
} radial_rule;

typedef struct radial_node {
    double k_squared;
    double weight; /* of d^3p / (2 pi)^3, without the Jacobian of the angles */
    gas_occupation occupation;
    double xi;      /* effective */
    double stretch; /* (1 + effective xi) / (1 + xi): one factor for each p_z^2, and its root */
} radial_node;

/* The rule below with `refinement` times as many nodes, for integrands that are not analytic. */
radial_rule vhi_refined_radial_rule(const vahydro_gas *gas, const vahydro_rs_state *state,
                                    int order, int refinement);

/* A rule for integrands with up to `order` powers of momentum or energy, of either sign. */
static inline radial_rule vhi_radial_rule(const vahydro_gas *gas, const vahydro_rs_state *state,
                                          int order)
{
    return vhi_refined_radial_rule(gas, state, order, 1);
}

/* Moves to the next node; false after the last. */
VHI_INLINE bool radial_next(const vahydro_gas *gas, const vahydro_rs_state *state,
                            radial_rule *rule, radial_node *node)
{
    const double k = rule->k;
    if (!(k < rule->k_max)) {
        return false;
    }
    const double mass_squared = gas->mass * gas->mass;
    const double inverse = 1 / (k * k + mass_squared * (1 + state->xi));
    *node = (radial_node){.k_squared = k * k,
                          .weight = rule->measure * rule->slope * k * k,
                          .occupation = gas_occupation_at(gas, state, k * k),
                          .xi = state->xi * minimum(k * k * inverse, 1),
                          .stretch = (k * k + mass_squared) * inverse};
    rule->k = k * rule->cosh_step + rule->slope * rule->sinh_step;
    rule->slope = rule->slope * rule->cosh_step + k * rule->sinh_step;
    return true;
}

#endif
