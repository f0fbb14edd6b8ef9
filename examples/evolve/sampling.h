/* --hadrons: the surface goes to a sampler as it is found, and not through a file. */
#ifndef EXAMPLES_EVOLVE_SAMPLING_H
#define EXAMPLES_EVOLVE_SAMPLING_H

#include "evolve/settings.h"
#include "evolve/summary.h"
#include "hadrons/report.h"

typedef struct sampling_options {
    bool wanted, takes_cold_matter;
    const option *flags; /* HADRON_OPTIONS rows */
    size_t seed;
    const char *list_path;     /* NULL for the built-in list */
    vahydro_hadron_list *list; /* read from there, once for all events */
} sampling_options;

bool sampling_read_list(sampling_options *asked, problem *why);

/* Adds all that shapes the hadrons to a hash. */
uint64_t sampling_hash(const sampling_options *asked, uint64_t hash);

/* Readies the sampler for an event, and creates it if it is NULL. The event's key sets its hadrons
 * apart from those of other events. */
bool sampling_begin(const sampling_options *asked, const settings *run, uint64_t event_key,
                    vahydro_sampler **sampler, problem *why);

/* Accounts for the cold matter in some slices of the start, or in all. */
bool sampling_add_start(vahydro_sampler *sampler, const settings *run, const vahydro_fields *start,
                        problem *why);

/* Samples the surface, and writes the drafts. */
bool sampling_finish(const sampling_options *asked, vahydro_sampler *sampler, const char *name,
                     const folder *output, hadron_result *result, problem *why);

/* The draft of centrality.dat, from the events that did not fail. */
bool sampling_write_classes(const folder *output, size_t count, const summary *rows, problem *why);

#endif
