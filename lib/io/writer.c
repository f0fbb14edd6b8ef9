/* Field tables and iS3D surfaces. */
#include "cell/shear.h"
#include "fields/fields.h"
#include "integrals/array_form.h"
#include "io/decimal.h"
#include "io/notes.h"
#include "io/sink.h"
#include "matter/medium.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vahydro/io.h>

enum { TABLE_COLUMNS = 10, SURFACE_COLUMNS = 20, SURFACE_DIGITS = 9, OWN_NOTES = 7 };
enum { NUMBERS_AT_ONCE = 256 };

_Static_assert((SURFACE_COLUMNS + 1) * VHI_NUMBER_CAPACITY <= VHI_SINK_ROOM, "a row must fit");

static const char *const own_keys[OWN_NOTES] = {
    VHI_VERSION_KEY, "tau", "dof", "nx", "ny", "dx", "dy"};

struct vahydro_writer {
    vahydro_medium medium;
    vhi_notes notes;
    vhi_sink *surface;
    vhi_powers powers;
    vhi_message message;
};

/* Neighbouring rows often repeat a value, in vacuum above all, so each column keeps its last. */
typedef struct column_memory {
    uint64_t bits;
    size_t length;
    char text[VHI_NUMBER_CAPACITY];
} column_memory;

vahydro_writer *vahydro_writer_create(void)
{
    vahydro_writer *writer = calloc(1, sizeof *writer);
    if (writer) {
        writer->medium = vhi_medium_default();
        vhi_powers_fill(&writer->powers);
    }
    return writer;
}

void vahydro_writer_free(vahydro_writer *writer)
{
    if (writer) {
        vhi_sink_discard(writer->surface);
        vhi_notes_clear(&writer->notes);
    }
    free(writer);
}

const char *vahydro_writer_message(const vahydro_writer *writer)
{
    return VHI_MESSAGE_OF(writer);
}

static vahydro_status missing(vahydro_writer *writer, const char *what)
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
        return missing(writer, "key or value");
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

static void put_row(const vhi_powers *powers, vhi_sink *sink, int digits, int count,
                    const double *values, column_memory *columns)
{
    char *text = vhi_sink_room(sink);
    for (int i = 0; i < count; i++) {
        column_memory *last = &columns[i];
        uint64_t bits = 0;
        memcpy(&bits, &values[i], sizeof bits);
        if (bits != last->bits || last->length == 0) {
            last->bits = bits;
            last->length =
                (size_t)(vhi_format_number(powers, digits, values[i], last->text) - last->text);
        }
    }
    for (int i = 0; i < count; i++) {
        memcpy(text, columns[i].text, VHI_NUMBER_CAPACITY);
        text += columns[i].length;
        *text++ = ' ';
    }
    text[-1] = '\n';
    vhi_sink_keep(sink, text);
}

static void put_note(vhi_sink *sink, const char *key, const char *value)
{
    const char *const parts[] = {"# ", key, " = ", value, "\n"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        vhi_sink_put(sink, parts[i]);
    }
}

/* The fewest digits that give the value back. */
static void format_briefly(const vhi_powers *powers, double value, char *text)
{
    double back = NAN;
    for (int digits = VHI_ALL_DIGITS - 2; digits <= VHI_ALL_DIGITS && back != value; digits++) {
        *vhi_format_number(powers, digits, value, text) = '\0';
        vhi_scan_number(powers, text, &back);
    }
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
        char text[VHI_NUMBER_CAPACITY];
        format_briefly(&writer->powers, own_values[i], text);
        put_note(sink, own_keys[i], text);
    }
    for (const vhi_note *note = writer->notes.first; note; note = note->next) {
        put_note(sink, note->key, note->value);
    }
    vhi_sink_put(sink, "# x y T ux uy PL_over_e pixx_over_e pixy_over_e n_over_neq e\n");
}

static void put_cells(const vahydro_writer *writer, vhi_sink *sink, const vahydro_fields *fields)
{
    const vhi_geometry *geometry = &fields->geometry;
    double *const *values = fields->values;
    const size_t count = vhi_cell_count(geometry);
    column_memory columns[TABLE_COLUMNS] = {{0}};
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
            put_row(&writer->powers, sink, VHI_ALL_DIGITS, TABLE_COLUMNS, row, columns);
        }
    }
}

vahydro_status vahydro_writer_write_fields(vahydro_writer *writer, const char *path,
                                           const vahydro_fields *fields)
{
    if (!writer || !path || !fields) {
        return missing(writer, "path or fields");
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

vahydro_status vahydro_writer_open_surface(vahydro_writer *writer, const char *path)
{
    if (!writer || !path) {
        return missing(writer, "path");
    }
    if (writer->surface) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "a surface is already open");
    }
    writer->surface = vhi_sink_open(path, &writer->message);
    return writer->surface ? VAHYDRO_OK : VAHYDRO_ERR_FILE;
}

/* iS3D counts energies in 1/fm. Returns whether every value is finite. */
static bool surface_row(const vahydro_surface_element *element, double row[SURFACE_COLUMNS])
{
    const double *shear = element->shear;
    const double in_gev[] = {element->energy, element->temperature, element->pressure,
                             shear[X_X],      shear[X_Y],           shear[X_ETA],
                             shear[Y_Y],      shear[Y_ETA],         element->bulk};
    memcpy(row, element->position, sizeof element->position);
    memcpy(row + 4, element->dsigma, sizeof element->dsigma);
    memcpy(row + 8, element->u + 1, 3 * sizeof *row);
    for (size_t i = 0; i < sizeof in_gev / sizeof *in_gev; i++) {
        row[11 + i] = in_gev[i] * (1 / VAHYDRO_HBARC);
    }
    return vhi_all_finite(row, SURFACE_COLUMNS * sizeof *row);
}

static vahydro_status no_surface(vahydro_writer *writer)
{
    return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER, "no surface is open");
}

vahydro_status vahydro_writer_add_surface(vahydro_writer *writer, size_t count,
                                          const vahydro_surface_element *elements)
{
    if (!writer || (count > 0 && !elements)) {
        return missing(writer, "elements");
    }
    if (!writer->surface) {
        return no_surface(writer);
    }
    column_memory columns[SURFACE_COLUMNS] = {{0}};
    for (size_t i = 0; i < count; i++) {
        double row[SURFACE_COLUMNS];
        if (!surface_row(&elements[i], row)) {
            vhi_sink_discard(writer->surface);
            writer->surface = NULL;
            return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                            "element %zu is not finite, so the surface was discarded", i);
        }
        put_row(&writer->powers, writer->surface, SURFACE_DIGITS, SURFACE_COLUMNS, row, columns);
    }
    return vhi_sink_status(writer->surface, &writer->message);
}

vahydro_status vahydro_writer_close_surface(vahydro_writer *writer)
{
    if (!writer) {
        return VAHYDRO_ERR_NULL;
    }
    vhi_sink *sink = writer->surface;
    writer->surface = NULL;
    return sink ? vhi_sink_close(sink, &writer->message) : no_surface(writer);
}
