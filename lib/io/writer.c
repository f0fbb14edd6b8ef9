/* The writer, and field tables. */
#include "io/writer.h"

#include "io/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { TABLE_COLUMNS = 10, OWN_NOTES = 7 };
enum { NUMBERS_AT_ONCE = 256 };

static const char *const own_keys[OWN_NOTES] = {
    VHI_VERSION_KEY, "tau", "dof", "nx", "ny", "dx", "dy"};

vahydro_writer *vahydro_writer_create(void)
{
    vahydro_writer *writer = calloc(1, sizeof *writer);
    if (writer) {
        writer->medium = vhi_medium_default();
    }
    return writer;
}

void vahydro_writer_free(vahydro_writer *writer)
{
    if (writer) {
        vhi_sink_discard(writer->surface);
        vhi_notes_clear(&writer->notes);
        vhi_medium_release(&writer->medium);
    }
    free(writer);
}

const char *vahydro_writer_message(const vahydro_writer *writer)
{
    return VHI_MESSAGE_OF(writer);
}

vahydro_status vhi_writer_missing(vahydro_writer *writer, const char *what)
{
    return writer ? vhi_fail(&writer->message, VAHYDRO_ERR_NULL, "%s is NULL", what)
                  : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_writer_set_medium(vahydro_writer *writer, const vahydro_medium *medium)
{
    return writer ? vhi_medium_copy(&writer->medium, medium, &writer->message) : VAHYDRO_ERR_NULL;
}

static bool is_word(const char *text, const char *also)
{
    const char *c = text;
    while (*c && (strchr("abcdefghijklmnopqrstuvwxyz0123456789_-+./", vhi_lower(*c)) ||
                  strchr(also, *c))) {
        c++;
    }
    return c > text && !*c;
}

vahydro_status vahydro_writer_set_note(vahydro_writer *writer, const char *key, const char *value)
{
    if (!writer || !key || !value) {
        return vhi_writer_missing(writer, "key or value");
    }
    if (!is_word(key, "") || !is_word(value, ":")) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                        "a note's key and value must be single words, not '%.80s' and '%.80s'", key,
                        value);
    }
    for (int i = 0; i < OWN_NOTES; i++) {
        if (vhi_same_word(key, own_keys[i])) {
            return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN, "the writer sets %s itself", key);
        }
    }
    return vhi_notes_set(&writer->notes, key, value)
               ? VAHYDRO_OK
               : vhi_fail(&writer->message, VAHYDRO_ERR_MEMORY, "no memory for a note");
}

static void put_header(const vahydro_writer *writer, vhi_sink *sink, const vahydro_fields *fields)
{
    const vhi_geometry *geometry = &fields->geometry;
    const double own_values[OWN_NOTES] = {VAHYDRO_TABLE_VERSION,
                                          fields->tau,
                                          vahydro_medium_dof(&writer->medium),
                                          (double)geometry->size[VAHYDRO_AXIS_X],
                                          (double)geometry->size[VAHYDRO_AXIS_Y],
                                          geometry->spacing[VAHYDRO_AXIS_X],
                                          geometry->spacing[VAHYDRO_AXIS_Y]};
    vhi_sink_put(sink, "# A field table of libvahydro, in units of GeV and fm\n");
    for (int i = 0; i < OWN_NOTES; i++) {
        vhi_sink_number_note(sink, own_keys[i], own_values[i]);
    }
    for (const vhi_note *note = writer->notes.first; note; note = note->next) {
        vhi_sink_note(sink, note->key, note->value);
    }
    vhi_sink_put(sink, "# x y T ux uy PL_over_e pixx_over_e pixy_over_e n_over_neq e\n");
}

static void put_cells(const vahydro_writer *writer, vhi_sink *sink, const vahydro_fields *fields)
{
    const vhi_geometry *geometry = &fields->geometry;
    double *const *values = fields->values;
    const size_t count = vhi_cell_count(geometry);
    double numbers[NUMBERS_AT_ONCE]; /* n/n_eq, which may have to be worked out */
    size_t cell = 0;
    for (size_t j = 0; j < geometry->size[VAHYDRO_AXIS_Y]; j++) {
        for (size_t i = 0; i < geometry->size[VAHYDRO_AXIS_X]; i++, cell++) {
            if (cell % NUMBERS_AT_ONCE == 0) {
                const size_t left = count - cell;
                vhi_fields_copy(fields, VAHYDRO_FIELD_N_OVER_NEQ, cell,
                                left < NUMBERS_AT_ONCE ? left : NUMBERS_AT_ONCE, numbers);
            }
            double energy = values[VAHYDRO_FIELD_ENERGY][cell];
            const double row[TABLE_COLUMNS] = {vhi_position(geometry, VAHYDRO_AXIS_X, i),
                                               vhi_position(geometry, VAHYDRO_AXIS_Y, j),
                                               vahydro_medium_temperature(&writer->medium, energy),
                                               values[VAHYDRO_FIELD_UX][cell],
                                               values[VAHYDRO_FIELD_UY][cell],
                                               values[VAHYDRO_FIELD_PL_OVER_E][cell],
                                               values[VAHYDRO_FIELD_PIXX_OVER_E][cell],
                                               values[VAHYDRO_FIELD_PIXY_OVER_E][cell],
                                               numbers[cell % NUMBERS_AT_ONCE],
                                               energy};
            vhi_sink_row(sink, VHI_ALL_DIGITS, TABLE_COLUMNS, row);
        }
    }
}

vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields)
{
    if (!writer || !path || !fields) {
        return vhi_writer_missing(writer, "path or fields");
    }
    if (vhi_cell_count(&fields->geometry) == 0 || isnan(fields->tau)) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "the fields need a grid and a time");
    }
    vhi_sink *sink = vhi_sink_open(path, &writer->message);
    if (!sink) {
        return VAHYDRO_ERR_FILE;
    }
    put_header(writer, sink, fields);
    put_cells(writer, sink, fields);
    return vhi_sink_close(sink, &writer->message);
}
