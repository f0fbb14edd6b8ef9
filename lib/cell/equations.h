/* The equations of motion of a massless gas at one point, in its rest frame (doc/equations.md).
 *
 * The stress is S = diag(P_T 1 + pi, P_L). Everything is in units of the energy density e. The
 * rates are linear in the velocity gradient, so each cause has its own function, and they add.
 */
#ifndef VHI_CELL_EQUATIONS_H
#define VHI_CELL_EQUATIONS_H

#include "transport/closure_values.h"

typedef struct cell_stress {
    real p_long;       /* P_L/e */
    real pi_xx, pi_xy; /* pi/e */
    real deficit;      /* 1 - n/n_eq, which keeps its digits near equilibrium */
} cell_stress;

/* The transverse velocity gradient G = theta/2 + sigma + omega, in 1/fm. */
typedef struct cell_strain {
    real theta;
    real sigma_xx, sigma_xy;
    real omega_xy;
} cell_strain;

/* Comoving derivatives, in 1/fm. */
typedef struct cell_rates {
    real energy;       /* (D e)/e */
    real p_long;       /* (D P_L)/e */
    real pi_xx, pi_xy; /* (D pi)/e */
    real number;       /* (D n)/n_eq */
} cell_rates;

VHI_INLINE real transverse_pressure(real p_long)
{
    return 0.5 * (1 - p_long);
}

VHI_INLINE cell_strain strain_from_gradient(real g_xx, real g_xy, real g_yx, real g_yy)
{
    return (cell_strain){.theta = g_xx + g_yy,
                         .sigma_xx = 0.5 * (g_xx - g_yy),
                         .sigma_xy = 0.5 * (g_xy + g_yx),
                         .omega_xy = 0.5 * (g_xy - g_yx)};
}

/* Transverse expansion, shear and rotation. */
VHI_INLINE cell_rates transverse_rates(cell_stress s, closure_values c, cell_strain g)
{
    const real p_trans = transverse_pressure(s.p_long);
    const real shear_work = 2 * (s.pi_xx * g.sigma_xx + s.pi_xy * g.sigma_xy); /* pi:sigma */
    const real shear_modulus = 0.25 * c.b - 2 * p_trans;
    const real dilution = 0.5 * (3 + c.kappa) * g.theta;
    return (cell_rates){
        .energy = -(1 + p_trans) * g.theta - shear_work,
        .p_long = -0.5 * (s.p_long + c.q) * g.theta + c.kappa * shear_work,
        .pi_xx = shear_modulus * g.sigma_xx - dilution * s.pi_xx + 2 * g.omega_xy * s.pi_xy,
        .pi_xy = shear_modulus * g.sigma_xy - dilution * s.pi_xy - 2 * g.omega_xy * s.pi_xx,
        .number = -(1 - s.deficit) * g.theta};
}

/* Longitudinal expansion at the rate theta_l. */
VHI_INLINE cell_rates longitudinal_rates(cell_stress s, closure_values c, real theta_l)
{
    return (cell_rates){.energy = -(1 + s.p_long) * theta_l,
                        .p_long = (c.q - 3 * s.p_long) * theta_l,
                        .pi_xx = -(1 - c.kappa) * theta_l * s.pi_xx,
                        .pi_xy = -(1 - c.kappa) * theta_l * s.pi_xy,
                        .number = -(1 - s.deficit) * theta_l};
}

/* Collisions at the rate gamma. */
VHI_INLINE cell_rates collision_rates(cell_stress s, real gamma)
{
    return (cell_rates){.energy = splat(0),
                        .p_long = -gamma * (s.p_long - 1.0 / 3),
                        .pi_xx = -gamma * s.pi_xx,
                        .pi_xy = -gamma * s.pi_xy,
                        .number = gamma * s.deficit};
}

VHI_INLINE cell_rates add_rates(cell_rates a, cell_rates b)
{
    return (cell_rates){a.energy + b.energy, a.p_long + b.p_long, a.pi_xx + b.pi_xx,
                        a.pi_xy + b.pi_xy, a.number + b.number};
}

VHI_INLINE cell_rates total_rates(cell_stress s, closure_values c, cell_strain g, real theta_l,
                                  real gamma)
{
    return add_rates(transverse_rates(s, c, g),
                     add_rates(longitudinal_rates(s, c, theta_l), collision_rates(s, gamma)));
}

/* D of the ratios themselves, by the quotient rule and n_eq ~ e^(3/4). */
VHI_INLINE cell_stress ratio_rates(cell_stress s, cell_rates rate)
{
    return (cell_stress){.p_long = rate.p_long - s.p_long * rate.energy,
                         .pi_xx = rate.pi_xx - s.pi_xx * rate.energy,
                         .pi_xy = rate.pi_xy - s.pi_xy * rate.energy,
                         .deficit = 0.75 * (1 - s.deficit) * rate.energy - rate.number};
}

#endif
