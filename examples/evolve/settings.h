/* The settings of one run: the flags, and for a continued run what its input has stored. */
#ifndef EXAMPLES_EVOLVE_SETTINGS_H
#define EXAMPLES_EVOLVE_SETTINGS_H

#include "evolve/number_text.h"
#include "evolve/viscosity.h"

#include <stdint.h>
#include <vahydro/vahydro.h>

/* In the order in which output files store them. A continued run takes up those before the norm. */
typedef enum setting {
    SETTING_ETA_S,
    SETTING_ETA_S_TABLE,
    SETTING_DOF,
    SETTING_T_FREEZE,
    SETTING_MATCHING,
    SETTING_BOUNDARY,
    SETTING_STEPPER,
    SETTING_STEP_SCALE,
    SETTING_TOLERANCE,
    SETTING_NORM,
    SETTING_XI0,
    SETTINGS
} setting;

typedef struct settings {
    option value[SETTINGS];
    int threads;
    vahydro_instructions instructions;
    bool freezes_out;
    viscosity *table; /* NULL for a constant eta/s */
    bool owns_table;
    bool from_thickness; /* whether --norm and --xi0 made the initial state */
} settings;

/* A setting as output files store it. Its key is the flag's name. */
typedef struct note {
    const char *key;
    const char *word; /* NULL for a number */
    number_text number;
} note;

/* The value that an input has stored for a key: "" if it has none, and NULL if it is unreadable. */
typedef const char *(*note_lookup)(void *source, const char *key);

void settings_release(settings *run);

/* Takes the stored settings that no flag overrides, and says so. */
bool settings_adopt(settings *run, const char *path, note_lookup lookup, void *source,
                    problem *why);

/* 0 if the run does not stop at a temperature. */
double settings_freeze_temperature(const settings *run);

/* Returns how many notes there are. */
int settings_notes(const settings *run, note notes[SETTINGS]);
const char *note_value(const note *entry);

/* NULL when memory runs out. */
vahydro_medium *settings_medium(const settings *run);
bool settings_apply(const settings *run, const vahydro_medium *medium, vahydro_grid *grid,
                    problem *why);

#endif
