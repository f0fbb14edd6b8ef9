#include "io/writer.h"

#include "io/table.h"

#include <stdlib.h>
#include <string.h>
#include <vahydro/medium_io.h>

static const char *const own_keys[] = {VHI_VERSION_KEY, "tau", "dof", "nx", "ny", "dx", "dy"};

vahydro_writer *vahydro_writer_create(void)
{
    vahydro_writer *writer = calloc(1, sizeof *writer);
    if (writer) {
        writer->medium = vhi_medium_default();
    }
    return writer;
}

void vahydro_writer_free(vahydro_writer *writer)
{
    if (writer) {
        vhi_sink_discard(writer->surface);
        vhi_sink_discard(writer->table.sink);
        vhi_notes_clear(&writer->notes);
        vhi_notes_clear(&writer->medium_notes);
        vhi_medium_release(&writer->medium);
    }
    free(writer);
}

const char *vahydro_writer_message(const vahydro_writer *writer)
{
    return VHI_MESSAGE_OF(writer);
}

/* A callback has no note, and a conformal medium no use for zeta/s. A medium that release 1.0 could
 * make is recorded as it was there, by its dof alone. */
static bool record_medium(vahydro_medium *medium, vhi_notes *notes)
{
    const char *key = NULL;
    if (vhi_medium_is_conformal(medium) &&
        (medium->shear.kind == LAW_CONSTANT || medium->shear.kind == LAW_TIME)) {
        return true;
    }
    for (size_t i = 0; *(key = vahydro_medium_note_key(i)); i++) {
        const bool is_bulk = strncmp(key, "zeta", 4) == 0;
        const bool is_callback =
            (is_bulk ? medium->bulk : medium->shear).function && strstr(key, "eta-s");
        if (is_callback || strcmp(key, "dof") == 0 ||
            (is_bulk && vhi_medium_is_conformal(medium))) {
            continue;
        }
        const char *value = vahydro_medium_note(medium, key);
        if (!value || (*value && !vhi_notes_set(notes, key, value))) {
            return false;
        }
    }
    return true;
}

vahydro_status vahydro_writer_set_medium(vahydro_writer *writer, const vahydro_medium *medium)
{
    VHI_NEED(writer);
    if (writer->table.sink && writer->table.slices_done > 0) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_ORDER,
                        "the open table has recorded its medium");
    }
    vahydro_medium copy = vhi_medium_default();
    vhi_notes notes = {0};
    VHI_TRY(vhi_medium_copy(&copy, medium, &writer->message));
    if (!record_medium(&copy, &notes)) {
        vhi_notes_clear(&notes);
        vhi_medium_release(&copy);
        return vhi_fail(&writer->message, VAHYDRO_ERR_MEMORY, "no memory for the medium's notes");
    }
    vhi_notes_clear(&writer->medium_notes);
    vhi_medium_release(&writer->medium);
    writer->medium_notes = notes;
    writer->medium = copy;
    return VAHYDRO_OK;
}

static bool is_word(const char *text, const char *also)
{
    const char *c = text;
    while (*c && (strchr("abcdefghijklmnopqrstuvwxyz0123456789_-+./", vhi_lower(*c)) ||
                  strchr(also, *c))) {
        c++;
    }
    return c > text && !*c;
}

vahydro_status vahydro_writer_set_note(vahydro_writer *writer, const char *key, const char *value)
{
    VHI_NEED_NAMED(writer, key && value, "key or value");
    if (!is_word(key, "") || !is_word(value, ":")) {
        return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN,
                        "a note's key and value must be single words, not '%.80s' and '%.80s'", key,
                        value);
    }
    for (size_t i = 0; i < sizeof own_keys / sizeof *own_keys; i++) {
        if (vhi_same_word(key, own_keys[i])) {
            return vhi_fail(&writer->message, VAHYDRO_ERR_DOMAIN, "the writer sets %s itself", key);
        }
    }
    return vhi_notes_set(&writer->notes, key, value)
               ? VAHYDRO_OK
               : vhi_fail(&writer->message, VAHYDRO_ERR_MEMORY, "no memory for a note");
}
