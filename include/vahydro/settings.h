/* A run's settings as text, to take them from a file or a user and to store them with the results
 * (doc/settings.md).
 *
 * A setting is a key and a value, each one word. The keys are those of the medium's notes, and
 * T-freeze, matching, boundary, stepper, step-scale, tolerance, model, azimuths, rays and fast.
 * The locale plays no part.
 */
#ifndef VAHYDRO_SETTINGS_H
#define VAHYDRO_SETTINGS_H

#include <vahydro/io.h>

#ifdef __cplusplus
extern "C" {
#endif

/* All that shapes a run, apart from its start. At first they are those of a new vahydro_grid. */
typedef struct vahydro_settings vahydro_settings;

/* New settings. */
vahydro_settings *vahydro_settings_create(void);

/* Releases settings. */
void vahydro_settings_free(vahydro_settings *settings);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_settings_message(const vahydro_settings *settings);

/* The key with an index from 0, or "" after the last. The medium's come first. */
const char *vahydro_settings_key(size_t index);

/* The oldest version of field tables in which a key names a setting; 0 if there is no such key. In
 * a table of an older version it is a note like any other. */
int vahydro_settings_key_version(const char *key);

/* Changes one setting, such as "boundary" to "periodic"; the value "" changes nothing. */
vahydro_status vahydro_settings_set(vahydro_settings *settings, const char *key, const char *value);

/* The value that gives a setting back to the bit, or "" if the run has no use for it. The text
 * lasts until the next call with these settings. The result is NULL for an unknown key, and for a
 * callback of the medium; the message says which. */
const char *vahydro_settings_get(vahydro_settings *settings, const char *key);

/* Replaces the medium. */
vahydro_status vahydro_settings_set_medium(vahydro_settings *settings,
                                           const vahydro_medium *medium);

/* Gives `medium` the settings' own, for a reader or a sampler. */
vahydro_status vahydro_settings_get_medium(const vahydro_settings *settings,
                                           vahydro_medium *medium);

/* The oldest version of field tables that can hold the settings; 0 for NULL. */
int vahydro_settings_version(const vahydro_settings *settings);

/* Replaces the settings by those in the file that the reader opened last. Any that it does not
 * store go back to their defaults. Returns VAHYDRO_ADJUSTED for the model "exact", since fields
 * alone do not restart the Boltzmann equation. */
vahydro_status vahydro_settings_read(vahydro_settings *settings, const vahydro_reader *reader);

/* Makes a writer store the settings in its tables. Notes that it already has stay, unless they have
 * the same key, so take a new writer for other settings. */
vahydro_status vahydro_settings_write(vahydro_settings *settings, vahydro_writer *writer);

/* Gives a solver the settings, for its next start. Its threads and instructions stay. */
vahydro_status vahydro_settings_apply(vahydro_settings *settings, vahydro_grid *grid);

#ifdef __cplusplus
}
#endif

#endif
