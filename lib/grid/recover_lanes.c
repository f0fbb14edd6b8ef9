/* The end of a stage: the limiter, the vacuum, and the recovery of e and u along a row. */
#include "cell/lines.h"
#include "cell/recovery.h"
#include "grid/sweep.h"

/* Recovery is a long chain of divisions and roots. Each phase runs over a group of vectors, so
 * that the processor overlaps their chains. */
enum { GROUP = 8 };

static void solve_group(vahydro_matching matching, int vectors, double *input, recovery *group)
{
    for (ptrdiff_t k = 0; k < vectors; k++) {
        double *cell = input + k * VHI_LANES;
        store_stress(cell, LINE, matching,
                     admissible_stress(matching, load(cell), load_stress(cell, LINE, matching)));
    }
    for (ptrdiff_t k = 0; k < vectors; k++) {
        const double *cell = input + k * VHI_LANES;
        group[k] = begin_recovery(load_densities(cell, LINE), load_stress(cell, LINE, matching));
    }
    unsigned unfinished = (1U << vectors) - 1;
    for (int iteration = 0; unfinished && iteration < RECOVERY_MAX_ITERATIONS; iteration++) {
        unsigned finished = 0;
        for (unsigned left = unfinished; left; left &= left - 1) {
            const int k = __builtin_ctz(left);
            finished |= (unsigned)all_lanes(refine_recovery(&group[k])) << k;
        }
        unfinished &= ~finished;
    }
}

int VHI_VARIANT(vhi_recover_row)(const vhi_mesh *mesh, int column, int count, double *input,
                                 double *output, double *added)
{
    const vahydro_matching matching = mesh->matching;
    const ptrdiff_t pitch = mesh->pitch;
    int failed = NO_COLUMN;
    real emptied = splat(0);
    for (int i = mesh->nx - column; i < whole_vectors((vhi_span){0, count}).last; i++) {
        /* Lanes past the last column hold whatever was there before. */
        input[i] = input[FLOW_X * LINE + i] = input[FLOW_Y * LINE + i] = 0;
    }
    for (int first = 0; first < count; first += GROUP * VHI_LANES) {
        const int left = (count - first + VHI_LANES - 1) / VHI_LANES;
        const int vectors = left < GROUP ? left : GROUP;
        recovery group[GROUP];
        solve_group(matching, vectors, input + first, group);
        for (int k = 0; k < vectors; k++) {
            const int i = first + k * VHI_LANES;
            const real energy = load(input + i);
            const cell_state state =
                finish_recovery(&group[k], energy, load_stress(input + i, LINE, matching));
            store_state(output + i, pitch, matching, state);
            emptied += choose(is_vacuum(energy), energy, splat(0));
            const unsigned bad = ((1U << VHI_LANES) - 1) & ~lane_bits(is_finite_state(state));
            if (bad && failed == NO_COLUMN) {
                failed = column + i + __builtin_ctz(bad);
            }
        }
    }
    *added -= lane_sum(emptied);
    return failed;
}
