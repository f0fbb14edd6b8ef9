#include "io/matrix.h"

#include <stdlib.h>
#include <string.h>

/* A matrix is what is left when nothing else is recognised, so a misfit may be another format. */
static const char *other_formats(const vahydro_reader *reader, size_t columns)
{
    if (vhi_states(reader, "mult")) {
        return "trento3d's rows need `format = trento3d`";
    }
    switch (columns) {
    case 4:
        return "a field table needs a line that names its columns, and superMC's four columns "
               "`format = block-energy` or block-entropy";
    case 11:
    case 18:
    case 19:
        return "a field table needs a line that names its columns, and MUSIC's columns `format = "
               "ipglasma`";
    case 12:
    case 28:
        return "a field table needs a line that names its columns, and other files `format = "
               "music-gubser` or tmunu";
    default: return "a field table needs a line that names its columns, and other files `format`";
    }
}

vahydro_status vhi_require_densities(vahydro_reader *reader, const char *what, size_t columns)
{
    const double *row = reader->text.row.value;
    VHI_TRY(vhi_require_numbers(&reader->text, columns));
    for (size_t i = 0; i < columns; i++) {
        if (row[i] < 0 && vhi_states(reader, "mult")) {
            return vhi_malformed(&reader->text.lines, "the %s %g in column %zu is negative", what,
                                 row[i], i + 1);
        }
        if (row[i] < 0) {
            return vhi_malformed(&reader->text.lines,
                                 "%g in column %zu is negative, so this is no matrix of the %s; %s",
                                 row[i], i + 1, what, other_formats(reader, columns));
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_read_square(vahydro_reader *reader, const char *what, double **values)
{
    vhi_document *text = &reader->text;
    const size_t side = text->row.count;
    *values = calloc(side * side, sizeof **values);
    if (!*values) {
        return vhi_no_memory(reader);
    }
    size_t rows = 0;
    for (; text->row.count > 0; rows++) {
        VHI_TRY(vhi_require_densities(reader, what, side));
        if (rows == side) {
            return vhi_malformed(&text->lines,
                                 "more rows than the %zu columns, so this is no square matrix; %s",
                                 side, other_formats(reader, side));
        }
        memcpy(*values + rows * side, text->row.value, side * sizeof **values);
        VHI_TRY(vhi_next_row(text));
    }
    if (rows + 1 == side && text->doubtful_title > 0) {
        return vhi_fail_at(&text->lines, text->doubtful_title, VAHYDRO_ERR_FORMAT,
                           "the matrix lacks a row; if this line is one, not all of it is numbers");
    }
    if (rows < side) {
        return vhi_malformed(
            &text->lines,
            "the matrix is cut short after %zu of %zu rows, or this is no square matrix; %s", rows,
            side, other_formats(reader, side));
    }
    return VAHYDRO_OK;
}
