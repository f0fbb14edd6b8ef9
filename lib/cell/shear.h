/* Lab-frame tensors in Milne components, as hosts, surfaces and the paper hold them. */
#ifndef VHI_CELL_SHEAR_H
#define VHI_CELL_SHEAR_H

#include "cell/motion.h"

enum { TAU_TAU, TAU_X, TAU_Y, TAU_ETA, X_X, X_Y, X_ETA, Y_Y, Y_ETA, ETA_ETA, TENSOR_COMPONENTS };

/* Each index eta takes a factor 1/tau. */
VHI_INLINE void store_tensor(double *cell, ptrdiff_t pitch, cell_tensor t, real inverse_tau)
{
    const space_vector m = t.densities.momentum;
    const plane_vector z = scaled(inverse_tau, t.z.plane);
    const real components[TENSOR_COMPONENTS] = {t.densities.energy,
                                                m.plane.x,
                                                m.plane.y,
                                                m.z * inverse_tau,
                                                t.xx,
                                                t.xy,
                                                z.x,
                                                t.yy,
                                                z.y,
                                                t.z.z * inverse_tau * inverse_tau};
    for (ptrdiff_t k = 0; k < TENSOR_COMPONENTS; k++) {
        store(cell + k * pitch, components[k]);
    }
}

VHI_INLINE cell_tensor load_tensor(const double *cell, ptrdiff_t pitch, real tau)
{
    real c[TENSOR_COMPONENTS];
    for (ptrdiff_t k = 0; k < TENSOR_COMPONENTS; k++) {
        c[k] = load(cell + k * pitch);
    }
    return (cell_tensor){{c[TAU_TAU], {{c[TAU_X], c[TAU_Y]}, tau * c[TAU_ETA]}},
                         c[X_X],
                         c[X_Y],
                         c[Y_Y],
                         {{tau * c[X_ETA], tau * c[Y_ETA]}, tau * tau * c[ETA_ETA]}};
}

/* a + factor b. */
VHI_INLINE cell_tensor add_scaled_tensor(cell_tensor a, real factor, cell_tensor b)
{
    return (cell_tensor){{a.densities.energy + factor * b.densities.energy,
                          add_scaled_space(a.densities.momentum, factor, b.densities.momentum)},
                         a.xx + factor * b.xx,
                         a.xy + factor * b.xy,
                         a.yy + factor * b.yy,
                         add_scaled_space(a.z, factor, b.z)};
}

VHI_INLINE rest_tensor traceless(real energy, real along, real pi_xx, real pi_xy, plane_vector w)
{
    return (rest_tensor){-0.5 * energy * along, energy * pi_xx, energy * pi_xy, energy * along,
                         scaled(energy, w)};
}

/* The stress less a spheroidal one with p_long = background: 1/3 leaves the whole shear stress,
 * and l0(xi) leaves the paper's pi-tilde. */
VHI_INLINE rest_tensor shear_about(real background, real energy, cell_stress s)
{
    return traceless(energy, s.p_long - background, s.pi_xx, s.pi_xy, s.w);
}

/* Its covariant derivative along u, given that of the background. */
VHI_INLINE rest_tensor shear_rate_about(real background, real background_rate, real energy,
                                        cell_rates rate)
{
    return traceless(energy, rate.p_long - background * rate.energy - background_rate, rate.pi_xx,
                     rate.pi_xy, rate.w);
}

VHI_INLINE cell_tensor boost_shear(cell_case k, cell_frame f, rest_tensor pi)
{
    return boost_tensor(k, f, splat(0), pi);
}

/* u . d of the Milne components, for store_tensor. The axes follow D X_i = a_i u. */
VHI_INLINE cell_tensor boost_shear_rate(cell_case k, cell_frame f, rest_tensor pi, rest_tensor rate,
                                        space_vector acceleration, real inverse_tau)
{
    /* u y + y u, with y the push as a four-vector. */
    const space_vector push = tensor_times(k, pi, acceleration);
    const real y_time = dot(f.u, push.plane);
    const plane_vector y = from_rest_frame(f, push.plane);
    cell_tensor recoil = {
        {2 * f.gamma * y_time, {add_scaled(scaled(f.gamma, y), y_time, f.u), f.gamma * push.z}},
        2 * f.u.x * y.x,
        f.u.x * y.y + f.u.y * y.x,
        2 * f.u.y * y.y,
        {scaled(push.z, f.u), splat(0)}};
    recoil = k.eta ? boost_along_beam(f.sinh, f.cosh, recoil) : recoil;

    /* The Christoffel terms: each index eta shrinks, and the Milne axes turn with eta. */
    const cell_tensor t = boost_shear(k, f, pi);
    const cell_densities d = t.densities;
    const cell_tensor shrinking = {.densities.momentum.z = d.momentum.z,
                                   .z = {t.z.plane, 2 * t.z.z}};
    const cell_tensor turning = {.densities = {2 * d.momentum.z, {t.z.plane, d.energy + t.z.z}},
                                 .z = {d.momentum.plane, 2 * d.momentum.z}};
    const cell_tensor sum =
        add_scaled_tensor(add_scaled_tensor(boost_shear(k, f, rate), splat(1), recoil),
                          -f.gamma * f.cosh * inverse_tau, shrinking);
    return k.eta ? add_scaled_tensor(sum, -f.gamma * f.sinh * inverse_tau, turning) : sum;
}

/* X_a X_b t^{mu nu}, with the axes' indices lowered. */
VHI_INLINE real project(cell_frame f, cell_tensor t, plane_vector a, plane_vector b)
{
    const real a_tau = dot(f.u, a);
    const real b_tau = dot(f.u, b);
    const plane_vector p = from_rest_frame(f, a);
    const plane_vector q = from_rest_frame(f, b);
    const plane_vector m = t.densities.momentum.plane;
    return a_tau * b_tau * t.densities.energy - a_tau * dot(q, m) - b_tau * dot(p, m) +
           p.x * q.x * t.xx + (p.x * q.y + p.y * q.x) * t.xy + p.y * q.y * t.yy;
}

/* The inverse of boost_shear. A trace, and any part along u, are dropped. */
VHI_INLINE rest_tensor unboost_shear(cell_case k, cell_frame f, cell_tensor t)
{
    t = k.eta ? boost_along_beam(-f.sinh, f.cosh, t) : t;
    const plane_vector x = {splat(1), splat(0)};
    const plane_vector y = {splat(0), splat(1)};
    const real xx = project(f, t, x, x);
    const real yy = project(f, t, y, y);
    const plane_vector w = add_scaled(from_rest_frame(f, t.z.plane), -t.densities.momentum.z, f.u);
    return traceless(splat(1), (2 * t.z.z - xx - yy) * (1.0 / 3), 0.5 * (xx - yy),
                     project(f, t, x, y), k.eta ? w : (plane_vector){splat(0), splat(0)});
}

#endif
