/* Threads: they work on bands of rows. */
#include "grid/bands.h"
#include "core/threads.h"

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

int vhi_row_cost(const vhi_run *run, int row)
{
    const vhi_span matter = run->matter[row];
    return is_empty(matter) ? 1 : matter.last - matter.first + 2 * MARGIN;
}

#ifdef _OPENMP
static int64_t cost_in_all_slices(const vhi_run *run, int j)
{
    const vhi_span rows = own_rows(&run->mesh);
    int64_t cost = 0;
    for (int row = rows.first + j; row < rows.last; row += run->mesh.ny) {
        cost += vhi_row_cost(run, row);
    }
    return cost;
}

/* Each thread has one large band. The thin ones after it go to whichever thread is free, which
 * evens out what the costs leave out. */
static void balance_bands(vhi_run *run)
{
    static const int percent_done[BANDS_A_THREAD] = {90, 96, 100};
    int64_t total = 0;
    for (int row = 0; row < run->mesh.ny; row++) {
        total += cost_in_all_slices(run, row);
    }
    int64_t before = 0;
    int row = 0;
    for (int band = 0; band < BANDS_A_THREAD * run->threads; band++) {
        const int percent = band / BANDS_A_THREAD * 100 + percent_done[band % BANDS_A_THREAD];
        run->bands[band].first = row;
        while (row < run->mesh.ny && before * 100 * run->threads < total * percent) {
            before += cost_in_all_slices(run, row++);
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

typedef struct row_task {
    vhi_row_work work;
    const void *task;
} row_task;

static void work_on_rows(vhi_run *run, const void *data, vhi_span band, vhi_window *window)
{
    const row_task *each = data;
    const vhi_span rows = own_rows(&run->mesh);
    for (int first = rows.first; first < rows.last; first += run->mesh.ny) {
        for (int row = first + band.first; row < first + band.last; row++) {
            each->work(run, each->task, row, window);
        }
    }
}

void vhi_for_rows(vhi_run *run, vhi_row_work work, const void *task)
{
    vhi_for_bands(run, work_on_rows, &(row_task){work, task});
}
