/* Fields into a new run, and out of it. */
#include "cell/lines.h"
#include "cell/recovery.h"
#include "grid/run.h"

/* Beyond these the squares in the scheme could overflow; no units are that far off. */
#define MOST_ENERGY 1e30
#define MOST_RATIO 1e6

static vahydro_status check_fields(const vahydro_fields *fields, vhi_message *message)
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
    if (vhi_has_eta(&fields->geometry) || fields->values[VAHYDRO_FIELD_BULK_OVER_E]) {
        return vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                        "the solver is conformal and boost-invariant");
    }
    const double *spacing = fields->geometry.spacing;
    if (vhi_require_scale(message, "tau", fields->tau) < 0 ||
        vhi_require_scale(message, "dx", spacing[VAHYDRO_AXIS_X]) < 0 ||
        vhi_require_scale(message, "dy", spacing[VAHYDRO_AXIS_Y]) < 0) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const size_t nx = fields->geometry.size[VAHYDRO_AXIS_X];
    for (int field = 0; field < VHI_FIELDS && fields->values[field]; field++) {
        const double most = field == VAHYDRO_FIELD_ENERGY ? MOST_ENERGY : MOST_RATIO;
        for (size_t cell = 0; cell < count; cell++) {
            if (!(fabs(fields->values[field][cell]) <= most)) {
                return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                                "%s is %g in cell (%zu, %zu), beyond the solver's limit of %g",
                                vhi_field_name((vahydro_field)field), fields->values[field][cell],
                                cell % nx, cell / nx, most);
            }
        }
    }
    return VAHYDRO_OK;
}

static cell_state state_of_fields(const vahydro_fields *fields, vahydro_matching matching,
                                  size_t cell)
{
    double *const *values = fields->values;
    cell_state c = {values[VAHYDRO_FIELD_ENERGY][cell],
                    {values[VAHYDRO_FIELD_UX][cell], values[VAHYDRO_FIELD_UY][cell]},
                    {values[VAHYDRO_FIELD_PL_OVER_E][cell], values[VAHYDRO_FIELD_PIXX_OVER_E][cell],
                     values[VAHYDRO_FIELD_PIXY_OVER_E][cell], 0}};
    if (matching == VAHYDRO_MATCHING_NUMBER) {
        c.stress.deficit = 1 - vahydro_fields_value(fields, VAHYDRO_FIELD_N_OVER_NEQ, cell);
    }
    return c;
}

/* Brings a cell into the limiter's region; true if that changed it. */
static bool admit(vahydro_matching matching, cell_state *c)
{
    const cell_stress given = c->stress;
    c->stress = limit_stress(matching, given);
    const double change = stress_distance(c->stress, given);
    if (change <= 1e-15) {
        c->stress = given;
    }
    const cell_densities d = lab_tensor(frame_of(c->u), 1, c->stress).densities;
    if (1 - dot(d.momentum, d.momentum) / (d.energy * d.energy) < 0.999 * LEAST_INERTIA) {
        const double energy = c->energy;
        *c = recover_state(d, c->stress);
        c->energy *= energy;
        return true;
    }
    return change > NOTABLE_CHANGE;
}

/* Counts, in each row's tally, the energy of the cells that were changed. */
static void fill_band(vhi_run *run, const void *fields, vhi_span rows, vhi_window *window)
{
    (void)window;
    const vhi_mesh *mesh = &run->mesh;
    const double *energy = ((const vahydro_fields *)fields)->values[VAHYDRO_FIELD_ENERGY];
    for (int row = rows.first; row < rows.last; row++) {
        double *cells = run->current + row_offset(mesh, row);
        run->measures[row].limited_energy = 0;
        for (int i = 0; i < mesh->nx; i++) {
            const size_t cell = (size_t)row * (size_t)mesh->nx + (size_t)i;
            if (energy[cell] == 0) {
                continue;
            }
            cell_state c = state_of_fields(fields, mesh->matching, cell);
            const bool changed = !run->settings.stepper->kinetic && admit(mesh->matching, &c);
            const double lab_energy = c.energy * lab_energy_factor(c.stress, c.u);
            if (lab_energy >= (1 - NOTABLE_CHANGE) * VACUUM_ENERGY) {
                store_state(cells + i, mesh->pitch, mesh->matching, c);
                run->measures[row].limited_energy += changed ? lab_energy : 0;
            }
        }
        vhi_mesh_fill_ghosts(mesh, run->current, row);
        run->matter[row] = vhi_mesh_matter_span(mesh, run->current, row, (vhi_span){0, mesh->nx},
                                                (vhi_span){0, 0});
    }
}

static vahydro_status report_start(vahydro_grid *grid, double changed_energy)
{
    const vhi_run *run = grid->run;
    if (run->totals.peak == 0) {
        return vhi_fail(&grid->message, VAHYDRO_FROZEN_OUT,
                        "the event is empty: no cell has %g GeV/fm^3", VACUUM_ENERGY);
    }
    if (vhi_is_frozen_out(run)) {
        return vhi_fail(&grid->message, VAHYDRO_FROZEN_OUT,
                        "the hottest cell, at %g GeV, is not above freeze-out at %g GeV",
                        vhi_peak_temperature(run), run->settings.freeze_temperature);
    }
    if (changed_energy > 0) {
        return vhi_fail(&grid->message, VAHYDRO_ADJUSTED,
                        "the limiter changed the initial stress or flow in cells that hold %.3g%% "
                        "of the energy",
                        100 * changed_energy / run->totals.energy);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_grid_start(vahydro_grid *grid, const vahydro_fields *fields)
{
    if (!grid) {
        return VAHYDRO_ERR_NULL;
    }
    vahydro_status status = check_fields(fields, &grid->message);
    if (status < 0) {
        return status;
    }
    vhi_run *run = vhi_run_create(&grid->settings, &fields->geometry);
    if (!run) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_MEMORY, "no memory for a run on %zu cells",
                        vhi_cell_count(&fields->geometry));
    }
    if (run->settings.stepper->create) {
        status = run->settings.stepper->create(run, fields, &grid->message);
    }
    if (status < 0) {
        vhi_run_free(run);
        return status;
    }
    /* Nothing can fail from here on, so the old run goes before the new memory is touched. */
    vhi_run_free(grid->run);
    grid->run = run;
    vhi_run_clear(run);
    vhi_for_bands(run, fill_band, fields);
    double changed_energy = 0;
    for (int row = 0; row < run->mesh.ny; row++) {
        changed_energy += run->measures[row].limited_energy;
    }
    vhi_run_begin(run, fields->tau);
    return report_start(grid, changed_energy);
}

vahydro_status vahydro_grid_get_fields(vahydro_grid *grid, vahydro_fields *fields)
{
    vahydro_status status = vhi_require_run(grid);
    if (status < 0) {
        return status;
    }
    if (!fields) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_NULL, "the fields are NULL");
    }
    const vhi_run *run = grid->run;
    const vhi_mesh *mesh = &run->mesh;
    status = vhi_fields_reshape(fields, &mesh->geometry, VHI_FIELD_BIT(mesh->variables) - 1);
    if (status < 0) {
        grid->message = fields->message;
        return status;
    }
    fields->tau = run->tau;
    for (ptrdiff_t line = 0; line < mesh->variables; line++) {
        for (int row = 0; row < mesh->ny; row++) {
            const double *source = run->current + row_offset(mesh, row) + line * mesh->pitch;
            double *target = fields->values[line] + (ptrdiff_t)row * mesh->nx;
            for (int i = 0; i < mesh->nx; i++) {
                target[i] = line == DEFICIT ? 1 - source[i] : source[i];
            }
        }
    }
    return VAHYDRO_OK;
}
