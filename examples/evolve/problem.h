/* How the parts of the program say what went wrong: they return false and fill a problem. */
#ifndef EXAMPLES_EVOLVE_PROBLEM_H
#define EXAMPLES_EVOLVE_PROBLEM_H

#include "support/options.h"

#include <stdbool.h>
#include <stdio.h>

#define PROGRAM_NAME "vahydro-evolve"

enum { PATH_CAPACITY = 4096 };

typedef struct problem {
    char text[2 * PATH_CAPACITY];
} problem;

#define fail(why, ...) (snprintf((why)->text, sizeof(why)->text, __VA_ARGS__), false)
#define fail_for_memory(why) fail(why, "out of memory")

/* A line on standard error. Of the ranks that share an event, all but the first are muted. */
extern bool say_is_muted;
#define say_anyway(...) command_say(&(command){.name = PROGRAM_NAME}, __VA_ARGS__)
#define say(...) (say_is_muted ? (void)0 : say_anyway(__VA_ARGS__))

#endif
