/* The host's calls on one block of cells. */
#include "cell/recovery.h"
#include "cell/waves.h"
#include "host/host.h"

VHI_INLINE real component(const double *cell, ptrdiff_t k)
{
    return load(cell + k * BLOCK);
}

VHI_INLINE milne_tensor load_tensor(const double *cell)
{
    return (milne_tensor){{load_densities(cell, BLOCK), component(cell, X_X), component(cell, X_Y),
                           component(cell, Y_Y)},
                          component(cell, ETA_ETA)};
}

VHI_INLINE void give_state(vhi_block *block, int i, cell_state c)
{
    c.stress.deficit = 1 - c.stress.deficit;
    store_state(block->out[0] + i, BLOCK, block->matching, c);
}

VHI_INLINE void give_state_rate(vhi_block *block, int i, cell_state rate)
{
    rate.stress.deficit = -rate.stress.deficit;
    store_state(block->out[0] + i, BLOCK, block->matching, rate);
}

VHI_INLINE void give_limited(vhi_block *block, int i, cell_state c)
{
    const cell_stress given = c.stress;
    c.stress = limit_stress(block->matching, given);
    block->adjusted |= any_lane(less(splat(NOTABLE_CHANGE), stress_distance(c.stress, given)));
    give_state(block, i, c);
}

static void conserve(vhi_block *block, int i)
{
    const cell_state c = admitted_state(block, i);
    const cell_densities d = lab_tensor(frame_of(c.u), block->tau * c.energy, c.stress).densities;
    give_state(block, i, (cell_state){d.energy, d.momentum, c.stress});
}

VHI_INLINE cell_densities given_densities(const vhi_block *block, cell_state conserved)
{
    const real inverse_tau = splat(1 / block->tau);
    return (cell_densities){inverse_tau * conserved.energy, scaled(inverse_tau, conserved.u)};
}

static void recover(vhi_block *block, int i)
{
    const cell_state conserved = given_state(block, i);
    const cell_densities d = given_densities(block, conserved);
    give_state(block, i,
               recover_state(d, admissible_stress(block->matching, d.energy, conserved.stress)));
}

VHI_INLINE cell_stress ratios_of_shear(const vhi_block *block, int i, cell_state c)
{
    const rest_shear pi =
        unboost_shear(frame_of(c.u), load_tensor(block->in[1] + i), splat(block->tau));
    const real scale = per_energy(c.energy);
    return (cell_stress){1.0 / 3 + scale * pi.longitudinal, scale * pi.pi_xx, scale * pi.pi_xy,
                         c.stress.deficit};
}

/* T^{tau mu} - pi^{tau mu} is an ideal fluid's. A second recovery keeps T^{tau mu} where the host's
 * tensor has drifted from u, or the limiter acts. */
static void recover_with_shear(vhi_block *block, int i)
{
    const cell_state conserved = given_state(block, i);
    const cell_densities d = given_densities(block, conserved);
    const cell_densities pi = load_densities(block->in[1] + i, BLOCK);
    const cell_stress isotropic = {splat(1.0 / 3), splat(0), splat(0), conserved.stress.deficit};
    const cell_state ideal = recover_state(
        (cell_densities){d.energy - pi.energy, add_scaled(d.momentum, splat(-1), pi.momentum)},
        isotropic);
    const cell_stress stress = ratios_of_shear(block, i, ideal);
    give_state(block, i, recover_state(d, admissible_stress(block->matching, d.energy, stress)));
}

static void limit(vhi_block *block, int i)
{
    give_limited(block, i, given_state(block, i));
}

static void flux(vhi_block *block, int i)
{
    const bool along_x = block->axis == VAHYDRO_AXIS_X;
    const cell_state c = admitted_state(block, i);
    const cell_frame frame = frame_of(c.u);
    const cell_tensor t = lab_tensor(frame, block->tau * c.energy, c.stress);
    store_densities(block->out[0] + i, BLOCK,
                    along_x ? (cell_densities){t.densities.momentum.x, {t.xx, t.xy}}
                            : (cell_densities){t.densities.momentum.y, {t.xy, t.yy}});
    if (block->wants_second) {
        const speed_range speeds =
            extreme_speeds(frame, c.stress, cell_closure(block->matching, c.stress),
                           (plane_vector){splat(along_x), splat(!along_x)});
        store(block->out[1] + i, speeds.least);
        store(block->out[1] + BLOCK + i, speeds.greatest);
    }
}

static void tensors(vhi_block *block, int i)
{
    const cell_state c = admitted_state(block, i);
    const cell_frame frame = frame_of(c.u);
    const real inverse_tau = splat(1 / block->tau);
    store_tensor(block->out[0] + i, BLOCK,
                 (milne_tensor){lab_tensor(frame, c.energy, c.stress),
                                c.energy * c.stress.p_long * inverse_tau * inverse_tau});
    store_tensor(block->out[1] + i, BLOCK,
                 boost_shear(frame, shear_about(splat(1.0 / 3), c.energy, c.stress), inverse_tau));
}

static void from_shear(vhi_block *block, int i)
{
    cell_state c = given_state(block, i);
    c.stress = ratios_of_shear(block, i, c);
    give_limited(block, i, c);
}

static void sources(vhi_block *block, int i)
{
    const cell_state c = admitted_state(block, i);
    const cell_frame f = frame_of(c.u);
    const real inverse_tau = splat(1 / block->tau);
    const double *gradient = block->in[1] + i;
    const plane_vector along_tau = {component(gradient, 0), component(gradient, 1)};
    const plane_vector along_x = {component(gradient, 2), component(gradient, 3)};
    const plane_vector along_y = {component(gradient, 4), component(gradient, 5)};

    /* X_a . d = u_a (d_tau + bend u . grad) + d_a, on u^x and u^y. */
    const plane_vector advected = add_scaled(scaled(c.u.x, along_x), c.u.y, along_y);
    const plane_vector carried = add_scaled(along_tau, f.bend, advected);
    const plane_vector g_x = to_rest_frame(f, add_scaled(along_x, c.u.x, carried));
    const plane_vector g_y = to_rest_frame(f, add_scaled(along_y, c.u.y, carried));
    const plane_vector u_rate = add_scaled(advected, f.gamma, along_tau);
    const plane_vector acceleration = to_rest_frame(f, u_rate);

    const cell_rates rate = total_rates(c.stress, cell_closure(block->matching, c.stress),
                                        strain_from_gradient(g_x.x, g_x.y, g_y.x, g_y.y),
                                        f.gamma * inverse_tau, load(block->gamma + i));
    give_state_rate(block, i,
                    (cell_state){c.energy * rate.energy, u_rate,
                                 comoving_ratio_rates(f, c.stress, rate, acceleration)});
    const real third = splat(1.0 / 3);
    store_tensor(block->out[1] + i, BLOCK,
                 boost_shear_rate(f, shear_about(third, c.energy, c.stress),
                                  shear_rate_about(third, splat(0), c.energy, rate), acceleration,
                                  inverse_tau));
}

static void rates(vhi_block *block, int i)
{
    const cell_state c = admitted_state(block, i);
    const cell_frame f = frame_of(c.u);
    const plane_vector v = velocity_of(f);
    const cell_gradients g = given_gradients(block, i, c.energy);
    const cell_motion motion = solve_motion(f, c.stress, cell_closure(block->matching, c.stress),
                                            &g, splat(1 / block->tau), load(block->gamma + i));
    const plane_vector u_rate = scaled(f.inverse_gamma, from_rest_frame(f, motion.acceleration));
    give_state_rate(
        block, i,
        (cell_state){c.energy * (f.inverse_gamma * motion.rates.energy - dot(v, g.log_energy)),
                     {u_rate.x - dot(v, g.ux), u_rate.y - dot(v, g.uy)},
                     lab_ratio_rates(f, c.stress, &g, &motion)});
}

void VHI_VARIANT(vhi_compute_block)(vhi_block *block)
{
    static void (*const operations[VHI_PAPER_RATES])(vhi_block *, int) = {
        [VHI_CONSERVE] = conserve,
        [VHI_RECOVER] = recover,
        [VHI_RECOVER_WITH_SHEAR] = recover_with_shear,
        [VHI_LIMIT] = limit,
        [VHI_FLUX] = flux,
        [VHI_TENSORS] = tensors,
        [VHI_FROM_SHEAR] = from_shear,
        [VHI_SOURCES] = sources,
        [VHI_RATES] = rates};
    for (int i = 0; i < block->count; i += VHI_LANES) {
        operations[block->operation](block, i);
    }
}
