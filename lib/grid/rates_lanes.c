/* The right-hand side along one row of a strip. */
#include "cell/limiter.h"
#include "cell/motion.h"
#include "grid/stages.h"
#include "grid/strip.h"
#include "matter/viscosity.h"

/* A faster rate changes nothing, and would overflow the powers of z in stages.h. */
static double fastest_collision_rate(const vhi_sweep *sweep)
{
    return sweep->stage == RATES_ONLY ? 1e100 : 1e30 / sweep->step;
}

static void compute_collision_rates(const strip *s, int row, vhi_span span)
{
    const vahydro_medium *medium = s->sweep->medium;
    const double *temperature = window_row(s, row) + (ptrdiff_t)TEMPERATURE * LINE;
    double *rate = s->window->update + (ptrdiff_t)COLLISION_RATE * LINE;
    const double fastest = fastest_collision_rate(s->sweep);
    if (!medium->shear.function) {
        for (int i = span.first; i < span.last; i += VHI_LANES) {
            const real t = load(temperature + i);
            const real gamma = medium_shear_rate(medium, t, splat(0.2));
            store(rate + i, minimum(splat(fastest), gamma));
        }
        return;
    }
    for (int i = span.first; i < span.last; i++) {
        const int column = s->columns.first + i;
        const bool filled = temperature[i] > 0 && column < s->mesh->nx;
        const double gamma = filled ? vahydro_medium_gamma(medium, temperature[i]) : 0;
        rate[i] = isgreater(gamma, fastest) ? fastest : gamma;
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

/* The stored rows that the sweep touches next. On a large grid they come from main memory, which
 * has time to deliver them while the rates are computed. */
typedef struct upcoming_rows {
    const double *input, *start, *output, *stiffness;
    ptrdiff_t pitch;
} upcoming_rows;

static upcoming_rows rows_after(const strip *s, int row)
{
    const vhi_sweep *sweep = s->sweep;
    const int next_read = wrapped_index(s->mesh, row + REACH + 1, s->mesh->ny);
    const double *input = sweep->input + row_offset(s->mesh, next_read) + s->columns.first;
    const ptrdiff_t offset = row_offset(s->mesh, row) + s->columns.first;
    const double *stiffness = sweep->stiffness + row * s->mesh->pitch + s->columns.first;
    if (sweep->stage == RATES_ONLY) {
        return (upcoming_rows){input, input, input, stiffness, s->mesh->pitch};
    }
    return (upcoming_rows){input, sweep->start + offset, sweep->output + offset, stiffness,
                           s->mesh->pitch};
}

VHI_INLINE void prefetch_cells(const upcoming_rows *rows, int i, int variables)
{
    if (i % VHI_MAX_LANES != 0) {
        return; /* once for each cache line */
    }
    __builtin_prefetch(rows->stiffness + i, 0, 2);
    for (ptrdiff_t k = 0; k < variables; k++) {
        __builtin_prefetch(rows->input + k * rows->pitch + i, 0, 2);
        __builtin_prefetch(rows->start + k * rows->pitch + i, 0, 2);
        __builtin_prefetch(rows->output + k * rows->pitch + i, 0, 2);
    }
}

/* Infinite without collisions, but never by a division by zero, which a host may trap. */
VHI_INLINE real squared_knudsen(real strain_2, real gamma)
{
    const real ratio = strain_2 / maximum(gamma * gamma, splat(1e-100));
    return choose(less(splat(1e-50), gamma), ratio, splat(INFINITY));
}

VHI_INLINE void compute_rates_for(vahydro_matching matching, const strip *s, int row, vhi_span span)
{
    const vhi_sweep *sweep = s->sweep;
    const bool has_deficit = matching == VAHYDRO_MATCHING_NUMBER;
    const bool wants_knudsen = sweep->stage == RATES_ONLY || sweep->stage == STAGES - 1;
    const ptrdiff_t line = LINE;
    const real inverse_tau = splat(1 / sweep->tau);
    const double *cells = window_row(s, row);
    const cell_faces all = {s->window->x_faces, lower_faces(s, row), lower_faces(s, row + 1),
                            1 / s->mesh->geometry.spacing[VAHYDRO_AXIS_X],
                            1 / s->mesh->geometry.spacing[VAHYDRO_AXIS_Y]};
    const upcoming_rows upcoming = rows_after(s, row);
    real knudsen_2 = splat(0);
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        const double *cell = cells + i;
        double *update = s->window->update + i;
        const cell_faces faces = {all.left + i, all.lower + i, all.upper + i, all.per_dx,
                                  all.per_dy};
        prefetch_cells(&upcoming, i, variable_count(matching));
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
            knudsen_2 = maximum(choose(hot, squared_knudsen(strain, gamma), splat(0)), knudsen_2);
        }
    }
    sweep->tally[row].knudsen_2 = lane_maximum(knudsen_2, sweep->tally[row].knudsen_2);
}

void VHI_VARIANT(vhi_compute_rates)(const strip *s, int row, vhi_span span)
{
    compute_collision_rates(s, row, span);
    if (s->mesh->matching == VAHYDRO_MATCHING_NUMBER) {
        compute_rates_for(VAHYDRO_MATCHING_NUMBER, s, row, span);
    } else {
        compute_rates_for(VAHYDRO_MATCHING_PRESSURE, s, row, span);
    }
}
