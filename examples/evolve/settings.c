#include "evolve/settings.h"

#include <string.h>

enum { STORED_SETTINGS = SETTING_NORM };

void settings_release(settings *run)
{
    if (run->owns_table) {
        free(run->table);
    }
}

double settings_freeze_temperature(const settings *run)
{
    return run->freezes_out ? run->value[SETTING_T_FREEZE].number : 0;
}

static bool is_overridden(const settings *run, setting which)
{
    if (which == SETTING_ETA_S || which == SETTING_ETA_S_TABLE) {
        return run->value[SETTING_ETA_S].given || run->value[SETTING_ETA_S_TABLE].given;
    }
    return run->value[which].given || (which == SETTING_T_FREEZE && !run->freezes_out);
}

/* Returns NULL, or what the text should have been. */
static const char *adopt(settings *run, setting which, const char *text)
{
    if (which != SETTING_ETA_S_TABLE) {
        return option_assign(&run->value[which], text);
    }
    run->table = calloc(1, sizeof *run->table);
    run->owns_table = true;
    return run->table && viscosity_parse(text, run->table) ? NULL : "T:H/T:H/... with rising T";
}

static bool differs_from_flag(const settings *run, setting which, const char *text)
{
    option stored = run->value[which];
    if (which == SETTING_ETA_S_TABLE || !stored.given || option_assign(&stored, text)) {
        return true;
    }
    return stored.choices ? stored.choice != run->value[which].choice
                          : stored.number != run->value[which].number;
}

static void append_setting(char *list, size_t capacity, const char *key, const char *text)
{
    size_t length = strlen(list);
    snprintf(list + length, capacity - length, " --%s %.30s%s", key, text,
             strlen(text) > 30 ? "..." : "");
}

bool settings_adopt(settings *run, const char *path, note_lookup lookup, void *source, problem *why)
{
    char taken[64 * STORED_SETTINGS] = "", overridden[64 * STORED_SETTINGS] = "";
    for (setting which = 0; which < (setting)STORED_SETTINGS; which++) {
        const char *text = lookup(source, run->value[which].name);
        if (!text && !is_overridden(run, which)) {
            return fail(why, "%s: the stored setting %s is neither one number nor one string", path,
                        run->value[which].name);
        }
        text = text ? text : "?";
        if (*text && !is_overridden(run, which)) {
            const char *wanted = adopt(run, which, text);
            if (wanted) {
                return fail(why, "%s: the stored setting %s must be %s, not '%.40s'", path,
                            run->value[which].name, wanted, text);
            }
            append_setting(taken, sizeof taken, run->value[which].name, text);
        } else if (*text && differs_from_flag(run, which, text)) {
            append_setting(overridden, sizeof overridden, run->value[which].name, text);
        }
    }
    if (*taken) {
        say("%s: taking its stored%s", path, taken);
    }
    if (*overridden) {
        say("%s: flags override its stored%s", path, overridden);
    }
    return true;
}

static note make_note(const settings *run, setting which)
{
    const option *value = &run->value[which];
    const char *word = value->choices ? value->choices[value->choice] : NULL;
    return (note){value->name, which == SETTING_ETA_S_TABLE ? run->table->text : word,
                  spell(value->number)};
}

int settings_notes(const settings *run, note notes[SETTINGS])
{
    int count = 0;
    for (setting which = 0; which < (setting)STORED_SETTINGS; which++) {
        bool unused = which == (run->table ? SETTING_ETA_S : SETTING_ETA_S_TABLE) ||
                      (which == SETTING_T_FREEZE && !run->freezes_out);
        if (!unused) {
            notes[count++] = make_note(run, which);
        }
    }
    if (run->from_thickness) {
        notes[count++] = make_note(run, SETTING_NORM);
        notes[count++] = make_note(run, SETTING_XI0);
    }
    return count;
}

const char *note_value(const note *entry)
{
    return entry->word ? entry->word : entry->number.text;
}

vahydro_medium *settings_medium(const settings *run)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_dof(medium, run->value[SETTING_DOF].number);
    if (run->table) {
        vahydro_medium_set_eta_s_function(medium, viscosity_at, run->table);
    } else {
        vahydro_medium_set_eta_s(medium, run->value[SETTING_ETA_S].number);
    }
    return medium;
}

bool settings_apply(const settings *run, const vahydro_medium *medium, vahydro_grid *grid,
                    problem *why)
{
    const option *value = run->value;
    bool refused =
        vahydro_grid_set_medium(grid, medium) ||
        vahydro_grid_set_matching(grid, (vahydro_matching)value[SETTING_MATCHING].choice) ||
        vahydro_grid_set_boundary(grid, (vahydro_boundary)value[SETTING_BOUNDARY].choice) ||
        vahydro_grid_set_stepper(grid, (vahydro_stepper)value[SETTING_STEPPER].choice) ||
        vahydro_grid_set_step_scale(grid, value[SETTING_STEP_SCALE].number) ||
        vahydro_grid_set_tolerance(grid, value[SETTING_TOLERANCE].number) ||
        vahydro_grid_set_threads(grid, run->threads) ||
        vahydro_grid_set_instructions(grid, run->instructions) ||
        vahydro_grid_set_freeze_temperature(grid, settings_freeze_temperature(run));
    return !refused || fail(why, "%s", vahydro_grid_message(grid));
}
