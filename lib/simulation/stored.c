#include "simulation/stored.h"

#include "settings/medium.h"
#include "simulation/stored_list.h"

#include <string.h>
#include <strings.h>
#include <vahydro/medium_io.h>

enum { SHOWN = 30 };

void vhi_settings_release(run_settings *run)
{
    vahydro_settings_free(run->values);
    vahydro_medium_free(run->medium);
    free(run->list_note);
}

static void append(char *list, size_t capacity, const char *key, const char *text)
{
    size_t length = strlen(list);
    snprintf(list + length, capacity - length, " `%s = %.*s%s`", key, SHOWN, text,
             strlen(text) > SHOWN ? "..." : "");
}

/* Whether a stored value is the medium's own, however it is spelled. */
static bool agrees(vahydro_medium *medium, const char *key, const char *value)
{
    vahydro_medium *other = vahydro_medium_create();
    const bool usable = vahydro_medium_copy(other, medium) == VAHYDRO_OK &&
                        vahydro_medium_set_note(other, key, value) == VAHYDRO_OK;
    const char *stored = usable ? vahydro_medium_note(other, key) : NULL;
    const char *own = vahydro_medium_note(medium, key);
    const bool same = stored && own && strcmp(stored, own) == 0;
    vahydro_medium_free(other);
    return same;
}

static bool take_medium_notes(run_settings *run, const stored_notes *notes, problem *why)
{
    const option *flags = run->asked->of;
    vahydro_medium *medium = run->medium;
    for (size_t i = 0; *vahydro_medium_note_key(i); i++) {
        const char *key = vahydro_medium_note_key(i), *value = notes->lookup(notes->file, key);
        const bool is_idle = strncmp(key, "zeta", 4) == 0 && flags[KEY_EOS].given &&
                             vahydro_medium_eos(medium) == VAHYDRO_EOS_CONFORMAL;
        if (*value && !is_idle && !run->asked->medium &&
            !vhi_key_for_note(&flags[FIRST_MEDIUM_KEY], key)) {
            if (vahydro_medium_set_note(medium, key, value) != VAHYDRO_OK) {
                return fail(why, FORMAT, "%s: %s", notes->path, vahydro_medium_message(medium));
            }
            append(run->taken, sizeof run->taken, key, value);
        } else if (*value && (is_idle || !agrees(medium, key, value))) {
            append(run->overridden, sizeof run->overridden, key, value);
        }
    }
    return true;
}

/* What the request makes of a stored key; NULL if it leaves that open. */
static const char *asked_value(const option *flags, key_id which)
{
    if (which == KEY_T_FREEZE && !freezes_out(flags)) {
        return "0";
    }
    if (which == KEY_FAST && (flags[KEY_NO_FAST].given || !freezes_out(flags))) {
        return "no";
    }
    if (which == KEY_MODEL && names_model(flags) && !flags[which].given) {
        return "exact";
    }
    return flags[which].typed ? flags[which].text : NULL;
}

/* The stored value comes first, so that the library spells it as it does the key's. */
static bool settle(run_settings *run, key_id which, const stored_notes *notes, problem *why)
{
    const option *flag = &run->asked->of[which];
    const char *stored = notes && notes->lookup ? notes->lookup(notes->file, flag->name) : "";
    const char *value = asked_value(run->asked->of, which),
               *message = vahydro_settings_message(run->values);
    bool is_usable = *stored && vahydro_settings_set(run->values, flag->name, stored) == VAHYDRO_OK;
    if (*stored && !value) {
        append(run->taken, sizeof run->taken, flag->name, stored);
        return is_usable || fail(why, FORMAT, "%s: the stored setting %s", notes->path, message);
    }
    const double before = setting_of(run, which);
    const number_text number = spell(flag->number);
    value = value ? value : flag->text ? flag->text : "";
    if (vahydro_settings_set(run->values, flag->name,
                             value == flag->text && flag->range ? number.text : value) !=
        VAHYDRO_OK) {
        return fail(why, DOMAIN, "`%s`%s", flag->name, message + strcspn(message, ": "));
    }
    if (*stored && !(is_usable && setting_of(run, which) == before)) {
        append(run->overridden, sizeof run->overridden, flag->name, stored);
    }
    return true;
}

bool vhi_settings_settle(run_settings *run, const vahydro_medium *medium, const stored_notes *notes,
                         problem *why)
{
    const option *flags = run->asked->of;
    const bool has_notes = notes && notes->lookup;
    run->medium = vahydro_medium_create();
    run->values = vahydro_settings_create();
    bool done = (vahydro_medium_copy(run->medium, medium) == VAHYDRO_OK || fail_for_memory(why)) &&
                (!has_notes || take_medium_notes(run, notes, why)) &&
                ((notes && !has_notes) ||
                 vhi_complete_medium(&flags[FIRST_MEDIUM_KEY], run->medium, why)) &&
                (vahydro_settings_set_medium(run->values, run->medium) == VAHYDRO_OK ||
                 fail_for_memory(why));
    for (key_id which = 0; done && which < KEYS; which++) {
        done = !flags[which].stored || settle(run, which, notes, why);
    }
    run->lost_distribution = done && has_notes && setting_of(run, KEY_MODEL) == MODEL_EXACT &&
                             strcasecmp(notes->lookup(notes->file, "model"), "exact") == 0;
    return done && (!run->lost_distribution || names_model(flags) ||
                    fail(why, UNSUPPORTED,
                         "%s " LOST_DISTRIBUTION
                         "; to go on, give `model = hydro`, or `model = exact` to start from "
                         "ellipsoids with the same stress",
                         notes->path));
}

void vhi_settings_record(run_settings *run, const option *flag)
{
    int count = 0;
    while (count < MOST_RECORDED - 1 && run->recorded[count]) {
        count++;
    }
    run->recorded[count] = flag;
}

bool vhi_settings_next_note(const run_settings *run, note *entry)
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
    } else if (run->list_note && !entry->is_last) {
        entry->key = LIST_NOTE;
        entry->value = run->list_note;
        return entry->is_last = true;
    }
    return flag != NULL;
}

bool vhi_settings_apply(const run_settings *run, vahydro_grid *grid, problem *why)
{
    const option *flags = run->asked->of;
    return passed(why, vahydro_settings_apply(run->values, grid),
                  vahydro_settings_message(run->values)) &&
           passed(why, vahydro_grid_set_threads(grid, (int)flags[KEY_THREADS].integer),
                  vahydro_grid_message(grid)) &&
           passed(why,
                  vahydro_grid_set_instructions(
                      grid, (vahydro_instructions)flags[KEY_INSTRUCTIONS].choice),
                  vahydro_grid_message(grid));
}
