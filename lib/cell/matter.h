/* What a cell needs of its medium, at the level of lanes. A conformal case has no table. */
#ifndef VHI_CELL_MATTER_H
#define VHI_CELL_MATTER_H

#include "cell/limiter.h"
#include "cell/lines.h"
#include "matter/lane_table.h"
#include "matter/viscosity.h"

static inline vahydro_status require_case(cell_case k, vhi_message *message)
{
    if (k.number && (k.bulk || k.eta)) {
        return vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                        "number matching is only for %s: use pressure matching",
                        k.bulk ? "a conformal medium" : "boost-invariant flow");
    }
    return VAHYDRO_OK;
}

/* e^(1/4), which is much smoother than e, and is T for a conformal medium but for a factor. */
VHI_INLINE real fourth_root(real energy)
{
    return root(root(energy));
}

/* Gives the stress its anomaly. */
VHI_INLINE cell_state in_medium(cell_case k, const vhi_lane_table *table, cell_state c)
{
    if (k.bulk) {
        const table_point point = locate(table, c.energy);
        c.stress = at_pressure(c.stress, look_up(&point, TABLE_PRESSURE).value);
    }
    return c;
}

VHI_INLINE cell_bounds bounds_at(cell_case k, const vhi_lane_table *table, real energy)
{
    if (!k.bulk) {
        return (cell_bounds){.pressure = splat(1.0 / 3)};
    }
    const table_point point = locate(table, energy);
    real values[TABLE_COLUMNS];
    look_up_set(&point, TABLE_PRESSURE, values);
    return (cell_bounds){values[TABLE_PRESSURE], values[TABLE_FIELD],
                         maximum(values[TABLE_LEAST], splat(0)), values[TABLE_GREATEST]};
}

/* A medium as the sweep and the host hold it. */
typedef struct cell_medium {
    const vahydro_medium *medium;
    const vhi_lane_table *table;
    double temperature_scale; /* T/e^(1/4), if it is conformal */
} cell_medium;

static inline cell_medium cell_medium_of(const vahydro_medium *medium, const vhi_lane_table *table)
{
    return (cell_medium){medium, table, table ? 0 : vahydro_medium_temperature(medium, 1)};
}

/* Also finds the rates, which are zero where the fourth root of e is given as zero. */
VHI_INLINE cell_matter matter_at(cell_case k, const cell_medium *medium, real energy,
                                 real root_energy, relaxation_rates *gamma)
{
    if (!k.bulk) {
        gamma->shear =
            medium_shear_rate(medium->medium, medium->temperature_scale * root_energy, splat(0.2));
        gamma->bulk = splat(0);
        return (cell_matter){.pressure = splat(1.0 / 3)};
    }
    const table_point point = locate(medium->table, energy);
    const table_value pressure = look_up(&point, TABLE_PRESSURE);
    real values[TABLE_COLUMNS];
    look_up_set(&point, TABLE_TEMPERATURE, values);
    *gamma = medium_rates(medium->medium, values[TABLE_TEMPERATURE] * root_energy,
                          values[TABLE_BETA_SHEAR], maximum(values[TABLE_BETA_BULK], splat(0)));
    return (cell_matter){pressure.value, pressure.value + pressure.slope,
                         look_up(&point, TABLE_FIELD).value, values[TABLE_MASS_SLOPE]};
}

static inline bool calls_back(const cell_medium *medium)
{
    return medium->medium->shear.function || medium->medium->bulk.function;
}

/* The lanes, as bits, for which a callback gave no rate. They go on without collisions. */
VHI_INLINE unsigned drop_missing_rates(const cell_medium *medium, relaxation_rates *gamma)
{
    unsigned missing = 0;
    if (calls_back(medium)) {
        double shear[VHI_LANES], bulk[VHI_LANES];
        store(shear, gamma->shear);
        store(bulk, gamma->bulk);
        for (int lane = 0; lane < VHI_LANES; lane++) {
            if (isnan(shear[lane] + bulk[lane])) {
                missing |= 1U << lane;
                shear[lane] = bulk[lane] = 0;
            }
        }
        *gamma = (relaxation_rates){load(shear), load(bulk)};
    }
    return missing;
}

#endif
