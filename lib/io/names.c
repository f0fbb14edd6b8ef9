#include "io/names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAME_CAPACITY = 32 };

/* Names and units as simplify() leaves them, each between blanks. */
static const struct {
    const char *names;
    const char *unit;
    const char *spellings;
} columns[VHI_COLUMNS] = {
    [VAHYDRO_FIELD_ENERGY] = {" e ", "GeV/fm^3", " gev/fm3 gevfm-3 "},
    [VAHYDRO_FIELD_UX] = {" ux ", "1", " 1 - c "},
    [VAHYDRO_FIELD_UY] = {" uy ", "1", " 1 - c "},
    [VAHYDRO_FIELD_PL_OVER_E] = {" plovere pl/e ", "1", " 1 - "},
    [VAHYDRO_FIELD_PIXX_OVER_E] = {" pixxovere pixx/e ", "1", " 1 - "},
    [VAHYDRO_FIELD_PIXY_OVER_E] = {" pixyovere pixy/e ", "1", " 1 - "},
    [VAHYDRO_FIELD_N_OVER_NEQ] = {" noverneq n/neq ", "1", " 1 - "},
    [VHI_COLUMN_X] = {" x ", "fm", " fm "},
    [VHI_COLUMN_Y] = {" y ", "fm", " fm "},
    [VHI_COLUMN_T] = {" t ", "GeV", " gev "},
    [VHI_COLUMN_TAU] = {" tau ", "fm", " fm fm/c "},
};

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

static int find_column(const char *word)
{
    char name[NAME_CAPACITY];
    simplify(word, strcspn(word, "[("), name);
    for (int column = 0; column < VHI_COLUMNS; column++) {
        if (strstr(columns[column].names, name)) {
            return column;
        }
    }
    return -1;
}

static void add_name(vhi_names *names, const char *word, const char *unit)
{
    int column = find_column(word);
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
static void read_names(char *text, const char **words, vhi_names *names)
{
    /* "Columns: x y T" */
    char *label = strstr(text, ": ");
    size_t count = vhi_split_words(label ? label + 1 : text, words);
    count = count < VHI_MAX_COLUMNS ? count : VHI_MAX_COLUMNS;
    for (size_t i = 0; i < count; i++) {
        const char *word = words[i];
        bool unit_follows = i + 1 < count && strspn(words[i + 1], "[(") > 0;
        add_name(names, word, unit_follows ? words[++i] : word + strcspn(word, "[("));
    }
}

/* A line of names should fit the rows, and then name what a table needs. */
static int rank_names(const vhi_names *names, size_t width)
{
    bool fits = names->count == width;
    bool places_cells = names->place[VHI_COLUMN_X] && names->place[VHI_COLUMN_Y];
    return names->known < (fits ? 1 : 2) ? 0 : 1 + 2 * fits + places_cells;
}

vahydro_status vhi_find_names(vhi_document *text, vhi_names *found)
{
    const char **words = malloc(VHI_MAX_COLUMNS * sizeof *words);
    if (!words) {
        return vhi_fail_at(&text->lines, 1, VAHYDRO_ERR_MEMORY, "no memory for the header");
    }
    int best = 0;
    for (vhi_heading *heading = text->last_heading; heading; heading = heading->previous) {
        vhi_names names = {.line = heading->line};
        if (!strchr(heading->text, '=')) {
            read_names(heading->text, words, &names);
        }
        int rank = rank_names(&names, text->row.count);
        if (rank > best) {
            best = rank;
            *found = names;
        }
    }
    free(words);
    return VAHYDRO_OK;
}
