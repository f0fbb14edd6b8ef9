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

/* Along x, y and z = tau eta. A boost-invariant case reads only z.rapidity of the last. */
typedef struct cell_gradients {
    cell_change x, y, z;
} cell_gradients;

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

/* a + factor b. */
VHI_INLINE cell_change add_scaled_change(cell_change a, real factor, cell_change b)
{
    return (cell_change){a.log_energy + factor * b.log_energy, add_scaled(a.u, factor, b.u),
                         a.rapidity + factor * b.rapidity,
                         add_scaled_stress(a.stress, factor, b.stress)};
}

/* Completes a change by that of the anomaly. */
VHI_INLINE cell_change with_anomaly(cell_case k, cell_matter matter, cell_change d)
{
    if (k.bulk) {
        d.stress.anomaly = (matter.pressure - matter.sound_2) * d.log_energy - d.stress.bulk;
    }
    return d;
}

/* The derivative along u/gamma in the transverse plane. */
VHI_INLINE cell_change along_velocity(cell_frame f, const cell_gradients *g)
{
    const plane_vector v = velocity_of(f);
    /* Adding to -0 costs nothing. */
    const real none = splat(-0.0);
    const cell_change start = {
        none, {none, none}, none, {none, none, none, none, none, {none, none}, none}};
    return add_scaled_change(add_scaled_change(start, v.x, g->x), v.y, g->y);
}

/* d_i, from the gradients in the lab. */
VHI_INLINE cell_gradients rest_gradients(cell_case k, cell_frame f, const cell_gradients *g)
{
    const cell_change carried = along_velocity(f, g);
    cell_gradients d = {add_scaled_change(g->x, -f.bend * f.u.x, carried),
                        add_scaled_change(g->y, -f.bend * f.u.y, carried), g->z};
    if (k.eta) {
        d.z =
            add_scaled_change(add_scaled_change(g->z, f.sech - 1, g->z), -f.sinh * f.sech, carried);
    }
    return d;
}

/* v_i. */
VHI_INLINE space_vector axis_velocity(cell_frame f)
{
    return (space_vector){velocity_of(f), f.sinh * f.sech * f.inverse_gamma};
}

/* The change of u in the rest frame. */
VHI_INLINE space_vector rest_change(cell_frame f, cell_change d)
{
    return (space_vector){to_rest_frame(f, d.u), f.gamma * d.rapidity};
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

/* The covariant change of S/e. */
VHI_INLINE rest_tensor stress_change(cell_case k, cell_frame f, cell_stress s, cell_change d)
{
    const cell_stress c = add_turning(k, f, s, 1, d.u, d.rapidity, d.stress);
    const real anomaly = k.bulk ? c.anomaly : splat(0);
    return (rest_tensor){-0.5 * c.p_long - anomaly, c.pi_xx, c.pi_xy, c.p_long - anomaly, c.w};
}

/* d_i S_ij / e. */
VHI_INLINE space_vector stress_divergence(cell_case k, cell_frame f, cell_stress s,
                                          const cell_gradients *d)
{
    const rest_tensor x = stress_change(k, f, s, d->x);
    const rest_tensor y = stress_change(k, f, s, d->y);
    space_vector sum =
        tensor_times(k, whole_stress(splat(1), s),
                     (space_vector){{d->x.log_energy, d->y.log_energy}, d->z.log_energy});
    sum.plane =
        added(sum.plane, (plane_vector){x.trans + x.pi_xx + y.pi_xy, x.pi_xy + y.trans - y.pi_xx});
    if (k.eta) {
        const rest_tensor z = stress_change(k, f, s, d->z);
        return add_scaled_space(sum, splat(1), (space_vector){z.w, x.w.x + y.w.y + z.along});
    }
    /* All that is left of z.w. */
    sum.plane = add_scaled(sum.plane, d->z.rapidity,
                           apply_stress(0.5 - 1.5 * s.p_long, s.pi_xx, s.pi_xy, f.u));
    return sum;
}

/* (D S)/e, as the flow feels it. */
VHI_INLINE rest_tensor felt_rate(cell_case k, cell_stress s, cell_moments m, cell_collisions c,
                                 cell_rates rate)
{
    real anomaly = splat(0);
    if (k.bulk) {
        const cell_stress ratio = ratio_rates(s, rate);
        rate.p_long = s.p_long * rate.energy + c.shear_felt * ratio.p_long;
        rate.pi_xx = s.pi_xx * rate.energy + c.shear_felt * ratio.pi_xx;
        rate.pi_xy = s.pi_xy * rate.energy + c.shear_felt * ratio.pi_xy;
        rate.w = add_scaled(scaled(rate.energy, s.w), c.shear_felt, ratio.w);
        anomaly = (1.0 / 3 - m.sound_2 - s.bulk) * rate.energy - c.bulk_felt * ratio.bulk;
    }
    return (rest_tensor){0.5 * (rate.energy - rate.p_long) - anomaly, rate.pi_xx, rate.pi_xy,
                         rate.p_long - anomaly, rate.w};
}

typedef struct space_matrix {
    space_vector x, y, z;
} space_matrix;

/* The columns of the matrix that turns a into (w^2 (e + S) a + n . D S)/e, for the velocity
 * gradient n_i a_j. With w = 1 and n = v it is the inertia against an acceleration; for a wave (w,
 * n) it is singular. */
VHI_INLINE space_matrix inertia_matrix(cell_case k, cell_stress s, cell_moments m,
                                       cell_collisions c, real w_squared, space_vector n)
{
    const plane_vector half = scaled(splat(0.5), n.plane);
    cell_rates x = transverse_rates(
        k, s, m,
        (cell_strain){
            .theta = n.plane.x, .sigma_xx = half.x, .sigma_xy = half.y, .omega_xy = -half.y});
    cell_rates y = transverse_rates(
        k, s, m,
        (cell_strain){
            .theta = n.plane.y, .sigma_xx = -half.y, .sigma_xy = half.x, .omega_xy = half.x});
    cell_rates z = {.energy = splat(0)};
    if (k.eta) {
        x = add_rates(x, tilt_rates(s, m, (plane_vector){n.z, splat(0)}));
        y = add_rates(y, tilt_rates(s, m, (plane_vector){splat(0), n.z}));
        z = add_rates(longitudinal_rates(s, m, n.z), slip_rates(s, m, n.plane));
    }
    x = with_mass(k, s, m, n.plane.x, x);
    y = with_mass(k, s, m, n.plane.y, y);
    z = with_mass(k, s, m, n.z, z);
    const real enthalpy = 1 + trans_pressure(s);
    return (space_matrix){add_scaled_space(tensor_times(k, felt_rate(k, s, m, c, x), n), w_squared,
                                           (space_vector){{enthalpy + s.pi_xx, s.pi_xy}, s.w.x}),
                          add_scaled_space(tensor_times(k, felt_rate(k, s, m, c, y), n), w_squared,
                                           (space_vector){{s.pi_xy, enthalpy - s.pi_xx}, s.w.y}),
                          add_scaled_space(tensor_times(k, felt_rate(k, s, m, c, z), n), w_squared,
                                           (space_vector){s.w, 1 + long_pressure(s)})};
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

/* The rows of G without the acceleration, from the d_i. */
VHI_INLINE space_matrix coasting_rows(cell_frame f, const cell_gradients *d)
{
    return (space_matrix){rest_change(f, d->x), rest_change(f, d->y), rest_change(f, d->z)};
}

VHI_INLINE cell_strain accelerated_strain(cell_case k, cell_frame f, space_matrix rows,
                                          space_vector a)
{
    const space_vector v = axis_velocity(f);
    return strain_from_gradient(add_scaled_space(rows.x, v.plane.x, a),
                                add_scaled_space(rows.y, v.plane.y, a),
                                k.eta ? add_scaled_space(rows.z, v.z, a) : rows.z);
}

/* The equation (e + S) a + v . D S + d . S = 0 for the acceleration a. The steps of its solution
 * are separate, so that a caller can take each for several cells. */
typedef struct motion_problem {
    space_matrix rows;
    space_vector force; /* the left side at a = 0 */
} motion_problem;

VHI_INLINE motion_problem pose_motion(cell_case k, cell_frame f, cell_stress s,
                                      const cell_gradients *g)
{
    const cell_gradients d = rest_gradients(k, f, g);
    return (motion_problem){coasting_rows(f, &d), stress_divergence(k, f, s, &d)};
}

VHI_INLINE cell_rates total_rates(cell_case k, cell_stress s, cell_moments m, cell_collisions c,
                                  cell_strain g)
{
    return add_rates(strain_rates(k, s, m, g), collision_rates(s, c.shear, c.bulk));
}

/* Completes the force. */
VHI_INLINE space_vector coasting_force(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                       cell_collisions c, const motion_problem *p)
{
    const cell_rates rate =
        total_rates(k, s, m, c, strain_from_gradient(p->rows.x, p->rows.y, p->rows.z));
    return add_scaled_space(p->force, splat(1),
                            tensor_times(k, felt_rate(k, s, m, c, rate), axis_velocity(f)));
}

VHI_INLINE space_vector acceleration_by(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                        cell_collisions c, space_vector force)
{
    return balance(k, inertia_matrix(k, s, m, c, splat(1), axis_velocity(f)), force);
}

VHI_INLINE cell_motion motion_with(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                   cell_collisions c, space_matrix rows, space_vector a)
{
    const cell_strain strain = accelerated_strain(k, f, rows, a);
    return (cell_motion){a, strain, total_rates(k, s, m, c, strain)};
}

VHI_INLINE cell_motion solve_motion(cell_case k, cell_frame f, cell_stress s, cell_moments m,
                                    cell_collisions c, const cell_gradients *g)
{
    const motion_problem p = pose_motion(k, f, s, g);
    return motion_with(k, f, s, m, c, p.rows,
                       acceleration_by(k, f, s, m, c, coasting_force(k, f, s, m, c, &p)));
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

/* d/dtau of the state at a fixed point has two parts, which these add to the rest. */
VHI_INLINE cell_change add_advection(cell_case k, cell_frame f, const cell_gradients *g,
                                     cell_change rest)
{
    rest = add_scaled_change(rest, -f.sech, along_velocity(f, g));
    return k.eta ? add_scaled_change(rest, -f.sinh * f.sech, g->z) : rest;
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
