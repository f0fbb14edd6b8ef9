/* TRENTo's square matrix of the reduced thickness. Rows are y and columns are x. */
#include "io/formats.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* `mult` is printed with ten digits, and the cell size that made it was a short decimal. */
static double tidy(double spacing)
{
    double scale = pow(10, 6 - floor(log10(spacing)));
    double rounded = round(spacing * scale) / scale;
    return fabs(rounded - spacing) < 2e-9 * spacing ? rounded : spacing;
}

/* mult = dx^2 Sum T_R. */
static vahydro_status settle_spacing(vahydro_reader *reader, const vhi_stated *mult, double sum,
                                     double *spacing)
{
    double implied = tidy(sqrt(mult->value / sum));
    *spacing = isnan(reader->given_spacing) ? implied : reader->given_spacing;
    if ((mult->value == 0 && sum > 0) || (mult->value > 0 && sum == 0)) {
        return vhi_fail_at(&reader->text.lines, mult->line, VAHYDRO_ERR_FORMAT,
                           "mult = %g, but the cells sum to %g", mult->value, sum);
    }
    if (fabs(*spacing - implied) > 1e-3 * implied) {
        return vhi_fail_at(&reader->text.lines, mult->line, VAHYDRO_ERR_FORMAT,
                           "mult implies dx = %g fm, but dx = %g fm was given", implied, *spacing);
    }
    if (isnan(*spacing) && mult->value == 0) {
        vhi_remark(reader, "an empty event does not tell its cell size, so 1 fm stands in");
        *spacing = 1;
    }
    if (isnan(*spacing)) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                           "a TRENTo event without mult needs the cell size, --dx");
    }
    return VAHYDRO_OK;
}

static vahydro_status fill_fields(vahydro_reader *reader, const vhi_stated *mult, size_t side,
                                  const double *thickness, vahydro_fields *fields)
{
    double sum = 0, spacing = NAN;
    for (size_t i = 0; i < side * side; i++) {
        sum += thickness[i];
    }
    VHI_TRY(settle_spacing(reader, mult, sum, &spacing));
    vhi_geometry geometry = {{side, side}, {spacing, spacing}, {NAN, NAN}};
    VHI_TRY(vhi_make_fields(reader, &geometry, fields));
    double factor = reader->norm / fields->tau;
    if (!isfinite(factor * sum)) {
        return vhi_malformed(&reader->text.lines, "the energy, norm T_R / tau, is not finite");
    }
    for (size_t i = 0; i < side * side; i++) {
        fields->values[VAHYDRO_FIELD_ENERGY][i] = factor * thickness[i];
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                     const double *thickness, vahydro_fields *fields)
{
    vhi_message *message = &reader->message;
    if (count > VAHYDRO_MAX_CELLS) {
        return vhi_fail(message, VAHYDRO_ERR_TOO_LARGE, "%zu cells exceed the limit of %d", count,
                        VAHYDRO_MAX_CELLS);
    }
    size_t side = (size_t)sqrt((double)count);
    if (count == 0 || side * side != count) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "%zu cells do not make a square", count);
    }
    if (mult < 0 || isinf(mult)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "mult = %g is negative or infinite", mult);
    }
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(thickness[i]) || thickness[i] < 0) {
            return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                            "the thickness %g in row %zu, column %zu is negative or not finite",
                            thickness[i], i / side + 1, i % side + 1);
        }
    }
    return fill_fields(reader, &(vhi_stated){.value = mult}, side, thickness, fields);
}

static vahydro_status read_matrix(vahydro_reader *reader, size_t side, double *thickness)
{
    static const char hint[] = "a TRENTo matrix is square, and a field table needs a line that "
                               "names its columns";
    size_t rows = 0;
    for (; reader->text.row.count > 0; rows++) {
        VHI_TRY(vhi_require_numbers(&reader->text, side));
        if (rows == side) {
            return vhi_malformed(&reader->text.lines, "more rows than the %zu columns; %s", side,
                                 hint);
        }
        for (size_t i = 0; i < side; i++) {
            thickness[rows * side + i] = reader->text.row.value[i];
            if (reader->text.row.value[i] < 0) {
                return vhi_malformed(
                    &reader->text.lines, "the thickness %g in column %zu is negative%s%s",
                    reader->text.row.value[i], i + 1, rows ? "" : "; ", rows ? "" : hint);
            }
        }
        VHI_TRY(vhi_next_row(&reader->text));
    }
    return rows == side
               ? VAHYDRO_OK
               : vhi_malformed(&reader->text.lines,
                               "the file is cut short after %zu of %zu rows; %s", rows, side, hint);
}

vahydro_status vhi_read_trento(vahydro_reader *reader, vahydro_fields *fields)
{
    vhi_stated mult;
    VHI_TRY(vhi_stated_number(&reader->text, "mult", &mult));
    size_t side = reader->text.row.count;
    double *thickness = calloc(side * side, sizeof *thickness);
    if (!thickness) {
        return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_MEMORY, "no memory for the matrix");
    }
    vahydro_status status = read_matrix(reader, side, thickness);
    if (status == VAHYDRO_OK) {
        status = fill_fields(reader, &mult, side, thickness, fields);
    }
    free(thickness);
    return status;
}
