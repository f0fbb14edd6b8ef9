/* One step: the trapezoidal rule along each ray (doc/boltzmann.md).
 *
 * Half a step of collisions at the start is explicit, the flight is exact but for interpolation,
 * and half a step at the end is implicit. That last half is found, but added only with the first of
 * the next step, so that no large rate ever multiplies a rounding error.
 */
#include "boltzmann/gas.h"
#include "grid/bands.h"
#include "grid/observe.h"
#include "grid/run_sweep.h"

#define CELLS_PER_STEP 0.25
#define STEP_OVER_TAU 0.018

/* Gregory's weight in place of 1/2 takes the beginning's share out of the rule's leading error. */
#define FIRST_WEIGHT (5.0 / 12)

typedef struct step_task {
    const vhi_gas_state *from;
    vhi_gas_state *to;
    double duration;
} step_task;

/* A row or a column of cells in flight. */
typedef struct cell_line {
    const vhi_store *from, *to;
    vahydro_axis axis;
    int size;
    ptrdiff_t first, stride;
    double *face; /* the band's FACE, which its SPARE follows */
} cell_line;

/* Gives a cell what it is owed and the first half of this step's collisions, and returns what it
 * will be owed at the step's end. */
static double collide_cell(const vhi_run *run, const step_task *task, int column, int row,
                           double *gains)
{
    const vhi_gas *gas = run->stepper_data;
    const vhi_directions *directions = &task->from->directions;
    const ptrdiff_t index = cell_index(&run->mesh, column, row);
    const double *values = cell_values(task->from, index);
    double *result = cell_values(task->to, index);
    vhi_gas_cell cell = task->from->cells[index];
    const vhi_collision *c = &cell.collision;
    /* At a beginning, and after a much shorter step, a stiff gas is not where long steps keep it,
     * and an explicit half would make it ring about equilibrium. So this half is implicit too. */
    const bool sudden = c->owed < task->duration / 8;
    const double half = task->duration * (sudden ? FIRST_WEIGHT : 0.5);
    const double time = c->owed + half;
    if (sudden) {
        vhi_lab_moments moments;
        gas->kernels.densities(directions, values, &moments);
        cell.collision.owed = time;
        vhi_match_cell(run, task->from, column, row, moments.density, gains, &cell);
    }
    if (!(c->rate > 0)) {
        memcpy(result, values, (size_t)directions->length * sizeof *values);
        return task->duration - half;
    }
    /* What an implicit half or positivity holds back is made up at the end. */
    const double withheld = time - gas->kernels.collide(directions, values, c, time, gains, result);
    const double stiffness = sudden ? half * c->rate * c->beta[0] : 0;
    return task->duration - fmax(half - withheld, 0) / (1 + stiffness);
}

/* Leaves the result in the store of the step's end, which is free until the flight along y. */
static void collide_row(vhi_run *run, const step_task *task, int row, double *gains)
{
    vhi_gas *gas = run->stepper_data;
    for (int column = 0; column < run->mesh.nx; column++) {
        const ptrdiff_t index = cell_index(&run->mesh, column, row);
        vhi_gas_cell *after = &task->to->cells[index];
        *after = (vhi_gas_cell){.collision.owed = task->duration / 2};
        task->to->store.filled[index] = task->from->store.filled[index];
        if (task->from->store.filled[index]) {
            after->collision.owed = collide_cell(run, task, column, row, gains);
            after->offset = task->from->cells[index].offset;
            gas->rows[row].work +=
                gas->kernels.weighted_sum(&gas->arrival, cell_values(task->to, index),
                                          gas->flight + REDSHIFT * gas->arrival.length);
        }
    }
}

/* Moves a cell of a line, if it or a neighbour holds anything, and tells whether it did. */
static bool shift_cell(const vhi_run *run, const cell_line *line, int position, double *result)
{
    const vhi_gas *gas = run->stepper_data;
    const double *cells[SHIFT_CELLS + 1];
    for (int m = 0; m <= SHIFT_CELLS; m++) {
        const ptrdiff_t index =
            line->first + line->stride * wrapped_index(&run->mesh, position + m - 2, line->size);
        cells[m] = line->from->filled[index] ? line->from->values + index * gas->arrival.length
                                             : gas->vacuum;
    }
    if (cells[1] == gas->vacuum && cells[2] == gas->vacuum && cells[3] == gas->vacuum) {
        return false;
    }
    gas->kernels.shift(&gas->arrival, gas->flight, line->axis, cells, line->face, result);
    return true;
}

static double face_energy(const vhi_gas *gas, const cell_line *line)
{
    return gas->kernels.weighted_sum(&gas->arrival, line->face,
                                     direction_line(&gas->arrival, K_TAU));
}

/* Moves the cells of a line in their order, from `start` on. Returns the energy that left the grid.
 */
static double fly(const vhi_run *run, const cell_line *line, int start, int position)
{
    const vhi_gas *gas = run->stepper_data;
    const ptrdiff_t length = gas->arrival.length;
    const bool open = run->mesh.boundary == VAHYDRO_BOUNDARY_OPEN;
    double outflow = 0;
    if (position == start) {
        memset(line->face, 0, (size_t)length * sizeof *line->face);
        shift_cell(run, line, start - 1, line->face + length);
        outflow -= open && start == 0 ? face_energy(gas, line) : 0;
    }
    const ptrdiff_t index = line->first + line->stride * position;
    line->to->filled[index] = shift_cell(run, line, position, line->to->values + index * length);
    return outflow + (open && position == line->size - 1 ? face_energy(gas, line) : 0);
}

static void collide_and_fly_along_x(vhi_run *run, const void *data, vhi_span rows,
                                    vhi_window *window)
{
    (void)window;
    const step_task *task = data;
    vhi_gas *gas = run->stepper_data;
    for (int row = rows.first; row < rows.last; row++) {
        gas->rows[row] = (vhi_gas_row){.failed_column = -1};
        collide_row(run, task, row, band_scratch(gas, rows.first, GAINS));
        const cell_line line = {.from = &task->to->store,
                                .to = &gas->halfway,
                                .axis = VAHYDRO_AXIS_X,
                                .size = run->mesh.nx,
                                .first = cell_index(&run->mesh, 0, row),
                                .stride = 1,
                                .face = band_scratch(gas, rows.first, FACE)};
        for (int column = 0; column < line.size; column++) {
            gas->rows[row].outflow += fly(run, &line, 0, column);
        }
    }
}

static void fly_along_y_and_settle(vhi_run *run, const void *data, vhi_span rows,
                                   vhi_window *window)
{
    (void)window;
    vhi_gas_state *to = ((const step_task *)data)->to;
    vhi_gas *gas = run->stepper_data;
    for (int column = 0; column < run->mesh.nx; column++) {
        const cell_line line = {.from = &gas->halfway,
                                .to = &to->store,
                                .axis = VAHYDRO_AXIS_Y,
                                .size = run->mesh.ny,
                                .first = column,
                                .stride = run->mesh.nx,
                                .face = band_scratch(gas, rows.first, FACE)};
        for (int row = rows.first; row < rows.last; row++) {
            gas->rows[row].outflow += fly(run, &line, rows.first, row);
            const ptrdiff_t index = cell_index(&run->mesh, column, row);
            if (to->store.filled[index] && to->directions.lowest != gas->arrival.lowest) {
                vhi_renew_rays(&gas->arrival, &to->directions, cell_values(to, index));
            }
            vhi_settle_cell(run, to, column, row, band_scratch(gas, rows.first, GAINS), run->next);
        }
    }
    for (int row = rows.first; row < rows.last; row++) {
        vhi_settle_row(run, row, run->next);
    }
}

/* The last two steps before a limit are equal, so that none is a sliver. */
static double step_end(const vhi_run *run, double tau_limit)
{
    const double *spacing = run->mesh.geometry.spacing;
    const double cell_size = 2 / (1 / spacing[VAHYDRO_AXIS_X] + 1 / spacing[VAHYDRO_AXIS_Y]);
    const double longest =
        run->settings.step_scale * fmin(CELLS_PER_STEP * cell_size, STEP_OVER_TAU * run->tau);
    const double left = tau_limit - run->tau;
    return left <= longest * (1 + 1e-6) ? tau_limit : run->tau + fmin(longest, left / 2);
}

vahydro_status vhi_boltzmann_step(vhi_run *run, double tau_limit, vhi_step *step,
                                  vhi_message *message)
{
    vhi_gas *gas = run->stepper_data;
    *step = (vhi_step){.tau = step_end(run, tau_limit)};
    if (step->tau == run->tau) {
        return VAHYDRO_OK; /* the caller reports it */
    }
    const vhi_gas_state *from = vhi_present_gas(run);
    const step_task task = {from, &gas->states[from == gas->states], step->tau - run->tau};
    vhi_directions_follow(&gas->arrival, &from->directions, step->tau);
    vhi_directions_place(&task.to->directions, step->tau);
    vhi_plan_flight(&from->directions, &gas->arrival, run->mesh.geometry.spacing, gas->flight);
    vhi_for_bands(run, collide_and_fly_along_x, &task);
    vhi_for_bands(run, fly_along_y_and_settle, &task);

    const double area = cell_area(&run->mesh);
    for (int row = 0; row < run->mesh.ny; row++) {
        const vhi_gas_row *tally = &gas->rows[row];
        if (tally->failed_column >= 0) {
            vhi_describe_cell(run, "the function of temperature gave an unusable value",
                              tally->failed_column, row, step->tau, message);
            return VAHYDRO_ERR_CALLBACK;
        }
        step->work += area * tally->work;
        step->outflow += area * tally->outflow;
        step->added += area * tally->added;
    }
    step->knudsen = vhi_measure_knudsen(run, step->tau, run->next);
    return VAHYDRO_OK;
}
