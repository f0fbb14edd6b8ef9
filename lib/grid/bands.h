/* Rows of a run, shared among threads. */
#ifndef VHI_GRID_BANDS_H
#define VHI_GRID_BANDS_H

#include "grid/run.h"

typedef void (*vhi_band_work)(vhi_run *run, const void *task, vhi_span rows, vhi_window *window);
typedef void (*vhi_row_work)(vhi_run *run, const void *task, int row, vhi_window *window);

enum { BANDS_A_THREAD = 3 };

int vhi_thread_count(int threads, const vhi_mesh *mesh);

/* About the work of a sweep on a row, in cells. */
int vhi_row_cost(const vhi_run *run, int row);

/* Shares the rows of a slice among the threads, by the matter that they hold in all slices. */
void vhi_for_bands(vhi_run *run, vhi_band_work work, const void *task);

/* The same for each row that the mesh owns. */
void vhi_for_rows(vhi_run *run, vhi_row_work work, const void *task);

#endif
