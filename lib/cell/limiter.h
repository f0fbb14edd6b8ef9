/* The region in which the equations are hyperbolic and causal, and the way back into it
 * (doc/equations.md). */
#ifndef VHI_CELL_LIMITER_H
#define VHI_CELL_LIMITER_H

#include "cell/moments.h"

/* 0 < P_L < e and n > 0, with room for rounding. */
#define LEAST_P_LONG 1e-14
#define MOST_P_LONG (1 - 1e-9)
#define MOST_DEFICIT (1 - 1e-4)

/* Less than this is rounding, as when limited ratios are limited again. */
#define NOTABLE_CHANGE 1e-9

/* The bounds of a medium move with e, and recovery applies them before e has all its digits. So a
 * stress is on its bound within this share of the kinetic pressure. */
#define BOUND_WIDTH 1e-3

/* The medium at the cell's e, over e. A conformal case reads none of it. */
typedef struct cell_bounds {
    real pressure, field;
    real least, greatest; /* kinetic pressures along which sound is real and causal */
} cell_bounds;

/* The kinetic pressures along and across the beam, and how far each is inside its bounds. */
typedef struct kinetic_pressures {
    real p_long, p_trans;
    real long_room, trans_room;
    real reserve; /* that pi leaves besides, so that softened sound does not meet the shear wave */
} kinetic_pressures;

VHI_INLINE kinetic_pressures kinetic_pressures_of(cell_case k, cell_stress s, cell_bounds b)
{
    const real p_trans = transverse_pressure(s.p_long);
    kinetic_pressures p = {s.p_long, p_trans, s.p_long, p_trans, 2 * b.least};
    if (k.bulk) {
        const real shift = b.pressure + b.field + s.bulk - 1.0 / 3;
        p.p_long += shift;
        p.p_trans += shift;
        p.long_room = k.eta ? minimum(p.p_long - b.least, b.greatest - p.p_long) : p.p_long;
        p.trans_room = minimum(p.p_trans - b.least, b.greatest - p.p_trans);
    }
    return p;
}

/* The largest |pi|/e. Beyond it a shear wave has an imaginary speed. */
VHI_INLINE real pi_bound(cell_case k, cell_stress s, kinetic_pressures p)
{
    if (k.bulk) {
        const real trace = p.p_long + 2 * p.p_trans;
        const real b = trace * pressure_closure(long_share(p.p_long, trace)).b;
        return maximum(minimum(p.p_trans - 0.125 * b - p.reserve, p.trans_room), splat(1e-30));
    }
    const closure_values c = massless_closure(k, s);
    if (!k.number) {
        return p.p_trans - 0.125 * c.b;
    }
    /* Here the closure need not fit P_L, so B is taken at its largest, e - P_L. Sound along the
     * major axis of pi can also reach the speed of light first. */
    const real causal = (0.25 * (1 + c.q) + 0.5 * s.p_long + 0.125 * c.b) / (1 + c.kappa);
    return minimum(0.75 * p.p_trans, causal);
}

/* The largest W^2/e^2 at pi = 0. It shrinks by the factor 1 - (|pi|/pi_bound)^2. */
VHI_INLINE real w_room(kinetic_pressures p)
{
    return 0.36 * maximum(p.long_room, splat(0)) * maximum(p.trans_room, splat(0));
}

/* False only if no lane comes near the bound of pi or W. It spares most cells the closure. */
VHI_INLINE bool may_reach_bound(cell_case k, cell_stress s, kinetic_pressures p)
{
    /* From 0 <= B <= 2 P_T, and kappa <= 1/7 on the oblate side and 1 on the other. */
    real safe = (k.number ? 0.436 : 0.748) * p.p_trans;
    safe = k.bulk ? maximum(minimum(safe - p.reserve, 0.99 * p.trans_room), splat(0)) : safe;
    const real left = safe * safe - pi_squared(s);
    lane_mask near = less(left, splat(0));
    if (k.eta) {
        near |= less(0.99 * left * w_room(p), dot(s.w, s.w) * safe * safe) |
                less(w_room(p), dot(s.w, s.w));
    }
    return any_lane(near);
}

/* Pi/e at which the particles have the speed of light. A traceless T^{mu nu}, as models of the
 * first fm give it, may lie a little beyond that, and is admitted too. */
VHI_INLINE real greatest_bulk(cell_bounds b)
{
    return 1.0 / 3 - b.pressure - minimum(b.field * (4.0 / 3), splat(0));
}

/* First the bulk pressure, then P_L - P_T, then pi, and last W: each keeps those before it. */
VHI_INLINE cell_stress limit_stress(cell_case k, cell_stress s, cell_bounds b)
{
    if (k.bulk) {
        const real rest = b.pressure + b.field;
        s.bulk = clamp(s.bulk, b.least - rest, greatest_bulk(b));
        const real mean = rest + s.bulk;
        const real low = maximum(k.eta ? b.least - mean : -mean, 2 * (mean - b.greatest));
        const real high = 2 * (mean - b.least);
        s.p_long = clamp(s.p_long, 1.0 / 3 + low,
                         1.0 / 3 + (k.eta ? minimum(high, b.greatest - mean) : high));
        s = at_pressure(s, b.pressure);
    } else {
        s.p_long = clamp(s.p_long, splat(LEAST_P_LONG), splat(MOST_P_LONG));
        s.deficit = minimum(splat(MOST_DEFICIT), s.deficit);
    }
    const kinetic_pressures p = kinetic_pressures_of(k, s, b);
    if (may_reach_bound(k, s, p)) {
        const real bound = pi_bound(k, s, p);
        const real scale = bound / maximum(bound, root(pi_squared(s)));
        s.pi_xx *= scale;
        s.pi_xy *= scale;
        if (k.eta) {
            const real room =
                maximum(w_room(p) * (1 - pi_squared(s) / (bound * bound)), splat(1e-60));
            s.w = scaled(root(room / maximum(room, dot(s.w, s.w))), s.w);
        }
    }
    return s;
}

VHI_INLINE real stress_distance(cell_stress a, cell_stress b)
{
    return magnitude(a.p_long - b.p_long) + magnitude(a.pi_xx - b.pi_xx) +
           magnitude(a.pi_xy - b.pi_xy) + magnitude(a.deficit - b.deficit) +
           magnitude(a.bulk - b.bulk) + magnitude(a.w.x - b.w.x) + magnitude(a.w.y - b.w.y);
}

/* True where the limiter has left the stress on its bound. */
VHI_INLINE lane_mask is_at_limit(cell_case k, cell_stress s, cell_bounds b)
{
    const kinetic_pressures p = kinetic_pressures_of(k, s, b);
    lane_mask at_limit =
        less(s.p_long, splat(2 * LEAST_P_LONG)) | less(splat(2 * MOST_P_LONG - 1), s.p_long);
    if (k.bulk) {
        /* The bound on the trace closes in on equilibrium as the mass goes to zero. */
        at_limit = less(minimum(p.long_room, p.trans_room), BOUND_WIDTH * (b.pressure + b.field)) |
                   less((1 - BOUND_WIDTH) * greatest_bulk(b) + NOTABLE_CHANGE, s.bulk);
    }
    if (may_reach_bound(k, s, p)) {
        const real bound = pi_bound(k, s, p);
        const real left = (1 - (k.bulk ? 2 * BOUND_WIDTH : 1e-9)) * bound * bound - pi_squared(s);
        at_limit |= less(left, splat(0));
        if (k.eta) {
            at_limit |= less(left * w_room(p), dot(s.w, s.w) * bound * bound);
        }
    }
    return at_limit;
}

#endif
