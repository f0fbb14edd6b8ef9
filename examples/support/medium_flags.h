/* The flags that describe a medium, for every program:
 *
 *     enum { TAU0, MEDIUM, OPTIONS = MEDIUM + MEDIUM_FLAGS };
 *     medium_flags_place(&options[MEDIUM]);
 *     command_parse(&line, argc, argv);
 *     medium_flags_check(&line, &options[MEDIUM]);
 *     vahydro_medium *medium = medium_from_flags(&options[MEDIUM], NULL, &report);
 */
#ifndef EXAMPLES_SUPPORT_MEDIUM_FLAGS_H
#define EXAMPLES_SUPPORT_MEDIUM_FLAGS_H

#include "support/options.h"

#include <vahydro/hadron_list.h>
#include <vahydro/medium_io.h>

typedef enum medium_flag {
    MEDIUM_ETA_S,
    MEDIUM_ETA_S_TABLE,
    MEDIUM_ETA_S_KINK,
    MEDIUM_DOF,
    MEDIUM_EOS,
    MEDIUM_MASS,
    MEDIUM_ZETA_S,
    MEDIUM_ZETA_S_TABLE,
    MEDIUM_ZETA_S_PEAK,
    MEDIUM_FLAGS
} medium_flag;

typedef struct medium_report {
    char failure[768];
    char taken[512], overridden[512]; /* stored notes, as " --key value" each */
} medium_report;

/* The value stored under a key, or "". */
typedef const char *(*medium_lookup)(void *source, const char *key);

/* Fills MEDIUM_FLAGS rows of a table of options. */
void medium_flags_place(option *flags);

/* Exits with EXIT_USAGE if the flags contradict each other or are out of range. It reads no file.
 */
void medium_flags_check(command *line, const option *flags);

/* A new medium, or NULL and the failure. It reads the files that the flags name. The list is that
 * of --eos qcd, and NULL is the built-in one. */
vahydro_medium *medium_from_flags(const option *flags, const vahydro_hadron_list *list,
                                  medium_report *report);

/* A new medium: that of the flags, with the stored notes where no flag stands in their place. It is
 * refused, with NULL and the failure, if a flag sets zeta/s and it is conformal. An input without
 * notes has a NULL lookup. */
vahydro_medium *medium_with_notes(const option *flags, const vahydro_medium *from_flags,
                                  medium_lookup lookup, void *source, medium_report *report);

#endif
