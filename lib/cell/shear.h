/* Lab-frame shear tensors, as hosts and the paper hold them. */
#ifndef VHI_CELL_SHEAR_H
#define VHI_CELL_SHEAR_H

#include "cell/motion.h"

#include <stddef.h>

/* A traceless tensor diag(pi - longitudinal/2, longitudinal) in the rest frame. */
typedef struct rest_shear {
    real longitudinal, pi_xx, pi_xy;
} rest_shear;

typedef struct milne_tensor {
    cell_tensor plane;
    real eta_eta;
} milne_tensor;

enum { TAU_TAU, TAU_X, TAU_Y, TAU_ETA, X_X, X_Y, X_ETA, Y_Y, Y_ETA, ETA_ETA, TENSOR_COMPONENTS };

VHI_INLINE void store_tensor(double *cell, ptrdiff_t pitch, milne_tensor t)
{
    const cell_densities d = t.plane.densities;
    const real zero = splat(0);
    const real components[TENSOR_COMPONENTS] = {d.energy,   d.momentum.x, d.momentum.y, zero,
                                                t.plane.xx, t.plane.xy,   zero,         t.plane.yy,
                                                zero,       t.eta_eta};
    for (ptrdiff_t k = 0; k < TENSOR_COMPONENTS; k++) {
        store(cell + k * pitch, components[k]);
    }
}

/* The stress less a spheroidal one with P_L = background e: 1/3 leaves the whole shear stress,
 * and l0(xi) leaves the paper's pi-tilde. */
VHI_INLINE rest_shear shear_about(real background, real energy, cell_stress s)
{
    return (rest_shear){energy * (s.p_long - background), energy * s.pi_xx, energy * s.pi_xy};
}

/* Its covariant derivative along u, given that of the background. */
VHI_INLINE rest_shear shear_rate_about(real background, real background_rate, real energy,
                                       cell_rates rate)
{
    return (rest_shear){energy * (rate.p_long - background * rate.energy - background_rate),
                        energy * rate.pi_xx, energy * rate.pi_xy};
}

VHI_INLINE milne_tensor boost_shear(cell_frame f, rest_shear pi, real inverse_tau)
{
    return (milne_tensor){boost_tensor(f, splat(0), -0.5 * pi.longitudinal, pi.pi_xx, pi.pi_xy),
                          pi.longitudinal * inverse_tau * inverse_tau};
}

/* u . d of the lab components. The axes follow D X_a = a_a u, and X_eta = 1/tau. */
VHI_INLINE milne_tensor boost_shear_rate(cell_frame f, rest_shear pi, rest_shear rate,
                                         plane_vector acceleration, real inverse_tau)
{
    const plane_vector push =
        apply_stress(-0.5 * pi.longitudinal, pi.pi_xx, pi.pi_xy, acceleration);
    const real y_tau = dot(f.u, push);
    const plane_vector y = from_rest_frame(f, push);
    milne_tensor t = boost_shear(f, rate, inverse_tau);
    cell_densities *d = &t.plane.densities;
    d->energy += 2 * f.gamma * y_tau;
    d->momentum = add_scaled(add_scaled(d->momentum, f.gamma, y), y_tau, f.u);
    t.plane.xx += 2 * f.u.x * y.x;
    t.plane.xy += f.u.x * y.y + f.u.y * y.x;
    t.plane.yy += 2 * f.u.y * y.y;
    t.eta_eta -= 2 * f.gamma * pi.longitudinal * inverse_tau * inverse_tau * inverse_tau;
    return t;
}

/* X_a X_b t^{mu nu}, with the axes' indices lowered. */
VHI_INLINE real project(cell_frame f, cell_tensor t, plane_vector a, plane_vector b)
{
    const real a_tau = dot(f.u, a);
    const real b_tau = dot(f.u, b);
    const plane_vector p = from_rest_frame(f, a);
    const plane_vector q = from_rest_frame(f, b);
    return a_tau * b_tau * t.densities.energy - a_tau * dot(q, t.densities.momentum) -
           b_tau * dot(p, t.densities.momentum) + p.x * q.x * t.xx +
           (p.x * q.y + p.y * q.x) * t.xy + p.y * q.y * t.yy;
}

/* The inverse of boost_shear. A trace, and any part along u, are dropped. */
VHI_INLINE rest_shear unboost_shear(cell_frame f, milne_tensor t, real tau)
{
    const plane_vector x = {splat(1), splat(0)};
    const plane_vector y = {splat(0), splat(1)};
    const real xx = project(f, t.plane, x, x);
    const real yy = project(f, t.plane, y, y);
    return (rest_shear){(2 * tau * tau * t.eta_eta - xx - yy) * (1.0 / 3), 0.5 * (xx - yy),
                        project(f, t.plane, x, y)};
}

#endif
