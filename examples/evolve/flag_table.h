/* Every flag of vahydro-evolve, in the order of --help. Only flags.c reads their values. */
#ifndef EXAMPLES_EVOLVE_FLAG_TABLE_H
#define EXAMPLES_EVOLVE_FLAG_TABLE_H

#include "evolve/generator.h"
#include "evolve/spread.h"
#include "hadrons/report.h"
#include "support/medium_flags.h"

/* FLAGS_OF_X is the first of a group that another file describes. */
typedef enum flag {
    FLAG_OUTPUT,
    FLAG_FORCE,
    FLAG_SNAPSHOTS,
    FLAG_SNAPSHOT_FORMAT,
    FLAG_CHECKPOINT,
    FLAG_QUIET,
    FLAG_FORMAT,
    FLAG_EVENT,
    FLAG_EVENTS,
    FLAG_SEED,
    FLAG_TAU0,
    FLAG_XI0,
    FLAG_PL_OVER_PT,
    FLAG_NORM,
    FLAG_ENTROPY_NORM,
    FLAG_SCALE,
    FLAG_DX,
    FLAG_PAD,
    FLAGS_OF_ETA,
    FLAGS_OF_GENERATOR = FLAGS_OF_ETA + ETA_FLAGS,
    FLAGS_OF_MEDIUM = FLAGS_OF_GENERATOR + GENERATOR_FLAGS,
    FLAG_TAU_END = FLAGS_OF_MEDIUM + MEDIUM_FLAGS,
    FLAG_T_FREEZE,
    FLAG_MATCHING,
    FLAG_BOUNDARY,
    FLAG_MODEL,
    FLAG_COMPARE,
    FLAG_AZIMUTHS,
    FLAG_RAYS,
    FLAG_SURFACE_FORMAT,
    FLAG_NO_SURFACE,
    FLAG_HADRON_LIST,
    FLAG_HADRONS,
    FLAG_COLD_HADRONS,
    FLAGS_OF_HADRONS,
    FLAG_STEPPER = FLAGS_OF_HADRONS + HADRON_OPTIONS,
    FLAG_FAST,
    FLAG_NO_FAST,
    FLAG_STEP_SCALE,
    FLAG_TOLERANCE,
    FLAG_THREADS,
    FLAG_INSTRUCTIONS,
    FLAG_NO_MPI,
    FLAGS
} flag;

enum { MODEL_HYDRO, MODEL_EXACT };
enum { SNAPSHOTS_AS_TABLES, SNAPSHOTS_IN_HDF5, MOST_FORMATS = 32 };

typedef struct flag_table {
    option rows[FLAGS];
    const char *formats[MOST_FORMATS + 1];
    command line;
} flag_table;

void flag_table_fill(flag_table *table);

#endif
