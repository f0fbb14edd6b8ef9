#include "settings/config.h"

#include "io/nucleus.h"
#include "text/lines.h"

#include <stdlib.h>
#include <string.h>
#include <vahydro/medium_io.h>

/* Two kinds of line are no keys of the table: the folder in which relative paths begin, and the
 * notes of a medium that was given as a handle. */
#define BASE_KEY "relative-to"
#define NOTE_PREFIX "medium."

static const char blanks[] = " \t";

/* The end of the value, if that is a relative path; or NULL. A nucleus has its own after "file=".
 */
static const char *relative_path(const option *row)
{
    const char *path = !row->typed                                   ? NULL
                       : row->kind == OPTION_TEXT                    ? vhi_nucleus_path(row->text)
                       : row->kind == OPTION_PATH && row->choice < 0 ? row->text
                                                                     : NULL;
    return path && *path != '/' ? path : NULL;
}

/* What was set directly displaces its rivals from a file, and so does a later file. */
static void drop_rivals(request *asked, key_id which)
{
    for (option *other = asked->of; other < asked->of + KEYS; other++) {
        if (other->is_from_file && vhi_options_are_rivals(other, &asked->of[which])) {
            vhi_option_reset(other);
        }
    }
}

static bool is_set_directly(const request *asked, key_id which)
{
    const option *own = &asked->of[which];
    for (const option *row = asked->of; row < asked->of + KEYS; row++) {
        if (!row->is_from_file &&
            (row == own ? row->typed != NULL : row->given && vhi_options_are_rivals(row, own))) {
            return true;
        }
    }
    return false;
}

bool vhi_request_set(request *asked, key_id which, const char *value, problem *why)
{
    if (!*value) {
        vhi_option_reset(&asked->of[which]);
        return true;
    }
    const bool done = (which != KEY_CONFIG || vhi_read_config(asked, value, 0, why)) &&
                      vhi_option_give(&asked->of[which], value, why);
    if (done && asked->of[which].given) {
        drop_rivals(asked, which);
    }
    return done;
}

/* A file on its way in. */
typedef struct config {
    request found;
    unsigned role;
    file_path base;
} config;

/* Cuts off its quotes, or else its comment and the blanks at its end. NULL if more follows the
 * quotes. */
static char *bare_value(char *text)
{
    const bool is_quoted = *text == '"' || *text == '\'';
    char *end = is_quoted ? strchr(text + 1, *text) : text;
    if (is_quoted) {
        const char *rest = end ? end + 1 + strspn(end + 1, blanks) : NULL;
        if (!rest || (*rest && *rest != '#')) {
            return NULL;
        }
    }
    for (; !is_quoted && *end && !(*end == '#' && (end == text || strchr(blanks, end[-1])));
         end++) {
    }
    for (; !is_quoted && end > text && strchr(blanks, end[-1]); end--) {
    }
    *end = '\0';
    return text + is_quoted;
}

static bool take_note(request *found, const char *name, const char *value, problem *why)
{
    found->medium = found->medium ? found->medium : vahydro_medium_create();
    return found->medium ? passed(why, vahydro_medium_set_note(found->medium, name, value),
                                  vahydro_medium_message(found->medium))
                         : fail_for_memory(why);
}

static bool take_setting(config *file, const char *name, const char *value, bool stands_alone,
                         problem *why)
{
    const key_id which = vhi_find_key(name, why);
    if (which == KEYS) {
        return false;
    }
    option *row = &file->found.of[which];
    if (which == KEY_CONFIG || (file->role && !(row->roles & file->role))) {
        return fail(why, FORMAT, "%s cannot be set here", row->name);
    }
    if (row->typed) {
        return fail(why, FORMAT, "%s is given twice", row->name);
    }
    value = stands_alone && row->kind == OPTION_SWITCH ? "yes" : value;
    return *value ? vhi_option_give(row, value, why)
                  : fail(why, FORMAT, "%s has no value", row->name);
}

/* A line may also be a flag as it is typed: --key value. */
static bool take_line(config *file, char *line, problem *why)
{
    char *name = line + strspn(line, blanks);
    if (!*name || *name == '#') {
        return true;
    }
    name += strncmp(name, "--", 2) == 0 ? 2 : 0;
    char *end = name + strcspn(name, "=: \t"), *rest = end + strspn(end, blanks);
    const bool has_sign = *rest == '=' || *rest == ':';
    const char *value = bare_value(rest + has_sign + strspn(rest + has_sign, blanks));
    *end = '\0';
    if (!value) {
        return fail(why, FORMAT, "the quotes do not enclose the value of %.60s", name);
    }
    if (strcmp(name, BASE_KEY) == 0) {
        snprintf(file->base.text, sizeof file->base.text, "%s", value);
        return true;
    }
    return strncmp(name, NOTE_PREFIX, strlen(NOTE_PREFIX)) == 0
               ? take_note(&file->found, name + strlen(NOTE_PREFIX), value, why)
               : take_setting(file, name, value, !has_sign && !*value, why);
}

static bool take_lines(config *file, const char *path, problem *why)
{
    vhi_message message;
    vhi_lines lines = {0};
    bool done = passed(why, vhi_lines_open(&lines, path, &message), message.text);
    while (done && (done = passed(why, vhi_lines_next(&lines), message.text)) && lines.line) {
        problem cause;
        vhi_lines_simplify(&lines);
        done = take_line(file, lines.line, &cause) ||
               fail_with(why, cause.status, "%s:%zu: %.600s", path, lines.number, cause.text);
    }
    vhi_lines_close(&lines);
    return done;
}

/* In the folder where they were written, paths stay as they were typed. */
static bool anchor_paths(config *file, problem *why)
{
    const char *base = file->base.text;
    const bool is_here =
        !*base || strcmp(vhi_absolute_path(base).text, vhi_absolute_path(".").text) == 0;
    for (option *row = file->found.of; !is_here && row < file->found.of + KEYS; row++) {
        const char *own = relative_path(row);
        if (own && row != &file->found.of[KEY_OUTPUT]) {
            char path[3 * PATH_CAPACITY];
            snprintf(path, sizeof path, "%.*s%s/%s", (int)(own - row->text), row->text, base, own);
            if (!vhi_option_give(row, path, why)) {
                return false;
            }
        }
    }
    return true;
}

static void merge(request *found, request *asked)
{
    for (key_id which = 0; which < KEYS; which++) {
        if (found->of[which].given) {
            drop_rivals(asked, which);
        }
    }
    for (key_id which = 0; which < KEYS; which++) {
        const option earlier = asked->of[which];
        if (found->of[which].typed && !is_set_directly(asked, which)) {
            asked->of[which] = found->of[which];
            asked->of[which].is_from_file = true;
            found->of[which] = earlier;
        }
    }
    if (!asked->medium) {
        asked->medium = found->medium;
        found->medium = NULL;
    }
}

bool vhi_read_config(request *asked, const char *path, unsigned role, problem *why)
{
    config *file = calloc(1, sizeof *file);
    if (!file) {
        return fail_for_memory(why);
    }
    file->role = role;
    vhi_request_reset(&file->found);
    const bool done = take_lines(file, path, why) && anchor_paths(file, why);
    if (done) {
        merge(&file->found, asked);
    }
    vhi_request_reset(&file->found);
    free(file);
    return done;
}

/* No line can hold a line end, and a path with ? in its place will not be found. */
static void put_line(FILE *file, const char *prefix, const char *name, const char *value)
{
    const char *quote = !strpbrk(value, " \t#\"'") ? "" : strchr(value, '"') ? "'" : "\"";
    fprintf(file, "%s%s = %s", prefix, name, quote);
    for (; *value; value++) {
        fputc(*value == '\n' || *value == '\r' ? '?' : *value, file);
    }
    fprintf(file, "%s\n", quote);
}

bool vhi_write_config(const request *asked, const folder *output, problem *why)
{
    FILE *file = vhi_draft_open(output, output->settings_name, why);
    if (!file) {
        return false;
    }
    fprintf(file,
            SETTINGS_TITLE
            "# Release %s. --config takes this file; any other key has its default.\n",
            output->program, vahydro_version());
    bool has_relative_path = false;
    for (const option *row = asked->of; row < asked->of + KEYS; row++) {
        if (row->typed && !(row->roles & IDLE)) {
            put_line(file, "", row->name, row->text);
            has_relative_path |= relative_path(row) != NULL;
        }
    }
    if (has_relative_path) {
        put_line(file, "", BASE_KEY, vhi_absolute_path(".").text);
    }
    for (size_t i = 0; asked->medium && *vahydro_medium_note_key(i); i++) {
        const char *name = vahydro_medium_note_key(i),
                   *note = vahydro_medium_note(asked->medium, name);
        if (!note || *note) {
            put_line(file, NOTE_PREFIX, name, note ? note : "callback");
        }
    }
    if (!asked->of[KEY_INPUT].given) {
        fputs("# The start was given in memory.\n", file);
    }
    return vhi_draft_close(output, output->settings_name, file, why);
}
