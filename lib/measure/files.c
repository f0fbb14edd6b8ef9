/* The table with its results, and what the events contribute (doc/measurements.md). */
#include "core/pile.h"
#include "measure/table.h"
#include "text/sink.h"

#include <stdio.h>

enum { FILE_VERSION = 1 };

/* The first number of each row of contributions. */
enum { BEGIN, SELECTION, EVENT, END };
enum { CUT_NUMBERS = 7 + MOST_IDS };

static vahydro_status refuse_missing(vahydro_measurements *table, size_t which)
{
    const measure_row *row = table->rows;
    while (row < table->rows + table->row_count - 1 && row->selection != which) {
        row++;
    }
    return vhi_fail(
        &table->message, VAHYDRO_ERR_DOMAIN,
        "the events were not measured with the cuts and the kind of sums that '%.200s' needs",
        row->text);
}

static vahydro_status copy_rows(vahydro_measurements *table, const vahydro_measurements *other)
{
    for (size_t i = 0; i < other->row_count; i++) {
        VHI_TRY(vahydro_measurements_add_rows(table, other->rows[i].text));
    }
    return VAHYDRO_OK;
}

static vahydro_status append(vahydro_measurements *table, const vahydro_measurements *other)
{
    const size_t size = event_size(table), other_size = event_size(other);
    if (!VHI_RESERVE(table->events, table->event_room,
                     (table->event_count + other->event_count) * size)) {
        return vhi_measure_no_memory(table);
    }
    double *added = table->events + table->event_count * size;
    double *left_out = other->left_out && other->event_count == 1
                           ? calloc(VHI_GROUPS * size, sizeof *left_out)
                           : NULL;
    for (size_t which = 0; which < table->selection_count; which++) {
        const counter *own = &table->selections[which];
        const size_t match = vhi_measure_find(other, &own->of);
        if (match == other->selection_count || own->sums & ~other->selections[match].sums) {
            free(left_out);
            return refuse_missing(table, which);
        }
        const size_t to = place_of(which, 0), from = place_of(match, 0),
                     bytes = MOMENTS * sizeof *added;
        for (size_t i = 0; i < other->event_count; i++) {
            memcpy(added + i * size, other->events + i * other_size, EVENT_HEAD * sizeof *added);
            memcpy(added + i * size + to, other->events + i * other_size + from, bytes);
        }
        for (size_t g = 0; left_out && g < VHI_GROUPS; g++) {
            memcpy(left_out + g * size + to, other->left_out + g * other_size + from, bytes);
        }
    }
    free(table->left_out);
    table->left_out = left_out;
    table->event_count += other->event_count;
    return VAHYDRO_OK;
}

vahydro_status vahydro_measurements_join(vahydro_measurements *measurements,
                                         const vahydro_measurements *other)
{
    VHI_NEED_NAMED(measurements, other, "the other table");
    if (other == measurements) {
        return vhi_fail(&measurements->message, VAHYDRO_ERR_DOMAIN,
                        "a table cannot be joined to itself");
    }
    VHI_TRY(measurements->row_count == 0 ? copy_rows(measurements, other) : VAHYDRO_OK);
    return other->event_count > 0 ? append(measurements, other) : VAHYDRO_OK;
}

static void put_numbers(vhi_sink *sink, const vhi_powers *powers, int kind, size_t count,
                        const double *numbers)
{
    for (size_t i = 0; i <= count; i++) {
        char text[ROW_LENGTH];
        *text = '\0';
        vhi_spell_number(text, powers, i == 0 ? kind : numbers[i - 1]);
        vhi_sink_put(sink, text);
        vhi_sink_put(sink, i < count ? " " : "\n");
    }
}

vahydro_status vahydro_measurements_save(vahydro_measurements *measurements, const char *path)
{
    VHI_NEED_NAMED(measurements, path, "the path");
    const vahydro_measurements *table = measurements;
    vhi_sink *sink = vhi_sink_open(path, &measurements->message);
    if (!sink) {
        return VAHYDRO_ERR_FILE;
    }
    vhi_powers powers;
    vhi_powers_fill(&powers);
    vhi_sink_put(sink, VHI_CONTRIBUTIONS_TITLE "\n");
    put_numbers(sink, &powers, BEGIN, 1, (double[]){FILE_VERSION});
    for (const counter *s = table->selections; s < table->selections + table->selection_count;
         s++) {
        double numbers[CUT_NUMBERS] = {s->sums,
                                       s->of.species,
                                       s->of.by_eta,
                                       s->of.low,
                                       s->of.high,
                                       s->of.pt_low,
                                       isinf(s->of.pt_high) ? -1 : s->of.pt_high};
        for (int i = 0; i < MOST_IDS; i++) {
            numbers[CUT_NUMBERS - MOST_IDS + i] = s->of.ids[i];
        }
        put_numbers(sink, &powers, SELECTION, CUT_NUMBERS, numbers);
    }
    for (size_t i = 0; i < table->event_count; i++) {
        const double *event = table->events + i * event_size(table);
        put_numbers(sink, &powers, EVENT, EVENT_HEAD + MOMENTS, event);
        for (size_t which = 1; which < table->selection_count; which++) {
            put_numbers(sink, &powers, EVENT, MOMENTS, event + place_of(which, 0));
        }
    }
    put_numbers(sink, &powers, END, 1, (double[]){(double)table->event_count});
    return vhi_sink_close(sink, &measurements->message);
}

/* Refuses the present row unless it is of this kind, and has so many further numbers. */
static vahydro_status expect(vhi_document *text, int kind, size_t count)
{
    if (text->row.count != count + 1 || text->row.value[0] != kind) {
        return vhi_malformed(&text->lines,
                             "this is no file of contributions, or it is damaged or cut short");
    }
    return vhi_require_numbers(text, count + 1);
}

static vahydro_status load_selection(vhi_document *text, vahydro_measurements *part, size_t which)
{
    VHI_TRY(expect(text, SELECTION, CUT_NUMBERS));
    const double *v = text->row.value + 1;
    for (int i = 0; i < CUT_NUMBERS; i++) {
        VHI_TRY(i == 5 || i == 6 || fabs(v[i]) <= (i < 5 ? 20 : 2e9) ? VAHYDRO_OK
                                                                     : expect(text, END, 0));
    }
    cuts of = {v[3], v[4], v[5], v[6] < 0 ? INFINITY : v[6], (int)v[2], .species = (int)v[1]};
    for (int i = 0; i < MOST_IDS; i++) {
        of.ids[i] = (int)v[CUT_NUMBERS - MOST_IDS + i];
    }
    return vhi_measure_select(part, &of, (unsigned)fabs(v[0])) == which ? vhi_next_row(text)
                                                                        : expect(text, END, 0);
}

static vahydro_status load_event(vhi_document *text, vahydro_measurements *part)
{
    double *event = vhi_measure_next_event(part), *next = event;
    if (!event) {
        return vhi_fail_at(&text->lines, text->lines.number, VAHYDRO_ERR_MEMORY,
                           "no memory for the events");
    }
    for (size_t which = 0; which < part->selection_count; which++) {
        const size_t count = MOMENTS + (which == 0 ? EVENT_HEAD : 0);
        VHI_TRY(expect(text, EVENT, count));
        memcpy(next, text->row.value + 1, count * sizeof *next);
        next += count;
        VHI_TRY(vhi_next_row(text));
    }
    part->event_count++;
    return event[EVENT_LOW] >= 0 && event[EVENT_LOW] < event[EVENT_HIGH] && event[EVENT_HIGH] <= 100
               ? VAHYDRO_OK
               : expect(text, END, 0);
}

static vahydro_status load_part(vhi_document *text, vahydro_measurements *table,
                                vahydro_measurements *part)
{
    const vhi_row *row = &text->row;
    VHI_TRY(expect(text, BEGIN, 1));
    if (row->value[1] != FILE_VERSION) {
        return vhi_fail_at(&text->lines, text->lines.number, VAHYDRO_ERR_UNSUPPORTED,
                           "the contributions have version %g; use a newer release", row->value[1]);
    }
    VHI_TRY(vhi_next_row(text));
    for (size_t which = 0; row->count > 0 && row->value[0] == SELECTION; which++) {
        VHI_TRY(load_selection(text, part, which));
    }
    while (row->count > 0 && row->value[0] == EVENT) {
        VHI_TRY(load_event(text, part));
    }
    VHI_TRY(expect(text, END, 1));
    VHI_TRY(row->value[1] == (double)part->event_count ? VAHYDRO_OK : expect(text, END, 0));
    const vahydro_status status = vahydro_measurements_join(table, part);
    return status < 0
               ? vhi_fail_at(&text->lines, text->lines.number, status, "%s", table->message.text)
               : vhi_next_row(text);
}

vahydro_status vahydro_measurements_load(vahydro_measurements *measurements, const char *path)
{
    VHI_NEED_NAMED(measurements, path, "the path");
    if (measurements->row_count == 0) {
        return vhi_fail(&measurements->message, VAHYDRO_ERR_ORDER,
                        "the table needs its rows first");
    }
    vhi_document *text = calloc(1, sizeof *text);
    if (!text) {
        return vhi_measure_no_memory(measurements);
    }
    const size_t before = measurements->event_count;
    vhi_document_prepare(text, &measurements->message);
    vahydro_status status = vhi_lines_open(&text->lines, path, &measurements->message);
    status = status < 0 ? status : vhi_read_headings(text);
    while (status == VAHYDRO_OK && text->row.count > 0) {
        vahydro_measurements *part = vahydro_measurements_create();
        status = part ? load_part(text, measurements, part) : vhi_measure_no_memory(measurements);
        vahydro_measurements_free(part);
    }
    measurements->event_count = status < 0 ? before : measurements->event_count;
    vhi_document_clear(text);
    free(text);
    return status;
}

static void put_table(vhi_sink *sink, const vahydro_measurements *table, const double *results)
{
    const size_t count = table->row_count;
    vhi_powers powers;
    vhi_powers_fill(&powers);
    double notes[] = {(double)table->event_count, 0, 0};
    bool has_data = false;
    for (size_t r = 0; r < count; r++) {
        const double pull = results[2 * count + r];
        has_data |= !isnan(table->rows[r].value);
        notes[1] += !isnan(pull);
        notes[2] += isnan(pull) ? 0 : pull * pull;
    }
    for (int i = 0; i < (has_data ? 3 : 1); i++) {
        vhi_sink_put(sink, (const char *[]){"# events = ", "# points = ", "# chi2 = "}[i]);
        vhi_sink_row(sink, 8, 1, &notes[i]);
    }
    vhi_sink_put(sink, "# observable species cent_low cent_high axis low high pT_low pT_high");
    vhi_sink_put(sink, has_data ? " value error model model_err pull\n" : " model model_err\n");
    for (size_t r = 0; r < count; r++) {
        char text[ROW_LENGTH] = "";
        vhi_sink_put(sink, table->rows[r].text);
        vhi_sink_put(sink, has_data && isnan(table->rows[r].value) ? " nan nan " : " ");
        for (size_t k = 0; k < 2U + has_data; k++) {
            vhi_spell_number(text, &powers, results[k * count + r]);
        }
        vhi_sink_put(sink, text);
        vhi_sink_put(sink, "\n");
    }
}

vahydro_status vahydro_measurements_write(vahydro_measurements *measurements, const char *path)
{
    VHI_NEED_NAMED(measurements, path, "the path");
    const size_t count = measurements->row_count;
    double *results = calloc(3 * count + 1, sizeof *results);
    if (!results) {
        return vhi_measure_no_memory(measurements);
    }
    vahydro_status status = vahydro_measurements_get(measurements, count, results, results + count,
                                                     results + 2 * count);
    if (status == VAHYDRO_OK) {
        vhi_sink *sink = vhi_sink_open(path, &measurements->message);
        if (sink) {
            put_table(sink, measurements, results);
        }
        status = sink ? vhi_sink_close(sink, &measurements->message) : VAHYDRO_ERR_FILE;
    }
    free(results);
    return status;
}
