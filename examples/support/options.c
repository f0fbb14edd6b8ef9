#include "support/options.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <vahydro/core.h>

enum { HELP_INDENT = 26, HELP_WIDTH = 99, LINE_CAPACITY = 2048 };

static const struct range_rule {
    double above;
    const char *number, *integer, *list;
} range_rules[] = {
    [RANGE_FINITE] = {-INFINITY, "a finite number", "a whole number",
                      "finite numbers with commas between them"},
    [RANGE_POSITIVE] = {0, "a positive number", "a positive whole number",
                        "positive numbers with commas between them"},
    [RANGE_NOT_NEGATIVE] = {0, "a number that is not negative",
                            "a whole number that is not negative",
                            "numbers that are not negative, with commas between them"},
    [RANGE_ABOVE_MINUS_ONE] = {-1, "a number above -1", "a whole number above -1",
                               "numbers above -1 with commas between them"},
    [RANGE_POSITIVE_OR_INF] = {0, "a positive number or inf", "a positive whole number",
                               "positive numbers with commas between them"},
};

static bool in_range(option_range range, double value)
{
    if (isinf(value)) {
        return value > 0 && range == RANGE_POSITIVE_OR_INF;
    }
    return value > range_rules[range].above || (value == 0 && range == RANGE_NOT_NEGATIVE);
}

/* Returns the end of the number, or NULL if there is none in the range. */
static const char *scan_number(const char *text, option_range range, double *value)
{
    char *end = NULL;
    *value = strtod(text, &end);
    return end != text && in_range(range, *value) ? end : NULL;
}

static const char *assign_number(option *target, const char *text)
{
    const char *end = scan_number(text, target->range, &target->number);
    return end && !*end ? NULL : range_rules[target->range].number;
}

static const char *assign_integer(option *target, const char *text)
{
    char *end = NULL;
    errno = 0;
    target->integer = strtoll(text, &end, 10);
    target->number = (double)target->integer;
    bool valid = end != text && !*end && !errno && in_range(target->range, target->number);
    return valid ? NULL : range_rules[target->range].integer;
}

static const char *assign_list(option *target, const char *text)
{
    free(target->list);
    target->length = 0;
    target->list = calloc(strlen(text) / 2 + 1, sizeof *target->list);
    if (!target->list) {
        return "a list that fits in memory";
    }
    do {
        double value = 0;
        text = scan_number(text, target->range, &value);
        if (!text || (*text && *text != ',')) {
            return range_rules[target->range].list;
        }
        if (target->kind == OPTION_INCREASING && target->length > 0 &&
            value <= target->list[target->length - 1]) {
            return "in increasing order";
        }
        target->list[target->length++] = value;
    } while (*text++);
    return NULL;
}

/* The text lasts until the next call. */
static const char *list_choices(const option *target)
{
    static char names[LINE_CAPACITY];
    size_t length = 0;
    for (int i = 0; target->choices[i] && length < sizeof names; i++) {
        const char *before = i == 0 ? "" : target->choices[i + 1] ? ", " : " or ";
        length += (size_t)snprintf(names + length, sizeof names - length, "%s%s", before,
                                   target->choices[i]);
    }
    return names;
}

static const char *assign_choice(option *target, const char *text)
{
    for (int i = 0; target->choices[i]; i++) {
        if (strcasecmp(text, target->choices[i]) == 0) {
            target->choice = i;
            target->text = target->choices[i];
            return NULL;
        }
    }
    return list_choices(target);
}

const char *option_assign(option *target, const char *text)
{
    target->text = text;
    switch (target->kind) {
    case OPTION_NUMBER: return assign_number(target, text);
    case OPTION_INTEGER: return assign_integer(target, text);
    case OPTION_LIST:
    case OPTION_INCREASING: return assign_list(target, text);
    case OPTION_CHOICE: return assign_choice(target, text);
    default: return *text ? NULL : "some text";
    }
}

/* One write, so that the lines of several processes do not mix. */
static void say(const command *line, const char *format, va_list arguments)
{
    char text[LINE_CAPACITY];
    vsnprintf(text, sizeof text, format, arguments);
    fprintf(stderr, "%s: %s\n", line->name, text);
}

void command_say(const command *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(line, format, arguments);
    va_end(arguments);
}

void command_refuse(command *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(line, format, arguments);
    va_end(arguments);
    exit(command_finish(line, EXIT_USAGE));
}

int command_finish(command *line, int status)
{
    for (size_t i = 0; i < line->count; i++) {
        free(line->options[i].list);
        line->options[i].list = NULL;
    }
    errno = 0;
    if (fflush(stdout) != 0 || ferror(stdout)) {
        command_say(line, "cannot write to standard output: %s", strerror(errno ? errno : EIO));
        return EXIT_FAILURE;
    }
    return status;
}

/* Prints the words from `column` on, in the right-hand column of the help. */
static void print_wrapped(int column, const char *text)
{
    for (bool first = true; *text; first = false) {
        int word = (int)strcspn(text, " ");
        if (first ? column >= HELP_INDENT : column + 1 + word > HELP_WIDTH) {
            putchar('\n');
            column = 0;
        }
        int gap = column < HELP_INDENT ? HELP_INDENT - column : 1;
        column += printf("%*s%.*s", gap, "", word, text);
        text += word + strspn(text + word, " ");
    }
    putchar('\n');
}

static void print_option(const option *entry)
{
    if (entry->heading) {
        printf("\n%s\n", entry->heading);
    }
    char text[2 * LINE_CAPACITY];
    snprintf(text, sizeof text, "%s%s%s%s%s%s", entry->help, entry->choices ? ": " : "",
             entry->choices ? list_choices(entry) : "", entry->fallback ? " (default " : "",
             entry->fallback ? entry->fallback : "", entry->fallback ? ")" : "");
    print_wrapped(printf("  --%s %s", entry->name, entry->placeholder ? entry->placeholder : ""),
                  text);
}

static void print_help(const command *line)
{
    printf("usage: %s %s\n\n%s\n", line->name, line->synopsis, line->description);
    if (line->count == 0 || !line->options[0].heading) {
        putchar('\n');
    }
    for (size_t i = 0; i < line->count; i++) {
        print_option(&line->options[i]);
    }
    print_wrapped(printf("  --help"), "print this text");
    print_wrapped(printf("  --version"), "print the version");
    if (line->epilogue) {
        printf("\n%s\n", line->epilogue);
    }
}

static option *find_option(command *line, const char *argument)
{
    size_t dashes = strspn(argument, "-");
    const char *name = argument + dashes;
    size_t length = strcspn(name, "=");
    const option *similar = NULL;
    for (size_t i = 0; i < line->count; i++) {
        option *entry = &line->options[i];
        if (dashes == 2 && strncmp(entry->name, name, length) == 0 && !entry->name[length]) {
            return entry;
        }
        if (!similar && length > 0 && strncasecmp(entry->name, name, length) == 0) {
            similar = entry;
        }
    }
    command_refuse(line, "unknown flag %.*s; try --%s", (int)(dashes + length), argument,
                   similar ? similar->name : "help");
}

static void assign_or_refuse(command *line, option *target, const char *text)
{
    const char *wanted = option_assign(target, text);
    if (wanted) {
        command_refuse(line, "--%s must be %s, not '%s'", target->name, wanted, text);
    }
}

/* Returns the number of arguments used, 1 or 2. */
static int parse_flag(command *line, const char *argument, const char *next)
{
    option *target = find_option(line, argument);
    const char *equals = strchr(argument, '=');
    if (target->given) {
        command_refuse(line, "--%s is given twice", target->name);
    }
    target->given = true;
    if (target->kind == OPTION_SWITCH) {
        if (equals) {
            command_refuse(line, "--%s takes no value", target->name);
        }
        return 1;
    }
    if (!equals && (!next || strncmp(next, "--", 2) == 0)) {
        command_refuse(line, "--%s needs a value", target->name);
    }
    assign_or_refuse(line, target, equals ? equals + 1 : next);
    return equals ? 1 : 2;
}

static void answer_help_and_version(command *line, int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            print_help(line);
            exit(command_finish(line, EXIT_SUCCESS));
        }
        if (strcmp(argv[i], "--version") == 0) {
            printf("%s (libvahydro) %s\n", line->name, vahydro_version());
            exit(command_finish(line, EXIT_SUCCESS));
        }
    }
}

void command_parse(command *line, int argc, char **argv)
{
    answer_help_and_version(line, argc, argv);
    for (size_t i = 0; i < line->count; i++) {
        line->options[i].number = NAN;
        if (line->options[i].fallback) {
            assign_or_refuse(line, &line->options[i], line->options[i].fallback);
        }
    }
    for (int i = 1; i < argc;) {
        if (argv[i][0] == '-' && argv[i][1]) {
            i += parse_flag(line, argv[i], i + 1 < argc ? argv[i + 1] : NULL);
        } else if (line->operand_name && !line->operand) {
            line->operand = argv[i++];
        } else {
            command_refuse(line, "unexpected argument '%s'; try --help", argv[i]);
        }
    }
    if (line->operand_name && !line->operand) {
        command_refuse(line, "%s is missing; try --help", line->operand_name);
    }
}
