#include "boltzmann/gas.h"

#include "core/memory.h"

#include <stdlib.h>

/* The tolerance of the equilibrium at the full step. It falls as the error of the step does. */
#define TOLERANCE 1e-4
#define TIGHTEST 1e-9

static bool allocate_store(vhi_store *store, size_t cells, size_t length)
{
    *store = (vhi_store){vhi_allocate_lines(cells * length), calloc(cells, sizeof(bool))};
    return store->values && store->filled;
}

static bool allocate_directions(vhi_directions *directions, vhi_directions shape)
{
    *directions = shape;
    directions->table = vhi_allocate_lines(DIRECTION_LINES * (size_t)shape.length);
    return directions->table;
}

static bool allocate(vhi_gas *gas, const vhi_mesh *mesh, vhi_directions shape)
{
    const size_t cells = vhi_cell_count(&mesh->geometry);
    const size_t length = (size_t)shape.length;
    for (vhi_gas_state *state = gas->states; state < gas->states + 2; state++) {
        state->cells = calloc(cells, sizeof *state->cells);
        if (!state->cells || !allocate_store(&state->store, cells, length) ||
            !allocate_directions(&state->directions, shape)) {
            return false;
        }
    }
    gas->flight = vhi_allocate_lines(FLIGHT_LINES * length);
    gas->vacuum = calloc(length, sizeof *gas->vacuum);
    gas->scratch = vhi_allocate_lines(SCRATCH_CELLS * length * (size_t)mesh->ny);
    gas->rows = calloc((size_t)mesh->ny, sizeof *gas->rows);
    return gas->flight && gas->vacuum && gas->scratch && gas->rows &&
           allocate_store(&gas->halfway, cells, length) &&
           allocate_directions(&gas->arrival, shape);
}

vahydro_status vhi_gas_create(vhi_run *run, vhi_message *message)
{
    const vhi_directions shape = vhi_directions_make(run->settings.azimuths, run->settings.rays);
    const size_t cells = vhi_cell_count(&run->mesh.geometry);
    const double cell_bytes = (double)shape.length * sizeof(double);
    const double bytes = (double)cells * (3 * cell_bytes + 2 * sizeof(vhi_gas_cell)) +
                         SCRATCH_CELLS * cell_bytes * run->mesh.ny;
    vhi_message what;
    vhi_message_format(&what, "the Boltzmann equation with %d x %d directions in %zu cells",
                       shape.azimuths, shape.rays, cells);
    VHI_TRY(vhi_require_memory(message, what.text, bytes));
    vhi_gas *gas = calloc(1, sizeof *gas);
    if (!gas || !allocate(gas, &run->mesh, shape)) {
        vhi_gas_free(gas);
        return vhi_fail(message, VAHYDRO_ERR_MEMORY,
                        "%s needs %.3g GB of memory, and did not get it", what.text, 1e-9 * bytes);
    }
    gas->kernels = VHI_DISPATCH(run->settings.isa, vhi_boltzmann_kernels)();
    run->stepper_data = gas;
    return VAHYDRO_OK;
}

void vhi_gas_free(void *data)
{
    vhi_gas *gas = data;
    if (!gas) {
        return;
    }
    for (vhi_gas_state *state = gas->states; state < gas->states + 2; state++) {
        free(state->directions.table);
        free(state->store.values);
        free(state->store.filled);
        free(state->cells);
    }
    free(gas->arrival.table);
    free(gas->halfway.values);
    free(gas->halfway.filled);
    free(gas->flight);
    free(gas->vacuum);
    free(gas->scratch);
    free(gas->rows);
    free(gas);
}

vhi_gas_state *vhi_present_gas(const vhi_run *run)
{
    vhi_gas *gas = run->stepper_data;
    return &gas->states[gas->states[1].directions.tau == run->tau];
}

vhi_fluid vhi_stored_fluid(const vhi_mesh *mesh, const double *state, int column, int row)
{
    const double *cell = state + row_offset(mesh, row) + column;
    const ptrdiff_t pitch = mesh->pitch;
    return (vhi_fluid){cell[ENERGY * pitch],
                       {cell[FLOW_X * pitch], cell[FLOW_Y * pitch]},
                       cell[P_LONG * pitch],
                       cell[PI_XX * pitch],
                       cell[PI_XY * pitch]};
}

static void store_fluid(const vhi_mesh *mesh, double *state, int column, int row, vhi_fluid fluid)
{
    double *cell = state + row_offset(mesh, row) + column;
    const ptrdiff_t pitch = mesh->pitch;
    cell[ENERGY * pitch] = fluid.energy;
    cell[FLOW_X * pitch] = fluid.u[0];
    cell[FLOW_Y * pitch] = fluid.u[1];
    cell[P_LONG * pitch] = fluid.p_long;
    cell[PI_XX * pitch] = fluid.pi_xx;
    cell[PI_XY * pitch] = fluid.pi_xy;
}

void vhi_match_cell(const vhi_run *run, const vhi_gas_state *gas_state, int column, int row,
                    const double *density, double *gains, vhi_gas_cell *cell)
{
    vhi_gas *gas = run->stepper_data;
    const double scale = run->settings.step_scale;
    const vhi_collider collider = {.kernels = &gas->kernels,
                                   .directions = &gas_state->directions,
                                   .medium = &run->settings.medium,
                                   .tolerance = fmax(TOLERANCE * scale * scale, TIGHTEST),
                                   .peak_energy = run->totals.peak};
    vhi_find_collision(&collider, gains,
                       cell_values(gas_state, cell_index(&run->mesh, column, row)), density,
                       &cell->offset, &cell->collision);
    if (isnan(cell->collision.rate) && gas->rows[row].failed_column < 0) {
        gas->rows[row].failed_column = column;
    }
}

void vhi_settle_cell(vhi_run *run, vhi_gas_state *gas_state, int column, int row, double *gains,
                     double *state)
{
    vhi_gas *gas = run->stepper_data;
    const vhi_directions *directions = &gas_state->directions;
    const ptrdiff_t index = cell_index(&run->mesh, column, row);
    const double *values = cell_values(gas_state, index);
    vhi_lab_moments moments = {0};
    if (gas_state->store.filled[index]) {
        gas->kernels.densities(directions, values, &moments);
    }
    if (moments.density[0] < (1 - 1e-9) * VACUUM_ENERGY * directions->tau) {
        gas->rows[row].added -= moments.density[0];
        gas_state->store.filled[index] = false;
        store_fluid(&run->mesh, state, column, row, (vhi_fluid){.p_long = 1.0 / 3});
        return;
    }
    vhi_gas_cell *cell = &gas_state->cells[index];
    if (cell->collision.owed > 0) {
        vhi_match_cell(run, gas_state, column, row, moments.density, gains, cell);
    }
    gas->kernels.stresses(directions, values, &cell->collision, gains, &moments);
    store_fluid(&run->mesh, state, column, row, vhi_landau_fluid(&moments, directions->tau));
}

void vhi_settle_row(vhi_run *run, int row, double *state)
{
    const vhi_mesh *mesh = &run->mesh;
    vhi_mesh_fill_ghosts(mesh, state, row);
    run->matter[row] =
        vhi_mesh_matter_span(mesh, state, row, (vhi_span){0, mesh->nx}, run->matter[row]);
}
