/* The queue of freeze-out elements. Rows are counted first, so that threads can fill it in order.
 */
#include "grid/run.h"

#include <stdlib.h>

static void count_band(vhi_run *run, const void *slab, vhi_span rows, vhi_window *window)
{
    (void)window;
    for (int row = rows.first; row < rows.last; row++) {
        const int above = wrapped_index(&run->mesh, row + 1, run->mesh.ny);
        const vhi_span matter = span_union(run->matter[row], run->matter[above]);
        run->cuts[row] = vhi_cut_row(slab, row, (vhi_span){matter.first - 1, matter.last}, NULL);
    }
}

static void cut_band(vhi_run *run, const void *slab, vhi_span rows, vhi_window *window)
{
    (void)window;
    for (int row = rows.first; row < rows.last; row++) {
        vhi_row_cuts *cuts = &run->cuts[row];
        if (cuts->count > 0) {
            *cuts = vhi_cut_row(slab, row, cuts->columns, run->surface.elements + cuts->first);
        }
    }
}

static bool reserve(vhi_surface *surface, size_t count)
{
    if (count <= surface->capacity) {
        return true;
    }
    vahydro_surface_element *elements = realloc(surface->elements, 2 * count * sizeof *elements);
    if (!elements) {
        return false;
    }
    surface->elements = elements;
    surface->capacity = 2 * count;
    return true;
}

bool vhi_extend_surface(vhi_run *run, double tau)
{
    const double temperature = run->settings.freeze_temperature;
    const vhi_slab slab = {.mesh = &run->mesh,
                           .state = {run->current, run->next},
                           .tau = {run->tau, tau},
                           .temperature = temperature,
                           .energy = vahydro_medium_energy(&run->settings.medium, temperature)};
    vhi_for_bands(run, count_band, &slab);
    size_t count = run->surface.count;
    for (int row = 0; row < run->mesh.ny; row++) {
        run->cuts[row].first = count;
        count += run->cuts[row].count;
    }
    if (!reserve(&run->surface, count)) {
        return false;
    }
    vhi_for_bands(run, cut_band, &slab);
    run->surface.count = count;
    for (int row = 0; row < run->mesh.ny; row++) {
        run->surface.energy += run->cuts[row].energy;
    }
    return true;
}

static void take(vhi_surface *surface, size_t count, vahydro_surface_element *elements)
{
    memcpy(elements, surface->elements + surface->taken, count * sizeof *elements);
    surface->taken += count;
    if (2 * surface->taken >= surface->count) {
        surface->count -= surface->taken;
        memmove(surface->elements, surface->elements + surface->taken,
                surface->count * sizeof *elements);
        surface->taken = 0;
    }
}

size_t vahydro_grid_surface_size(const vahydro_grid *grid)
{
    return grid && grid->run ? grid->run->surface.count - grid->run->surface.taken : 0;
}

vahydro_status vahydro_grid_take_surface(vahydro_grid *grid, size_t count,
                                         vahydro_surface_element *elements)
{
    const vahydro_status status = vhi_require_run(grid);
    if (status < 0 || count == 0) {
        return status;
    }
    if (!elements) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_NULL, "the array of elements is NULL");
    }
    if (count > vahydro_grid_surface_size(grid)) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_DOMAIN,
                        "%zu surface elements were asked for, but there are %zu", count,
                        vahydro_grid_surface_size(grid));
    }
    take(&grid->run->surface, count, elements);
    return VAHYDRO_OK;
}
