/* The figures by which hydrodynamics is compared with kinetic theory. */
#include "boltzmann/gas.h"
#include "core/constants.h"

#include <vahydro/boltzmann.h>

/* Sums with the weight e. Positions are counted from the middle of the grid. */
typedef struct energy_sums {
    double energy, flow, temperature, p_long;
    double x, y, xx, xy, yy;
} energy_sums;

static energy_sums sum_cells(const vhi_run *run)
{
    const vhi_mesh *mesh = &run->mesh;
    energy_sums sums = {0};
    for (int row = 0; row < mesh->ny; row++) {
        const double y = (row - 0.5 * (mesh->ny - 1)) * mesh->geometry.spacing[VAHYDRO_AXIS_Y];
        for (int i = run->matter[row].first; i < run->matter[row].last; i++) {
            const double x = (i - 0.5 * (mesh->nx - 1)) * mesh->geometry.spacing[VAHYDRO_AXIS_X];
            const vhi_fluid fluid = vhi_stored_fluid(mesh, run->current, i, row);
            const double e = fluid.energy;
            sums.energy += e;
            sums.flow += e * sqrt(fluid.u[0] * fluid.u[0] + fluid.u[1] * fluid.u[1]);
            sums.temperature += e * vahydro_medium_temperature(&run->settings.medium, e);
            sums.p_long += e * fluid.p_long;
            sums.x += e * x;
            sums.y += e * y;
            sums.xx += e * x * x;
            sums.xy += e * x * y;
            sums.yy += e * y * y;
        }
    }
    return sums;
}

static double opacity(const vahydro_grid *grid, double radius)
{
    const vahydro_medium *medium = &grid->run->settings.medium;
    const double energy =
        vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY) / (VHI_PI * radius * radius * radius);
    return radius * vahydro_medium_gamma(medium, vahydro_medium_temperature(medium, energy));
}

double vahydro_grid_average(const vahydro_grid *grid, vahydro_average average)
{
    if (!grid || !grid->run || vhi_has_eta(&grid->run->mesh.geometry) ||
        !vhi_medium_is_conformal(&grid->run->settings.medium) || grid->run->totals.peak == 0) {
        return NAN;
    }
    const energy_sums s = sum_cells(grid->run);
    const double x = s.x / s.energy;
    const double y = s.y / s.energy;
    const double xx = s.xx / s.energy - x * x;
    const double xy = s.xy / s.energy - x * y;
    const double yy = s.yy / s.energy - y * y;
    /* What rounding leaves of the size of a single cell is no size. */
    const double radius = xx + yy > 1e-14 * (x * x + y * y) ? sqrt(xx + yy) : 0;
    switch (average) {
    case VAHYDRO_AVERAGE_FLOW: return s.flow / s.energy;
    case VAHYDRO_AVERAGE_TEMPERATURE: return s.temperature / s.energy;
    case VAHYDRO_AVERAGE_PL_OVER_PT: return 2 * s.p_long / (s.energy - s.p_long);
    case VAHYDRO_AVERAGE_RADIUS: return radius;
    case VAHYDRO_AVERAGE_ECCENTRICITY: return radius > 0 ? hypot(xx - yy, 2 * xy) / (xx + yy) : 0;
    case VAHYDRO_AVERAGE_OPACITY: return radius > 0 ? opacity(grid, radius) : 0;
    }
    return NAN;
}
