/* The distribution, as callers read and replace it. */
#include "boltzmann/gas.h"

#include <vahydro/boltzmann.h>

#define MOST_DISTRIBUTION 1e30

size_t vahydro_grid_direction_count(const vahydro_grid *grid)
{
    if (!grid || !grid->run || !grid->run->settings.stepper->kinetic) {
        return 0;
    }
    return (size_t)grid->run->settings.azimuths * (size_t)grid->run->settings.rays;
}

static vahydro_status check_count(vahydro_grid *grid, size_t count, bool every_cell)
{
    VHI_TRY(vhi_require_run(grid));
    const size_t wanted = vahydro_grid_direction_count(grid) *
                          (every_cell ? vhi_cell_count(&grid->run->mesh.geometry) : 1);
    if (wanted == 0) {
        return vhi_fail(
            &grid->message, VAHYDRO_ERR_UNSUPPORTED,
            "this run is hydrodynamic: call vahydro_grid_set_boltzmann before the start");
    }
    if (count != wanted) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN, "the count must be %zu, not %zu",
                        wanted, count);
    }
    return VAHYDRO_OK;
}

static vahydro_status check_distribution(vahydro_grid *grid, size_t count,
                                         const double *distribution)
{
    VHI_TRY(check_count(grid, count, true));
    VHI_NEED_NAMED(grid, distribution, "the distribution");
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_get_directions(vahydro_grid *grid, size_t count, double *phi, double *q,
                                           double *weight)
{
    VHI_TRY(check_count(grid, count, false));
    const vhi_directions *directions = &vhi_present_gas(grid->run)->directions;
    for (int k = 0; k < (int)count; k++) {
        const int azimuth = k / directions->rays;
        const int ray = k % directions->rays;
        if (phi) {
            phi[k] = vhi_azimuth(directions, azimuth);
        }
        if (q) {
            q[k] = directions->q[ray];
        }
        if (weight) {
            weight[k] = direction_line(directions, WEIGHT)[direction_index(directions, 0, ray)];
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_get_distribution(vahydro_grid *grid, size_t count, double *distribution)
{
    VHI_TRY(check_distribution(grid, count, distribution));
    const vhi_gas *gas = grid->run->stepper_data;
    const vhi_gas_state *state = vhi_present_gas(grid->run);
    const vhi_directions *directions = &state->directions;
    const double *weight = direction_line(directions, WEIGHT);
    const ptrdiff_t cells = (ptrdiff_t)vhi_cell_count(&grid->run->mesh.geometry);
    for (ptrdiff_t cell = 0; cell < cells; cell++) {
        const vhi_collision *collision = &state->cells[cell].collision;
        const double *values = state->store.filled[cell] ? cell_values(state, cell) : gas->vacuum;
        if (state->store.filled[cell] && collision->rate > 0) {
            gas->kernels.collide(directions, values, collision, collision->owed,
                                 band_scratch(gas, 0, GAINS), band_scratch(gas, 0, SPARE));
            values = band_scratch(gas, 0, SPARE);
        }
        for (int azimuth = 0; azimuth < directions->azimuths; azimuth++) {
            for (int ray = 0; ray < directions->rays; ray++) {
                const ptrdiff_t i = direction_index(directions, azimuth, ray);
                *distribution++ = values[i] / (directions->tau * weight[i]);
            }
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_set_distribution(vahydro_grid *grid, size_t count,
                                             const double *distribution)
{
    VHI_TRY(check_distribution(grid, count, distribution));
    const size_t each = vahydro_grid_direction_count(grid);
    for (size_t k = 0; k < count; k++) {
        if (isnan(distribution[k]) || distribution[k] < 0 || distribution[k] > MOST_DISTRIBUTION) {
            return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN,
                            "F is %g in direction %zu of cell %s, and must be from 0 to %g",
                            distribution[k], k % each,
                            vhi_cell_name(&grid->run->mesh.geometry, k / each).text,
                            MOST_DISTRIBUTION);
        }
    }
    vhi_gas *gas = grid->run->stepper_data;
    gas->given = distribution;
    vhi_run_begin(grid->run, grid->run->tau);
    gas->given = NULL;
    return VAHYDRO_OK;
}
