/* Where an initial state came from. */
#ifndef EXAMPLES_EVOLVE_ORIGIN_H
#define EXAMPLES_EVOLVE_ORIGIN_H

#include "evolve/problem.h"

#include <vahydro/io.h>

/* What identifies an event, under the names that TRENTo gives them. Up to e5 they are in the
 * order of vahydro_generator_quantity. */
typedef enum label {
    LABEL_B,
    LABEL_NPART,
    LABEL_MULT,
    LABEL_E2,
    LABEL_E3,
    LABEL_E4,
    LABEL_E5,
    LABEL_SEED,
    LABEL_CENTRALITY,
    LABELS
} label;

static inline const char *label_name(label which)
{
    static const char *const names[LABELS] = {"b",  "npart", "mult", "e2",        "e3",
                                              "e4", "e5",    "seed", "centrality"};
    return (unsigned)which < LABELS ? names[which] : "";
}

typedef struct origin {
    double labels[LABELS];       /* NaN where the input does not say */
    char description[1000];      /* how it was read */
    char changes[PATH_CAPACITY]; /* that the reader had to make, or "" */
    vahydro_format format;       /* of an event in HDF5 */
    bool format_is_assumed;
    bool is_spread;    /* it was boost-invariant, and --slices gave it an axis eta */
    bool is_continued; /* it is the state of an earlier run */
} origin;

#endif
