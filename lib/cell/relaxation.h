/* How the two rates of relaxation enter the motion of a cell. */
#ifndef VHI_CELL_RELAXATION_H
#define VHI_CELL_RELAXATION_H

#include "cell/motion.h"
#include "matter/viscosity.h"

/* The equations as they stand. Where zeta = 0, nothing drives Pi and the flow does not feel it, so
 * it stays at zero; any that is there decays within a small share of tau. */
VHI_INLINE cell_collisions exact_collisions(cell_case k, relaxation_rates gamma, cell_stress s,
                                            real inverse_tau, cell_moments *m)
{
    cell_collisions c = {gamma.shear, gamma.bulk, splat(1), splat(1)};
    if (k.bulk) {
        const lane_mask held = less(splat(0.5 * VHI_INSTANT), gamma.bulk);
        c.bulk = choose(held, 1e4 * inverse_tau, c.bulk);
        c.bulk_felt = choose(held, splat(0), splat(1));
        m->bulk = (scalar_response){c.bulk_felt * m->bulk.per_theta,
                                    choose(held, s.bulk, m->bulk.per_energy)};
    }
    return c;
}

/* The length of a step, which may be 0, and the rate beyond which a faster one changes nothing but
 * would overflow its own powers. */
typedef struct step_scales {
    real length, fastest;
} step_scales;

VHI_INLINE step_scales scales_of_step(double step)
{
    return (step_scales){splat(step), splat(1e30 / (step + 1e-200))};
}

/* The collisions during a step. A stress that relaxes makes the flow recoil, which drives
 * the other stress at the first one's rate: too fast for a step, if the two rates differ. A stress
 * that stiff hardly changes, so the flow ceases to feel its change, by an error of order step^4. */
VHI_INLINE cell_collisions stepped_collisions(cell_case k, relaxation_rates gamma, cell_frame f,
                                              step_scales step)
{
    cell_collisions c = {minimum(step.fastest, gamma.shear), minimum(step.fastest, gamma.bulk),
                         splat(1), splat(1)};
    if (k.bulk) {
        const real scale = 0.25 * step.length * f.inverse_gamma * f.sech;
        const real shear_2 = (scale * c.shear) * (scale * c.shear);
        const real bulk_2 = (scale * c.bulk) * (scale * c.bulk);
        const real shear = 1 + shear_2 * shear_2;
        const real bulk = 1 + bulk_2 * bulk_2;
        const real both = 1 / (shear * bulk);
        c.shear_felt = bulk * both;
        c.bulk_felt = shear * both;
    }
    return c;
}

/* The fastest decay rates of the ratios in tau at fixed T^{tau mu}, near equilibrium. Besides the
 * time dilation, the shear's holds the recoil of u, through the squared speeds 1/3 and 3/5 of
 * conformal sound. Other media recoil less, and the bulk pressure hardly at all. */
VHI_INLINE relaxation_rates lab_relaxation(cell_case k, cell_frame f, cell_collisions c)
{
    const real dilation = f.inverse_gamma * f.sech;
    const real u_z = f.gamma * f.sinh;
    const real u2 = k.eta ? dot(f.u, f.u) + u_z * u_z : dot(f.u, f.u);
    const real recoil = k.bulk ? 0.4 + (2.0 / 3 - 0.4) * c.shear_felt : splat(2.0 / 3);
    return (relaxation_rates){c.shear * dilation * (1 + recoil * u2) / (1 + 0.4 * u2),
                              c.bulk * dilation};
}

#endif
