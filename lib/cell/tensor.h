/* From the rest frame to the lab frame. Components along z are orthonormal: u_z = tau u^eta. */
#ifndef VHI_CELL_TENSOR_H
#define VHI_CELL_TENSOR_H

#include "cell/stress.h"

typedef struct cell_state {
    real energy; /* e */
    space_vector u;
    cell_stress stress;
} cell_state;

/* The pure transverse boost, whose axes are X_a = (u_a, delta_ak + bend u_a u_k), and then a boost
 * along the beam. */
typedef struct cell_frame {
    plane_vector u;
    real gamma; /* of the first boost */
    real inverse_gamma;
    real bend;             /* 1/(1 + gamma) */
    real sinh, cosh, sech; /* of the second one's rapidity */
} cell_frame;

/* T^{tau mu}. */
typedef struct cell_densities {
    real energy;
    space_vector momentum;
} cell_densities;

typedef struct cell_tensor {
    cell_densities densities;
    real xx, xy, yy;
    space_vector z; /* T^{z i} */
} cell_tensor;

VHI_INLINE cell_frame plane_frame(plane_vector u, real gamma)
{
    return (cell_frame){u, gamma, 1 / gamma, 1 / (1 + gamma), splat(0), splat(1), splat(1)};
}

VHI_INLINE cell_frame frame_of(cell_case k, space_vector u)
{
    cell_frame f = plane_frame(u.plane, root(1 + dot(u.plane, u.plane)));
    if (k.eta) {
        f.sinh = u.z * f.inverse_gamma;
        f.cosh = root(1 + f.sinh * f.sinh);
        f.sech = 1 / f.cosh;
    }
    return f;
}

/* u/gamma. */
VHI_INLINE plane_vector velocity_of(cell_frame f)
{
    return scaled(f.inverse_gamma, f.u);
}

/* The rest-frame components of a change in (u^x, u^y). */
VHI_INLINE plane_vector to_rest_frame(cell_frame f, plane_vector change)
{
    return add_scaled(change, -f.bend * dot(velocity_of(f), change), f.u);
}

/* Its inverse. */
VHI_INLINE plane_vector from_rest_frame(cell_frame f, plane_vector change)
{
    return add_scaled(change, f.bend * dot(f.u, change), f.u);
}

VHI_INLINE cell_tensor boost_along_beam(real sinh, real cosh, cell_tensor t)
{
    const cell_densities d = t.densities;
    const real sum = d.energy + t.z.z;
    const real gain = sinh * (sinh * sum + 2 * cosh * d.momentum.z);
    t.densities = (cell_densities){d.energy + gain,
                                   {add_scaled(scaled(cosh, d.momentum.plane), sinh, t.z.plane),
                                    d.momentum.z + sinh * (cosh * sum + 2 * sinh * d.momentum.z)}};
    t.z = (space_vector){add_scaled(scaled(cosh, t.z.plane), sinh, d.momentum.plane), t.z.z + gain};
    return t;
}

/* The lab components of e u u + S_ij X_i X_j. */
VHI_INLINE cell_tensor boost_tensor(cell_case k, cell_frame f, real energy, rest_tensor s)
{
    const plane_vector u = f.u;
    const plane_vector su = apply_stress(s.trans, s.pi_xx, s.pi_xy, u);
    const real usu = dot(u, su);
    /* T^{ab} = S_ab + u_a w_b + w_a u_b */
    const plane_vector w =
        add_scaled(scaled(f.bend, su), 0.5 * (energy + f.bend * f.bend * usu), u);
    cell_tensor t = {.densities = {energy * f.gamma * f.gamma + usu,
                                   {.plane = add_scaled(su, energy * f.gamma + f.bend * usu, u)}},
                     .xx = s.trans + s.pi_xx + 2 * u.x * w.x,
                     .xy = s.pi_xy + u.x * w.y + u.y * w.x,
                     .yy = s.trans - s.pi_xx + 2 * u.y * w.y,
                     .z = {.z = s.along}};
    if (k.eta) {
        t.densities.momentum.z = dot(u, s.w);
        t.z.plane = from_rest_frame(f, s.w);
        t = boost_along_beam(f.sinh, f.cosh, t);
    }
    return t;
}

/* factor T^{mu nu}. */
VHI_INLINE cell_tensor lab_tensor(cell_case k, real factor, cell_state c)
{
    const real energy = factor * c.energy;
    return boost_tensor(k, frame_of(k, c.u), energy, whole_stress(energy, c.stress));
}

/* T^{tau tau}/e. */
VHI_INLINE real lab_energy_factor(cell_case k, cell_stress s, space_vector u)
{
    if (k.eta) {
        return lab_tensor(k, splat(1), (cell_state){splat(1), u, s}).densities.energy;
    }
    return 1 + dot(u.plane, u.plane) +
           dot(u.plane, apply_stress(trans_pressure(s), s.pi_xx, s.pi_xy, u.plane));
}

#endif
