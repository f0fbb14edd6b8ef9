/* A sweep over a band of rows. It goes up one strip of columns at a time; each row is read once,
 * and passes through the window in short loops that the processor can overlap. */
#include "grid/faces.h"
#include "grid/strip.h"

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

static void update_row(const strip *s, int row)
{
    const vhi_span span = active_cells(s, row, row);
    if (is_empty(span)) {
        return;
    }
    compute_left_faces(s, row, span);
    VHI_VARIANT(vhi_compute_rates)(s, row, span);
    tally_outflow(s, row, span);
    if (s->sweep->stage == RATES_ONLY) {
        write_rates(s, row, span);
    } else {
        VHI_VARIANT(vhi_finish_stage)(s, row, span);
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
        const vhi_span matter = sweep->new_matter[row];
        if (!is_empty(matter) && (matter.first == 0 || matter.last == mesh->nx)) {
            vhi_mesh_fill_ghosts(mesh, sweep->output, row);
        }
    }
}
