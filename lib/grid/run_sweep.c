/* Running a sweep, and adding up what its rows report. */
#include "grid/run_sweep.h"
#include "grid/bands.h"
#include "grid/parts.h"

vhi_sweep vhi_prepare_sweep(vhi_run *run, double tau, const double *input)
{
    const double deta = run->mesh.geometry.spacing[VAHYDRO_AXIS_ETA];
    return (vhi_sweep){.mesh = &run->mesh,
                       .medium = cell_medium_of(&run->settings.medium, run->table),
                       .tau = tau,
                       .half_coth = run->mesh.k.eta ? 0.5 / tanh(deta / 2) : 0,
                       .hot_energy = run->hot_energy,
                       .input = input,
                       .matter = run->matter,
                       .active = run->active,
                       .tally = run->tally,
                       .stage = RATES_ONLY,
                       .new_matter = run->new_matter,
                       .kept = run->settings.fast ? run->kept : NULL,
                       .stiffness = run->stiffness};
}

/* Nothing crosses a face between two empty cells, so only matter and the cells that share a face
 * with it can change. */
static void find_active_cells(vhi_run *run)
{
    const vhi_mesh *mesh = &run->mesh;
    for (int slice = mesh->own.first; slice < mesh->own.last; slice++) {
        for (int j = 0; j < mesh->ny; j++) {
            vhi_span near = run->matter[j + mesh->ny * slice];
            near = is_empty(near) ? near : (vhi_span){near.first - 1, near.last + 1};
            for (int side = -1; side <= 1; side += 2) {
                near = span_union(near, run->matter[wrapped_row(mesh, j + side, slice)]);
                if (mesh->k.eta) {
                    near = span_union(near, run->matter[wrapped_row(mesh, j, slice + side)]);
                }
            }
            run->active[j + mesh->ny * slice] = is_empty(near) ? NO_CELLS : near;
        }
    }
}

static void sweep_band(vhi_run *run, const void *sweep, vhi_span rows, vhi_window *window)
{
    VHI_DISPATCH(run->settings.isa, vhi_sweep_band)(sweep, rows, window);
}

vahydro_status vhi_run_sweep(vhi_run *run, const vhi_sweep *sweep, vhi_changes *total,
                             vhi_message *message)
{
    find_active_cells(run);
    vhi_for_bands(run, sweep_band, sweep);
    const vhi_span rows = own_rows(&run->mesh);
    memcpy(run->matter + rows.first, run->new_matter + rows.first,
           (size_t)(rows.last - rows.first) * sizeof *run->matter);
    if (sweep->output) {
        vhi_exchange_rims(run, sweep->output);
    }
    return vhi_collect_tallies(run, sweep->tau, total, message);
}

void vhi_describe_cell(const vhi_run *run, const char *trouble, int column, int row, double tau,
                       vhi_message *message)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_geometry *geometry = &mesh->geometry;
    const int whole_row = row + mesh->ny * mesh->first_slice;
    vhi_message eta = {""};
    if (mesh->k.eta) {
        vhi_message_format(&eta, "eta = %g, ", slice_eta(mesh, whole_row / mesh->ny));
    }
    vhi_message_format(
        message, "%s in cell %s, at x = %g fm, y = %g fm, %stau = %g fm", trouble,
        vhi_cell_name(geometry, (size_t)whole_row * (size_t)mesh->nx + (size_t)column).text,
        vhi_position(geometry, VAHYDRO_AXIS_X, (size_t)column),
        vhi_position(geometry, VAHYDRO_AXIS_Y, (size_t)(row % mesh->ny)), eta.text, tau);
}

static vahydro_status find_failure(const vhi_run *run, double tau, vhi_message *message)
{
    const vhi_span rows = own_rows(&run->mesh);
    for (int row = rows.first; row < rows.last; row++) {
        const vhi_row_tally *tally = &run->tally[row];
        if (tally->callback_column != NO_COLUMN) {
            vhi_describe_cell(run, "the function of temperature gave an unusable value",
                              tally->callback_column, row, tau, message);
            return VAHYDRO_ERR_CALLBACK;
        }
        if (tally->failed_column != NO_COLUMN) {
            vhi_describe_cell(run, "the state is too large or not finite", tally->failed_column,
                              row, tau, message);
            return VAHYDRO_ERR_SOLVER;
        }
    }
    return VAHYDRO_OK;
}

static void add_to_slice(vhi_changes *sum, double weight, const vhi_changes *part)
{
    sum->work += weight * part->work;
    sum->outflow += weight * part->outflow;
    sum->added += weight * part->added;
}

vahydro_status vhi_collect_tallies(vhi_run *run, double tau, vhi_changes *total,
                                   vhi_message *message)
{
    const vhi_mesh *mesh = &run->mesh;
    const double area = cell_area(mesh);
    const vhi_span rows = own_rows(mesh);
    const size_t bytes = (size_t)whole_slices(mesh) * sizeof *total;
    vhi_changes *slices = memset(run->slice_sums, 0, bytes);
    for (int row = rows.first; row < rows.last; row++) {
        const vhi_changes *changes = &run->tally[row].changes;
        vhi_changes *sum = &slices[mesh->first_slice + row / mesh->ny];
        add_to_slice(sum, area, changes);
        sum->knudsen_2 = fmax(sum->knudsen_2, changes->knudsen_2);
        add_beam_vector(&sum->escaped, area, changes->escaped);
        add_beam_vector(&sum->gained, area, changes->gained);
        add_beam_vector(&sum->dropped, area, changes->dropped);
    }
    vhi_share(run, bytes, slices);
    *total = (vhi_changes){0};
    for (int slice = 0; slice < whole_slices(mesh); slice++) {
        const double weight = central_weight(mesh, slice);
        if (weight > 0) {
            add_to_slice(total, weight, &slices[slice]);
            total->left_out += weight * slices[slice].dropped.energy;
            total->knudsen_2 += weight * slices[slice].knudsen_2;
        }
        add_cartesian(&total->escaped, mesh, slice, slices[slice].escaped);
        add_cartesian(&total->gained, mesh, slice, slices[slice].gained);
        add_cartesian(&total->dropped, mesh, slice, slices[slice].dropped);
    }
    return vhi_run_agree(run, find_failure(run, tau, message), message);
}
