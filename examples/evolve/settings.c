#include "evolve/settings.h"

#include "evolve/hash.h"

/* What output files store, and a continued run takes up. */
static const flag stored_flags[] = {FLAG_ETA_S,    FLAG_ETA_S_TABLE, FLAG_DOF,
                                    FLAG_T_FREEZE, FLAG_MATCHING,    FLAG_BOUNDARY,
                                    FLAG_STEPPER,  FLAG_STEP_SCALE,  FLAG_TOLERANCE};
enum { STORED_FLAGS = sizeof stored_flags / sizeof *stored_flags };

settings settings_from_flags(viscosity *table)
{
    settings run = {.table = table};
    memcpy(run.value, flags, sizeof run.value);
    return run;
}

void settings_release(settings *run)
{
    if (run->owns_table) {
        free(run->table);
    }
}

static bool freezes_out(void)
{
    return flags[FLAG_T_FREEZE].given || !flags[FLAG_TAU_END].given;
}

double settings_freeze_temperature(const settings *run)
{
    return freezes_out() ? run->value[FLAG_T_FREEZE].number : 0;
}

static bool is_overridden(flag which)
{
    if (which == FLAG_ETA_S || which == FLAG_ETA_S_TABLE) {
        return flags[FLAG_ETA_S].given || flags[FLAG_ETA_S_TABLE].given;
    }
    return flags[which].given || (which == FLAG_T_FREEZE && !freezes_out());
}

/* Returns NULL, or what the text should have been. */
static const char *adopt(settings *run, flag which, const char *text)
{
    if (which != FLAG_ETA_S_TABLE) {
        return option_assign(&run->value[which], text);
    }
    run->table = calloc(1, sizeof *run->table);
    run->owns_table = true;
    return run->table && viscosity_parse(text, run->table) ? NULL : "T:H/T:H/... with rising T";
}

static bool differs_from_flag(flag which, const char *text)
{
    option stored = flags[which];
    if (which == FLAG_ETA_S_TABLE || !stored.given || option_assign(&stored, text)) {
        return true;
    }
    return stored.choices ? stored.choice != flags[which].choice
                          : stored.number != flags[which].number;
}

static void append_setting(char *list, size_t capacity, flag which, const char *text)
{
    size_t length = strlen(list);
    snprintf(list + length, capacity - length, " --%s %.30s%s", flags[which].name, text,
             strlen(text) > 30 ? "..." : "");
}

bool settings_adopt(settings *run, const char *path, note_lookup lookup, void *source, problem *why)
{
    char taken[64 * STORED_FLAGS] = "", overridden[64 * STORED_FLAGS] = "";
    for (int i = 0; i < STORED_FLAGS; i++) {
        flag which = stored_flags[i];
        const char *text = lookup(source, flags[which].name);
        if (*text && !is_overridden(which)) {
            const char *wanted = adopt(run, which, text);
            if (wanted) {
                return fail(why, "%s: the stored setting %s must be %s, not '%.40s'", path,
                            flags[which].name, wanted, text);
            }
            append_setting(taken, sizeof taken, which, text);
        } else if (*text && differs_from_flag(which, text)) {
            append_setting(overridden, sizeof overridden, which, text);
        }
    }
    if (*taken) {
        command_say(&program, "%s: taking its stored%s", path, taken);
    }
    if (*overridden) {
        command_say(&program, "%s: flags override its stored%s", path, overridden);
    }
    return true;
}

static note make_note(const settings *run, flag which)
{
    const option *value = &run->value[which];
    const char *word = value->choices ? value->choices[value->choice] : NULL;
    return (note){value->name, which == FLAG_ETA_S_TABLE ? run->table->text : word,
                  spell(value->number)};
}

int settings_notes(const settings *run, note notes[FLAGS])
{
    int count = 0;
    for (int i = 0; i < STORED_FLAGS; i++) {
        flag which = stored_flags[i];
        bool unused = which == (run->table ? FLAG_ETA_S : FLAG_ETA_S_TABLE) ||
                      (which == FLAG_T_FREEZE && !freezes_out());
        if (!unused) {
            notes[count++] = make_note(run, which);
        }
    }
    if (run->from_thickness) {
        notes[count++] = make_note(run, FLAG_NORM);
        notes[count++] = make_note(run, FLAG_XI0);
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
    vahydro_medium_set_dof(medium, run->value[FLAG_DOF].number);
    if (run->table) {
        vahydro_medium_set_eta_s_function(medium, viscosity_at, run->table);
    } else {
        vahydro_medium_set_eta_s(medium, run->value[FLAG_ETA_S].number);
    }
    return medium;
}

bool settings_apply(const settings *run, const vahydro_medium *medium, vahydro_grid *grid,
                    problem *why)
{
    const option *value = run->value;
    bool refused = vahydro_grid_set_medium(grid, medium) ||
                   vahydro_grid_set_matching(grid, (vahydro_matching)value[FLAG_MATCHING].choice) ||
                   vahydro_grid_set_boundary(grid, (vahydro_boundary)value[FLAG_BOUNDARY].choice) ||
                   vahydro_grid_set_stepper(grid, (vahydro_stepper)value[FLAG_STEPPER].choice) ||
                   vahydro_grid_set_step_scale(grid, value[FLAG_STEP_SCALE].number) ||
                   vahydro_grid_set_tolerance(grid, value[FLAG_TOLERANCE].number) ||
                   vahydro_grid_set_threads(grid, (int)value[FLAG_THREADS].integer) ||
                   vahydro_grid_set_instructions(
                       grid, (vahydro_instructions)value[FLAG_INSTRUCTIONS].choice) ||
                   vahydro_grid_set_freeze_temperature(grid, settings_freeze_temperature(run));
    return !refused || fail(why, "%s", vahydro_grid_message(grid));
}

/* n/n_eq counts only where it is evolved. */
static uint64_t hash_fields(uint64_t hash, const vahydro_fields *fields, bool with_number)
{
    size_t cells = 1;
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y; axis++) {
        cells *= vahydro_fields_size(fields, axis);
        hash = hash_word(hash, cells);
        hash = hash_number(hash, vahydro_fields_spacing(fields, axis));
        hash = hash_number(hash, vahydro_fields_origin(fields, axis));
    }
    for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ + with_number; field++) {
        for (size_t cell = 0; cell < cells; cell++) {
            hash = hash_number(hash, vahydro_fields_value(fields, (vahydro_field)field, cell));
        }
    }
    return hash_number(hash, vahydro_fields_tau(fields));
}

uint64_t settings_fingerprint(const settings *run, const vahydro_fields *fields)
{
    note notes[FLAGS];
    int count = settings_notes(run, notes);
    uint64_t hash = 0;
    for (int i = 0; i < count; i++) {
        hash = hash_text(hash_text(hash, notes[i].key), note_value(&notes[i]));
    }
    hash = hash_number(hash, flags[FLAG_TAU_END].given ? flags[FLAG_TAU_END].number : 0);
    hash = hash_text(hash, flags[FLAG_SNAPSHOT_FORMAT].text);
    for (size_t i = 0; i < flags[FLAG_SNAPSHOTS].length; i++) {
        hash = hash_number(hash, flags[FLAG_SNAPSHOTS].list[i]);
    }
    bool with_number = run->value[FLAG_MATCHING].choice == VAHYDRO_MATCHING_NUMBER;
    return fields ? hash_fields(hash, fields, with_number) : hash;
}
