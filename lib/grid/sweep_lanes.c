/* A sweep over a band of rows. It goes up one strip of columns and one tile of slices at a time;
 * each row is read once, and passes through the window in short loops that the processor can
 * overlap. */
#include "grid/faces.h"
#include "grid/incoming.h"

VHI_INLINE void read_row_for(cell_case k, const strip *s, int j, int slice)
{
    const incoming_rows in = find_incoming(k, s, j, 1, slice);
    for (int i = in.span.first; i < in.span.last; i += VHI_LANES) {
        read_cells(k, &in, 0, i);
    }
}

static void read_row(const strip *s, int j, int slice)
{
    WITH_CONSTANT_CASE(s->mesh->k, read_row_for, s, j, slice);
}

VHI_INLINE void place_stencils(cell_case k, vahydro_axis axis, int count,
                               const double *const *cells, int i, stencil *near)
{
    EACH_ROW (count) {
        const double *const *c = cells + n;
        near[n] = (stencil){{c[0] + i, c[1] + i, c[2] + i, c[3] + i, c[4] + i, c[5] + i},
                            window_pitch(k),
                            axis == VAHYDRO_AXIS_X};
    }
}

/* The faces on the lower side of the cells of a span, in row j or, along y, in the batch from it
 * on. There the last rows of the stencils are read on the way, and used while in the first cache.
 * The shares come from slow divisions, so along x the values have a second loop. */
VHI_INLINE void compute_face_rows(cell_case k, vahydro_axis axis, const strip *s, int j, int slice,
                                  vhi_span span)
{
    const int batch = axis == VAHYDRO_AXIS_Y ? batch_rows(k) : 1;
    const face_scales scales = {.per_length = splat(inverse_length(s, axis)),
                                .front = splat(s->sweep->front),
                                .deta = s->mesh->geometry.spacing[VAHYDRO_AXIS_ETA]};
    const double *cells[MOST_BATCH_ROWS + 2 * REACH - 1] = {NULL};
    double *faces[MOST_BATCH_ROWS] = {NULL};
#pragma GCC unroll 8
    for (int n = 0; n < batch + 2 * REACH - 1; n++) {
        cells[n] = window_row(k, s, j + (axis == VAHYDRO_AXIS_Y) * (n - REACH),
                              slice + (axis == VAHYDRO_AXIS_ETA) * (n - REACH));
    }
    EACH_ROW (batch) {
        faces[n] = faces_of(k, s, axis, j + n, slice);
    }
    const int unread = axis == VAHYDRO_AXIS_Y ? batch : 0;
    const incoming_rows in =
        unread ? find_incoming(k, s, j + REACH - 1, unread, slice) : (incoming_rows){.span = span};
    stencil near[MOST_BATCH_ROWS];
    for (int i = in.span.first; i < in.span.last; i += VHI_LANES) {
        EACH_ROW (unread) {
            read_cells(k, &in, n, i);
        }
        if (i < span.first || i >= span.last) {
            continue;
        }
        place_stencils(k, axis, batch, cells, i, near);
        EACH_ROW (batch) {
            store_fluxes(k, &near[n], axis, scales, faces[n] + i);
        }
        if (axis != VAHYDRO_AXIS_X) {
            store_values(k, batch, near, scales.per_length, faces, i);
        }
    }
    for (int i = span.first; axis == VAHYDRO_AXIS_X && i < span.last; i += VHI_LANES) {
        place_stencils(k, axis, batch, cells, i, near);
        store_values(k, batch, near, scales.per_length, faces, i);
    }
}

/* The last face takes a vector of its own. A stage spares that if the cell before it stays empty,
 * since recovery then resets the cell's ratios. */
VHI_INLINE void compute_x_faces_for(cell_case k, const strip *s, strip_row r)
{
    const bool spared = s->sweep->stage != RATES_ONLY &&
                        s->sweep->active[r.row].last < s->columns.first + r.span.last;
    compute_face_rows(k, VAHYDRO_AXIS_X, s, r.j, r.slice,
                      (vhi_span){r.span.first, r.span.last + !spared});
    if (spared) {
        double *last = faces_of(k, s, VAHYDRO_AXIS_X, r.j, r.slice) + r.span.last;
#pragma GCC unroll MAX_VARIABLES
        for (ptrdiff_t line = 0; line < variable_count(k); line++) {
            store(last + line * window_pitch(k), splat(0));
            store(last + (FACE_VALUES + line) * window_pitch(k), splat(0));
        }
    }
}

static void compute_x_faces(const strip *s, strip_row r)
{
    WITH_CONSTANT_CASE(s->mesh->k, compute_x_faces_for, s, r);
}

static void compute_y_faces(const strip *s, vhi_span rows, int slice)
{
    const vhi_span span = active_cells(s, (vhi_span){rows.first - 1, rows.last}, only(slice));
    WITH_CONSTANT_CASE(s->mesh->k, compute_face_rows, VAHYDRO_AXIS_Y, s, rows.first, slice, span);
}

static void compute_eta_faces(const strip *s, int j, int slice)
{
    const vhi_span span = active_cells(s, only(j), span_overlap(around(slice, 1, 0), s->tile));
    if (s->mesh->k.bulk) {
        compute_face_rows((cell_case){.bulk = true, .eta = true}, VAHYDRO_AXIS_ETA, s, j, slice,
                          span);
    } else {
        compute_face_rows((cell_case){.eta = true}, VAHYDRO_AXIS_ETA, s, j, slice, span);
    }
}

/* The fluxes of energy, and of momentum along the beam, through some faces of a row. */
static vhi_beam_vector flux_through(const strip *s, const double *faces, vhi_span span)
{
    const cell_case k = s->mesh->k;
    real energy = splat(0);
    real momentum = splat(0);
    for (int i = span.first; i < span.last; i += VHI_LANES) {
        const lane_mask inside = is_inside(s->mesh, s->columns.first + i);
        energy += choose(inside, load(faces + i), splat(0));
        momentum += choose(inside, load_variable(k, faces + i, window_pitch(k), FLOW_Z), splat(0));
    }
    return (vhi_beam_vector){lane_sum(energy), lane_sum(momentum)};
}

static void let_out(vhi_changes *changes, double weight, vhi_beam_vector flux)
{
    changes->outflow += weight * flux.energy;
    changes->escaped.energy += weight * flux.energy;
    changes->escaped.momentum += weight * flux.momentum;
}

static void tally_sides(const strip *s, strip_row r, vhi_changes *changes)
{
    const vhi_mesh *mesh = s->mesh;
    const cell_case k = mesh->k;
    const double *x_faces = faces_of(k, s, VAHYDRO_AXIS_X, r.j, r.slice);
    const double *z_line = x_faces + (k.eta ? line_of(k, FLOW_Z) * window_pitch(k) : 0);
    for (int side = 0; side < 2; side++) {
        const double outward = 2 * side - 1;
        const int edge = side * mesh->nx - s->columns.first;
        if (edge >= r.span.first && edge <= r.span.last) {
            let_out(changes, outward / mesh->geometry.spacing[VAHYDRO_AXIS_X],
                    (vhi_beam_vector){x_faces[edge], z_line[edge]});
        }
        if (r.j == side * (mesh->ny - 1)) {
            let_out(changes, outward / mesh->geometry.spacing[VAHYDRO_AXIS_Y],
                    flux_through(s, faces_of(k, s, VAHYDRO_AXIS_Y, r.j + side, r.slice), r.span));
        }
    }
}

static void tally_beam(const strip *s, strip_row r, vhi_changes *changes)
{
    const vhi_mesh *mesh = s->mesh;
    const beam_weights weight = beam_weights_of(s);
    for (int side = 0; side < 2; side++) {
        const double along = (2 * side - 1) * weight.along;
        const vhi_beam_vector flux =
            flux_through(s, faces_of(mesh->k, s, VAHYDRO_AXIS_ETA, r.j, r.slice + side), r.span);
        changes->outflow += along * flux.energy;
        if (mesh->first_slice + r.slice == side * (whole_slices(mesh) - 1)) {
            changes->escaped.energy += along * flux.energy + weight.across * flux.momentum;
            changes->escaped.momentum += along * flux.momentum + weight.across * flux.energy;
        }
    }
}

static void write_rates(const strip *s, strip_row r)
{
    const vhi_mesh *mesh = s->mesh;
    const cell_case k = mesh->k;
    const vhi_span span = span_overlap(r.span, (vhi_span){0, mesh->nx - s->columns.first});
    const double *work = window_line(k, s, WORK_RATE);
    for (int i = span.first; i < span.last; i++) {
        s->window[i] -= work[i];
        s->sweep->tally[r.row].changes.work += work[i];
    }
    const size_t bytes = (size_t)(span.last - span.first) * sizeof(double);
    for (ptrdiff_t line = 0; line <= k.bulk; line++) {
        memcpy(stiffness_row(k, s, r.row) + line * mesh->pitch + span.first,
               window_line(k, s, SHEAR_STIFFNESS + line) + span.first, bytes);
    }
    for (ptrdiff_t line = 0; s->sweep->rates && line < mesh->variables; line++) {
        memcpy(s->sweep->rates + (line * row_count(mesh) + r.row) * mesh->nx + s->columns.first +
                   span.first,
               window_line(k, s, line) + span.first, bytes);
    }
}

static void update_row(const strip *s, int j, int slice)
{
    const strip_row r = {j, slice, j + s->mesh->ny * slice, active_cells(s, only(j), only(slice))};
    if (is_empty(r.span)) {
        return;
    }
    compute_x_faces(s, r);
    if (s->mesh->boundary != VAHYDRO_BOUNDARY_PERIODIC) {
        tally_sides(s, r, &s->sweep->tally[r.row].changes);
    }
    if (s->mesh->k.eta) {
        tally_beam(s, r, &s->sweep->tally[r.row].changes);
    }
    VHI_VARIANT(vhi_compute_rates)(s, r);
    if (s->sweep->stage == RATES_ONLY) {
        write_rates(s, r);
    } else {
        VHI_VARIANT(vhi_finish_stage)(s, r);
    }
}

/* The last strip completes a row of the output. */
static void mirror_edges(const strip *s, int row)
{
    const vhi_span matter = s->sweep->new_matter[row];
    const int nx = s->mesh->nx;
    if (s->sweep->stage != RATES_ONLY && s->columns.last == nx && !is_empty(matter) &&
        (matter.first == 0 || matter.last == nx)) {
        vhi_mesh_fill_ghosts(s->mesh, s->sweep->output, row);
    }
}

/* A batch of rows in every slice of the tile, whose window holds the rows up to j + REACH - 1. */
static void update_batch(const strip *s, vhi_span rows)
{
    const int j = rows.first;
    const bool has_eta = s->mesh->k.eta;
    for (int n = 0; has_eta && n < REACH; n++) {
        read_row(s, j, s->tile.first - 1 - n);
        read_row(s, j, s->tile.last + n);
    }
    if (has_eta) {
        compute_eta_faces(s, j, s->tile.first);
    }
    for (int slice = s->tile.first; slice < s->tile.last; slice++) {
        compute_y_faces(s, (vhi_span){rows.first + 1, rows.last + 1}, slice);
        if (has_eta) {
            compute_eta_faces(s, j, slice + 1);
        }
        for (int row = rows.first; row < rows.last; row++) {
            update_row(s, row, slice);
            mirror_edges(s, row + s->mesh->ny * slice);
        }
    }
}

static void sweep_strip(const strip *s, vhi_span rows)
{
    for (int slice = s->tile.first; slice < s->tile.last; slice++) {
        for (int j = rows.first - REACH; j < rows.first + REACH - 1; j++) {
            read_row(s, j, slice);
        }
        compute_y_faces(s, only(rows.first), slice);
    }
    const int batch = batch_rows(s->mesh->k);
    for (int j = rows.first; j < rows.last; j += batch) {
        update_batch(s, span_overlap((vhi_span){j, j + batch}, rows));
    }
}

/* The size of the fewest equal pieces, none larger than `most`. */
static int even_share(int count, int most)
{
    const int pieces = (count + most - 1) / most;
    return (count + pieces - 1) / pieces;
}

static void sweep_tile(strip *s, vhi_span rows)
{
    const vhi_sweep *sweep = s->sweep;
    const vhi_mesh *mesh = s->mesh;
    for (int slice = s->tile.first; slice < s->tile.last; slice++) {
        for (int row = rows.first + mesh->ny * slice; row < rows.last + mesh->ny * slice; row++) {
            sweep->tally[row] = CLEAN_TALLY;
            sweep->new_matter[row] = sweep->matter[row];
        }
    }
    const int width = (even_share(mesh->nx, strip_columns(mesh->k)) + MARGIN - 1) / MARGIN * MARGIN;
    for (int first = 0; first < mesh->nx; first += width) {
        s->columns = span_overlap((vhi_span){first, first + width}, (vhi_span){0, mesh->nx});
        sweep_strip(s, rows);
    }
}

/* A deeper tile reads fewer rows twice, but its rows must stay in the last cache. That is larger
 * for a processor with AVX-512. */
static int deepest_tile(const vhi_mesh *mesh)
{
    const int cells = VHI_LANES == VHI_MAX_LANES ? 2240 : 1120;
    const int depth = cells / even_share(mesh->nx, strip_columns(mesh->k));
    return depth < tile_slices(mesh->k) ? depth : tile_slices(mesh->k);
}

void VHI_VARIANT(vhi_sweep_band)(const vhi_sweep *sweep, vhi_span rows, vhi_window *window)
{
    const vhi_mesh *mesh = sweep->mesh;
    const int depth = even_share(mesh->own.last - mesh->own.first, deepest_tile(mesh));
    strip s = {.sweep = sweep, .mesh = mesh, .window = window->lines};
    for (int first = mesh->own.first; first < mesh->own.last; first += depth) {
        s.tile = span_overlap((vhi_span){first, first + depth}, mesh->own);
        sweep_tile(&s, rows);
    }
}
