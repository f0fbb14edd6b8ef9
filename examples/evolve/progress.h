/* The progress line on standard error: rewritten in place on a terminal, and rare in a log. */
#ifndef EXAMPLES_EVOLVE_PROGRESS_H
#define EXAMPLES_EVOLVE_PROGRESS_H

#include <stdbool.h>
#include <vahydro/grid.h>

typedef struct progress {
    bool enabled, on_terminal, line_is_open;
    double next_time;
} progress;

progress progress_start(bool enabled);

/* Prints if enough time has passed, or if this is the last step. */
void progress_show(progress *line, const vahydro_grid *grid, bool last);

/* Ends the line, so that a message can follow. */
void progress_break(progress *line);

#endif
