#include "evolve/folder.h"

#include "evolve/lock.h"
#include "hadrons/report.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

/* Every result but the snapshot tables, or NULL after the last. They are in the order in which they
 * appear, so that the last two vouch for the rest. */
static const char *fixed_name(int index)
{
    static const char *const own[] = {"centrality.dat", "compare.dat", "snapshots.h5",
                                      "surface.dat",    "history.dat", "final.dat",
                                      "summary.dat",    NULL};
    int shared = 0;
    while (hadron_file_names[shared]) {
        shared++;
    }
    return index < shared ? hadron_file_names[index] : own[index - shared];
}

file_path draft_path(const folder *output, const char *name)
{
    char draft[280];
    snprintf(draft, sizeof draft, "%.260s" DRAFT, name);
    return path_in(output->path, draft);
}

/* What follows snapshot_TAU.dat at the start of a name, or NULL. */
static const char *after_snapshot_name(const char *name)
{
    static const char prefix[] = "snapshot_";
    if (strncmp(name, prefix, sizeof prefix - 1) != 0) {
        return NULL;
    }
    const char *tau = name + sizeof prefix - 1;
    const char *end = tau + strspn(tau, "0123456789.e+-");
    return end > tau + 1 && strncmp(end - 1, ".dat", 4) == 0 ? end + 3 : NULL;
}

/* The same for any result. */
static const char *after_result_name(const char *name)
{
    for (int i = 0; fixed_name(i); i++) {
        if (strncmp(name, fixed_name(i), strlen(fixed_name(i))) == 0) {
            return name + strlen(fixed_name(i));
        }
    }
    return after_snapshot_name(name);
}

typedef bool (*file_action)(const char *folder_path, const char *name);

/* Acts on each file whose name is a result's with this suffix, until an action returns false. */
static bool each_file(const char *path, const char *(*after_name)(const char *), const char *suffix,
                      file_action act)
{
    DIR *listing = opendir(path);
    bool done = true;
    for (struct dirent *entry; listing && done && (entry = readdir(listing));) {
        const char *rest = after_name(entry->d_name);
        done = !rest || strcmp(rest, suffix) != 0 || act(path, entry->d_name);
    }
    int error = errno;
    if (listing) {
        closedir(listing);
    }
    errno = error;
    return done;
}

static bool stop(const char *folder_path, const char *name)
{
    (void)folder_path, (void)name;
    return false;
}

static bool remove_file(const char *folder_path, const char *name)
{
    return unlink(path_in(folder_path, name).text) == 0 || errno == ENOENT;
}

static bool promote(const char *folder_path, const char *draft_name)
{
    file_path draft = path_in(folder_path, draft_name), result = draft;
    result.text[strlen(result.text) - strlen(DRAFT)] = '\0';
    return rename(draft.text, result.text) == 0 || errno == ENOENT;
}

bool folder_holds_results(const char *path)
{
    return !each_file(path, after_result_name, "", stop);
}

/* The table goes first, since it vouches for the rest. */
static void remove_checkpoint(const folder *output)
{
    if (!output->removes_checkpoint) {
        return;
    }
    remove_file(output->path, CHECKPOINT_TABLE);
    remove_file(output->path, CHECKPOINT_TABLE ".partial");
    remove_file(output->path, CHECKPOINT_SURFACE);
}

static void remove_drafts(const folder *output)
{
    remove_checkpoint(output);
    each_file(output->path, after_result_name, DRAFT, remove_file);
    each_file(output->path, after_result_name, DRAFT ".partial", remove_file);
}

static bool make_folders(folder *output)
{
    char *path = output->path;
    for (size_t length = 1; path[length - 1]; length++) {
        char next = path[length];
        if (next == '/' || !next) {
            path[length] = '\0';
            bool made = mkdir(path, 0777) == 0;
            path[length] = next;
            output->first_made = made && !output->first_made ? length : output->first_made;
            if (!made && errno != EEXIST && !next) {
                return false;
            }
        }
    }
    return true;
}

static void remove_made_folders(folder *output)
{
    char *path = output->path;
    for (size_t length = strlen(path); output->first_made && length >= output->first_made;
         length--) {
        if (path[length] == '/' || !path[length]) {
            path[length] = '\0';
            rmdir(path);
        }
    }
}

bool folder_claim(folder *output, const char *path, uint64_t twin_key, problem *why)
{
    *output = (folder){.lock = -1};
    if (snprintf(output->path, sizeof output->path, "%s", path) >= PATH_CAPACITY) {
        return fail(why, "the name of the output folder is too long");
    }
    for (int turn = 0;; turn++) {
        bool made = make_folders(output) ||
                    fail(why, "cannot write to the folder %s: %s", path, strerror(errno));
        lock_result result = made ? lock_take(path, twin_key, &output->lock, why) : LOCK_REFUSED;
        if (result == LOCK_REFUSED) {
            remove_made_folders(output);
        }
        if (result != LOCK_HELD_BY_TWIN) {
            return result == LOCK_TAKEN;
        }
        if (turn == 100) {
            say("waiting, since %s", why->text);
        }
        output->waited = true;
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    }
}

void folder_begin(folder *output, bool resumes)
{
    if (!resumes) {
        remove_drafts(output);
    }
    output->has_checkpoint = resumes;
    output->has_drafts = true;
}

void folder_release(folder *output)
{
    if (output->has_drafts && !output->has_checkpoint) {
        remove_drafts(output);
    }
    lock_release(output->path, output->lock);
    remove_made_folders(output);
}

/* EINVAL is from a file system that has no way to sync. */
static bool sync_file(const char *folder_path, const char *name)
{
    int descriptor = open(path_in(folder_path, name).text, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return errno == EACCES;
    }
    int error = fsync(descriptor) == 0 ? 0 : errno;
    close(descriptor);
    errno = error;
    return error == 0 || error == EINVAL || error == ENOTSUP;
}

/* The summary appears only once the other names are on the disk, so that a crash cannot leave it
 * to vouch for files that are lost. */
static bool replace_results(const folder *output)
{
    const char *path = output->path;
    bool done = true;
    int count = 0;
    while (fixed_name(count)) {
        count++;
    }
    for (int i = count - 1; i >= 0 && done; i--) {
        done = remove_file(path, fixed_name(i));
    }
    done = done && each_file(path, after_snapshot_name, "", remove_file) &&
           each_file(path, after_snapshot_name, DRAFT, promote);
    for (int i = 0; i < count && done; i++) {
        done = (i < count - 1 || sync_file(path, ".")) &&
               promote(path, strrchr(draft_path(output, fixed_name(i)).text, '/') + 1);
    }
    return done && sync_file(path, ".") && (!output->first_made || sync_file(path, ".."));
}

bool folder_sync(const folder *output, problem *why)
{
    return each_file(output->path, after_result_name, DRAFT, sync_file) ||
           fail(why, "cannot write the results in %s to the disk: %s", output->path,
                strerror(errno));
}

bool folder_publish(folder *output, problem *why)
{
    if (!folder_sync(output, why)) {
        return false;
    }
    remove_checkpoint(output);
    output->has_drafts = false;
    return replace_results(output) ||
           fail(why, "cannot replace the results in %s: %s", output->path, strerror(errno));
}

static bool cannot_write(const folder *output, const char *name, problem *why)
{
    return fail(why, "cannot write %s: %s", draft_path(output, name).text,
                strerror(errno ? errno : EIO));
}

FILE *draft_open(const folder *output, const char *name, problem *why)
{
    FILE *file = fopen(draft_path(output, name).text, "w");
    if (!file) {
        cannot_write(output, name, why);
    }
    return file;
}

bool draft_close(const folder *output, const char *name, FILE *file, problem *why)
{
    errno = 0;
    bool failed = ferror(file);
    return (fclose(file) == 0 && !failed) || cannot_write(output, name, why);
}
