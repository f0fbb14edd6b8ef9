#include "evolve/settings.h"

#include <string.h>
#include <strings.h>

#define LOST "holds the fields of a run of the Boltzmann equation, but not its distribution"

enum { SHOWN = 30 };

void settings_release(settings *run)
{
    vahydro_settings_free(run->values);
    vahydro_medium_free(run->medium);
}

bool settings_has(const settings *run, const char *key, const char *value)
{
    const char *own = vahydro_settings_get(run->values, key);
    return own && strcmp(own, value) == 0;
}

double settings_freeze_temperature(const settings *run)
{
    return strtod(vahydro_settings_get(run->values, "T-freeze"), NULL);
}

static void append_setting(char *list, size_t capacity, const char *key, const char *text)
{
    size_t length = strlen(list);
    snprintf(list + length, capacity - length, " --%s %.*s%s", key, SHOWN, text,
             strlen(text) > SHOWN ? "..." : "");
}

/* The stored value comes first, so that the library spells it as it does the flag's. */
static bool settle(settings *run, setting which, const char *path, const char *stored, problem *why)
{
    const option *flag = run->asked->flag[which];
    bool is_off = which == SETTING_T_FREEZE ? !run->asked->freezes_out
                                            : which == SETTING_FAST && run->asked->drops_fast;
    bool is_usable = *stored && vahydro_settings_set(run->values, flag->name, stored) == VAHYDRO_OK;
    if (*stored && !flag->given && !is_off) {
        append_setting(run->report.taken, sizeof run->report.taken, flag->name, stored);
        return is_usable ||
               fail(why, "%s: the stored setting %s", path, vahydro_settings_message(run->values));
    }
    number_text before, number = spell(is_off ? 0 : flag->number);
    snprintf(before.text, sizeof before.text, "%s", vahydro_settings_get(run->values, flag->name));
    const char *value = flag->kind == OPTION_SWITCH ? (flag->given ? "yes" : "no")
                        : !flag->text               ? ""
                        : flag->choices             ? flag->text
                                                    : number.text;
    if (vahydro_settings_set(run->values, flag->name, value) != VAHYDRO_OK) {
        return fail(why, "--%s", vahydro_settings_message(run->values));
    }
    if (*stored && !(is_usable && settings_has(run, flag->name, before.text))) {
        append_setting(run->report.overridden, sizeof run->report.overridden, flag->name, stored);
    }
    return true;
}

static bool settle_all(settings *run, const char *path, medium_lookup lookup, void *source,
                       problem *why)
{
    run->values = vahydro_settings_create();
    if (vahydro_settings_set_medium(run->values, run->medium ? run->medium : run->asked->medium) !=
        VAHYDRO_OK) {
        return fail_for_memory(why);
    }
    for (setting which = 0; which < SETTINGS; which++) {
        if (!settle(run, which, path, lookup ? lookup(source, run->asked->flag[which]->name) : "",
                    why)) {
            return false;
        }
    }
    return true;
}

bool settings_from_flags(settings *run, problem *why)
{
    return settle_all(run, NULL, NULL, NULL, why);
}

bool settings_settle(settings *run, const char *path, medium_lookup lookup, void *source,
                     problem *why)
{
    const setting_options *asked = run->asked;
    run->medium =
        medium_with_notes(asked->medium_flags, asked->medium, lookup, source, &run->report);
    if (!run->medium) {
        return fail(why, "%s%s%s", lookup ? path : "", lookup ? ": " : "", run->report.failure);
    }
    if (!settle_all(run, path, lookup, source, why)) {
        return false;
    }
    run->lost_distribution = lookup && settings_has(run, "model", "exact") &&
                             strcasecmp(lookup(source, "model"), "exact") == 0;
    return !run->lost_distribution || asked->flag[SETTING_MODEL]->given ||
           fail(why,
                "%s " LOST "; to go on, give --model hydro, or --model exact to start from "
                "ellipsoids with the same stress",
                path);
}

void settings_announce(const settings *run, const char *path)
{
    if (*run->report.taken) {
        say("%s: taking its stored%s", path, run->report.taken);
    }
    if (run->lost_distribution) {
        say("warning: %s " LOST ", so this run starts from ellipsoids with the same stress, and "
            "differs from an unbroken one",
            path);
    }
    if (*run->report.overridden) {
        say("%s: flags override its stored%s", path, run->report.overridden);
    }
}

void settings_record(settings *run, const option *flag)
{
    int count = 0;
    while (count < MOST_RECORDED - 1 && run->recorded[count]) {
        count++;
    }
    run->recorded[count] = flag;
}

bool settings_next_note(const settings *run, note *entry)
{
    while (!entry->is_recorded && *(entry->key = vahydro_settings_key(entry->next++))) {
        entry->value = vahydro_settings_get(run->values, entry->key);
        if (entry->value && *entry->value) {
            return true;
        }
    }
    entry->next = entry->is_recorded ? entry->next + 1 : 0;
    entry->is_recorded = true;
    const option *flag = entry->next < MOST_RECORDED ? run->recorded[entry->next] : NULL;
    if (flag) {
        entry->number = spell(flag->number);
        entry->key = flag->name;
        entry->value = entry->number.text;
    }
    return flag != NULL;
}

bool settings_apply(const settings *run, vahydro_grid *grid, problem *why)
{
    if (vahydro_settings_apply(run->values, grid) != VAHYDRO_OK) {
        return fail(why, "%s", vahydro_settings_message(run->values));
    }
    bool refused = vahydro_grid_set_threads(grid, run->asked->threads) ||
                   vahydro_grid_set_instructions(grid, run->asked->instructions);
    return !refused || fail(why, "%s", vahydro_grid_message(grid));
}
