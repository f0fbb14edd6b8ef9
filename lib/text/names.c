#include "text/names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAME_CAPACITY = 32 };

/* The first `length` characters in lower case, without ornaments, and between blanks. */
static void simplify(const char *word, size_t length, char simple[NAME_CAPACITY])
{
    size_t filled = 0;
    simple[filled++] = ' ';
    for (size_t i = 0; i < length && filled < NAME_CAPACITY - 2; i++) {
        if (!strchr("_^{}[]()* ", word[i]) && !(word[i] == '-' && vhi_lower(word[i + 1]) >= 'a')) {
            simple[filled++] = vhi_lower(word[i]);
        }
    }
    simple[filled++] = ' ';
    simple[filled] = '\0';
}

static int find_column(const vhi_vocabulary *vocabulary, const char *word)
{
    char name[NAME_CAPACITY];
    simplify(word, strcspn(word, "[("), name);
    for (int column = 0; column < vocabulary->count; column++) {
        if (strstr(vocabulary->columns[column].names, name)) {
            return column;
        }
    }
    return -1;
}

static void add_name(const vhi_vocabulary *vocabulary, vhi_names *names, const char *word,
                     const char *unit)
{
    const vhi_column *columns = vocabulary->columns;
    int column = find_column(vocabulary, word);
    names->count++;
    if (column < 0) {
        size_t used = strlen(names->ignored);
        snprintf(names->ignored + used, sizeof names->ignored - used, "%s%s",
                 used > 0 && *word ? ", " : "", word);
        return;
    }
    if (names->place[column] > 0) {
        vhi_message_format(&names->fault, "columns %zu and %zu are both named %.20s",
                           names->place[column], names->count, word);
    }
    char simple[NAME_CAPACITY];
    simplify(unit, strlen(unit), simple);
    if (strlen(simple) > 2 && !strstr(columns[column].spellings, simple)) {
        vhi_message_format(&names->fault, "column %.*s must be in units of %s, not %.20s",
                           (int)strcspn(word, "[( "), word, columns[column].unit, unit);
    }
    names->place[column] = names->count;
    names->known++;
}

/* `text` is cut into words. */
static void read_names(const vhi_vocabulary *vocabulary, char *text, const char **words,
                       vhi_names *names)
{
    /* "Columns: x y T" */
    char *label = strstr(text, ": ");
    size_t separators = 0;
    for (const char *c = text; *c; c++) {
        separators += *c == ',' || *c == ';' || *c == '\t';
    }
    size_t count = vhi_split_words(label ? label + 1 : text, words);
    count = count < VHI_MAX_COLUMNS ? count : VHI_MAX_COLUMNS;
    for (size_t i = 0; i < count; i++) {
        const char *word = words[i];
        bool unit_follows = i + 1 < count && strspn(words[i + 1], "[(") > 0;
        add_name(vocabulary, names, word, unit_follows ? words[++i] : word + strcspn(word, "[("));
        names->is_list |= names->count == 2 && names->known == 2;
    }
    names->is_list |= names->known >= 2 && separators + 1 >= names->count;
}

/* A line of names should fit the rows, and then name what a table needs. */
static int rank_names(const vhi_vocabulary *vocabulary, const vhi_names *names, size_t width)
{
    bool fits = names->count == width;
    bool suffices = names->place[vocabulary->needed[0]] && names->place[vocabulary->needed[1]];
    return names->known < (fits ? 1 : 2) ? 0 : 1 + 2 * fits + suffices;
}

vahydro_status vhi_find_names(const vhi_document *text, const vhi_vocabulary *vocabulary,
                              vhi_names *found)
{
    size_t longest = 0;
    for (const vhi_heading *heading = text->last_heading; heading; heading = heading->previous) {
        longest = strlen(heading->text) > longest ? strlen(heading->text) : longest;
    }
    struct {
        const char *words[VHI_MAX_COLUMNS];
        char line[];
    } *scratch = malloc(sizeof *scratch + longest + 1);
    if (!scratch) {
        return vhi_fail_at(&text->lines, 1, VAHYDRO_ERR_MEMORY, "no memory for the header");
    }
    *found = (vhi_names){0};
    int best = 0;
    for (const vhi_heading *heading = text->last_heading; heading; heading = heading->previous) {
        vhi_names names = {.line = heading->line};
        if (!strchr(heading->text, '=')) {
            memcpy(scratch->line, heading->text, strlen(heading->text) + 1);
            read_names(vocabulary, scratch->line, scratch->words, &names);
        }
        int rank = rank_names(vocabulary, &names, text->row.count);
        if (rank > best) {
            best = rank;
            *found = names;
        }
    }
    free(scratch);
    return VAHYDRO_OK;
}

vahydro_status vhi_check_names(const vhi_document *text, const vhi_names *names)
{
    if (names->line > 0 && names->count != text->row.count) {
        return vhi_malformed(&text->lines, "the row has %zu columns, but line %zu names %zu",
                             text->row.count, names->line, names->count);
    }
    if (names->fault.text[0]) {
        return vhi_fail_at(&text->lines, names->line, VAHYDRO_ERR_FORMAT, "%s", names->fault.text);
    }
    return VAHYDRO_OK;
}
