/* A Runge-Kutta stage along one row of a strip. */
#include "grid/stages.h"
#include "grid/strip.h"

/* The decay rate stays that of the step's start, as third order needs, unless the cell has become
 * much stiffer, as it does when a front arrives. */
VHI_INLINE real stage_stiffness(int stage, real present, double *stored)
{
    if (stage == 0) {
        store(stored, present);
        return present;
    }
    return maximum(0.8 * present, load(stored));
}

/* Turns the rates in the window into the stage's new T^{tau mu} and ratios. */
VHI_INLINE void advance_cells_for(int stage, const strip *s, int row, vhi_span span)
{
    const vhi_sweep *sweep = s->sweep;
    const ptrdiff_t pitch = s->mesh->pitch;
    const ptrdiff_t line = LINE;
    const ptrdiff_t offset = row_offset(s->mesh, row) + s->columns.first;
    const int variables = s->mesh->variables;
    const double step = sweep->step;
    const real euler = splat(stage_table[stage].euler / sweep->output_tau);
    const double kept = (1 - stage_table[stage].euler) * sweep->start_tau / sweep->output_tau;
    const double *cells = window_row(s, row);
    const double *inputs = sweep->input + offset;
    const double *starts = sweep->start + offset;
    const double *firsts = stage == STAGES - 1 ? sweep->output + offset : inputs;
    double *stiffness = sweep->stiffness + row * pitch + s->columns.first;
    double *updates = s->window->update;
    real work_sum = splat(0);
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        double *update = updates + i;
        const real rate =
            stage_stiffness(stage, load(update + LAB_RELAXATION * line), stiffness + i);
        const real z = step * rate;
        const ratio_weights weight = exponential_weights(stage, z);
        for (ptrdiff_t k = P_LONG; k < variables; k++) {
            const real start = load(starts + k * pitch + i);
            real value = start + weight.rate * step * load(update + k * line);
            if (stage > 0) {
                value += weight.first * (load(firsts + k * pitch + i) - start);
            }
            if (stage > 1) {
                value += weight.second * (load(cells + k * line + i) - start);
            }
            store(update + k * line, value);
        }

        real p_long = load(cells + P_LONG * line + i);
        if (stage == 0) {
            const real relaxed = clamp(load(update + P_LONG * line), splat(0), splat(1));
            p_long += initial_layer_share(z) * (relaxed - p_long);
        }
        const real work = p_long * load(inputs + i);
        work_sum += choose(is_inside(s->mesh, s->columns.first + i), work, splat(0));

        const cell_densities now = load_densities(cells + i, LINE);
        const cell_densities change = load_densities(update, LINE);
        cell_densities next = {
            euler * (now.energy + step * (change.energy - work)),
            scaled(euler, add_scaled(now.momentum, splat(step), change.momentum))};
        if (stage > 0) {
            const cell_state c = load_state(starts + i, pitch, VAHYDRO_MATCHING_PRESSURE);
            const cell_densities start =
                lab_tensor(frame_of(c.u), kept * c.energy, c.stress).densities;
            next.energy += start.energy;
            next.momentum = add_scaled(next.momentum, splat(1), start.momentum);
        }
        store_densities(update, LINE, next);
    }
    sweep->tally[row].work += lane_sum(work_sum);
}

void VHI_VARIANT(vhi_finish_stage)(const strip *s, int row, vhi_span span)
{
    const vhi_sweep *sweep = s->sweep;
    switch (sweep->stage) {
    case 0: advance_cells_for(0, s, row, span); break;
    case 1: advance_cells_for(1, s, row, span); break;
    default: advance_cells_for(2, s, row, span); break;
    }
    const vhi_span columns = {s->columns.first + span.first, s->columns.first + span.last};
    vhi_row_tally *tally = &sweep->tally[row];
    double added = 0;
    const int failed = VHI_VARIANT(vhi_recover_row)(
        s->mesh, columns.first, span.last - span.first, s->window->update + span.first,
        sweep->output + row_offset(s->mesh, row) + columns.first, &added);
    tally->added += sweep->output_tau * added;
    if (tally->failed_column == NO_COLUMN) {
        tally->failed_column = failed;
    }
    sweep->new_matter[row] =
        vhi_mesh_matter_span(s->mesh, sweep->output, row, columns, sweep->new_matter[row]);
}
