#include "evolve/load.h"

#include "evolve/optional.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* One event on its way in. */
typedef struct loading {
    const event *source;
    const start_options *start;
    settings *run;
    vahydro_fields *fields;
    origin *from;
    problem *why;
} loading;

static const option *norm_of(const start_options *start)
{
    return start->entropy_norm.given ? &start->entropy_norm : &start->norm;
}

static const option *anisotropy_of(const start_options *start)
{
    return start->pl_over_pt.given ? &start->pl_over_pt : &start->xi0;
}

static bool configure(const loading *task, vahydro_reader *reader)
{
    const start_options *start = task->start;
    bool refused =
        vahydro_reader_set_medium(reader, task->run->medium) ||
        vahydro_reader_set_middle_slice(reader, 1) ||
        vahydro_reader_set_scale(reader, start->scale.number) ||
        (start->pl_over_pt.given ? vahydro_reader_set_pl_over_pt
                                 : vahydro_reader_set_xi)(reader, anisotropy_of(start)->number) ||
        (start->entropy_norm.given ? vahydro_reader_set_entropy_norm
                                   : vahydro_reader_set_norm)(reader, norm_of(start)->number) ||
        (start->tau0.given ? vahydro_reader_set_tau
                           : vahydro_reader_set_default_tau)(reader, start->tau0.number) ||
        (start->dx.given && vahydro_reader_set_spacing(reader, start->dx.number));
    return !refused || fail(task->why, "%s", vahydro_reader_message(reader));
}

static void warn_if_given(const loading *task, const option *flag, const char *reason)
{
    if (flag->given) {
        say("%s: --%s has no effect, since %s", task->source->path, flag->name, reason);
    }
}

/* Once the reader has made the fields: how it did, and which flags played a part. */
static void take_account(const loading *task, const vahydro_reader *reader)
{
    const start_options *start = task->start;
    origin *from = task->from;
    settings_announce(task->run, task->source->path);
    snprintf(from->description, sizeof from->description, "%s", vahydro_reader_description(reader));
    from->format_is_assumed = strstr(from->description, "--format") != NULL;
    if (vahydro_reader_took(reader, VAHYDRO_READER_NORM)) {
        settings_record(task->run, norm_of(start));
        settings_record(task->run, anisotropy_of(start));
    } else {
        warn_if_given(task, norm_of(start), "the file gives the density itself");
    }
    if (!vahydro_reader_took(reader, VAHYDRO_READER_ANISOTROPY)) {
        warn_if_given(task, anisotropy_of(start), "the file gives P_L");
    }
    if (start->scale.given) {
        settings_record(task->run, &start->scale);
    }
}

static bool generate(const loading *task, loader *input, vahydro_reader *reader)
{
    const generator_options *asked = &task->start->generator;
    input->generator = input->generator ? input->generator : generator_create(asked, task->why);
    if (!input->generator || !settings_settle(task->run, NULL, NULL, NULL, task->why) ||
        !configure(task, reader)) {
        return false;
    }
    vahydro_status status = vahydro_generator_draw(input->generator, (size_t)task->source->number);
    if (status < VAHYDRO_OK) {
        return fail(task->why, "glauber: %s", vahydro_generator_message(input->generator));
    }
    if (status == VAHYDRO_ADJUSTED) {
        say("%s: %s", task->source->name, vahydro_generator_message(input->generator));
    }
    if (vahydro_reader_convert_event(reader, input->generator, task->fields) < VAHYDRO_OK) {
        return fail(task->why, "glauber: %s", vahydro_reader_message(reader));
    }
    generator_labels(asked, input->generator, task->from->labels);
    take_account(task, reader);
    return true;
}

static const char *look_up_note(void *reader, const char *key)
{
    return vahydro_reader_note(reader, key);
}

static bool read_text(const loading *task, text_input *input)
{
    vahydro_reader *reader = input->reader;
    task->from->is_continued = *vahydro_reader_note(reader, "vahydro-table-version");
    if (!settings_settle(task->run, input->path, task->from->is_continued ? look_up_note : NULL,
                         reader, task->why) ||
        !configure(task, reader)) {
        return false;
    }
    vahydro_status status = vahydro_reader_read_fields(reader, task->fields);
    if (status < VAHYDRO_OK) {
        return text_input_explain(input, task->why);
    }
    if (status == VAHYDRO_ADJUSTED) {
        say("%s", vahydro_reader_message(reader));
    }
    for (label which = 0; which < LABELS; which++) {
        task->from->labels[which] = vahydro_reader_number(reader, label_name(which));
    }
    take_account(task, reader);
    return true;
}

static bool load_text(const loading *task, text_input *input)
{
    const event *source = task->source;
    const char *path = source->path, *format = task->start->format;
    bool found = false;
    if (!text_input_seek(input, path, format, source->number, &found, task->why)) {
        return false;
    }
    if (!found) {
        return fail(task->why, "%s has no event %" PRIu64 "; --event counts from 0", path,
                    source->number);
    }
    if (!read_text(task, input)) {
        return false;
    }
    return !source->stands_alone ||
           (text_input_seek(input, path, format, 1, &found, task->why) &&
            (!found ||
             fail(task->why,
                  "%s is a pipe with several events; give --event N, or a file to make a batch",
                  path)));
}

static bool read_hdf5(const loading *task, hdf5_file *file, vahydro_reader *reader)
{
    const char *path = task->source->path, *name = task->source->dataset;
    const option *tau0 = &task->start->tau0;
    if (!name) {
        return fail(task->why, "%s: holds no dataset event_N", path);
    }
    task->from->is_continued = hdf5->holds_snapshots(file);
    if (!settings_settle(task->run, path, task->from->is_continued ? hdf5->note : NULL, file,
                         task->why) ||
        !configure(task, reader) ||
        !hdf5->read_event(file, name, tau0->given ? tau0->number : NAN, reader, task->fields,
                          task->from, task->why)) {
        return false;
    }
    const char *asked = task->start->format, *format = vahydro_format_name(task->from->format);
    if (*asked && strcmp(asked, format) != 0) {
        return fail(task->why, "%s: %s has the format %s, but --format %s was given", path, name,
                    format, asked);
    }
    take_account(task, reader);
    return true;
}

static bool load_hdf5(const loading *task, vahydro_reader *reader)
{
    const char *path = task->source->path;
    if (!hdf5) {
        return fail(task->why, "%s is an HDF5 file, and this program was built without HDF5", path);
    }
    hdf5_file *file = hdf5->open(path, task->why);
    if (!file) {
        return false;
    }
    bool done = read_hdf5(task, file, reader);
    return hdf5->close(file, task->why) && done;
}

void loader_release(loader *input)
{
    text_input_close(&input->text);
    vahydro_generator_free(input->generator);
}

static bool load_from_anywhere(const loading *task, loader *input)
{
    const char *path = task->source->path;
    if (path && !is_hdf5(path)) {
        return load_text(task, &input->text);
    }
    vahydro_reader *reader = vahydro_reader_create();
    bool done = !reader ? fail_for_memory(task->why)
                : path  ? load_hdf5(task, reader)
                        : generate(task, input, reader);
    vahydro_reader_free(reader);
    return done;
}

bool load_event(const event *source, const start_options *start, loader *input, settings *run,
                vahydro_fields *fields, origin *from, problem *why)
{
    *from = (origin){0};
    for (label which = 0; which < LABELS; which++) {
        from->labels[which] = NAN;
    }
    const loading task = {source, start, run, fields, from, why};
    bool done = load_from_anywhere(&task, input);
    return done && (start->pad == 0 || vahydro_fields_pad(fields, start->pad) == VAHYDRO_OK ||
                    fail(why, "%s: --pad: %s", source->name, vahydro_fields_message(fields)));
}
