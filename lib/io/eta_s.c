/* A table of eta/s against temperature. */
#include "io/formats.h"

/* With only two columns, a first row whose T is damaged looks like a title such as "Table 1". */
static vahydro_status check_header(const vahydro_reader *reader)
{
    const vhi_names *names = &reader->names;
    if (names->count == 2 && names->fault.text[0]) {
        return vhi_fail_at(&reader->text.lines, names->line, VAHYDRO_ERR_FORMAT, "%s",
                           names->fault.text);
    }
    size_t line = reader->text.doubtful_title;
    bool below_names = names->line > 0 && line > names->line;
    if (line > 0 && (below_names || reader->text.title_has_fraction)) {
        return vhi_fail_at(&reader->text.lines, line, VAHYDRO_ERR_FORMAT,
                           "T is not a number; if this line is a title, put # before it");
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                              double *eta_s, size_t *rows)
{
    const vhi_lines *lines = &reader->text.lines;
    const vhi_names *names = &reader->names;
    VHI_TRY(check_header(reader));
    int t_column = names->count == 2 && names->place[VHI_COLUMN_T] == 2;
    size_t row = 0;
    for (; reader->text.row.count > 0; row++) {
        VHI_TRY(vhi_require_numbers(&reader->text, 2));
        double t = reader->text.row.value[t_column], value = reader->text.row.value[1 - t_column];
        if (row == count) {
            return vhi_fail_at(lines, lines->number, VAHYDRO_ERR_TOO_LARGE, "more than %zu rows",
                               count);
        }
        if (t < 0 || t >= VHI_IMPLAUSIBLE_TEMPERATURE) {
            return vhi_malformed(lines, "T = %g %s", t,
                                 t < 0 ? "is negative" : "looks like MeV, but must be in GeV");
        }
        if (row > 0 && t <= temperature[row - 1]) {
            return vhi_malformed(lines, "T must rise from row to row, but %g follows %g", t,
                                 temperature[row - 1]);
        }
        if (value <= 0) {
            return vhi_malformed(lines, "eta/s = %g is not positive", value);
        }
        temperature[row] = t;
        eta_s[row] = value;
        VHI_TRY(vhi_next_row(&reader->text));
    }
    *rows = row;
    return VAHYDRO_OK;
}
