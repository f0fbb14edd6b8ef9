/* The hadrons of an event, and of a batch, as text. */
#ifndef VHI_SIMULATION_HADRON_FILES_H
#define VHI_SIMULATION_HADRON_FILES_H

#include "folder/folder.h"
#include "settings/keys.h"

#include <vahydro/hadrons.h>

#define CONTRIBUTIONS "contributions.dat"
#define HADRON_FILES                                                                               \
    "particles.dat", CONTRIBUTIONS, "measured.dat", "rapidity.dat", "spectra.dat", "observables.dat"

typedef struct hadron_result {
    vahydro_observables *observables;
    double values[VAHYDRO_OBSERVABLES_KNOWN], errors[VAHYDRO_OBSERVABLES_KNOWN];
} hadron_result;

bool vhi_hadron_write_particles(const option *flags, vahydro_sampler *sampler, const folder *output,
                                problem *why);
bool vhi_hadron_write_tables(const option *flags, const vahydro_sampler *sampler,
                             const hadron_result *result, const folder *output, problem *why);

/* A few lines for a person: the main observables, and where the energy went. */
void vhi_hadron_put_summary(FILE *stream, const vahydro_sampler *sampler,
                            const hadron_result *result);

/* A table with a row for each class of centrality that holds an event, and one for all events.
 * Unless `range` is NULL, the batch covers only those two percentiles of minimum bias. */
void vhi_hadron_put_classes(FILE *stream, vahydro_batch *batch, const double *range);

#endif
