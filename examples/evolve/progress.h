/* The progress line on standard error: rewritten in place on a terminal, and rare in a log. */
#ifndef EXAMPLES_EVOLVE_PROGRESS_H
#define EXAMPLES_EVOLVE_PROGRESS_H

#include "evolve/account.h"

/* Where a run stood at some moment. */
typedef struct milestone {
    double seconds, tau, temperature;
} milestone;

/* The caller sets the members above the gap, and leaves the others zero. */
typedef struct progress {
    bool enabled;
    double end, freeze_temperature; /* INFINITY and 0 where the run has none */
    const double *spacing;          /* by vahydro_axis; deta is 0 without an axis eta */

    bool line_is_open;
    double next_time;
    milestone older, newer;
} progress;

/* Prints if enough time has passed, or if this is the last step. */
void progress_show(progress *line, const account *run, bool last);

/* Ends the line, so that a message can follow. */
void progress_break(progress *line);

#endif
