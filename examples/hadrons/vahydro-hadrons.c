/* vahydro-hadrons: from a freeze-out surface in a file to hadrons and their observables. */
#include "command/request_line.h"
#include "lock/lock.h"
#include "measure/table.h"
#include "settings/config.h"
#include "simulation/sampling.h"
#include "simulation/stored_list.h"
#include "team/gather.h"

#include <math.h>
#include <string.h>

enum { AT_ONCE = 2048 };

typedef struct job {
    request asked;
    supplies kit;
    folder output;
    char surface_name[32]; /* of the surface for another sampler */
    vahydro_reader *reader;
    vahydro_writer *writer;
    hadron_result result;
    remarks said;
    vahydro_surface_element piece[AT_ONCE];
} job;

static void listen(void *unused, unsigned kind, const char *text)
{
    (void)unused;
    say("%s%s", kind & REMARK_WARNING ? "warning: " : "", text);
}

/* The first piece tells whether the surface is boost invariant. */
static bool convert(const job *work, bool first, size_t count, problem *why)
{
    const option *flags = work->asked.of;
    vahydro_writer *writer = work->writer;
    const int dimensions =
        (int)vahydro_sampler_observe(work->kit.sampler, VAHYDRO_SAMPLER_DIMENSIONS);
    return (!first ||
            (written(writer,
                     vahydro_writer_set_surface_rapidity(writer, flags[KEY_RAPIDITY].number),
                     why) &&
             written(writer,
                     vahydro_writer_open_surface_as(
                         writer, vhi_draft_path(&work->output, work->surface_name).text,
                         (vahydro_surface_format)flags[KEY_SURFACE_FORMAT].choice, dimensions),
                     why))) &&
           written(writer, vahydro_writer_add_surface(writer, count, work->piece), why) &&
           (count == AT_ONCE || written(writer, vahydro_writer_close_surface(writer), why));
}

/* Some formats lack e and P. If the list makes no equation of state, the reader refuses those. */
static void give_gas(vahydro_reader *reader, const vahydro_hadron_list *list)
{
    vahydro_medium *medium = vahydro_medium_create();
    if (vahydro_medium_set_qcd(medium, list) == VAHYDRO_OK) {
        vahydro_reader_set_medium(reader, medium);
    }
    vahydro_medium_free(medium);
}

/* A surface has no header, but the table that its run left beside it names the run's list. */
static bool take_list_of_run(job *work, problem *why)
{
    file_path table = vhi_absolute_path(work->asked.of[KEY_INPUT].text);
    char *name = strrchr(table.text, '/');
    if (work->kit.list || !name || strcmp(name, "/surface.dat") != 0) {
        return true;
    }
    memcpy(name, "/final.dat", sizeof "/final.dat");
    const char *stored =
        vhi_is_regular(table.text) && vahydro_reader_open(work->reader, table.text) == VAHYDRO_OK
            ? vahydro_reader_note(work->reader, LIST_NOTE)
            : "";
    if (*stored) {
        say("taking the hadron list that %s names", table.text);
    }
    return !*stored || vhi_list_from_note(stored, table.text, &work->kit.list, why);
}

static bool take_surface(job *work, problem *why)
{
    const char *path = work->asked.of[KEY_INPUT].text;
    vahydro_reader *reader = work->reader;
    vahydro_sampler *sampler = work->kit.sampler;
    const option *temperature = &work->asked.of[KEY_T_FREEZE];
    give_gas(reader, work->kit.list);
    vahydro_status status = vahydro_reader_open_surface(reader, path, fmin(temperature->number, 1));
    for (size_t count = AT_ONCE, pieces = 0; count == AT_ONCE; pieces++) {
        status =
            status < 0 ? status : vahydro_reader_read_surface(reader, AT_ONCE, work->piece, &count);
        if (status < 0) {
            return fail_with(why, status, "%s", vahydro_reader_message(reader));
        }
        if (vahydro_sampler_add_surface(sampler, count, work->piece) < 0) {
            return fail(why, FORMAT, "%s: %s", path, vahydro_sampler_message(sampler));
        }
        if (work->asked.of[KEY_SURFACE_FORMAT].given && !convert(work, pieces == 0, count, why)) {
            return false;
        }
    }
    const bool lacks_temperature = vahydro_reader_surface_format(reader) == VAHYDRO_SURFACE_FRZOUT;
    if (lacks_temperature != temperature->given) {
        say(lacks_temperature
                ? "a surface for frzout has no temperature, so `T-freeze = %s` was taken"
                : "`T-freeze = %s` has no effect, since the surface has its own",
            temperature->text);
    }
    return true;
}

static bool warn_if_open(job *work)
{
    const char *warning = vahydro_sampler_warning(work->kit.sampler, VAHYDRO_DOUBT_OPEN);
    if (*warning) {
        vhi_tell(&work->said, REMARK_WARNING, "%s", warning);
    }
    return true;
}

static bool holds_contributions(const char *path)
{
    char line[sizeof VHI_CONTRIBUTIONS_TITLE] = "";
    FILE *file = vhi_is_regular(path) ? fopen(path, "r") : NULL;
    const bool found =
        file && fgets(line, sizeof line, file) && strcmp(line, VHI_CONTRIBUTIONS_TITLE) == 0;
    if (file) {
        fclose(file);
    }
    return found;
}

static bool measure_again(job *work, problem *why)
{
    vahydro_measurements *table = work->kit.table;
    return table ? passed(why, vahydro_measurements_load(table, work->asked.of[KEY_INPUT].text),
                          table->message.text) &&
                       passed(why,
                              vahydro_measurements_save(
                                  table, vhi_draft_path(&work->output, CONTRIBUTIONS).text),
                              table->message.text)
                 : fail(why, UNSUPPORTED, "a file of contributions needs `measure`");
}

static bool sample(job *work, problem *why)
{
    const option *flags = work->asked.of;
    return take_list_of_run(work, why) &&
           vhi_sampling_begin(&work->kit, NULL, flags, (uint64_t)flags[KEY_SEED].integer,
                              &work->said, why) &&
           take_surface(work, why) &&
           vhi_sampling_finish(flags, &work->kit, &work->output, &work->result, &work->said, why) &&
           warn_if_open(work);
}

static bool run(job *work, problem *why)
{
    const option *flags = work->asked.of;
    folder *output = &work->output;
    if (!(work->reader && work->writer ? vhi_folder_claim(output, flags[KEY_OUTPUT].text, 0, why)
                                       : fail_for_memory(why))) {
        return false;
    }
    if (!flags[KEY_FORCE].given && vhi_folder_holds_results(output)) {
        return fail(why, FILE, "%s already holds results; --force replaces them", output->path);
    }
    vhi_folder_begin(output, false);
    if (work->kit.list_was_adjusted) {
        say("%s", vahydro_hadron_list_message(work->kit.list));
    }
    return (holds_contributions(flags[KEY_INPUT].text) ? measure_again : sample)(work, why) &&
           (!work->kit.table || vhi_sampling_report(work->kit.table, output, &work->said, why)) &&
           vhi_write_config(&work->asked, output, why) && vhi_folder_publish(output, why);
}

static int run_and_report(job *work)
{
    const option *flags = work->asked.of;
    problem why;
    if (!vhi_request_check(&work->asked, FROM_SURFACE, &why) ||
        !vhi_supplies_prepare(&work->kit, &work->asked, FROM_SURFACE, &why)) {
        return command_fail(&why);
    }
    snprintf(work->surface_name, sizeof work->surface_name, "surface_%s.dat",
             flags[KEY_SURFACE_FORMAT].text);
    const char *const results[] = {work->surface_name, HADRON_FILES, NULL};
    work->output = (folder){"vahydro-hadrons", results + !flags[KEY_SURFACE_FORMAT].given,
                            .locks = &lock_file};
    work->reader = vahydro_reader_create();
    work->writer = vahydro_writer_create();
    const bool done = run(work, &why);
    vahydro_writer_free(work->writer);
    vahydro_reader_free(work->reader);
    vhi_folder_release(&work->output);
    if (!done) {
        say("%s", why.text);
    } else if (!flags[KEY_QUIET].given && work->result.observables) {
        vhi_hadron_put_summary(stdout, work->kit.sampler, &work->result);
    }
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    static const services with = {.listen = listen};
    static job work;
    work.said.with = &with;
    command line = {
        "vahydro-hadrons", "SURFACE --output DIR [FLAGS]",
        "Draws hadrons from a freeze-out surface, such as the surface.dat of vahydro-evolve --eos\n"
        "qcd, lets them decay, and writes their yields, spectra and flow with statistical errors.",
        .role = FOR_HADRONS};
    vhi_request_reset(&work.asked);
    command_parse_request(&line, &work.asked, argc, argv);
    const int status = run_and_report(&work);
    vahydro_observables_free(work.result.observables);
    vhi_supplies_release(&work.kit);
    return command_finish(&line, status);
}
