/* The settings that field tables store, as keys and values. Whether a number is in range is here
 * for the solver to say. */
#include "settings/settings.h"

#include "io/table.h"
#include "io/writer.h"
#include "text/decimal.h"
#include "text/notes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vahydro/boltzmann.h>
#include <vahydro/medium_io.h>

static const char *const *words_of_key(key_id which)
{
    static const char *const answers[] = {"no", "yes", NULL};
    return vhi_keys[which].kind == OPTION_SWITCH ? answers : vhi_keys[which].choices;
}

struct vahydro_settings {
    vahydro_medium medium;
    double value[KEYS];
    vhi_powers powers;
    char text[VHI_NUMBER_CAPACITY + 1];
    vhi_message message;
};

vahydro_settings *vahydro_settings_create(void)
{
    vahydro_settings *settings = calloc(1, sizeof *settings);
    if (settings) {
        settings->medium = vhi_medium_default();
        vhi_powers_fill(&settings->powers);
        for (key_id which = 0; which < KEYS; which++) {
            const option *row = &vhi_keys[which];
            if (row->stored && row->fallback && !row->choices && which != KEY_T_FREEZE) {
                vhi_scan_number(&settings->powers, row->fallback, &settings->value[which]);
            }
        }
    }
    return settings;
}

void vahydro_settings_free(vahydro_settings *settings)
{
    if (settings) {
        vhi_medium_release(&settings->medium);
    }
    free(settings);
}

const char *vahydro_settings_message(const vahydro_settings *settings)
{
    return VHI_MESSAGE_OF(settings);
}

double vhi_setting(const vahydro_settings *settings, key_id which)
{
    return settings->value[which];
}

const char *vahydro_settings_key(size_t index)
{
    for (size_t i = 0; *vahydro_medium_note_key(i); i++) {
        if (index-- == 0) {
            return vahydro_medium_note_key(i);
        }
    }
    for (key_id which = 0; which < KEYS; which++) {
        if (vhi_keys[which].stored && index-- == 0) {
            return vhi_keys[which].name;
        }
    }
    return "";
}

/* KEYS for a note of the medium, and -1 if there is no such key. */
static int look_up(const char *name)
{
    for (size_t i = 0; name && *vahydro_medium_note_key(i); i++) {
        if (vhi_same_word(name, vahydro_medium_note_key(i))) {
            return KEYS;
        }
    }
    for (int which = 0; name && which < KEYS; which++) {
        if (vhi_keys[which].stored && vhi_same_word(name, vhi_keys[which].name)) {
            return which;
        }
    }
    return -1;
}

int vahydro_settings_key_version(const char *key)
{
    static const char *const first_notes[] = {"eta-s", "eta-s-table", "tau-eq", "dof"};
    const int which = look_up(key);
    for (size_t i = 0; which == KEYS && i < sizeof first_notes / sizeof *first_notes; i++) {
        if (vhi_same_word(key, first_notes[i])) {
            return 1;
        }
    }
    return which < 0 ? 0 : which == KEYS ? 2 : (int)vhi_keys[which].stored;
}

static vahydro_status find(vahydro_settings *settings, const char *name, key_id *which)
{
    VHI_NEED_NAMED(settings, name, "the key");
    const int found = look_up(name);
    *which = found < 0 ? KEYS : (key_id)found;
    return found >= 0 ? VAHYDRO_OK
                      : vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN,
                                 "there is no setting '%.40s'", name);
}

static vahydro_status configure(const double value[KEYS], vahydro_grid *grid)
{
    VHI_TRY(vahydro_grid_set_freeze_temperature(grid, value[KEY_T_FREEZE]));
    VHI_TRY(vahydro_grid_set_matching(grid, value[KEY_MODEL] > 0
                                                ? VAHYDRO_MATCHING_PRESSURE
                                                : (vahydro_matching)value[KEY_MATCHING]));
    VHI_TRY(vahydro_grid_set_fast(grid, (int)value[KEY_FAST]));
    VHI_TRY(vahydro_grid_set_boundary(grid, (vahydro_boundary)value[KEY_BOUNDARY]));
    VHI_TRY(vahydro_grid_set_step_scale(grid, value[KEY_STEP_SCALE]));
    VHI_TRY(vahydro_grid_set_tolerance(grid, value[KEY_TOLERANCE]));
    VHI_TRY(vahydro_grid_set_boltzmann(grid, (int)value[KEY_AZIMUTHS], (int)value[KEY_RAYS]));
    return value[KEY_MODEL] > 0
               ? VAHYDRO_OK
               : vahydro_grid_set_stepper(grid, (vahydro_stepper)value[KEY_STEPPER]);
}

static vahydro_status set_number(vahydro_settings *settings, key_id which, const char *text)
{
    double value[KEYS];
    memcpy(value, settings->value, sizeof value);
    const char *end = vhi_scan_number(&settings->powers, text, &value[which]);
    if (!end || *end) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN, "%s must be a number, not '%.60s'",
                        vhi_keys[which].name, text);
    }
    if (vhi_keys[which].kind == OPTION_INTEGER &&
        (fabs(value[which]) > 1e9 || value[which] != floor(value[which]))) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN,
                        "%s must be a small whole number, not '%.60s'", vhi_keys[which].name, text);
    }
    vahydro_grid *judge = vahydro_grid_create();
    if (!judge) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_MEMORY, "no memory to check a setting");
    }
    const vahydro_status status = configure(value, judge);
    if (status == VAHYDRO_OK) {
        settings->value[which] = value[which];
    } else {
        vhi_message_format(&settings->message, "%s: %s", vhi_keys[which].name,
                           vahydro_grid_message(judge));
    }
    vahydro_grid_free(judge);
    return status;
}

static vahydro_status set_word(vahydro_settings *settings, key_id which, const char *text)
{
    const char *const *words = words_of_key(which);
    for (int i = 0; words[i]; i++) {
        if (vhi_same_word(text, words[i])) {
            settings->value[which] = i;
            return VAHYDRO_OK;
        }
    }
    return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN, "%s must be %s or %s, not '%.60s'",
                    vhi_keys[which].name, words[0], words[1], text);
}

static vahydro_status passed_on(vahydro_settings *settings, vahydro_status status,
                                const char *cause)
{
    return status == VAHYDRO_OK ? status : vhi_fail(&settings->message, status, "%s", cause);
}

vahydro_status vahydro_settings_set(vahydro_settings *settings, const char *key, const char *value)
{
    key_id which = KEYS;
    VHI_TRY(find(settings, key, &which));
    if (!value || !*value) {
        return value ? VAHYDRO_OK : VHI_MISSING(settings, "the value");
    }
    if (which == KEYS) {
        return passed_on(settings, vahydro_medium_set_note(&settings->medium, key, value),
                         settings->medium.message.text);
    }
    return words_of_key(which) ? set_word(settings, which, value)
                               : set_number(settings, which, value);
}

const char *vahydro_settings_get(vahydro_settings *settings, const char *key)
{
    key_id which = KEYS;
    if (find(settings, key, &which) != VAHYDRO_OK) {
        return NULL;
    }
    if (which == KEYS) {
        const char *note = vahydro_medium_note(&settings->medium, key);
        return note ? note
                    : vhi_fail(&settings->message, NULL, "%s", settings->medium.message.text);
    }
    const double value = settings->value[which];
    if ((value == 0 && (which == KEY_T_FREEZE || vhi_keys[which].stored > 1)) ||
        (vhi_keys[which].needs == WITH_EXACT && settings->value[KEY_MODEL] == 0)) {
        return "";
    }
    if (words_of_key(which)) {
        return words_of_key(which)[(int)value];
    }
    *vhi_format_exactly(&settings->powers, value, settings->text) = '\0';
    return settings->text;
}

vahydro_status vahydro_settings_set_medium(vahydro_settings *settings, const vahydro_medium *medium)
{
    return settings ? vhi_medium_copy(&settings->medium, medium, &settings->message)
                    : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_settings_get_medium(const vahydro_settings *settings, vahydro_medium *medium)
{
    return vahydro_medium_copy(medium, settings ? &settings->medium : NULL);
}

int vahydro_settings_version(const vahydro_settings *settings)
{
    if (!settings) {
        return 0;
    }
    const vahydro_medium *medium = &settings->medium;
    const bool is_old = vhi_medium_is_conformal(medium) &&
                        (medium->shear.kind == LAW_CONSTANT || medium->shear.kind == LAW_TABLE);
    return is_old && settings->value[KEY_MODEL] == 0 && settings->value[KEY_FAST] == 0 ? 1 : 2;
}

static vahydro_status take_notes(vahydro_settings *settings, const vahydro_reader *reader)
{
    const double version = vahydro_reader_number(reader, VHI_VERSION_KEY);
    for (size_t i = 0; *vahydro_settings_key(i); i++) {
        const char *key = vahydro_settings_key(i);
        if (!isless(version, (double)vahydro_settings_key_version(key))) {
            VHI_TRY(vahydro_settings_set(settings, key, vahydro_reader_note(reader, key)));
        }
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_settings_read(vahydro_settings *settings, const vahydro_reader *reader)
{
    VHI_NEED_NAMED(settings, reader, "the reader");
    vahydro_settings *trial = vahydro_settings_create();
    if (!trial) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_MEMORY, "no memory to read settings");
    }
    vahydro_status status = take_notes(trial, reader);
    if (status == VAHYDRO_OK) {
        status = vahydro_settings_set_medium(settings, &trial->medium);
    } else {
        settings->message = trial->message;
    }
    if (status == VAHYDRO_OK) {
        memcpy(settings->value, trial->value, sizeof trial->value);
    }
    vahydro_settings_free(trial);
    if (status == VAHYDRO_OK && settings->value[KEY_MODEL] > 0) {
        return vhi_fail(&settings->message, VAHYDRO_ADJUSTED,
                        "the file holds the fields of a run of the Boltzmann equation, but not its "
                        "distribution");
    }
    return status;
}

vahydro_status vahydro_settings_write(vahydro_settings *settings, vahydro_writer *writer)
{
    VHI_NEED_NAMED(settings, writer, "the writer");
    vahydro_status status = vahydro_writer_set_medium(writer, &settings->medium);
    for (size_t i = 0; status == VAHYDRO_OK && *vahydro_settings_key(i); i++) {
        const char *key = vahydro_settings_key(i), *value = vahydro_settings_get(settings, key);
        if (!value) {
            return VAHYDRO_ERR_UNSUPPORTED;
        }
        if (*value && strcmp(key, "dof") != 0) {
            writer->has_new_note |= vahydro_settings_version(settings) > 1;
            status = vahydro_writer_set_note(writer, key, value);
        }
    }
    return passed_on(settings, status, vahydro_writer_message(writer));
}

vahydro_status vahydro_settings_apply(vahydro_settings *settings, vahydro_grid *grid)
{
    VHI_NEED_NAMED(settings, grid, "the solver");
    vahydro_status status = vahydro_grid_set_medium(grid, &settings->medium);
    status = status == VAHYDRO_OK ? configure(settings->value, grid) : status;
    return passed_on(settings, status, vahydro_grid_message(grid));
}
