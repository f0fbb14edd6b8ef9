/* The fast setting fits the cells to the fireball, which viscosity makes ever smoother. */
#include "grid/fast.h"
#include "grid/observe.h"
#include "grid/parts.h"

/* The cells grow until the fourth differences of e^(1/4) reach this share of it, on average over
 * the hot energy, or until the hot region at its largest would cover only so many. The first sets
 * the error of the scheme, and the second that of the surface (doc/performance.md). */
#define MOST_RIPPLE 0.03
#define LEAST_HOT_CELLS 1200

/* At the start they shrink, until as many are hot and the first measure is this small. The limits
 * on a slice and on the whole grid keep the memory below about 50 and 300 MB. */
#define MOST_FIRST_RIPPLE 0.012
#define MOST_SHRINKING 3
#define MOST_REFINED_SLICE 2.5e5
#define MOST_REFINED_CELLS 1e6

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

/* The factor by which the cells could grow, or should shrink. */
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
    const double ripple = all.ripple / all.energy + 1e-30;
    const double shrinking =
        fmax(fourth_root(ripple / MOST_FIRST_RIPPLE), sqrt(LEAST_HOT_CELLS / all.cells));
    if (run->steps == 0 && shrinking > 1) {
        const double most = fmin(MOST_REFINED_SLICE, MOST_REFINED_CELLS / whole_slices(mesh));
        const double room = sqrt(most / mesh->nx / mesh->ny);
        return 1 / fmax(1, fmin(fmin(shrinking, MOST_SHRINKING), room));
    }
    const double wide = sqrt(run->hot_area / cell_area(mesh) / LEAST_HOT_CELLS);
    return fmax(1, fmin(fmin(fourth_root(MOST_RIPPLE / ripple), wide), MOST_GROWTH));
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
    vhi_run_take_over(old, run);
    const double before = run->tau * cell_area(&old->mesh);
    const double after = run->tau * cell_area(&run->mesh);
    run->balance.added += after * run->totals.energy - before * old->totals.energy;
    add_beam_vector(&run->balance.gained, after, run->whole.all);
    add_beam_vector(&run->balance.gained, -before, old->whole.all);
    vhi_trim(run);
    vhi_measure_state(run, run->current);
}

static vahydro_status fit_cells(vhi_run **present, vhi_message *message)
{
    vhi_run *old = *present;
    const double growth =
        old->settings.fast && old->steps % STEPS_BETWEEN_LOOKS == 0 ? cell_growth(old) : 1;
    if (fmax(growth, 1 / growth) < LEAST_GROWTH) {
        return VAHYDRO_OK;
    }
    const vhi_geometry geometry = grown(old->mesh.geometry, growth);
    vhi_run *run = vhi_run_successor(old, &geometry, owned_slices(&old->mesh));
    if (!run && growth < 1) { /* to go without larger cells costs only time */
        return vhi_fail(message, VAHYDRO_ERR_MEMORY,
                        "no memory for the %s cells that the fast setting needs here",
                        vhi_shape_name(&geometry).text);
    }
    if (!run || !vhi_resample(old, run)) { /* the old cells serve */
        vhi_run_free(run);
        return VAHYDRO_OK;
    }
    hand_over(old, run);
    vhi_run_free(old);
    *present = run;
    return VAHYDRO_OK;
}

vahydro_status vhi_regrid(vhi_run **present, vhi_message *message)
{
    const vahydro_status status = fit_cells(present, message);
    return vhi_run_agree(*present, status, message);
}
