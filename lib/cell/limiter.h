/* The region in which the equations are hyperbolic and causal, and the way back into it. */
#ifndef VHI_CELL_LIMITER_H
#define VHI_CELL_LIMITER_H

#include "cell/tensor.h"
#include "transport/closure.h"

#include <vahydro/core.h>

/* 0 < P_L < e and n > 0, with room for rounding. */
#define LEAST_P_LONG 1e-14
#define MOST_P_LONG (1 - 1e-9)
#define MOST_DEFICIT (1 - 1e-4)

VHI_INLINE closure_values cell_closure(vahydro_matching matching, cell_stress s)
{
    if (matching == VAHYDRO_MATCHING_PRESSURE) {
        return pressure_closure(s.p_long);
    }
    /* Where n/n_eq and P_L/e suggest very different xi, the terms linear in their mismatch
     * overshoot what any distribution can give. Flows near equilibrium never reach these bounds. */
    const closure_values c = number_closure(s.p_long, s.deficit);
    return (closure_values){.q = clamp(c.q, s.p_long * s.p_long, s.p_long),
                            .b = clamp(c.b, splat(0), 1 - s.p_long),
                            .kappa = c.kappa};
}

/* The largest |pi|/e. Beyond it a shear wave has an imaginary speed. */
VHI_INLINE real pi_bound(vahydro_matching matching, cell_stress s)
{
    const closure_values c = cell_closure(matching, s);
    const real p_trans = transverse_pressure(s.p_long);
    if (matching == VAHYDRO_MATCHING_PRESSURE) {
        return p_trans - 0.125 * c.b;
    }
    /* Here the closure need not fit P_L, so B is taken at its largest, e - P_L. Sound along the
     * major axis of pi can also reach the speed of light first. */
    const real causal = (0.25 * (1 + c.q) + 0.5 * s.p_long + 0.125 * c.b) / (1 + c.kappa);
    return minimum(0.75 * p_trans, causal);
}

/* False only if no lane comes near pi_bound. It spares most cells the closure. */
VHI_INLINE bool may_reach_pi_bound(vahydro_matching matching, cell_stress s)
{
    /* From 0 <= B <= e - P_L, and kappa <= 1/7 on the oblate side and 1 on the other. */
    const real safe = (matching == VAHYDRO_MATCHING_PRESSURE ? 0.374 : 0.218) * (1 - s.p_long);
    return any_lane(less(safe * safe, pi_squared(s)));
}

VHI_INLINE cell_stress limit_stress(vahydro_matching matching, cell_stress s)
{
    s.p_long = clamp(s.p_long, splat(LEAST_P_LONG), splat(MOST_P_LONG));
    s.deficit = minimum(splat(MOST_DEFICIT), s.deficit);
    if (may_reach_pi_bound(matching, s)) {
        const real bound = pi_bound(matching, s);
        const real scale = bound / maximum(bound, root(pi_squared(s)));
        s.pi_xx *= scale;
        s.pi_xy *= scale;
    }
    return s;
}

/* Less than this is rounding, as when limited ratios are limited again. */
#define NOTABLE_CHANGE 1e-9

VHI_INLINE real stress_distance(cell_stress a, cell_stress b)
{
    return magnitude(a.p_long - b.p_long) + magnitude(a.pi_xx - b.pi_xx) +
           magnitude(a.pi_xy - b.pi_xy) + magnitude(a.deficit - b.deficit);
}

/* True where the limiter has left the stress on its bound. */
VHI_INLINE lane_mask is_at_limit(vahydro_matching matching, cell_stress s)
{
    lane_mask at_limit =
        less(s.p_long, splat(2 * LEAST_P_LONG)) | less(splat(2 * MOST_P_LONG - 1), s.p_long);
    if (may_reach_pi_bound(matching, s)) {
        const real bound = pi_bound(matching, s);
        at_limit |= less((1 - 1e-9) * bound * bound, pi_squared(s));
    }
    return at_limit;
}

#endif
