/* The rows of a table, as people type them and spreadsheets save them. */
#include "core/pile.h"
#include "measure/table.h"

#include <stdio.h>

enum { FLOW = SUMS_NUMBER | SUMS_FLOW };
static const struct {
    const char *name;
    measure_kind kind;
    int harmonic;
    unsigned sums;
} observables[] = {{"yield", YIELD, 0, SUMS_NUMBER},
                   {"ET", ENERGY, 0, SUMS_ENERGY},
                   {"mean_pT", MEAN_PT, 0, SUMS_NUMBER},
                   {"pT_fluct", PT_FLUCTUATION, 0, SUMS_NUMBER},
                   {"v2_2", TWO_PARTICLE_FLOW, 2, FLOW},
                   {"v3_2", TWO_PARTICLE_FLOW, 3, FLOW},
                   {"v4_2", TWO_PARTICLE_FLOW, 4, FLOW},
                   {"v5_2", TWO_PARTICLE_FLOW, 5, FLOW},
                   {"v6_2", TWO_PARTICLE_FLOW, 6, FLOW},
                   {"v2_4", FOUR_PARTICLE_FLOW, 2, FLOW},
                   {"v2_diff", DIFFERENTIAL_FLOW, 2, FLOW | SUMS_AGAINST_REFERENCE},
                   {"v3_diff", DIFFERENTIAL_FLOW, 3, FLOW | SUMS_AGAINST_REFERENCE},
                   {"v4_diff", DIFFERENTIAL_FLOW, 4, FLOW | SUMS_AGAINST_REFERENCE},
                   {"sc23", SYMMETRIC_CUMULANT, 3, FLOW},
                   {"sc24", SYMMETRIC_CUMULANT, 4, FLOW},
                   {"rho2", FLOW_PT_CORRELATION, 2, FLOW},
                   {"rho3", FLOW_PT_CORRELATION, 3, FLOW}};
enum { OBSERVABLES = sizeof observables / sizeof *observables };

enum {
    OBSERVABLE,
    SPECIES,
    CENT_LOW,
    CENT_HIGH,
    AXIS,
    LOW,
    HIGH,
    PT_LOW,
    PT_HIGH,
    VALUE,
    ERROR,
    COLUMNS
};
static const char *const column_names[COLUMNS] = {"observable", "species", "cent_low", "cent_high",
                                                  "axis",       "low",     "high",     "pT_low",
                                                  "pT_high",    "value",   "error"};

typedef struct parser {
    vahydro_measurements *table;
    vhi_document text;
    const char *unread;
    bool has_begun;
    size_t named;          /* the columns of the line of names, or 0 */
    size_t place[COLUMNS]; /* SIZE_MAX for one that is absent */
    size_t shift;          /* the further words into which commas have cut the species */
} parser;

#define refuse(p, ...) vhi_malformed(&(p)->text.lines, __VA_ARGS__)

/* Where the present row has a column; it may be beyond its end. */
static size_t index_of(const parser *p, size_t column)
{
    const size_t place = p->place[column];
    return place + (place > p->place[SPECIES] && place != SIZE_MAX ? p->shift : 0);
}

static const char *word_of(const parser *p, size_t column)
{
    return index_of(p, column) < p->text.row.count ? p->text.row.word[index_of(p, column)] : "";
}

static int falling(const void *left, const void *right)
{
    return (*(const int *)left < *(const int *)right) - (*(const int *)left > *(const int *)right);
}

/* Ids are joined by commas, which may have cut them into several words. */
static vahydro_status read_species(parser *p, size_t words, cuts *of, char *text)
{
    static const struct {
        const char *name;
        species_set species;
        int id;
    } names[] = {{"all", ALL_SPECIES, 0},
                 {"charged", CHARGED_SPECIES, 0},
                 {"pion", SPECIES_BY_ID, 211},
                 {"kaon", SPECIES_BY_ID, 321},
                 {"proton", SPECIES_BY_ID, 2212}};
    const char *const *word = p->text.row.word + p->place[SPECIES];
    for (size_t i = 0; i < sizeof names / sizeof *names && words == 1; i++) {
        if (vhi_same_word(*word, names[i].name)) {
            *of = (cuts){.species = (int)names[i].species, .ids = {names[i].id, -names[i].id}};
            vhi_spell_word(text, names[i].name);
            return VAHYDRO_OK;
        }
    }
    *of = (cuts){.species = SPECIES_BY_ID};
    size_t count = 0;
    for (size_t i = 0; i < words; i++) {
        char *end = NULL;
        for (const char *next = word[i]; !end || *next; next = end + strspn(end, ", ")) {
            const long long id = strtoll(next, &end, 10);
            if (id == 0 || id < -2000000000 || id > 2000000000 || count == MOST_IDS ||
                (*end && !strchr(", ", *end))) {
                return refuse(p,
                              "'%.40s' is no species; give all, charged, pion, kaon, proton, or "
                              "up to %d ids joined by commas",
                              word[i], MOST_IDS);
            }
            sprintf(strchr(text, '\0'), "%c%lld", count ? ',' : ' ', id);
            of->ids[count++] = (int)id;
        }
    }
    qsort(of->ids, count, sizeof *of->ids, falling);
    return VAHYDRO_OK;
}

/* Only pT_high may be infinite, and only the data may be missing. */
static vahydro_status read_numbers(parser *p, double *v)
{
    const vhi_row *row = &p->text.row;
    bool has_point = false, has_comma = false;
    for (size_t c = CENT_LOW; c < COLUMNS; c++) {
        const char *word = word_of(p, c);
        v[c] = *word ? row->value[index_of(p, c)] : NAN;
        has_point |= strchr(word, '.') != NULL;
        has_comma |= strchr(word, ',') != NULL;
        if (c == PT_HIGH && (vhi_same_word(word, "inf") || vhi_same_word(word, "infinity"))) {
            v[c] = INFINITY;
        } else if (c != AXIS && !isfinite(v[c]) &&
                   !(c >= VALUE && (!*word || vhi_same_word(word, "nan")))) {
            return refuse(p, *word ? "%s is '%.40s', which is no finite number" : "%s is missing%s",
                          column_names[c], word);
        }
    }
    const char *fault = has_point && has_comma ? "the row has both decimal points and commas"
                        : !(v[CENT_LOW] >= 0 && v[CENT_LOW] < v[CENT_HIGH] && v[CENT_HIGH] <= 100)
                            ? "the class must have 0 <= cent_low < cent_high <= 100"
                        : !(v[LOW] >= -20 && v[LOW] < v[HIGH] && v[HIGH] <= 20)
                            ? "the axis must have -20 <= low < high <= 20"
                        : !(v[PT_LOW] >= 0 && v[PT_LOW] < v[PT_HIGH])
                            ? "pT must have 0 <= pT_low < pT_high"
                        : v[PT_LOW] >= 50 ? "pT_low looks like MeV, but must be in GeV"
                        : (isnan(v[VALUE]) ? !isnan(v[ERROR]) : !isgreater(v[ERROR], 0))
                            ? "data needs a value and a positive error"
                            : NULL;
    return fault ? refuse(p, "%s", fault) : VAHYDRO_OK;
}

static size_t find_axis(const vhi_row *row)
{
    size_t place = 0;
    while (place < row->count && !vhi_same_word(row->word[place], "eta") &&
           !vhi_same_word(row->word[place], "y")) {
        place++;
    }
    return place;
}

static int find_observable(const char *word)
{
    int which = 0;
    while (which < OBSERVABLES && !vhi_same_word(word, observables[which].name)) {
        which++;
    }
    return which;
}

static vahydro_status read_row(parser *p)
{
    const vhi_row *row = &p->text.row;
    vahydro_measurements *table = p->table;
    const size_t axis = find_axis(row), usual = p->place[AXIS];
    const size_t found = usual > p->place[SPECIES] ? axis : row->count,
                 due = usual > p->place[SPECIES] ? usual : p->named;
    p->shift = found > due && axis < row->count ? found - due : 0;
    const int which = find_observable(word_of(p, OBSERVABLE));
    if (which == OBSERVABLES) {
        return refuse(p,
                      "'%.40s' is no observable; there are yield, ET, mean_pT, pT_fluct, v2_2 to "
                      "v6_2, v2_4, v2_diff to v4_diff, sc23, sc24, rho2 and rho3",
                      word_of(p, OBSERVABLE));
    }
    if (axis == row->count || axis != index_of(p, AXIS) ||
        p->place[SPECIES] + p->shift >= row->count) {
        return refuse(p, "column %zu must be the axis, eta or y, and column %zu the species",
                      usual + 1, p->place[SPECIES] + 1);
    }
    if (row->count - p->shift > (p->named ? p->named : COLUMNS)) {
        return refuse(p, "the row has %zu columns, which are too many", row->count - p->shift);
    }
    measure_row made = {observables[which].kind, .harmonic = observables[which].harmonic};
    cuts of;
    double v[COLUMNS];
    vhi_spell_word(made.text, observables[which].name);
    VHI_TRY(read_species(p, p->shift + 1, &of, made.text));
    VHI_TRY(read_numbers(p, v));
    of.by_eta = vhi_same_word(row->word[axis], "eta");
    for (int c = CENT_LOW; c < (isnan(v[VALUE]) ? VALUE : COLUMNS); c++) {
        if (c == AXIS) {
            vhi_spell_word(made.text, of.by_eta ? "eta" : "y");
        } else {
            vhi_spell_number(made.text, &p->text.powers, v[c]);
        }
    }
    of.low = v[LOW], of.high = v[HIGH], of.pt_low = v[PT_LOW], of.pt_high = v[PT_HIGH];
    made.cent_low = v[CENT_LOW], made.cent_high = v[CENT_HIGH];
    made.value = v[VALUE], made.error = v[ERROR];
    made.selection = vhi_measure_select(table, &of, observables[which].sums);
    if (made.selection == SIZE_MAX ||
        !VHI_RESERVE(table->rows, table->row_room, table->row_count + 1)) {
        return vhi_measure_no_memory(table);
    }
    table->rows[table->row_count++] = made;
    return VAHYDRO_OK;
}

static bool names_columns(const vhi_row *row)
{
    size_t known = 0;
    for (size_t i = 0; i < row->count * COLUMNS; i++) {
        known += vhi_same_word(row->word[i / COLUMNS], column_names[i % COLUMNS]);
    }
    return known >= VALUE - 2 && 2 * known > row->count;
}

/* Further columns, such as those of a table that was written, are not read. */
static vahydro_status read_names(parser *p)
{
    const vhi_row *row = &p->text.row;
    p->named = row->count;
    for (size_t c = 0; c < COLUMNS; c++) {
        size_t times = 0;
        p->place[c] = SIZE_MAX;
        for (size_t i = 0; i < row->count; i++) {
            p->place[c] = vhi_same_word(row->word[i], column_names[c]) ? i : p->place[c];
            times += p->place[c] == i;
        }
        if (times > 1 || (times == 0 && c < VALUE)) {
            return refuse(p, "one column must be named %s", column_names[c]);
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status read_line(parser *p)
{
    vhi_lines *lines = &p->text.lines;
    vhi_row *row = &p->text.row;
    vhi_lines_simplify(lines);
    const char *comment = vhi_comment_text(lines->line);
    if (comment) {
        memmove(lines->line, comment, strlen(comment) + 1);
    }
    VHI_TRY(vhi_row_parse(row, &p->text.powers, lines));
    /* A row of nothing but numbers is not cut into words. */
    if (row->count > 0 && isnan(row->value[0]) && names_columns(row)) {
        return read_names(p);
    }
    const bool is_title = row->count > 0 && !p->has_begun && !p->named &&
                          isnan(row->value[row->count - 1]) &&
                          find_observable(row->word[0]) == OBSERVABLES &&
                          (row->count < VALUE || find_axis(row) == row->count);
    if (comment || row->count == 0 || is_title) {
        return VAHYDRO_OK;
    }
    p->has_begun = true;
    return read_row(p);
}

static int give_text(void *buffer, int capacity, void *data)
{
    parser *p = data;
    const size_t count = strnlen(p->unread, (size_t)capacity);
    memcpy(buffer, p->unread, count);
    p->unread += count;
    return (int)count;
}

static vahydro_status read_lines(parser *p, const char *path)
{
    vhi_lines *lines = &p->text.lines;
    VHI_TRY(path ? vhi_lines_open(lines, path, lines->message)
                 : vhi_lines_open_stream(lines, "the text", give_text, p, lines->message));
    VHI_TRY(vhi_lines_next(lines));
    while (lines->line) {
        VHI_TRY(read_line(p));
        VHI_TRY(vhi_lines_next(lines));
    }
    return p->has_begun ? VAHYDRO_OK : refuse(p, "there is no row of measurements");
}

/* A failure leaves the selections as they were too, so that nothing is counted in vain. */
static vahydro_status take_rows(vahydro_measurements *table, const char *path, const char *text)
{
    if (table->event_count > 0 || table->groups) {
        return vhi_fail(&table->message, VAHYDRO_ERR_ORDER, "rows must come before the events");
    }
    const size_t rows = table->row_count, selections = table->selection_count;
    parser *p = calloc(1, sizeof *p + selections * sizeof(counter));
    if (!p) {
        return vhi_measure_no_memory(table);
    }
    memcpy(p + 1, table->selections, selections * sizeof(counter));
    p->table = table, p->unread = text;
    for (size_t c = 0; c < COLUMNS; c++) {
        p->place[c] = c;
    }
    vhi_document_prepare(&p->text, &table->message);
    const vahydro_status status = read_lines(p, path);
    if (status < 0) {
        table->row_count = rows;
        table->selection_count = selections;
        memcpy(table->selections, p + 1, selections * sizeof(counter));
    }
    vhi_document_clear(&p->text);
    free(p);
    return status;
}

vahydro_status vahydro_measurements_read(vahydro_measurements *measurements, const char *path)
{
    VHI_NEED_NAMED(measurements, path, "the path");
    return take_rows(measurements, path, NULL);
}

vahydro_status vahydro_measurements_add_rows(vahydro_measurements *measurements, const char *text)
{
    VHI_NEED_NAMED(measurements, text, "the text");
    return take_rows(measurements, NULL, text);
}
