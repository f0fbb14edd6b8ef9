/* The "key = value" pairs above a file's rows. */
#ifndef VHI_TEXT_NOTES_H
#define VHI_TEXT_NOTES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct vhi_note {
    struct vhi_note *next;
    size_t line;
    const char *value;
    char key[];
} vhi_note;

/* In the order in which they were added. */
typedef struct vhi_notes {
    vhi_note *first, *last;
} vhi_notes;

/* Those that allocate return false when memory runs out. */
bool vhi_notes_set(vhi_notes *notes, const char *key, const char *value);
bool vhi_notes_scan(vhi_notes *notes, size_t line, const char *text);
void vhi_notes_clear(vhi_notes *notes);

/* The first note with this key from `note` on, or NULL. */
const vhi_note *vhi_note_find(const vhi_note *note, const char *key);

/* Letter case by ASCII's rules, which a locale cannot change. */
static inline char vhi_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

bool vhi_same_word(const char *a, const char *b);

#endif
