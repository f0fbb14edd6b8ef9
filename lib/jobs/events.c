#include "jobs/events.h"

#include "core/pile.h"
#include "jobs/optional.h"
#include "simulation/text_input.h"

#include <dirent.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

static const char digits[] = "0123456789";

bool is_hdf5(const char *path)
{
    static const char signature[8] = {'\x89', 'H', 'D', 'F', '\r', '\n', '\x1a', '\n'};
    char start[sizeof signature] = "";
    FILE *file = vhi_is_regular(path) ? fopen(path, "rb") : NULL;
    if (!file) {
        return false;
    }
    /* A user block of 512, 1024, ... bytes may come first. */
    bool found = false;
    for (off_t at = 0;
         !found && fseeko(file, at, SEEK_SET) == 0 && fread(start, sizeof start, 1, file) == 1;
         at = at ? 2 * at : 512) {
        found = memcmp(start, signature, sizeof start) == 0;
    }
    fclose(file);
    return found;
}

static bool add(event_list *list, const char *name, const char *path, const char *dataset,
                uint64_t number)
{
    if (!VHI_RESERVE(list->events, list->capacity, list->count + 1)) {
        return false;
    }
    source *added = &list->events[list->count++];
    *added = (source){strdup(name), path ? strdup(path) : NULL, dataset ? strdup(dataset) : NULL,
                      .number = number};
    return added->name && !path == !added->path && !dataset == !added->dataset;
}

static void release_event(source *entry)
{
    free((char *)entry->name);
    free((char *)entry->path);
    free((char *)entry->dataset);
}

void events_release(event_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        release_event(&list->events[i]);
    }
    free(list->events);
}

static bool add_generated(const selection *input, event_list *list, problem *why)
{
    list->is_batch = input->generated > 0;
    long long first = input->only < 0 ? 0 : input->only;
    for (long long i = 0; i < (list->is_batch ? input->generated : 1); i++) {
        char name[32];
        snprintf(name, sizeof name, "event_%lld", first + i);
        if (!add(list, name, NULL, NULL, (uint64_t)(first + i))) {
            return fail_for_memory(why);
        }
    }
    return true;
}

typedef struct dataset_search {
    event_list *list;
    const char *path;
    const char *stem; /* put before the names, unless it is NULL */
    long long wanted; /* negative for all */
    long long last;
    bool only_looking;
} dataset_search;

static bool add_dataset(void *context, const char *dataset)
{
    dataset_search *search = context;
    long long number = strtoll(dataset + strcspn(dataset, digits), NULL, 10);
    search->last = number > search->last ? number : search->last;
    char name[PATH_CAPACITY];
    snprintf(name, sizeof name, "%s%s%s", search->stem ? search->stem : "", search->stem ? "_" : "",
             dataset);
    return search->only_looking || (search->wanted >= 0 && number != search->wanted) ||
           add(search->list, name, search->path, dataset, (uint64_t)number);
}

/* All its events, or the last of its snapshots, or the one that --event names. */
static bool add_hdf5(event_list *list, long long only, const char *path, const char *stem,
                     problem *why)
{
    hdf5_file *file = hdf5->open(path, why);
    if (!file) {
        return false;
    }
    dataset_search search = {list, path, stem, .wanted = -1, .only_looking = true};
    if (only >= 0) {
        search.wanted = only;
    } else if (hdf5->holds_snapshots(file)) {
        hdf5->list(file, add_dataset, &search);
        search.wanted = search.last;
    } else {
        list->is_batch = true;
    }
    size_t before = list->count;
    search.only_looking = false;
    bool listed = hdf5->list(file, add_dataset, &search);
    hdf5->close(file, why);
    if (!listed || list->count == before) {
        return fail(why, FILE, "%s: %s event_%s", path,
                    listed ? "holds no dataset" : "cannot list its",
                    only >= 0 ? spell((double)only).text : "N");
    }
    return true;
}

/* A three-dimensional table may be huge, and is taken for one event unseen. */
static bool is_large_table(const selection *input, const vahydro_reader *reader)
{
    return input->only < 0 && vahydro_reader_format(reader) == VAHYDRO_FORMAT_TABLE &&
           vahydro_reader_neta(reader) > 0;
}

/* A fault after several events counts as one more, which then fails with its cause. A pipe cannot
 * be read twice, and gives 0. */
static uint64_t count_events(const selection *input, const char *path)
{
    text_input text = {.gzip = gzip};
    problem why;
    uint64_t count = 0, most = input->only < 0 ? UINT64_MAX : 2;
    bool found = vhi_is_regular(path);
    while (found && count < most &&
           vhi_text_input_seek(&text, path, input->format, count, &found, &why)) {
        count += found;
        found = found && !(count == 1 && is_large_table(input, text.reader));
    }
    vhi_text_input_close(&text);
    return count + (found && count > 1);
}

static bool add_text(const selection *input, event_list *list, const char *path, const char *stem,
                     uint64_t count, problem *why)
{
    if (count == 1 && input->only >= 0) {
        return fail(why, FILE, "--event needs the input glauber or a file of many events, not %s",
                    path);
    }
    if (count <= 1 || input->only >= 0) {
        if (!add(list, stem ? stem : path, path, NULL,
                 input->only < 0 ? 0 : (uint64_t)input->only)) {
            return fail_for_memory(why);
        }
        list->events[list->count - 1].stands_alone = input->only < 0;
        return true;
    }
    list->is_batch = true;
    for (uint64_t number = 0; number < count; number++) {
        char name[PATH_CAPACITY];
        snprintf(name, sizeof name, "%s%sevent_%" PRIu64, stem ? stem : "", stem ? "_" : "",
                 number);
        if (!add(list, name, path, NULL, number)) {
            return fail_for_memory(why);
        }
    }
    return true;
}

/* Drops the extension, and a .gz after it. A dot before a digit belongs to a number. */
static void cut_to_stem(char *name)
{
    char *extension = strrchr(name, '.');
    if (extension && strcmp(extension, ".gz") == 0) {
        *extension = '\0';
        extension = strrchr(name, '.');
    }
    if (extension && !strchr(digits, extension[1])) {
        *extension = '\0';
    }
}

/* As it is on a rerun whose output folder is the input folder. */
static bool is_own(const char *output, const struct stat *file)
{
    static const char *const names[] = {"summary.dat",  "centrality.dat",
                                        "measured.dat", "contributions.dat",
                                        "settings.txt", "settings.vahydro-evolve.txt"};
    bool found = false;
    for (size_t i = 0; i < sizeof names / sizeof *names && !found; i++) {
        struct stat own;
        found = stat(vhi_path_in(output, names[i]).text, &own) == 0 && own.st_dev == file->st_dev &&
                own.st_ino == file->st_ino;
    }
    return found;
}

/* A file that cannot be listed is added whole, to fail in its turn. */
static bool add_from_folder(const selection *input, event_list *list, const char *name,
                            problem *why)
{
    char path[PATH_CAPACITY], stem[PATH_CAPACITY];
    snprintf(path, sizeof path, "%s/%s", input->path, name);
    snprintf(stem, sizeof stem, "%s", name);
    cut_to_stem(stem);
    struct stat facts;
    if (name[0] == '.' ||
        (stat(path, &facts) == 0 && (!S_ISREG(facts.st_mode) || is_own(input->output, &facts)))) {
        return true;
    }
    if (!is_hdf5(path)) {
        if (!add(list, stem, path, NULL, 0)) {
            return fail_for_memory(why);
        }
        list->events[list->count - 1].is_uncounted = true;
        return true;
    }
    list->needs_hdf5 = true;
    return (hdf5 && add_hdf5(list, input->only, path, stem, why)) ||
           add(list, stem, path, NULL, 0) || fail_for_memory(why);
}

static bool add_folder(const selection *input, event_list *list, DIR *listing, problem *why)
{
    list->is_batch = true;
    bool done = true;
    for (struct dirent *entry = readdir(listing); entry && done; entry = readdir(listing)) {
        done = add_from_folder(input, list, entry->d_name, why);
    }
    closedir(listing);
    return done && (list->count > 0 || fail(why, FILE, "the folder %s holds no file", input->path));
}

static int compare_names(const char *a, const char *b)
{
    for (;; a++, b++) {
        size_t a_digits = strspn(a, digits), b_digits = strspn(b, digits);
        if (a_digits && b_digits && a_digits != b_digits) {
            return a_digits < b_digits ? -1 : 1;
        }
        if (*a != *b || !*a) {
            return (unsigned char)*a - (unsigned char)*b;
        }
    }
}

/* Every rank finds the same order, also among files of one stem. */
static int compare_events(const void *first, const void *second)
{
    const source *a = first, *b = second;
    int order = compare_names(a->name, b->name);
    return order || !a->path ? order : strcmp(a->path, b->path);
}

static bool sort_events(event_list *list)
{
    qsort(list->events, list->count, sizeof *list->events, compare_events);
    return true;
}

static int compare_with_name(const void *name, const void *entry)
{
    return compare_names(name, ((const source *)entry)->name);
}

bool events_hold(const event_list *list, const char *name)
{
    return bsearch(name, list->events, list->count, sizeof *list->events, compare_with_name);
}

static bool check_names(const event_list *list, problem *why)
{
    for (const source *later = list->events + 1; later < list->events + list->count; later++) {
        if (compare_names(later[-1].name, later->name) == 0) {
            return fail(why, FILE, "%s and %s would share the output folder %s; rename one",
                        later[-1].path, later->path, later->name);
        }
    }
    return true;
}

bool events_find(const selection *input, event_list *list, problem *why)
{
    const char *path = input->path;
    if (!path) {
        return add_generated(input, list, why);
    }
    list->needs_hdf5 = is_hdf5(path);
    if (list->needs_hdf5) {
        return hdf5 ? add_hdf5(list, input->only, path, NULL, why) && sort_events(list)
                    : add(list, path, path, NULL, 0) || fail_for_memory(why);
    }
    DIR *listing = opendir(path);
    if (listing && input->only >= 0) {
        closedir(listing);
        return fail(why, FILE,
                    "--event needs the input glauber or a file of many events, not the folder %s",
                    path);
    }
    return listing ? add_folder(input, list, listing, why) && sort_events(list)
                   : add_text(input, list, path, NULL, count_events(input, path), why);
}

bool events_count(const team *ranks, event_list *list, problem *why)
{
    const selection *input = &list->input;
    if (!input->path) {
        return true;
    }
    event_list files = *list;
    double *counts = calloc(files.count, sizeof *counts);
    if (!team_concurs(ranks, counts || fail_for_memory(why), why) || !counts) {
        free(counts);
        return false;
    }
    for (size_t i = (size_t)ranks->rank; i < files.count; i += (size_t)ranks->size) {
        counts[i] =
            files.events[i].is_uncounted ? (double)count_events(input, files.events[i].path) : 0;
    }
    team_sum(ranks, files.count, counts);
    *list = (event_list){files.input, .is_batch = true};
    bool done = true;
    for (size_t i = 0; i < files.count && done; i++) {
        const source *file = &files.events[i];
        done = file->is_uncounted
                   ? add_text(input, list, file->path, file->name, (uint64_t)counts[i], why)
                   : add(list, file->name, file->path, file->dataset, file->number) ||
                         fail_for_memory(why);
    }
    free(counts);
    events_release(&files);
    return done && sort_events(list) && check_names(list, why);
}
