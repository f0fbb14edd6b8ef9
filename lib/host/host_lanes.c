/* The host's calls on one block of cells. */
#include "cell/recovery.h"
#include "cell/waves.h"
#include "host/host.h"

VHI_INLINE void give_state(cell_case k, vhi_block *block, int i, cell_state c)
{
    c.stress.deficit = 1 - c.stress.deficit;
    store_state(k, block->out[0] + i, BLOCK, c);
}

/* The inverse of given_change. */
VHI_INLINE void give_state_rate(cell_case k, vhi_block *block, int i, real energy, cell_frame f,
                                cell_change rate)
{
    const real u_z = f.gamma * f.cosh * rate.rapidity + f.sinh * dot(velocity_of(f), rate.u);
    rate.stress.deficit = -rate.stress.deficit;
    store_state(k, block->out[0] + i, BLOCK,
                (cell_state){energy * rate.log_energy, {rate.u, u_z}, rate.stress});
}

VHI_INLINE void give_limited(cell_case k, vhi_block *block, int i, cell_state c)
{
    const cell_stress given = c.stress;
    c.stress = limit_stress(k, given, bounds_at(k, block->medium.table, c.energy));
    block->adjusted |= any_lane(less(splat(NOTABLE_CHANGE), stress_distance(c.stress, given)));
    give_state(k, block, i, c);
}

VHI_INLINE void conserve(cell_case k, vhi_block *block, int i)
{
    const cell_state c = admitted_state(k, block, i);
    const cell_densities d = lab_tensor(k, splat(block->tau), c).densities;
    give_state(k, block, i, (cell_state){d.energy, d.momentum, c.stress});
}

VHI_INLINE cell_stress with_shear(cell_case k, const vhi_block *block, int i, cell_state c)
{
    const rest_tensor pi =
        unboost_shear(k, frame_of(k, c.u), load_tensor(block->in[1] + i, BLOCK, splat(block->tau)));
    const real scale = per_energy(c.energy);
    c.stress.p_long = 1.0 / 3 + scale * pi.along;
    c.stress.pi_xx = scale * pi.pi_xx;
    c.stress.pi_xy = scale * pi.pi_xy;
    c.stress.w = scaled(scale, pi.w);
    return c.stress;
}

/* With a tensor, T^{tau mu} - pi^{tau mu} is that of a fluid without shear. A second recovery keeps
 * T^{tau mu} where the host's tensor has drifted from u, or the limiter acts. */
VHI_INLINE void recover(cell_case k, vhi_block *block, int i)
{
    cell_state c = given_state(k, block, i);
    const real inverse_tau = splat(1 / block->tau);
    const cell_densities whole = {inverse_tau * c.energy,
                                  {scaled(inverse_tau, c.u.plane), inverse_tau * c.u.z}};
    for (int passes = block->operation == VHI_RECOVER ? 1 : 2; passes > 0; passes--) {
        cell_densities d = whole;
        if (passes == 2) {
            const cell_densities pi =
                load_tensor(block->in[1] + i, BLOCK, splat(block->tau)).densities;
            d = (cell_densities){d.energy - pi.energy,
                                 add_scaled_space(d.momentum, splat(-1), pi.momentum)};
            c.stress.p_long = splat(1.0 / 3);
        }
        c = recover_state(k, block->medium.table, d, c.stress);
        if (passes == 2) {
            c.stress = with_shear(k, block, i, c);
        }
    }
    give_state(k, block, i, c);
}

VHI_INLINE void flux(cell_case k, vhi_block *block, int i)
{
    const vahydro_axis axis = block->axis;
    const cell_state c = admitted_state(k, block, i);
    /* A cell is tau long for each unit of eta. */
    const double per_length = axis == VAHYDRO_AXIS_ETA ? 1 / block->tau : 1;
    const cell_tensor t = lab_tensor(k, splat(block->tau * per_length), c);
    const space_vector m = t.densities.momentum;
    const cell_densities along[] = {{m.plane.x, {{t.xx, t.xy}, t.z.plane.x}},
                                    {m.plane.y, {{t.xy, t.yy}, t.z.plane.y}},
                                    {m.z, t.z}};
    store_densities(CONFORMAL_PLANE, block->out[0] + i, BLOCK, along[axis]);
    store(block->out[0] + (ptrdiff_t)3 * BLOCK + i, along[axis].momentum.z);
    if (block->wants_second) {
        const space_vector normal = {{splat(axis == VAHYDRO_AXIS_X), splat(axis == VAHYDRO_AXIS_Y)},
                                     splat(axis == VAHYDRO_AXIS_ETA)};
        relaxation_rates unused;
        const cell_matter matter = matter_at(k, &block->medium, c.energy, splat(0), &unused);
        const speed_range speeds =
            extreme_speeds(k, frame_of(k, c.u), c.stress, moments_of(k, c.stress, matter), normal);
        store(block->out[1] + i, per_length * speeds.least);
        store(block->out[1] + BLOCK + i, per_length * speeds.greatest);
    }
}

VHI_INLINE void tensors(cell_case k, vhi_block *block, int i)
{
    const cell_state c = admitted_state(k, block, i);
    const real inverse_tau = splat(1 / block->tau);
    store_tensor(block->out[0] + i, BLOCK, lab_tensor(k, splat(1), c), inverse_tau);
    store_tensor(block->out[1] + i, BLOCK,
                 boost_shear(k, frame_of(k, c.u), shear_about(splat(1.0 / 3), c.energy, c.stress)),
                 inverse_tau);
}

VHI_INLINE void limit(cell_case k, vhi_block *block, int i)
{
    cell_state c = given_state(k, block, i);
    if (block->operation == VHI_FROM_SHEAR) {
        c.stress = with_shear(k, block, i, c);
    }
    give_limited(k, block, i, c);
}

/* The derivative of u along one direction, from the host's gradient of the flow. */
VHI_INLINE cell_change flow_change(cell_case k, const vhi_block *block, int i, cell_frame f,
                                   ptrdiff_t direction)
{
    const double *at = block->in[1] + i + direction * (2 + k.eta) * BLOCK;
    const space_vector u = {{load(at), load(at + BLOCK)},
                            k.eta ? load(at + (ptrdiff_t)2 * BLOCK) : splat(0)};
    return given_change(k, f, splat(0), (cell_state){.u = u});
}

VHI_INLINE void sources(cell_case k, vhi_block *block, int i)
{
    const host_cell cell = colliding_cell(k, block, i);
    const cell_state c = cell.state;
    const cell_frame f = cell.frame;
    const real inverse_tau = splat(1 / block->tau);
    const cell_change none = {.log_energy = splat(0)};
    const cell_gradients g = {
        flow_change(k, block, i, f, 1), flow_change(k, block, i, f, 2),
        per_length_of_eta(k.eta ? flow_change(k, block, i, f, 3) : none, inverse_tau)};
    const cell_change in_time = flow_change(k, block, i, f, 0);
    const cell_change along_u = add_scaled_change(
        none, f.gamma * f.cosh, add_scaled_change(in_time, splat(-1), advection_of(k, f, &g)));
    const space_vector acceleration = rest_change(f, along_u.u, along_u.rapidity);
    const cell_rates rate = motion_with(k, f, c.stress, cell.moments, cell.collisions,
                                        pose_given_flow(k, &cell, &g).rows, acceleration)
                                .rates;

    cell_change change = comoving_change(k, f, c.stress, rate, acceleration);
    change.rapidity -= f.gamma * f.sinh * inverse_tau; /* D eta */
    give_state_rate(k, block, i, c.energy, f, change);
    const real third = splat(1.0 / 3);
    store_tensor(block->out[1] + i, BLOCK,
                 boost_shear_rate(k, f, shear_about(third, c.energy, c.stress),
                                  shear_rate_about(third, splat(0), c.energy, rate), acceleration,
                                  inverse_tau),
                 inverse_tau);
}

VHI_INLINE void rates(cell_case k, vhi_block *block, int i)
{
    const host_cell cell = colliding_cell(k, block, i);
    const cell_stress s = cell.state.stress;
    const cell_gradients g = given_gradients(k, block, i, &cell);
    const cell_motion motion = solve_motion(k, &cell, &g);
    give_state_rate(k, block, i, cell.state.energy, cell.frame,
                    add_motion(k, cell.frame, s, &motion, advection_of(k, cell.frame, &g)));
}

/* Gathering and scattering take much of the time, so all cases but the simplest share one copy. */
#define OPERATION(name)                                                                            \
    static void name##_any(vhi_block *block, int i)                                                \
    {                                                                                              \
        name(block->k, block, i);                                                                  \
    }                                                                                              \
    static void name##_simplest(vhi_block *block, int i)                                           \
    {                                                                                              \
        name(CONFORMAL_PLANE, block, i);                                                           \
    }
#define BOTH(name)                                                                                 \
    {                                                                                              \
        name##_simplest, name##_any                                                                \
    }

OPERATION(conserve)
OPERATION(recover)
OPERATION(limit)
OPERATION(flux)
OPERATION(tensors)
OPERATION(sources)
OPERATION(rates)

void VHI_VARIANT(vhi_compute_block)(vhi_block *block)
{
    static void (*const operations[VHI_PAPER_RATES][2])(vhi_block *, int) = {
        [VHI_CONSERVE] = BOTH(conserve),
        [VHI_RECOVER] = BOTH(recover),
        [VHI_RECOVER_WITH_SHEAR] = BOTH(recover),
        [VHI_LIMIT] = BOTH(limit),
        [VHI_FLUX] = BOTH(flux),
        [VHI_TENSORS] = BOTH(tensors),
        [VHI_FROM_SHEAR] = BOTH(limit),
        [VHI_SOURCES] = BOTH(sources),
        [VHI_RATES] = BOTH(rates)};
    const bool is_other = block->k.number || block->k.bulk || block->k.eta;
    for (int i = 0; i < block->count; i += VHI_LANES) {
        operations[block->operation][is_other](block, i);
    }
}
