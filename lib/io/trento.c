/* The reduced thickness T_R: TRENTo's square matrix, and trento3d's rows along eta. */
#include "core/pile.h"
#include "io/formats.h"
#include "io/matrix.h"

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

/* The step that the header states, or else the caller's; NaN if there is neither. */
static vahydro_status find_step(vahydro_reader *reader, const vhi_stated *stated, double given,
                                double *step)
{
    *step = isnan(stated->value) ? given : stated->value;
    if (!isnan(given) && !vhi_agree(*step, given)) {
        return vhi_fail_at(&reader->text.lines, stated->line, VAHYDRO_ERR_FORMAT,
                           "%s = %g, but %g was given", stated->key, *step, given);
    }
    return VAHYDRO_OK;
}

static vahydro_status check_steps(vahydro_reader *reader, const char *key, size_t found)
{
    vhi_stated steps;
    VHI_TRY(vhi_stated_number(&reader->text, key, &steps));
    if (!isnan(steps.value) && steps.value != (double)found) {
        return vhi_fail_at(&reader->text.lines, steps.line, VAHYDRO_ERR_FORMAT,
                           "%s = %g, but the rows have %zu", key, steps.value, found);
    }
    return VAHYDRO_OK;
}

/* mult = dx^2 Sum T_R at eta = 0. Either side may be NaN. */
static vahydro_status settle_spacing(vahydro_reader *reader, const vhi_stated *mult, double sum,
                                     double *spacing)
{
    const vhi_lines *lines = &reader->text.lines;
    vhi_stated step;
    VHI_TRY(vhi_stated_number(&reader->text, "grid-step", &step));
    VHI_TRY(find_step(reader, &step, reader->given_spacing, spacing));
    if ((mult->value == 0 && isgreater(sum, 0)) || (isgreater(mult->value, 0) && sum == 0)) {
        return vhi_fail_at(lines, mult->line, VAHYDRO_ERR_FORMAT,
                           "mult = %g, but the cells sum to %g", mult->value, sum);
    }
    const double implied =
        isgreater(sum, 0) && !isnan(mult->value) ? tidy(sqrt(mult->value / sum)) : NAN;
    *spacing = isnan(*spacing) ? implied : *spacing;
    if (isgreater(fabs(*spacing - implied), 1e-3 * implied)) {
        return vhi_fail_at(lines, mult->line, VAHYDRO_ERR_FORMAT,
                           "mult implies dx = %g fm, but dx = %g fm was given", implied, *spacing);
    }
    if (isnan(*spacing) && mult->value == 0) {
        vhi_remark(reader, "an empty event does not tell its cell size, so 1 fm stands in");
        *spacing = 1;
    }
    if (isnan(*spacing)) {
        return vhi_fail_at(
            lines, 1, VAHYDRO_ERR_ORDER,
            isnan(mult->value)
                ? "a TRENTo event without mult needs the cell size, `dx`; superMC's "
                  "matrix also needs `format = block-energy` or block-entropy"
                : "mult gives the cell size only with a slice at eta = 0; give `dx`");
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_fill_thickness(vahydro_reader *reader, const vhi_geometry *grid, size_t stride,
                                  const double *thickness, vahydro_fields *fields)
{
    double tau = NAN;
    VHI_TRY(vhi_settle_tau(reader, VHI_DEFAULT_SERVES, &tau));
    VHI_TRY(vhi_make_fields(reader, grid, tau, 0, fields));
    reader->reading.took |= 1U << VAHYDRO_READER_NORM;
    vhi_recipe_fill(&reader->recipe, &reader->medium, stride, thickness, fields,
                    &reader->reading.description);
    return VAHYDRO_OK;
}

static vahydro_status fill_square(vahydro_reader *reader, const vhi_stated *mult, size_t side,
                                  const double *thickness, vahydro_fields *fields)
{
    double sum = 0, spacing = NAN;
    for (size_t i = 0; i < side * side; i++) {
        sum += thickness[i];
    }
    if (isinf(sum)) {
        return vhi_malformed(&reader->text.lines, "the sum of the thickness is not finite");
    }
    vhi_describe(reader, "a matrix whose rows are y and columns x, of the thickness T_R in 1/fm^2");
    VHI_TRY(settle_spacing(reader, mult, sum, &spacing));
    const vhi_geometry grid = vhi_centred_grid(side, side, 0, spacing, 0);
    return vhi_fill_thickness(reader, &grid, 1, thickness, fields);
}

static vahydro_status check_array(vahydro_reader *reader, size_t count, size_t columns,
                                  const double *thickness)
{
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(thickness[i]) || thickness[i] < 0) {
            return vhi_fail(&reader->message, VAHYDRO_ERR_DOMAIN,
                            "the thickness %g in row %zu, column %zu is negative or not finite",
                            thickness[i], i / columns + 1, i % columns + 1);
        }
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
    if (isless(mult, 0) || isinf(mult)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "mult = %g is negative or infinite", mult);
    }
    VHI_TRY(check_array(reader, count, side, thickness));
    return fill_square(reader, &(vhi_stated){.value = mult}, side, thickness, fields);
}

vahydro_status vhi_read_trento(vahydro_reader *reader, vahydro_fields *fields)
{
    vhi_stated mult;
    const size_t side = reader->text.row.count;
    VHI_TRY(vhi_stated_number(&reader->text, "mult", &mult));
    VHI_TRY(check_steps(reader, "grid-nsteps", side));
    if (isnan(mult.value) && reader->named_format == VAHYDRO_FORMAT_NONE) {
        vhi_describe(reader, "assumed, as there is no header (`format = block-energy` or "
                             "block-entropy reads superMC's)");
    }
    double *thickness = NULL;
    vahydro_status status = vhi_read_square(reader, "thickness", &thickness);
    if (status == VAHYDRO_OK) {
        status = fill_square(reader, &mult, side, thickness, fields);
    }
    free(thickness);
    return status;
}

static const char layout_3d[] =
    "the thickness T_R in 1/fm^2, with eta running fastest and y slowest";

vahydro_status vhi_convert_thickness_3d(vahydro_reader *reader, const vhi_geometry *whole,
                                        const double *thickness, vahydro_fields *fields)
{
    const size_t stride = vhi_slice_count(whole);
    VHI_TRY(check_array(reader, vhi_cell_count(whole), stride, thickness));
    vhi_describe(reader, layout_3d);
    vhi_geometry grid = *whole;
    size_t first = 0;
    VHI_TRY(vhi_choose_slices(reader, &grid, &first));
    return vhi_fill_thickness(reader, &grid, stride, thickness + first, fields);
}

/* trento3d's own header does not give the axis, and the one that vHLLE takes does. */
static vahydro_status find_eta_axis(vahydro_reader *reader, size_t slices, vhi_geometry *grid)
{
    vhi_stated step, reach;
    VHI_TRY(check_steps(reader, "grid-nsteps-eta", slices));
    VHI_TRY(vhi_stated_number(&reader->text, "grid-step-eta", &step));
    VHI_TRY(vhi_stated_number(&reader->text, "grid-max-eta", &reach));
    const bool is_stated = !isnan(reach.value);
    VHI_TRY(find_step(reader, &reach, reader->given_eta_max, &reach.value));
    if (isnan(step.value) && slices > 1 && (is_stated || isnan(reader->given_deta))) {
        step = (vhi_stated){"deta", 2 * reach.value / (double)(slices - 1), reach.line};
    }
    double deta = NAN;
    VHI_TRY(find_step(reader, &step, reader->given_deta, &deta));
    if (isnan(deta) && slices > 1 && !reader->middle_only) {
        return vhi_fail_at(
            &reader->text.lines, 1, VAHYDRO_ERR_ORDER,
            "the file does not tell how far apart its %zu slices in eta are; give `deta`", slices);
    }
    reader->reading.took |= (unsigned)(isnan(step.value) && !isnan(deta)) << VAHYDRO_READER_DETA;
    *grid = vhi_centred_grid(0, 0, slices > 1 ? slices : 0, 0, deta);
    if (slices > 1 && !isnan(reach.value)) {
        grid->origin[VAHYDRO_AXIS_ETA] = -reach.value;
    } else if (slices > 1) {
        vhi_describe(reader, "the slices centred on 0, unless `eta-max` says where they start");
    }
    return VAHYDRO_OK;
}

typedef struct kept_rows {
    size_t first, width; /* the columns that are kept */
    size_t count, capacity;
    double *values;
    double middle_sum;
} kept_rows;

static vahydro_status gather(vahydro_reader *reader, kept_rows *rows)
{
    vhi_document *text = &reader->text;
    for (const size_t columns = text->row.count; text->row.count > 0; rows->count++) {
        VHI_TRY(vhi_require_densities(reader, "thickness", columns));
        if (!VHI_RESERVE(rows->values, rows->capacity, (rows->count + 1) * rows->width)) {
            return vhi_no_memory(reader);
        }
        memcpy(rows->values + rows->count * rows->width, text->row.value + rows->first,
               rows->width * sizeof *rows->values);
        rows->middle_sum += text->row.value[columns / 2];
        VHI_TRY(vhi_next_row(text));
    }
    return VAHYDRO_OK;
}

/* trento3d's slices start at -eta-max, so none need lie at 0. One does if its sum and mult give a
 * cell size of a few digits. */
static bool is_slice_of_mult(double mult, double sum)
{
    if (mult == 0 || sum == 0) {
        return true;
    }
    const double spacing = sqrt(mult / sum);
    const double digits = spacing * pow(10, 3 - floor(log10(spacing)));
    return !isgreater(fabs(digits - round(digits)), 1e-7 * digits);
}

static vahydro_status read_rows(vahydro_reader *reader, kept_rows *rows, vahydro_fields *fields)
{
    const size_t slices = reader->text.row.count;
    vhi_stated mult;
    vhi_geometry axis;
    VHI_TRY(vhi_stated_number(&reader->text, "mult", &mult));
    VHI_TRY(find_eta_axis(reader, slices, &axis));
    VHI_TRY(vhi_choose_slices(reader, &axis, &rows->first));
    rows->width = vhi_slice_count(&axis);
    VHI_TRY(gather(reader, rows));
    const size_t side = (size_t)sqrt((double)rows->count);
    if (side * side != rows->count) {
        return vhi_malformed(
            &reader->text.lines,
            "%zu rows do not make a square of cells; the file is cut short, or not trento3d's",
            rows->count);
    }
    double spacing = NAN;
    const bool has_zero =
        slices == 1 || (slices % 2 == 1 && is_slice_of_mult(mult.value, rows->middle_sum));
    if (!has_zero && slices % 2 == 1 && !vhi_states(reader, "grid-max-eta") &&
        isnan(reader->given_eta_max)) {
        vhi_remark(reader, "the middle slice was put at eta = 0, though mult is not its integral");
    }
    VHI_TRY(check_steps(reader, "grid-nsteps", side));
    VHI_TRY(settle_spacing(reader, &mult, has_zero ? rows->middle_sum : NAN, &spacing));
    vhi_geometry grid = vhi_centred_grid(side, side, axis.size[VAHYDRO_AXIS_ETA], spacing,
                                         axis.spacing[VAHYDRO_AXIS_ETA]);
    grid.origin[VAHYDRO_AXIS_ETA] = axis.origin[VAHYDRO_AXIS_ETA];
    return vhi_fill_thickness(reader, &grid, rows->width, rows->values, fields);
}

vahydro_status vhi_read_trento3d(vahydro_reader *reader, vahydro_fields *fields)
{
    vhi_describe(reader, layout_3d);
    kept_rows rows = {0};
    const vahydro_status status = read_rows(reader, &rows, fields);
    free(rows.values);
    return status;
}
