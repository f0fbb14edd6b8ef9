#include "settings/option.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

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
    return isgreater(value, range_rules[range].above) ||
           (value == 0 && range == RANGE_NOT_NEGATIVE);
}

/* Returns the end of the number and of the blanks after it, or NULL if there is none in the range.
 */
static const char *scan_number(const char *text, option_range range, double *value)
{
    char *end = NULL;
    *value = strtod(text, &end);
    return end != text && in_range(range, *value) ? end + strspn(end, " ") : NULL;
}

static bool refuse(const option *target, const char *wanted, problem *why)
{
    return fail(why, DOMAIN, "`%s` must be %s, not '%.200s'", target->name, wanted, target->text);
}

static bool check_bounds(const option *target, problem *why)
{
    const char *least = target->least, *most = target->most;
    const bool is_above = most && target->number > strtod(most, NULL);
    if (!is_above && !(least && target->number < strtod(least, NULL))) {
        return true;
    }
    char wanted[100];
    snprintf(wanted, sizeof wanted, "%s %s%s%s%s",
             !most   ? "at least"
             : least ? "from"
                     : "at most",
             least ? least : "", least && most ? " to " : "", most ? most : "",
             is_above && strcmp(target->placeholder, "GEV") == 0 ? " (in GeV, not MeV)" : "");
    return refuse(target, wanted, why);
}

static bool parse_number(option *target, problem *why)
{
    const char *end = scan_number(target->text, target->range, &target->number);
    return end && !*end ? check_bounds(target, why)
                        : refuse(target, range_rules[target->range].number, why);
}

static bool parse_integer(option *target, problem *why)
{
    char *end = NULL;
    errno = 0;
    target->integer = strtoll(target->text, &end, 10);
    target->number = (double)target->integer;
    return end != target->text && !*end && !errno && in_range(target->range, target->number)
               ? check_bounds(target, why)
               : refuse(target, range_rules[target->range].integer, why);
}

static bool parse_list(option *target, problem *why)
{
    const char *text = target->text;
    target->list = calloc(strlen(text) / 2 + 1, sizeof *target->list);
    if (!target->list) {
        return fail_for_memory(why);
    }
    do {
        double value = 0;
        text = scan_number(text, target->range, &value);
        if (!text || (*text && *text != ',')) {
            return refuse(target, range_rules[target->range].list, why);
        }
        if (target->kind == OPTION_INCREASING && target->length > 0 &&
            value <= target->list[target->length - 1]) {
            return refuse(target, "in increasing order", why);
        }
        target->list[target->length++] = value;
    } while (*text++);
    char wanted[100];
    snprintf(wanted, sizeof wanted, "the %zu numbers %s", target->numbers, target->placeholder);
    return !target->numbers || target->length == target->numbers || refuse(target, wanted, why);
}

choice_words vhi_option_choices(const option *row)
{
    choice_words words = {""};
    for (int i = 0; row->choices[i]; i++) {
        const size_t length = strlen(words.text);
        const char *before = i == 0 ? "" : row->choices[i + 1] ? ", " : " or ";
        snprintf(words.text + length, sizeof words.text - length, "%s%s", before, row->choices[i]);
    }
    return words;
}

/* The words of a path are matched by case too, so that any other spelling is still a file. */
static int find_word(const char *const *words, const char *text, bool by_case)
{
    for (int i = 0; words && words[i]; i++) {
        if ((by_case ? strcmp : strcasecmp)(text, words[i]) == 0) {
            return i;
        }
    }
    return -1;
}

static bool parse(option *target, problem *why)
{
    static const char *const answers[] = {"no", "yes", "false", "true", "off",
                                          "on", "0",   "1",     NULL};
    switch (target->kind) {
    case OPTION_NUMBER: return parse_number(target, why);
    case OPTION_INTEGER: return parse_integer(target, why);
    case OPTION_LIST:
    case OPTION_INCREASING: return parse_list(target, why);
    case OPTION_SWITCH: {
        const int answer = find_word(answers, target->text, false);
        target->given = answer % 2 == 1;
        target->text = answer < 0 ? target->text : answers[target->given];
        return answer >= 0 || refuse(target, "yes or no", why);
    }
    case OPTION_CHOICE:
        target->choice = find_word(target->choices, target->text, false);
        target->text = target->choice < 0 ? target->text : target->choices[target->choice];
        return target->choice >= 0 || refuse(target, vhi_option_choices(target).text, why);
    default:
        target->choice = find_word(target->choices, target->text, true);
        return *target->text || refuse(target, "some text", why);
    }
}

static option without_value(option row)
{
    row.text = row.typed = NULL;
    row.list = NULL;
    row.number = NAN;
    row.length = row.integer = row.choice = row.given = row.is_from_file = 0;
    return row;
}

void vhi_option_reset(option *target)
{
    free(target->typed);
    free(target->list);
    *target = without_value(*target);
    target->text = target->fallback;
    if (target->fallback) {
        problem never;
        parse(target, &never);
    }
}

bool vhi_option_give(option *target, const char *text, problem *why)
{
    option trial = without_value(*target);
    trial.text = trial.typed = strdup(text);
    trial.given = true;
    const bool done = trial.typed ? parse(&trial, why) : fail_for_memory(why);
    const option *unwanted = done ? target : &trial;
    free(unwanted->typed);
    free(unwanted->list);
    *target = done ? trial : *target;
    return done;
}

bool vhi_options_are_rivals(const option *a, const option *b)
{
    return a != b && strcmp(a->instead_of ? a->instead_of : a->name,
                            b->instead_of ? b->instead_of : b->name) == 0;
}

bool vhi_options_agree(size_t count, const option *options, problem *why)
{
    for (const option *a = options; a < options + count; a++) {
        for (const option *b = a; a->given && b < options + count; b++) {
            if (b->given && vhi_options_are_rivals(a, b)) {
                return fail(why, UNSUPPORTED, "give `%s` or `%s`, not both", a->name, b->name);
            }
        }
    }
    return true;
}

static bool is_like(char a, char b)
{
    return tolower((unsigned char)(a == '_' ? '-' : a)) == tolower((unsigned char)b);
}

static int least_of(int a, int b)
{
    return a < b ? a : b;
}

/* Levenshtein's, doubled, so that the beginning of a name can rank between no edit and one. */
int vhi_option_distance(const option *row, const char *name, size_t length)
{
    enum { LONGEST = 40 };
    const size_t own = strlen(row->name);
    int edits[LONGEST + 1]; /* from the typed name to each beginning of the option's */
    if (length == 0 || length > LONGEST || own > LONGEST) {
        return VHI_UNLIKE;
    }
    for (size_t j = 0; j <= own; j++) {
        edits[j] = (int)j;
    }
    for (size_t i = 0; i < length; i++) {
        int diagonal = edits[0]++;
        for (size_t j = 1; j <= own; j++) {
            const int changed = diagonal + !is_like(name[i], row->name[j - 1]);
            diagonal = edits[j];
            edits[j] = least_of(changed, 1 + least_of(edits[j], edits[j - 1]));
        }
    }
    if (length < own && edits[length] == 0) {
        return own - length <= 2 ? 1 : 2;
    }
    return 2 * edits[own] <= (int)length && edits[own] <= 3 ? 3 * edits[own] : VHI_UNLIKE;
}
