/* Reading field tables. */
#include "io/table.h"

#include "io/formats.h"
#include "io/restate.h"

#include <math.h>
#include <vahydro/medium_io.h>

/* Room for a table that was saved again with six digits. */
static const double temperature_tolerance = 2e-5;

/* Only the first field has a unit. */
static const vhi_column columns[VHI_COLUMNS] = {
#define VARIABLE(name, group, ratio, in_vacuum, column, symbol, spellings)                         \
    {spellings, !VHI_FIELD_##name ? "GeV/fm^3" : "1",                                              \
     !VHI_FIELD_##name ? " gev/fm3 gevfm-3 "                                                       \
     : (ratio)         ? " 1 - "                                                                   \
                       : " 1 - c "},
#include "cell/variables.def"
    [VHI_COLUMN_X] = {" x ", "fm", " fm "},
    [VHI_COLUMN_Y] = {" y ", "fm", " fm "},
    [VHI_COLUMN_ETA] = {" eta etas ", "1", " 1 - "},
    [VHI_COLUMN_T] = {" t ", "GeV", " gev "},
    [VHI_COLUMN_ENTROPY] = {" s ", "1/fm^3", " 1/fm3 fm-3 "},
    [VHI_COLUMN_TAU] = {" tau ", "fm", " fm fm/c "},
};
_Static_assert((int)VHI_COLUMNS <= (int)VHI_MOST_NAMES, "every column needs a place");

const vhi_vocabulary vhi_table_vocabulary = {columns, VHI_COLUMNS, {VHI_COLUMN_X, VHI_COLUMN_Y}};

#define ALONG_ETA vhi_fields_of(VHI_GROUP_ETA)

static bool states_slices(const vahydro_reader *reader)
{
    return reader->names.place[VHI_COLUMN_ETA] && vhi_states(reader, "neta");
}

typedef struct table {
    vhi_restatement changes; /* first, as the conversion takes the context for it */
    vahydro_medium writers_medium;
    size_t half_empty_rows;
    unsigned lenient; /* the columns that need not hold numbers */
} table;

/* With both columns e is the one read, since it comes back to the bit. */
static vahydro_status compare_temperature(vahydro_reader *reader, table *state, double temperature,
                                          double *energy)
{
    if (temperature == 0 || *energy == 0) {
        state->half_empty_rows += temperature > 0 || *energy > 0;
        *energy = 0;
        return VAHYDRO_OK;
    }
    const vahydro_medium *medium = &state->writers_medium;
    double implied = vahydro_medium_temperature(medium, *energy);
    if (fabs(temperature - implied) > temperature_tolerance * implied) {
        return vhi_malformed(&reader->text.lines,
                             "T = %g GeV and e = %g GeV/fm^3 disagree: with %sdof = %g that e has "
                             "T = %g GeV; remove or rename the column that is wrong",
                             temperature, *energy,
                             vhi_medium_is_conformal(medium) ? "" : "this equation of state and ",
                             medium->dof, implied);
    }
    return VAHYDRO_OK;
}

static vahydro_status settle_energy(vahydro_reader *reader, table *state, double *value)
{
    static const struct {
        int column;
        const char *name;
    } measures[] = {{VAHYDRO_FIELD_ENERGY, "e"}, {VHI_COLUMN_T, "T"}, {VHI_COLUMN_ENTROPY, "s"}};
    for (size_t i = 0; i < sizeof measures / sizeof *measures; i++) {
        if (isless(value[measures[i].column], 0)) {
            return vhi_malformed(&reader->text.lines, "%s = %g is negative", measures[i].name,
                                 value[measures[i].column]);
        }
    }
    const double temperature = value[VHI_COLUMN_T];
    double *energy = &value[VAHYDRO_FIELD_ENERGY];
    if (!isnan(*energy)) {
        return isnan(temperature) ? VAHYDRO_OK
                                  : compare_temperature(reader, state, temperature, energy);
    }
    if (isgreaterequal(temperature, VHI_IMPLAUSIBLE_TEMPERATURE)) {
        return vhi_malformed(&reader->text.lines, "T = %g looks like MeV, but must be in GeV",
                             temperature);
    }
    *energy = isnan(temperature)
                  ? vahydro_medium_energy_from_entropy(&reader->medium, value[VHI_COLUMN_ENTROPY])
                  : vahydro_medium_energy(&reader->medium, temperature);
    return isfinite(*energy) ? VAHYDRO_OK
                             : vhi_malformed(&reader->text.lines, "the row's e is not finite");
}

static vahydro_status read_row(vahydro_reader *reader, void *context,
                               double position[VHI_MOST_AXES], void *kept)
{
    table *state = context;
    vhi_document *text = &reader->text;
    const vhi_names *names = &reader->names;
    VHI_TRY(vhi_require_columns(text, names->count));
    double value[VHI_COLUMNS];
    for (int column = 0; column < VHI_COLUMNS; column++) {
        size_t place = names->place[column];
        value[column] = place > 0 ? text->row.value[place - 1] : NAN;
        if (place > 0 && !isfinite(value[column])) {
            if (!(state->lenient & VHI_FIELD_BIT(column))) {
                return vhi_row_require_number(&text->row, &text->lines, place - 1);
            }
            value[column] = NAN;
        }
    }
    if (!isnan(value[VHI_COLUMN_TAU]) && !vhi_agree(reader->tau, value[VHI_COLUMN_TAU])) {
        return vhi_malformed(&text->lines, "tau = %g, but line %zu has tau = %g",
                             value[VHI_COLUMN_TAU], reader->tau_line, reader->tau);
    }
    VHI_TRY(settle_energy(reader, state, value));
    double *number = &value[VAHYDRO_FIELD_N_OVER_NEQ];
    if (islessequal(*number, 0) && value[VAHYDRO_FIELD_ENERGY] > 0) {
        return vhi_malformed(&text->lines, "n_over_neq = %g is not positive", *number);
    }
    *number = islessequal(*number, 0) ? 1 : *number;
    double *field = kept;
    for (int k = 0; k < VHI_MOST_FIELDS; k++) {
        field[k] = isnan(value[k]) && k != VAHYDRO_FIELD_PL_OVER_E ? 0 : value[k];
    }
    for (int axis = 0; axis < VHI_MOST_AXES; axis++) {
        position[axis] = names->place[VHI_COLUMN_X + axis] ? value[VHI_COLUMN_X + axis] : 0;
    }
    return VAHYDRO_OK;
}

static vahydro_status find_names_without(vahydro_reader *reader, unsigned skipped)
{
    vhi_column others[VHI_COLUMNS];
    for (int column = 0; column < VHI_COLUMNS; column++) {
        others[column] =
            skipped & VHI_FIELD_BIT(column) ? (vhi_column){"", "", ""} : columns[column];
    }
    vhi_vocabulary vocabulary = vhi_table_vocabulary;
    vocabulary.columns = others;
    return vhi_find_names(&reader->text, &vocabulary, &reader->names);
}

/* Beside T or e, the entropy density is a column like any other that is not needed. So are the
 * columns of version 2 where their units or names do not fit, and the state can do without. */
static vahydro_status settle_names(vahydro_reader *reader)
{
    const size_t *place = reader->names.place;
    const bool needs_entropy = !place[VHI_COLUMN_T] && !place[VAHYDRO_FIELD_ENERGY];
    const unsigned unneeded = needs_entropy ? 0 : VHI_FIELD_BIT(VHI_COLUMN_ENTROPY);
    if (place[VHI_COLUMN_ENTROPY] && !needs_entropy) {
        VHI_TRY(find_names_without(reader, unneeded));
    }
    if (reader->names.fault.text[0] && !states_slices(reader) &&
        vhi_medium_is_conformal(&reader->medium)) {
        VHI_TRY(find_names_without(reader, unneeded | VHI_FIELD_BIT(VHI_COLUMN_ETA) | ALONG_ETA |
                                               VHI_FIELD_BIT(VAHYDRO_FIELD_BULK_OVER_E)));
    }
    const vhi_names *names = &reader->names;
    VHI_TRY(vhi_check_names(&reader->text, names));
    const char *missing = !place[VHI_COLUMN_X]                          ? "x"
                          : !place[VHI_COLUMN_Y]                        ? "y"
                          : needs_entropy && !place[VHI_COLUMN_ENTROPY] ? "T or e"
                                                                        : NULL;
    if (missing) {
        return vhi_fail_at(
            &reader->text.lines, names->line > 0 ? names->line : reader->text.lines.number,
            VAHYDRO_ERR_FORMAT, "no column is named %s; a field table needs x, y, and T, e or s",
            missing);
    }
    if (names->ignored[0]) {
        vhi_remark(reader, "columns that were not read: %s", names->ignored);
    }
    vhi_describe(reader, "named columns, with x and y in fm and %s",
                 place[VAHYDRO_FIELD_ENERGY] ? "e in GeV/fm^3"
                 : place[VHI_COLUMN_T]       ? "T in GeV"
                                             : "s in 1/fm^3");
    return VAHYDRO_OK;
}

/* The library's own tables record their medium, and any other is taken to be of the reader's. */
static vahydro_status find_writers_medium(vahydro_reader *reader, table *state)
{
    vahydro_medium *medium = &state->writers_medium;
    const vhi_note *eos = vhi_note_find(reader->text.notes.first, "eos");
    const bool is_own = vhi_states(reader, VHI_VERSION_KEY);
    vhi_stated dof;
    VHI_TRY(vhi_stated_number(&reader->text, "dof", &dof));
    if (!is_own) {
        VHI_TRY(vhi_medium_copy(medium, &reader->medium, &reader->message));
    }
    const double states = isnan(dof.value) ? reader->medium.dof : dof.value;
    if (states != medium->dof && vahydro_medium_set_dof(medium, states) < 0) {
        return vhi_fail_at(&reader->text.lines, dof.line, VAHYDRO_ERR_FORMAT, "%s",
                           medium->message.text);
    }
    const bool names_eos = eos && isgreater(vahydro_reader_number(reader, VHI_VERSION_KEY), 1);
    if (names_eos && vahydro_medium_set_note(medium, "eos", eos->value) < 0) {
        return vhi_fail_at(&reader->text.lines, eos->line, VAHYDRO_ERR_FORMAT, "%s",
                           medium->message.text);
    }
    const size_t *place = reader->names.place;
    const char *effect = place[VAHYDRO_FIELD_ENERGY] ? "e and changes T"
                         : place[VHI_COLUMN_T]       ? "T and changes e"
                                                     : "s and changes e";
    if (vahydro_medium_eos(medium) != vahydro_medium_eos(&reader->medium)) {
        vhi_remark(
            reader,
            "the table is read with another equation of state than its own, which keeps its %s",
            effect);
    } else if (vhi_medium_is_conformal(medium) && !vhi_agree(medium->dof, reader->medium.dof)) {
        vhi_remark(reader, "the table has dof = %g and is read with %g, which keeps its %s",
                   dof.value, reader->medium.dof, effect);
    }
    /* No conformal state has a Pi, so the writer was not told the medium. */
    const bool untold = vhi_medium_is_conformal(medium) && place[VAHYDRO_FIELD_BULK_OVER_E];
    state->changes.origin = untold ? &reader->medium : medium;
    return VAHYDRO_OK;
}

static vahydro_status read_rows(vahydro_reader *reader, table *state, vahydro_fields *fields)
{
    VHI_TRY(settle_names(reader));
    VHI_TRY(find_writers_medium(reader, state));
    unsigned given = 0;
    for (int k = 0; k < VHI_MOST_FIELDS; k++) {
        given |= reader->names.place[k] ? VHI_FIELD_BIT(k) : 0;
    }
    vhi_cell_format format = vhi_restating_format(reader, given, &state->changes);
    format.read = read_row;
    const bool has_eta = reader->names.place[VHI_COLUMN_ETA];
    format.size_keys[VAHYDRO_AXIS_ETA] = has_eta ? "neta" : NULL;
    format.doubts_eta = has_eta && !states_slices(reader);
    state->lenient =
        (vhi_medium_is_conformal(&reader->medium) ? VHI_FIELD_BIT(VAHYDRO_FIELD_BULK_OVER_E) : 0) |
        (format.doubts_eta ? VHI_FIELD_BIT(VHI_COLUMN_ETA) : 0) | (has_eta ? 0 : ALONG_ETA);
    VHI_TRY(vhi_settle_tau(reader, VHI_DEFAULT_SERVES, &format.tau));
    VHI_TRY(vhi_read_cells(reader, &format, fields));
    if (state->half_empty_rows > 0) {
        vhi_remark(reader, "%zu rows in which only one of T and e is 0 were read as vacuum",
                   state->half_empty_rows);
    }
    vhi_report_restatement(reader, &state->changes);
    return VAHYDRO_OK;
}

vahydro_status vhi_read_table(vahydro_reader *reader, vahydro_fields *fields)
{
    table state = {.writers_medium = vhi_medium_default()};
    const vahydro_status status = read_rows(reader, &state, fields);
    vhi_medium_release(&state.writers_medium);
    return status;
}
