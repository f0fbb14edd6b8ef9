/* The right-hand side along one row of a strip. */
#include "cell/relaxation.h"
#include "grid/stages.h"
#include "grid/strip.h"

/* The faces of a row along one axis, and the inverse length of its cells. */
typedef struct axis_faces {
    face_pair pair;
    real per_length;
} axis_faces;

VHI_INLINE axis_faces faces_along(cell_case k, const strip *s, vahydro_axis axis, strip_row r)
{
    return (axis_faces){faces_around(k, s, axis, r), splat(inverse_length(s, axis))};
}

VHI_INLINE real face_drop(cell_case k, const axis_faces *f, int i, ptrdiff_t line)
{
    const ptrdiff_t at = line * window_pitch(k) + i;
    return load(f->pair.lower + at) - load(f->pair.upper + at);
}

VHI_INLINE real face_rise(cell_case k, const axis_faces *f, int i, ptrdiff_t line)
{
    const ptrdiff_t at = line * window_pitch(k) + i;
    return load(f->pair.upper + at) - load(f->pair.lower + at);
}

VHI_INLINE real face_sum(cell_case k, const axis_faces *f, int i, int variable)
{
    const ptrdiff_t at = line_of(k, variable) * window_pitch(k) + i;
    return load(f->pair.upper + at) + load(f->pair.lower + at);
}

/* Infinite without collisions, but never by a division by zero, which a host may trap. */
VHI_INLINE real squared_knudsen(real strain_2, real gamma)
{
    const real ratio = strain_2 / maximum(gamma * gamma, splat(1e-100));
    return choose(less(splat(1e-50), gamma), ratio, splat(INFINITY));
}

VHI_INLINE cell_frame load_frame(cell_case k, const double *cell)
{
    const ptrdiff_t line = window_pitch(k);
    const plane_vector u = {load(cell + VELOCITY_X * line), load(cell + VELOCITY_Y * line)};
    if (!k.eta) {
        return plane_frame(u, load(cell + LORENTZ * line));
    }
    return (cell_frame){u,
                        load(cell + LORENTZ * line),
                        load(cell + INVERSE_LORENTZ * line),
                        load(cell + BEND * line),
                        load(cell + SINH * line),
                        load(cell + COSH * line),
                        load(cell + SECH * line)};
}

/* The work on a cell has long chains of look-ups, divisions and roots, and more instructions than a
 * processor keeps decoded. So each phase runs over a group of vectors, whose chains overlap. */
enum { GROUP = 64 / VHI_LANES };

/* What the phases hand on: up to the closure, and after it. */
typedef struct closed_cells {
    cell_matter matter;
    relaxation_rates gamma;
    cell_moments moments;
    cell_collisions collisions;
} closed_cells;

typedef struct moving_cells {
    motion_problem problem;
    cell_stress transport;
    cell_motion motion;
} moving_cells;

/* What the loops over a row share. They are copies, which no store to a line can change. */
typedef struct row_work {
    const double *cells, *energy;
    double *update;
    axis_faces x, y, z;
    beam_weights beam;
    step_scales step;
    bool has_step, wants_knudsen;
    real inverse_tau, hot_energy, knudsen_2;
    int columns_left;
} row_work;

VHI_INLINE cell_stress window_stress(cell_case k, const row_work *w, int i, const closed_cells *c)
{
    const cell_stress s = load_stress(k, w->cells + i, window_pitch(k));
    return k.bulk ? at_pressure(s, c->matter.pressure) : s;
}

/* Returns the first cell for which a callback gave no rate, or NO_COLUMN. */
VHI_INLINE int look_up_group(cell_case k, const cell_medium *medium, const row_work *w,
                             vhi_span span, closed_cells *c)
{
    const bool checks = calls_back(medium);
    int failed = NO_COLUMN;
    for (int i = span.first; i < span.last; i += VHI_LANES, c++) {
        real root_energy = load(w->cells + ROOT_ENERGY * window_pitch(k) + i);
        root_energy =
            checks ? choose(first_lanes(w->columns_left - i), root_energy, splat(0)) : root_energy;
        relaxation_rates gamma;
        const cell_matter matter = matter_at(k, medium, load(w->energy + i), root_energy, &gamma);
        const unsigned missing = checks ? drop_missing_rates(medium, &gamma) : 0;
        c->gamma.shear = gamma.shear;
        if (k.bulk) {
            c->gamma.bulk = gamma.bulk;
            c->matter = matter;
        }
        failed = missing && failed == NO_COLUMN ? i + __builtin_ctz(missing) : failed;
    }
    return failed;
}

/* The closure and the collisions. */
VHI_INLINE void close_cells(cell_case k, const row_work *w, int i, closed_cells *c)
{
    const cell_stress stress = window_stress(k, w, i, c);
    const cell_frame frame = load_frame(k, w->cells + i);
    c->moments = moments_of(k, stress, c->matter);
    c->collisions = k.bulk && !w->has_step
                        ? exact_collisions(k, c->gamma, stress, w->inverse_tau, &c->moments)
                        : stepped_collisions(k, c->gamma, frame, w->step);
}

/* What the fluxes do to T^{tau mu}. */
VHI_INLINE void store_inflow(cell_case k, const row_work *w, int i)
{
    double *update = w->update + i;
    const ptrdiff_t pitch = window_pitch(k);
    const beam_weights beam = w->beam;
#pragma GCC unroll MAX_VARIABLES
    for (int line = 0; line < variable_count(k); line++) {
        const int variable = variable_at(k, line);
        if (is_ratio(variable)) {
            continue;
        }
        real inflow = face_drop(k, &w->x, i, line) * w->x.per_length +
                      face_drop(k, &w->y, i, line) * w->y.per_length;
        if (k.eta) {
            inflow +=
                face_drop(k, &w->z, i, line) *
                (variable == ENERGY || variable == FLOW_Z ? splat(beam.along) : w->z.per_length);
        }
        store(update + line * pitch,
              variable == FLOW_Z ? inflow - beam.across * face_sum(k, &w->z, i, ENERGY) : inflow);
    }
    if (k.eta) {
        store(update + WORK_RATE * pitch, beam.across * face_sum(k, &w->z, i, FLOW_Z));
    }
}

/* The faces hold e^(1/4) for e, and the sinh of the rapidity for u_z. */
VHI_INLINE space_vector slope_of(cell_case k, const row_work *w, int i, int variable)
{
    const ptrdiff_t line = FACE_VALUES + line_of(k, variable);
    return (space_vector){{face_rise(k, &w->x, i, line), face_rise(k, &w->y, i, line)},
                          k.eta ? face_rise(k, &w->z, i, line) : splat(0)};
}

/* The ratios diffuse, are carried along, and push the flow, as e does. */
VHI_INLINE void carry_stress(cell_case k, const row_work *w, int i, const closed_cells *c,
                             moving_cells *p)
{
    double transport[MAX_VARIABLES * VHI_LANES];
    const ptrdiff_t pitch = window_pitch(k);
    const cell_frame frame = load_frame(k, w->cells + i);
    const cell_stress stress = window_stress(k, w, i, c);
    /* The offset keeps empty cells finite. */
    const real root_energy = load(w->cells + ROOT_ENERGY * pitch + i);
    const real per_root = choose(less(splat(0), root_energy), 4 / (root_energy + 1e-100), splat(0));
    const real none = splat(-0.0);
    const space_vector nothing = {{none, none}, none};
    space_vector force =
        add_scaled_space(nothing, per_root,
                         add_push(k, ENERGY, stress, c->moments,
                                  rest_slope(k, frame, slope_of(k, w, i, ENERGY)), nothing));
#pragma GCC unroll MAX_VARIABLES
    for (int line = 0; line < variable_count(k); line++) {
        const int variable = variable_at(k, line);
        if (is_ratio(variable)) {
            const space_vector slope = slope_of(k, w, i, variable);
            real diffusion = face_drop(k, &w->x, i, line) + face_drop(k, &w->y, i, line);
            diffusion = k.eta ? diffusion + face_drop(k, &w->z, i, line) : diffusion;
            force = add_push(k, variable, stress, c->moments, rest_slope(k, frame, slope), force);
            store(transport + (ptrdiff_t)line * VHI_LANES,
                  add_advection(k, frame, slope, diffusion));
        }
    }
    p->problem.force = force;
    p->transport = load_stress(k, transport, VHI_LANES);
}

VHI_INLINE void pose_cells(cell_case k, const row_work *w, int i, const closed_cells *c,
                           moving_cells *p)
{
    const cell_frame frame = load_frame(k, w->cells + i);
    space_vector rapidity = {.z = w->inverse_tau};
    if (k.eta) {
        const space_vector sinh = slope_of(k, w, i, FLOW_Z);
        rapidity =
            (space_vector){scaled(frame.sech, sinh.plane), frame.sech * sinh.z + w->inverse_tau};
    }
    const motion_problem flow =
        pose_flow(k, frame, window_stress(k, w, i, c), slope_of(k, w, i, FLOW_X),
                  slope_of(k, w, i, FLOW_Y), rapidity);
    p->problem.rows = flow.rows;
    p->problem.force = add_scaled_space(p->problem.force, splat(1), flow.force);
}

VHI_INLINE void accelerate_cells(cell_case k, const row_work *w, int i, const closed_cells *c,
                                 moving_cells *p)
{
    p->motion = solve_problem(k, load_frame(k, w->cells + i), window_stress(k, w, i, c), c->moments,
                              c->collisions, &p->problem);
}

/* Overwrites the last faces along x that the other phases need. */
VHI_INLINE void move_cells(cell_case k, row_work *w, int i, const closed_cells *c,
                           const moving_cells *p)
{
    const ptrdiff_t line = window_pitch(k);
    double *update = w->update + i;
    const cell_stress stress = window_stress(k, w, i, c);
    const cell_frame frame = load_frame(k, w->cells + i);
    const cell_change transport = {.stress = p->transport};
    store_stress(k, update, line, add_motion(k, frame, stress, &p->motion, transport).stress);
    const relaxation_rates stiffness = lab_relaxation(k, frame, c->collisions);
    store(update + SHEAR_STIFFNESS * line, stiffness.shear);
    if (k.bulk) {
        store(update + BULK_STIFFNESS * line, stiffness.bulk);
    }

    const real energy = load(w->energy + i);
    if (!k.eta) {
        store(update + WORK_RATE * line, energy * long_pressure(stress));
    }
    if (w->wants_knudsen && any_lane(less(w->hot_energy, energy))) {
        const lane_mask hot = less(w->hot_energy, energy) & first_lanes(w->columns_left - i);
        const cell_strain strain =
            accelerated_strain(k, frame, p->problem.rows, p->motion.acceleration);
        const real knudsen_2 = squared_knudsen(squared_strain(k, strain), c->collisions.shear);
        w->knudsen_2 = maximum(choose(hot, knudsen_2, splat(0)), w->knudsen_2);
    }
}

#define EACH_VECTOR(span) for (int i = (span).first, n = 0; i < (span).last; i += VHI_LANES, n++)

/* In two dimensions the phases that follow the closure fit one loop, which keeps more in registers.
 * Its stores come last, since after one the compiler loads everything again. */
VHI_INLINE void move_plane_group(cell_case k, row_work *w, vhi_span span, closed_cells *closed)
{
    EACH_VECTOR (k.bulk ? span : (vhi_span){0}) {
        close_cells(k, w, i, &closed[n]);
    }
    EACH_VECTOR (span) {
        closed_cells conformal = {.gamma.shear = closed[n].gamma.shear};
        if (!k.bulk) {
            close_cells(k, w, i, &conformal);
        }
        const closed_cells *c = k.bulk ? &closed[n] : &conformal;
        moving_cells moving;
        carry_stress(k, w, i, c, &moving);
        pose_cells(k, w, i, c, &moving);
        accelerate_cells(k, w, i, c, &moving);
        move_cells(k, w, i, c, &moving);
        store_inflow(k, w, i);
    }
}

VHI_INLINE void move_space_group(cell_case k, row_work *w, vhi_span span, closed_cells *closed)
{
    moving_cells moving[GROUP];
    EACH_VECTOR (span) {
        close_cells(k, w, i, &closed[n]);
    }
    EACH_VECTOR (span) {
        carry_stress(k, w, i, &closed[n], &moving[n]);
        store_inflow(k, w, i);
    }
    EACH_VECTOR (span) {
        pose_cells(k, w, i, &closed[n], &moving[n]);
    }
    EACH_VECTOR (span) {
        accelerate_cells(k, w, i, &closed[n], &moving[n]);
    }
    EACH_VECTOR (span) {
        move_cells(k, w, i, &closed[n], &moving[n]);
    }
}

VHI_INLINE void compute_rates_for(cell_case k, const strip *s, strip_row r)
{
    const vhi_sweep *sweep = s->sweep;
    row_work w = {.cells = window_row(k, s, r.j, r.slice),
                  .energy = sweep->input + row_offset(s->mesh, r.row) + s->columns.first,
                  .update = s->window,
                  .x = faces_along(k, s, VAHYDRO_AXIS_X, r),
                  .y = faces_along(k, s, VAHYDRO_AXIS_Y, r),
                  .step = scales_of_step(sweep->step),
                  .has_step = sweep->step != 0,
                  .wants_knudsen = sweep->stage == RATES_ONLY || sweep->stage == STAGES - 1,
                  .inverse_tau = splat(1 / sweep->tau),
                  .hot_energy = splat(sweep->hot_energy),
                  .columns_left = s->mesh->nx - s->columns.first};
    if (k.eta) {
        w.z = faces_along(k, s, VAHYDRO_AXIS_ETA, r);
        w.beam = beam_weights_of(s);
    }
    vhi_row_tally *tally = &sweep->tally[r.row];
    for (int first = r.span.first; first < r.span.last; first += GROUP * VHI_LANES) {
        const vhi_span span = span_overlap((vhi_span){first, first + GROUP * VHI_LANES}, r.span);
        closed_cells group[GROUP];
        const int failed = look_up_group(k, &sweep->medium, &w, span, group);
        if (failed != NO_COLUMN && tally->callback_column == NO_COLUMN) {
            tally->callback_column = s->columns.first + failed;
        }
        if (k.eta) {
            move_space_group(k, &w, span, group);
        } else {
            move_plane_group(k, &w, span, group);
        }
    }
    tally->changes.knudsen_2 = lane_maximum(w.knudsen_2, tally->changes.knudsen_2);
}

void VHI_VARIANT(vhi_compute_rates)(const strip *s, strip_row r)
{
    WITH_CONSTANT_CASE(s->mesh->k, compute_rates_for, s, r);
}
