/* The characteristic speeds. */
#ifndef VHI_CELL_WAVES_H
#define VHI_CELL_WAVES_H

#include "cell/motion.h"

enum { LAGUERRE_MAX_ITERATIONS = 30, MOST_WAVES = 6 };

/* c[0] + c[1] w + ... */
typedef struct polynomial {
    int degree;
    real c[MOST_WAVES + 1];
} polynomial;

/* The three coefficients of a quadratic, from its values at w = 0 and 1 and its leading one. */
VHI_INLINE void quadratic_column(space_vector constant, space_vector whole, space_vector square,
                                 space_vector terms[3])
{
    terms[0] = constant;
    terms[1] = add_scaled_space(add_scaled_space(whole, splat(-1), constant), splat(-1), square);
    terms[2] = square;
}

/* A wave with the lab normal n and speed s has the rest-frame frequency w = u.n - u^tau s and the
 * wave vector d(n) + v w. It exists where the inertia matrix, quadratic in w, is singular. */
VHI_INLINE polynomial dispersion_relation(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                          space_vector normal)
{
    const cell_collisions none = {splat(0), splat(0), splat(1), splat(1)};
    const space_vector v = axis_velocity(f);
    const space_vector n = {to_rest_frame(f, normal.plane),
                            f.sech * (normal.z - f.sinh * dot(v.plane, normal.plane))};
    const space_matrix constant = inertia_matrix(k, s, m, none, splat(0), n);
    const space_matrix square = inertia_matrix(k, s, m, none, splat(1), v);
    const space_matrix whole =
        inertia_matrix(k, s, m, none, splat(1), add_scaled_space(n, splat(1), v));
    space_vector x[3], y[3], z[3];
    quadratic_column(constant.x, whole.x, square.x, x);
    quadratic_column(constant.y, whole.y, square.y, y);
    quadratic_column(constant.z, whole.z, square.z, z);
    polynomial p = {.degree = k.eta ? 6 : 4};
#pragma GCC unroll 9
    for (int pair = 0; pair < 9; pair++) {
        const int power = pair / 3 + pair % 3;
        const space_vector area = cross_space(x[pair / 3], y[pair % 3]);
        if (k.eta) {
            p.c[power] += dot_space(area, z[0]);
            p.c[power + 1] += dot_space(area, z[1]);
            p.c[power + 2] += dot_space(area, z[2]);
        } else {
            p.c[power] += area.z;
        }
    }
    return p;
}

/* From beyond all roots, Laguerre's method approaches the nearest monotonically. Where that is a
 * pair a little off the real axis, it ends at the polynomial's minimum. */
VHI_INLINE real outermost_root(const polynomial *p, real start, double side)
{
    const double n = p->degree;
    real w = start;
    for (int iteration = 0; iteration < LAGUERRE_MAX_ITERATIONS; iteration++) {
        real value = p->c[p->degree];
        real slope = splat(0);
        real half_curvature = splat(0);
        for (int power = p->degree - 1; power >= 0; power--) {
            half_curvature = half_curvature * w + slope;
            slope = slope * w + value;
            value = value * w + p->c[power];
        }
        const real spread_2 = (n - 1) * ((n - 1) * slope * slope - 2 * n * value * half_curvature);
        const real laguerre = n * maximum(value, splat(0)) /
                              (magnitude(slope) + root(maximum(spread_2, splat(0))) + 1e-300);
        const real to_minimum =
            maximum(side * slope, splat(0)) / (2 * magnitude(half_curvature) + 1e-300);
        const real step = minimum(laguerre, n * to_minimum);
        w -= side * choose(less(spread_2, splat(0)), minimum(step, to_minimum), step);
        if (!any_lane(less(1e-10 * magnitude(w), step))) {
            break;
        }
    }
    return w;
}

typedef struct speed_range {
    real least, greatest;
} speed_range;

VHI_INLINE speed_range extreme_speeds(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                      space_vector normal)
{
    const polynomial p = dispersion_relation(k, f, s, m, normal);
    const real along = dot_space((space_vector){f.u, f.gamma * f.sinh}, normal);
    const real u_tau = f.gamma * f.cosh;
    const real dilation = f.inverse_gamma * f.sech;
    return (speed_range){(along - outermost_root(&p, along + u_tau, 1)) * dilation,
                         (along - outermost_root(&p, along - u_tau, -1)) * dilation};
}

#endif
