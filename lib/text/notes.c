#include "text/notes.h"

#include <stdlib.h>
#include <string.h>

static const char gaps[] = " \t,;\"'";

bool vhi_same_word(const char *a, const char *b)
{
    for (; vhi_lower(*a) == vhi_lower(*b); a++, b++) {
        if (!*a) {
            return true;
        }
    }
    return false;
}

const vhi_note *vhi_note_find(const vhi_note *note, const char *key)
{
    while (note && !vhi_same_word(note->key, key)) {
        note = note->next;
    }
    return note;
}

/* Returns the note's own copy of the value. */
static char *append(vhi_notes *notes, const char *key, size_t key_length, const char *value,
                    size_t value_length)
{
    vhi_note *note = calloc(1, sizeof *note + key_length + value_length + 2);
    if (!note) {
        return NULL;
    }
    memcpy(note->key, key, key_length);
    char *copy = memcpy(note->key + key_length + 1, value, value_length);
    note->value = copy;
    *(notes->last ? &notes->last->next : &notes->first) = note;
    notes->last = note;
    return copy;
}

bool vhi_notes_set(vhi_notes *notes, const char *key, const char *value)
{
    if (!append(notes, key, strlen(key), value, strlen(value))) {
        return false;
    }
    for (vhi_note **link = &notes->first; *link != notes->last; link = &(*link)->next) {
        if (vhi_same_word((*link)->key, key)) {
            vhi_note *earlier = *link;
            *link = earlier->next;
            free(earlier);
            break;
        }
    }
    return true;
}

void vhi_notes_clear(vhi_notes *notes)
{
    while (notes->first) {
        vhi_note *next = notes->first->next;
        free(notes->first);
        notes->first = next;
    }
    notes->last = NULL;
}

static bool is_one_of(char c, const char *set)
{
    return c && strchr(set, c);
}

/* Steps back over the characters that are in the set, or over those that are not. */
static const char *back_over(const char *text, const char *end, const char *set, bool inside)
{
    while (end > text && is_one_of(end[-1], set) == inside) {
        end--;
    }
    return end;
}

/* The end of the key before `sign`, less a unit as in "tau [fm] =". */
static const char *key_end(const char *text, const char *sign)
{
    const char *end = back_over(text, sign, gaps, true);
    if (end > text && is_one_of(end[-1], "])")) {
        end = back_over(text, back_over(text, end, "[(", false), " \t,;[(", true);
    }
    return end;
}

/* A comma between digits is a decimal mark; any other ends the value. */
static size_t value_length(const char *value)
{
    size_t length = strcspn(value, " \t,;\"')=");
    if (value[length] == ',' && length > 0 && strspn(value, "+-0123456789") == length &&
        is_one_of(value[length + 1], "0123456789")) {
        length += 1 + strcspn(value + length + 1, " \t,;\"')=");
    }
    return length;
}

bool vhi_notes_scan(vhi_notes *notes, size_t line, const char *text)
{
    for (const char *sign = strpbrk(text, "=:"); sign; sign = strpbrk(text, "=:")) {
        const char *end = key_end(text, sign);
        const char *key = back_over(text, end, " \t,;\"'#%!(", false);
        const char *value = sign + 1 + strspn(sign + 1, gaps);
        text = sign + 1;
        if (key == end || (*sign == ':' && !is_one_of(*value, "+-.0123456789"))) {
            continue;
        }
        size_t length = value_length(value);
        char *copy = append(notes, key, (size_t)(end - key), value, length);
        if (!copy) {
            return false;
        }
        char *comma = strchr(copy, ',');
        if (comma) {
            *comma = '.';
        }
        notes->last->line = line;
        text = value + length;
    }
    return true;
}
