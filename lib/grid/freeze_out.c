/* The freeze-out surface of a run. Rows are counted first, so that threads can fill it in order. */
#include "grid/freeze_out.h"
#include "grid/bands.h"
#include "grid/parts.h"

/* The fast setting also covers the error of interpolation in time. Its steps are in proportion to
 * the transverse cells, and this factor was fitted to converged runs (doc/performance.md). */
#define FAST_FLATTENING 1.25

/* The cells of a row that are hot at either end of the step. */
static void find_hot_span(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)task, (void)window;
    const vhi_mesh *mesh = &run->mesh;
    const vhi_span matter = run->matter[row];
    run->warm[row] =
        span_union(vhi_mesh_span_above(mesh, run->current, row, matter, run->freeze_energy),
                   vhi_mesh_span_above(mesh, run->next, row, matter, run->freeze_energy));
}

static void count_row(vhi_run *run, const void *slab, int row, vhi_window *window)
{
    (void)window;
    const vhi_mesh *mesh = &run->mesh;
    vhi_span hot = {0, 0};
    for (int n = 0; n < 2 << mesh->k.eta; n++) {
        hot = span_union(
            hot, run->warm[wrapped_row(mesh, row % mesh->ny + n % 2, row / mesh->ny + n / 2)]);
    }
    run->cuts[row] = vhi_cut_row(slab, row, (vhi_span){hot.first - 1, hot.last}, NULL);
}

static void cut_row(vhi_run *run, const void *slab, int row, vhi_window *window)
{
    (void)window;
    vhi_row_cuts *cuts = &run->cuts[row];
    if (cuts->count > 0) {
        *cuts = vhi_cut_row(slab, row, cuts->columns, run->surface.elements + cuts->first);
    }
}

static void account_for_cuts(vhi_run *run)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_span rows = own_rows(mesh);
    const int count = whole_slices(mesh);
    double(*slices)[2] = memset(run->slice_sums, 0, (size_t)count * sizeof *slices);
    for (int row = rows.first; row < rows.last; row++) {
        slices[mesh->first_slice + row / mesh->ny][0] += run->cuts[row].energy;
        slices[mesh->first_slice + row / mesh->ny][1] += run->cuts[row].cartesian_energy;
    }
    vhi_share(run, (size_t)count * sizeof *slices, slices);
    const double deta = mesh->k.eta ? mesh->geometry.spacing[VAHYDRO_AXIS_ETA] : 1;
    for (int slice = 0; slice < count; slice++) {
        /* Boxes lie between two slices. */
        const double weight =
            (central_weight(mesh, slice) + central_weight(mesh, (slice + 1) % count)) / 2;
        run->balance.surface += weight / deta * slices[slice][0];
        run->balance.whole_surface += slices[slice][1];
    }
}

vahydro_status vhi_extend_surface(vhi_run *run, double tau, vhi_message *message)
{
    const vhi_slab slab = {.mesh = &run->mesh,
                           .state = {run->current, run->next},
                           .tau = {run->tau, tau},
                           .temperature = run->settings.freeze_temperature,
                           .energy = run->freeze_energy,
                           .flattening = run->settings.fast ? FAST_FLATTENING : 1,
                           .pressure =
                               vahydro_medium_pressure(&run->settings.medium, run->freeze_energy)};
    memcpy(run->warm, run->matter, (size_t)row_count(&run->mesh) * sizeof *run->matter);
    if (run->mesh.boundary != VAHYDRO_BOUNDARY_PERIODIC) { /* there cell 0 bounds the last box */
        vhi_for_rows(run, find_hot_span, NULL);
    }
    vhi_for_rows(run, count_row, &slab);
    const vhi_span rows = own_rows(&run->mesh);
    size_t count = run->surface.count;
    for (int row = rows.first; row < rows.last; row++) {
        run->cuts[row].first = count;
        count += run->cuts[row].count;
    }
    const vahydro_status status =
        VHI_RESERVE(run->surface.elements, run->surface.capacity, count)
            ? VAHYDRO_OK
            : vhi_fail(message, VAHYDRO_ERR_MEMORY,
                       "no memory for the freeze-out surface at tau = %g fm", tau);
    VHI_TRY(vhi_run_agree(run, status, message));
    vhi_for_rows(run, cut_row, &slab);
    run->surface.count = count;
    account_for_cuts(run);
    return VAHYDRO_OK;
}

size_t vahydro_grid_surface_size(const vahydro_grid *grid)
{
    return grid && grid->run ? grid->run->surface.count - grid->run->surface.taken : 0;
}

vahydro_status vahydro_grid_take_surface(vahydro_grid *grid, size_t count,
                                         vahydro_surface_element *elements)
{
    VHI_TRY(vhi_require_run(grid));
    if (count == 0) {
        return VAHYDRO_OK;
    }
    VHI_NEED_NAMED(grid, elements, "the array of elements");
    if (count > vahydro_grid_surface_size(grid)) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN,
                        "%zu surface elements were asked for, but there are %zu", count,
                        vahydro_grid_surface_size(grid));
    }
    vhi_surface_take(&grid->run->surface, count, elements);
    return VAHYDRO_OK;
}
