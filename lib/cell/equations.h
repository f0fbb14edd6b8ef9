/* The equations of motion at one point, in its rest frame (doc/equations.md).
 *
 * Everything is in units of the energy density e. The rates are linear in the velocity gradient,
 * so each cause has its own function, and they add.
 */
#ifndef VHI_CELL_EQUATIONS_H
#define VHI_CELL_EQUATIONS_H

#include "cell/moments.h"

/* The velocity gradient G_ij = d_i u_j, in 1/fm. Its transverse block is theta/2 + sigma + omega.
 */
typedef struct cell_strain {
    real theta;
    real shear_xx, shear_xy; /* 2 sigma */
    real curl;               /* 2 omega_xy */
    real theta_l;
    plane_vector slip; /* G_az */
    plane_vector tilt; /* G_za */
} cell_strain;

/* Comoving derivatives, in 1/fm: each is D(e x)/e for the x of cell_stress. */
typedef struct cell_rates {
    real energy; /* (D e)/e */
    real p_long;
    real pi_xx, pi_xy;
    real number; /* (D n)/n_eq */
    real bulk;
    plane_vector w;
} cell_rates;

/* From the rows of G. */
VHI_INLINE cell_strain strain_from_gradient(space_vector x, space_vector y, space_vector z)
{
    return (cell_strain){.theta = x.plane.x + y.plane.y,
                         .shear_xx = x.plane.x - y.plane.y,
                         .shear_xy = x.plane.y + y.plane.x,
                         .curl = x.plane.y - y.plane.x,
                         .theta_l = z.z,
                         .slip = {x.z, y.z},
                         .tilt = z.plane};
}

/* Transverse expansion, shear and rotation. */
VHI_INLINE cell_rates transverse_rates(cell_case k, cell_stress s, cell_moments m, cell_strain g)
{
    const real shear_work = s.pi_xx * g.shear_xx + s.pi_xy * g.shear_xy; /* pi:sigma */
    const real shear_modulus = 0.125 * m.b - m.p_trans;
    const real dilution = 0.5 * (4 - m.chi + m.kappa) * g.theta;
    cell_rates rate = {.energy = -(1 + trans_pressure(s)) * g.theta - shear_work,
                       .p_long =
                           -0.5 * ((2 - m.chi) * m.p_long + m.q) * g.theta + m.kappa * shear_work,
                       .pi_xx = shear_modulus * g.shear_xx - dilution * s.pi_xx + g.curl * s.pi_xy,
                       .pi_xy = shear_modulus * g.shear_xy - dilution * s.pi_xy - g.curl * s.pi_xx,
                       .number = -(1 - s.deficit) * g.theta};
    if (k.eta) {
        const real held = 0.5 * (m.chi - m.nu) - 1;
        rate.w = add_scaled(apply_stress((held - 0.5) * g.theta, 0.5 * held * g.shear_xx,
                                         0.5 * held * g.shear_xy, s.w),
                            0.5 * g.curl, (plane_vector){s.w.y, -s.w.x});
    }
    return rate;
}

/* Longitudinal expansion at the rate theta_l. */
VHI_INLINE cell_rates longitudinal_rates(cell_stress s, cell_moments m, real theta_l)
{
    return (cell_rates){.energy = -(1 + long_pressure(s)) * theta_l,
                        .p_long = (m.q - 3 * m.p_long) * theta_l,
                        .pi_xx = -(1 - m.kappa) * theta_l * s.pi_xx,
                        .pi_xy = -(1 - m.kappa) * theta_l * s.pi_xy,
                        .number = -(1 - s.deficit) * theta_l,
                        .w = scaled((m.nu - 2) * theta_l, s.w)};
}

/* The flow along the beam changes across it: G_az. */
VHI_INLINE cell_rates slip_rates(cell_stress s, cell_moments m, plane_vector slip)
{
    const real work = dot(s.w, slip);
    const plane_vector pi = traceless_product(scaled(0.25 * (m.chi - m.nu), s.w), slip);
    return (cell_rates){.energy = -work,
                        .p_long = (m.nu - 2) * work,
                        .pi_xx = pi.x,
                        .pi_xy = pi.y,
                        .w = apply_stress(0.5 * (m.chi * m.p_long - m.q) - m.p_trans,
                                          (m.kappa - 1) * s.pi_xx, (m.kappa - 1) * s.pi_xy, slip)};
}

/* The transverse flow changes along the beam: G_za. */
VHI_INLINE cell_rates tilt_rates(cell_stress s, cell_moments m, plane_vector tilt)
{
    const real work = dot(s.w, tilt);
    const plane_vector pi = traceless_product(scaled(0.25 * (m.chi - m.nu) - 1, s.w), tilt);
    return (cell_rates){.energy = -work,
                        .p_long = m.nu * work,
                        .pi_xx = pi.x,
                        .pi_xy = pi.y,
                        .w = apply_stress(0.5 * (m.chi * m.p_long - m.q) - m.p_long,
                                          m.kappa * s.pi_xx, m.kappa * s.pi_xy, tilt)};
}

/* The four above are at fixed mass, and give the whole (D P_L)/e. From their sum and the whole
 * expansion rate, this parts the shear from the bulk
 * pressure and lets the mass change. */
VHI_INLINE cell_rates with_mass(cell_case k, cell_stress s, cell_moments m, real theta,
                                cell_rates rate)
{
    if (k.bulk) {
        const real damping = m.mass_damping * rate.energy;
        rate.p_long =
            rate.p_long + m.stretch.per_theta * theta + m.stretch.per_energy * rate.energy;
        rate.pi_xx -= damping * s.pi_xx;
        rate.pi_xy -= damping * s.pi_xy;
        rate.w = add_scaled(rate.w, -damping, s.w);
        rate.bulk = rate.bulk + m.bulk.per_theta * theta + m.bulk.per_energy * rate.energy;
    }
    return rate;
}

/* Collisions, which relax the shear at the rate gamma and the bulk pressure at gamma_bulk. */
VHI_INLINE cell_rates collision_rates(cell_stress s, real gamma, real gamma_bulk)
{
    return (cell_rates){.energy = splat(-0.0), /* adding it costs nothing */
                        .p_long = -gamma * (s.p_long - 1.0 / 3),
                        .pi_xx = -gamma * s.pi_xx,
                        .pi_xy = -gamma * s.pi_xy,
                        .number = gamma * s.deficit,
                        .bulk = -gamma_bulk * s.bulk,
                        .w = scaled(-gamma, s.w)};
}

/* a + factor b. */
VHI_INLINE cell_rates add_scaled_rates(cell_rates a, real factor, cell_rates b)
{
    return (cell_rates){a.energy + factor * b.energy, a.p_long + factor * b.p_long,
                        a.pi_xx + factor * b.pi_xx,   a.pi_xy + factor * b.pi_xy,
                        a.number + factor * b.number, a.bulk + factor * b.bulk,
                        add_scaled(a.w, factor, b.w)};
}

VHI_INLINE cell_rates add_rates(cell_rates a, cell_rates b)
{
    return add_scaled_rates(a, splat(1), b);
}

/* All that the velocity gradient causes at fixed mass. */
VHI_INLINE cell_rates strain_rates(cell_case k, cell_stress s, cell_moments m, cell_strain g)
{
    const cell_rates rate =
        add_rates(transverse_rates(k, s, m, g), longitudinal_rates(s, m, g.theta_l));
    return k.eta ? add_rates(add_rates(rate, slip_rates(s, m, g.slip)), tilt_rates(s, m, g.tilt))
                 : rate;
}

/* D of the ratios themselves, by the quotient rule and n_eq ~ e^(3/4). */
VHI_INLINE cell_stress ratio_rates(cell_stress s, cell_rates rate)
{
    return (cell_stress){.p_long = rate.p_long - s.p_long * rate.energy,
                         .pi_xx = rate.pi_xx - s.pi_xx * rate.energy,
                         .pi_xy = rate.pi_xy - s.pi_xy * rate.energy,
                         .deficit = 0.75 * (1 - s.deficit) * rate.energy - rate.number,
                         .bulk = rate.bulk - s.bulk * rate.energy,
                         .w = add_scaled(rate.w, -rate.energy, s.w)};
}

#endif
