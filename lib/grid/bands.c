/* Threads: they work on bands of rows, and what the rows report is summed in their order. */
#include "core/threads.h"
#include "grid/run.h"

#ifdef _OPENMP
#include <omp.h>
#endif

/* A band reads 2 REACH rows besides its own, so thinner ones would gain nothing. */
enum { LEAST_BAND_ROWS = 4 };

int vhi_thread_count(int threads, const vhi_mesh *mesh)
{
    const int wanted = vhi_usable_threads(threads);
    const int most = (mesh->ny + LEAST_BAND_ROWS - 1) / LEAST_BAND_ROWS;
    return wanted < most ? wanted : most;
}

#ifdef _OPENMP
static int row_cost(const vhi_run *run, int row)
{
    const vhi_span matter = run->matter[row];
    return is_empty(matter) ? 1 : matter.last - matter.first + 2 * MARGIN;
}

/* Each thread has one large band. The thin ones after it go to whichever thread is free, which
 * evens out what row_cost does not know. */
static void balance_bands(vhi_run *run)
{
    static const int percent_done[BANDS_A_THREAD] = {90, 96, 100};
    int64_t total = 0;
    for (int row = 0; row < run->mesh.ny; row++) {
        total += row_cost(run, row);
    }
    int64_t before = 0;
    int row = 0;
    for (int band = 0; band < BANDS_A_THREAD * run->threads; band++) {
        const int percent = band / BANDS_A_THREAD * 100 + percent_done[band % BANDS_A_THREAD];
        run->bands[band].first = row;
        while (row < run->mesh.ny && before * 100 * run->threads < total * percent) {
            before += row_cost(run, row++);
        }
        run->bands[band].last = row;
    }
}

static void work_in_parallel(vhi_run *run, vhi_band_work work, const void *task)
{
    balance_bands(run);
#pragma omp parallel num_threads(run->threads)
    {
        vhi_window *window = &run->windows[omp_get_thread_num()];
#pragma omp for schedule(static, 1) nowait
        for (int band = 0; band < BANDS_A_THREAD * run->threads; band += BANDS_A_THREAD) {
            work(run, task, run->bands[band], window);
        }
#pragma omp for schedule(dynamic) nowait
        for (int k = run->threads; k < BANDS_A_THREAD * run->threads; k++) {
            const vhi_span rows = run->bands[k % run->threads * BANDS_A_THREAD + k / run->threads];
            if (!is_empty(rows)) {
                work(run, task, rows, window);
            }
        }
    }
}
#endif

void vhi_for_bands(vhi_run *run, vhi_band_work work, const void *task)
{
#ifdef _OPENMP
    if (vhi_usable_threads(run->threads) > 1) {
        work_in_parallel(run, work, task);
        return;
    }
#endif
    work(run, task, (vhi_span){0, run->mesh.ny}, run->windows);
}

vhi_sweep vhi_prepare_sweep(vhi_run *run, double tau, const double *input)
{
    return (vhi_sweep){.mesh = &run->mesh,
                       .medium = &run->settings.medium,
                       .tau = tau,
                       .hot_temperature = vhi_hot_temperature(run),
                       .input = input,
                       .matter = run->matter,
                       .tally = run->tally,
                       .stage = RATES_ONLY,
                       .new_matter = run->new_matter,
                       .stiffness = run->stiffness};
}

static void sweep_band(vhi_run *run, const void *sweep, vhi_span rows, vhi_window *window)
{
    VHI_DISPATCH(run->settings.isa, vhi_sweep_band)(sweep, rows, window);
}

vahydro_status vhi_run_sweep(vhi_run *run, const vhi_sweep *sweep, vhi_row_tally *total,
                             vhi_message *message)
{
    vhi_for_bands(run, sweep_band, sweep);
    memcpy(run->matter, run->new_matter, (size_t)run->mesh.ny * sizeof *run->matter);
    return vhi_collect_tallies(run, sweep->tau, total, message);
}

void vhi_describe_cell(const vhi_run *run, const char *trouble, int column, int row, double tau,
                       vhi_message *message)
{
    const vhi_geometry *geometry = &run->mesh.geometry;
    vhi_message_format(message, "%s in cell (%d, %d), at x = %g fm, y = %g fm, tau = %g fm",
                       trouble, column, row, vhi_position(geometry, VAHYDRO_AXIS_X, (size_t)column),
                       vhi_position(geometry, VAHYDRO_AXIS_Y, (size_t)row), tau);
}

vahydro_status vhi_collect_tallies(const vhi_run *run, double tau, vhi_row_tally *total,
                                   vhi_message *message)
{
    const double area = cell_area(&run->mesh);
    *total = (vhi_row_tally){0};
    for (int row = 0; row < run->mesh.ny; row++) {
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
        total->work += area * tally->work;
        total->outflow += area * tally->outflow;
        total->added += area * tally->added;
        total->knudsen_2 =
            tally->knudsen_2 > total->knudsen_2 ? tally->knudsen_2 : total->knudsen_2;
    }
    return VAHYDRO_OK;
}
