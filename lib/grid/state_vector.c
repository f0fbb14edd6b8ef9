/* The state as one vector, and its right-hand side, for CVODE and for the caller's own stepper. */
#include "grid/state_vector.h"
#include "cell/lines.h"
#include "grid/bands.h"
#include "grid/run_sweep.h"

/* Larger values of T^{tau mu} or of a ratio would overflow in the sweep. */
#define MOST_VALUE 1e50

typedef struct vector_task {
    double tau;
    const double *vector;
    double *output;
} vector_task;

static ptrdiff_t vector_offset(const vhi_mesh *mesh, ptrdiff_t line, int row)
{
    return (line * row_count(mesh) + row) * mesh->nx;
}

size_t vhi_state_size(const vhi_mesh *mesh)
{
    return (size_t)vector_offset(mesh, mesh->variables, 0);
}

void vhi_pack_state(const vhi_run *run, double *vector)
{
    const vhi_mesh *mesh = &run->mesh;
    const ptrdiff_t plane = vector_offset(mesh, 1, 0);
    for (int row = 0; row < row_count(mesh); row++) {
        for (int i = 0; i < mesh->nx; i++) {
            cell_state c = in_medium(
                mesh->k, run->table,
                load_state(mesh->k, run->current + row_offset(mesh, row) + i, mesh->pitch));
            double *cell = vector + vector_offset(mesh, 0, row) + i;
            store_densities(mesh->k, cell, plane, lab_tensor(mesh->k, run->tau, c).densities);
            c.stress.deficit = 1 - c.stress.deficit;
            store_stress(mesh->k, cell, plane, c.stress);
        }
    }
}

static void unpack_strip(vhi_run *run, const vector_task *task, int row, vhi_span columns,
                         double *lines)
{
    const vhi_mesh *mesh = &run->mesh;
    const int count = columns.last - columns.first;
    vhi_row_tally *tally = &run->tally[row];
    for (int line = 0; line < mesh->variables; line++) {
        const int variable = variable_at(mesh->k, line);
        const double *source = task->vector + vector_offset(mesh, line, row) + columns.first;
        const double factor = !is_ratio(variable) ? 1 / task->tau : variable == DEFICIT ? -1 : 1;
        const double offset = variable == DEFICIT ? 1 : 0;
        double *target = lines + line * window_pitch(mesh->k);
        for (int i = 0; i < count; i++) {
            target[i] = offset + factor * source[i];
            if (!(fabs(target[i]) <= MOST_VALUE)) {
                tally->failed_column = columns.first + i;
            }
        }
    }
    const vhi_recovered_row piece = {
        mesh,      run->table, columns.first,
        count,     lines,      task->output + row_offset(mesh, row) + columns.first,
        task->tau, tally};
    VHI_DISPATCH(run->settings.isa, vhi_recover_row)(&piece);
}

static void unpack_row(vhi_run *run, const void *task, int row, vhi_window *window)
{
    const vhi_span all = {0, run->mesh.nx};
    const int width = strip_columns(run->mesh.k);
    run->tally[row] = CLEAN_TALLY;
    run->matter[row] = all;
    for (int first = 0; first < all.last; first += width) {
        unpack_strip(run, task, row, span_overlap((vhi_span){first, first + width}, all),
                     window->lines);
    }
    vhi_mesh_fill_ghosts(&run->mesh, ((const vector_task *)task)->output, row);
}

vahydro_status vhi_unpack_state(vhi_run *run, double tau, const double *vector, double *state,
                                vhi_changes *total, vhi_message *message)
{
    vector_task task = {.tau = tau, .vector = vector};
    task.output = state;
    vhi_for_rows(run, unpack_row, &task);
    return vhi_collect_tallies(run, tau, total, message);
}

static bool is_in_rim(int index, int size)
{
    return index < REACH || index >= size - REACH;
}

static void clear_rim(const vhi_mesh *mesh, int row, double *rates)
{
    const bool whole_row =
        is_in_rim(row % mesh->ny, mesh->ny) || (mesh->k.eta && is_in_rim(row / mesh->ny, mesh->nz));
    for (ptrdiff_t line = 0; line < mesh->variables; line++) {
        double *rate = rates + vector_offset(mesh, line, row);
        for (int i = 0; i < mesh->nx; i++) {
            rate[i] = whole_row || is_in_rim(i, mesh->nx) ? 0 : rate[i];
        }
    }
}

/* The sweep saw the limited ratios. A ratio outside the limiter's region is drawn back to them
 * within the time that light needs to cross a cell, or else it could drift without bound. */
static void finish_rates(vhi_run *run, const void *data, int row, vhi_window *window)
{
    (void)window;
    const vector_task *task = data;
    const vhi_mesh *mesh = &run->mesh;
    const double pull = 1 / sqrt(cell_area(mesh));
    for (int line = P_LONG; line < mesh->variables; line++) {
        const int variable = variable_at(mesh->k, line);
        const double *limited = run->next + row_offset(mesh, row) + line * mesh->pitch;
        const double *given = task->vector + vector_offset(mesh, line, row);
        double *rate = task->output + vector_offset(mesh, line, row);
        for (int i = 0; is_ratio(variable) && i < mesh->nx; i++) {
            rate[i] = variable == DEFICIT ? pull * ((1 - given[i]) - limited[i]) - rate[i]
                                          : pull * (limited[i] - given[i]) + rate[i];
        }
    }
    if (mesh->boundary == VAHYDRO_BOUNDARY_GHOSTS) {
        clear_rim(mesh, row, task->output);
    }
}

vahydro_status vhi_state_rates(vhi_run *run, double tau, const double *vector, double *rates,
                               vhi_changes *total, vhi_message *message)
{
    VHI_TRY(vhi_unpack_state(run, tau, vector, run->next, total, message));
    vhi_sweep sweep = vhi_prepare_sweep(run, tau, run->next);
    sweep.rates = rates;
    VHI_TRY(vhi_run_sweep(run, &sweep, total, message));
    vhi_for_rows(run, finish_rates, &(vector_task){tau, vector, rates});
    return VAHYDRO_OK;
}

size_t vahydro_grid_state_size(const vahydro_grid *grid)
{
    return grid && grid->run ? vhi_state_size(&grid->run->mesh) : 0;
}

static vahydro_status check_vector(vahydro_grid *grid, size_t count, const double *vector)
{
    VHI_TRY(vhi_require_run(grid));
    if (grid->run->settings.stepper->kinetic) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_UNSUPPORTED,
                        "the state vector is that of hydrodynamics, and this run is kinetic");
    }
    if (grid->run->settings.part.slices > 0) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_UNSUPPORTED,
                        "a part of a grid has no state vector: use a patch");
    }
    if (grid->run->settings.fast) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_UNSUPPORTED,
                        "the fast setting changes its cells, and has no state vector");
    }
    VHI_NEED_NAMED(grid, vector, "a vector");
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
    VHI_TRY(check_vector(grid, count, state));
    vhi_pack_state(grid->run, state);
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_state(vahydro_grid *grid, double tau, size_t count,
                                      const double *state)
{
    VHI_TRY(check_timed_vector(grid, tau, count, state));
    vhi_run *run = grid->run;
    double *unpacked = run->next;
    vhi_changes unused;
    vahydro_status status = vhi_unpack_state(run, tau, state, unpacked, &unused, &grid->message);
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
    VHI_TRY(check_timed_vector(grid, tau, count, state));
    VHI_TRY(check_vector(grid, count, rate));
    if (state == rate) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN, "state and rate are the same array");
    }
    vhi_changes total;
    return blame_argument(vhi_state_rates(grid->run, tau, state, rate, &total, &grid->message));
}
