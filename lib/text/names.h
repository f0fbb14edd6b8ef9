/* The line that names a table's columns. */
#ifndef VHI_TEXT_NAMES_H
#define VHI_TEXT_NAMES_H

#include "text/document.h"

enum { VHI_MOST_NAMES = 32 };

/* Names and spellings of the unit stand between blanks, in lower case and without _ ^ { } or *. */
typedef struct vhi_column {
    const char *names;
    const char *unit;
    const char *spellings;
} vhi_column;

/* The columns that one kind of table may have, and two that it needs. */
typedef struct vhi_vocabulary {
    const vhi_column *columns;
    int count;
    int needed[2];
} vhi_vocabulary;

/* What a line of names says. */
typedef struct vhi_names {
    size_t line; /* 0 if there is none */
    size_t count;
    size_t place[VHI_MOST_NAMES]; /* from 1; 0 if absent */
    int known;
    bool
        is_list; /* and no title that happens to hold names, so it counts even if it does not fit */
    char ignored[120];
    vhi_message fault; /* empty unless a name is repeated or a unit is wrong */
} vhi_names;

/* Takes the best line of names among the headings, and of equally good ones the last. */
vahydro_status vhi_find_names(const vhi_document *text, const vhi_vocabulary *vocabulary,
                              vhi_names *found);

/* Refuses names that have a fault, or are not as many as the present row's columns. */
vahydro_status vhi_check_names(const vhi_document *text, const vhi_names *names);

#endif
