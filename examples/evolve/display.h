/* What a single run shows a person. */
#ifndef EXAMPLES_EVOLVE_DISPLAY_H
#define EXAMPLES_EVOLVE_DISPLAY_H

#include "simulation/event.h"

/* The progress line on standard error: rewritten in place on a terminal, and rare in a log. */
void progress_show(const event *e);
void progress_break(void);

void closing_print(const event *e);

#endif
