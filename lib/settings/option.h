/* A named setting: what it may be, and what it is. */
#ifndef VHI_SETTINGS_OPTION_H
#define VHI_SETTINGS_OPTION_H

#include "core/problem.h"

typedef enum option_kind {
    OPTION_SWITCH,     /* yes or no: see `given` */
    OPTION_NUMBER,     /* `number` */
    OPTION_INTEGER,    /* `integer` */
    OPTION_LIST,       /* `list` and `length`, from numbers with commas between them */
    OPTION_INCREASING, /* the same, and each must exceed the one before */
    OPTION_CHOICE,     /* `choice`, an index into `choices` */
    OPTION_TEXT,       /* `text` */
    OPTION_PATH        /* `text`, the name of a file; or one of `choices`, if `choice` is not -1 */
} option_kind;

/* What a number, an integer or each element of a list may be. */
typedef enum option_range {
    RANGE_FINITE,
    RANGE_POSITIVE,
    RANGE_NOT_NEGATIVE,
    RANGE_ABOVE_MINUS_ONE,
    RANGE_POSITIVE_OR_INF
} option_range;

/* Name at least one member in a row of these, or compilers warn of those left out. */
typedef struct option {
    const char *name;
    option_kind kind;
    const char *placeholder; /* what help shows for the value */
    const char *fallback;    /* the default, as a user would type it; NULL for none */
    const char *help;
    option_range range;
    const char *const *choices;          /* ends with NULL */
    const char *heading;                 /* if set, help starts a group here */
    const char *least, *most;            /* bounds within the range, as a user would type them */
    size_t numbers;                      /* that a list must have, if not 0 */
    const char *otherwise;               /* the default in words, where it has no value */
    const char *instead_of;              /* the first of those of which only one may be given */
    unsigned needs, also, roles, stored; /* see keys.h */

    /* With neither value nor default, text is NULL and number NaN. */
    const char *text;
    double number;
    long long integer;
    int choice;
    bool given; /* a switch that was set to no is not */
    double *list;
    size_t length;
    char *typed; /* holds `text`; NULL for a default */
    bool is_from_file;
} option;

/* Gives the option its default, and releases what it held. */
void vhi_option_reset(option *target);

/* Gives it the user's value. A failure changes nothing. */
bool vhi_option_give(option *target, const char *text, problem *why);

/* "a, b or c" */
typedef struct choice_words {
    char text[256];
} choice_words;
choice_words vhi_option_choices(const option *row);

bool vhi_options_are_rivals(const option *a, const option *b);

/* Refuses two rivals that are both given. */
bool vhi_options_agree(size_t count, const option *options, problem *why);

/* How far a mistyped name of this length is from the option's; 0 to VHI_UNLIKE. */
enum { VHI_UNLIKE = 100 };
int vhi_option_distance(const option *row, const char *name, size_t length);

#endif
