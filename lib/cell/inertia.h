/* The force with which a changing stress acts back on the flow, and the inertia that follows. */
#ifndef VHI_CELL_INERTIA_H
#define VHI_CELL_INERTIA_H

#include "cell/equations.h"

/* The rates of relaxation, and for each the share of its stress's change that the flow feels. */
typedef struct cell_collisions {
    real shear, bulk;
    real shear_felt, bulk_felt;
} cell_collisions;

typedef struct space_matrix {
    space_vector x, y, z;
} space_matrix;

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

/* The rates at fixed mass of the velocity gradient n_i a_j, for a unit vector a along each axis. */
typedef struct axis_rates {
    cell_rates x, y, z;
} axis_rates;

VHI_INLINE axis_rates rates_along(cell_case k, cell_stress s, cell_moments m, space_vector n)
{
    const real x = n.plane.x, y = n.plane.y;
    axis_rates rates = {
        transverse_rates(k, s, m,
                         (cell_strain){.theta = x, .shear_xx = x, .shear_xy = y, .curl = -y}),
        transverse_rates(k, s, m,
                         (cell_strain){.theta = y, .shear_xx = -y, .shear_xy = x, .curl = x}),
        add_rates(longitudinal_rates(s, m, n.z), slip_rates(s, m, n.plane))};
    if (k.eta) {
        rates.x = add_rates(rates.x, tilt_rates(s, m, (plane_vector){n.z, splat(0)}));
        rates.y = add_rates(rates.y, tilt_rates(s, m, (plane_vector){splat(0), n.z}));
    }
    return rates;
}

/* The columns of the matrix that turns a into (w^2 (e + S) a + n . D S)/e, for that gradient. With
 * w = 1 and n = v it is the inertia against an acceleration; for a wave (w, n) it is singular. */
VHI_INLINE space_matrix inertia_matrix(cell_case k, cell_stress s, cell_moments m,
                                       cell_collisions c, real w_squared, space_vector n)
{
    const felt_axis axis = felt_along(k, s, m, c, n);
    const axis_rates rates = rates_along(k, s, m, n);
    const rest_tensor rest = whole_stress(w_squared, s);
    const real across = w_squared + rest.trans;
    return (space_matrix){
        add_felt(k, &axis, rates.x, n.plane.x,
                 (space_vector){{across + rest.pi_xx, rest.pi_xy}, rest.w.x}),
        add_felt(k, &axis, rates.y, n.plane.y,
                 (space_vector){{rest.pi_xy, across - rest.pi_xx}, rest.w.y}),
        add_felt(k, &axis, rates.z, n.z, (space_vector){rest.w, w_squared + rest.along})};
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

#endif
