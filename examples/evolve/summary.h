/* summary.dat: a row for each event, and the fingerprint by which a rerun knows its own work. */
#ifndef EXAMPLES_EVOLVE_SUMMARY_H
#define EXAMPLES_EVOLVE_SUMMARY_H

#include "evolve/account.h"
#include "evolve/events.h"
#include "evolve/folder.h"
#include "evolve/origin.h"

#include <vahydro/grid.h>
#include <vahydro/observables.h>

typedef enum outcome {
    OUTCOME_FAILED = -1,
    OUTCOME_REACHED_TIME = 0,
    OUTCOME_FROZE_OUT = 1,
    OUTCOME_COLD = 2
} outcome;

enum {
    SUMMARY_OUTCOME,
    SUMMARY_TAU,
    SUMMARY_ENERGY,
    SUMMARY_EPS_P,
    SUMMARY_T_MAX,
    SUMMARY_STEPS,
    SUMMARY_INITIAL_ENERGY,
    SUMMARY_SURFACE_ENERGY,
    SUMMARY_ENERGY_ADDED,
    SUMMARY_T_EDGE,
    SUMMARY_LABELS,
    SUMMARY_HADRONS = SUMMARY_LABELS + LABELS,
    /* The rest are NaN in two dimensions. */
    SUMMARY_TOTAL_INITIAL_ENERGY = SUMMARY_HADRONS + VAHYDRO_OBSERVABLES_KNOWN,
    SUMMARY_TOTAL_ENERGY,
    SUMMARY_TOTAL_OUTFLOW,
    SUMMARY_TOTAL_ENERGY_ADDED,
    SUMMARY_TOTAL_SURFACE_ENERGY,
    SUMMARY_INITIAL_MOMENTUM,
    SUMMARY_MOMENTUM,
    SUMMARY_MOMENTUM_OUTFLOW,
    SUMMARY_MOMENTUM_ADDED,
    SUMMARY_COLUMNS
};

typedef struct summary {
    double value[SUMMARY_COLUMNS];
} summary;

summary summary_of_run(const account *run, outcome how, double hottest_edge);
summary summary_of_failure(void);

/* How the run ended, in words. */
const char *summary_ending(const summary *row);

bool summary_write(const folder *output, uint64_t fingerprint, bool with_hadrons, size_t count,
                   const event *events, const summary *rows, problem *why);

/* Whether the folder's summary has this fingerprint. If so, gives its first row, with NaN for
 * the columns that it lacks. */
bool summary_matches(const char *folder_path, uint64_t fingerprint, summary *row);

#endif
