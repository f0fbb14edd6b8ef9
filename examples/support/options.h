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
 *
 * Name at least one member in each row, as above, or compilers warn of those left out.
 */
#ifndef EXAMPLES_SUPPORT_OPTIONS_H
#define EXAMPLES_SUPPORT_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

/* The exit status for a wrong command line; EXIT_FAILURE is for a run that failed. */
enum { EXIT_USAGE = 2 };

typedef enum option_kind {
    OPTION_SWITCH,     /* no value: see `given` */
    OPTION_NUMBER,     /* `number` */
    OPTION_INTEGER,    /* `integer` */
    OPTION_LIST,       /* `list` and `length`, from numbers with commas between them */
    OPTION_INCREASING, /* the same, and each must exceed the one before */
    OPTION_CHOICE,     /* `choice`, an index into `choices` */
    OPTION_TEXT        /* `text` */
} option_kind;

/* What a number, an integer or each element of a list may be. */
typedef enum option_range {
    RANGE_FINITE,
    RANGE_POSITIVE,
    RANGE_NOT_NEGATIVE,
    RANGE_ABOVE_MINUS_ONE,
    RANGE_POSITIVE_OR_INF
} option_range;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the order is that of a row. */
typedef struct option {
    const char *name; /* without the dashes */
    option_kind kind;
    const char *placeholder; /* what --help shows for the value */
    const char *fallback;    /* the default, as a user would type it; NULL for none */
    const char *help;
    option_range range;
    const char *const *choices; /* ends with NULL */
    const char *heading;        /* if set, --help starts a group here */

    /* Filled by command_parse. With neither value nor default, text is NULL and number NaN. */
    const char *text;
    double number;
    long long integer;
    int choice;
    bool given;
    double *list;
    size_t length;
} option;

typedef struct command {
    const char *name;
    const char *synopsis;     /* what follows the name in the usage line */
    const char *description;  /* printed above the flags */
    const char *epilogue;     /* printed below them, if set */
    const char *operand_name; /* if set, one argument that is not a flag is required */
    size_t count;
    option *options;

    const char *operand; /* filled by command_parse */
} command;

/* Fills the table. Exits after --help and --version, and with EXIT_USAGE after a mistake. */
void command_parse(command *line, int argc, char **argv);

/* Gives an option a value from elsewhere; `text` must outlive it. Returns NULL, or else what the
 * value should have been, such as "a positive number". */
const char *option_assign(option *target, const char *text);

/* Prints "NAME: message" and a newline to standard error. */
void command_say(const command *line, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The same, and exits with EXIT_USAGE. */
_Noreturn void command_refuse(command *line, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Releases the lists. Returns `status`, or EXIT_FAILURE with a message if standard output could
 * not be written. */
int command_finish(command *line, int status);

#endif
