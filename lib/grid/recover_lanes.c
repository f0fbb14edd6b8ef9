/* The end of a stage: the limiter, the vacuum, and the recovery of e and u along a row. */
#include "cell/recovery.h"
#include "grid/sweep.h"

/* Recovery is a long chain of divisions and roots. Each phase runs over a group of vectors, so
 * that the processor overlaps their chains. */
enum { GROUP = 24 };

/* Some vectors of a group, as bits. A list would make each load wait for the test before it. */
typedef unsigned subset;

#define EACH_OF(some, r)                                                                           \
    for (subset rest = (some); rest && ((r) = &group[__builtin_ctz(rest)]); rest &= rest - 1)

VHI_INLINE void update_medium(cell_case k, const vhi_lane_table *table, int iteration,
                              const double *input, recovery *group, subset left)
{
    recovery *r = group;
    subset near = 0;
    left = k.bulk ? left : 0;
    EACH_OF (left, r) {
        update_energy(k, r);
        near |= limits_again(k, iteration, r) ? rest & -rest : 0;
    }
    EACH_OF (near, r) {
        find_bounds(k, table, r);
    }
    EACH_OF (near, r) {
        limit_recovery(k, load_stress(k, input + (r - group) * VHI_LANES, window_pitch(k)), r);
    }
    EACH_OF (left, r) {
        update_pressure(k, table, r);
    }
}

/* Returns those that need another. */
VHI_INLINE subset take_newton_step(cell_case k, bool is_first, recovery *group, subset left)
{
    recovery *r = group;
    const subset in_h = steps_in_w(k) ? 0 : left;
    EACH_OF (in_h, r) {
        update_densities(k, r);
    }
    EACH_OF (in_h, r) {
        update_speed(k, r);
    }
    subset unfinished = 0;
    EACH_OF (left, r) {
        unfinished |= rest & -rest & -(subset)!all_lanes(refine_recovery(k, is_first, r));
    }
    return unfinished;
}

VHI_INLINE void solve_group(cell_case k, const vhi_lane_table *table, int vectors,
                            const double *input, recovery *group)
{
    const ptrdiff_t line = window_pitch(k);
    for (ptrdiff_t n = 0; n < vectors; n++) {
        begin_recovery(k, load_densities(k, input + n * VHI_LANES, line), &group[n]);
    }
    for (ptrdiff_t n = 0; k.bulk && n < vectors; n++) {
        find_bounds(k, table, &group[n]);
    }
    for (ptrdiff_t n = 0; n < vectors; n++) {
        limit_roughly(k, load_stress(k, input + n * VHI_LANES, line), &group[n]);
    }
    for (int n = 0; n < vectors; n++) {
        guess_recovery(k, &group[n]);
    }
    subset left = (1U << vectors) - 1;
    /* Nearly all need a second step, which so does not wait to be asked for. */
    update_medium(k, table, 0, input, group, left);
    take_newton_step(k, true, group, left);
    for (int iteration = 1; left && iteration < RECOVERY_MAX_ITERATIONS; iteration++) {
        update_medium(k, table, iteration, input, group, left);
        left = take_newton_step(k, false, group, left);
    }
}

VHI_INLINE void recover_row(cell_case k, const vhi_recovered_row *row)
{
    const ptrdiff_t pitch = row->mesh->pitch;
    const int count = row->count;
    double *output = row->output;
    real emptied = splat(0);
    real pushed = splat(0);
    for (int first = 0; first < count; first += GROUP * VHI_LANES) {
        const int left = (count - first + VHI_LANES - 1) / VHI_LANES;
        const int vectors = left < GROUP ? left : GROUP;
        recovery group[GROUP];
        solve_group(k, row->table, vectors, row->input + first, group);
        for (int n = 0; n < vectors; n++) {
            const int i = first + n * VHI_LANES;
            const cell_state state = finish_recovery(k, &group[n]);
            if (k.eta) {
                const cell_state unit = {splat(1), state.u, state.stress};
                pushed += state.energy * lab_tensor(k, splat(1), unit).densities.momentum.z -
                          load_variable(k, row->input + i, window_pitch(k), FLOW_Z);
            }
            store_state(k, output + i, pitch, state);
            emptied += choose(is_vacuum(group[n].lab_energy), group[n].lab_energy, splat(0));
            const unsigned bad = ((1U << VHI_LANES) - 1) & ~lane_bits(is_finite_state(k, state));
            if (bad && row->tally->failed_column == NO_COLUMN) {
                row->tally->failed_column = row->column + i + __builtin_ctz(bad);
            }
        }
    }
    vhi_changes *changes = &row->tally->changes;
    const double added = -row->tau * lane_sum(emptied);
    changes->added += added;
    changes->gained.energy += added;
    changes->gained.momentum += row->tau * lane_sum(pushed);
}

void VHI_VARIANT(vhi_recover_row)(const vhi_recovered_row *row)
{
    const vhi_mesh *mesh = row->mesh;
    /* Lanes past the last column hold whatever was there before. */
    for (int i = mesh->nx - row->column; i < whole_vectors((vhi_span){0, row->count}).last; i++) {
        for (ptrdiff_t line = 0; line < mesh->variables; line++) {
            row->input[line * window_pitch(mesh->k) + i] = 0;
        }
    }
    WITH_CONSTANT_CASE(mesh->k, recover_row, row);
}
