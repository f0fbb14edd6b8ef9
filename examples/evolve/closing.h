/* What a single run prints at its end, for a person. */
#ifndef EXAMPLES_EVOLVE_CLOSING_H
#define EXAMPLES_EVOLVE_CLOSING_H

#include "simulation/event.h"

void closing_print(const event *e);

#endif
