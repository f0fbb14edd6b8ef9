#include "text/document.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER_LIMIT = 4 * VHI_LINE_LIMIT };

void vhi_document_prepare(vhi_document *text, vhi_message *message)
{
    text->lines.message = message;
    vhi_powers_fill(&text->powers);
}

static void forget_headings(vhi_heading **last, vhi_notes *notes)
{
    vhi_notes_clear(notes);
    while (*last) {
        vhi_heading *previous = (*last)->previous;
        free(*last);
        *last = previous;
    }
}

void vhi_document_clear(vhi_document *text)
{
    vhi_lines_close(&text->lines);
    forget_headings(&text->last_heading, &text->notes);
    forget_headings(&text->sections.last_heading, &text->sections.notes);
    text->sections = (vhi_sections){0};
    text->doubtful_title = 0;
    text->row.count = 0;
    text->row.marks = (vhi_marks){0};
    text->endings = (vhi_endings){0};
}

static vahydro_status no_memory(vhi_document *text)
{
    return vhi_fail_at(&text->lines, text->lines.number, VAHYDRO_ERR_MEMORY,
                       "no memory for the header");
}

/* A title that ends in a figure may be a row in disguise. */
static void weigh_title(vhi_document *text)
{
    const char *last = text->row.word[text->row.count - 1];
    if (*last && strchr("0123456789", last[strlen(last) - 1])) {
        text->doubtful_title = text->lines.number;
        text->title_has_fraction = strpbrk(last, ".,") != NULL;
    }
}

static vahydro_status add_heading(vhi_document *text, const char *content, vhi_heading **last)
{
    size_t size = strlen(content) + 1;
    vhi_heading *heading = malloc(sizeof *heading + size);
    if (!heading) {
        return no_memory(text);
    }
    *heading = (vhi_heading){*last, text->lines.number};
    memcpy(heading->text, content, size);
    *last = heading;
    return VAHYDRO_OK;
}

/* Keeps the present line as a heading, unless it is the first row. */
static vahydro_status read_header_line(vhi_document *text)
{
    vhi_lines *lines = &text->lines;
    vhi_lines_simplify(lines);
    const char *comment = vhi_comment_text(lines->line);
    const char *content = comment ? comment : lines->line;
    VHI_TRY(add_heading(text, content, &text->last_heading));
    vhi_heading *heading = text->last_heading;
    if (!comment && !strchr(content, '=')) {
        VHI_TRY(vhi_row_parse(&text->row, &text->powers, lines));
    }
    if (vhi_row_is_data(&text->row)) {
        text->last_heading = heading->previous;
        free(heading);
        return vhi_row_check_marks(&text->row, lines);
    }
    if (text->row.count > 0) {
        weigh_title(text);
    }
    text->row.count = 0;
    return vhi_notes_scan(&text->notes, lines->number, heading->text) ? VAHYDRO_OK
                                                                      : no_memory(text);
}

vahydro_status vhi_read_headings(vhi_document *text)
{
    vhi_lines *lines = &text->lines;
    for (size_t size = 0; text->row.count == 0;) {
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
        VHI_TRY(read_header_line(text));
    }
    text->sections.rows = 1;
    return VAHYDRO_OK;
}

/* Enough to tell a program's fixed format from chance. */
enum { FIXED_FORMAT_ROWS = 12, FIXED_FORMAT_ENDING = 5 };

/* A file cut within its last number still has all its columns, but 2.5e-04 has become 2.5. */
static vahydro_status check_ending(vhi_document *text)
{
    const char *word = text->row.word[text->row.count - 1];
    size_t ending = strcspn(word + strcspn(word, "., \t"), " \t");
    vhi_endings *seen = &text->endings;
    bool fixed = seen->rows >= FIXED_FORMAT_ROWS && seen->shortest == seen->longest &&
                 seen->shortest >= FIXED_FORMAT_ENDING;
    if (text->lines.unended && fixed && ending < seen->shortest) {
        return vhi_malformed(&text->lines,
                             "the file seems cut short within its last value, '%.40s'; if that is "
                             "whole, add a line end",
                             word);
    }
    seen->shortest = seen->rows++ == 0 || ending < seen->shortest ? ending : seen->shortest;
    seen->longest = ending > seen->longest ? ending : seen->longest;
    return VAHYDRO_OK;
}

/* A comment between rows may turn out to head a section. */
static vahydro_status keep_comment(vhi_document *text, const char *comment)
{
    vhi_sections *sections = &text->sections;
    sections->heading_size += strlen(comment) + sizeof(vhi_heading);
    if (!sections->key || sections->heading_size > HEADER_LIMIT) {
        return VAHYDRO_OK;
    }
    VHI_TRY(add_heading(text, comment, &sections->last_heading));
    return vhi_notes_scan(&sections->notes, text->lines.number, comment) ? VAHYDRO_OK
                                                                         : no_memory(text);
}

/* Moves to the next line that is neither blank nor a comment, and leaves it unparsed. */
static vahydro_status next_full_line(vhi_document *text)
{
    vhi_lines *lines = &text->lines;
    for (;;) {
        VHI_TRY(vhi_lines_next(lines));
        if (!lines->line || strspn(lines->line + strspn(lines->line, " \t-"), "0123456789") > 0) {
            return VAHYDRO_OK;
        }
        vhi_lines_simplify(lines);
        const char *comment = vhi_comment_text(lines->line);
        if (comment) {
            VHI_TRY(keep_comment(text, comment));
        } else if (lines->line[strspn(lines->line, " \t,;\"`")]) {
            return VAHYDRO_OK;
        }
    }
}

static bool within_section(const vhi_document *text)
{
    return (text->lines.line || !text->lines.exhausted) && !text->sections.another_follows;
}

static vahydro_status advance(vhi_document *text)
{
    vhi_sections *sections = &text->sections;
    sections->heading_size = 0;
    VHI_TRY(next_full_line(text));
    sections->another_follows =
        (sections->key && vhi_note_find(sections->notes.first, sections->key)) ||
        (text->lines.line && sections->length > 0 && sections->rows == sections->length);
    if (!sections->another_follows) {
        forget_headings(&sections->last_heading, &sections->notes);
        sections->rows++;
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_next_row(vhi_document *text)
{
    text->row.count = 0;
    while (within_section(text) && text->row.count == 0) {
        VHI_TRY(advance(text));
        if (within_section(text)) {
            VHI_TRY(vhi_row_parse(&text->row, &text->powers, &text->lines));
        }
    }
    if (text->row.count > 0) {
        VHI_TRY(check_ending(text));
    }
    return vhi_row_check_marks(&text->row, &text->lines);
}

vahydro_status vhi_next_section(vhi_document *text, bool *found)
{
    vhi_sections *sections = &text->sections;
    text->row.count = 0;
    while (within_section(text)) {
        VHI_TRY(advance(text));
    }
    *found = sections->another_follows;
    if (!*found) {
        return VAHYDRO_OK;
    }
    forget_headings(&text->last_heading, &text->notes);
    text->last_heading = sections->last_heading;
    text->notes = sections->notes;
    *sections = (vhi_sections){.key = sections->key, .length = sections->length, .rows = 1};
    text->row.marks = (vhi_marks){0};
    if (text->lines.line) {
        VHI_TRY(vhi_row_parse(&text->row, &text->powers, &text->lines));
    }
    return text->row.count > 0
               ? vhi_row_check_marks(&text->row, &text->lines)
               : vhi_malformed(&text->lines,
                               "no rows follow the last header; the file is cut short");
}

vahydro_status vhi_require_columns(vhi_document *text, size_t count)
{
    size_t found = text->row.count;
    if (found == count) {
        return VAHYDRO_OK;
    }
    return vhi_malformed(&text->lines, "expected %zu columns but found %zu%s", count, found,
                         found < count ? "; a value is missing, or the file is cut short" : "");
}

vahydro_status vhi_require_numbers(vhi_document *text, size_t count)
{
    for (size_t i = 0; i < text->row.count && i < count; i++) {
        if (!isfinite(text->row.value[i])) {
            return vhi_row_require_number(&text->row, &text->lines, i);
        }
    }
    return vhi_require_columns(text, count);
}

vahydro_status vhi_stated_number(vhi_document *text, const char *key, vhi_stated *stated)
{
    *stated = (vhi_stated){key, NAN, 0};
    for (const vhi_note *note = vhi_note_find(text->notes.first, key); note;
         note = vhi_note_find(note->next, key)) {
        double value = NAN;
        const char *end = vhi_scan_number(&text->powers, note->value, &value);
        bool whole_word = end && (!*end || strcmp(end, ".") == 0 || strncmp(end, "fm", 2) == 0);
        if (!whole_word || !isfinite(value) || value < 0) {
            return vhi_fail_at(&text->lines, note->line, VAHYDRO_ERR_FORMAT,
                               "%s must be a positive number, not '%.40s'", key, note->value);
        }
        if (stated->line > 0 && value != stated->value) {
            return vhi_fail_at(&text->lines, note->line, VAHYDRO_ERR_FORMAT,
                               "%s is stated as both %.15g and %.15g", key, stated->value, value);
        }
        *stated = (vhi_stated){key, value, note->line};
    }
    return VAHYDRO_OK;
}
