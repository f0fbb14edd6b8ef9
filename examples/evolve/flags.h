/* The command line of vahydro-evolve. It becomes a plan, of which each part gets its own share. */
#ifndef EXAMPLES_EVOLVE_FLAGS_H
#define EXAMPLES_EVOLVE_FLAGS_H

#include "evolve/flag_table.h"
#include "evolve/plan.h"

/* Exits if the command line is wrong. The plan borrows from the table, which this fills. */
plan flags_parse(flag_table *table, int argc, char **argv);

#endif
