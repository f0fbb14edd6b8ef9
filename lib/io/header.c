/* Everything above the first row of numbers, from which the format is known. */
#include "io/formats.h"

#include <math.h>

enum { WIDEST_TABLE = 40 };

static bool states(const vahydro_reader *reader, const char *key)
{
    return vhi_note_find(reader->text.notes.first, key) != NULL;
}

static vahydro_format recognise(const vahydro_reader *reader)
{
    size_t columns = reader->text.row.count;
    if (states(reader, "etamax") && states(reader, "xmax")) {
        return VAHYDRO_FORMAT_IPGLASMA;
    }
    bool could_be_table = reader->names.known > 0 && columns <= WIDEST_TABLE;
    bool is_table = states(reader, VHI_VERSION_KEY) || reader->names.count == columns ||
                    (could_be_table && !states(reader, "mult"));
    return is_table ? VAHYDRO_FORMAT_TABLE : VAHYDRO_FORMAT_TRENTO;
}

static vahydro_status check_version(vahydro_reader *reader)
{
    vhi_stated version;
    VHI_TRY(vhi_stated_number(&reader->text, VHI_VERSION_KEY, &version));
    if (version.value > VAHYDRO_TABLE_VERSION) {
        return vhi_fail_at(&reader->text.lines, version.line, VAHYDRO_ERR_UNSUPPORTED,
                           "the table has format version %g, and libvahydro %s reads up to version "
                           "%d; use a newer release",
                           version.value, vahydro_version(), VAHYDRO_TABLE_VERSION);
    }
    return VAHYDRO_OK;
}

/* From a column, or else from the header. */
static vahydro_status find_tau(vahydro_reader *reader)
{
    vhi_stated tau;
    VHI_TRY(vhi_stated_number(&reader->text, states(reader, "tau") ? "tau" : "tau0", &tau));
    size_t place = reader->names.place[VHI_COLUMN_TAU];
    if (isnan(tau.value) && place > 0 && reader->names.count == reader->text.row.count) {
        VHI_TRY(vhi_row_require_number(&reader->text.row, &reader->text.lines, place - 1));
        tau = (vhi_stated){"tau", reader->text.row.value[place - 1], reader->text.lines.number};
    }
    if (tau.value <= 0) {
        return vhi_fail_at(&reader->text.lines, tau.line, VAHYDRO_ERR_FORMAT,
                           "%s must be a positive number, not %g", tau.key, tau.value);
    }
    reader->tau = tau.value;
    reader->tau_line = tau.line;
    return VAHYDRO_OK;
}

vahydro_status vhi_read_header(vahydro_reader *reader)
{
    VHI_TRY(vhi_read_headings(&reader->text));
    VHI_TRY(check_version(reader));
    VHI_TRY(vhi_find_names(&reader->text, &reader->names));
    VHI_TRY(find_tau(reader));
    reader->format = recognise(reader);
    return VAHYDRO_OK;
}
