/* The three identities of cell/recovery.h in boost-invariant flow, where H = h and N = h m.
 *
 * With g = 1/(1 + s_uu) and t = h - 1, the first and the third give
 *
 *     (1 - m^2) t^2 + (2 - 2 m^2 + 2 P - g det(1 + s)) t - m^2 = 0.
 *
 * In a conformal medium P is fixed, and all of this is rational in w = n - 1 - P: the second gives
 * g, and the third gamma = 1 + g w and t = w (1 + gamma). So Newton's method needs no root.
 */
#ifndef VHI_CELL_PLANE_ROOT_H
#define VHI_CELL_PLANE_ROOT_H

#include "core/lanes.h"

/* A tensor such as 1 + s, on the axes along N and across it. */
typedef struct aimed_stress {
    real along, across;
    real skew_2; /* the square of the off-diagonal part */
} aimed_stress;

typedef struct plane_equation {
    real inertia; /* 1 - m^2 */
    aimed_stress s;
} plane_equation;

VHI_INLINE real determinant(aimed_stress s)
{
    return s.along * s.across - s.skew_2;
}

/* 1 + P. */
VHI_INLINE real mean_of(aimed_stress s)
{
    return 0.5 * (s.along + s.across);
}

/* 1 + s_uu = q/norm, whose slope by n is 2 rise/norm^2. */
typedef struct flow_stress {
    real q, norm, rise;
} flow_stress;

/* From 1 + s along N, and n + pi, which gives the direction of u by the second identity. This also
 * holds with a third dimension. */
VHI_INLINE flow_stress stress_along_flow(real along, aimed_stress n)
{
    const real norm = n.across * n.across + n.skew_2;
    return (flow_stress){along * norm - (n.along + n.across) * n.skew_2, norm,
                         n.skew_2 * determinant(n)};
}

/* The coefficient of t. */
VHI_INLINE real linear_term(plane_equation e, real g)
{
    return (e.s.along + e.s.across - 2 * (1 - e.inertia)) - g * determinant(e.s);
}

typedef struct plane_guess {
    real t, w;
} plane_guess;

/* Solves the quadratic with g from a rough 1/n. */
VHI_INLINE plane_guess guess_plane_root(plane_equation e)
{
    const real m2 = 1 - e.inertia;
    const real inverse_n =
        rough_root(e.inertia) * (1 + 0.3 * m2) * mean_of(e.s) * rough_inverse(determinant(e.s));
    const real g = rough_inverse(e.s.along - 2 * e.s.skew_2 * inverse_n *
                                                 (1 + (e.s.along - e.s.across) * inverse_n));
    const real b = 0.5 * linear_term(e, g);
    const real t = (rough_root(b * b + e.inertia * m2) - b) * rough_inverse(e.inertia);
    return (plane_guess){t, t * rough_inverse(1 + rough_root(1 + g * t))};
}

typedef struct plane_step {
    real change; /* of w */
    real h;      /* after it, to first order */
} plane_step;

/* The first step is Halley's at fixed g, which spares most cells a third. Slopes are by 2 w. */
VHI_INLINE plane_step step_to_plane_root(bool is_first, plane_equation e, real w)
{
    const flow_stress f =
        stress_along_flow(e.s.along, (aimed_stress){e.s.along + w, e.s.across + w, e.s.skew_2});
    const real inverse = 1 / f.q;
    const real g = f.norm * inverse;
    const real g_fall = f.rise * (inverse * inverse);
    const real gamma = 1 + g * w;
    const real t = w + w * gamma;
    const real t_slope = gamma - w * w * g_fall;

    const real factor = linear_term(e, g) + e.inertia * t;
    const real lack = (1 - e.inertia) - factor * t;
    const real by_t = factor + e.inertia * t;
    const real slope = by_t * t_slope + determinant(e.s) * t * g_fall;
    const real bending = e.inertia * t_slope * t_slope + 0.25 * g * by_t;
    const real twice = is_first ? lack * slope / (slope * slope + lack * bending) : lack / slope;
    return (plane_step){0.5 * twice, 1 + t + t_slope * twice};
}

#endif
