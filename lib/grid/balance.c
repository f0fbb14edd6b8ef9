/* The borders between the parts of a grid move to where their work is even. A part's rims hold all
 * that it can gain, so nothing more is sent than they are. */
#include "grid/bands.h"
#include "grid/fast.h"
#include "grid/observe.h"
#include "grid/parts.h"

#include <stdlib.h>

/* A move takes about half a step, and has to shorten the slowest part's work by this factor. */
#define WORTHWHILE 0.97

/* What all parts know of a slice. */
typedef struct slice_load {
    double cost;
    double most; /* of the part that begins with it, and else 0 */
} slice_load;

/* A part's first slice, now and as it is planned. One more border stands at the end of the grid. */
typedef struct border {
    int present, planned;
    double most;
} border;

static double slice_weight(const vhi_run *run, int slice)
{
    double weight = 0;
    for (int row = run->mesh.ny * slice; row < run->mesh.ny * (slice + 1); row++) {
        weight += vhi_row_cost(run, row);
    }
    return weight;
}

static void share_loads(vhi_run *run, double cost, size_t most, slice_load *loads)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_span own = owned_slices(mesh);
    double weight = 0;
    for (int slice = own.first; slice < own.last; slice++) {
        loads[slice].cost = slice_weight(run, slice - mesh->first_slice);
        weight += loads[slice].cost;
    }
    for (int slice = own.first; slice < own.last; slice++) {
        loads[slice].cost = loads[slice].cost / weight * cost;
    }
    loads[own.first].most = fmax((double)most, own.last - own.first);
    vhi_share(run, (size_t)whole_slices(mesh) * sizeof *loads, loads);
}

static double cost_of(const slice_load *loads, int first, int last)
{
    double cost = 0;
    for (int slice = first; slice < last; slice++) {
        cost += loads[slice].cost;
    }
    return cost;
}

static bool may_stand_at(const border *b, int place)
{
    const int below = place - b[-1].planned, above = b[1].planned - place;
    return abs(place - b->present) <= REACH && below >= REACH && above >= REACH &&
           below <= b[-1].most && above <= b->most;
}

/* Each border steps towards its even share of the cost. That may free its neighbours to go on. */
static bool step_borders(const slice_load *loads, int parts, border *borders)
{
    const double share = cost_of(loads, 0, borders[parts].present) / parts;
    bool has_moved = false;
    for (int n = 1; n < parts; n++) {
        border *b = &borders[n];
        const double excess = cost_of(loads, 0, b->planned) - n * share;
        const int place = b->planned + (excess > 0 ? -1 : 1);
        if (may_stand_at(b, place) && fabs(cost_of(loads, 0, place) - n * share) < fabs(excess)) {
            b->planned = place;
            has_moved = true;
        }
    }
    return has_moved;
}

/* Returns whether the borders should move, and this part's slices if they do. */
static bool plan_part(const vhi_mesh *mesh, const slice_load *loads, border *borders,
                      vhi_span *part)
{
    int parts = 0;
    for (int slice = 0; slice < whole_slices(mesh); slice++) {
        borders[parts] = (border){slice, slice, loads[slice].most};
        parts += loads[slice].most > 0;
    }
    borders[parts] = (border){whole_slices(mesh), whole_slices(mesh), 0};
    while (step_borders(loads, parts, borders)) {
    }
    double before = 0, after = 0;
    for (const border *b = borders; b < borders + parts; b++) {
        before = fmax(before, cost_of(loads, b[0].present, b[1].present));
        after = fmax(after, cost_of(loads, b[0].planned, b[1].planned));
        if (b->present == owned_slices(mesh).first) {
            *part = (vhi_span){b[0].planned, b[1].planned};
        }
    }
    return after < WORTHWHILE * before;
}

/* The old run goes before the new one's other states are touched, which keeps the memory small. */
static void move_state(vhi_run *old, vhi_run *run)
{
    const vhi_mesh *mesh = &run->mesh;
    const vhi_span rows = own_rows(mesh);
    const int shift = (mesh->first_slice - old->mesh.first_slice) * mesh->ny;
    free(old->scratch);
    old->scratch = NULL;
    vhi_run_take_over(old, run);
    run->totals = old->totals;
    run->whole = old->whole;
    memcpy(run->current + row_offset(mesh, rows.first) - MARGIN,
           old->current + row_offset(mesh, rows.first + shift) - MARGIN,
           (size_t)(row_offset(mesh, rows.last) - row_offset(mesh, rows.first)) * sizeof(double));
    memcpy(run->matter + rows.first, old->matter + rows.first + shift,
           (size_t)(rows.last - rows.first) * sizeof *run->matter);
    vhi_run_free(old);
    vhi_run_clear(run, false);
    vhi_exchange_rims(run, run->current);
    vhi_trim(run);
}

/* Without the memory, the old parts serve. */
static vhi_run *balanced(vhi_run *old, double cost, size_t most)
{
    const size_t slices = (size_t)whole_slices(&old->mesh);
    slice_load *loads = calloc(slices, sizeof *loads);
    border *borders = calloc(slices + 1, sizeof *borders);
    vhi_message unused = {""};
    vhi_span part = {0, 0};
    bool moves = false;
    if (vhi_run_agree(old, loads && borders ? VAHYDRO_OK : VAHYDRO_ERR_MEMORY, &unused) >= 0 &&
        loads && borders) {
        share_loads(old, cost, most, loads);
        moves = !old->cut_off && plan_part(&old->mesh, loads, borders, &part);
    }
    free(loads);
    free(borders);
    vhi_run *run = moves ? vhi_run_successor(old, &old->mesh.geometry, part) : NULL;
    if (run) {
        move_state(old, run);
    }
    return run ? run : old;
}

vahydro_status vahydro_grid_balance_parts(vahydro_grid *grid, double cost, size_t most,
                                          size_t *first, size_t *slices)
{
    VHI_TRY(vhi_require_run(grid));
    vhi_message *message = &grid->message;
    VHI_TRY(
        vhi_run_agree(grid->run, vhi_require_range(message, "the cost", cost, 0, 1e100), message));
    if (grid->run->settings.part.slices > 0 && !vhi_is_frozen_out(grid->run)) {
        grid->run = balanced(grid->run, cost, most);
    }
    const vhi_span own = owned_slices(&grid->run->mesh);
    if (first) {
        *first = (size_t)own.first;
    }
    if (slices) {
        *slices = (size_t)(own.last - own.first);
    }
    return vhi_run_agree(grid->run, VAHYDRO_OK, message);
}
