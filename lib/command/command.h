/* The command line of every program, described by a table:
 *
 *     enum { TAU0, MODEL, OPTIONS };
 *     option options[OPTIONS] = {
 *         [TAU0] = {"tau0", OPTION_NUMBER, "FM", "0.25", "the start", .range = RANGE_POSITIVE},
 *         [MODEL] = {"model", OPTION_CHOICE, "M", "exact", "the model", .choices = model_names},
 *     };
 *     command line = {"name", "[FLAGS]", "What it does.", .count = OPTIONS, .options = options};
 *     command_parse(&line, argc, argv);
 *     ... options[TAU0].number ...
 *     return command_finish(&line, EXIT_SUCCESS);
 */
#ifndef VHI_COMMAND_COMMAND_H
#define VHI_COMMAND_COMMAND_H

#include "settings/option.h"

#include <stdlib.h>

/* The exit status for a wrong command line; EXIT_FAILURE is for a run that failed. */
enum { EXIT_USAGE = 2 };

typedef struct command {
    const char *name;
    const char *synopsis;    /* what follows the name in the usage line */
    const char *description; /* printed above the flags */
    const char *epilogue;    /* printed below them, if set */
    size_t count;
    option *options;
    option *operand; /* if set, it takes an argument that is not a flag */
    unsigned role;   /* if not 0, only the options that have it are flags */
} command;

/* Fills the table. Exits after --help and --version, and with EXIT_USAGE after a mistake. */
void command_parse(command *line, int argc, char **argv);

/* Prints "NAME: message" and a newline to standard error. A `key` or `key = value` of the library's
 * messages becomes a flag. */
void say(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The same, and exits with EXIT_USAGE. */
#define command_refuse(line, ...) (say(__VA_ARGS__), exit(command_finish(line, EXIT_USAGE)))

/* Says the problem of a setting, and returns the exit status: that of a failure if a file is to
 * blame. */
int command_fail(const problem *why);

/* Releases the values. Returns `status`, or EXIT_FAILURE with a message if standard output could
 * not be written. */
int command_finish(command *line, int status);

#endif
