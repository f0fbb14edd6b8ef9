/* The Boltzmann equation as a stepper of the grid: what it accepts, and how it begins. */
#include "boltzmann/ellipsoid.h"
#include "boltzmann/gas.h"
#include "grid/bands.h"

#include <vahydro/boltzmann.h>

enum { LEAST_AZIMUTHS = 8, MOST_AZIMUTHS = 512, LEAST_RAYS = 4 };

static const char *what_is_refused(const vhi_run *run, const vahydro_fields *fields)
{
    if (!vhi_medium_is_conformal(&run->settings.medium)) {
        return "is that of a massless gas, and needs the conformal equation of state";
    }
    if (vhi_has_eta(&fields->geometry)) {
        return "is solved for boost-invariant flow, and these fields have three dimensions";
    }
    if (run->settings.boundary == VAHYDRO_BOUNDARY_GHOSTS) {
        return "has no right-hand side for a patch, and needs open or periodic edges";
    }
    return NULL;
}

static vahydro_status create(vhi_run *run, const vahydro_fields *fields, vhi_message *message)
{
    const char *reason = what_is_refused(run, fields);
    return reason ? vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED, "the Boltzmann equation %s", reason)
                  : vhi_gas_create(run, message);
}

static void copy_given(const vhi_directions *directions, const double *given, double *values)
{
    const double *weight = direction_line(directions, WEIGHT);
    memset(values, 0, (size_t)directions->length * sizeof *values);
    for (int azimuth = 0; azimuth < directions->azimuths; azimuth++) {
        for (int ray = 0; ray < directions->rays; ray++) {
            const ptrdiff_t i = direction_index(directions, azimuth, ray);
            values[i] = directions->tau * weight[i] * *given++;
        }
    }
}

static void begin_band(vhi_run *run, const void *task, vhi_span rows, vhi_window *window)
{
    (void)task, (void)window;
    vhi_gas *gas = run->stepper_data;
    vhi_gas_state *state = gas->states;
    const vhi_directions *directions = &state->directions;
    for (int row = rows.first; row < rows.last; row++) {
        gas->rows[row] = (vhi_gas_row){.failed_column = -1};
        vhi_ellipsoid fit = {0};
        for (int column = 0; column < run->mesh.nx; column++) {
            const ptrdiff_t index = cell_index(&run->mesh, column, row);
            const vhi_fluid fluid = vhi_stored_fluid(&run->mesh, run->current, column, row);
            double *values = cell_values(state, index);
            state->store.filled[index] = gas->given || fluid.energy > 0;
            state->cells[index] = (vhi_gas_cell){0};
            if (gas->given) {
                copy_given(directions, gas->given + index * directions->azimuths * directions->rays,
                           values);
            } else if (fluid.energy > 0 &&
                       !vhi_fill_ellipsoid(&gas->kernels, directions, fluid, &fit, values)) {
                gas->rows[row].adjusted += fluid.energy * vhi_lab_energy_over_e(&fluid);
            }
            vhi_settle_cell(run, state, column, row, NULL, run->current);
        }
        vhi_settle_row(run, row, run->current);
    }
}

static void begin(vhi_run *run)
{
    vhi_gas *gas = run->stepper_data;
    gas->states[1].directions.tau = 0;
    vhi_directions_place(&gas->states[0].directions, run->tau);
    vhi_for_bands(run, begin_band, NULL);
    for (int row = 0; row < run->mesh.ny; row++) {
        run->adjusted_energy += gas->rows[row].adjusted;
    }
}

static const vhi_stepper boltzmann = {.kinetic = true,
                                      .create = create,
                                      .begin = begin,
                                      .step = vhi_boltzmann_step,
                                      .free = vhi_gas_free};

vahydro_status vahydro_grid_set_boltzmann(vahydro_grid *grid, int azimuths, int rays)
{
    VHI_NEED(grid);
    azimuths = azimuths == 0 ? VAHYDRO_BOLTZMANN_AZIMUTHS : azimuths;
    if (azimuths < LEAST_AZIMUTHS || azimuths > MOST_AZIMUTHS || azimuths % QUADRANTS != 0) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN,
                        "the number of azimuths must be a multiple of %d from %d to %d, not %d",
                        QUADRANTS, LEAST_AZIMUTHS, MOST_AZIMUTHS, azimuths);
    }
    if (rays == 0) {
        rays = azimuths * VAHYDRO_BOLTZMANN_RAYS / VAHYDRO_BOLTZMANN_AZIMUTHS;
        rays = rays < LEAST_RAYS ? LEAST_RAYS : rays > MOST_RAYS ? MOST_RAYS : rays;
    }
    VHI_TRY(vhi_require_range(&grid->message, "the number of rays", rays, LEAST_RAYS, MOST_RAYS));
    grid->settings.stepper = &boltzmann;
    grid->settings.azimuths = azimuths;
    grid->settings.rays = rays;
    return VAHYDRO_OK;
}
