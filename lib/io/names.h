/* The line that names a table's columns. */
#ifndef VHI_IO_NAMES_H
#define VHI_IO_NAMES_H

#include "fields/fields.h"
#include "text/document.h"

#define VHI_VERSION_KEY "vahydro-table-version"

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

/* Takes the best line of names among the headings, and of equally good ones the last. */
vahydro_status vhi_find_names(vhi_document *text, vhi_names *found);

#endif
