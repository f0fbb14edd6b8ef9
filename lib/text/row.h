/* One line cut into words and numbers, whichever separators and decimal mark it uses. */
#ifndef VHI_TEXT_ROW_H
#define VHI_TEXT_ROW_H

#include "text/decimal.h"
#include "text/lines.h"

/* The side of the largest square grid. */
enum { VHI_MAX_COLUMNS = 4096 };

/* What the rows so far have shown of the decimal mark. */
typedef struct vhi_marks {
    bool has_point, comma_is_decimal;
    size_t comma_line; /* the first with a comma in a number, or 0 */
} vhi_marks;

typedef struct vhi_row {
    size_t count;                      /* 0 for a blank line or a comment */
    const char *word[VHI_MAX_COLUMNS]; /* ends at a blank or a zero */
    double value[VHI_MAX_COLUMNS];     /* NaN where the word is no number */
    vhi_marks marks;
} vhi_row;

/* Cuts text into words in place, and returns how many there are, though it stores no more than
 * VHI_MAX_COLUMNS. Two separators in a row enclose an empty word. */
size_t vhi_split_words(char *text, const char **words);

/* What follows the comment sign, or NULL if the line is no comment. */
char *vhi_comment_text(char *line);

/* Fills the row from the present line, which it may change. */
vahydro_status vhi_row_parse(vhi_row *row, const vhi_powers *powers, vhi_lines *lines);

/* Whether the row is one of numbers, perhaps damaged, and not a title or a line of names. */
bool vhi_row_is_data(const vhi_row *row);

/* Refuses a column's word unless it is a finite number. */
vahydro_status vhi_row_require_number(const vhi_row *row, const vhi_lines *lines, size_t column);

/* Notes the row's decimal mark, or with an empty row the end of the file, and refuses a file in
 * which a comma might separate thousands. */
vahydro_status vhi_row_check_marks(vhi_row *row, const vhi_lines *lines);

#endif
