/* The settings of one run: the flags, and for a continued run what its input has stored. */
#ifndef EXAMPLES_EVOLVE_SETTINGS_H
#define EXAMPLES_EVOLVE_SETTINGS_H

#include "evolve/flags.h"
#include "evolve/number_text.h"
#include "evolve/viscosity.h"

#include <stdint.h>
#include <vahydro/vahydro.h>

typedef struct settings {
    option value[FLAGS];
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

/* The value that an input has stored for a key, or "". */
typedef const char *(*note_lookup)(void *source, const char *key);

/* A copy of the flags, which borrows the table. */
settings settings_from_flags(viscosity *table);
void settings_release(settings *run);

/* Takes the stored settings that no flag overrides, and says so. */
bool settings_adopt(settings *run, const char *path, note_lookup lookup, void *source,
                    problem *why);

/* 0 if the run does not stop at a temperature. */
double settings_freeze_temperature(const settings *run);

/* Returns how many notes there are. */
int settings_notes(const settings *run, note notes[FLAGS]);
const char *note_value(const note *entry);

/* NULL when memory runs out. */
vahydro_medium *settings_medium(const settings *run);
bool settings_apply(const settings *run, const vahydro_medium *medium, vahydro_grid *grid,
                    problem *why);

/* A hash of all that shapes the results, the initial state too unless it is NULL. */
uint64_t settings_fingerprint(const settings *run, const vahydro_fields *fields);

#endif
