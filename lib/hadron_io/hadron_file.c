#include "hadron_io/hadron_file.h"

#include <math.h>
#include <string.h>

vahydro_status vhi_hadron_file_open(vhi_hadron_file *file, const char *path)
{
    vhi_lines *lines = &file->text.lines;
    vhi_document_clear(&file->text);
    VHI_TRY(vhi_lines_open(lines, path, lines->message));
    return vhi_hadron_file_next(file);
}

vahydro_status vhi_hadron_file_next(vhi_hadron_file *file)
{
    vhi_document *text = &file->text;
    for (text->row.count = 0; text->row.count == 0;) {
        VHI_TRY(vhi_lines_next(&text->lines));
        char *line = text->lines.line;
        if (!line) {
            break;
        }
        if (!vhi_comment_text(line)) {
            line[strcspn(line, "#")] = '\0';
            VHI_TRY(vhi_row_parse(&text->row, &text->powers, &text->lines));
        }
    }
    return vhi_row_check_marks(&text->row, &text->lines);
}

vahydro_status vhi_hadron_file_integer(vhi_hadron_file *file, size_t column, int limit, int *value)
{
    VHI_TRY(vhi_row_require_number(&file->text.row, &file->text.lines, column));
    const double number = file->text.row.value[column];
    if (number != floor(number) || fabs(number) > limit) {
        return vhi_malformed(&file->text.lines, "%g in column %zu is not a whole number up to %d",
                             number, column + 1, limit);
    }
    *value = (int)number;
    return VAHYDRO_OK;
}

vahydro_status vhi_hadron_file_blame(vhi_hadron_file *file, vahydro_status status)
{
    const vhi_draft *draft = &file->set->draft;
    if (status == VAHYDRO_ADJUSTED && draft->line == 0) {
        *file->text.lines.message = draft->cause;
    } else if (status != VAHYDRO_OK) {
        vhi_lines_blame(&file->text.lines, draft->line, "%s", draft->cause.text);
    }
    return status;
}

size_t vhi_count_numbers(const vhi_row *row)
{
    size_t numbers = 0;
    for (size_t i = 0; i < row->count; i++) {
        numbers += !isnan(row->value[i]);
    }
    return numbers;
}
