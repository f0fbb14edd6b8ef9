/* The higher moments that close the equations of a cell, in units of e (doc/equations.md).
 *
 * The particles carry e - B and the kinetic stress S + B, whose trace is Z. Their speeds and
 * directions are taken as independent, so the fourth moment is chi Z times the massless one.
 */
#ifndef VHI_CELL_MOMENTS_H
#define VHI_CELL_MOMENTS_H

#include "cell/stress.h"
#include "matter/speed_moment.h"
#include "transport/closure.h"

/* The medium at the cell's e. A conformal case reads none of it. */
typedef struct cell_matter {
    real pressure;   /* P/e */
    real sound_2;    /* c_s^2 */
    real field;      /* B/e */
    real mass_slope; /* d ln m/d ln e */
} cell_matter;

/* A rate that is per_theta theta + per_energy (D e)/e. */
typedef struct scalar_response {
    real per_theta, per_energy;
} scalar_response;

typedef struct cell_moments {
    real p_long, p_trans;      /* the kinetic pressures */
    real chi, q, b, kappa, nu; /* the fourth moment; the last four include chi */
    scalar_response stretch;   /* what parting the shear from the bulk adds to (D P_L)/e */
    scalar_response bulk;      /* (D Pi)/e */
    real mass_damping;         /* of the shear, per (D e)/e */
    real sound_2;
} cell_moments;

/* The share of W that <p_a p_z^3/E^2> carries. W turns f_RS, so this is (5q - 3l)/(3l - 1), whose
 * 0/0 at isotropy is 3/7. */
VHI_INLINE real turning_share(real l, real q)
{
    const real stretch = 3 * l - 1;
    return 3.0 / 7 + (5 * q - 3 * l - 3.0 / 7 * stretch) * stretch / (stretch * stretch + 1e-16);
}

VHI_INLINE cell_moments massless_moments(cell_case k, cell_stress s, closure_values c)
{
    return (cell_moments){.p_long = s.p_long,
                          .p_trans = transverse_pressure(s.p_long),
                          .chi = splat(1),
                          .q = c.q,
                          .b = c.b,
                          .kappa = c.kappa,
                          .nu = k.eta ? turning_share(s.p_long, c.q) : splat(0)};
}

/* p_L/Z, safe for a stress that is a little beyond the limiter's bounds. */
VHI_INLINE real long_share(real kinetic_long, real trace)
{
    return clamp(kinetic_long / maximum(trace, splat(1e-30)), splat(0), splat(1 - 1e-9));
}

VHI_INLINE cell_moments massive_moments(cell_case k, cell_stress s, cell_matter matter)
{
    const real p_long = long_pressure(s) + matter.field;
    const real p_trans = trans_pressure(s) + matter.field;
    const real trace = p_long + 2 * p_trans;
    const real energy = 1 - matter.field;
    const real l = long_share(p_long, trace);
    const closure_values c = pressure_closure(l);
    const real chi = speed_moment(clamp(trace / energy, splat(0), splat(1)));
    /* D (P + Pi)/e at fixed mass: the trace of the equation for S, with S:G from that for e. */
    const scalar_response mean = {((2 - chi) * energy - trace) * (1.0 / 3), (2 - chi) * (1.0 / 3)};
    const real damping = matter.mass_slope * (1 - chi);
    const real a = energy - 3 * (matter.pressure + matter.field);
    return (cell_moments){
        .p_long = p_long,
        .p_trans = p_trans,
        .chi = chi,
        .q = chi * trace * c.q,
        .b = chi * trace * c.b,
        .kappa = chi * c.kappa,
        .nu = k.eta ? chi * turning_share(l, c.q) : splat(0),
        .stretch = {-mean.per_theta, 1.0 / 3 - mean.per_energy - damping * (s.p_long - 1.0 / 3)},
        .bulk = {mean.per_theta, mean.per_energy - damping * trace * (1.0 / 3) +
                                     matter.mass_slope * a - matter.sound_2},
        .mass_damping = damping,
        .sound_2 = matter.sound_2};
}

VHI_INLINE closure_values massless_closure(cell_case k, cell_stress s)
{
    if (!k.number) {
        return pressure_closure(s.p_long);
    }
    /* Where n/n_eq and P_L/e suggest very different xi, the terms linear in their mismatch
     * overshoot what any distribution can give. Flows near equilibrium never reach these bounds. */
    const closure_values c = number_closure(s.p_long, s.deficit);
    return (closure_values){.q = clamp(c.q, s.p_long * s.p_long, s.p_long),
                            .b = clamp(c.b, splat(0), 1 - s.p_long),
                            .kappa = c.kappa};
}

VHI_INLINE cell_moments moments_of(cell_case k, cell_stress s, cell_matter matter)
{
    return k.bulk ? massive_moments(k, s, matter) : massless_moments(k, s, massless_closure(k, s));
}

#endif
