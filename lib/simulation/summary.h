/* summary.dat: a row for each event, and the fingerprint by which a rerun knows its own work. */
#ifndef VHI_SIMULATION_SUMMARY_H
#define VHI_SIMULATION_SUMMARY_H

#include "simulation/history.h"
#include "simulation/services.h"

#include <vahydro/observables.h>

typedef enum outcome {
    OUTCOME_FAILED = -1,
    OUTCOME_REACHED_TIME = 0,
    OUTCOME_FROZE_OUT = 1,
    OUTCOME_COLD = 2
} outcome;

/* Nothing but doubles, so that ranks can add rows up. */
typedef struct summary {
    double outcome;
    figures last; /* but T_edge is the highest of the run */
    double labels[LABELS];
    double hadrons[VAHYDRO_OBSERVABLES_KNOWN];
} summary;

/* All NaN, but for the outcome. */
summary vhi_summary_of_failure(void);

/* How the run ended, in words. */
const char *vhi_summary_ending(const summary *row);

/* The name of the column at an index, in a table of these rows; "" after the last. */
const char *vhi_summary_column(size_t count, const summary *rows, bool with_hadrons, size_t index);

/* Where a row has the figure of this name, or NULL. */
const double *vhi_summary_find(const summary *row, const char *name);

bool vhi_summary_write(const folder *output, uint64_t fingerprint, bool with_hadrons, size_t count,
                       const source *events, const summary *rows, problem *why);

/* Whether the folder's summary has this fingerprint. If so, gives its first row, with NaN for
 * the columns that it lacks. */
bool vhi_summary_matches(const char *folder_path, uint64_t fingerprint, summary *row);

/* The draft of centrality.dat, from the events that did not fail. */
bool vhi_summary_write_classes(const folder *output, size_t count, const summary *rows,
                               const double *range, problem *why);

#endif
