#include "evolve/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

progress progress_start(bool enabled)
{
    return (progress){.enabled = enabled, .on_terminal = isatty(STDERR_FILENO)};
}

void progress_show(progress *line, const vahydro_grid *grid, bool last)
{
    if (!line->enabled || (!last && seconds() < line->next_time)) {
        return;
    }
    line->next_time = seconds() + (line->on_terminal ? 0.05 : 10);
    line->line_is_open = line->on_terminal && !last;
    fprintf(stderr, "%sstep %5.0f   tau = %7.3f fm   T_max = %6.4f GeV%s",
            line->on_terminal ? "\r" : "", vahydro_grid_observe(grid, VAHYDRO_GRID_STEPS),
            vahydro_grid_observe(grid, VAHYDRO_GRID_TAU),
            vahydro_grid_observe(grid, VAHYDRO_GRID_T_MAX), line->line_is_open ? "" : "\n");
}

void progress_break(progress *line)
{
    if (line->line_is_open) {
        fputc('\n', stderr);
    }
    line->line_is_open = false;
}
