/* A text file as headings, the notes in them, and rows of numbers. */
#ifndef VHI_TEXT_DOCUMENT_H
#define VHI_TEXT_DOCUMENT_H

#include "text/notes.h"
#include "text/row.h"

/* A line above the first row: a comment less its sign, a title, or the names of the columns. */
typedef struct vhi_heading {
    struct vhi_heading *previous;
    size_t line;
    char text[];
} vhi_heading;

/* How the rows so far end: the fewest and most characters from their last decimal mark on. */
typedef struct vhi_endings {
    size_t rows, shortest, longest;
} vhi_endings;

/* A file may be cut into sections, at whose ends the rows seem to stop. */
typedef struct vhi_sections {
    const char *key; /* comments between rows that state this key begin a section; or NULL */
    size_t length;   /* so does the row after so many; or 0 */

    size_t rows; /* of the present section, so far */
    bool another_follows;
    vhi_notes notes; /* of the comments since the last row */
    vhi_heading *last_heading;
    size_t heading_size;
} vhi_sections;

/* Too large for the stack. */
typedef struct vhi_document {
    vhi_lines lines;
    vhi_row row;
    vhi_notes notes;
    vhi_heading *last_heading;
    size_t doubtful_title; /* the last title that could be a damaged row */
    bool title_has_fraction;
    vhi_sections sections;
    vhi_endings endings;
    vhi_powers powers;
} vhi_document;

/* Readies a document of zero bytes, whose failures will go to `message`. */
void vhi_document_prepare(vhi_document *text, vhi_message *message);

/* Closes the file and forgets it. Another may be opened. */
void vhi_document_clear(vhi_document *text);

/* Reads the open lines as far as the first row, which becomes the present one. */
vahydro_status vhi_read_headings(vhi_document *text);

/* Moves to the next row that is not blank; at the end of a section or the file it is empty. */
vahydro_status vhi_next_row(vhi_document *text);

/* Skips the rest of the section. If another follows, its headings, notes and first row become the
 * present ones. */
vahydro_status vhi_next_section(vhi_document *text, bool *found);

/* Refuses a row that has another number of columns, or in the second form a word that is not a
 * finite number. */
vahydro_status vhi_require_columns(vhi_document *text, size_t count);
vahydro_status vhi_require_numbers(vhi_document *text, size_t count);

/* A number in the header, and its line. */
typedef struct vhi_stated {
    const char *key;
    double value; /* NaN if the header has none */
    size_t line;
} vhi_stated;

/* Refuses a value that is negative, no number, or stated twice in different ways. */
vahydro_status vhi_stated_number(vhi_document *text, const char *key, vhi_stated *stated);

#endif
