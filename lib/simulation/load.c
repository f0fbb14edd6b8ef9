#include "simulation/load.h"

#include "core/hash.h"
#include "io/source.h"
#include "simulation/stored_list.h"
#include "team/memory.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static const option *norm_of(const option *flags)
{
    return &flags[flags[KEY_ENTROPY_NORM].given ? KEY_ENTROPY_NORM : KEY_NORM];
}

static const option *anisotropy_of(const option *flags)
{
    return &flags[flags[KEY_PL_OVER_PT].given ? KEY_PL_OVER_PT : KEY_XI0];
}

static vhi_recipe recipe_of(const option *flags)
{
    vhi_recipe recipe = {norm_of(flags)->number, flags[KEY_SCALE].number,
                         .norm_gives_entropy = flags[KEY_ENTROPY_NORM].given};
    (flags[KEY_PL_OVER_PT].given ? vhi_recipe_set_ratio
                                 : vhi_recipe_set_xi)(&recipe, anisotropy_of(flags)->number);
    return recipe;
}

/* Whether the input's own axis eta, if it has one, becomes the run's. */
static bool keeps_eta(const option *flags)
{
    return !flags[KEY_SLICES].given && !flags[KEY_MIDDLE_SLICE].given;
}

/* Of an input of this size, once it is padded and spread. */
static bool fits_in_memory(const event *e, double nx, double ny, double slices)
{
    const double pad = 2 * e->flags[KEY_PAD].number;
    const double size[3] = {nx + pad, ny + pad,
                            keeps_eta(e->flags) ? slices : (double)e->flags[KEY_SLICES].integer};
    return vhi_memory_suffices(size, &e->own, e->run.medium, e->why);
}

static bool configure(const event *e, vahydro_reader *reader)
{
    const option *flags = e->flags, *tau0 = &flags[KEY_TAU0], *deta = &flags[KEY_DETA];
    const bool refused =
        vahydro_reader_set_medium(reader, e->run.medium) ||
        vahydro_reader_set_middle_slice(reader, flags[KEY_MIDDLE_SLICE].given) ||
        (deta->given && !flags[KEY_SLICES].given &&
         vahydro_reader_set_deta(reader, deta->number)) ||
        (tau0->given ? vahydro_reader_set_tau : vahydro_reader_set_default_tau)(reader,
                                                                                tau0->number) ||
        (flags[KEY_ETA_MAX].given &&
         vahydro_reader_set_eta_max(reader, flags[KEY_ETA_MAX].number)) ||
        (flags[KEY_DX].given && vahydro_reader_set_spacing(reader, flags[KEY_DX].number));
    reader->recipe = recipe_of(flags);
    return !refused || fail(e->why, DOMAIN, "%s", vahydro_reader_message(reader));
}

static void tell_if_given(event *e, const option *flag, const char *reason)
{
    if (flag->given) {
        vhi_tell(&e->said, REMARK_NOTICE | REMARK_GENERAL, "`%s` has no effect, since %s",
                 flag->name, reason);
    }
}

static void tell_of_stored_settings(event *e)
{
    if (*e->run.taken) {
        vhi_tell(&e->said, REMARK_NOTICE, "taking its stored%s", e->run.taken);
    }
    if (e->run.lost_distribution) {
        vhi_tell(&e->said, REMARK_WARNING,
                 "the file " LOST_DISTRIBUTION
                 ", so this run starts from ellipsoids with the same stress, and "
                 "differs from an unbroken one");
    }
    if (*e->run.overridden) {
        vhi_tell(&e->said, REMARK_NOTICE, "the settings given override its stored%s",
                 e->run.overridden);
    }
}

/* Once the fields are made: which keys played a part. */
static void take_account(event *e, const char *description, bool took_norm, bool took_anisotropy)
{
    snprintf(e->from.description, sizeof e->from.description, "%s", description);
    tell_of_stored_settings(e);
    if (took_norm) {
        vhi_settings_record(&e->run, norm_of(e->flags));
        vhi_settings_record(&e->run, anisotropy_of(e->flags));
    } else {
        tell_if_given(e, norm_of(e->flags), "the file gives the density itself");
    }
    if (!took_anisotropy) {
        tell_if_given(e, anisotropy_of(e->flags), "the file gives P_L");
    }
    if (e->flags[KEY_SCALE].given) {
        vhi_settings_record(&e->run, &e->flags[KEY_SCALE]);
    }
}

static bool take_reading(event *e, const vahydro_reader *reader)
{
    const bool took_norm = vahydro_reader_took(reader, VAHYDRO_READER_NORM);
    if (vahydro_reader_format(reader) != VAHYDRO_FORMAT_TRENTO3D) {
        tell_if_given(e, &e->flags[KEY_ETA_MAX], "the input is no text file of trento3d");
    }
    take_account(e, vahydro_reader_description(reader), took_norm,
                 took_norm || vahydro_reader_took(reader, VAHYDRO_READER_ANISOTROPY));
    return true;
}

static bool generate(event *e)
{
    vahydro_generator *generator = e->kit->generator;
    const vahydro_status status = vahydro_generator_draw(generator, (size_t)e->task.start.number);
    if (!passed(e->why, status, vahydro_generator_message(generator))) {
        return false;
    }
    if (status == VAHYDRO_ADJUSTED) {
        vhi_tell(&e->said, REMARK_NOTICE, "%s", vahydro_generator_message(generator));
    }
    const option *flags = e->flags;
    if ((flags[KEY_PROJECTILE].given || flags[KEY_TARGET].given) && !flags[KEY_SYSTEM].given &&
        !flags[KEY_SQRT_S].given && !flags[KEY_SIGMA].given) {
        vhi_tell(
            &e->said, REMARK_NOTICE | REMARK_GENERAL,
            "the nucleons' cross section is that of `system = PbPb`, 6.4 fm^2; `sqrt-s` sets it");
    }
    const option *tau0 = &e->flags[KEY_TAU0];
    const vhi_recipe recipe = recipe_of(e->flags);
    vhi_message description = {""};
    const bool done = passed(e->why,
                             vhi_generated_fields(generator, &recipe, e->run.medium, tau0->number,
                                                  tau0->given ? VHI_AS_GIVEN : VHI_BY_DEFAULT,
                                                  e->fields, &description),
                             vahydro_fields_message(e->fields));
    double *labels = e->from.labels;
    for (label which = LABEL_B; which <= LABEL_E5; which++) {
        labels[which] = vahydro_generator_observe(generator, (vahydro_generator_quantity)which);
    }
    labels[LABEL_SEED] = e->flags[KEY_SEED].number;
    labels[LABEL_CENTRALITY] = vahydro_generator_observe(generator, VAHYDRO_GENERATOR_CENTRALITY);
    take_account(e, description.text, true, true);
    return done;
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

/* The stored list goes with the stored equation of state. */
static bool settle_list(event *e, const char *stored)
{
    const option *flags = e->flags;
    if (!e->kit->list && (!*stored || flags[KEY_EOS].given || e->run.asked->medium)) {
        return true;
    }
    e->run.list_note = e->kit->list ? vhi_list_note(e->kit->list, flags) : strdup(stored);
    return (e->run.list_note || fail_for_memory(e->why)) &&
           (e->kit->list || !flags[KEY_HADRONS].given ||
            vhi_list_from_note(stored, e->task.start.path, &e->stored_list, e->why));
}

static bool settle(event *e, note_lookup lookup, void *file)
{
    const stored_notes notes = {e->task.start.path, lookup, file};
    return vhi_settings_settle(&e->run, e->kit->medium, e->from.is_continued ? &notes : NULL,
                               e->why) &&
           settle_list(e, lookup && e->from.is_continued ? lookup(file, LIST_NOTE) : "");
}

static bool read_text(event *e, text_input *input)
{
    vahydro_reader *reader = input->reader;
    e->from.is_continued = *vahydro_reader_note(reader, "vahydro-table-version");
    if (!settle(e, look_up_note, reader) || !configure(e, reader) ||
        !fits_in_memory(e, vahydro_reader_number(reader, "nx"), vahydro_reader_number(reader, "ny"),
                        (double)stated_slices(reader))) {
        return false;
    }
    /* One slice shows that a start cannot be spread. */
    const bool spreads = e->flags[KEY_SLICES].given;
    vahydro_reader_set_slices(reader, spreads ? 0 : e->own.first, spreads ? 1 : e->own.count);
    const vahydro_status status = vahydro_reader_read_fields(reader, e->fields);
    if (status == VAHYDRO_ADJUSTED) {
        snprintf(e->from.changes, sizeof e->from.changes, "%s", vahydro_reader_message(reader));
    }
    for (label which = 0; which < LABELS; which++) {
        e->from.labels[which] = vahydro_reader_number(reader, label_name(which));
    }
    return vhi_text_input_passed(input, status, e->why) && take_reading(e, reader);
}

static bool seek(event *e, text_input *input, uint64_t number, bool *found)
{
    input->gzip = e->with->gzip;
    return vhi_text_input_seek(input, e->task.start.path, asked_format(e->flags), number, found,
                               e->why);
}

static bool load_text(event *e, text_input *input)
{
    const source *start = &e->task.start;
    bool found = false;
    return seek(e, input, start->number, &found) &&
           (found || fail(e->why, DOMAIN, "%s has no event %" PRIu64 "; `event` counts from 0",
                          start->path, start->number)) &&
           read_text(e, input) &&
           (!start->stands_alone ||
            (seek(e, input, 1, &found) &&
             (!found ||
              fail(
                  e->why, FORMAT,
                  !e->with->is_program ? "%s holds several events; give `event`"
                  : vhi_is_regular(start->path)
                      ? "%s holds several tables; give `event`, or a folder of them to make a batch"
                      : "%s is a pipe with several events; give `event`, or a file to make a batch",
                  start->path))));
}

static bool read_hdf5(event *e, hdf5_file *file, vahydro_reader *reader)
{
    const hdf5_calls *hdf5 = e->with->hdf5;
    const char *path = e->task.start.path, *name = e->task.start.dataset;
    const option *tau0 = &e->flags[KEY_TAU0];
    if (!name) {
        return fail(e->why, FORMAT, "%s: holds no dataset event_N", path);
    }
    e->from.is_continued = hdf5->holds_snapshots(file);
    double size[3];
    hdf5->shape(file, name, size);
    const part *wanted = keeps_eta(e->flags) && !part_is_whole(&e->own) ? &e->own : NULL;
    if (!settle(e, hdf5->note, file) || !configure(e, reader) ||
        !fits_in_memory(e, size[VAHYDRO_AXIS_X], size[VAHYDRO_AXIS_Y], size[VAHYDRO_AXIS_ETA]) ||
        !hdf5->read_event(file, name, tau0->given ? tau0->number : NAN, wanted, reader, e->fields,
                          &e->from, e->why)) {
        return false;
    }
    const vahydro_format asked = asked_format(e->flags), format = e->from.format;
    return asked == VAHYDRO_FORMAT_NONE || asked == format
               ? take_reading(e, reader)
               : fail(e->why, FORMAT, "%s: %s has the format %s, but `format = %s` was given", path,
                      name, vahydro_format_name(format), vahydro_format_name(asked));
}

static bool load_hdf5(event *e)
{
    const hdf5_calls *hdf5 = e->with->hdf5;
    const char *path = e->task.start.path;
    if (!hdf5) {
        return fail(e->why, UNSUPPORTED,
                    "%s is an HDF5 file, and this program was built without HDF5", path);
    }
    hdf5_file *file = hdf5->open(path, e->why);
    vahydro_reader *reader = vahydro_reader_create();
    const bool done = file && (reader ? read_hdf5(e, file, reader) : fail_for_memory(e->why));
    vahydro_reader_free(reader);
    return file && hdf5->close(file, e->why) && done;
}

static bool spread_along_eta(event *e)
{
    const option *flags = e->flags;
    vahydro_profile *profile = vahydro_profile_create();
    const bool refused =
        vahydro_profile_set_grid(profile, (size_t)flags[KEY_SLICES].integer,
                                 flags[KEY_DETA].number) ||
        (!part_is_whole(&e->own) &&
         vahydro_profile_set_slices(profile, e->own.first, e->own.count)) ||
        vahydro_profile_set_plateau(profile, flags[KEY_PLATEAU].number, flags[KEY_FLANK].number) ||
        vahydro_profile_set_tilt(profile, flags[KEY_TILT].number) ||
        vahydro_profile_set_medium(profile, e->run.medium) ||
        vahydro_profile_spread(profile, e->fields, flags[KEY_TILT].given ? e->kit->generator : NULL,
                               e->fields);
    const bool done = !refused || (profile ? fail(e->why, DOMAIN, "`slices`: %s",
                                                  vahydro_profile_message(profile))
                                           : fail_for_memory(e->why));
    vahydro_profile_free(profile);
    return done;
}

/* Pads what was read, and spreads it. */
static bool shape(event *e)
{
    vahydro_fields *fields = e->fields;
    const size_t slices = vahydro_fields_size(fields, VAHYDRO_AXIS_ETA),
                 pad = (size_t)e->flags[KEY_PAD].integer;
    const bool spreads = e->flags[KEY_SLICES].given;
    if (spreads && slices > 0) {
        return fail(
            e->why, UNSUPPORTED,
            "the start has slices in eta already; leave out `slices`, or add `middle-slice` to "
            "spread one of a file's");
    }
    if (!spreads && slices == 0) {
        tell_if_given(e, &e->flags[KEY_DETA], "the run has no axis eta; `slices` adds one");
    }
    return fits_in_memory(e, (double)vahydro_fields_size(fields, VAHYDRO_AXIS_X),
                          (double)vahydro_fields_size(fields, VAHYDRO_AXIS_Y),
                          (double)(part_is_whole(&e->own) ? slices : e->own.slices)) &&
           (pad == 0 || vahydro_fields_pad(fields, pad) == VAHYDRO_OK ||
            fail(e->why, TOO_LARGE, "`pad`: %s", vahydro_fields_message(fields))) &&
           (!spreads || spread_along_eta(e));
}

static bool load_own_part(event *e)
{
    const source *start = &e->task.start;
    e->fields = vahydro_fields_create();
    if (!e->fields) {
        return fail_for_memory(e->why);
    }
    if (start->stream) {
        text_input input = {.given = start->stream, .given_data = start->stream_data};
        const bool done = load_text(e, &input);
        vhi_text_input_close(&input);
        return done;
    }
    if (start->path) {
        return start->is_hdf5 ? load_hdf5(e) : load_text(e, &e->kit->text);
    }
    return settle(e, NULL, NULL) &&
           (start->fields ? passed(e->why, vhi_fields_assign(e->fields, start->fields),
                                   vahydro_fields_message(e->fields))
                          : generate(e));
}

/* Each rank has read its own slices, and may have had to make other changes. */
static void tell_of_changes(event *e)
{
    const char *changes = e->from.changes;
    uint64_t own = hash_text(0, changes), of_first = own;
    team_broadcast(e->own.ranks, 0, sizeof of_first, &of_first);
    double differences = own != of_first;
    team_sum(e->own.ranks, 1, &differences);
    if (*changes && differences == 0) {
        vhi_tell(&e->said, REMARK_NOTICE, "%s", changes);
    } else if (*changes) {
        vhi_tell(&e->said, REMARK_NOTICE | REMARK_OF_PART, "%s (in slices %zu to %zu)", changes,
                 e->own.first, e->own.first + e->own.count - 1);
    }
}

bool vhi_load_event(event *e)
{
    for (label which = 0; which < LABELS; which++) {
        e->from.labels[which] = NAN;
    }
    if (!on_all_ranks(e, load_own_part(e) && shape(e))) {
        return false;
    }
    if (part_is_whole(&e->own)) {
        e->own = vhi_part_of(e->own.ranks, vahydro_fields_size(e->fields, VAHYDRO_AXIS_ETA));
    }
    e->own.most = vhi_memory_most_slices(e->fields, &e->own, e->run.medium);
    tell_of_changes(e);
    return true;
}

static size_t count_in_hdf5(const hdf5_calls *hdf5, const source *start, problem *why)
{
    hdf5_file *file = hdf5 && start->dataset ? hdf5->open(start->path, why) : NULL;
    double size[3] = {0};
    if (file) {
        hdf5->shape(file, start->dataset, size);
        hdf5->close(file, why);
    }
    return (size_t)size[VAHYDRO_AXIS_ETA];
}

/* Where the header does not tell, the file is read for its first slice alone. */
static size_t count_in_text(event *e, text_input *input)
{
    bool found = false;
    if (!seek(e, input, e->task.start.number, &found) || !found) {
        return 0;
    }
    const size_t stated = stated_slices(input->reader);
    return stated == 0 && read_text(e, input) ? vahydro_reader_neta(input->reader) : stated;
}

size_t vhi_load_count_slices(vahydro_simulation *simulation, const source *start)
{
    const request *asked = &simulation->asked;
    if (!start->path || !keeps_eta(asked->of)) {
        return (size_t)asked->of[KEY_SLICES].integer;
    }
    if (start->is_hdf5) {
        return count_in_hdf5(simulation->with.hdf5, start, &simulation->message);
    }
    text_input input = {0};
    event trial = {.task.start = *start,
                   .flags = asked->of,
                   .with = &simulation->with,
                   .kit = &simulation->kit,
                   .why = &simulation->message,
                   .own = {&team_of_one, .count = 1},
                   .run.asked = asked,
                   .fields = vahydro_fields_create()};
    const size_t slices = count_in_text(&trial, &input);
    vahydro_fields_free(trial.fields);
    vahydro_hadron_list_free(trial.stored_list);
    vhi_settings_release(&trial.run);
    vhi_text_input_close(&input);
    return slices;
}
