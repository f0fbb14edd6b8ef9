#include "simulation/stored_list.h"

#include "folder/path.h"
#include "simulation/fingerprint.h"

#include <inttypes.h>
#include <string.h>

static char *put_path(char *end, const char *path)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    const file_path whole = vhi_absolute_path(path);
    *end++ = ':';
    for (const char *c = whole.text; *c; c++) {
        end += sprintf(end, strchr(plain, *c) ? "%c" : "+%02x", (unsigned char)*c);
    }
    return end;
}

char *vhi_list_note(const vahydro_hadron_list *list, const option *flags)
{
    char *text = malloc(6 * sizeof(file_path) + 32);
    if (text) {
        char *end = text + sprintf(text, "%016" PRIx64, vhi_fingerprint_of_list(0, list));
        end = put_path(end, flags[KEY_HADRON_LIST].text);
        if (flags[KEY_HADRON_DECAYS].given) {
            put_path(end, flags[KEY_HADRON_DECAYS].text);
        }
    }
    return text;
}

/* Returns what follows the path. */
static const char *get_path(const char *text, file_path *path)
{
    size_t length = 0;
    for (text += *text == ':'; *text && *text != ':' && length + 1 < sizeof path->text; text++) {
        path->text[length++] = *text;
        if (*text == '+' && text[1] && text[2]) {
            path->text[length - 1] = (char)strtol((char[]){text[1], text[2], '\0'}, NULL, 16);
            text += 2;
        }
    }
    path->text[length] = '\0';
    return text;
}

bool vhi_list_from_note(const char *text, const char *holder, vahydro_hadron_list **list,
                        problem *why)
{
    file_path path, decays;
    char *rest = NULL;
    const uint64_t checksum = strtoull(text, &rest, 16);
    get_path(get_path(rest, &path), &decays);
    if (!(*list = vahydro_hadron_list_create())) {
        return fail_for_memory(why);
    }
    const bool is_read =
        vhi_is_regular(path.text) && (!*decays.text || vhi_is_regular(decays.text)) &&
        vahydro_hadron_list_read(*list, path.text, *decays.text ? decays.text : NULL) >= VAHYDRO_OK;
    return (is_read && vhi_fingerprint_of_list(0, *list) == checksum) ||
           fail(why, FILE, "%s was made with the hadron list %.500s, which %s; give `hadron-list`",
                holder, path.text, is_read ? "has changed since" : "cannot be read any more");
}
