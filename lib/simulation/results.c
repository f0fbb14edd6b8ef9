/* What a simulation gives back. */
#include "measure/table.h"
#include "simulation/event.h"

#include <math.h>

static const event *begun(const vahydro_simulation *simulation)
{
    return simulation && simulation->present.reached != NOT_BEGUN ? &simulation->present : NULL;
}

const char *vahydro_simulation_column(const vahydro_simulation *simulation, size_t index)
{
    const event *e = begun(simulation);
    return e ? vhi_summary_column(1, &e->row, e->flags[KEY_HADRONS].given, index) : "";
}

double vahydro_simulation_observe(const vahydro_simulation *simulation, const char *name)
{
    const event *e = begun(simulation);
    const double *value = e && name ? vhi_summary_find(&e->row, name) : NULL;
    return value ? *value : NAN;
}

size_t vahydro_simulation_history_size(const vahydro_simulation *simulation)
{
    return simulation ? simulation->present.rows : 0;
}

vahydro_status vahydro_simulation_get_history(const vahydro_simulation *simulation,
                                              const char *name, size_t count, double *values)
{
    VHI_NEED(simulation && name && (count == 0 || values));
    const int quantity = vhi_history_find(name);
    if (quantity == QUANTITIES || count != simulation->present.rows) {
        return VAHYDRO_ERR_DOMAIN;
    }
    for (size_t i = 0; i < count; i++) {
        values[i] = simulation->present.history[i].of[quantity];
    }
    return VAHYDRO_OK;
}

size_t vahydro_simulation_surface_size(const vahydro_simulation *simulation)
{
    return simulation ? simulation->present.surface.count : 0;
}

vahydro_status vahydro_simulation_get_surface(const vahydro_simulation *simulation, size_t count,
                                              vahydro_surface_element *elements)
{
    VHI_NEED(simulation && (count == 0 || elements));
    if (count != simulation->present.surface.count) {
        return VAHYDRO_ERR_DOMAIN;
    }
    if (count > 0) {
        memcpy(elements, simulation->present.surface.elements, count * sizeof *elements);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_simulation_get_fields(vahydro_simulation *simulation, vahydro_fields *fields)
{
    VHI_NEED(simulation);
    vahydro_grid *grid = simulation->present.grid;
    const bool done = begun(simulation)
                          ? passed(&simulation->message, vahydro_grid_get_fields(grid, fields),
                                   vahydro_grid_message(grid))
                          : fail(&simulation->message, ORDER, "no run has begun");
    return done ? VAHYDRO_OK : simulation->message.status;
}

vahydro_status vahydro_simulation_get_medium(const vahydro_simulation *simulation,
                                             vahydro_medium *medium)
{
    const event *e = begun(simulation);
    return !simulation || !medium ? VAHYDRO_ERR_NULL
           : e                    ? vahydro_medium_copy(medium, e->run.medium)
                                  : VAHYDRO_ERR_ORDER;
}

vahydro_status vahydro_simulation_get_observables(const vahydro_simulation *simulation,
                                                  vahydro_observables *observables)
{
    VHI_NEED(simulation && observables);
    const event *e = &simulation->present;
    if (e->reached != FINISHED || !e->hadrons.observables) {
        return VAHYDRO_ERR_ORDER;
    }
    *observables = *e->hadrons.observables;
    return VAHYDRO_OK;
}

vahydro_status vahydro_simulation_add_measurements(const vahydro_simulation *simulation,
                                                   vahydro_measurements *measurements)
{
    VHI_NEED(simulation && measurements);
    return simulation->present.reached == FINISHED && simulation->kit.table
               ? vahydro_measurements_join(measurements, simulation->kit.table)
               : vhi_fail(&measurements->message, VAHYDRO_ERR_ORDER,
                          "no run with `measure` has finished");
}

const char *vahydro_simulation_warning(const vahydro_simulation *simulation, size_t index)
{
    return simulation && index < simulation->present.said.count
               ? simulation->present.said.kept[index]
               : "";
}
