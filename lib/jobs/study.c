#include "jobs/study.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char mark_name[] = ".vahydro-replacing";

bool study_begin(const folder *output, uint64_t key, double *since, problem *why)
{
    const file_path path = vhi_path_in(output->path, mark_name);
    char wanted[32], found[sizeof wanted] = "";
    snprintf(wanted, sizeof wanted, "%016" PRIx64 "\n", key);
    struct stat facts;
    FILE *file = fopen(path.text, "r");
    const bool is_ours = file && fgets(found, sizeof found, file) && strcmp(found, wanted) == 0 &&
                         fstat(fileno(file), &facts) == 0;
    *since = is_ours ? (double)facts.st_mtime : 0;
    if (file) {
        fclose(file);
    }
    if (is_ours) {
        return true;
    }
    file = fopen(path.text, "w");
    return (file && (fputs(wanted, file) >= 0) + (fclose(file) == 0) == 2) ||
           fail(why, FILE, "cannot write %s: %s", path.text, strerror(errno));
}

void study_end(const folder *output)
{
    unlink(vhi_path_in(output->path, mark_name).text);
}

static bool remove_if_stray(const folder *output, const event_list *list, const char *name,
                            size_t *count, problem *why)
{
    folder stray = {output->program, output->results, output->takes_snapshots,
                    .locks = output->locks};
    const file_path path = vhi_path_in(output->path, name);
    struct stat facts;
    if (*name == '.' || strchr(name, '/') || events_hold(list, name) ||
        lstat(path.text, &facts) != 0 || !S_ISDIR(facts.st_mode)) {
        return true;
    }
    if (!vhi_folder_claim(&stray, path.text, 0, why)) {
        return false;
    }
    *count += vhi_folder_holds_results(&stray);
    stray.removes_checkpoint =
        vhi_checkpoint_find(path.text, 0, (double[SAVED_NUMBERS]){0}) == CHECKPOINT_FOREIGN;
    vhi_folder_begin(&stray, false);
    const bool done = vhi_folder_publish(&stray, why); /* no drafts take the results' place */
    unlink(vhi_path_in(path.text, stray.settings_name).text);
    vhi_folder_release(&stray);
    rmdir(path.text);
    return done;
}

/* Its summary names the events of a study. One that was cut off has none, and is known by names
 * such as event_7. */
bool study_remove_strays(const folder *output, const event_list *list, size_t *count, problem *why)
{
    bool done = true;
    char *line = NULL;
    FILE *file = fopen(vhi_path_in(output->path, "summary.dat").text, "r");
    for (size_t room = 0; done && file && getline(&line, &room, file) > 0;) {
        char *name = *line == '#' ? NULL : strstr(line, " # ");
        line[strcspn(line, "\n")] = '\0';
        done = !name || !name[3] || remove_if_stray(output, list, name + 3, count, why);
    }
    free(line);
    if (file) {
        fclose(file);
    }
    DIR *listing = opendir(output->path);
    for (struct dirent *entry; done && listing && (entry = readdir(listing));) {
        const char *name = entry->d_name, *number = name + strlen("event_");
        done = strncmp(name, "event_", strlen("event_")) != 0 || !*number ||
               number[strspn(number, "0123456789")] ||
               remove_if_stray(output, list, name, count, why);
    }
    if (listing) {
        closedir(listing);
    }
    return done;
}
