#include "lock/lock.h"

#include "command/command.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const char lock_name[] = ".vahydro-lock";

/* The file holds "PID HAS_SYSTEM_LOCK KEY HOST". */
typedef struct holder {
    long pid; /* 0 if the file is still empty */
    bool has_system_lock;
    uint64_t key;
    char host[256];
} holder;

static holder read_holder(int descriptor)
{
    char text[sizeof(holder) + 64] = "", *rest = text;
    holder found = {0};
    if (pread(descriptor, text, sizeof text - 1, 0) > 0 && strchr(text, '\n')) {
        found.pid = strtol(rest, &rest, 10);
        found.has_system_lock = strtol(rest, &rest, 10);
        found.key = strtoull(rest, &rest, 16);
        rest += strspn(rest, " ");
        snprintf(found.host, sizeof found.host, "%.*s", (int)strcspn(rest, "\n"), rest);
    }
    return found;
}

/* A file that was cut to nothing is brought to the disk by ext4, which takes 1.5 ms. */
static bool write_holder(int descriptor, const holder *self)
{
    int length = dprintf(descriptor, "%ld %d %016" PRIx64 " %s\n", self->pid, self->has_system_lock,
                         self->key, self->host);
    return length > 0 && ftruncate(descriptor, length) == 0;
}

static bool was_killed(const holder *other, const holder *self)
{
    if (self->has_system_lock && (other->has_system_lock || other->pid == 0)) {
        return true;
    }
    return other->pid > 0 && strcmp(other->host, self->host) == 0 &&
           (other->pid == self->pid || (kill((pid_t)other->pid, 0) != 0 && errno == ESRCH));
}

/* A holder removes the file as it leaves, perhaps after we opened it. */
static bool is_still_there(const char *path, int descriptor)
{
    struct stat named, opened;
    return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 &&
           named.st_ino == opened.st_ino;
}

/* Of several runs that find the same dead holder, only one can create the file that is named
 * after it and still find that holder. */
static bool take_over(const char *folder_path, int descriptor, const holder *dead,
                      const holder *self)
{
    char name[64];
    snprintf(name, sizeof name, "%s.%ld", lock_name, dead->pid);
    file_path claim = vhi_path_in(folder_path, name);
    int mark = open(claim.text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (mark < 0) {
        return false;
    }
    close(mark);
    bool done = read_holder(descriptor).pid == dead->pid && write_holder(descriptor, self);
    unlink(claim.text);
    return done;
}

static lock_result cannot_write(const char *folder_path, problem *why)
{
    (void)fail(why, FILE, "cannot write to the folder %s: %s", folder_path, strerror(errno));
    return LOCK_REFUSED;
}

/* Tasks that srun starts without PMI cannot find each other, so they all want the same folder. */
static const char *advice_on_srun(void)
{
    const char *tasks = getenv("SLURM_STEP_NUM_TASKS");
    bool are_apart = tasks && strtol(tasks, NULL, 10) > 1 && !getenv("PMIX_RANK") &&
                     !getenv("PMI_SIZE") && !getenv("OMPI_COMM_WORLD_SIZE");
    return are_apart ? "srun started several tasks without MPI (use srun --mpi=pmix or --mpi=pmi2, "
                       "or give each task its own folder), and "
                     : "";
}

static lock_result contend(const char *folder_path, int descriptor, bool made_it, holder *self,
                           problem *why)
{
    file_path path = vhi_path_in(folder_path, lock_name);
    /* A run that has only just made the file needs a moment to fill it. */
    for (int i = 0; i < 100 && !made_it && read_holder(descriptor).pid == 0; i++) {
        nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    }
    struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    self->has_system_lock = fcntl(descriptor, F_SETLK, &whole) == 0;
    bool is_locked = !self->has_system_lock && (errno == EACCES || errno == EAGAIN);
    holder other = read_holder(descriptor);
    if (made_it && !is_locked && other.pid == 0) {
        if (write_holder(descriptor, self)) {
            return LOCK_TAKEN;
        }
        cannot_write(folder_path, why);
        unlink(path.text);
        return LOCK_REFUSED;
    }
    if (!is_locked && was_killed(&other, self) &&
        take_over(folder_path, descriptor, &other, self)) {
        return LOCK_TAKEN;
    }
    if (is_locked || other.pid == 0) {
        (void)fail(why, FILE, "%sanother run is writing to %s%s%s", advice_on_srun(), folder_path,
                   is_locked ? "" : "; if it has been killed, remove ", is_locked ? "" : path.text);
    } else {
        (void)fail(
            why, FILE,
            "%sanother run is writing to %s (process %ld on %s); if it has been killed, remove %s",
            advice_on_srun(), folder_path, other.pid, other.host, path.text);
    }
    return self->key && other.key == self->key ? LOCK_HELD_BY_TWIN : LOCK_REFUSED;
}

static lock_result take(const char *folder_path, uint64_t key, int turn, int *descriptor,
                        problem *why)
{
    holder self = {.pid = getpid(), .key = key};
    gethostname(self.host, sizeof self.host - 1);
    file_path path = vhi_path_in(folder_path, lock_name);
    for (;;) {
        *descriptor = open(path.text, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        bool made_it = *descriptor >= 0, exists = !made_it && errno == EEXIST;
        if (exists) {
            *descriptor = open(path.text, O_RDWR | O_CLOEXEC | O_NOFOLLOW);
        }
        if (*descriptor < 0 && exists && errno == ENOENT) {
            continue;
        }
        if (*descriptor < 0) {
            return cannot_write(folder_path, why);
        }
        lock_result result = contend(folder_path, *descriptor, made_it, &self, why);
        bool counts = is_still_there(path.text, *descriptor) || (made_it && result != LOCK_TAKEN);
        if (result != LOCK_TAKEN || !counts) {
            close(*descriptor);
        }
        if (counts && result == LOCK_HELD_BY_TWIN && turn == 100) {
            say("waiting, since %s", why->text);
        }
        if (counts) {
            return result;
        }
    }
}

static void release(const char *folder_path, int descriptor)
{
    unlink(vhi_path_in(folder_path, lock_name).text);
    close(descriptor);
}

const lock_calls lock_file = {take, release};
