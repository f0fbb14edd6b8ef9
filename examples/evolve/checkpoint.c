#include "evolve/checkpoint.h"

#include "evolve/number_text.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char fingerprint_key[] = "checkpoint-of";

static number_text key_of(int number)
{
    number_text key;
    snprintf(key.text, sizeof key.text, "checkpoint-%d", number);
    return key;
}

static number_text in_hex(uint64_t fingerprint)
{
    number_text value;
    snprintf(value.text, sizeof value.text, "%016" PRIx64, fingerprint);
    return value;
}

checkpoint_state checkpoint_find(const char *folder_path, uint64_t fingerprint,
                                 double saved[SAVED_NUMBERS])
{
    file_path path = path_in(folder_path, CHECKPOINT_TABLE);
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
        is_ours = *vahydro_reader_note(reader, key_of(i).text);
        saved[i] = vahydro_reader_number(reader, key_of(i).text);
    }
    vahydro_reader_free(reader);
    for (int i = QUANTITIES; i < SAVED_NUMBERS && is_ours; i++) {
        is_ours = saved[i] >= 0 && saved[i] < 1e15;
    }
    return is_ours ? CHECKPOINT_OURS : other;
}

bool checkpoint_refuse(const char *folder_path, problem *why)
{
    return fail(why,
                "%s holds a checkpoint of other settings or another input; the command that wrote "
                "it goes on from it, and --force discards it",
                folder_path);
}

bool checkpoint_set_notes(vahydro_writer *writer, uint64_t fingerprint,
                          const double saved[SAVED_NUMBERS], problem *why)
{
    bool refused = vahydro_writer_set_note(writer, fingerprint_key, in_hex(fingerprint).text);
    for (int i = 0; i < SAVED_NUMBERS && !refused; i++) {
        refused = vahydro_writer_set_note(writer, key_of(i).text, spell(saved[i]).text);
    }
    return !refused || fail(why, "%s", vahydro_writer_message(writer));
}

#define DAMAGED "; to start again, remove " CHECKPOINT_TABLE

bool checkpoint_load(const char *folder_path, const part *own, const vahydro_medium *medium,
                     vahydro_fields *fields, problem *why)
{
    vahydro_reader *reader = vahydro_reader_create();
    /* The start goes first, to keep the memory small. */
    bool refused = vahydro_fields_set_grid(fields, 1, 1, 1, 1) ||
                   vahydro_reader_set_medium(reader, medium) ||
                   vahydro_reader_set_slices(reader, own->first, own->count) ||
                   vahydro_reader_open(reader, path_in(folder_path, CHECKPOINT_TABLE).text) ||
                   vahydro_reader_read_fields(reader, fields) < VAHYDRO_OK;
    if (refused) {
        (void)fail(why, "%s" DAMAGED, vahydro_reader_message(reader));
    }
    vahydro_reader_free(reader);
    return !refused;
}

FILE *checkpoint_reopen(const char *path, double bytes, problem *why)
{
    struct stat facts;
    if (stat(path, &facts) != 0 || (double)facts.st_size < bytes) {
        (void)fail(why, "%s belongs to the checkpoint, and is missing or cut short" DAMAGED, path);
        return NULL;
    }
    FILE *file = truncate(path, (off_t)bytes) == 0 ? fopen(path, "r+b") : NULL;
    if (!file) {
        (void)fail(why, "cannot write %s: %s", path, strerror(errno));
    }
    return file;
}

/* EINVAL is from a file system that has no way to sync. */
bool checkpoint_sync(FILE *file, const char *path, problem *why)
{
    errno = 0;
    return (fflush(file) == 0 && !ferror(file) &&
            (fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP)) ||
           fail(why, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
}

/* Atomic, since any thread may get the signal. */
static atomic_bool is_signalled;

static void mark(int signal_number)
{
    (void)signal_number;
    atomic_store(&is_signalled, true);
}

void checkpoint_catch_signal(bool catches)
{
    static struct sigaction before;
    sigaction(SIGTERM,
              catches ? &(struct sigaction){.sa_handler = mark, .sa_flags = SA_RESTART} : &before,
              catches ? &before : NULL);
}

bool checkpoint_is_signalled(void)
{
    return atomic_load(&is_signalled);
}
