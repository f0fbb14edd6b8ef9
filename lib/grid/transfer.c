/* Fields into a run's state, and out of it. */
#include "fields/admitted.h"
#include "grid/bands.h"
#include "grid/parts.h"

#include <stdlib.h>

/* From this size on, memory counts for more than the time to clear it again. */
enum { LARGE_STATE = 1 << 21 };

/* No flow lifts this out of the vacuum. The tail of a Gaussian goes on to where 1/e overflows. */
#define NEGLIGIBLE_ENERGY 1e-100

/* Counts, in the row's measure, the energy of the cells that were changed. */
static void fill_row(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)window;
    const vahydro_fields *fields = task;
    const vhi_mesh *mesh = &run->mesh;
    const size_t first = (size_t)(row - own_rows(mesh).first) * (size_t)mesh->nx;
    double *cells = run->current + row_offset(mesh, row);
    run->measures[row].limited_energy = 0;
    for (int i = 0; i < mesh->nx; i++) {
        if (fields->values[VAHYDRO_FIELD_ENERGY][first + (size_t)i] < NEGLIGIBLE_ENERGY) {
            continue;
        }
        cell_state c = vhi_state_of_fields(mesh->k, run->table, fields, first + (size_t)i);
        const bool changed = !run->settings.stepper->kinetic && vhi_admit(mesh->k, run->table, &c);
        const double lab_energy = c.energy * lab_energy_factor(mesh->k, c.stress, c.u);
        if (lab_energy >= (1 - NOTABLE_CHANGE) * VACUUM_ENERGY) {
            store_state(mesh->k, cells + i, mesh->pitch, c);
            run->measures[row].limited_energy += changed ? lab_energy : 0;
        }
    }
    vhi_mesh_fill_ghosts(mesh, run->current, row);
    run->matter[row] =
        vhi_mesh_matter_span(mesh, run->current, row, (vhi_span){0, mesh->nx}, (vhi_span){0, 0});
}

void vhi_run_fill(vhi_run *run, const vahydro_fields *fields)
{
    vhi_for_rows(run, fill_row, fields);
    vhi_exchange_rims(run, run->current);
    const vhi_span rows = own_rows(&run->mesh);
    for (int row = rows.first; row < rows.last; row++) {
        run->adjusted_energy += run->measures[row].limited_energy;
    }
    vhi_share(run, sizeof run->adjusted_energy, &run->adjusted_energy);
}

static void copy_row(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)window;
    const vahydro_fields *fields = task;
    const vhi_mesh *mesh = &run->mesh;
    const double *cells = run->current + row_offset(mesh, row);
    const ptrdiff_t first = (ptrdiff_t)(row - own_rows(mesh).first) * mesh->nx;
    for (int line = 0; line < mesh->variables; line++) {
        const int variable = variable_at(mesh->k, line);
        const double *source = cells + line * mesh->pitch;
        double *target = fields->values[variable] + first;
        for (int i = 0; i < mesh->nx; i++) {
            target[i] =
                variable == DEFICIT ? 1 - source[i] : source[i] + 0.0; /* vacuum may hold -0 */
        }
    }
    for (int i = 0; mesh->k.bulk && i < mesh->nx; i++) {
        if (cells[i] > 0) {
            const cell_state c =
                in_medium(mesh->k, run->table, load_state(mesh->k, cells + i, mesh->pitch));
            fields->values[VAHYDRO_FIELD_PL_OVER_E][first + i] = long_pressure(c.stress);
        }
    }
}

vahydro_status vahydro_grid_get_fields(vahydro_grid *grid, vahydro_fields *fields)
{
    VHI_TRY(vhi_require_run(grid));
    if (!fields) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_NULL, "the fields are NULL");
    }
    vhi_run *run = grid->run;
    const vhi_mesh *mesh = &run->mesh;
    if (vhi_mesh_state_doubles(mesh) > LARGE_STATE) {
        free(run->scratch);
        run->scratch = NULL;
    }
    vhi_geometry own = mesh->geometry;
    if (mesh->k.eta) {
        own.size[VAHYDRO_AXIS_ETA] = (size_t)(mesh->own.last - mesh->own.first);
        own.origin[VAHYDRO_AXIS_ETA] = slice_eta(mesh, owned_slices(mesh).first);
    }
    unsigned set = 0;
    for (int line = 0; line < mesh->variables; line++) {
        set |= VHI_FIELD_BIT(variable_at(mesh->k, line));
    }
    vahydro_status status = vhi_fields_reshape(fields, &own, set);
    if (status < 0) {
        grid->message = fields->message;
        return status;
    }
    fields->tau = run->tau;
    fields->has_p_long = true;
    vhi_for_rows(run, copy_row, fields);
    return VAHYDRO_OK;
}
