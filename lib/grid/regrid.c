/* The fast setting fits the cells to the fireball, which viscosity makes ever smoother. */
#include "fields/admitted.h"
#include "grid/run.h"

/* The cells grow until the fourth differences of e^(1/4) reach this share of it, on average over
 * the hot energy, or until the hot region at its largest would cover only so many. The first sets
 * the error of the scheme, and the second that of the surface (doc/performance.md). */
#define MOST_RIPPLE 0.03
#define LEAST_HOT_CELLS 1500

/* A smaller change would not pay for itself, and a larger one outrun the estimate. */
#define LEAST_GROWTH 1.15
#define MOST_GROWTH 2
enum { STEPS_BETWEEN_LOOKS = 3 };

/* Two measures of a grid's error, as sums over the hot cells. */
typedef struct coarseness {
    double energy; /* e */
    double ripple; /* e times the fourth differences of e^(1/4), over that */
    double cells;
} coarseness;

static double fourth_difference(const double t[5])
{
    return fabs(t[0] - 4 * t[1] + 6 * t[2] - 4 * t[3] + t[4]);
}

static void add_row(const vhi_run *run, int row, coarseness *sum)
{
    const vhi_mesh *mesh = &run->mesh;
    const double *rows[5];
    for (int n = 0; n < 5; n++) {
        rows[n] = run->current +
                  row_offset(mesh, wrapped_row(mesh, row % mesh->ny + n - 2, row / mesh->ny));
    }
    /* Half of the cells, as on a chessboard, tell enough. */
    for (int i = run->matter[row].first + (row % mesh->ny + run->matter[row].first) % 2;
         i < run->matter[row].last; i += 2) {
        if (rows[2][i] > run->freeze_energy) {
            double along[5], across[5];
            for (int n = 0; n < 5; n++) {
                along[n] = fourth_root(rows[2][i + n - 2]);
                across[n] = n == 2 ? along[2] : fourth_root(rows[n][i]);
            }
            sum->energy += rows[2][i];
            sum->ripple +=
                rows[2][i] * (fourth_difference(along) + fourth_difference(across)) / along[2];
            sum->cells += 2;
        }
    }
}

/* The factor by which the cells could grow. */
static double cell_growth(vhi_run *run)
{
    const vhi_mesh *mesh = &run->mesh;
    const size_t bytes = (size_t)whole_slices(mesh) * sizeof(coarseness);
    coarseness *slices = memset(run->slice_sums, 0, bytes);
    for (int row = own_rows(mesh).first; row < own_rows(mesh).last; row++) {
        add_row(run, row, &slices[mesh->first_slice + row / mesh->ny]);
    }
    vhi_share(run, bytes, slices);
    coarseness all = {0};
    for (int slice = 0; slice < whole_slices(mesh); slice++) {
        all = (coarseness){all.energy + slices[slice].energy, all.ripple + slices[slice].ripple,
                           fmax(all.cells, slices[slice].cells)};
    }
    run->hot_area = fmax(run->hot_area, all.cells * cell_area(mesh));
    if (all.energy == 0) {
        return 1;
    }
    const double smooth = fourth_root(MOST_RIPPLE * all.energy / (all.ripple + 1e-30 * all.energy));
    const double wide = sqrt(run->hot_area / cell_area(mesh) / LEAST_HOT_CELLS);
    return fmin(fmin(smooth, wide), MOST_GROWTH);
}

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

/* e^(1/4) and the other variables at one point. Beside vacuum it is linear, which cannot ring. */
static void interpolate(const vhi_run *old, const double *const rows[POINTS],
                        const interpolation *x, const interpolation *y, double *values)
{
    const vhi_mesh *mesh = &old->mesh;
    const double *cells[POINTS * POINTS];
    bool filled = true;
    for (int n = 0; n < POINTS * POINTS; n++) {
        cells[n] = rows[n / POINTS] + wrapped_index(mesh, x->first + n % POINTS, mesh->nx);
        filled = filled && cells[n][ENERGY] > 0;
    }
    double total = 0;
    for (int n = 0; n < POINTS * POINTS; n++) {
        const double weight = filled ? x->smooth[n % POINTS] * y->smooth[n / POINTS]
                                     : x->linear[n % POINTS] * y->linear[n / POINTS];
        if (weight != 0 && cells[n][ENERGY] > 0) {
            values[ENERGY] += weight * old->next[cells[n] - old->current];
            for (ptrdiff_t line = FLOW_X; line < mesh->variables; line++) {
                values[line] += weight * cells[n][line * mesh->pitch];
            }
            total += weight;
        }
    }
    for (ptrdiff_t line = FLOW_X; total > 0 && line < mesh->variables; line++) {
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
        const double square = values[ENERGY] > 0 ? values[ENERGY] * values[ENERGY] : 0;
        values[ENERGY] = square * square;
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

/* The old run's `next` is not needed again. */
static void take_roots(vhi_run *run, const void *task, int row, vhi_window *window)
{
    (void)task, (void)window;
    const ptrdiff_t at = row_offset(&run->mesh, row);
    for (int i = run->matter[row].first; i < run->matter[row].last; i++) {
        run->next[at + i] = fourth_root(run->current[at + i]);
    }
}

/* The same box, with cells that are about `growth` times as large. */
static vhi_geometry grown(vhi_geometry geometry, double growth)
{
    for (int axis = 0; axis < VHI_AXES; axis++) {
        const double length = (double)geometry.size[axis] * geometry.spacing[axis];
        const double edge = geometry.origin[axis] - geometry.spacing[axis] / 2;
        geometry.size[axis] = (size_t)ceil((double)geometry.size[axis] / growth);
        geometry.spacing[axis] = length / (double)geometry.size[axis];
        geometry.origin[axis] = edge + geometry.spacing[axis] / 2;
    }
    return geometry;
}

static void hand_over(vhi_run *old, vhi_run *run)
{
    run->tau = old->tau;
    run->steps = old->steps;
    run->balance = old->balance;
    run->knudsen = old->knudsen;
    run->hot_energy = old->hot_energy;
    run->hot_area = old->hot_area;
    run->adjusted_energy = old->adjusted_energy * cell_area(&old->mesh) / cell_area(&run->mesh);
    run->surface = old->surface;
    old->surface.elements = NULL;
    vhi_run_clear(run);
    vhi_for_rows(old, take_roots, NULL);
    vhi_for_rows(run, resample_row, old);
    vhi_exchange_rims(run, run->current);
    vhi_measure_state(run, run->current);
    const double before = run->tau * cell_area(&old->mesh);
    const double after = run->tau * cell_area(&run->mesh);
    run->balance.added += after * run->totals.energy - before * old->totals.energy;
    add_beam_vector(&run->balance.gained, after, run->whole.all);
    add_beam_vector(&run->balance.gained, -before, old->whole.all);
    vhi_trim(run);
    vhi_measure_state(run, run->current);
}

vhi_run *vhi_regrid(vhi_run *old)
{
    const double growth =
        old->settings.fast && old->steps % STEPS_BETWEEN_LOOKS == 0 ? cell_growth(old) : 1;
    if (growth < LEAST_GROWTH) {
        return old;
    }
    const vhi_mesh *mesh = &old->mesh;
    const vhi_geometry geometry = grown(mesh->geometry, growth);
    const vhi_span part = {mesh->first_slice + mesh->own.first, mesh->first_slice + mesh->own.last};
    vhi_run *run = NULL;
    vhi_message unused; /* without the memory, the old cells serve */
    if (vhi_run_agree(old,
                      vhi_run_create(&old->settings, &geometry, part, old->table, &run, &unused),
                      &unused) < 0) {
        vhi_run_free(run);
        return old;
    }
    hand_over(old, run);
    vhi_run_free(old);
    return run;
}
