/* Everything above the first row of numbers, from which the format is known. */
#include "io/reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER_LIMIT = 4 * VHI_LINE_LIMIT, WIDEST_TABLE = 40 };

static vahydro_status no_memory(vahydro_reader *reader)
{
    return vhi_fail_at(&reader->lines, reader->lines.number, VAHYDRO_ERR_MEMORY,
                       "no memory for the header");
}

/* A title that ends in a figure may be a row in disguise. */
static void weigh_title(vahydro_reader *reader)
{
    const char *last = reader->row.word[reader->row.count - 1];
    if (*last && strchr("0123456789", last[strlen(last) - 1])) {
        reader->doubtful_title = reader->lines.number;
        reader->title_has_fraction = strpbrk(last, ".,") != NULL;
    }
}

/* Keeps the present line as a heading, unless it is the first row. */
static vahydro_status read_header_line(vahydro_reader *reader)
{
    vhi_lines *lines = &reader->lines;
    vhi_lines_simplify(lines);
    const char *comment = vhi_comment_text(lines->line);
    const char *text = comment ? comment : lines->line;
    size_t size = strlen(text) + 1;
    vhi_heading *heading = malloc(sizeof *heading + size);
    if (!heading) {
        return no_memory(reader);
    }
    *heading = (vhi_heading){reader->last_heading, lines->number};
    memcpy(heading->text, text, size);
    reader->last_heading = heading;
    if (!comment && !strchr(text, '=')) {
        VHI_TRY(vhi_row_parse(&reader->row, &reader->powers, lines));
    }
    if (vhi_row_is_data(&reader->row)) {
        reader->last_heading = heading->previous;
        free(heading);
        return vhi_row_check_marks(&reader->row, lines);
    }
    if (reader->row.count > 0) {
        weigh_title(reader);
    }
    reader->row.count = 0;
    return vhi_notes_scan(&reader->notes, lines->number, heading->text) ? VAHYDRO_OK
                                                                        : no_memory(reader);
}

static vahydro_status read_to_first_row(vahydro_reader *reader)
{
    vhi_lines *lines = &reader->lines;
    for (size_t size = 0; reader->row.count == 0;) {
        VHI_TRY(vhi_lines_next(lines));
        if (!lines->line) {
            return vhi_malformed(lines, "the file %s",
                                 lines->number ? "holds no row of numbers" : "is empty");
        }
        size += strlen(lines->line) + sizeof(vhi_heading);
        if (size > HEADER_LIMIT) {
            return vhi_fail_at(lines, lines->number, VAHYDRO_ERR_TOO_LARGE,
                               "no row of numbers in the first %d characters", HEADER_LIMIT);
        }
        VHI_TRY(read_header_line(reader));
    }
    return VAHYDRO_OK;
}

/* A line of names should fit the rows, and then name what a table needs. */
static int rank_names(const vhi_names *names, size_t columns)
{
    bool fits = names->count == columns;
    bool places_cells = names->place[VHI_COLUMN_X] && names->place[VHI_COLUMN_Y];
    return names->known < (fits ? 1 : 2) ? 0 : 1 + 2 * fits + places_cells;
}

/* Takes the best line of names, and of equally good ones the last. */
static vahydro_status find_names(vahydro_reader *reader)
{
    const char **words = malloc(VHI_MAX_COLUMNS * sizeof *words);
    if (!words) {
        return no_memory(reader);
    }
    int best = 0;
    for (vhi_heading *heading = reader->last_heading; heading; heading = heading->previous) {
        vhi_names names = {.line = heading->line};
        if (!strchr(heading->text, '=')) {
            vhi_read_names(heading->text, words, &names);
        }
        int rank = rank_names(&names, reader->row.count);
        if (rank > best) {
            best = rank;
            reader->names = names;
        }
    }
    free(words);
    return VAHYDRO_OK;
}

static bool states(const vahydro_reader *reader, const char *key)
{
    return vhi_note_find(reader->notes.first, key) != NULL;
}

static vahydro_format recognise(const vahydro_reader *reader)
{
    size_t columns = reader->row.count;
    if (states(reader, "etamax") && states(reader, "xmax")) {
        return VAHYDRO_FORMAT_IPGLASMA;
    }
    bool could_be_table = reader->names.known > 0 && columns <= WIDEST_TABLE;
    bool is_table = states(reader, VHI_VERSION_KEY) || reader->names.count == columns ||
                    (could_be_table && !states(reader, "mult"));
    return is_table ? VAHYDRO_FORMAT_TABLE : VAHYDRO_FORMAT_TRENTO;
}

static vahydro_status check_version(vahydro_reader *reader)
{
    vhi_stated version;
    VHI_TRY(vhi_stated_number(reader, VHI_VERSION_KEY, &version));
    if (version.value > VAHYDRO_TABLE_VERSION) {
        return vhi_fail_at(&reader->lines, version.line, VAHYDRO_ERR_UNSUPPORTED,
                           "the table has format version %g, and libvahydro %s reads up to version "
                           "%d; use a newer release",
                           version.value, vahydro_version(), VAHYDRO_TABLE_VERSION);
    }
    return VAHYDRO_OK;
}

/* From a column, or else from the header. */
static vahydro_status find_tau(vahydro_reader *reader)
{
    vhi_stated tau;
    VHI_TRY(vhi_stated_number(reader, states(reader, "tau") ? "tau" : "tau0", &tau));
    size_t place = reader->names.place[VHI_COLUMN_TAU];
    if (isnan(tau.value) && place > 0 && reader->names.count == reader->row.count) {
        VHI_TRY(vhi_row_require_number(&reader->row, &reader->lines, place - 1));
        tau = (vhi_stated){"tau", reader->row.value[place - 1], reader->lines.number};
    }
    if (tau.value <= 0) {
        return vhi_fail_at(&reader->lines, tau.line, VAHYDRO_ERR_FORMAT,
                           "%s must be a positive number, not %g", tau.key, tau.value);
    }
    reader->tau = tau.value;
    reader->tau_line = tau.line;
    return VAHYDRO_OK;
}

vahydro_status vhi_read_header(vahydro_reader *reader)
{
    VHI_TRY(read_to_first_row(reader));
    VHI_TRY(check_version(reader));
    VHI_TRY(find_names(reader));
    VHI_TRY(find_tau(reader));
    reader->format = recognise(reader);
    return VAHYDRO_OK;
}
