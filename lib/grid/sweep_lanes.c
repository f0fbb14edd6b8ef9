/* A sweep over a band of rows. It goes up one strip of columns at a time; each row is read once,
 * and passes through the window in short loops that the processor can overlap. */
#include "cell/limiter.h"
#include "cell/motion.h"
#include "grid/faces.h"
#include "grid/stages.h"
#include "grid/sweep.h"

/* Keeps the powers of z in stages.h finite. */
#define MOST_STIFFNESS 1e30

/* A strip of a sweep. Its pointers into the window are indexed by column minus columns.first. */
typedef struct strip {
    const vhi_sweep *sweep;
    const vhi_mesh *mesh;
    vhi_window *window;
    vhi_span columns;
    double temperature_scale; /* T / e^(1/4) */
} strip;

static double *window_row(const strip *s, int row)
{
    return s->window->rows[(row + WINDOW_ROWS) % WINDOW_ROWS] + MARGIN;
}

/* The faces below a row. */
static double *lower_faces(const strip *s, int row)
{
    return s->window->y_faces[row & 1];
}

/* The cells of these rows that can change: those that hold matter or touch it. */
static vhi_span active_cells(const strip *s, int first_row, int last_row)
{
    vhi_span span = {0, 0};
    for (int row = first_row - 1; row <= last_row + 1; row++) {
        span = span_union(span, s->sweep->matter[wrapped_index(s->mesh, row, s->mesh->ny)]);
    }
    if (!is_empty(span)) {
        span = whole_vectors(span_overlap((vhi_span){span.first - 1, span.last + 1}, s->columns));
    }
    return is_empty(span) ? span
                          : (vhi_span){span.first - s->columns.first, span.last - s->columns.first};
}

static void read_row(const strip *s, int row)
{
    const vhi_mesh *mesh = s->mesh;
    vhi_span span = active_cells(s, row - REACH, row + REACH);
    if (is_empty(span)) {
        return;
    }
    const int ghosts = (REACH + VHI_LANES - 1) / VHI_LANES * VHI_LANES;
    const double *source =
        s->sweep->input + row_offset(mesh, wrapped_index(mesh, row, mesh->ny)) + s->columns.first;
    double *target = window_row(s, row);
    const double tau = s->sweep->tau;
    const double temperature_scale = s->temperature_scale;
    const ptrdiff_t pitch = mesh->pitch;
    const ptrdiff_t line = LINE;
    const vahydro_matching matching = mesh->matching;
    for (int i = span.first - ghosts; i < span.last + ghosts; i += VHI_LANES) {
        const cell_state c = load_state(source + i, pitch, matching);
        const cell_frame frame = frame_of(c.u);
        const cell_tensor t = lab_tensor(frame, tau * c.energy, c.stress);
        double *cell = target + i;
        store_densities(cell, LINE, t.densities);
        store_stress(cell, LINE, matching, c.stress);
        store(cell + STRESS_XX * line, t.xx);
        store(cell + STRESS_XY * line, t.xy);
        store(cell + STRESS_YY * line, t.yy);
        store(cell + TEMPERATURE * line, temperature_scale * root(root(c.energy)));
        store(cell + VELOCITY_X * line, c.u.x);
        store(cell + VELOCITY_Y * line, c.u.y);
        store(cell + LORENTZ * line, frame.gamma);
        store(cell + INVERSE_LORENTZ * line, frame.inverse_gamma);
        store(cell + BEND * line, frame.bend);
    }
}

static void compute_lower_faces(const strip *s, int row)
{
    const vhi_span span = active_cells(s, row - 1, row);
    const int variables = s->mesh->variables;
    double *faces = lower_faces(s, row);
    const double *rows[2 * REACH];
    for (int k = 0; k < 2 * REACH; k++) {
        rows[k] = window_row(s, row - REACH + k);
    }
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        const stencil around = {
            {rows[0] + i, rows[1] + i, rows[2] + i, rows[3] + i, rows[4] + i, rows[5] + i}};
        compute_faces(&around, VAHYDRO_AXIS_Y, variables, faces + i);
    }
}

/* Face i is to the left of cell i. */
static void compute_left_faces(const strip *s, int row, vhi_span span)
{
    const int variables = s->mesh->variables;
    const double *cells = window_row(s, row);
    double *faces = s->window->x_faces;
    for (int i = span.first; i <= span.last; i += VHI_LANES) {
        const double *c = cells + i;
        const stencil around = {{c - 3, c - 2, c - 1, c, c + 1, c + 2}};
        compute_faces(&around, VAHYDRO_AXIS_X, variables, faces + i);
    }
}

static void compute_collision_rates(const strip *s, int row, vhi_span span)
{
    const vahydro_medium *medium = s->sweep->medium;
    const double *temperature = window_row(s, row) + (ptrdiff_t)TEMPERATURE * LINE;
    double *rate = s->window->update + (ptrdiff_t)COLLISION_RATE * LINE;
    if (!medium->function) {
        for (int i = span.first; i < span.last; i += VHI_LANES) {
            const real t = load(temperature + i);
            store(rate + i,
                  choose(less(splat(0), t), medium->fixed_rate + medium->rate_per_temperature * t,
                         splat(0)));
        }
        return;
    }
    for (int i = span.first; i < span.last; i++) {
        const int column = s->columns.first + i;
        const bool filled = temperature[i] > 0 && column < s->mesh->nx;
        rate[i] = filled ? vahydro_medium_rate(medium, temperature[i]) : 0;
        if (isnan(rate[i]) && s->sweep->tally[row].callback_column == NO_COLUMN) {
            s->sweep->tally[row].callback_column = column;
        }
    }
}

/* The four faces of a vector of cells. */
typedef struct cell_faces {
    const double *left, *lower, *upper;
    double per_dx, per_dy;
} cell_faces;

VHI_INLINE plane_vector face_gradient(const cell_faces *f, ptrdiff_t line)
{
    const ptrdiff_t at = line * LINE;
    return (plane_vector){(load(f->left + at + 1) - load(f->left + at)) * f->per_dx,
                          (load(f->upper + at) - load(f->lower + at)) * f->per_dy};
}

VHI_INLINE real face_inflow(const cell_faces *f, ptrdiff_t line)
{
    const plane_vector gradient = face_gradient(f, line);
    return -gradient.x - gradient.y;
}

VHI_INLINE cell_gradients gradients_of(const cell_faces *f, real temperature, bool has_deficit)
{
    /* T is much smoother than e, and the offset keeps empty cells finite. */
    const real per_temperature =
        choose(less(splat(0), temperature), 4 / (temperature + 1e-100), splat(0));
    return (cell_gradients){.log_energy =
                                scaled(per_temperature, face_gradient(f, FACE_TEMPERATURE)),
                            .ux = face_gradient(f, FACE_UX),
                            .uy = face_gradient(f, FACE_UY),
                            .p_long = face_gradient(f, FACE_P_LONG),
                            .pi_xx = face_gradient(f, FACE_PI_XX),
                            .pi_xy = face_gradient(f, FACE_PI_XY),
                            .deficit = has_deficit ? face_gradient(f, FACE_DEFICIT)
                                                   : (plane_vector){splat(0), splat(0)}};
}

/* All rates but the longitudinal work. */
VHI_INLINE void compute_rates_for(vahydro_matching matching, const strip *s, int row, vhi_span span)
{
    const vhi_sweep *sweep = s->sweep;
    const bool has_deficit = matching == VAHYDRO_MATCH_NUMBER;
    const bool wants_knudsen = sweep->stage == RATES_ONLY || sweep->stage == STAGES - 1;
    const ptrdiff_t line = LINE;
    const real inverse_tau = splat(1 / sweep->tau);
    const double *cells = window_row(s, row);
    const cell_faces all = {s->window->x_faces, lower_faces(s, row), lower_faces(s, row + 1),
                            1 / s->mesh->geometry.spacing[VAHYDRO_AXIS_X],
                            1 / s->mesh->geometry.spacing[VAHYDRO_AXIS_Y]};
    real knudsen_2 = splat(0);
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        const double *cell = cells + i;
        double *update = s->window->update + i;
        const cell_faces faces = {all.left + i, all.lower + i, all.upper + i, all.per_dx,
                                  all.per_dy};
        const cell_stress stress = load_stress(cell, LINE, matching);
        const closure_values closure = cell_closure(matching, stress);
        const cell_frame frame = {{load(cell + VELOCITY_X * line), load(cell + VELOCITY_Y * line)},
                                  load(cell + LORENTZ * line),
                                  load(cell + INVERSE_LORENTZ * line),
                                  load(cell + BEND * line)};
        const real temperature = load(cell + TEMPERATURE * line);
        const real gamma = load(update + COLLISION_RATE * line);
        const cell_gradients gradients = gradients_of(&faces, temperature, has_deficit);
        const cell_motion motion =
            solve_motion(frame, stress, closure, &gradients, inverse_tau, gamma);

        cell_stress rate = lab_ratio_rates(frame, stress, &gradients, &motion);
        rate.p_long += face_inflow(&faces, P_LONG);
        rate.pi_xx += face_inflow(&faces, PI_XX);
        rate.pi_xy += face_inflow(&faces, PI_XY);
        rate.deficit += has_deficit ? face_inflow(&faces, DEFICIT) : splat(0);
        store_stress(update, LINE, matching, rate);
        store_densities(
            update, LINE,
            (cell_densities){face_inflow(&faces, ENERGY),
                             {face_inflow(&faces, FLOW_X), face_inflow(&faces, FLOW_Y)}});
        store(update + LAB_RELAXATION * line, lab_relaxation_rate(frame, gamma));
        if (wants_knudsen) {
            const lane_mask hot = less(splat(sweep->hot_temperature), temperature) &
                                  is_inside(s->mesh, s->columns.first + i);
            const real strain = squared_strain(motion.strain, frame.gamma * inverse_tau);
            knudsen_2 = maximum(choose(hot, strain / (gamma * gamma), splat(0)), knudsen_2);
        }
    }
    sweep->tally[row].knudsen_2 = lane_maximum(knudsen_2, sweep->tally[row].knudsen_2);
}

static void compute_rates(const strip *s, int row, vhi_span span)
{
    if (s->mesh->matching == VAHYDRO_MATCH_NUMBER) {
        compute_rates_for(VAHYDRO_MATCH_NUMBER, s, row, span);
    } else {
        compute_rates_for(VAHYDRO_MATCH_PRESSURE, s, row, span);
    }
}

static void tally_outflow(const strip *s, int row, vhi_span span)
{
    const vhi_mesh *mesh = s->mesh;
    if (mesh->boundary == VAHYDRO_BOUNDARY_PERIODIC) {
        return;
    }
    const int end = mesh->nx - s->columns.first;
    const double *x_flux = s->window->x_faces;
    const double across =
        (span.last >= end ? x_flux[end] : 0) - (s->columns.first + span.first == 0 ? x_flux[0] : 0);
    double along = 0;
    for (int i = span.first; (row == 0 || row == mesh->ny - 1) && i < span.last && i < end; i++) {
        along += (row == mesh->ny - 1 ? lower_faces(s, row + 1)[i] : 0) -
                 (row == 0 ? lower_faces(s, row)[i] : 0);
    }
    s->sweep->tally[row].outflow += across / mesh->geometry.spacing[VAHYDRO_AXIS_X] +
                                    along / mesh->geometry.spacing[VAHYDRO_AXIS_Y];
}

static void write_rates(const strip *s, int row, vhi_span span)
{
    const vhi_mesh *mesh = s->mesh;
    const double *input = s->sweep->input + row_offset(mesh, row) + s->columns.first;
    double *update = s->window->update;
    span = span_overlap(span, (vhi_span){0, mesh->nx - s->columns.first});
    for (int i = span.first; i < span.last; i++) {
        const double work = input[i] * input[P_LONG * mesh->pitch + i];
        update[i] -= work;
        s->sweep->tally[row].work += work;
    }
    const size_t bytes = (size_t)(span.last - span.first) * sizeof(double);
    const ptrdiff_t column = s->columns.first + span.first;
    memcpy(s->sweep->stiffness + row * mesh->pitch + column,
           update + (ptrdiff_t)LAB_RELAXATION * LINE + span.first, bytes);
    for (ptrdiff_t line = 0; s->sweep->rates && line < mesh->variables; line++) {
        memcpy(s->sweep->rates + (line * mesh->ny + row) * mesh->nx + column,
               update + line * LINE + span.first, bytes);
    }
}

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
        const real z = minimum(splat(MOST_STIFFNESS), step * rate);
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
            const cell_state c = load_state(starts + i, pitch, VAHYDRO_MATCH_PRESSURE);
            const cell_densities start =
                lab_tensor(frame_of(c.u), kept * c.energy, c.stress).densities;
            next.energy += start.energy;
            next.momentum = add_scaled(next.momentum, splat(1), start.momentum);
        }
        store_densities(update, LINE, next);
    }
    sweep->tally[row].work += lane_sum(work_sum);
}

static void finish_stage(const strip *s, int row, vhi_span span)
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

static void update_row(const strip *s, int row)
{
    const vhi_span span = active_cells(s, row, row);
    if (is_empty(span)) {
        return;
    }
    compute_left_faces(s, row, span);
    compute_collision_rates(s, row, span);
    compute_rates(s, row, span);
    tally_outflow(s, row, span);
    if (s->sweep->stage == RATES_ONLY) {
        write_rates(s, row, span);
    } else {
        finish_stage(s, row, span);
    }
}

static void sweep_strip(const strip *s, vhi_span rows)
{
    for (int row = rows.first - REACH; row < rows.first + REACH - 1; row++) {
        read_row(s, row);
    }
    for (int row = rows.first; row <= rows.last; row++) {
        read_row(s, row + REACH - 1);
        compute_lower_faces(s, row);
        if (row > rows.first) {
            update_row(s, row - 1);
        }
    }
}

void VHI_VARIANT(vhi_sweep_band)(const vhi_sweep *sweep, vhi_span rows, vhi_window *window)
{
    const vhi_mesh *mesh = sweep->mesh;
    for (int row = rows.first; row < rows.last; row++) {
        sweep->tally[row] =
            (vhi_row_tally){.failed_column = NO_COLUMN, .callback_column = NO_COLUMN};
        sweep->new_matter[row] = sweep->matter[row];
    }
    const int strips = (mesh->nx + STRIP - 1) / STRIP;
    const int width = ((mesh->nx + strips - 1) / strips + MARGIN - 1) / MARGIN * MARGIN;
    strip s = {sweep, mesh, window, {0, 0}, vahydro_medium_temperature(sweep->medium, 1)};
    for (int first = 0; first < mesh->nx; first += width) {
        s.columns = span_overlap((vhi_span){first, first + width}, (vhi_span){0, mesh->nx});
        sweep_strip(&s, rows);
    }
    for (int row = rows.first; sweep->stage != RATES_ONLY && row < rows.last; row++) {
        vhi_mesh_fill_ghosts(mesh, sweep->output, row);
    }
}
