/* The memory of a run, and its beginning. */
#include "grid/run.h"

#include <stdlib.h>

vhi_run *vhi_run_create(const vhi_grid_settings *settings, const vhi_geometry *geometry)
{
    vhi_run *run = malloc(sizeof *run);
    if (!run) {
        return NULL;
    }
    const vhi_mesh mesh = vhi_mesh_make(geometry, settings->boundary, settings->matching);
    const size_t rows = (size_t)mesh.ny;
    const int threads = vhi_thread_count(settings->threads, &mesh);
    *run = (vhi_run){.settings = *settings,
                     .mesh = mesh,
                     .current = vhi_allocate_lines(vhi_mesh_state_doubles(&mesh)),
                     .next = vhi_allocate_lines(vhi_mesh_state_doubles(&mesh)),
                     .scratch = vhi_allocate_lines(vhi_mesh_state_doubles(&mesh)),
                     .matter = calloc(rows, sizeof(vhi_span)),
                     .new_matter = calloc(rows, sizeof(vhi_span)),
                     .stiffness = vhi_allocate_lines(rows * (size_t)mesh.pitch),
                     .tally = calloc(rows, sizeof(vhi_row_tally)),
                     .measures = calloc(rows, sizeof(vhi_row_measure)),
                     .cuts = calloc(rows, sizeof(vhi_row_cuts)),
                     .threads = threads,
                     .bands = calloc((size_t)threads * BANDS_A_THREAD, sizeof(vhi_span)),
                     .windows = aligned_alloc(_Alignof(vhi_window), threads * sizeof(vhi_window))};
    run->settings.medium = vhi_medium_default();
    vhi_medium_copy(&run->settings.medium, &settings->medium, NULL);
    if (!run->current || !run->next || !run->scratch || !run->matter || !run->new_matter ||
        !run->stiffness || !run->tally || !run->measures || !run->cuts || !run->bands ||
        !run->windows) {
        vhi_run_free(run);
        return NULL;
    }
    return run;
}

void vhi_run_free(vhi_run *run)
{
    if (!run) {
        return;
    }
    if (run->stepper_data) {
        run->settings.stepper->free(run->stepper_data);
    }
    vhi_medium_release(&run->settings.medium);
    free(run->surface.elements);
    free(run->current);
    free(run->next);
    free(run->scratch);
    free(run->matter);
    free(run->new_matter);
    free(run->stiffness);
    free(run->tally);
    free(run->measures);
    free(run->cuts);
    free(run->bands);
    free(run->windows);
    free(run);
}

vahydro_status vhi_require_run(vahydro_grid *grid)
{
    if (!grid) {
        return VAHYDRO_ERR_NULL;
    }
    if (!grid->run) {
        return vhi_fail(&grid->message, VAHYDRO_ERR_ORDER,
                        "there is no run: call vahydro_grid_start first");
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_require_scale(vhi_message *message, const char *name, double value)
{
    return vhi_require_range(message, name, value, 1e-30, 1e30);
}

static void clear_band(vhi_run *run, const void *task, vhi_span rows, vhi_window *window)
{
    (void)task, (void)window;
    for (int row = rows.first; row < rows.last; row++) {
        vhi_mesh_clear_row(&run->mesh, run->current, row);
        vhi_mesh_clear_row(&run->mesh, run->next, row);
        vhi_mesh_clear_row(&run->mesh, run->scratch, row);
        memset(run->stiffness + row * run->mesh.pitch, 0, (size_t)run->mesh.pitch * sizeof(double));
    }
}

void vhi_run_clear(vhi_run *run)
{
    memset(run->windows, 0, (size_t)run->threads * sizeof *run->windows);
    vhi_for_bands(run, clear_band, NULL);
}

void vhi_run_begin(vhi_run *run, double tau)
{
    run->tau = tau;
    if (run->settings.stepper->begin) {
        run->settings.stepper->begin(run);
    }
    run->steps = 0;
    run->surface.energy = 0;
    /* The first pass finds the peak, by which the second knows the hot cells. */
    run->totals = vhi_measure_state(run, run->current);
    run->totals = vhi_measure_state(run, run->current);
    run->knudsen = vhi_measure_knudsen(run, tau, run->current);
    run->balance = (vhi_balance){.initial = tau * cell_area(&run->mesh) * run->totals.energy};
}
