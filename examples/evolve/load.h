/* An event's initial state. */
#ifndef EXAMPLES_EVOLVE_LOAD_H
#define EXAMPLES_EVOLVE_LOAD_H

#include "evolve/events.h"
#include "evolve/generator.h"
#include "evolve/settings.h"
#include "evolve/spread.h"
#include "evolve/text_input.h"

typedef struct start_options {
    vahydro_format format; /* NONE leaves it to the content */
    option tau0, xi0, pl_over_pt, norm, entropy_norm, scale, dx;
    size_t pad;
    const option *eta; /* ETA_FLAGS rows */
    generator_options generator;
} start_options;

/* What lasts from one event to the next. It starts as zeros. */
typedef struct loader {
    text_input text;
    vahydro_generator *generator;
} loader;

void loader_release(loader *input);

/* Loads this rank's slices, and settles the settings with those that the input has stored. A part
 * that is whole learns here how many slices it has. */
bool load_event(const event *source, const start_options *start, loader *input, part *own,
                settings *run, vahydro_fields *fields, origin *from, problem *why);

/* The number of slices that the event will have, found in silence and without holding them. It is 0
 * if the event is boost-invariant, comes through a pipe, or cannot be read. */
size_t load_count_slices(const event *source, const start_options *start,
                         const setting_options *asked);

#endif
