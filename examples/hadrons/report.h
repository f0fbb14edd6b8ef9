/* What vahydro-hadrons and vahydro-evolve --hadrons share: flags, files and the summary. */
#ifndef EXAMPLES_HADRONS_REPORT_H
#define EXAMPLES_HADRONS_REPORT_H

#include "support/options.h"

#include <stdio.h>
#include <vahydro/vahydro.h>

enum {
    HADRON_SAMPLES,
    HADRON_V2_ERROR,
    HADRON_NO_DECAYS,
    HADRON_NET,
    HADRON_PARTICLES,
    HADRON_RAPIDITY,
    HADRON_OPTIONS
};

/* Names for a flag's choices, in the order of vahydro_surface_format. */
extern const char *const surface_format_names[];

/* Every file that hadron_report may write; the list ends with NULL. */
extern const char *const hadron_file_names[];

typedef struct hadron_result {
    double values[VAHYDRO_OBSERVABLES_KNOWN], errors[VAHYDRO_OBSERVABLES_KNOWN];
    size_t samples;
    char problem[1024]; /* why hadron_report failed; after a success, a warning or "" */
} hadron_result;

/* Fills HADRON_OPTIONS rows of a program's table, before command_parse. */
void hadron_options(option *rows);

/* After command_parse: NULL, or else what is wrong with those flags. */
const char *hadron_options_problem(const option *rows);

/* Samples the sampler's surface as the flags say, and writes the files into a folder that exists.
 * The suffix follows each name, for drafts. With a NULL folder it writes none. */
bool hadron_report(const option *rows, vahydro_sampler *sampler, const char *folder,
                   const char *suffix, hadron_result *result);

/* A few lines for a person: the main observables, and where the energy went. */
void hadron_summary(FILE *stream, const vahydro_sampler *sampler, const hadron_result *result);

/* A table with a row for each class of centrality that holds an event, and one for all events. */
void hadron_classes(FILE *stream, vahydro_batch *batch);

#endif
