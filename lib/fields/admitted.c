#include "fields/admitted.h"

#include "cell/recovery.h"

static cell_state state_of_values(cell_case k, const double field[VHI_MOST_FIELDS], double pressure,
                                  bool has_p_long)
{
    double lines[MAX_VARIABLES];
    for (int line = 0; line < variable_count(k); line++) {
        lines[line] = field[variable_at(k, line)];
    }
    cell_state c = load_state(k, lines, 1);
    c.stress.deficit = k.number ? 1 - c.stress.deficit : 0;
    if (k.bulk) {
        c.stress = at_pressure(c.stress, pressure);
        c.stress.p_long += has_p_long || c.stress.p_long != 1.0 / 3 ? c.stress.anomaly : 0;
    }
    return c;
}

cell_state vhi_state_of_fields(cell_case k, const vhi_lane_table *table,
                               const vahydro_fields *fields, size_t cell)
{
    double field[VHI_MOST_FIELDS];
    for (int n = 0; n < VHI_MOST_FIELDS; n++) {
        field[n] = fields->values[n] ? fields->values[n][cell] : 0;
    }
    if (k.number) {
        field[DEFICIT] = vahydro_fields_value(fields, VAHYDRO_FIELD_N_OVER_NEQ, cell);
    }
    return state_of_values(k, field, bounds_at(k, table, field[ENERGY]).pressure,
                           fields->has_p_long);
}

bool vhi_admit(cell_case k, const vhi_lane_table *table, cell_state *c)
{
    const cell_bounds bounds = bounds_at(k, table, c->energy);
    const cell_stress limited = limit_stress(k, c->stress, bounds);
    const double change = stress_distance(limited, c->stress);
    const bool on_bound =
        change <= (k.bulk ? BOUND_WIDTH * (bounds.pressure + bounds.field) : 1e-15);
    c->stress = on_bound ? c->stress : limited;
    const cell_densities d = lab_tensor(k, 1 / c->energy, *c).densities;
    if (1 - squared_length(k, d.momentum) / (d.energy * d.energy) < 0.999 * LEAST_INERTIA) {
        /* The scale of a conformal state is free, so even one below the vacuum is capped. */
        const double scale = k.bulk ? 1 : c->energy;
        *c = recover_state(k, table, lab_tensor(k, 1 / scale, *c).densities, c->stress);
        c->energy *= scale;
        return true;
    }
    return !on_bound && change > NOTABLE_CHANGE;
}

double vhi_admitted_lab_energy(const vahydro_medium *medium, const double field[VHI_MOST_FIELDS])
{
    const cell_case k = {.bulk = !vhi_medium_is_conformal(medium),
                         .eta = field[FLOW_Z] != 0 || field[W_X] != 0 || field[W_Y] != 0};
    double values[TABLE_COLUMNS] = {0};
    if (k.bulk && field[ENERGY] > 0) {
        vhi_table_values(medium, field[ENERGY], values);
    }
    const cell_bounds bounds = {values[TABLE_PRESSURE], values[TABLE_FIELD], values[TABLE_LEAST],
                                values[TABLE_GREATEST]};
    const cell_state c = state_of_values(k, field, bounds.pressure, true);
    return c.energy * lab_energy_factor(k, limit_stress(k, c.stress, bounds), c.u);
}
