#include "folder/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

file_path vhi_draft_path(const folder *output, const char *name)
{
    char draft[280];
    snprintf(draft, sizeof draft, "%.260s" DRAFT, name);
    return vhi_path_in(output->path, draft);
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

/* The same for a result that is no snapshot. */
static const char *after_fixed_name(const folder *output, const char *name)
{
    for (const char *const *result = output->results; *result; result++) {
        if (strncmp(name, *result, strlen(*result)) == 0) {
            return name + strlen(*result);
        }
    }
    return NULL;
}

typedef bool (*file_action)(const char *folder_path, const char *name);
typedef enum file_choice { ONLY_SNAPSHOTS, ALL_RESULTS } file_choice;

/* Acts on each file whose name is a result's with this suffix, until an action returns false. */
static bool each_file(const folder *output, file_choice which, const char *suffix, file_action act)
{
    DIR *listing = opendir(output->path);
    bool done = true;
    for (struct dirent *entry; listing && done && (entry = readdir(listing));) {
        const char *rest = which == ALL_RESULTS ? after_fixed_name(output, entry->d_name) : NULL;
        rest = !rest && output->takes_snapshots ? after_snapshot_name(entry->d_name) : rest;
        done = !rest || strcmp(rest, suffix) != 0 || act(output->path, entry->d_name);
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
    return unlink(vhi_path_in(folder_path, name).text) == 0 || errno == ENOENT;
}

static bool promote(const char *folder_path, const char *draft_name)
{
    file_path draft = vhi_path_in(folder_path, draft_name), result = draft;
    result.text[strlen(result.text) - strlen(DRAFT)] = '\0';
    return rename(draft.text, result.text) == 0 || errno == ENOENT;
}

bool vhi_folder_holds_results(const folder *output)
{
    return !each_file(output, ALL_RESULTS, "", stop);
}

bool vhi_folder_holds(const folder *output, const char *name)
{
    return access(vhi_path_in(output->path, name).text, F_OK) == 0;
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
    unlink(vhi_draft_path(output, output->settings_name).text);
    each_file(output, ALL_RESULTS, DRAFT, remove_file);
    each_file(output, ALL_RESULTS, DRAFT ".partial", remove_file);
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

static void name_settings(folder *output)
{
    char title[100], line[sizeof title] = "";
    snprintf(title, sizeof title, SETTINGS_TITLE, output->program);
    FILE *file = fopen(vhi_path_in(output->path, "settings.txt").text, "r");
    const bool is_free = !file || (fgets(line, sizeof line, file) && strcmp(line, title) == 0);
    snprintf(output->settings_name, sizeof output->settings_name,
             is_free ? "settings.txt" : "settings.%s.txt", output->program);
    if (file) {
        fclose(file);
    }
}

/* The system's lock on the folder itself keeps out every run on this host, a handle's too. */
static bool hold(folder *output, problem *why)
{
    output->is_claimed = true;
    output->descriptor = open(output->path, O_RDONLY | O_CLOEXEC);
    if (output->descriptor >= 0 && flock(output->descriptor, LOCK_EX | LOCK_NB) != 0 &&
        errno == EWOULDBLOCK) {
        (void)fail(why, FILE, "another run is writing to %s", output->path);
        vhi_folder_release(output);
        return false;
    }
    name_settings(output);
    return true;
}

bool vhi_folder_claim(folder *output, const char *path, uint64_t twin_key, problem *why)
{
    if (snprintf(output->path, sizeof output->path, "%s", path) >= PATH_CAPACITY) {
        return fail(why, FILE, "the name of the output folder is too long");
    }
    for (int turn = 0;; turn++) {
        bool made = make_folders(output) ||
                    fail(why, FILE, "cannot write to the folder %s: %s", path, strerror(errno));
        lock_result result = !made ? LOCK_REFUSED
                             : output->locks
                                 ? output->locks->take(path, twin_key, turn, &output->lock, why)
                                 : LOCK_TAKEN;
        if (result == LOCK_REFUSED) {
            remove_made_folders(output);
        }
        if (result != LOCK_HELD_BY_TWIN) {
            return result == LOCK_TAKEN && hold(output, why);
        }
        output->waited = true;
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    }
}

void vhi_folder_begin(folder *output, bool resumes)
{
    if (!resumes) {
        remove_drafts(output);
    }
    output->has_checkpoint = resumes;
    output->has_drafts = true;
}

void vhi_folder_release(folder *output)
{
    if (!output->is_claimed) {
        return;
    }
    if (output->has_drafts && !output->has_checkpoint) {
        remove_drafts(output);
    }
    if (output->descriptor >= 0) {
        flock(output->descriptor, LOCK_UN); /* also for the copies that a fork has made */
        close(output->descriptor);
    }
    if (output->locks) {
        output->locks->release(output->path, output->lock);
    }
    remove_made_folders(output);
    output->is_claimed = false;
}

/* EINVAL is from a file system that has no way to sync. */
static bool sync_file(const char *folder_path, const char *name)
{
    int descriptor = open(vhi_path_in(folder_path, name).text, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return errno == EACCES;
    }
    int error = fsync(descriptor) == 0 ? 0 : errno;
    close(descriptor);
    errno = error;
    return error == 0 || error == EINVAL || error == ENOTSUP;
}

/* The last name appears only once the other names are on the disk, so that a crash cannot leave it
 * to vouch for files that are lost. */
static bool replace_results(const folder *output)
{
    const char *path = output->path;
    bool done = true;
    int count = 0;
    while (output->results[count]) {
        count++;
    }
    for (int i = count - 1; i >= 0 && done; i--) {
        done = remove_file(path, output->results[i]);
    }
    done = done && each_file(output, ONLY_SNAPSHOTS, "", remove_file) &&
           each_file(output, ONLY_SNAPSHOTS, DRAFT, promote) &&
           promote(path, strrchr(vhi_draft_path(output, output->settings_name).text, '/') + 1);
    for (int i = 0; i < count && done; i++) {
        done = (i < count - 1 || sync_file(path, ".")) &&
               promote(path, strrchr(vhi_draft_path(output, output->results[i]).text, '/') + 1);
    }
    return done && sync_file(path, ".") && (!output->first_made || sync_file(path, ".."));
}

bool vhi_folder_sync(const folder *output, problem *why)
{
    return each_file(output, ALL_RESULTS, DRAFT, sync_file) ||
           fail(why, FILE, "cannot write the results in %s to the disk: %s", output->path,
                strerror(errno));
}

bool vhi_folder_publish(folder *output, problem *why)
{
    if (!vhi_folder_sync(output, why)) {
        return false;
    }
    remove_checkpoint(output);
    output->has_drafts = false;
    return replace_results(output) ||
           fail(why, FILE, "cannot replace the results in %s: %s", output->path, strerror(errno));
}

static bool cannot_write(const folder *output, const char *name, problem *why)
{
    return fail(why, FILE, "cannot write %s: %s", vhi_draft_path(output, name).text,
                strerror(errno ? errno : EIO));
}

FILE *vhi_draft_open(const folder *output, const char *name, problem *why)
{
    FILE *file = fopen(vhi_draft_path(output, name).text, "w");
    if (!file) {
        cannot_write(output, name, why);
    }
    return file;
}

bool vhi_draft_close(const folder *output, const char *name, FILE *file, problem *why)
{
    errno = 0;
    bool failed = ferror(file);
    return (fclose(file) == 0 && !failed) || cannot_write(output, name, why);
}
