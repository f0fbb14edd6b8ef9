/* The command line of vahydro-evolve. It becomes a plan, of which each part gets its own share. */
#ifndef EXAMPLES_EVOLVE_FLAGS_H
#define EXAMPLES_EVOLVE_FLAGS_H

#include "evolve/plan.h"

/* Exits if the command line is wrong. The plan borrows from `line`, which goes to flags_finish. */
plan flags_parse(command *line, int argc, char **argv);

/* Returns the exit status, as command_finish does. */
int flags_finish(command *line, int status);

#endif
