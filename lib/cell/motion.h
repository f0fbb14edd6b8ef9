/* The equations of cell/equations.h in Milne coordinates, given only spatial gradients.
 *
 * The derivative along an axis of the rest frame is X_i . d = v_i D + d_i, with d_i purely
 * spatial. So the velocity gradient is linear in the acceleration, for which the momentum equation
 * is a linear system, 2 x 2 or 3 x 3. No difference in time is needed.
 */
#ifndef VHI_CELL_MOTION_H
#define VHI_CELL_MOTION_H

#include "cell/equations.h"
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

/* The rates of relaxation, and for each the share of its stress's change that the flow feels. */
typedef struct cell_collisions {
    real shear, bulk;
    real shear_felt, bulk_felt;
} cell_collisions;

typedef struct cell_motion {
    space_vector acceleration; /* in the rest frame */
    cell_strain strain;
    cell_rates rates;
} cell_motion;

typedef struct space_matrix {
    space_vector x, y, z;
} space_matrix;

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
    const real angle = sense * f.bend * cross(du, f.u);
    change.pi_xx += 2 * angle * s.pi_xy;
    change.pi_xy -= 2 * angle * s.pi_xx;
    if (k.eta) {
        const plane_vector r = scaled(sense * rapidity, f.u);
        const plane_vector pi = traceless_product(r, s.w);
        change.p_long += 2 * dot(r, s.w);
        change.pi_xx -= pi.x;
        change.pi_xy -= pi.y;
        change.w =
            add_scaled(added(change.w, apply_stress(0.5 - 1.5 * s.p_long, s.pi_xx, s.pi_xy, r)),
                       angle, (plane_vector){s.w.y, -s.w.x});
    }
    return change;
}

/* The equation (e + S) a + v . D S + d . S = 0 for the acceleration a. It is posed one slope at a
 * time, and the steps of its solution are separate, so that few numbers are in hand at once. */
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
    const space_vector push =
        variable == ENERGY
            ? tensor_times(k, whole_stress(splat(1), k.bulk ? at_pressure(s, m.sound_2) : s), d)
        : variable == P_LONG ? (space_vector){scaled(splat(-0.5), across), d.z}
        : variable == PI_XX  ? (space_vector){{across.x, -across.y}, none}
        : variable == PI_XY  ? (space_vector){{across.y, across.x}, none}
        : variable == BULK   ? d
        : variable == W_X    ? (space_vector){{d.z, none}, across.x}
        : variable == W_Y    ? (space_vector){{none, d.z}, across.y}
                             : (space_vector){{none, none}, none};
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
    const plane_vector across = {x.pi_xx - 0.5 * x.p_long + y.pi_xy,
                                 x.pi_xy - 0.5 * y.p_long - y.pi_xx};
    return (motion_problem){{rest_change(f, du_x, rapidity.plane.x),
                             rest_change(f, du_y, rapidity.plane.y),
                             rest_change(f, du_z, rapidity.z)},
                            {added(across, z.w), x.w.x + y.w.y + z.p_long}};
}

/* How the flow feels n . (D S)/e. What with_mass and the equation of state add to D S is linear in
 * (D e)/e and theta, and is worked out once for all rates. */
typedef struct felt_axis {
    space_vector n; /* times the share of the shear's change that is felt */
    space_vector per_energy, per_theta;
} felt_axis;

/* The stress whose p_long and anomaly change at these rates, if the trace changes at `energy`. */
VHI_INLINE rest_tensor changing_stress(real energy, real p_long, real anomaly, real pi_xx,
                                       real pi_xy, plane_vector w)
{
    return (rest_tensor){0.5 * (energy - p_long) - anomaly, pi_xx, pi_xy, p_long - anomaly, w};
}

VHI_INLINE felt_axis felt_along(cell_case k, cell_stress s, cell_moments m, cell_collisions c,
                                space_vector n)
{
    if (!k.bulk) {
        return (felt_axis){.n = n};
    }
    /* What is not felt keeps its ratio to e. */
    const real kept = 1 - c.shear_felt * (1 + m.mass_damping);
    const rest_tensor per_energy =
        changing_stress(splat(1), s.p_long + c.shear_felt * (m.stretch.per_energy - s.p_long),
                        1.0 / 3 - m.sound_2 - s.bulk - c.bulk_felt * (m.bulk.per_energy - s.bulk),
                        kept * s.pi_xx, kept * s.pi_xy, scaled(kept, s.w));
    const real stretch = c.shear_felt * m.stretch.per_theta;
    const real bulk = c.bulk_felt * m.bulk.per_theta;
    return (felt_axis){{scaled(c.shear_felt, n.plane), c.shear_felt * n.z},
                       tensor_times(k, per_energy, n),
                       {scaled(bulk - 0.5 * stretch, n.plane), (bulk + stretch) * n.z}};
}

/* Adds the force of rates at fixed mass, whose expansion rate is theta. */
VHI_INLINE space_vector add_felt(cell_case k, const felt_axis *axis, cell_rates rate, real theta,
                                 space_vector force)
{
    const rest_tensor change = changing_stress(k.bulk ? splat(-0.0) : rate.energy, rate.p_long,
                                               splat(0), rate.pi_xx, rate.pi_xy, rate.w);
    force = add_tensor_times(k, change, axis->n, force);
    return k.bulk ? add_scaled_space(add_scaled_space(force, rate.energy, axis->per_energy), theta,
                                     axis->per_theta)
                  : force;
}

/* The columns of the matrix that turns a into (w^2 (e + S) a + n . D S)/e, for the velocity
 * gradient n_i a_j. With w = 1 and n = v it is the inertia against an acceleration; for a wave (w,
 * n) it is singular. */
VHI_INLINE space_matrix inertia_matrix(cell_case k, cell_stress s, cell_moments m,
                                       cell_collisions c, real w_squared, space_vector n)
{
    const felt_axis axis = felt_along(k, s, m, c, n);
    const plane_vector half = scaled(splat(0.5), n.plane);
    const rest_tensor rest = whole_stress(w_squared, s);
    const real across = w_squared + rest.trans;
    space_matrix inertia;
    cell_rates rate = transverse_rates(
        k, s, m,
        (cell_strain){
            .theta = n.plane.x, .sigma_xx = half.x, .sigma_xy = half.y, .omega_xy = -half.y});
    rate = k.eta ? add_rates(rate, tilt_rates(s, m, (plane_vector){n.z, splat(0)})) : rate;
    inertia.x = add_felt(k, &axis, rate, n.plane.x,
                         (space_vector){{across + rest.pi_xx, rest.pi_xy}, rest.w.x});
    rate = transverse_rates(
        k, s, m,
        (cell_strain){
            .theta = n.plane.y, .sigma_xx = -half.y, .sigma_xy = half.x, .omega_xy = half.x});
    rate = k.eta ? add_rates(rate, tilt_rates(s, m, (plane_vector){splat(0), n.z})) : rate;
    inertia.y = add_felt(k, &axis, rate, n.plane.y,
                         (space_vector){{rest.pi_xy, across - rest.pi_xx}, rest.w.y});
    rate = add_rates(longitudinal_rates(s, m, n.z), slip_rates(s, m, n.plane));
    inertia.z = add_felt(k, &axis, rate, n.z, (space_vector){rest.w, w_squared + rest.along});
    return inertia;
}

/* Solves inertia a + force = 0. */
VHI_INLINE space_vector balance(cell_case k, space_matrix inertia, space_vector force)
{
    if (!k.eta) {
        const real inverse_det = 1 / cross(inertia.x.plane, inertia.y.plane);
        return (space_vector){.plane = {cross(inertia.y.plane, force.plane) * inverse_det,
                                        cross(force.plane, inertia.x.plane) * inverse_det}};
    }
    const space_vector normal = cross_space(inertia.x, inertia.y);
    const space_vector moment = cross_space(force, inertia.z);
    const real inverse_det = 1 / dot_space(normal, inertia.z);
    return (space_vector){
        {dot_space(inertia.y, moment) * inverse_det, -dot_space(inertia.x, moment) * inverse_det},
        -dot_space(normal, force) * inverse_det};
}

VHI_INLINE cell_strain accelerated_strain(cell_case k, cell_frame f, space_matrix rows,
                                          space_vector a)
{
    const space_vector v = axis_velocity(f);
    return strain_from_gradient(add_scaled_space(rows.x, v.plane.x, a),
                                add_scaled_space(rows.y, v.plane.y, a),
                                k.eta ? add_scaled_space(rows.z, v.z, a) : rows.z);
}

VHI_INLINE space_vector acceleration_of(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                        cell_collisions c, const motion_problem *p)
{
    const space_vector v = axis_velocity(f);
    const felt_axis axis = felt_along(k, s, m, c, v);
    const cell_strain g = strain_from_gradient(p->rows.x, p->rows.y, p->rows.z);
    const cell_rates rate =
        add_rates(strain_rates(k, s, m, g), collision_rates(s, c.shear, c.bulk));
    space_vector force = add_felt(k, &axis, rate, g.theta + g.theta_l, p->force);
    force = k.bulk ? add_scaled_space(force, c.bulk_felt * rate.bulk, v) : force;
    return balance(k, inertia_matrix(k, s, m, c, splat(1), v), force);
}

VHI_INLINE cell_motion motion_with(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                   cell_collisions c, space_matrix rows, space_vector a)
{
    const cell_strain g = accelerated_strain(k, f, rows, a);
    return (cell_motion){
        a, g,
        add_rates(with_mass(k, s, m, g.theta + g.theta_l, strain_rates(k, s, m, g)),
                  collision_rates(s, c.shear, c.bulk))};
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
        2 * (g.sigma_xx * g.sigma_xx + g.sigma_xy * g.sigma_xy) + (2.0 / 3) * stretch * stretch;
    return maximum(theta * theta, k.eta ? shear + 0.5 * dot(oblique, oblique) : shear);
}

#endif
