/* From the rest frame to the lab frame: T^{mu nu} of a boost-invariant fluid. */
#ifndef VHI_CELL_TENSOR_H
#define VHI_CELL_TENSOR_H

#include "cell/equations.h"

typedef struct plane_vector {
    real x, y;
} plane_vector;

typedef struct cell_state {
    real energy; /* e */
    plane_vector u;
    cell_stress stress;
} cell_state;

/* The pure boost, whose transverse axes are X_a = (u_a, delta_ak + bend u_a u_k). */
typedef struct cell_frame {
    plane_vector u;
    real gamma; /* u^tau */
    real inverse_gamma;
    real bend; /* 1/(1 + u^tau) */
} cell_frame;

/* T^{tau mu}. */
typedef struct cell_densities {
    real energy;
    plane_vector momentum;
} cell_densities;

typedef struct cell_tensor {
    cell_densities densities;
    real xx, xy, yy;
} cell_tensor;

VHI_INLINE real dot(plane_vector a, plane_vector b)
{
    return a.x * b.x + a.y * b.y;
}

VHI_INLINE real cross(plane_vector a, plane_vector b)
{
    return a.x * b.y - a.y * b.x;
}

VHI_INLINE plane_vector scaled(real factor, plane_vector a)
{
    return (plane_vector){factor * a.x, factor * a.y};
}

/* a + factor b. */
VHI_INLINE plane_vector add_scaled(plane_vector a, real factor, plane_vector b)
{
    return (plane_vector){a.x + factor * b.x, a.y + factor * b.y};
}

/* (diagonal 1 + pi) a, for a traceless pi. */
VHI_INLINE plane_vector apply_stress(real diagonal, real pi_xx, real pi_xy, plane_vector a)
{
    return (plane_vector){(diagonal + pi_xx) * a.x + pi_xy * a.y,
                          (diagonal - pi_xx) * a.y + pi_xy * a.x};
}

/* The transverse stress S/e times a vector. */
VHI_INLINE plane_vector stress_times(cell_stress s, plane_vector a)
{
    return apply_stress(transverse_pressure(s.p_long), s.pi_xx, s.pi_xy, a);
}

VHI_INLINE real pi_squared(cell_stress s)
{
    return s.pi_xx * s.pi_xx + s.pi_xy * s.pi_xy;
}

VHI_INLINE cell_frame frame_of(plane_vector u)
{
    const real gamma = root(1 + dot(u, u));
    const real both = 1 / (gamma * (1 + gamma));
    return (cell_frame){u, gamma, (1 + gamma) * both, gamma * both};
}

/* T^{tau tau}/e. */
VHI_INLINE real lab_energy_factor(cell_stress s, plane_vector u)
{
    return 1 + dot(u, u) + dot(u, stress_times(s, u));
}

/* The lab components of e u u + S_ab X_a X_b, with S = diagonal 1 + pi. */
VHI_INLINE cell_tensor boost_tensor(cell_frame f, real energy, real diagonal, real pi_xx,
                                    real pi_xy)
{
    const plane_vector u = f.u;
    const plane_vector su = apply_stress(diagonal, pi_xx, pi_xy, u);
    const real usu = dot(u, su);
    /* T^{ab} = S_ab + u_a w_b + w_a u_b */
    const plane_vector w =
        add_scaled(scaled(f.bend, su), 0.5 * (energy + f.bend * f.bend * usu), u);
    return (cell_tensor){.densities = {energy * f.gamma * f.gamma + usu,
                                       add_scaled(su, energy * f.gamma + f.bend * usu, u)},
                         .xx = diagonal + pi_xx + 2 * u.x * w.x,
                         .xy = pi_xy + u.x * w.y + u.y * w.x,
                         .yy = diagonal - pi_xx + 2 * u.y * w.y};
}

/* T^{mu nu}; the missing component is tau^2 T^{eta eta} = P_L. */
VHI_INLINE cell_tensor lab_tensor(cell_frame f, real energy, cell_stress s)
{
    return boost_tensor(f, energy, energy * transverse_pressure(s.p_long), energy * s.pi_xx,
                        energy * s.pi_xy);
}

#endif
