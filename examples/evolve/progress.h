/* The progress line on standard error: rewritten in place on a terminal, and rare in a log. */
#ifndef EXAMPLES_EVOLVE_PROGRESS_H
#define EXAMPLES_EVOLVE_PROGRESS_H

#include "simulation/event.h"

/* Prints if enough time has passed, or if this is the last step. */
void progress_show(const event *e);

/* Ends the line, so that a message can follow. */
void progress_break(void);

#endif
