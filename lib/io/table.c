/* Field tables. */
#include "io/cells.h"
#include "io/formats.h"

#include <math.h>

/* Room for a table that was saved again with six digits. */
static const double temperature_tolerance = 2e-5;

typedef struct table {
    vahydro_medium writers_medium;
    size_t half_empty_rows;
} table;

/* With both columns e is the one read, since it comes back to the bit. */
static vahydro_status settle_energy(vahydro_reader *reader, table *state, double temperature,
                                    double *energy)
{
    if (temperature < 0 || *energy < 0) {
        return vhi_malformed(&reader->text.lines, "%s = %g is negative", *energy < 0 ? "e" : "T",
                             *energy < 0 ? *energy : temperature);
    }
    if (isnan(*energy)) {
        *energy = vahydro_medium_energy(&reader->medium, temperature);
        return temperature < VHI_IMPLAUSIBLE_TEMPERATURE
                   ? VAHYDRO_OK
                   : vhi_malformed(&reader->text.lines, "T = %g looks like MeV, but must be in GeV",
                                   temperature);
    }
    if (temperature == 0 || *energy == 0) {
        state->half_empty_rows += temperature > 0 || (*energy > 0 && temperature == 0);
        *energy = 0;
        return VAHYDRO_OK;
    }
    double implied = vahydro_medium_temperature(&state->writers_medium, *energy);
    if (fabs(temperature - implied) > temperature_tolerance * implied) {
        return vhi_malformed(&reader->text.lines,
                             "T = %g GeV and e = %g GeV/fm^3 disagree: with dof = %g that e has "
                             "T = %g GeV; remove or rename the column that is wrong",
                             temperature, *energy, state->writers_medium.dof, implied);
    }
    return VAHYDRO_OK;
}

static vahydro_status read_cell(vahydro_reader *reader, void *context, vhi_cell *cell)
{
    const vhi_names *names = &reader->names;
    VHI_TRY(vhi_require_columns(&reader->text, names->count));
    double value[VHI_COLUMNS];
    for (int column = 0; column < VHI_COLUMNS; column++) {
        size_t place = names->place[column];
        value[column] = place > 0 ? reader->text.row.value[place - 1] : NAN;
        if (place > 0 && !isfinite(value[column])) {
            return vhi_row_require_number(&reader->text.row, &reader->text.lines, place - 1);
        }
    }
    if (!isnan(value[VHI_COLUMN_TAU]) && !vhi_agree(reader->tau, value[VHI_COLUMN_TAU])) {
        return vhi_malformed(&reader->text.lines, "tau = %g, but line %zu has tau = %g",
                             value[VHI_COLUMN_TAU], reader->tau_line, reader->tau);
    }
    VHI_TRY(settle_energy(reader, context, value[VHI_COLUMN_T], &value[VAHYDRO_FIELD_ENERGY]));
    double *number = &value[VAHYDRO_FIELD_N_OVER_NEQ];
    if (*number <= 0 && value[VAHYDRO_FIELD_ENERGY] > 0) {
        return vhi_malformed(&reader->text.lines, "n_over_neq = %g is not positive", *number);
    }
    *number = *number <= 0 ? 1 : *number;
    for (int field = 0; field < VHI_FIELDS; field++) {
        cell->field[field] = isnan(value[field]) ? cell->field[field] : value[field];
    }
    cell->position[VAHYDRO_AXIS_X] = value[VHI_COLUMN_X];
    cell->position[VAHYDRO_AXIS_Y] = value[VHI_COLUMN_Y];
    return VAHYDRO_OK;
}

static vahydro_status check_names(vahydro_reader *reader)
{
    const vhi_names *names = &reader->names;
    const size_t *place = names->place;
    size_t line = names->line > 0 ? names->line : reader->text.lines.number;
    if (names->line > 0 && names->count != reader->text.row.count) {
        return vhi_malformed(&reader->text.lines, "the row has %zu columns, but line %zu names %zu",
                             reader->text.row.count, line, names->count);
    }
    if (names->fault.text[0]) {
        return vhi_fail_at(&reader->text.lines, line, VAHYDRO_ERR_FORMAT, "%s", names->fault.text);
    }
    const char *missing = !place[VHI_COLUMN_X]                                   ? "x"
                          : !place[VHI_COLUMN_Y]                                 ? "y"
                          : !place[VHI_COLUMN_T] && !place[VAHYDRO_FIELD_ENERGY] ? "T or e"
                                                                                 : NULL;
    if (missing) {
        return vhi_fail_at(&reader->text.lines, line, VAHYDRO_ERR_FORMAT,
                           "no column is named %s; a field table needs x, y, and T or e", missing);
    }

    if (names->ignored[0]) {
        vhi_remark(reader, "columns that were not read: %s", names->ignored);
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_read_table(vahydro_reader *reader, vahydro_fields *fields)
{
    static const char *const size_keys[VHI_AXES] = {"nx", "ny"};
    table state = {.writers_medium = reader->medium};
    vhi_stated dof;
    VHI_TRY(check_names(reader));
    VHI_TRY(vhi_stated_number(&reader->text, "dof", &dof));
    if (!isnan(dof.value) && vahydro_medium_set_dof(&state.writers_medium, dof.value) < 0) {
        return vhi_fail_at(&reader->text.lines, dof.line, VAHYDRO_ERR_FORMAT, "%s",
                           state.writers_medium.message.text);
    }
    if (!vhi_agree(state.writers_medium.dof, reader->medium.dof)) {
        vhi_remark(reader, "the table has dof = %g and is read with %g, which keeps its %s",
                   dof.value, reader->medium.dof,
                   reader->names.place[VAHYDRO_FIELD_ENERGY] ? "e and changes T"
                                                             : "T and changes e");
    }
    VHI_TRY(vhi_read_cells(reader, size_keys, read_cell, &state, fields));
    if (state.half_empty_rows > 0) {
        vhi_remark(reader, "%zu rows in which only one of T and e is 0 were read as vacuum",
                   state.half_empty_rows);
    }
    return VAHYDRO_OK;
}
