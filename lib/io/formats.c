/* The table of formats, and how a header tells them apart. */
#include "io/formats.h"
#include "io/table.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { WIDEST_TABLE = 40 };

static vahydro_status refuse_to_guess(vahydro_reader *reader, vahydro_fields *fields)
{
    (void)fields;
    return vhi_fail_at(&reader->text.lines, 1, VAHYDRO_ERR_ORDER,
                       "superMC's four columns do not tell whether they hold energy or entropy; "
                       "give `format = block-energy` or block-entropy");
}

static const struct {
    const char *name;
    vahydro_status (*read)(vahydro_reader *reader, vahydro_fields *fields);
    bool is_square;
    size_t x_column; /* from 1, if the format has one; y follows it */
} formats[] = {
    [VAHYDRO_FORMAT_NONE] = {"", refuse_to_guess, false, 0},
    [VAHYDRO_FORMAT_TABLE] = {"table", vhi_read_table, false, 0},
    [VAHYDRO_FORMAT_TRENTO] = {"trento", vhi_read_trento, true, 0},
    [VAHYDRO_FORMAT_IPGLASMA] = {"ipglasma", vhi_read_music, false, 2},
    [VAHYDRO_FORMAT_TMUNU] = {"tmunu", vhi_read_tmunu, false, 1},
    [VAHYDRO_FORMAT_BLOCK_ENERGY] = {"block-energy", vhi_read_supermc, true, 2},
    [VAHYDRO_FORMAT_BLOCK_ENTROPY] = {"block-entropy", vhi_read_supermc, true, 2},
    [VAHYDRO_FORMAT_MUSIC_GUBSER] = {"music-gubser", vhi_read_music_gubser, false, 1},
    [VAHYDRO_FORMAT_TRENTO3D] = {"trento3d", vhi_read_trento3d, false, 0},
};

const char *vahydro_format_name(vahydro_format format)
{
    return (unsigned)format < sizeof formats / sizeof *formats ? formats[format].name : "";
}

vahydro_format vhi_format_in_force(const vahydro_reader *reader)
{
    return reader->named_format != VAHYDRO_FORMAT_NONE ? reader->named_format : reader->recognised;
}

static vahydro_status refuse_particles(const vhi_document *text)
{
    for (const vhi_heading *heading = text->last_heading; heading; heading = heading->previous) {
        if (strncmp(heading->text, "OSCAR20", 7) == 0 || strncmp(heading->text, "OSC199", 6) == 0) {
            return vhi_fail_at(&text->lines, heading->line, VAHYDRO_ERR_FORMAT,
                               "this is a list of particles, which is no initial state; that needs "
                               "a density on a grid");
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_read_state(vahydro_reader *reader, vahydro_fields *fields)
{
    const vahydro_format format = vhi_format_in_force(reader);
    const vhi_names *names = &reader->names;
    const size_t x = names->place[VHI_COLUMN_X], y = names->place[VHI_COLUMN_Y];
    VHI_TRY(refuse_particles(&reader->text));
    if (reader->named_format > VAHYDRO_FORMAT_TABLE && x && y &&
        names->count == reader->text.row.count && (x != formats[format].x_column || y != x + 1)) {
        return vhi_fail_at(&reader->text.lines, names->line, VAHYDRO_ERR_FORMAT,
                           "the columns are named in another order than that of the format %s; "
                           "without `format` they are read by their names",
                           formats[format].name);
    }
    return formats[format].read(reader, fields);
}

/* Each event repeats the header. Bare matrices follow each other only if the caller vouches for
 * the format, since rows of anything else would pass for them. */
void vhi_mark_events(vahydro_reader *reader)
{
    static const char *const keys[] = {"mult", "xmax", VHI_VERSION_KEY};
    vhi_sections *events = &reader->text.sections;
    events->key = NULL;
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        events->key = vhi_states(reader, keys[i]) ? keys[i] : events->key;
    }
    const bool bare =
        !events->key && formats[reader->named_format].is_square && !vhi_has_four_columns(reader);
    events->length = bare ? reader->text.row.count : 0;
}

static vahydro_format recognise(const vahydro_reader *reader)
{
    const vhi_row *row = &reader->text.row;
    const bool from_trento = vhi_states(reader, "mult");
    if (vhi_states(reader, "etamax") && vhi_states(reader, "xmax") && row->count != 4) {
        return row->count == 12 ? VAHYDRO_FORMAT_TMUNU : VAHYDRO_FORMAT_IPGLASMA;
    }
    const bool could_be_table = reader->names.known > 0 && row->count <= WIDEST_TABLE;
    if (vhi_states(reader, VHI_VERSION_KEY) || reader->names.count == row->count ||
        (could_be_table && !from_trento)) {
        return VAHYDRO_FORMAT_TABLE;
    }
    if (vhi_states(reader, "xmax") && row->count == 4) {
        return VAHYDRO_FORMAT_NONE;
    }
    /* No thickness is negative, and KoMPoST's first x and y are. */
    if (!from_trento && row->count == VHI_KOMPOST_COLUMNS && isless(row->value[0], 0) &&
        isless(row->value[1], 0)) {
        return VAHYDRO_FORMAT_TMUNU;
    }
    return vhi_states(reader, "grid-nsteps-eta") ? VAHYDRO_FORMAT_TRENTO3D : VAHYDRO_FORMAT_TRENTO;
}

/* Makes notes of what other programs write in ways of their own. */
static vahydro_status translate_notes(vhi_document *text)
{
    static const struct {
        const char *written, *key;
    } spellings[] = {{"tau_in_fm", "tau"}, {"<npart>", "npart"}, {"event", "event"}};
    for (const vhi_heading *heading = text->last_heading; heading; heading = heading->previous) {
        const char *start = heading->text + strspn(heading->text, " \t,;\"");
        for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
            const size_t length = strlen(spellings[i].written);
            if (strncmp(start, spellings[i].written, length) != 0) {
                continue;
            }
            const size_t gap = strspn(start + length, " \t,;\"=:");
            const char *value = start + length + gap;
            char pair[80];
            snprintf(pair, sizeof pair, "%s=%.*s", spellings[i].key, (int)strcspn(value, " \t;="),
                     value);
            if (gap > 0 && !vhi_notes_scan(&text->notes, heading->line, pair)) {
                return vhi_fail_at(&text->lines, 1, VAHYDRO_ERR_MEMORY, "no memory for the header");
            }
        }
    }
    return VAHYDRO_OK;
}

static vahydro_status check_version(vahydro_reader *reader)
{
    vhi_stated version;
    VHI_TRY(vhi_stated_number(&reader->text, VHI_VERSION_KEY, &version));
    if (isgreater(version.value, VAHYDRO_TABLE_VERSION)) {
        return vhi_fail_at(&reader->text.lines, version.line, VAHYDRO_ERR_UNSUPPORTED,
                           "the table has format version %g, and libvahydro %s reads up to version "
                           "%d; use a newer release",
                           version.value, vahydro_version(), VAHYDRO_TABLE_VERSION);
    }
    return VAHYDRO_OK;
}

/* From the header, or else from a column. */
static vahydro_status find_tau(vahydro_reader *reader)
{
    vhi_document *text = &reader->text;
    vhi_stated tau;
    VHI_TRY(vhi_stated_number(text, vhi_states(reader, "tau") ? "tau" : "tau0", &tau));
    size_t place = reader->names.place[VHI_COLUMN_TAU];
    if (isnan(tau.value) && place > 0 && reader->names.count == text->row.count) {
        VHI_TRY(vhi_row_require_number(&text->row, &text->lines, place - 1));
        tau = (vhi_stated){"tau", text->row.value[place - 1], text->lines.number};
    }
    if (islessequal(tau.value, 0)) {
        return vhi_fail_at(&text->lines, tau.line, VAHYDRO_ERR_FORMAT,
                           "%s must be a positive number, not %g", tau.key, tau.value);
    }
    reader->tau = tau.value;
    reader->tau_line = tau.line;
    return VAHYDRO_OK;
}

vahydro_status vhi_read_header(vahydro_reader *reader)
{
    VHI_TRY(translate_notes(&reader->text));
    VHI_TRY(check_version(reader));
    VHI_TRY(vhi_find_names(&reader->text, &vhi_table_vocabulary, &reader->names));
    VHI_TRY(find_tau(reader));
    reader->recognised = recognise(reader);
    return VAHYDRO_OK;
}
