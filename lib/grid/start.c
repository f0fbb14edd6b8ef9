/* The start of a run: what it refuses, and what it reports. */
#include "grid/fast.h"
#include "grid/observe.h"
#include "grid/parts.h"

/* Beyond these the squares in the scheme could overflow; no units are that far off. */
#define MOST_ENERGY 1e30
#define MOST_RATIO 1e6
#define MOST_ETA 100

static vahydro_status check_values(const vahydro_fields *fields, bool conformal, size_t first_slice,
                                   vhi_message *message)
{
    const size_t count = vhi_cell_count(&fields->geometry);
    for (int field = 0; field < VHI_MOST_FIELDS; field++) {
        const double *values = fields->values[field];
        const bool lacking = conformal && field == VAHYDRO_FIELD_BULK_OVER_E;
        const double most = lacking ? 0 : field == VAHYDRO_FIELD_ENERGY ? MOST_ENERGY : MOST_RATIO;
        for (size_t cell = 0; values && cell < count; cell++) {
            if (fabs(values[cell]) <= most) {
                continue;
            }
            return vhi_fail(
                message, VAHYDRO_ERR_DOMAIN,
                lacking ? "%s is %g in cell %s, but a conformal medium has a bulk pressure of %g"
                        : "%s is %g in cell %s, beyond the solver's limit of %g",
                vhi_field_forms[field].symbol, values[cell],
                vhi_cell_name(&fields->geometry,
                              cell + first_slice * (count / vhi_slice_count(&fields->geometry)))
                    .text,
                most);
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status check_fields(const vahydro_fields *fields, const vhi_grid_settings *settings,
                                   vhi_message *message)
{
    if (!fields) {
        return vhi_fail(message, VAHYDRO_ERR_NULL, "the fields are NULL");
    }
    const size_t count = vhi_cell_count(&fields->geometry);
    if (count == 0 || isnan(fields->tau)) {
        return vhi_fail(message, VAHYDRO_ERR_ORDER, "the fields have no %s",
                        count == 0 ? "cells: call vahydro_fields_set_grid"
                                   : "time: call vahydro_fields_set_tau");
    }
    const double *spacing = fields->geometry.spacing;
    if (vhi_require_scale(message, "tau", fields->tau) < 0 ||
        vhi_require_scale(message, "dx", spacing[VAHYDRO_AXIS_X]) < 0 ||
        vhi_require_scale(message, "dy", spacing[VAHYDRO_AXIS_Y]) < 0) {
        return VAHYDRO_ERR_DOMAIN;
    }
    if (vhi_has_eta(&fields->geometry)) {
        const double first = fields->geometry.origin[VAHYDRO_AXIS_ETA];
        const double last = vhi_position(&fields->geometry, VAHYDRO_AXIS_ETA,
                                         vhi_slice_count(&fields->geometry) - 1);
        VHI_TRY(vhi_require_range(message, "deta", spacing[VAHYDRO_AXIS_ETA], 1e-30, MOST_ETA));
        VHI_TRY(
            vhi_require_range(message, "eta", -first > last ? first : last, -MOST_ETA, MOST_ETA));
    }
    if (fields->geometry.size[VAHYDRO_AXIS_ETA] == 1 && settings->freeze_temperature > 0 &&
        settings->boundary == VAHYDRO_BOUNDARY_OPEN) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "a freeze-out surface lies between slices, and this grid has only one in "
                        "eta: leave out the axis, or add slices");
    }
    return check_values(fields, vhi_medium_is_conformal(&settings->medium), settings->part.first,
                        message);
}

static vahydro_status report_start(vahydro_grid *grid)
{
    const vhi_run *run = grid->run;
    if (run->whole.peak == 0) {
        return vhi_fail(&grid->message, VAHYDRO_FROZEN_OUT,
                        "the event is empty: no cell has %g GeV/fm^3", VACUUM_ENERGY);
    }
    if (vhi_is_frozen_out(run)) {
        return vhi_fail(&grid->message, VAHYDRO_FROZEN_OUT,
                        "the hottest cell, at %g GeV, is not above freeze-out at %g GeV",
                        vhi_peak_temperature(run), run->settings.freeze_temperature);
    }
    if (run->adjusted_energy > 1e-4 * run->whole.energy) { /* less is below any run's error */
        return vhi_fail(&grid->message, VAHYDRO_ADJUSTED,
                        "the %s changed the initial stress or flow in cells that hold %.3g%% "
                        "of the energy",
                        run->settings.stepper->kinetic ? "kinetic solver" : "limiter",
                        100 * run->adjusted_energy / run->whole.energy);
    }
    return VAHYDRO_OK;
}

static vahydro_status check_fast(const vhi_grid_settings *settings, vhi_message *message)
{
    const char *need = settings->freeze_temperature == 0             ? "a freeze-out temperature"
                       : settings->boundary != VAHYDRO_BOUNDARY_OPEN ? "open edges"
                       : settings->stepper != &vhi_runge_kutta ? "hydrodynamics with the RK stepper"
                                                               : NULL;
    return settings->fast && need
               ? vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED, "the fast setting needs %s", need)
               : VAHYDRO_OK;
}

/* The last run's table, which is slow to fill, if it is of this equation of state. */
static const vhi_lane_table *table_at_hand(const vahydro_grid *grid)
{
    return grid->run && vhi_same_eos(&grid->run->settings.medium, &grid->settings.medium)
               ? grid->run->table
               : NULL;
}

static vahydro_status create_run(vahydro_grid *grid, const vahydro_fields *fields, vhi_run **run)
{
    const vhi_grid_settings *settings = &grid->settings;
    vhi_message *message = &grid->message;
    vhi_geometry whole;
    vahydro_status status = check_fields(fields, settings, message);
    VHI_TRY(vhi_parts_agree(&settings->part, status < 0 ? status : check_fast(settings, message),
                            message));
    VHI_TRY(vhi_join_parts(settings, fields, &whole, message));
    const vhi_span part = {(int)settings->part.first,
                           (int)(settings->part.first + vhi_slice_count(&fields->geometry))};
    status = vhi_run_create(settings, &whole, part, table_at_hand(grid), run, message);
    if (status == VAHYDRO_OK && settings->stepper->create) {
        status = settings->stepper->create(*run, fields, message);
    }
    return vhi_parts_agree(&settings->part, status, message);
}

static void fill_run(vhi_run *run, const vahydro_fields *fields)
{
    vhi_run_clear(run, true);
    vhi_run_fill(run, fields);
    vhi_run_begin(run, fields->tau);
    if (run->settings.fast && !vhi_is_frozen_out(run)) {
        vhi_trim(run);
        vhi_measure_state(run, run->current);
    }
}

vahydro_status vahydro_grid_start(vahydro_grid *grid, const vahydro_fields *fields)
{
    VHI_NEED(grid);
    vhi_run *run = NULL;
    vahydro_status status = create_run(grid, fields, &run);
    if (status >= 0) {
        /* Without the fast setting only the caller's functions can fail from here on, so the old
         * run goes before the new memory is touched. */
        if (!run->settings.fast) {
            vhi_run_free(grid->run);
            grid->run = NULL;
        }
        fill_run(run, fields);
        status = vhi_regrid(&run, &grid->message);
    }
    if (status < 0) {
        vhi_run_free(run);
        return status;
    }
    vhi_run_free(grid->run);
    grid->run = run;
    return report_start(grid);
}
