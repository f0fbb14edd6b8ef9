/* An event's initial state. */
#ifndef EXAMPLES_EVOLVE_LOAD_H
#define EXAMPLES_EVOLVE_LOAD_H

#include "evolve/events.h"
#include "evolve/settings.h"
#include "support/glauber.h"

typedef struct start_options {
    option tau0, xi0, norm, dx;
    size_t pad;
    glauber generator;
} start_options;

/* Also completes the settings with those that the input has stored. */
bool load_event(const event *source, const start_options *start, settings *run,
                vahydro_fields *fields, problem *why);

#endif
