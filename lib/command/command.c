#include "command/command.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <string.h>

enum { HELP_INDENT = 26, HELP_WIDTH = 99, LINE_CAPACITY = 2048 };

static const char *program_name = "vahydro";

/* `key` becomes --key, and `key = value` --key value. The flags need twice the room. */
static void spell_flags(const char *text, char *flags)
{
    while (*text) {
        const char *end =
            *text == '`' && isalpha((unsigned char)text[1]) ? strchr(text + 1, '`') : NULL;
        if (!end) {
            *flags++ = *text++;
            continue;
        }
        const int name = (int)strcspn(text + 1, " `");
        const char *value = text + 1 + name + (strncmp(text + 1 + name, " = ", 3) == 0 ? 2 : 0);
        flags += sprintf(flags, "--%.*s%.*s", name, text + 1, (int)(end - value), value);
        text = end + 1;
    }
    *flags = '\0';
}

/* One write, so that the lines of several processes do not mix. */
void say(const char *format, ...)
{
    char text[LINE_CAPACITY], flags[2 * LINE_CAPACITY];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    spell_flags(text, flags);
    fprintf(stderr, "%s: %s\n", program_name, flags);
}

int command_fail(const problem *why)
{
    say("%s", why->text);
    return why->status == VAHYDRO_ERR_DOMAIN || why->status == VAHYDRO_ERR_UNSUPPORTED
               ? EXIT_USAGE
               : EXIT_FAILURE;
}

int command_finish(command *line, int status)
{
    for (size_t i = 0; i < line->count; i++) {
        vhi_option_reset(&line->options[i]);
    }
    errno = 0;
    if (fflush(stdout) != 0 || ferror(stdout)) {
        say("cannot write to standard output: %s", strerror(errno ? errno : EIO));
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

static bool is_flag(const command *line, const option *entry)
{
    return !line->role || entry->roles & line->role;
}

static void print_option(const option *entry)
{
    const bool has_choices = entry->kind == OPTION_CHOICE;
    const char *usual = entry->fallback ? entry->fallback : entry->otherwise;
    char text[LINE_CAPACITY], flags[2 * LINE_CAPACITY];
    snprintf(text, sizeof text, "%s%s%s%s%s%s", entry->help, has_choices ? ": " : "",
             has_choices ? vhi_option_choices(entry).text : "", usual ? " (default " : "",
             usual ? usual : "", usual ? ")" : "");
    spell_flags(text, flags);
    print_wrapped(printf("  --%s %s", entry->name, entry->placeholder ? entry->placeholder : ""),
                  flags);
}

static void print_help(const command *line)
{
    printf("usage: %s %s\n\n%s\n", line->name, line->synopsis, line->description);
    const char *heading = "";
    for (const option *entry = line->options; entry < line->options + line->count; entry++) {
        heading = entry->heading ? entry->heading : heading;
        if (is_flag(line, entry)) {
            if (heading) {
                printf(*heading ? "\n%s:\n" : "\n%s", heading);
            }
            heading = NULL;
            print_option(entry);
        }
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
    const char *nearest = "help";
    int least = VHI_UNLIKE;
    for (option *entry = line->options; entry < line->options + line->count; entry++) {
        const int distance =
            is_flag(line, entry) ? vhi_option_distance(entry, name, length) : VHI_UNLIKE;
        if (distance == 0 && dashes == 2 && strncmp(entry->name, name, length) == 0) {
            return entry;
        }
        nearest = distance < least ? entry->name : nearest;
        least = distance < least ? distance : least;
    }
    command_refuse(line, "unknown flag %.*s; try --%s", (int)(dashes + length), argument, nearest);
}

static void give_or_refuse(command *line, option *target, const char *text)
{
    problem why;
    if (!vhi_option_give(target, text, &why)) {
        command_refuse(line, "%s", why.text);
    }
}

/* Returns the number of arguments used, 1 or 2. */
static int parse_flag(command *line, const char *argument, const char *next)
{
    option *target = find_option(line, argument);
    const char *equals = strchr(argument, '=');
    const bool is_switch = target->kind == OPTION_SWITCH;
    if (target->given) {
        command_refuse(line, "--%s is given twice", target->name);
    }
    if (is_switch ? equals != NULL : !equals && (!next || strncmp(next, "--", 2) == 0)) {
        command_refuse(line, "--%s %s value", target->name, is_switch ? "takes no" : "needs a");
    }
    give_or_refuse(line, target, is_switch ? "yes" : equals ? equals + 1 : next);
    return is_switch || equals ? 1 : 2;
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
    program_name = line->name;
    for (size_t i = 0; i < line->count; i++) {
        vhi_option_reset(&line->options[i]);
    }
    answer_help_and_version(line, argc, argv);
    for (int i = 1; i < argc;) {
        if (argv[i][0] == '-' && argv[i][1]) {
            i += parse_flag(line, argv[i], i + 1 < argc ? argv[i + 1] : NULL);
        } else if (line->operand && !line->operand->given) {
            give_or_refuse(line, line->operand, argv[i++]);
        } else {
            command_refuse(line, "unexpected argument '%s'; try --help", argv[i]);
        }
    }
    problem why;
    if (!vhi_options_agree(line->count, line->options, &why)) {
        command_refuse(line, "%s", why.text);
    }
}
