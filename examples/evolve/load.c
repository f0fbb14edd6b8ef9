#include "evolve/load.h"

#include "evolve/memory.h"
#include "evolve/optional.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* One event on its way in. */
typedef struct loading {
    const event *source;
    const start_options *start;
    const part *own;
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

static bool spreads(const start_options *start)
{
    return start->eta[ETA_SLICES].given;
}

/* Whether the input's own axis eta, if it has one, becomes the run's. */
static bool keeps_eta(const start_options *start)
{
    return !spreads(start) && !start->eta[ETA_MIDDLE_SLICE].given;
}

/* Of an input of this size, once it is padded and spread. */
static bool fits_in_memory(const loading *task, double nx, double ny, double slices)
{
    const start_options *start = task->start;
    double pad = 2 * (double)start->pad;
    const double size[3] = {nx + pad, ny + pad,
                            spreads(start)     ? (double)start->eta[ETA_SLICES].integer
                            : keeps_eta(start) ? slices
                                               : 0};
    return memory_suffices(task->source->name, size, task->own, task->run->medium, task->why);
}

static bool configure(const loading *task, vahydro_reader *reader)
{
    const start_options *start = task->start;
    const option *deta = &start->eta[ETA_DETA];
    bool refused =
        vahydro_reader_set_medium(reader, task->run->medium) ||
        vahydro_reader_set_middle_slice(reader, start->eta[ETA_MIDDLE_SLICE].given) ||
        (deta->given && !spreads(start) && vahydro_reader_set_deta(reader, deta->number)) ||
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
    double version = vahydro_reader_number(reader, "vahydro-table-version");
    return version < vahydro_settings_key_version(key) ? "" : vahydro_reader_note(reader, key);
}

/* Other formats may count copies of one slice. */
static size_t stated_slices(const vahydro_reader *reader)
{
    return vahydro_reader_format(reader) == VAHYDRO_FORMAT_TABLE ? vahydro_reader_neta(reader) : 0;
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
    if (!fits_in_memory(task, vahydro_reader_number(reader, "nx"),
                        vahydro_reader_number(reader, "ny"), (double)stated_slices(reader))) {
        return false;
    }
    /* One slice shows that a start cannot be spread. */
    vahydro_reader_set_slices(reader, spreads(task->start) ? 0 : task->own->first,
                              spreads(task->start) ? 1 : task->own->count);
    vahydro_status status = vahydro_reader_read_fields(reader, task->fields);
    if (status < VAHYDRO_OK) {
        return text_input_explain(input, task->why);
    }
    if (status == VAHYDRO_ADJUSTED) {
        snprintf(task->from->changes, sizeof task->from->changes, "%s",
                 vahydro_reader_message(reader));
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
    const char *path = source->path;
    const vahydro_format format = task->start->format;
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
            (!found || fail(task->why,
                            is_regular(path) ? "%s holds several tables; give --event N, or a "
                                               "folder of them to make a batch"
                                             : "%s is a pipe with several events; give --event N, "
                                               "or a file to make a batch",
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
    double size[3];
    hdf5->shape(file, name, size);
    const part *wanted = keeps_eta(task->start) && !part_is_whole(task->own) ? task->own : NULL;
    if (!settings_settle(task->run, path, task->from->is_continued ? hdf5->note : NULL, file,
                         task->why) ||
        !fits_in_memory(task, size[VAHYDRO_AXIS_X], size[VAHYDRO_AXIS_Y], size[VAHYDRO_AXIS_ETA]) ||
        !configure(task, reader) ||
        !hdf5->read_event(file, name, tau0->given ? tau0->number : NAN, wanted, reader,
                          task->fields, task->from, task->why)) {
        return false;
    }
    const vahydro_format asked = task->start->format, format = task->from->format;
    if (asked != VAHYDRO_FORMAT_NONE && asked != format) {
        return fail(task->why, "%s: %s has the format %s, but --format %s was given", path, name,
                    vahydro_format_name(format), vahydro_format_name(asked));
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

/* Pads what was read, and spreads it. */
static bool shape(const loading *task, const vahydro_generator *generator)
{
    const start_options *start = task->start;
    const char *name = task->source->name;
    vahydro_fields *fields = task->fields;
    size_t slices = vahydro_fields_size(fields, VAHYDRO_AXIS_ETA);
    if (spreads(start) && slices > 0) {
        return fail(task->why,
                    "%s has slices in eta already; leave out --slices, or add --middle-slice to "
                    "spread one of them",
                    name);
    }
    if (!spreads(start) && slices == 0) {
        warn_if_given(task, &start->eta[ETA_DETA], "the run has no axis eta; --slices adds one");
    }
    if (!fits_in_memory(task, (double)vahydro_fields_size(fields, VAHYDRO_AXIS_X),
                        (double)vahydro_fields_size(fields, VAHYDRO_AXIS_Y),
                        (double)(part_is_whole(task->own) ? slices : task->own->slices))) {
        return false;
    }
    if (start->pad > 0 && vahydro_fields_pad(fields, start->pad) != VAHYDRO_OK) {
        return fail(task->why, "%s: --pad: %s", name, vahydro_fields_message(fields));
    }
    task->from->is_spread = spreads(start);
    return !spreads(start) ||
           spread_along_eta(start->eta, task->own, task->run->medium, generator, fields, task->why);
}

bool load_event(const event *source, const start_options *start, loader *input, part *own,
                settings *run, vahydro_fields *fields, origin *from, problem *why)
{
    *from = (origin){0};
    for (label which = 0; which < LABELS; which++) {
        from->labels[which] = NAN;
    }
    const loading task = {source, start, own, run, fields, from, why};
    if (!load_from_anywhere(&task, input) || !shape(&task, input->generator)) {
        return false;
    }
    if (part_is_whole(own)) {
        *own = part_of(own->ranks, vahydro_fields_size(fields, VAHYDRO_AXIS_ETA));
    }
    return true;
}

static size_t count_in_hdf5(const event *source, problem *why)
{
    hdf5_file *file = hdf5 && source->dataset ? hdf5->open(source->path, why) : NULL;
    double size[3] = {0};
    if (file) {
        hdf5->shape(file, source->dataset, size);
        hdf5->close(file, why);
    }
    return (size_t)size[VAHYDRO_AXIS_ETA];
}

/* Where the header does not tell, the file is read for its first slice alone. */
static size_t count_in_text(const loading *task, text_input *input)
{
    bool found = false;
    if (!text_input_seek(input, task->source->path, task->start->format, task->source->number,
                         &found, task->why) ||
        !found) {
        return 0;
    }
    size_t stated = stated_slices(input->reader);
    return stated == 0 && read_text(task, input) ? vahydro_reader_neta(input->reader) : stated;
}

size_t load_count_slices(const event *source, const start_options *start,
                         const setting_options *asked)
{
    problem why;
    if (source->path && !is_regular(source->path)) {
        return 0;
    }
    if (!source->path || !keeps_eta(start)) {
        return spreads(start) ? (size_t)start->eta[ETA_SLICES].integer : 0;
    }
    if (is_hdf5(source->path)) {
        return count_in_hdf5(source, &why);
    }
    text_input input = {0};
    settings run = {.asked = asked};
    origin from = {0};
    const loading task = {
        source, start, &(part){&team_of_one, .count = 1}, &run, vahydro_fields_create(),
        &from,  &why};
    say_is_muted = true;
    size_t slices = count_in_text(&task, &input);
    say_is_muted = false;
    vahydro_fields_free(task.fields);
    settings_release(&run);
    text_input_close(&input);
    return slices;
}
