/* The inside of vahydro_reader, and what the formats share. */
#ifndef VHI_IO_READER_H
#define VHI_IO_READER_H

#include "fields/fields.h"
#include "io/notes.h"
#include "io/row.h"
#include "matter/medium.h"

#include <vahydro/io.h>

/* No collision is this hot (GeV), and no temperature of interest is this cold in MeV. */
#define VHI_IMPLAUSIBLE_TEMPERATURE 20.0

/* Passes on an error, so that a format's steps read as a list. */
#define VHI_TRY(call)                                                                              \
    do {                                                                                           \
        vahydro_status tried = (call);                                                             \
        if (tried < VAHYDRO_OK) {                                                                  \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

/* A line above the first row: a comment less its sign, a title, or the names of the columns. */
typedef struct vhi_heading {
    struct vhi_heading *previous;
    size_t line;
    char text[];
} vhi_heading;

/* The columns of a field table, after those of vahydro_field. */
enum { VHI_COLUMN_X = VHI_FIELDS, VHI_COLUMN_Y, VHI_COLUMN_T, VHI_COLUMN_TAU, VHI_COLUMNS };

/* What a line of names says. */
typedef struct vhi_names {
    size_t line;
    size_t count;
    size_t place[VHI_COLUMNS]; /* from 1; 0 if absent */
    int known;
    char ignored[120];
    vhi_message fault; /* empty unless a name is repeated or a unit is wrong */
} vhi_names;

/* How the rows so far end: the fewest and most characters from their last decimal mark on. */
typedef struct vhi_endings {
    size_t rows, shortest, longest;
} vhi_endings;

struct vahydro_reader {
    vahydro_medium medium;
    double given_tau, given_spacing; /* NaN until set */
    double pl_over_e, norm;

    vahydro_format format;
    double tau; /* the file's own, or NaN */
    size_t tau_line;
    vhi_notes notes;
    vhi_heading *last_heading;
    vhi_names names;
    size_t doubtful_title; /* the last title that could be a damaged row of two columns */
    bool title_has_fraction;
    vhi_lines lines;
    vhi_row row;
    vhi_endings endings;
    vhi_message remarks;

    vhi_powers powers;
    vhi_message message;
};

/* source.c */

/* Moves to the next row that is not blank; at the end of the file it is empty. */
vahydro_status vhi_next_row(vahydro_reader *reader);

/* Refuses a row that has another number of columns, or in the second form a word that is not a
 * finite number. */
vahydro_status vhi_require_columns(vahydro_reader *reader, size_t count);
vahydro_status vhi_require_numbers(vahydro_reader *reader, size_t count);

/* A number in the header, and its line. */
typedef struct vhi_stated {
    const char *key;
    double value; /* NaN if the header has none */
    size_t line;
} vhi_stated;

/* Refuses a value that is negative, no number, or stated twice in different ways. */
vahydro_status vhi_stated_number(vahydro_reader *reader, const char *key, vhi_stated *stated);

/* Whether two times or cell sizes are the same, but for the digits that a file may drop. */
bool vhi_agree(double a, double b);

/* The time of the state, from the file or else the caller. */
vahydro_status vhi_settle_tau(vahydro_reader *reader, double *tau);

/* Adds to what VAHYDRO_ADJUSTED will tell the caller. */
void vhi_remark(vahydro_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Gives empty fields their grid, centred where its origin is NaN, their time, and the P_L/e of the
 * reader's xi. */
vahydro_status vhi_make_fields(vahydro_reader *reader, const vhi_geometry *geometry,
                               vahydro_fields *fields);

/* header.c: reads up to the first row, and recognises the format. */
vahydro_status vhi_read_header(vahydro_reader *reader);

/* names.c: `text` is cut into words. */
void vhi_read_names(char *text, const char **words, vhi_names *names);

/* The formats, which start at the first row. */
vahydro_status vhi_read_table(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_ipglasma(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_read_trento(vahydro_reader *reader, vahydro_fields *fields);
vahydro_status vhi_convert_thickness(vahydro_reader *reader, double mult, size_t count,
                                     const double *thickness, vahydro_fields *fields);
vahydro_status vhi_read_eta_s(vahydro_reader *reader, size_t count, double *temperature,
                              double *eta_s, size_t *rows);

#endif
