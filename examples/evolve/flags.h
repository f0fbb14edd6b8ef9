/* The command line of vahydro-evolve. */
#ifndef EXAMPLES_EVOLVE_FLAGS_H
#define EXAMPLES_EVOLVE_FLAGS_H

#include "support/options.h"

typedef enum flag {
    FLAG_OUTPUT,
    FLAG_FORCE,
    FLAG_SNAPSHOTS,
    FLAG_SNAPSHOT_FORMAT,
    FLAG_QUIET,
    FLAG_TAU0,
    FLAG_XI0,
    FLAG_NORM,
    FLAG_DX,
    FLAG_PAD,
    FLAG_EVENT,
    FLAG_TAU_END,
    FLAG_T_FREEZE,
    FLAG_ETA_S,
    FLAG_ETA_S_TABLE,
    FLAG_DOF,
    FLAG_MATCHING,
    FLAG_BOUNDARY,
    FLAG_STEPPER,
    FLAG_STEP_SCALE,
    FLAG_TOLERANCE,
    FLAG_THREADS,
    FLAG_INSTRUCTIONS,
    FLAG_SYSTEM,
    FLAG_IMPACT,
    FLAG_WIDTH,
    FLAG_SEED,
    FLAG_EVENTS,
    FLAG_CELLS,
    FLAGS
} flag;

enum { SNAPSHOTS_AS_TABLES, SNAPSHOTS_IN_HDF5 };

extern command program;
extern option flags[FLAGS];

/* Exits if the command line is wrong. */
void flags_parse(int argc, char **argv);

bool input_is_glauber(void);

#endif
