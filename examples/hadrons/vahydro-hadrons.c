/* vahydro-hadrons: from a freeze-out surface in a file to hadrons and their observables. */
#include "hadrons/report.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    OUTPUT,
    FORCE,
    QUIET,
    SURFACE_FORMAT,
    HADRON_LIST,
    SEED,
    THREADS,
    SHARED,
    OPTIONS = SHARED + HADRON_OPTIONS
};

enum { AT_ONCE = 2048, PATH_SIZE = 4200, LONGEST_FOLDER = 4000 };

static const char draft[] = ".draft";

typedef struct job {
    command line;
    const option *flags;
    const char *folder;
    vahydro_sampler *sampler;
    vahydro_reader *reader;
    vahydro_writer *writer;
    vahydro_surface_element piece[AT_ONCE];
} job;

static bool check(const job *work, vahydro_status status, const char *message)
{
    if (status != VAHYDRO_OK) {
        command_say(&work->line, "%s", message);
    }
    return status >= 0;
}

static bool cannot(const job *work, const char *action, const char *path)
{
    command_say(&work->line, "cannot %s %s: %s", action, path, strerror(errno));
    return false;
}

/* The files of this run, by number; NULL after the last. */
static const char *file_name(const job *work, size_t number)
{
    static const char *const surfaces[] = {"surface_is3d.dat", "surface_iss.dat",
                                           "surface_frzout.dat", "surface_smash.dat"};
    const option *format = &work->flags[SURFACE_FORMAT];
    return !format->given ? hadron_file_names[number]
           : number == 0  ? surfaces[format->choice]
                          : hadron_file_names[number - 1];
}

static void path_of(const job *work, size_t number, const char *suffix, char path[PATH_SIZE])
{
    snprintf(path, PATH_SIZE, "%s/%s%s", work->folder, file_name(work, number), suffix);
}

static void remove_drafts(const job *work)
{
    for (size_t i = 0; file_name(work, i); i++) {
        char path[PATH_SIZE];
        path_of(work, i, draft, path);
        unlink(path);
    }
}

static bool is_free(const job *work)
{
    for (size_t i = 0; file_name(work, i) && !work->flags[FORCE].given; i++) {
        char path[PATH_SIZE];
        path_of(work, i, "", path);
        if (access(path, F_OK) == 0) {
            command_say(&work->line, "%s exists; --force replaces it", path);
            return false;
        }
    }
    return true;
}

static bool make_folder(const job *work)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s/", work->folder);
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST) {
            return cannot(work, "make", path);
        }
        *slash = '/';
    }
    remove_drafts(work);
    return true;
}

/* An earlier file that this run has no draft of would pass for one of its results. */
static bool publish(const job *work)
{
    for (size_t i = 0; file_name(work, i); i++) {
        char from[PATH_SIZE], to[PATH_SIZE];
        path_of(work, i, draft, from);
        path_of(work, i, "", to);
        if (rename(from, to) != 0 && (errno != ENOENT || (unlink(to) != 0 && errno != ENOENT))) {
            return cannot(work, "replace", to);
        }
    }
    return true;
}

static bool configure(const job *work)
{
    const option *flags = work->flags;
    vahydro_sampler *sampler = work->sampler;
    vahydro_sampler_set_seed(sampler, (size_t)flags[SEED].integer);
    vahydro_sampler_set_threads(sampler, (int)flags[THREADS].integer);
    vahydro_writer_set_surface_rapidity(work->writer, flags[SHARED + HADRON_RAPIDITY].number);
    if (!flags[HADRON_LIST].given) {
        return true;
    }
    vahydro_hadron_list *list = vahydro_hadron_list_create();
    const bool good =
        check(work, list ? VAHYDRO_OK : VAHYDRO_ERR_MEMORY, "no memory for the list") &&
        check(work, vahydro_hadron_list_read(list, flags[HADRON_LIST].text, NULL),
              vahydro_hadron_list_message(list)) &&
        check(work, vahydro_sampler_set_list(sampler, list), vahydro_sampler_message(sampler));
    vahydro_hadron_list_free(list);
    return good;
}

/* The first piece tells whether the surface is boost invariant. */
static bool convert(const job *work, bool first, size_t count)
{
    vahydro_writer *writer = work->writer;
    vahydro_status status = VAHYDRO_OK;
    if (first) {
        char path[PATH_SIZE];
        path_of(work, 0, draft, path);
        const int dimensions =
            (int)vahydro_sampler_observe(work->sampler, VAHYDRO_SAMPLER_DIMENSIONS);
        status = vahydro_writer_open_surface_as(
            writer, path, (vahydro_surface_format)work->flags[SURFACE_FORMAT].choice, dimensions);
    }
    status = status < 0 ? status : vahydro_writer_add_surface(writer, count, work->piece);
    status = status < 0 || count == AT_ONCE ? status : vahydro_writer_close_surface(writer);
    return check(work, status, vahydro_writer_message(writer));
}

static bool take_surface(job *work)
{
    const char *path = work->line.operand;
    vahydro_reader *reader = work->reader;
    vahydro_status status = vahydro_reader_open(reader, path);
    for (size_t count = AT_ONCE, pieces = 0; count == AT_ONCE; pieces++) {
        status =
            status < 0 ? status : vahydro_reader_read_surface(reader, AT_ONCE, work->piece, &count);
        if (status < 0) {
            const bool of_another_kind =
                status == VAHYDRO_ERR_FORMAT && pieces == 0 && (count == 0 || count == AT_ONCE);
            command_say(&work->line, "%s%s", vahydro_reader_message(reader),
                        of_another_kind ? "; SURFACE must be text in the format is3d" : "");
            return false;
        }
        if (vahydro_sampler_add_surface(work->sampler, count, work->piece) < 0) {
            command_say(&work->line, "%s: %s", path, vahydro_sampler_message(work->sampler));
            return false;
        }
        if ((pieces == 0 && !make_folder(work)) ||
            (work->flags[SURFACE_FORMAT].given && !convert(work, pieces == 0, count))) {
            return false;
        }
    }
    return true;
}

static bool run(job *work)
{
    if (!work->sampler || !work->reader || !work->writer) {
        return check(work, VAHYDRO_ERR_MEMORY, "no memory");
    }
    if (!is_free(work) || !configure(work)) {
        return false;
    }
    hadron_result result = {.samples = 0};
    const bool good =
        take_surface(work) &&
        hadron_report(work->flags + SHARED, work->sampler, work->folder, draft, &result) &&
        publish(work);
    remove_drafts(work);
    if (good && !work->flags[QUIET].given) {
        hadron_summary(stdout, work->sampler, &result);
    }
    if (result.problem[0]) {
        command_say(&work->line, "%s", result.problem);
    }
    return good;
}

int main(int argc, char **argv)
{
    option flags[OPTIONS] = {
        [OUTPUT] = {"output", OPTION_TEXT, "DIR", .help = "the folder for the results; required"},
        [FORCE] = {"force", OPTION_SWITCH, .help = "replace earlier results"},
        [QUIET] = {"quiet", OPTION_SWITCH, .help = "print no summary"},
        [SURFACE_FORMAT] = {"surface-format", OPTION_CHOICE, "F", NULL,
                            "also write the surface for this sampler",
                            .choices = surface_format_names},
        [HADRON_LIST] = {"hadron-list", OPTION_TEXT, "FILE", NULL,
                         "the hadrons and their decays, in place of the built-in list",
                         .heading = "Sampling"},
        [SEED] = {"seed", OPTION_INTEGER, "S", "1", "the seed of the random numbers",
                  .range = RANGE_NOT_NEGATIVE},
        [THREADS] = {"threads", OPTION_INTEGER, "N", "0", "0 leaves it to OpenMP",
                     .range = RANGE_NOT_NEGATIVE},
    };
    hadron_options(flags + SHARED);
    static job work;
    work.flags = flags;
    work.line = (command){
        "vahydro-hadrons",
        "SURFACE --output DIR [FLAGS]",
        "Draws hadrons from a freeze-out surface, such as the surface.dat of vahydro-evolve --eos\n"
        "qcd, lets them decay, and writes their yields, spectra and flow with statistical errors.",
        .operand_name = "SURFACE",
        .count = OPTIONS,
        .options = flags};
    command_parse(&work.line, argc, argv);
    work.folder = flags[OUTPUT].text;
    const char *problem = !work.folder || !*work.folder ? "--output DIR is required"
                          : strlen(work.folder) > LONGEST_FOLDER
                              ? "the path of --output is too long"
                          : flags[THREADS].integer > 4096 ? "--threads must be at most 4096"
                                                          : hadron_options_problem(flags + SHARED);
    if (problem) {
        command_refuse(&work.line, "%s", problem);
    }
    work.sampler = vahydro_sampler_create();
    work.reader = vahydro_reader_create();
    work.writer = vahydro_writer_create();
    const bool good = run(&work);
    vahydro_writer_free(work.writer);
    vahydro_reader_free(work.reader);
    vahydro_sampler_free(work.sampler);
    return command_finish(&work.line, good ? EXIT_SUCCESS : EXIT_FAILURE);
}
