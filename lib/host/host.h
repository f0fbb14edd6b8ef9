/* The inside of vahydro_host, and how its calls reach the vector code: cells are gathered from the
 * host's strided arrays into a block of lines, computed there, and scattered back. */
#ifndef VHI_HOST_HOST_H
#define VHI_HOST_HOST_H

#include "cell/matter.h"
#include "cell/relaxation.h"
#include "cell/shear.h"
#include "core/dispatch.h"
#include "matter/medium.h"

#include <stdatomic.h>
#include <vahydro/host.h>

enum { ARRAY_KINDS = VAHYDRO_ARRAY_PAPER + 1, MOST_COMPONENTS = 3 * MAX_VARIABLES, BLOCK = 32 };
enum { PAPER_XI, PAPER_LAMBDA, PAPER_UX, PAPER_UY, PAPER_TENSOR };

struct vahydro_host {
    vahydro_medium medium;
    vhi_lane_table *table;
    cell_case k;
    vhi_isa isa;
    /* Zero until they are set. */
    size_t cell_stride[ARRAY_KINDS], component_stride[ARRAY_KINDS];
    vhi_message message;
    _Atomic(const char *) array_cause; /* a constant text, since threads share those calls */
};

typedef enum vhi_operation {
    VHI_CONSERVE,
    VHI_RECOVER,
    VHI_RECOVER_WITH_SHEAR,
    VHI_LIMIT,
    VHI_FLUX,
    VHI_TENSORS,
    VHI_FROM_SHEAR,
    VHI_SOURCES,
    VHI_RATES,
    VHI_PAPER_RATES
} vhi_operation;

/* Component k of cell i is at k BLOCK + i. Cells up to a whole vector past `count` are vacuum. */
typedef struct vhi_block {
    vhi_operation operation;
    cell_case k;
    cell_medium medium;
    vahydro_axis axis;
    double tau;
    int count;
    bool wants_second;
    bool adjusted;    /* set if the limiter changes a cell */
    uint32_t no_rate; /* the cells, as bits, for which the caller's function gives none */
    double in[2][MOST_COMPONENTS * BLOCK];
    double out[2][MOST_COMPONENTS * BLOCK];
} vhi_block;

VHI_DECLARE_VARIANTS(void, vhi_compute_block, (vhi_block * block));

/* False if some cell is singular. */
bool vhi_compute_paper_block(vhi_block *block);

/* A state as the host gives it, with n/n_eq and before the limiter. */
VHI_INLINE cell_state given_state(cell_case k, const vhi_block *block, int i)
{
    cell_state c = load_state(k, block->in[0] + i, BLOCK);
    c.stress.deficit = k.number ? 1 - c.stress.deficit : c.stress.deficit;
    return c;
}

VHI_INLINE cell_state admitted_state(cell_case k, const vhi_block *block, int i)
{
    cell_state c = given_state(k, block, i);
    c.stress = limit_stress(k, c.stress, bounds_at(k, block->medium.table, c.energy));
    return c;
}

/* All that the rates of a cell need but its gradients. */
typedef struct host_cell {
    cell_state state;
    cell_frame frame;
    cell_matter matter;
    cell_moments moments;
    cell_collisions collisions;
} host_cell;

VHI_INLINE host_cell colliding_cell(cell_case k, vhi_block *block, int i)
{
    host_cell cell = {.state = admitted_state(k, block, i)};
    const cell_state c = cell.state;
    relaxation_rates gamma;
    cell.frame = frame_of(k, c.u);
    cell.matter = matter_at(k, &block->medium, c.energy, fourth_root(c.energy), &gamma);
    block->no_rate |= (uint32_t)drop_missing_rates(&block->medium, &gamma) << i;
    cell.moments = moments_of(k, c.stress, cell.matter);
    cell.collisions = exact_collisions(k, gamma, c.stress, splat(1 / block->tau), &cell.moments);
    return cell;
}

VHI_INLINE real per_energy(real energy)
{
    return choose(less(splat(0), energy), 1 / maximum(energy, splat(1e-300)), splat(0));
}

/* From the derivative of a state, as the host holds it. */
VHI_INLINE cell_change given_change(cell_case k, cell_frame f, real inverse_energy, cell_state d)
{
    const real rapidity =
        (d.u.z - f.sinh * dot(velocity_of(f), d.u.plane)) * f.inverse_gamma * f.sech;
    d.stress.deficit = -d.stress.deficit;
    return (cell_change){inverse_energy * d.energy, d.u.plane, k.eta ? rapidity : splat(0),
                         d.stress};
}

/* From d/deta to the derivative along z. */
VHI_INLINE cell_change per_length_of_eta(cell_change d, real inverse_tau)
{
    return add_scaled_change((cell_change){.rapidity = inverse_tau}, inverse_tau, d);
}

/* Along x, y and z. */
typedef struct cell_gradients {
    cell_change x, y, z;
} cell_gradients;

#define SLOPE(g, member) ((space_vector){{(g)->x.member, (g)->y.member}, (g)->z.member})

VHI_INLINE cell_change gradient_along(cell_case k, const vhi_block *block, int i,
                                      const host_cell *cell, ptrdiff_t axis)
{
    const cell_state d = load_state(k, block->in[1] + i + axis * variable_count(k) * BLOCK, BLOCK);
    return given_change(k, cell->frame, per_energy(cell->state.energy), d);
}

VHI_INLINE cell_gradients given_gradients(cell_case k, const vhi_block *block, int i,
                                          const host_cell *cell)
{
    const cell_change along_eta = k.eta ? gradient_along(k, block, i, cell, VAHYDRO_AXIS_ETA)
                                        : (cell_change){.rapidity = splat(0)};
    return (cell_gradients){gradient_along(k, block, i, cell, VAHYDRO_AXIS_X),
                            gradient_along(k, block, i, cell, VAHYDRO_AXIS_Y),
                            per_length_of_eta(along_eta, splat(1 / block->tau))};
}

VHI_INLINE cell_change advection_of(cell_case k, cell_frame f, const cell_gradients *g)
{
#define CARRIED(member) .member = add_advection(k, f, SLOPE(g, member), splat(0))
    return (cell_change){CARRIED(log_energy),    CARRIED(u.x),
                         CARRIED(u.y),           CARRIED(rapidity),
                         CARRIED(stress.p_long), CARRIED(stress.pi_xx),
                         CARRIED(stress.pi_xy),  CARRIED(stress.deficit),
                         CARRIED(stress.bulk),   CARRIED(stress.w.x),
                         CARRIED(stress.w.y)};
#undef CARRIED
}

VHI_INLINE motion_problem pose_given_flow(cell_case k, const host_cell *cell,
                                          const cell_gradients *g)
{
    return pose_flow(k, cell->frame, cell->state.stress, SLOPE(g, u.x), SLOPE(g, u.y),
                     SLOPE(g, rapidity));
}

VHI_INLINE cell_motion solve_motion(cell_case k, const host_cell *cell, const cell_gradients *g)
{
    const cell_frame f = cell->frame;
    const cell_stress s = cell->state.stress;
    const space_vector slopes[VARIABLES] = {
        [ENERGY] = SLOPE(g, log_energy),  [P_LONG] = SLOPE(g, stress.p_long),
        [PI_XX] = SLOPE(g, stress.pi_xx), [PI_XY] = SLOPE(g, stress.pi_xy),
        [BULK] = SLOPE(g, stress.bulk),   [W_X] = SLOPE(g, stress.w.x),
        [W_Y] = SLOPE(g, stress.w.y)};
    motion_problem p = pose_given_flow(k, cell, g);
#pragma GCC unroll VARIABLES
    for (int variable = 0; variable < VARIABLES; variable++) {
        if (has_variable(k, variable)) {
            p.force = add_push(k, variable, s, cell->moments, rest_slope(k, f, slopes[variable]),
                               p.force);
        }
    }
    return solve_problem(k, f, s, cell->moments, cell->collisions, &p);
}

#endif
