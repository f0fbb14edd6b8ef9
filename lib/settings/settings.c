/* A run's settings as keys and values. */
#include "core/try.h"
#include "io/table.h"
#include "io/writer.h"
#include "text/decimal.h"
#include "text/notes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vahydro/boltzmann.h>
#include <vahydro/medium_io.h>
#include <vahydro/settings.h>

typedef enum setting {
    FREEZE,
    MATCHING,
    BOUNDARY,
    STEPPER,
    STEP_SCALE,
    TOLERANCE,
    MODEL,
    AZIMUTHS,
    RAYS,
    FAST,
    SETTINGS
} setting;

/* Words are in the order of their enums. Whether a number is in range is for the solver to say. */
static const struct setting_form {
    const char *key;
    const char *words[3];
    bool zero_is_unused;
} forms[SETTINGS] = {
    [FREEZE] = {"T-freeze", .zero_is_unused = true},
    [MATCHING] = {"matching", .words = {"pressure", "number"}},
    [BOUNDARY] = {"boundary", .words = {"open", "periodic"}},
    [STEPPER] = {"stepper", .words = {"rk", "cvode"}},
    [STEP_SCALE] = {.key = "step-scale"},
    [TOLERANCE] = {.key = "tolerance"},
    [MODEL] = {"model", {"hydro", "exact"}, .zero_is_unused = true},
    [AZIMUTHS] = {"azimuths", .zero_is_unused = true},
    [RAYS] = {"rays", .zero_is_unused = true},
    [FAST] = {"fast", {"no", "yes"}, .zero_is_unused = true},
};

struct vahydro_settings {
    vahydro_medium medium;
    double value[SETTINGS];
    vhi_powers powers;
    char text[VHI_NUMBER_CAPACITY + 1];
    vhi_message message;
};

vahydro_settings *vahydro_settings_create(void)
{
    vahydro_settings *settings = calloc(1, sizeof *settings);
    if (settings) {
        settings->medium = vhi_medium_default();
        settings->value[STEP_SCALE] = 1;
        settings->value[TOLERANCE] = 1e-5;
        vhi_powers_fill(&settings->powers);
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

static size_t medium_keys(void)
{
    size_t count = 0;
    while (*vahydro_medium_note_key(count)) {
        count++;
    }
    return count;
}

const char *vahydro_settings_key(size_t index)
{
    const size_t first = medium_keys();
    return index < first              ? vahydro_medium_note_key(index)
           : index - first < SETTINGS ? forms[index - first].key
                                      : "";
}

int vahydro_settings_key_version(const char *key)
{
    static const char *const first_keys[] = {"eta-s",      "eta-s-table", "tau-eq",   "dof",
                                             "T-freeze",   "matching",    "boundary", "stepper",
                                             "step-scale", "tolerance"};
    for (size_t i = 0; key && i < sizeof first_keys / sizeof *first_keys; i++) {
        if (vhi_same_word(key, first_keys[i])) {
            return 1;
        }
    }
    for (size_t i = 0; key && *vahydro_settings_key(i); i++) {
        if (vhi_same_word(key, vahydro_settings_key(i))) {
            return 2;
        }
    }
    return 0;
}

/* Gives SETTINGS for a key of the medium. */
static vahydro_status find(vahydro_settings *settings, const char *key, setting *which)
{
    if (!settings || !key) {
        return VHI_MISSING(settings, "the key");
    }
    const size_t first = medium_keys();
    for (size_t i = 0; i < first + SETTINGS; i++) {
        if (vhi_same_word(key, vahydro_settings_key(i))) {
            *which = i < first ? SETTINGS : (setting)(i - first);
            return VAHYDRO_OK;
        }
    }
    return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN, "there is no setting '%.40s'", key);
}

static vahydro_status configure(const double value[SETTINGS], vahydro_grid *grid)
{
    VHI_TRY(vahydro_grid_set_freeze_temperature(grid, value[FREEZE]));
    VHI_TRY(vahydro_grid_set_matching(grid, value[MODEL] > 0 ? VAHYDRO_MATCHING_PRESSURE
                                                             : (vahydro_matching)value[MATCHING]));
    VHI_TRY(vahydro_grid_set_fast(grid, (int)value[FAST]));
    VHI_TRY(vahydro_grid_set_boundary(grid, (vahydro_boundary)value[BOUNDARY]));
    VHI_TRY(vahydro_grid_set_step_scale(grid, value[STEP_SCALE]));
    VHI_TRY(vahydro_grid_set_tolerance(grid, value[TOLERANCE]));
    VHI_TRY(vahydro_grid_set_boltzmann(grid, (int)value[AZIMUTHS], (int)value[RAYS]));
    return value[MODEL] > 0 ? VAHYDRO_OK
                            : vahydro_grid_set_stepper(grid, (vahydro_stepper)value[STEPPER]);
}

static vahydro_status set_number(vahydro_settings *settings, setting which, const char *text)
{
    double value[SETTINGS];
    memcpy(value, settings->value, sizeof value);
    const char *end = vhi_scan_number(&settings->powers, text, &value[which]);
    if (!end || *end) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN, "%s must be a number, not '%.60s'",
                        forms[which].key, text);
    }
    if (which > MODEL && (fabs(value[which]) > 1e9 || value[which] != floor(value[which]))) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN,
                        "%s must be a small whole number, not '%.60s'", forms[which].key, text);
    }
    vahydro_grid *judge = vahydro_grid_create();
    if (!judge) {
        return vhi_fail(&settings->message, VAHYDRO_ERR_MEMORY, "no memory to check a setting");
    }
    const vahydro_status status = configure(value, judge);
    if (status == VAHYDRO_OK) {
        settings->value[which] = value[which];
    } else {
        vhi_message_format(&settings->message, "%s: %s", forms[which].key,
                           vahydro_grid_message(judge));
    }
    vahydro_grid_free(judge);
    return status;
}

static vahydro_status set_word(vahydro_settings *settings, setting which, const char *text)
{
    const struct setting_form *form = &forms[which];
    for (int i = 0; form->words[i]; i++) {
        if (vhi_same_word(text, form->words[i])) {
            settings->value[which] = i;
            return VAHYDRO_OK;
        }
    }
    return vhi_fail(&settings->message, VAHYDRO_ERR_DOMAIN, "%s must be %s or %s, not '%.60s'",
                    form->key, form->words[0], form->words[1], text);
}

static vahydro_status passed_on(vahydro_settings *settings, vahydro_status status,
                                const char *cause)
{
    return status == VAHYDRO_OK ? status : vhi_fail(&settings->message, status, "%s", cause);
}

vahydro_status vahydro_settings_set(vahydro_settings *settings, const char *key, const char *value)
{
    setting which = SETTINGS;
    VHI_TRY(find(settings, key, &which));
    if (!value || !*value) {
        return value ? VAHYDRO_OK : VHI_MISSING(settings, "the value");
    }
    if (which == SETTINGS) {
        return passed_on(settings, vahydro_medium_set_note(&settings->medium, key, value),
                         settings->medium.message.text);
    }
    return forms[which].words[0] ? set_word(settings, which, value)
                                 : set_number(settings, which, value);
}

const char *vahydro_settings_get(vahydro_settings *settings, const char *key)
{
    setting which = SETTINGS;
    if (find(settings, key, &which) != VAHYDRO_OK) {
        return NULL;
    }
    if (which == SETTINGS) {
        const char *note = vahydro_medium_note(&settings->medium, key);
        return note ? note
                    : vhi_fail(&settings->message, NULL, "%s", settings->medium.message.text);
    }
    const double value = settings->value[which];
    if ((value == 0 && forms[which].zero_is_unused) ||
        ((which == AZIMUTHS || which == RAYS) && settings->value[MODEL] == 0)) {
        return "";
    }
    if (forms[which].words[0]) {
        return forms[which].words[(int)value];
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
    return is_old && settings->value[MODEL] == 0 && settings->value[FAST] == 0 ? 1 : 2;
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
    if (!settings || !reader) {
        return VHI_MISSING(settings, "the reader");
    }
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
    if (status == VAHYDRO_OK && settings->value[MODEL] > 0) {
        return vhi_fail(&settings->message, VAHYDRO_ADJUSTED,
                        "the file holds the fields of a run of the Boltzmann equation, but not its "
                        "distribution");
    }
    return status;
}

vahydro_status vahydro_settings_write(vahydro_settings *settings, vahydro_writer *writer)
{
    if (!settings || !writer) {
        return VHI_MISSING(settings, "the writer");
    }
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
    if (!settings || !grid) {
        return VHI_MISSING(settings, "the solver");
    }
    vahydro_status status = vahydro_grid_set_medium(grid, &settings->medium);
    status = status == VAHYDRO_OK ? configure(settings->value, grid) : status;
    return passed_on(settings, status, vahydro_grid_message(grid));
}
