#include "simulation/checkpoint.h"

#include "text/number_text.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char fingerprint_key[] = "checkpoint-of";

typedef struct note_key {
    char text[64];
} note_key;

/* Release 1.1 numbered its 30 quantities, and went on with the other numbers. Any later quantity
 * goes by its name, and is 0 in a checkpoint that lacks it. */
enum { NUMBERED_QUANTITIES = 30 };

static bool is_numbered(int saved)
{
    return saved < NUMBERED_QUANTITIES ||
           !*vahydro_grid_quantity_name((vahydro_grid_quantity)saved);
}

static note_key key_of(int saved)
{
    note_key key;
    snprintf(key.text, sizeof key.text, "checkpoint-%s",
             is_numbered(saved)
                 ? spell(saved < QUANTITIES ? saved : saved - QUANTITIES + NUMBERED_QUANTITIES).text
                 : vahydro_grid_quantity_name((vahydro_grid_quantity)saved));
    return key;
}

static number_text in_hex(uint64_t fingerprint)
{
    number_text value;
    snprintf(value.text, sizeof value.text, "%016" PRIx64, fingerprint);
    return value;
}

checkpoint_state vhi_checkpoint_find(const char *folder_path, uint64_t fingerprint,
                                     double saved[SAVED_NUMBERS])
{
    file_path path = vhi_path_in(folder_path, CHECKPOINT_TABLE);
    if (access(path.text, F_OK) != 0) {
        return CHECKPOINT_NONE;
    }
    vahydro_reader *reader = vahydro_reader_create();
    const char *owner = vahydro_reader_open(reader, path.text) == VAHYDRO_OK
                            ? vahydro_reader_note(reader, fingerprint_key)
                            : "";
    checkpoint_state other = *owner ? CHECKPOINT_FOREIGN : CHECKPOINT_NAMESAKE;
    bool is_ours = strcmp(owner, in_hex(fingerprint).text) == 0;
    for (int i = 0; i < SAVED_NUMBERS && is_ours; i++) {
        const bool is_there = *vahydro_reader_note(reader, key_of(i).text);
        saved[i] = is_there ? vahydro_reader_number(reader, key_of(i).text) : 0;
        is_ours = is_there || !is_numbered(i);
    }
    vahydro_reader_free(reader);
    for (int i = QUANTITIES; i < SAVED_NUMBERS && is_ours; i++) {
        is_ours = saved[i] >= 0 && saved[i] < 1e15;
    }
    return is_ours ? CHECKPOINT_OURS : other;
}

bool vhi_checkpoint_refuse(const char *folder_path, problem *why)
{
    return fail(why, FILE,
                "%s holds a checkpoint of other settings or another input; the command that wrote "
                "it goes on from it, and `force` discards it",
                folder_path);
}

bool vhi_checkpoint_set_notes(vahydro_writer *writer, uint64_t fingerprint,
                              const double saved[SAVED_NUMBERS], problem *why)
{
    bool refused = vahydro_writer_set_note(writer, fingerprint_key, in_hex(fingerprint).text);
    for (int i = 0; i < SAVED_NUMBERS && !refused; i++) {
        refused = vahydro_writer_set_note(writer, key_of(i).text, spell(saved[i]).text);
    }
    return !refused || fail(why, FILE, "%s", vahydro_writer_message(writer));
}

#define DAMAGED "; to start again, remove " CHECKPOINT_TABLE

bool vhi_checkpoint_load(const char *folder_path, const part *own, const vahydro_medium *medium,
                         vahydro_fields *fields, problem *why)
{
    vahydro_reader *reader = vahydro_reader_create();
    /* The start goes first, to keep the memory small. */
    bool refused = vahydro_fields_set_grid(fields, 1, 1, 1, 1) ||
                   vahydro_reader_set_medium(reader, medium) ||
                   vahydro_reader_set_slices(reader, own->first, own->count) ||
                   vahydro_reader_open(reader, vhi_path_in(folder_path, CHECKPOINT_TABLE).text) ||
                   vahydro_reader_read_fields(reader, fields) < VAHYDRO_OK;
    if (refused) {
        (void)fail(why, FILE, "%s" DAMAGED, vahydro_reader_message(reader));
    }
    vahydro_reader_free(reader);
    return !refused;
}

FILE *vhi_checkpoint_reopen(const char *path, double bytes, problem *why)
{
    struct stat facts;
    if (stat(path, &facts) != 0 || (double)facts.st_size < bytes) {
        (void)fail(why, FILE, "%s belongs to the checkpoint, and is missing or cut short" DAMAGED,
                   path);
        return NULL;
    }
    FILE *file = truncate(path, (off_t)bytes) == 0 ? fopen(path, "r+b") : NULL;
    if (!file) {
        (void)fail(why, FILE, "cannot write %s: %s", path, strerror(errno));
    }
    return file;
}

/* EINVAL is from a file system that has no way to sync. */
bool vhi_checkpoint_sync(FILE *file, const char *path, problem *why)
{
    errno = 0;
    return (fflush(file) == 0 && !ferror(file) &&
            (fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP)) ||
           fail(why, FILE, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
}
