/* The inside of vahydro_host, and how its calls reach the vector code: cells are gathered from the
 * host's strided arrays into a block of lines, computed there, and scattered back. */
#ifndef VHI_HOST_HOST_H
#define VHI_HOST_HOST_H

#include "cell/limiter.h"
#include "cell/lines.h"
#include "cell/shear.h"
#include "core/dispatch.h"
#include "matter/medium.h"

#include <vahydro/host.h>

enum { ARRAY_KINDS = VAHYDRO_ARRAY_PAPER + 1, MOST_COMPONENTS = 14, BLOCK = 32 };
enum { PAPER_XI, PAPER_LAMBDA, PAPER_UX, PAPER_UY, PAPER_TENSOR };

struct vahydro_host {
    vahydro_medium medium;
    vahydro_matching matching;
    vhi_isa isa;
    /* Zero until they are set. */
    size_t cell_stride[ARRAY_KINDS], component_stride[ARRAY_KINDS];
    vhi_message message;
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
    vahydro_matching matching;
    vahydro_axis axis;
    double tau;
    int count;
    bool wants_second;
    bool adjusted; /* set if the limiter changes a cell */
    double gamma[BLOCK];
    double in[2][MOST_COMPONENTS * BLOCK];
    double out[2][MOST_COMPONENTS * BLOCK];
} vhi_block;

VHI_DECLARE_VARIANTS(void, vhi_compute_block, (vhi_block * block));

/* False if some cell is singular. */
bool vhi_compute_paper_block(const vahydro_medium *medium, vhi_block *block);

/* A state as the host gives it, with n/n_eq and before the limiter. */
VHI_INLINE cell_state given_state(const vhi_block *block, int i)
{
    cell_state c = load_state(block->in[0] + i, BLOCK, block->matching);
    if (block->matching == VAHYDRO_MATCHING_NUMBER) {
        c.stress.deficit = 1 - c.stress.deficit;
    }
    return c;
}

VHI_INLINE cell_state admitted_state(const vhi_block *block, int i)
{
    cell_state c = given_state(block, i);
    c.stress = limit_stress(block->matching, c.stress);
    return c;
}

VHI_INLINE real per_energy(real energy)
{
    return choose(less(splat(0), energy), 1 / maximum(energy, splat(1e-300)), splat(0));
}

VHI_INLINE cell_gradients given_gradients(const vhi_block *block, int i, real energy)
{
    const double *along_x = block->in[1] + i;
    const double *along_y = along_x + (ptrdiff_t)variable_count(block->matching) * BLOCK;
    const cell_state x = load_state(along_x, BLOCK, block->matching);
    const cell_state y = load_state(along_y, BLOCK, block->matching);
    return (cell_gradients){.log_energy =
                                scaled(per_energy(energy), (plane_vector){x.energy, y.energy}),
                            .ux = {x.u.x, y.u.x},
                            .uy = {x.u.y, y.u.y},
                            .p_long = {x.stress.p_long, y.stress.p_long},
                            .pi_xx = {x.stress.pi_xx, y.stress.pi_xx},
                            .pi_xy = {x.stress.pi_xy, y.stress.pi_xy},
                            .deficit = {-x.stress.deficit, -y.stress.deficit}};
}

#endif
