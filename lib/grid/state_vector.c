/* The state as one vector, and its right-hand side, for CVODE and for the caller's own stepper. */
#include "cell/lines.h"
#include "grid/run.h"

/* Larger values of T^{tau mu} or of a ratio would overflow in the sweep. */
#define MOST_VALUE 1e50

typedef struct vector_task {
    double tau;
    const double *vector;
    double *output;
} vector_task;

static ptrdiff_t vector_offset(const vhi_mesh *mesh, ptrdiff_t line, int row)
{
    return (line * mesh->ny + row) * mesh->nx;
}

size_t vhi_state_size(const vhi_mesh *mesh)
{
    return (size_t)vector_offset(mesh, mesh->variables, 0);
}

void vhi_pack_state(const vhi_run *run, double *vector)
{
    const vhi_mesh *mesh = &run->mesh;
    const ptrdiff_t plane = vector_offset(mesh, 1, 0);
    for (int row = 0; row < mesh->ny; row++) {
        for (int i = 0; i < mesh->nx; i++) {
            cell_state c =
                load_state(run->current + row_offset(mesh, row) + i, mesh->pitch, mesh->matching);
            double *cell = vector + vector_offset(mesh, 0, row) + i;
            store_densities(cell, plane,
                            lab_tensor(frame_of(c.u), run->tau * c.energy, c.stress).densities);
            c.stress.deficit = 1 - c.stress.deficit;
            store_stress(cell, plane, mesh->matching, c.stress);
        }
    }
}

static void unpack_strip(vhi_run *run, const vector_task *task, int row, vhi_span columns,
                         double *lines)
{
    const vhi_mesh *mesh = &run->mesh;
    const int count = columns.last - columns.first;
    vhi_row_tally *tally = &run->tally[row];
    for (ptrdiff_t line = 0; line < mesh->variables; line++) {
        const double *source = task->vector + vector_offset(mesh, line, row) + columns.first;
        const double factor = line < P_LONG ? 1 / task->tau : line == DEFICIT ? -1 : 1;
        const double offset = line == DEFICIT ? 1 : 0;
        for (int i = 0; i < count; i++) {
            lines[line * LINE + i] = offset + factor * source[i];
            if (!(fabs(lines[line * LINE + i]) <= MOST_VALUE)) {
                tally->failed_column = columns.first + i;
            }
        }
    }
    double added = 0;
    const int failed = VHI_DISPATCH(run->settings.isa, vhi_recover_row)(
        mesh, columns.first, count, lines, task->output + row_offset(mesh, row) + columns.first,
        &added);
    tally->added += task->tau * added;
    if (failed != NO_COLUMN) {
        tally->failed_column = failed;
    }
}

static void unpack_band(vhi_run *run, const void *task, vhi_span rows, vhi_window *window)
{
    const vhi_span all = {0, run->mesh.nx};
    for (int row = rows.first; row < rows.last; row++) {
        run->tally[row] = (vhi_row_tally){.failed_column = NO_COLUMN, .callback_column = NO_COLUMN};
        run->matter[row] = all;
        for (int first = 0; first < all.last; first += STRIP) {
            unpack_strip(run, task, row, span_overlap((vhi_span){first, first + STRIP}, all),
                         window->update);
        }
        vhi_mesh_fill_ghosts(&run->mesh, ((const vector_task *)task)->output, row);
    }
}

vahydro_status vhi_unpack_state(vhi_run *run, double tau, const double *vector, double *state,
                                double *added, vhi_message *message)
{
    vector_task task = {.tau = tau, .vector = vector};
    task.output = state;
    vhi_for_bands(run, unpack_band, &task);
    vhi_row_tally total;
    const vahydro_status status = vhi_collect_tallies(run, tau, &total, message);
    *added = total.added;
    return status;
}

static void clear_rim(const vhi_mesh *mesh, int row, double *rates)
{
    const bool whole_row = row < REACH || row >= mesh->ny - REACH;
    for (ptrdiff_t line = 0; line < mesh->variables; line++) {
        double *rate = rates + vector_offset(mesh, line, row);
        for (int i = 0; i < mesh->nx; i++) {
            rate[i] = whole_row || i < REACH || i >= mesh->nx - REACH ? 0 : rate[i];
        }
    }
}

/* The sweep saw the limited ratios. A ratio outside the limiter's region is drawn back to them
 * within the time that light needs to cross a cell, or else it could drift without bound. */
static void finish_rates(vhi_run *run, const void *data, vhi_span rows, vhi_window *window)
{
    (void)window;
    const vector_task *task = data;
    const vhi_mesh *mesh = &run->mesh;
    const double pull = 1 / sqrt(cell_area(mesh));
    for (int row = rows.first; row < rows.last; row++) {
        for (ptrdiff_t line = P_LONG; line < mesh->variables; line++) {
            const double *limited = run->scratch + row_offset(mesh, row) + line * mesh->pitch;
            const double *given = task->vector + vector_offset(mesh, line, row);
            double *rate = task->output + vector_offset(mesh, line, row);
            for (int i = 0; i < mesh->nx; i++) {
                rate[i] = line == DEFICIT ? pull * ((1 - given[i]) - limited[i]) - rate[i]
                                          : pull * (limited[i] - given[i]) + rate[i];
            }
        }
        if (mesh->boundary == VAHYDRO_BOUNDARY_GHOSTS) {
            clear_rim(mesh, row, task->output);
        }
    }
}

vahydro_status vhi_state_rates(vhi_run *run, double tau, const double *vector, double *rates,
                               vhi_row_tally *total, vhi_message *message)
{
    double added = 0;
    vahydro_status status = vhi_unpack_state(run, tau, vector, run->scratch, &added, message);
    if (status < 0) {
        return status;
    }
    vhi_sweep sweep = vhi_prepare_sweep(run, tau, run->scratch);
    sweep.rates = rates;
    status = vhi_run_sweep(run, &sweep, total, message);
    if (status == VAHYDRO_OK) {
        vhi_for_bands(run, finish_rates, &(vector_task){tau, vector, rates});
    }
    return status;
}

size_t vahydro_grid_state_size(const vahydro_grid *grid)
{
    return grid && grid->run ? vhi_state_size(&grid->run->mesh) : 0;
}

static vahydro_status check_vector(vahydro_grid *grid, size_t count, const double *vector)
{
    const vahydro_status status = vhi_require_run(grid);
    if (status < 0) {
        return status;
    }
    if (grid->run->settings.stepper->kinetic) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_UNSUPPORTED,
                        "the state vector is that of hydrodynamics, and this run is kinetic");
    }
    if (!vector) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_NULL, "a vector is NULL");
    }
    if (count != vahydro_grid_state_size(grid)) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN, "the state has %zu values, not %zu",
                        vahydro_grid_state_size(grid), count);
    }
    return VAHYDRO_OK;
}

static vahydro_status check_timed_vector(vahydro_grid *grid, double tau, size_t count,
                                         const double *vector)
{
    const vahydro_status status = check_vector(grid, count, vector);
    return status < 0 ? status : vhi_require_scale(&grid->message, "tau", tau);
}

/* A state that is not finite is the caller's argument here, not a failed step. */
static vahydro_status blame_argument(vahydro_status status)
{
    return status == VAHYDRO_ERR_SOLVER ? VAHYDRO_ERR_DOMAIN : status;
}

vahydro_status vahydro_grid_get_state(vahydro_grid *grid, size_t count, double *state)
{
    const vahydro_status status = check_vector(grid, count, state);
    if (status == VAHYDRO_OK) {
        vhi_pack_state(grid->run, state);
    }
    return status;
}

vahydro_status vahydro_grid_set_state(vahydro_grid *grid, double tau, size_t count,
                                      const double *state)
{
    vahydro_status status = check_timed_vector(grid, tau, count, state);
    if (status < 0) {
        return status;
    }
    vhi_run *run = grid->run;
    double *unpacked = run->next;
    double added = 0;
    status = vhi_unpack_state(run, tau, state, unpacked, &added, &grid->message);
    if (status == VAHYDRO_OK) {
        run->next = run->current;
        run->current = unpacked;
        vhi_run_begin(run, tau);
    }
    return blame_argument(status);
}

vahydro_status vahydro_grid_rhs(vahydro_grid *grid, double tau, size_t count, const double *state,
                                double *rate)
{
    vahydro_status status = check_timed_vector(grid, tau, count, state);
    if (status == VAHYDRO_OK) {
        status = check_vector(grid, count, rate);
    }
    if (status < 0) {
        return status;
    }
    if (state == rate) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN, "state and rate are the same array");
    }
    vhi_row_tally total;
    return blame_argument(vhi_state_rates(grid->run, tau, state, rate, &total, &grid->message));
}
