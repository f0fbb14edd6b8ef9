#include "medium_io/viscosity.h"

#include "core/constants.h"
#include "matter/medium.h"
#include "text/names.h"

#include <stdlib.h>
#include <vahydro/medium_io.h>

enum { TEMPERATURE, SHEAR, BULK, COLUMNS };

static const vhi_column columns[COLUMNS] = {
    [TEMPERATURE] = {" t temp temperature ", "GeV", " gev "},
    [SHEAR] = {" eta/s etas etaovers \xce\xb7/s ", "1", " 1 - "},
    [BULK] = {" zeta/s zetas zetaovers \xce\xb6/s ", "1", " 1 - "},
};
static const char *const titles[COLUMNS] = {"T", "eta/s", "zeta/s"};

/* A first row whose T is damaged looks like a title such as "Table 1". */
static vahydro_status check_titles(const vhi_document *text, const vhi_names *names)
{
    size_t line = text->doubtful_title;
    bool below_names = names->line > 0 && line > names->line;
    if (line > 0 && (below_names || (text->title_has_fraction && text->row.count == 2))) {
        return vhi_fail_at(&text->lines, line, VAHYDRO_ERR_FORMAT,
                           "T is not a number; if this line is a title, put # before it");
    }
    return VAHYDRO_OK;
}

/* Two columns need no names. */
static void place_two_columns(int wanted, vhi_names *names)
{
    if (names->count != 2) {
        *names = (vhi_names){.count = 2};
    }
    size_t *place = names->place;
    if (place[wanted] || !place[SHEAR + BULK - wanted]) {
        place[TEMPERATURE] = place[TEMPERATURE] == 2 || place[wanted] == 1 ? 2 : 1;
        place[wanted] = 3 - place[TEMPERATURE];
    }
}

static vahydro_status find_columns(const vhi_document *text, int wanted, vhi_names *names)
{
    const vhi_vocabulary vocabulary = {columns, COLUMNS, {TEMPERATURE, wanted}};
    VHI_TRY(vhi_find_names(text, &vocabulary, names));
    VHI_TRY(check_titles(text, names));
    const size_t width = text->row.count;
    if (names->is_list && names->count > width) { /* a spreadsheet's last cells may be empty */
        const int absent = names->place[wanted] > width ? wanted : TEMPERATURE;
        if (names->place[absent] > width) {
            return vhi_malformed(&text->lines, "%s is empty: line %zu names it as column %zu",
                                 titles[absent], names->line, names->place[absent]);
        }
        names->count = width;
    } else if (width == 2) {
        place_two_columns(wanted, names);
    } else if (names->line == 0) {
        return vhi_malformed(&text->lines,
                             "expected 2 columns but found %zu; more need a line that names them, "
                             "with T and %s among the names",
                             text->row.count, titles[wanted]);
    }
    VHI_TRY(vhi_check_names(text, names));
    if (!names->place[TEMPERATURE] || !names->place[wanted]) {
        return vhi_fail_at(&text->lines, names->line, VAHYDRO_ERR_FORMAT, "no column is named %s",
                           titles[names->place[wanted] ? TEMPERATURE : wanted]);
    }
    return VAHYDRO_OK;
}

static vahydro_status read_row(vhi_document *text, const vhi_names *names, int wanted,
                               double *temperature, double *viscosity)
{
    const size_t t_column = names->place[TEMPERATURE] - 1, column = names->place[wanted] - 1;
    VHI_TRY(names->count == 2 ? vhi_require_numbers(text, 2)
                              : vhi_require_columns(text, names->count));
    VHI_TRY(vhi_row_require_number(&text->row, &text->lines, t_column));
    VHI_TRY(vhi_row_require_number(&text->row, &text->lines, column));
    const double t = text->row.value[t_column], value = text->row.value[column];
    if (t < 0 || t >= VHI_IMPLAUSIBLE_TEMPERATURE) {
        return vhi_malformed(&text->lines, "T = %g %s", t,
                             t < 0 ? "is negative" : "looks like MeV, but must be in GeV");
    }
    if (value < 0 || (value == 0 && wanted == SHEAR)) {
        return vhi_malformed(&text->lines, "%s = %g is %s", titles[wanted], value,
                             wanted == SHEAR ? "not positive" : "negative");
    }
    *temperature = t;
    *viscosity = value;
    return VAHYDRO_OK;
}

vahydro_status vhi_read_viscosity(vhi_document *text, bool is_shear, size_t count,
                                  double *temperature, double *viscosity, size_t *rows)
{
    const int wanted = is_shear ? SHEAR : BULK;
    vhi_names names;
    VHI_TRY(find_columns(text, wanted, &names));
    size_t row = 0;
    for (; text->row.count > 0; row++) {
        if (row == count) {
            return vhi_fail_at(&text->lines, text->lines.number, VAHYDRO_ERR_TOO_LARGE,
                               "more than %zu rows", count);
        }
        VHI_TRY(read_row(text, &names, wanted, &temperature[row], &viscosity[row]));
        if (row > 0 && temperature[row] <= temperature[row - 1]) {
            return vhi_malformed(&text->lines, "T must rise from row to row, but %g follows %g",
                                 temperature[row], temperature[row - 1]);
        }
        VHI_TRY(vhi_next_row(text));
    }
    *rows = row;
    return VAHYDRO_OK;
}

typedef struct table_file {
    vhi_document text;
    double temperature[VAHYDRO_MAX_VISCOSITY_ROWS], viscosity[VAHYDRO_MAX_VISCOSITY_ROWS];
} table_file;

static vahydro_status take_file(vahydro_medium *medium, const char *path, bool is_shear,
                                table_file *file)
{
    size_t rows = 0;
    VHI_TRY(vhi_lines_open(&file->text.lines, path, &medium->message));
    VHI_TRY(vhi_read_headings(&file->text));
    VHI_TRY(vhi_read_viscosity(&file->text, is_shear, VAHYDRO_MAX_VISCOSITY_ROWS, file->temperature,
                               file->viscosity, &rows));
    return (is_shear ? vahydro_medium_set_eta_s_table : vahydro_medium_set_zeta_s_table)(
        medium, rows, file->temperature, file->viscosity);
}

static vahydro_status read_file(vahydro_medium *medium, const char *path, bool is_shear)
{
    VHI_NEED_NAMED(medium, path, "path");
    table_file *file = calloc(1, sizeof *file);
    if (!file) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_MEMORY, "no memory for the table");
    }
    vhi_document_prepare(&file->text, &medium->message);
    const vahydro_status status = take_file(medium, path, is_shear, file);
    vhi_document_clear(&file->text);
    free(file);
    return status;
}

vahydro_status vahydro_medium_read_eta_s(vahydro_medium *medium, const char *path)
{
    return read_file(medium, path, true);
}

vahydro_status vahydro_medium_read_zeta_s(vahydro_medium *medium, const char *path)
{
    return read_file(medium, path, false);
}
