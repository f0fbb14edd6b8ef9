/* The settings of one run: those of the flags, and for a continued run what its input has stored.
 */
#ifndef EXAMPLES_EVOLVE_SETTINGS_H
#define EXAMPLES_EVOLVE_SETTINGS_H

#include "evolve/number_text.h"
#include "evolve/problem.h"
#include "support/medium_flags.h"

#include <vahydro/vahydro.h>

/* The flags whose names are keys of vahydro_settings, apart from the medium's. */
typedef enum setting {
    SETTING_T_FREEZE,
    SETTING_MATCHING,
    SETTING_BOUNDARY,
    SETTING_STEPPER,
    SETTING_STEP_SCALE,
    SETTING_TOLERANCE,
    SETTING_MODEL,
    SETTING_AZIMUTHS,
    SETTING_RAYS,
    SETTING_FAST,
    SETTINGS
} setting;

enum { MOST_RECORDED = 3 };

/* What the command line asks for. */
typedef struct setting_options {
    const option *flag[SETTINGS];
    const option *medium_flags;
    vahydro_medium *medium; /* made from those flags, once for all events */
    bool freezes_out;
    bool drops_fast; /* even if the input has stored it */
    int threads;
    vahydro_instructions instructions;
} setting_options;

/* The caller sets the first member, and leaves the others zero. */
typedef struct settings {
    const setting_options *asked;
    vahydro_settings *values;
    vahydro_medium *medium;
    medium_report report;
    bool lost_distribution; /* it continues a run of the Boltzmann equation from its fields */
    const option *recorded[MOST_RECORDED]; /* flags that made the start, and are stored too */
} settings;

/* A setting as output files store it. */
typedef struct note {
    const char *key, *value;
    bool is_recorded;
    size_t next;
    number_text number;
} note;

/* Takes the flags, and the settings stored at `path` that no flag overrides. An input
 * that has stored none has a NULL lookup. settings_release must follow, whatever happens. */
bool settings_settle(settings *run, const char *path, medium_lookup lookup, void *source,
                     problem *why);
void settings_release(settings *run);

/* The same for the flags alone, which need not be complete. It makes no medium. */
bool settings_from_flags(settings *run, problem *why);

/* Lists the stored settings that were taken, and those that were not. */
void settings_announce(const settings *run, const char *path);

void settings_record(settings *run, const option *flag);

bool settings_has(const settings *run, const char *key, const char *value);

/* 0 if the run does not stop at a temperature. */
double settings_freeze_temperature(const settings *run);

/* Goes to the next note, from one that is all zeros. Returns false after the last. */
bool settings_next_note(const settings *run, note *entry);

bool settings_apply(const settings *run, vahydro_grid *grid, problem *why);

#endif
