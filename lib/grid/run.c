/* The memory of a run, and its beginning. */
#include "grid/run.h"
#include "core/memory.h"
#include "grid/bands.h"
#include "grid/observe.h"
#include "grid/parts.h"

#include <stdlib.h>

static size_t stiffness_doubles(const vhi_mesh *mesh)
{
    return (size_t)stiffness_offset(mesh->k, mesh, row_count(mesh));
}

/* The arrays of vectors share one block, which huge pages can then cover. */
static bool allocate_block(vhi_run *run, const vhi_lane_table *table)
{
    const vhi_mesh *mesh = &run->mesh;
    const size_t state = vhi_mesh_state_doubles(mesh), window = window_doubles(mesh->k);
    const size_t pieces = mesh->k.bulk ? sizeof *table / sizeof(double) : 0;
    run->block = vhi_allocate_block(pieces + (size_t)run->threads * window +
                                    stiffness_doubles(mesh) + 2 * state);
    if (!run->block) {
        return false;
    }
    run->table = mesh->k.bulk ? (vhi_lane_table *)run->block : NULL;
    if (run->table && table) {
        *run->table = *table;
    } else if (run->table) {
        vhi_lane_table_fill(run->table, &run->settings.medium);
    }
    double *rest = run->block + pieces;
    for (int thread = 0; thread < run->threads; thread++, rest += window) {
        run->windows[thread].lines = rest;
    }
    run->stiffness = rest;
    run->current = run->stiffness + stiffness_doubles(mesh);
    run->next = run->current + state;
    return true;
}

static bool allocate(vhi_run *run, const vhi_lane_table *table)
{
    const size_t rows = (size_t)row_count(&run->mesh);
    const size_t threads = (size_t)run->threads;
    run->kept = calloc(rows, sizeof(vhi_span));
    run->matter = calloc(rows, sizeof(vhi_span));
    run->new_matter = calloc(rows, sizeof(vhi_span));
    run->warm = calloc(rows, sizeof(vhi_span));
    run->active = calloc(rows, sizeof(vhi_span));
    run->tally = calloc(rows, sizeof(vhi_row_tally));
    run->measures = calloc(rows, sizeof(vhi_row_measure));
    run->cuts = calloc(rows, sizeof(vhi_row_cuts));
    run->slice_sums = calloc((size_t)whole_slices(&run->mesh), sizeof(vhi_row_measure));
    run->bands = calloc(threads * BANDS_A_THREAD, sizeof(vhi_span));
    run->windows = calloc(threads, sizeof(vhi_window));
    return run->matter && run->new_matter && run->warm && run->active && run->kept && run->tally &&
           run->measures && run->cuts && run->slice_sums && run->bands && run->windows &&
           allocate_block(run, table);
}

vahydro_status vhi_run_create(const vhi_grid_settings *settings, const vhi_geometry *geometry,
                              vhi_span part, const vhi_lane_table *table, vhi_run **run,
                              vhi_message *message)
{
    const cell_case k = {.number = settings->matching == VAHYDRO_MATCHING_NUMBER &&
                                   !settings->stepper->kinetic,
                         .bulk = !vhi_medium_is_conformal(&settings->medium),
                         .eta = vhi_has_eta(geometry)};
    VHI_TRY(require_case(k, message));
    const vhi_mesh mesh = vhi_mesh_make(geometry, part, settings->boundary, k);
    vhi_message name;
    vhi_message_format(&name, "%s on %s cells",
                       settings->part.slices ? "this part of a run" : "a run",
                       vhi_shape_name(geometry).text);
    /* The third copy of the state is RK's scratch, or the caller's fields in its place. */
    const double bytes =
        (double)((3 * vhi_mesh_state_doubles(&mesh) + stiffness_doubles(&mesh)) * sizeof(double));
    VHI_TRY(vhi_require_memory(message, name.text, bytes));
    *run = malloc(sizeof **run);
    if (*run) {
        **run = (vhi_run){
            .settings = *settings,
            .mesh = mesh,
            .freeze_energy = vahydro_medium_energy(&settings->medium, settings->freeze_temperature),
            .threads = vhi_thread_count(settings->threads, &mesh)};
        (*run)->settings.medium = vhi_medium_default();
        vhi_medium_copy(&(*run)->settings.medium, &settings->medium, message);
    }
    return *run && allocate(*run, table)
               ? VAHYDRO_OK
               : vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for %s, which needs %.3g GB",
                          name.text, 1e-9 * bytes);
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
    free(run->block);
    free(run->scratch);
    free(run->matter);
    free(run->new_matter);
    free(run->warm);
    free(run->active);
    free(run->tally);
    free(run->measures);
    free(run->cuts);
    free(run->bands);
    free(run->kept);
    free(run->slice_sums);
    free(run->windows);
    free(run);
}

vhi_run *vhi_run_successor(vhi_run *old, const vhi_geometry *geometry, vhi_span part)
{
    vhi_run *run = NULL;
    vhi_message unused;
    const vahydro_status status =
        vhi_run_create(&old->settings, geometry, part, old->table, &run, &unused);
    if (vhi_run_agree(old, status, &unused) < 0 || !run) {
        vhi_run_free(run);
        return NULL;
    }
    run->tau = old->tau;
    run->hot_energy = old->hot_energy;
    return run;
}

void vhi_run_take_over(vhi_run *old, vhi_run *run)
{
    run->steps = old->steps;
    run->balance = old->balance;
    run->knudsen = old->knudsen;
    run->hot_area = old->hot_area;
    run->adjusted_energy = old->adjusted_energy * cell_area(&old->mesh) / cell_area(&run->mesh);
    run->surface = old->surface;
    old->surface.elements = NULL;
}

vahydro_status vhi_require_run(vahydro_grid *grid)
{
    VHI_NEED(grid);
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

static void clear_band(vhi_run *run, const void *with_current, vhi_span rows, vhi_window *window)
{
    (void)window;
    const vhi_mesh *mesh = &run->mesh;
    for (int first = 0; first < row_count(mesh); first += mesh->ny) {
        for (int row = first + rows.first; row < first + rows.last; row++) {
            if (*(const bool *)with_current) {
                vhi_mesh_clear_row(mesh, run->current, row);
            }
            vhi_mesh_clear_row(mesh, run->next, row);
            memset(run->stiffness + stiffness_offset(mesh->k, mesh, row), 0,
                   (size_t)stiffness_offset(mesh->k, mesh, 1) * sizeof(double));
        }
    }
}

void vhi_run_clear(vhi_run *run, bool with_current)
{
    memset(run->windows->lines, 0,
           (size_t)run->threads * window_doubles(run->mesh.k) * sizeof(double));
    vhi_for_bands(run, clear_band, &with_current);
}

void vhi_run_begin(vhi_run *run, double tau)
{
    run->tau = tau;
    if (run->settings.stepper->begin) {
        run->settings.stepper->begin(run);
    }
    run->steps = 0;
    run->hot_energy = run->freeze_energy;
    vhi_measure_state(run, run->current);
    if (run->freeze_energy == 0) {
        vhi_measure_state(run, run->current); /* now that the peak tells which cells are hot */
    }
    run->knudsen = vhi_measure_knudsen(run, tau, run->current);
    const double volume = tau * cell_area(&run->mesh);
    run->balance = (vhi_balance){.initial = volume * run->totals.energy};
    add_beam_vector(&run->balance.first, volume, run->whole.all);
}
