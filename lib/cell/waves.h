/* The characteristic speeds in the transverse plane. */
#ifndef VHI_CELL_WAVES_H
#define VHI_CELL_WAVES_H

#include "cell/motion.h"

enum { LAGUERRE_MAX_ITERATIONS = 30 };

/* c[0] + c[1] w + ... + c[4] w^4 */
typedef struct quartic {
    real c[5];
} quartic;

/* A wave with the lab normal n and speed s has the rest-frame frequency w = u.n - u^tau s and the
 * wave vector k = d(n) + v w. It exists where the inertia matrix, quadratic in w, is singular. */
VHI_INLINE quartic dispersion_relation(cell_frame f, cell_stress s, closure_values c,
                                       plane_vector normal)
{
    const plane_vector k = to_rest_frame(f, normal);
    const plane_vector v = velocity_of(f);
    const plane_matrix constant = inertia_matrix(s, c, splat(0), k);
    const plane_matrix square = inertia_matrix(s, c, splat(1), v);
    const plane_matrix whole = inertia_matrix(s, c, splat(1), add_scaled(k, splat(1), v));
    const real minus = splat(-1);
    const plane_vector x[3] = {
        constant.column_x,
        add_scaled(add_scaled(whole.column_x, minus, constant.column_x), minus, square.column_x),
        square.column_x};
    const plane_vector y[3] = {
        constant.column_y,
        add_scaled(add_scaled(whole.column_y, minus, constant.column_y), minus, square.column_y),
        square.column_y};
    return (quartic){{cross(x[0], y[0]), cross(x[0], y[1]) + cross(x[1], y[0]),
                      cross(x[0], y[2]) + cross(x[1], y[1]) + cross(x[2], y[0]),
                      cross(x[1], y[2]) + cross(x[2], y[1]), cross(x[2], y[2])}};
}

/* From beyond all four real roots, Laguerre's method approaches the nearest monotonically. */
VHI_INLINE real outermost_root(const quartic *p, real start)
{
    const real *c = p->c;
    real w = start;
    for (int iteration = 0; iteration < LAGUERRE_MAX_ITERATIONS; iteration++) {
        const real value = c[0] + w * (c[1] + w * (c[2] + w * (c[3] + w * c[4])));
        const real slope = c[1] + w * (2 * c[2] + w * (3 * c[3] + w * 4 * c[4]));
        const real curvature = 2 * c[2] + w * (6 * c[3] + w * 12 * c[4]);
        const real spread = root(maximum(9 * slope * slope - 12 * value * curvature, splat(0)));
        const real step = 4 * maximum(value, splat(0)) / (magnitude(slope) + spread + 1e-300);
        w -= choose(less(slope, splat(0)), -step, step);
        if (!any_lane(less(1e-10 * magnitude(w), step))) {
            break;
        }
    }
    return w;
}

typedef struct speed_range {
    real least, greatest;
} speed_range;

VHI_INLINE speed_range extreme_speeds(cell_frame f, cell_stress s, closure_values c,
                                      plane_vector normal)
{
    const quartic p = dispersion_relation(f, s, c, normal);
    const real along = dot(f.u, normal);
    return (speed_range){(along - outermost_root(&p, along + f.gamma)) * f.inverse_gamma,
                         (along - outermost_root(&p, along - f.gamma)) * f.inverse_gamma};
}

#endif
