/* The settings that a run's files store: those that were asked for, and for a continued run what
 * its input has stored. */
#ifndef VHI_SIMULATION_STORED_H
#define VHI_SIMULATION_STORED_H

#include "settings/request.h"
#include "settings/settings.h"
#include "text/number_text.h"

enum { MOST_RECORDED = 3 };

/* The caller sets the first member, and leaves the others zero. */
typedef struct run_settings {
    const request *asked;
    vahydro_settings *values;
    vahydro_medium *medium;
    char taken[500], overridden[500]; /* of the input's, as " `key = value`" each */
    bool lost_distribution; /* it continues a run of the Boltzmann equation from its fields */
    const option *recorded[MOST_RECORDED]; /* keys that made the start, and are stored too */
    char *list_note;                       /* simulation/stored_list.h; or NULL */
} run_settings;

#define LOST_DISTRIBUTION                                                                          \
    "holds the fields of a run of the Boltzmann equation, but not its distribution"

/* The settings that a file has stored: the value of each key, or "". */
typedef const char *(*note_lookup)(void *file, const char *key);
typedef struct stored_notes {
    const char *path;
    note_lookup lookup;
    void *file;
} stored_notes;

/* Takes the keys, the medium that they made, and the notes that no key overrides. Without notes,
 * NULL says that the input has none, and a NULL lookup that they are not known yet.
 * settings_release must follow, whatever happens. */
bool vhi_settings_settle(run_settings *run, const vahydro_medium *medium, const stored_notes *notes,
                         problem *why);
void vhi_settings_release(run_settings *run);

void vhi_settings_record(run_settings *run, const option *flag);

static inline double setting_of(const run_settings *run, key_id which)
{
    return vhi_setting(run->values, which);
}

/* A setting as output files store it. */
typedef struct note {
    const char *key, *value;
    bool is_recorded, is_last;
    size_t next;
    number_text number;
} note;

/* Goes to the next note, from one that is all zeros. Returns false after the last. */
bool vhi_settings_next_note(const run_settings *run, note *entry);

bool vhi_settings_apply(const run_settings *run, vahydro_grid *grid, problem *why);

#endif
