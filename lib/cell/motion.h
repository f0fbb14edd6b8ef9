/* The equations of cell/equations.h in Milne coordinates, given only spatial gradients.
 *
 * The derivative along an axis of the rest frame is X_i . d = v_i D + d_i, with d_i purely
 * spatial. So the velocity gradient is linear in the acceleration, for which the momentum equation
 * is a linear system, 2 x 2 or 3 x 3. No difference in time is needed.
 */
#ifndef VHI_CELL_MOTION_H
#define VHI_CELL_MOTION_H

#include "cell/inertia.h"
#include "cell/tensor.h"

/* A derivative of the state along one direction, in 1/fm. */
typedef struct cell_change {
    real log_energy;
    plane_vector u;
    real rapidity; /* of the boost along the beam, plus eta, which covers every Christoffel term */
    cell_stress stress;
} cell_change;

/* a + factor b. */
VHI_INLINE cell_change add_scaled_change(cell_change a, real factor, cell_change b)
{
    return (cell_change){a.log_energy + factor * b.log_energy, add_scaled(a.u, factor, b.u),
                         a.rapidity + factor * b.rapidity,
                         add_scaled_stress(a.stress, factor, b.stress)};
}

typedef struct cell_motion {
    space_vector acceleration; /* in the rest frame */
    cell_rates rates;
} cell_motion;

/* A slope is the gradient of one number along x, y and z = tau eta. In boost-invariant flow only
 * the rapidity has a z. */
VHI_INLINE real along_velocity(cell_frame f, space_vector slope)
{
    return dot(velocity_of(f), slope.plane);
}

/* d_i, from the slope in the lab. */
VHI_INLINE space_vector rest_slope(cell_case k, cell_frame f, space_vector slope)
{
    const real carried = along_velocity(f, slope);
    return (space_vector){add_scaled(slope.plane, carried, scaled(-f.bend, f.u)),
                          k.eta ? f.sech * slope.z - f.sinh * f.sech * carried : slope.z};
}

/* d/dtau of a number at a fixed point has two parts. This adds the one that the flow carries, and
 * add_motion the other. */
VHI_INLINE real add_advection(cell_case k, cell_frame f, space_vector slope, real rest)
{
    rest -= f.sech * along_velocity(f, slope);
    return k.eta ? rest - f.sinh * f.sech * slope.z : rest;
}

/* v_i. */
VHI_INLINE space_vector axis_velocity(cell_frame f)
{
    return (space_vector){velocity_of(f), f.sinh * f.sech * f.inverse_gamma};
}

/* The change of u in the rest frame. */
VHI_INLINE space_vector rest_change(cell_frame f, plane_vector du, real rapidity)
{
    return (space_vector){to_rest_frame(f, du), f.gamma * rapidity};
}

/* What the turning of the axes adds to a change of the ratios, to make it covariant; with
 * sense = -1, takes away. du may be in either frame. */
VHI_INLINE cell_stress add_turning(cell_case k, cell_frame f, cell_stress s, double sense,
                                   plane_vector du, real rapidity, cell_stress change)
{
    const real twice_angle = 2 * sense * f.bend * cross(du, f.u);
    change.pi_xx += twice_angle * s.pi_xy;
    change.pi_xy -= twice_angle * s.pi_xx;
    if (k.eta) {
        const plane_vector r = scaled(sense * rapidity, f.u);
        const plane_vector pi = traceless_product(r, s.w);
        change.p_long += 2 * dot(r, s.w);
        change.pi_xx -= pi.x;
        change.pi_xy -= pi.y;
        change.w =
            add_scaled(added(change.w, apply_stress(0.5 - 1.5 * s.p_long, s.pi_xx, s.pi_xy, r)),
                       0.5 * twice_angle, (plane_vector){s.w.y, -s.w.x});
    }
    return change;
}

/* The equation (e + S) a + v . D S + d . S = 0 for the acceleration a. It is posed one slope at a
 * time, so that few numbers are in hand at once. */
typedef struct motion_problem {
    space_matrix rows;  /* of G, without the acceleration */
    space_vector force; /* d_i S_ij/e */
} motion_problem;

/* Adds to d_i S_ij/e what the d_i of one variable give. For ENERGY that is ln e. */
VHI_INLINE space_vector add_push(cell_case k, int variable, cell_stress s, cell_moments m,
                                 space_vector d, space_vector force)
{
    const plane_vector across = d.plane;
    /* Adding -0 costs nothing. */
    const real none = splat(-0.0);
    space_vector push = {{none, none}, none};
    switch (variable) {
    case ENERGY: /* the anomaly follows e, which turns P/e into c_s^2 */
        push = tensor_times(k, whole_stress(splat(1), k.bulk ? at_pressure(s, m.sound_2) : s), d);
        break;
    case P_LONG: push = (space_vector){scaled(splat(-0.5), across), d.z}; break;
    case PI_XX: push.plane = (plane_vector){across.x, -across.y}; break;
    case PI_XY: push.plane = (plane_vector){across.y, across.x}; break;
    case BULK: push = d; break;
    case W_X: push = (space_vector){{d.z, none}, across.x}; break;
    case W_Y: push = (space_vector){{none, d.z}, across.y}; break;
    default: break;
    }
    return add_scaled_space(force, splat(1), push);
}

/* The part of the problem that the slopes of the flow give. */
VHI_INLINE motion_problem pose_flow(cell_case k, cell_frame f, cell_stress s, space_vector ux,
                                    space_vector uy, space_vector rapidity)
{
    ux = rest_slope(k, f, ux);
    uy = rest_slope(k, f, uy);
    rapidity = rest_slope(k, f, rapidity);
    const plane_vector du_x = {ux.plane.x, uy.plane.x}, du_y = {ux.plane.y, uy.plane.y},
                       du_z = {ux.z, uy.z};
    const real none = splat(-0.0);
    const cell_stress still = {none, none, none, none, none, {none, none}, none};
    const cell_stress x = add_turning(k, f, s, 1, du_x, rapidity.plane.x, still);
    const cell_stress y = add_turning(k, f, s, 1, du_y, rapidity.plane.y, still);
    /* Without a third dimension, W is all that turns along z. */
    const cell_stress z =
        k.eta ? add_turning(k, f, s, 1, du_z, rapidity.z, still)
              : (cell_stress){.w = scaled(rapidity.z, apply_stress(0.5 - 1.5 * s.p_long, s.pi_xx,
                                                                   s.pi_xy, f.u))};
    plane_vector across = {x.pi_xx + y.pi_xy, x.pi_xy - y.pi_xx};
    across = k.eta ? add_scaled(across, splat(-0.5), (plane_vector){x.p_long, y.p_long}) : across;
    return (motion_problem){{rest_change(f, du_x, rapidity.plane.x),
                             rest_change(f, du_y, rapidity.plane.y),
                             rest_change(f, du_z, rapidity.z)},
                            {added(across, z.w), x.w.x + y.w.y + z.p_long}};
}

VHI_INLINE cell_strain accelerated_strain(cell_case k, cell_frame f, space_matrix rows,
                                          space_vector a)
{
    const space_vector v = axis_velocity(f);
    return strain_from_gradient(add_scaled_space(rows.x, v.plane.x, a),
                                add_scaled_space(rows.y, v.plane.y, a),
                                k.eta ? add_scaled_space(rows.z, v.z, a) : rows.z);
}

/* The rates at fixed mass without the acceleration. */
VHI_INLINE cell_rates unaccelerated_rates(cell_case k, cell_stress s, cell_moments m,
                                          cell_collisions c, cell_strain g)
{
    return add_rates(strain_rates(k, s, m, g), collision_rates(s, c.shear, c.bulk));
}

/* The rates are linear in the acceleration, by terms that its own equation has had to find. */
VHI_INLINE cell_motion motion_with(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                   cell_collisions c, space_matrix rows, space_vector a)
{
    const space_vector v = axis_velocity(f);
    const cell_strain g = strain_from_gradient(rows.x, rows.y, rows.z);
    const axis_rates per_a = rates_along(k, s, m, v);
    cell_rates rate = unaccelerated_rates(k, s, m, c, g);
    rate = add_scaled_rates(add_scaled_rates(rate, a.plane.x, per_a.x), a.plane.y, per_a.y);
    rate = k.eta ? add_scaled_rates(rate, a.z, per_a.z) : rate;
    const real theta = g.theta + g.theta_l + (k.eta ? dot_space(v, a) : dot(v.plane, a.plane));
    return (cell_motion){a, with_mass(k, s, m, theta, rate)};
}

VHI_INLINE cell_motion solve_problem(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                     cell_collisions c, const motion_problem *p)
{
    const space_vector v = axis_velocity(f);
    const felt_axis axis = felt_along(k, s, m, c, v);
    const cell_strain g = strain_from_gradient(p->rows.x, p->rows.y, p->rows.z);
    const cell_rates rate = unaccelerated_rates(k, s, m, c, g);
    space_vector force = add_felt(k, &axis, rate, g.theta + g.theta_l, p->force);
    force = k.bulk ? add_scaled_space(force, c.bulk_felt * rate.bulk, v) : force;
    return motion_with(k, f, s, m, c, p->rows,
                       balance(k, inertia_matrix(k, s, m, c, splat(1), v), force));
}

/* u . d of the state as plain numbers, with the turning of the axes. */
VHI_INLINE cell_change comoving_change(cell_case k, cell_frame f, cell_stress s, cell_rates rates,
                                       space_vector acceleration)
{
    const real rapidity = f.inverse_gamma * acceleration.z;
    return (cell_change){
        rates.energy, from_rest_frame(f, acceleration.plane), rapidity,
        add_turning(k, f, s, -1, acceleration.plane, rapidity, ratio_rates(s, rates))};
}

VHI_INLINE cell_change add_motion(cell_case k, cell_frame f, cell_stress s,
                                  const cell_motion *motion, cell_change rest)
{
    return add_scaled_change(rest, f.inverse_gamma * f.sech,
                             comoving_change(k, f, s, motion->rates, motion->acceleration));
}

/* The larger of theta^2 and sigma^{mu nu} sigma_{mu nu}, over all three directions. */
VHI_INLINE real squared_strain(cell_case k, cell_strain g)
{
    const real theta = g.theta + g.theta_l;
    const real stretch = g.theta_l - 0.5 * g.theta;
    const plane_vector oblique = added(g.slip, g.tilt);
    const real shear =
        0.5 * (g.shear_xx * g.shear_xx + g.shear_xy * g.shear_xy) + (2.0 / 3) * stretch * stretch;
    return maximum(theta * theta, k.eta ? shear + 0.5 * dot(oblique, oblique) : shear);
}

#endif
