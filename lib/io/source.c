/* The steps that every format takes. */
#include "io/reader.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Enough to tell a program's fixed format from chance. */
enum { FIXED_FORMAT_ROWS = 12, FIXED_FORMAT_ENDING = 5 };

/* A file cut within its last number still has all its columns, but 2.5e-04 has become 2.5. */
static vahydro_status check_ending(vahydro_reader *reader)
{
    const char *word = reader->row.word[reader->row.count - 1];
    size_t ending = strcspn(word + strcspn(word, "., \t"), " \t");
    vhi_endings *seen = &reader->endings;
    bool fixed = seen->rows >= FIXED_FORMAT_ROWS && seen->shortest == seen->longest &&
                 seen->shortest >= FIXED_FORMAT_ENDING;
    if (reader->lines.unended && fixed && ending < seen->shortest) {
        return vhi_malformed(&reader->lines,
                             "the file seems cut short within its last value, '%.40s'; if that is "
                             "whole, add a line end",
                             word);
    }
    seen->shortest = seen->rows++ == 0 || ending < seen->shortest ? ending : seen->shortest;
    seen->longest = ending > seen->longest ? ending : seen->longest;
    return VAHYDRO_OK;
}

vahydro_status vhi_next_row(vahydro_reader *reader)
{
    reader->row.count = 0;
    do {
        VHI_TRY(vhi_lines_next(&reader->lines));
        if (reader->lines.line) {
            VHI_TRY(vhi_row_parse(&reader->row, &reader->powers, &reader->lines));
        }
    } while (reader->lines.line && reader->row.count == 0);
    if (reader->row.count > 0) {
        VHI_TRY(check_ending(reader));
    }
    return vhi_row_check_marks(&reader->row, &reader->lines);
}

vahydro_status vhi_require_columns(vahydro_reader *reader, size_t count)
{
    size_t found = reader->row.count;
    if (found == count) {
        return VAHYDRO_OK;
    }
    return vhi_malformed(&reader->lines, "expected %zu columns but found %zu%s", count, found,
                         found < count ? "; a value is missing, or the file is cut short" : "");
}

vahydro_status vhi_require_numbers(vahydro_reader *reader, size_t count)
{
    for (size_t i = 0; i < reader->row.count && i < count; i++) {
        if (!isfinite(reader->row.value[i])) {
            return vhi_row_require_number(&reader->row, &reader->lines, i);
        }
    }
    return vhi_require_columns(reader, count);
}

vahydro_status vhi_stated_number(vahydro_reader *reader, const char *key, vhi_stated *stated)
{
    *stated = (vhi_stated){key, NAN, 0};
    for (const vhi_note *note = vhi_note_find(reader->notes.first, key); note;
         note = vhi_note_find(note->next, key)) {
        double value = NAN;
        const char *end = vhi_scan_number(&reader->powers, note->value, &value);
        bool whole_word = end && (!*end || strcmp(end, ".") == 0 || strncmp(end, "fm", 2) == 0);
        if (!whole_word || !isfinite(value) || value < 0) {
            return vhi_fail_at(&reader->lines, note->line, VAHYDRO_ERR_FORMAT,
                               "%s must be a positive number, not '%.40s'", key, note->value);
        }
        if (stated->line > 0 && value != stated->value) {
            return vhi_fail_at(&reader->lines, note->line, VAHYDRO_ERR_FORMAT,
                               "%s is stated as both %.15g and %.15g", key, stated->value, value);
        }
        *stated = (vhi_stated){key, value, note->line};
    }
    return VAHYDRO_OK;
}

bool vhi_agree(double a, double b)
{
    return fabs(a - b) <= 1e-5 * fabs(a);
}

vahydro_status vhi_settle_tau(vahydro_reader *reader, double *tau)
{
    *tau = isnan(reader->tau) ? reader->given_tau : reader->tau;
    if (isnan(*tau)) {
        return vhi_fail_at(&reader->lines, 1, VAHYDRO_ERR_ORDER,
                           "the input states no tau, and none was set");
    }
    if (!isnan(reader->given_tau) && !vhi_agree(*tau, reader->given_tau)) {
        return vhi_fail_at(&reader->lines, reader->tau_line, VAHYDRO_ERR_FORMAT,
                           "the file is at tau = %.15g fm, but tau0 = %.15g fm was given", *tau,
                           reader->given_tau);
    }
    return VAHYDRO_OK;
}

void vhi_remark(vahydro_reader *reader, const char *format, ...)
{
    vhi_message remark;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(remark.text, sizeof remark.text, format, arguments);
    va_end(arguments);
    const char *earlier = reader->remarks.text;
    vhi_message_format(&reader->remarks, "%s%s%s", earlier, *earlier ? "; " : "", remark.text);
}

static vahydro_status shape_fields(const vhi_geometry *geometry, double tau, double pl_over_e,
                                   vahydro_fields *fields)
{
    VHI_TRY(vahydro_fields_set_grid(fields, geometry->size[0], geometry->size[1],
                                    geometry->spacing[0], geometry->spacing[1]));
    for (int axis = 0; axis < VHI_AXES; axis++) {
        if (!isnan(geometry->origin[axis])) {
            VHI_TRY(vahydro_fields_set_origin(fields, (vahydro_axis)axis, geometry->origin[axis]));
        }
    }
    VHI_TRY(vahydro_fields_set_tau(fields, tau));
    return vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, pl_over_e);
}

vahydro_status vhi_make_fields(vahydro_reader *reader, const vhi_geometry *geometry,
                               vahydro_fields *fields)
{
    double tau = NAN;
    VHI_TRY(vhi_settle_tau(reader, &tau));
    vahydro_status status = shape_fields(geometry, tau, reader->pl_over_e, fields);
    if (status != VAHYDRO_OK) {
        vhi_lines_blame(&reader->lines, reader->lines.number, "%s", fields->message.text);
    }
    return status;
}
