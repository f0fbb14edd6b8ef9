/* The equations of cell/equations.h in Milne coordinates, given only spatial gradients.
 *
 * The derivative along an axis of the rest frame is X_a . d = v_a D + d_a, with d_a purely
 * spatial. So the velocity gradient is linear in the acceleration, for which the momentum equation
 * is a 2 x 2 linear system. No difference in time is needed.
 */
#ifndef VHI_CELL_MOTION_H
#define VHI_CELL_MOTION_H

#include "cell/tensor.h"

/* (d/dx, d/dy) of the state, in 1/fm. */
typedef struct cell_gradients {
    plane_vector log_energy;
    plane_vector ux, uy;
    plane_vector p_long, pi_xx, pi_xy, deficit;
} cell_gradients;

typedef struct cell_motion {
    plane_vector acceleration; /* in the rest frame */
    cell_strain strain;
    cell_rates rates;
} cell_motion;

VHI_INLINE plane_vector velocity_of(cell_frame f)
{
    return scaled(f.inverse_gamma, f.u);
}

/* The rest-frame components of a change in (u^x, u^y). The same matrix turns a gradient into d_a.
 */
VHI_INLINE plane_vector to_rest_frame(cell_frame f, plane_vector change)
{
    return add_scaled(change, -f.bend * dot(velocity_of(f), change), f.u);
}

/* Its inverse. */
VHI_INLINE plane_vector from_rest_frame(cell_frame f, plane_vector change)
{
    return add_scaled(change, f.bend * dot(f.u, change), f.u);
}

/* W, the angle by which the triad turns when u changes. */
VHI_INLINE real precession(cell_frame f, plane_vector change)
{
    return f.bend * cross(change, f.u);
}

/* (D S_ab) k_b / e. */
VHI_INLINE plane_vector stress_rate_times(cell_rates rate, plane_vector k)
{
    return apply_stress(0.5 * (rate.energy - rate.p_long), rate.pi_xx, rate.pi_xy, k);
}

typedef struct plane_matrix {
    plane_vector column_x, column_y;
} plane_matrix;

/* The matrix that turns a into (w^2 (e + S) a + k . D S)/e, for the velocity gradient k_a a_b. With
 * w = 1 and k = v it is the inertia against an acceleration; for a wave (w, k) it is singular. */
VHI_INLINE plane_matrix inertia_matrix(cell_stress s, closure_values c, real w_squared,
                                       plane_vector k)
{
    const plane_vector half = scaled(splat(0.5), k);
    const cell_strain along_x = {k.x, half.x, half.y, -half.y};
    const cell_strain along_y = {k.y, -half.y, half.x, half.x};
    const real enthalpy = 1 + transverse_pressure(s.p_long);
    return (plane_matrix){add_scaled(stress_rate_times(transverse_rates(s, c, along_x), k),
                                     w_squared, (plane_vector){enthalpy + s.pi_xx, s.pi_xy}),
                          add_scaled(stress_rate_times(transverse_rates(s, c, along_y), k),
                                     w_squared, (plane_vector){s.pi_xy, enthalpy - s.pi_xx})};
}

/* d_b S_ab / e, covariant, given d_a u_x and d_a u_y. */
VHI_INLINE plane_vector stress_divergence(cell_frame f, cell_stress s, const cell_gradients *g,
                                          plane_vector d_ux, plane_vector d_uy)
{
    const plane_vector turn = {precession(f, (plane_vector){d_ux.x, d_uy.x}),
                               precession(f, (plane_vector){d_ux.y, d_uy.y})};
    const plane_vector d_xx = add_scaled(to_rest_frame(f, g->pi_xx), 2 * s.pi_xy, turn);
    const plane_vector d_xy = add_scaled(to_rest_frame(f, g->pi_xy), -2 * s.pi_xx, turn);
    const plane_vector of_ratios = add_scaled((plane_vector){d_xx.x + d_xy.y, d_xy.x - d_xx.y},
                                              splat(-0.5), to_rest_frame(f, g->p_long));
    return add_scaled(of_ratios, splat(1), stress_times(s, to_rest_frame(f, g->log_energy)));
}

/* Solves (e + S) a + v . D S + d . S + (S - P_L) u/tau = 0 for the acceleration. */
VHI_INLINE cell_motion solve_motion(cell_frame f, cell_stress s, closure_values c,
                                    const cell_gradients *g, real inverse_tau, real gamma)
{
    const plane_vector v = velocity_of(f);
    const plane_vector d_ux = to_rest_frame(f, g->ux);
    const plane_vector d_uy = to_rest_frame(f, g->uy);
    /* The rows of G without the acceleration. */
    const plane_vector g_x = to_rest_frame(f, (plane_vector){d_ux.x, d_uy.x});
    const plane_vector g_y = to_rest_frame(f, (plane_vector){d_ux.y, d_uy.y});
    const cell_rates local =
        add_rates(longitudinal_rates(s, c, f.gamma * inverse_tau), collision_rates(s, gamma));
    const cell_rates coasting =
        add_rates(local, transverse_rates(s, c, strain_from_gradient(g_x.x, g_x.y, g_y.x, g_y.y)));

    plane_vector force = stress_divergence(f, s, g, d_ux, d_uy);
    force = add_scaled(force, splat(1), stress_rate_times(coasting, v));
    force = add_scaled(force, inverse_tau, add_scaled(stress_times(s, f.u), -s.p_long, f.u));

    const plane_matrix inertia = inertia_matrix(s, c, splat(1), v);
    const real inverse_det = 1 / cross(inertia.column_x, inertia.column_y);
    const plane_vector a = {cross(inertia.column_y, force) * inverse_det,
                            cross(force, inertia.column_x) * inverse_det};

    const plane_vector row_x = add_scaled(g_x, v.x, a);
    const plane_vector row_y = add_scaled(g_y, v.y, a);
    const cell_strain strain = strain_from_gradient(row_x.x, row_x.y, row_y.x, row_y.y);
    return (cell_motion){a, strain, add_rates(local, transverse_rates(s, c, strain))};
}

/* u . d of the ratios as plain numbers, with the turning of the triad. */
VHI_INLINE cell_stress comoving_ratio_rates(cell_frame f, cell_stress s, cell_rates rates,
                                            plane_vector acceleration)
{
    const real turn = 2 * precession(f, acceleration);
    cell_stress rate = ratio_rates(s, rates);
    rate.pi_xx -= turn * s.pi_xy;
    rate.pi_xy += turn * s.pi_xx;
    return rate;
}

/* d/dtau of the ratios at a fixed point. */
VHI_INLINE cell_stress lab_ratio_rates(cell_frame f, cell_stress s, const cell_gradients *g,
                                       const cell_motion *motion)
{
    const plane_vector v = velocity_of(f);
    const cell_stress rate = comoving_ratio_rates(f, s, motion->rates, motion->acceleration);
    return (cell_stress){f.inverse_gamma * rate.p_long - dot(v, g->p_long),
                         f.inverse_gamma * rate.pi_xx - dot(v, g->pi_xx),
                         f.inverse_gamma * rate.pi_xy - dot(v, g->pi_xy),
                         f.inverse_gamma * rate.deficit - dot(v, g->deficit)};
}

/* The fastest decay rate of the ratios in tau at fixed T^{tau mu}, near equilibrium. Besides the
 * time dilation it holds the recoil of u, through the squared speeds 1/3 and 3/5 of sound. */
VHI_INLINE real lab_relaxation_rate(cell_frame f, real gamma)
{
    const real u2 = dot(f.u, f.u);
    return gamma * f.inverse_gamma * (1 + (2.0 / 3) * u2) / (1 + 0.4 * u2);
}

/* The larger of theta^2 and sigma^{mu nu} sigma_{mu nu}, over all three directions. */
VHI_INLINE real squared_strain(cell_strain g, real theta_l)
{
    const real theta = g.theta + theta_l;
    const real stretch = theta_l - 0.5 * g.theta;
    return maximum(theta * theta, 2 * (g.sigma_xx * g.sigma_xx + g.sigma_xy * g.sigma_xy) +
                                      (2.0 / 3) * stretch * stretch);
}

#endif
