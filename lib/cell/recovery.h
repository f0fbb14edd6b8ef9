/* From T^{tau mu} and the stress ratios back to e and u.
 *
 * With h = T^{tau tau}/e, m = T^{tau a}/T^{tau tau}, s = S/e and P = P_T/e, three identities hold:
 *
 *     u^2 det(1 + s) = (1 - m^2) h^2 + 2 P (h - 1) - 1       from the invariant T^{tau mu} T^tau_mu
 *     (n + pi) u = h m,   n = 1 + P + (h - 1)/(1 + u^tau)    from T^{tau a}
 *     h - 1 = u^2 (1 + s_uu)                                 from T^{tau tau}
 *
 * The first gives |u| and the second its direction, so the third is one equation for h. It is
 * quadratic at fixed s_uu, and s_uu depends on h only at order pi^2.
 *
 * The phases are separate so that a caller can interleave several cells.
 */
#ifndef VHI_CELL_RECOVERY_H
#define VHI_CELL_RECOVERY_H

#include "cell/limiter.h"
#include "cell/variables.h"

/* The cap on the momentum: 1 - m^2 is at least this, so u^tau stays below 100. */
#define LEAST_INERTIA 1e-4

/* Newton's error is about the square of its last relative step. */
#define RECOVERY_TOLERANCE 1e-7
enum { RECOVERY_MAX_ITERATIONS = 8 };

typedef struct recovery {
    plane_vector m;
    real inertia;     /* 1 - m^2 */
    real pressure;    /* P */
    real pi_along;    /* pi along m */
    real pi_across_2; /* the square of its off-diagonal part in that frame */
    real inverse_det; /* 1/det(1 + s) */
    real h, n;
} recovery;

VHI_INLINE lane_mask is_vacuum(real lab_energy)
{
    return less(lab_energy, splat(VACUUM_ENERGY));
}

/* The stress that recovery needs: limited, and the same in all empty cells. */
VHI_INLINE cell_stress admissible_stress(vahydro_matching matching, real lab_energy, cell_stress s)
{
    const lane_mask vacuum = is_vacuum(lab_energy);
    const real zero = splat(0);
    return limit_stress(matching,
                        (cell_stress){choose(vacuum, splat(1.0 / 3), s.p_long),
                                      choose(vacuum, zero, s.pi_xx), choose(vacuum, zero, s.pi_xy),
                                      choose(vacuum, zero, s.deficit)});
}

VHI_INLINE recovery begin_recovery(cell_densities d, cell_stress s)
{
    const real per_energy =
        choose(is_vacuum(d.energy), splat(0), 1 / maximum(splat(VACUUM_ENERGY), d.energy));
    recovery r = {.m = scaled(per_energy, d.momentum), .pressure = transverse_pressure(s.p_long)};
    real m2 = dot(r.m, r.m);
    if (any_lane(less(splat(1 - LEAST_INERTIA), m2))) {
        r.m = scaled(root((1 - LEAST_INERTIA) / maximum(splat(1 - LEAST_INERTIA), m2)), r.m);
        m2 = dot(r.m, r.m);
    }
    const real p = r.pressure;
    const real det = (1 + p) * (1 + p) - pi_squared(s);
    r.inertia = 1 - m2;
    r.pi_along = dot(r.m, apply_stress(splat(0), s.pi_xx, s.pi_xy, r.m)) / (m2 + 1e-100);
    r.pi_across_2 = pi_squared(s) - r.pi_along * r.pi_along;
    r.inverse_det = 1 / det;

    /* Solve the quadratic with s_uu from a rough 1/n. */
    const real inverse_n = root(r.inertia) * (1 + 0.3 * m2) * (1 + p) * r.inverse_det;
    const real q =
        1 + p + r.pi_along - 2 * r.pi_across_2 * inverse_n * (1 + 2 * r.pi_along * inverse_n);
    const real a = q * r.inertia;
    const real b = 0.5 * det - p * q;
    r.h = (b + root(b * b + a * (q * (1 + 2 * p) - det))) / a;
    r.n = 1 + p;
    return r;
}

/* One Newton step; true where it was small enough to be the last. */
VHI_INLINE lane_mask refine_recovery(recovery *r)
{
    const real h = r->h;
    const real p = r->pressure;
    const real u2 = (r->inertia * h * h + 2 * p * (h - 1) - 1) * r->inverse_det;
    const real u2_slope = 2 * (r->inertia * h + p) * r->inverse_det;
    const real gamma = root(1 + u2);
    const real both = 1 / (gamma * (1 + gamma));
    const real bend = gamma * both;
    const real n = 1 + p + (h - 1) * bend;
    const real n_slope = bend * (1 - 0.5 * (h - 1) * both * u2_slope);

    /* 1 + s_uu = q/norm, with the direction of u from the second identity. */
    const real along = n - r->pi_along;
    const real norm = along * along + r->pi_across_2;
    const real q = (1 + p + r->pi_along) * norm - 2 * n * r->pi_across_2;
    const real q_slope =
        2 * r->pi_across_2 * (along * (n + r->pi_along) - r->pi_across_2) * n_slope;

    const real step =
        norm * ((h - 1) * norm - u2 * q) / (norm * (u2_slope * q - norm) + u2 * q_slope);
    r->h = h + step;
    r->n = n + n_slope * step;
    return less(magnitude(step), RECOVERY_TOLERANCE * h);
}

VHI_INLINE void converge_recovery(recovery *r)
{
    for (int i = 0; i < RECOVERY_MAX_ITERATIONS && !all_lanes(refine_recovery(r)); i++) {
    }
}

/* e comes last, from T^{tau tau}, so that energy is conserved to rounding. */
VHI_INLINE cell_state finish_recovery(const recovery *r, real lab_energy, cell_stress s)
{
    const plane_vector u =
        scaled(r->h / (r->n * r->n - pi_squared(s)), apply_stress(r->n, -s.pi_xx, -s.pi_xy, r->m));
    const real kept = choose(is_vacuum(lab_energy), splat(0), lab_energy);
    return (cell_state){kept / lab_energy_factor(s, u), u, s};
}

VHI_INLINE cell_state recover_state(cell_densities d, cell_stress s)
{
    recovery r = begin_recovery(d, s);
    converge_recovery(&r);
    return finish_recovery(&r, d.energy, s);
}

#endif
