/* The state of one run, interpolated to the cells of another. */
#include "fields/admitted.h"
#include "grid/bands.h"
#include "grid/fast.h"
#include "grid/observe.h"
#include "grid/parts.h"

/* Cells that need a larger correction are no fair copy of the old ones. */
#define MOST_ENERGY_CHANGE 0.01

enum { POINTS = 6 };

/* Lagrange's weights for the points from `first` on, and those of the nearest two alone. */
typedef struct interpolation {
    int first;
    double smooth[POINTS], linear[POINTS];
} interpolation;

static interpolation interpolation_at(const vhi_geometry *from, const vhi_geometry *to,
                                      vahydro_axis axis, int index)
{
    const double place =
        (vhi_position(to, axis, (size_t)index) - from->origin[axis]) / from->spacing[axis];
    interpolation w = {.first = (int)floor(place) - (POINTS / 2 - 1)};
    for (int n = 0; n < POINTS; n++) {
        w.linear[n] = fmax(0, 1 - fabs(place - (w.first + n)));
        w.smooth[n] = 1;
        for (int other = 0; other < POINTS; other++) {
            w.smooth[n] *= other == n ? 1 : (place - (w.first + other)) / (n - other);
        }
    }
    return w;
}

/* e^(1/2) and the other variables at one point. Beside vacuum those are interpolated linearly,
 * which cannot ring; e would lose too much by that. */
static void interpolate(const vhi_run *old, const double *const rows[POINTS],
                        const interpolation *x, const interpolation *y, double *values)
{
    const vhi_mesh *mesh = &old->mesh;
    int columns[POINTS];
    bool filled = true;
    for (int i = 0; i < POINTS; i++) {
        columns[i] = wrapped_index(mesh, x->first + i, mesh->nx);
        for (int j = 0; j < POINTS; j++) {
            const double *cell = rows[j] + columns[i];
            filled &= cell[ENERGY] > 0;
            values[ENERGY] += x->smooth[i] * y->smooth[j] * old->next[cell - old->current];
        }
    }
    const double *along = filled ? x->smooth : x->linear, *across = filled ? y->smooth : y->linear;
    double weights[POINTS][POINTS], total = 0;
    for (int j = 0; j < POINTS; j++) {
        for (int i = 0; i < POINTS; i++) {
            weights[j][i] = rows[j][columns[i]] > 0 ? along[i] * across[j] : 0;
            total += weights[j][i];
        }
    }
    values[ENERGY] = total > 0 ? values[ENERGY] : 0;
    for (ptrdiff_t line = FLOW_X; total > 0 && line < mesh->variables; line++) {
        for (int j = 0; j < POINTS; j++) {
            double sum = 0;
#pragma GCC unroll 6
            for (int i = 0; i < POINTS; i++) {
                sum += weights[j][i] * rows[j][line * mesh->pitch + columns[i]];
            }
            values[line] += sum;
        }
        values[line] /= total;
    }
}

static void resample_row(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)window;
    const vhi_run *old = task;
    const vhi_mesh *mesh = &run->mesh;
    const vhi_geometry *from = &old->mesh.geometry;
    const interpolation y = interpolation_at(from, &mesh->geometry, VAHYDRO_AXIS_Y, row % mesh->ny);
    const double *rows[POINTS];
    vhi_span matter = {0, 0};
    for (int n = 0; n < POINTS; n++) {
        const int source = wrapped_row(&old->mesh, y.first + n, row / mesh->ny);
        rows[n] = old->current + row_offset(&old->mesh, source);
        matter = y.linear[n] > 0 ? span_union(matter, old->matter[source]) : matter;
    }
    for (int i = 0; i < mesh->nx && !is_empty(matter); i++) {
        const double place =
            (vhi_position(&mesh->geometry, VAHYDRO_AXIS_X, (size_t)i) - from->origin[0]) /
            from->spacing[0];
        double values[MAX_VARIABLES] = {0};
        if (place > matter.first - 1 && place < matter.last) {
            const interpolation x = interpolation_at(from, &mesh->geometry, VAHYDRO_AXIS_X, i);
            interpolate(old, rows, &x, &y, values);
        }
        values[ENERGY] = values[ENERGY] > 0 ? values[ENERGY] * values[ENERGY] : 0;
        if (values[ENERGY] >= VACUUM_ENERGY) {
            cell_state c = in_medium(mesh->k, run->table, load_state(mesh->k, values, 1));
            vhi_admit(mesh->k, run->table, &c);
            store_state(mesh->k, run->current + row_offset(mesh, row) + i, mesh->pitch, c);
        }
    }
    vhi_mesh_fill_ghosts(mesh, run->current, row);
    run->matter[row] =
        vhi_mesh_matter_span(mesh, run->current, row, (vhi_span){0, mesh->nx}, (vhi_span){0, 0});
}

/* Between steps, `next` is free. */
static void take_roots(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)task, (void)window;
    const ptrdiff_t at = row_offset(&run->mesh, row);
    for (int i = run->matter[row].first; i < run->matter[row].last; i++) {
        run->next[at + i] = sqrt(run->current[at + i]);
    }
}

static void scale_row(vhi_run *run, const void *factor, int row, vhi_window *window)
{
    (void)window;
    double *energy = run->current + row_offset(&run->mesh, row);
    for (int i = -REACH; !is_empty(run->matter[row]) && i < run->mesh.nx + REACH; i++) {
        energy[i] *= *(const double *)factor;
    }
}

bool vhi_resample(vhi_run *old, vhi_run *run)
{
    vhi_run_clear(run, true);
    vhi_for_rows(old, take_roots, NULL);
    vhi_for_rows(run, resample_row, old);
    vhi_measure_state(run, run->current);
    const double before = cell_area(&old->mesh) * old->whole.energy;
    const double after = cell_area(&run->mesh) * run->whole.energy;
    if (!(fabs(after - before) < MOST_ENERGY_CHANGE * before)) {
        return false;
    }
    vhi_for_rows(run, scale_row, &(double){before / after});
    vhi_exchange_rims(run, run->current);
    vhi_measure_state(run, run->current);
    return true;
}
