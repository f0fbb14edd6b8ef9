/* The fast setting leaves out matter that is too far from the hot region to act on its surface. */
#include "grid/bands.h"
#include "grid/fast.h"
#include "grid/parts.h"
#include "grid/run_sweep.h"

/* Matter is kept around the cells above this share of the freeze-out energy density, out to a
 * margin of cells, in which the ragged edge dies away. */
#define WARM_SHARE 0.35
enum { KEPT_MARGIN = 4 };

static vhi_span kept_span(const vhi_run *run, int row)
{
    const vhi_mesh *mesh = &run->mesh;
    const int depth = mesh->k.eta ? REACH : 0;
    vhi_span kept = {0, 0};
    for (int j = -KEPT_MARGIN; j <= KEPT_MARGIN; j++) {
        const int reach = (int)sqrt(KEPT_MARGIN * (KEPT_MARGIN + 1) - j * j);
        for (int slice = -depth; slice <= depth; slice++) {
            const vhi_span warm =
                run->warm[wrapped_row(mesh, row % mesh->ny + j, row / mesh->ny + slice)];
            kept = is_empty(warm)
                       ? kept
                       : span_union(kept, (vhi_span){warm.first - reach, warm.last + reach});
        }
    }
    return is_empty(kept) ? kept : span_overlap(kept, (vhi_span){0, mesh->nx});
}

static void empty_cell(vhi_run *run, int row, int column)
{
    const vhi_mesh *mesh = &run->mesh;
    const ptrdiff_t at = row_offset(mesh, row) + column;
    if (run->current[at] > 0) {
        const cell_state c =
            in_medium(mesh->k, run->table, load_state(mesh->k, run->current + at, mesh->pitch));
        const cell_densities d = lab_tensor(mesh->k, run->tau, c).densities;
        add_beam_vector(&run->tally[row].changes.dropped, 1,
                        (vhi_beam_vector){d.energy, d.momentum.z});
    }
    double *const states[] = {run->current, run->next, run->scratch};
    for (int n = 0; n < 3 && states[n]; n++) {
        store_state(mesh->k, states[n] + at, mesh->pitch, (cell_state){.stress.p_long = 1.0 / 3});
    }
}

static void trim_row(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)task, (void)window;
    const vhi_span matter = run->matter[row];
    const vhi_span kept = kept_span(run, row);
    const vhi_span left = span_overlap(matter, kept);
    run->tally[row] = CLEAN_TALLY;
    for (int column = matter.first; column < matter.last; column++) {
        if (column == left.first && !is_empty(left)) {
            column = left.last - 1;
        } else {
            empty_cell(run, row, column);
        }
    }
    double *const states[] = {run->current, run->next, run->scratch};
    for (int n = 0; n < 3 && states[n] && (matter.first == 0 || matter.last == run->mesh.nx); n++) {
        vhi_mesh_fill_ghosts(&run->mesh, states[n], row);
    }
    run->kept[row] = kept;
    run->matter[row] = is_empty(left) ? (vhi_span){0, 0} : left;
}

void vhi_trim(vhi_run *run)
{
    if (!run->settings.fast) {
        return;
    }
    const double warm = WARM_SHARE * run->freeze_energy;
    for (int row = 0; row < row_count(&run->mesh); row++) {
        run->warm[row] = vhi_mesh_span_above(&run->mesh, run->current, row, run->matter[row], warm);
    }
    vhi_for_rows(run, trim_row, NULL);
    vhi_exchange_rims(run, run->current);
    vhi_changes total;
    vhi_message unused; /* no cell has failed, and a broken link is reported with the step */
    vhi_collect_tallies(run, run->tau, &total, &unused);
    run->balance.outflow += total.left_out;
    run->balance.left_out += total.left_out;
    add_beam_vector(&run->balance.escaped, 1, total.dropped);
}
