/* An event's initial state. */
#ifndef EXAMPLES_EVOLVE_LOAD_H
#define EXAMPLES_EVOLVE_LOAD_H

#include "evolve/events.h"
#include "evolve/settings.h"

/* Also completes the settings with those that the input has stored. */
bool load_event(const event *source, settings *run, vahydro_fields *fields, problem *why);

#endif
