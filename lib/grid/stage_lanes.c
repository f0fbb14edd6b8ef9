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

/* The stored rows that a stage combines, and the window's. */
typedef struct stage_rows {
    const double *cells, *inputs, *starts, *firsts;
    double *stiffness, *updates;
    ptrdiff_t pitch;
} stage_rows;

/* Advances the ratios that decay at one rate: the bulk pressure, or all the others. Returns what
 * their initial layer adds to P_L/e. */
VHI_INLINE real advance_ratios(cell_case k, int stage, bool bulk, double step,
                               const stage_rows *rows, int i)
{
    const ptrdiff_t pitch = rows->pitch;
    const ptrdiff_t line = window_pitch(k);
    double *update = rows->updates + i;
    const real z = step * stage_stiffness(stage, load(update + (SHEAR_STIFFNESS + bulk) * line),
                                          rows->stiffness + bulk * pitch + i);
    const ratio_weights weight = exponential_weights(stage, z);
#pragma GCC unroll MAX_VARIABLES
    for (ptrdiff_t n = 0; n < variable_count(k); n++) {
        const int variable = variable_at(k, (int)n);
        if (!is_ratio(variable) || (variable == BULK) != bulk) {
            continue;
        }
        const real start = load(rows->starts + n * pitch + i);
        real value = start + weight.rate * step * load(update + n * line);
        if (stage > 0) {
            value += weight.first * (load(rows->firsts + n * pitch + i) - start);
        }
        if (stage > 1) {
            value += weight.second * (load(rows->cells + n * line + i) - start);
        }
        store(update + n * line, value);
    }
    const ptrdiff_t at = line_of(k, bulk ? BULK : P_LONG) * line;
    const real relaxed = clamp(load(update + at), splat(bulk ? -0.5 : 0), splat(1));
    return stage == 0 ? initial_layer_share(z) * (relaxed - load(rows->cells + at + i)) : splat(0);
}

/* Turns the rates in the window into the stage's new T^{tau mu} and ratios. */
VHI_INLINE void advance_cells(cell_case k, int stage, const strip *s, strip_row r)
{
    const vhi_sweep *sweep = s->sweep;
    const ptrdiff_t line = window_pitch(k);
    const ptrdiff_t offset = row_offset(s->mesh, r.row) + s->columns.first;
    const double step = sweep->step;
    const real euler = splat(2 * stage_table[stage].euler / sweep->output_tau);
    const real kept = splat((1 - stage_table[stage].euler) * sweep->start_tau / sweep->output_tau);
    const vhi_lane_table *table = sweep->medium.table;
    const stage_rows rows = {.cells = window_row(k, s, r.j, r.slice),
                             .inputs = sweep->input + offset,
                             .starts = sweep->start + offset,
                             .firsts =
                                 (stage == STAGES - 1 ? sweep->output : sweep->input) + offset,
                             .stiffness = stiffness_row(k, s, r.row),
                             .updates = s->window,
                             .pitch = s->mesh->pitch};
    real work_sum = splat(0);
    real layer_sum = splat(0);
    for (int i = r.span.first; i < r.span.last; i += VHI_LANES) {
        double *update = rows.updates + i;
        const lane_mask inside = is_inside(s->mesh, s->columns.first + i);
        real layer = advance_ratios(k, stage, false, step, &rows, i);
        layer = k.bulk ? layer + advance_ratios(k, stage, true, step, &rows, i) : layer;
        real work = load(update + WORK_RATE * line);
        if (stage == 0) {
            layer *= load(rows.inputs + i);
            work += layer;
            layer_sum += choose(inside, layer, splat(0));
        }
        work_sum += choose(inside, work, splat(0));

        const cell_densities half = load_densities(k, rows.cells + i, line);
        const cell_densities change = load_densities(k, update, line);
        const space_vector momentum =
            add_scaled_space(half.momentum, splat(step / 2), change.momentum);
        cell_densities next = {euler * (half.energy + step / 2 * (change.energy - work)),
                               {scaled(euler, momentum.plane), euler * momentum.z}};
        if (stage > 0) {
            const cell_densities start =
                lab_tensor(k, kept, in_medium(k, table, load_state(k, rows.starts + i, rows.pitch)))
                    .densities;
            next.energy += start.energy;
            next.momentum = add_scaled_space(next.momentum, splat(1), start.momentum);
        }
        store_densities(k, update, line, next);
    }
    vhi_changes *changes = &sweep->tally[r.row].changes;
    changes->work += lane_sum(work_sum);
    if (k.eta && stage == 0) {
        changes->gained.energy -= step * lane_sum(layer_sum); /* no face has carried it */
    }
}

VHI_INLINE void advance_cells_for(cell_case k, const strip *s, strip_row r)
{
    switch (s->sweep->stage) {
    case 0: advance_cells(k, 0, s, r); break;
    case 1: advance_cells(k, 1, s, r); break;
    default: advance_cells(k, 2, s, r); break;
    }
}

static void drop_cells(const strip *s, int row, vhi_span columns)
{
    const cell_case k = s->mesh->k;
    vhi_beam_vector *dropped = &s->sweep->tally[row].changes.dropped;
    for (int column = columns.first; column < columns.last && column < s->mesh->nx; column++) {
        double *cell = s->window + (column - s->columns.first);
        double *momentum = cell + line_of(k, k.eta ? FLOW_Z : ENERGY) * window_pitch(k);
        dropped->energy += s->sweep->output_tau * *cell;
        dropped->momentum += k.eta ? s->sweep->output_tau * *momentum : 0;
        *cell = *momentum = 0;
    }
}

void VHI_VARIANT(vhi_finish_stage)(const strip *s, strip_row r)
{
    const vhi_sweep *sweep = s->sweep;
    WITH_CONSTANT_CASE(s->mesh->k, advance_cells_for, s, r);
    const vhi_span columns = {s->columns.first + r.span.first, s->columns.first + r.span.last};
    if (sweep->kept) {
        drop_cells(s, r.row, span_overlap(columns, (vhi_span){0, sweep->kept[r.row].first}));
        drop_cells(s, r.row,
                   span_overlap(columns, (vhi_span){sweep->kept[r.row].last, s->mesh->nx}));
    }
    const vhi_recovered_row row = {.mesh = s->mesh,
                                   .table = sweep->medium.table,
                                   .column = columns.first,
                                   .count = columns.last - columns.first,
                                   .input = s->window + r.span.first,
                                   .output =
                                       sweep->output + row_offset(s->mesh, r.row) + columns.first,
                                   .tau = sweep->output_tau,
                                   .tally = &sweep->tally[r.row]};
    VHI_VARIANT(vhi_recover_row)(&row);
    sweep->new_matter[r.row] =
        vhi_mesh_matter_span(s->mesh, sweep->output, r.row,
                             span_overlap(columns, sweep->active[r.row]), sweep->new_matter[r.row]);
}
