/* The files in which other codes keep an equation of state. */
#include "core/pile.h"
#include "matter/medium.h"
#include "text/names.h"
#include "text/system_error.h"

#include <fcntl.h>
#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>
#include <vahydro/medium_io.h>

enum { LARGEST_FILE = 256 << 20 };
enum { ENERGY, PRESSURE, ENTROPY, TEMPERATURE, COLUMNS };

static const vhi_column columns[COLUMNS] = {
    [ENERGY] = {" e ed eps epsilon energy energydensity ", "GeV/fm^3", " gev/fm3 gevfm-3 "},
    [PRESSURE] = {" p pressure ", "GeV/fm^3", " gev/fm3 gevfm-3 "},
    [ENTROPY] = {" s sd entropy entropydensity ", "1/fm^3", " 1/fm3 /fm3 fm-3 "},
    [TEMPERATURE] = {" t temp temperature ", "GeV", " gev "},
};
static const vhi_vocabulary vocabulary = {columns, COLUMNS, {ENERGY, PRESSURE}};

/* What the medium refuses in a file's rows is a fault of the file. */
static vahydro_status as_format(vahydro_status status)
{
    return status == VAHYDRO_ERR_DOMAIN ? VAHYDRO_ERR_FORMAT : status;
}

static vahydro_status no_memory(vahydro_medium *medium, const char *name)
{
    return vhi_system_error(&medium->message, "read", name, ENOMEM);
}

typedef struct text_table {
    vhi_document text;
    const unsigned char *unread, *end;
    size_t width, place[COLUMNS]; /* from 1; 0 if absent */
    size_t rows, room;
    double (*row)[COLUMNS + 1]; /* and the line */
} text_table;

static int give_bytes(void *buffer, int capacity, void *data)
{
    text_table *table = data;
    const size_t left = (size_t)(table->end - table->unread);
    const size_t count = left < (size_t)capacity ? left : (size_t)capacity;
    memcpy(buffer, table->unread, count);
    table->unread += count;
    return (int)count;
}

/* By a line of names, or else by their number. */
static vahydro_status place_columns(text_table *table)
{
    vhi_document *text = &table->text;
    vhi_names names = {0};
    VHI_TRY(vhi_find_names(text, &vocabulary, &names));
    const size_t width = table->width = text->row.count;
    if (names.line > 0 && text->doubtful_title > names.line) {
        return vhi_fail_at(&text->lines, text->doubtful_title, VAHYDRO_ERR_FORMAT,
                           "this row has a word in it; if it is a title, put # before it");
    }
    if (names.is_list && names.count < width) { /* the physics checks that the last are the spare */
        names.count = width;
    }
    if (names.place[ENERGY] && names.place[PRESSURE] && names.place[TEMPERATURE]) {
        memcpy(table->place, names.place, sizeof table->place);
        return vhi_check_names(text, &names);
    }
    if (width != COLUMNS && width != COLUMNS - 1) {
        return vhi_malformed(&text->lines,
                             "an equation of state has the columns e P s T or e P T, or a line "
                             "that names e, P and T among others, but here are %zu",
                             width);
    }
    const size_t usual[COLUMNS] = {1, 2, width == COLUMNS ? 3 : 0, width};
    const bool has_names = names.count == width || names.is_list;
    for (int c = 0; c < COLUMNS && has_names; c++) {
        if (names.place[c] && names.place[c] != usual[c]) {
            return vhi_fail_at(&text->lines, names.line, VAHYDRO_ERR_FORMAT,
                               "columns in this order must have the names e, P and T");
        }
    }
    memcpy(table->place, usual, sizeof usual);
    return has_names ? vhi_check_names(text, &names) : VAHYDRO_OK;
}

static vahydro_status keep_row(text_table *table)
{
    vhi_document *text = &table->text;
    VHI_TRY(vhi_require_columns(text, table->width));
    if (!VHI_RESERVE(table->row, table->room, table->rows + 1)) {
        return vhi_system_error(text->lines.message, "read", text->lines.path, ENOMEM);
    }
    double *row = table->row[table->rows++];
    for (int c = 0; c < COLUMNS; c++) {
        if (table->place[c]) {
            VHI_TRY(vhi_row_require_number(&text->row, &text->lines, table->place[c] - 1));
            row[c] = text->row.value[table->place[c] - 1];
        }
    }
    row[COLUMNS] = (double)text->lines.number;
    return VAHYDRO_OK;
}

static vahydro_status read_rows(vahydro_medium *medium, const char *name, text_table *table)
{
    vhi_document *text = &table->text;
    VHI_TRY(vhi_lines_open_stream(&text->lines, name, give_bytes, table, &medium->message));
    VHI_TRY(vhi_read_headings(text));
    VHI_TRY(place_columns(table));
    do {
        VHI_TRY(keep_row(table));
        VHI_TRY(vhi_next_row(text));
    } while (text->row.count > 0);
    const double *first = table->row[0];
    const eos_rows rows = {.count = table->rows,
                           .stride = COLUMNS + 1,
                           .energy = first + ENERGY,
                           .pressure = first + PRESSURE,
                           .entropy = table->place[ENTROPY] ? first + ENTROPY : NULL,
                           .temperature = first + TEMPERATURE};
    const vahydro_status status = vhi_medium_set_eos_rows(medium, VAHYDRO_EOS_TABLE, &rows);
    if (status == VAHYDRO_OK) {
        return status;
    }
    const size_t blamed = vhi_blamed_row(&medium->message);
    const size_t line = (size_t)table->row[(blamed ? blamed : table->rows) - 1][COLUMNS];
    return vhi_fail_at(&text->lines, line, as_format(status), "%s", medium->message.text);
}

static vahydro_status read_text(vahydro_medium *medium, const char *name, size_t size,
                                const unsigned char *bytes)
{
    text_table *table = calloc(1, sizeof *table);
    if (!table) {
        return no_memory(medium, name);
    }
    table->unread = bytes;
    table->end = bytes + size;
    vhi_document_prepare(&table->text, &medium->message);
    const vahydro_status status = read_rows(medium, name, table);
    vhi_document_clear(&table->text);
    free(table->row);
    free(table);
    return status;
}

/* The last byte of a little-endian double from 1e-19 to 1e9 is one of ; < = > ? @ A, and those are
 * rare in a table of text. */
static bool is_binary(size_t size, const unsigned char *bytes)
{
    size_t plausible = 0;
    for (size_t i = sizeof(double) - 1; i < size; i += sizeof(double)) {
        plausible += bytes[i] >= ';' && bytes[i] <= 'A';
    }
    return plausible > 2 && 4 * plausible > 3 * (size / sizeof(double));
}

static double little_endian(const unsigned char *b)
{
    const uint64_t bits = (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 |
                          (uint64_t)b[3] << 24 | (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 |
                          (uint64_t)b[6] << 48 | (uint64_t)b[7] << 56;
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* MUSIC's file starts with e and a smaller P, and osu-hydro's with the least and the largest e.
 * The content is overwritten with its values. */
static vahydro_status read_binary(vahydro_medium *medium, const char *name, size_t size,
                                  void *content)
{
    const unsigned char *bytes = content;
    const double low = little_endian(bytes), high = little_endian(bytes + sizeof low);
    const bool osu = isgreater(high, low);
    const size_t header = osu ? 2 : 0, width = osu ? COLUMNS - 1 : COLUMNS;
    const size_t values = size / sizeof(double) - header, count = values / width;
    const char *layout = osu ? "osu-hydro" : "MUSIC";
    if (size % sizeof(double) || values % width || count == 0) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_FORMAT,
                        "%.300s: %zu bytes are not whole rows in %s's binary layout; is the file "
                        "cut short?",
                        name, size, layout);
    }
    double *v = content, *energy = osu ? malloc(count * sizeof *energy) : NULL;
    if (osu && !energy) {
        return no_memory(medium, name);
    }
    for (size_t i = 0; osu && i < count; i++) {
        energy[i] = low + (high - low) * ((double)i / fmax(1, (double)(count - 1)));
    }
    for (size_t i = 0; i < values; i++) {
        v[i] = little_endian(bytes + (header + i) * sizeof *v);
    }
    const eos_rows rows = osu ? (eos_rows){count, 1, energy, v, v + count, v + 2 * count}
                              : (eos_rows){count, COLUMNS, v, v + 1, v + 2, v + 3};
    const vahydro_status status = vhi_medium_set_eos_rows(medium, VAHYDRO_EOS_TABLE, &rows);
    free(energy);
    return status == VAHYDRO_OK ? status
                                : vhi_fail(&medium->message, as_format(status),
                                           "%.200s, in %s's binary layout: %.270s", name, layout,
                                           medium->message.text);
}

/* Returns 0 or an errno. The caller frees the bytes in either case. */
static int read_whole(int descriptor, size_t *size, unsigned char **bytes)
{
    struct stat about;
    const bool known = fstat(descriptor, &about) == 0 && about.st_size <= LARGEST_FILE;
    for (size_t room = 0; *size <= LARGEST_FILE;) {
        if (*size == room) {
            room = VHI_CHUNK + (room == 0 && known ? (size_t)about.st_size : 2 * room);
            unsigned char *larger = realloc(*bytes, room);
            if (!larger) {
                return ENOMEM;
            }
            *bytes = larger;
        }
        const ssize_t got = read(descriptor, *bytes + *size, room - *size);
        if (got == 0 || (got < 0 && errno != EINTR)) {
            return got == 0 ? 0 : errno;
        }
        *size += got > 0 ? (size_t)got : 0;
    }
    return EFBIG;
}

vahydro_status vahydro_medium_read_eos(vahydro_medium *medium, const char *path)
{
    VHI_NEED_NAMED(medium, path, "the path");
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return vhi_system_error(&medium->message, "read", path, errno);
    }
    size_t size = 0;
    unsigned char *bytes = NULL;
    const int error = read_whole(descriptor, &size, &bytes);
    close(descriptor);
    const vahydro_status status = error ? vhi_system_error(&medium->message, "read", path, error)
                                  : is_binary(size, bytes) ? read_binary(medium, path, size, bytes)
                                                           : read_text(medium, path, size, bytes);
    free(bytes);
    return error == EFBIG ? VAHYDRO_ERR_TOO_LARGE : status;
}
