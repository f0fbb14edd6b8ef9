#include "evolve/load.h"

#include "evolve/optional.h"

#include <math.h>

static bool generate(const event *source, const start_options *start, vahydro_fields *fields,
                     problem *why)
{
    vahydro_status status = glauber_event(&start->generator, source->number, fields);
    if (status == VAHYDRO_ERR_TOO_LARGE) {
        return fail(why, "glauber: this --width or --dx needs more than 4096 x 4096 cells");
    }
    return status == VAHYDRO_OK || fail(why, "glauber: %s", vahydro_status_string(status));
}

static bool configure(const start_options *start, const settings *run, vahydro_reader *reader,
                      problem *why)
{
    vahydro_medium *medium = settings_medium(run);
    bool needs_tau = start->tau0.given || isnan(vahydro_reader_tau(reader));
    bool refused = vahydro_reader_set_medium(reader, medium) ||
                   vahydro_reader_set_xi(reader, start->xi0.number) ||
                   vahydro_reader_set_norm(reader, start->norm.number) ||
                   (needs_tau && vahydro_reader_set_tau(reader, start->tau0.number)) ||
                   (start->dx.given && vahydro_reader_set_spacing(reader, start->dx.number));
    vahydro_medium_free(medium);
    return !refused || fail(why, "%s", vahydro_reader_message(reader));
}

static void warn_if_given(const option *flag, const char *path, const char *reason)
{
    if (flag->given) {
        say("%s: --%s has no effect, since %s", path, flag->name, reason);
    }
}

static const char *look_up_note(void *reader, const char *key)
{
    return vahydro_reader_note(reader, key);
}

static bool load_text(const char *path, const start_options *start, settings *run,
                      vahydro_reader *reader, vahydro_fields *fields, problem *why)
{
    if (vahydro_reader_open(reader, path) != VAHYDRO_OK) {
        return fail(why, "%s", vahydro_reader_message(reader));
    }
    bool continued = *vahydro_reader_note(reader, "vahydro-table-version");
    if ((continued && !settings_adopt(run, path, look_up_note, reader, why)) ||
        !configure(start, run, reader, why)) {
        return false;
    }
    vahydro_status status = vahydro_reader_read_fields(reader, fields);
    if (status < VAHYDRO_OK) {
        return fail(why, "%s", vahydro_reader_message(reader));
    }
    if (status == VAHYDRO_ADJUSTED) {
        say("%s", vahydro_reader_message(reader));
    }
    run->from_thickness = vahydro_reader_format(reader) == VAHYDRO_FORMAT_TRENTO;
    return true;
}

static bool load_thickness(const event *source, const start_options *start, hdf5_file *file,
                           const settings *run, vahydro_reader *reader, vahydro_fields *fields,
                           problem *why)
{
    size_t count = 0;
    double mult = NAN;
    double *thickness = hdf5->read_thickness(file, source->dataset, &count, &mult, why);
    bool done = thickness && configure(start, run, reader, why);
    if (done && vahydro_reader_convert_thickness(reader, mult, count, thickness, fields) < 0) {
        done =
            fail(why, "%s: %s: %s", source->path, source->dataset, vahydro_reader_message(reader));
    }
    free(thickness);
    return done;
}

static bool agrees_with_flag(const option *flag, double value, const char *path, problem *why)
{
    return !flag->given || fabs(flag->number / value - 1) <= 1e-5 ||
           fail(why, "%s: the snapshot has %.15g fm, but --%s %s was given", path, value,
                flag->name, flag->text);
}

static bool load_snapshot(const event *source, const start_options *start, hdf5_file *file,
                          settings *run, vahydro_fields *fields, problem *why)
{
    const char *path = source->path;
    return hdf5->read_snapshot(file, source->dataset, fields, why) &&
           agrees_with_flag(&start->tau0, vahydro_fields_tau(fields), path, why) &&
           agrees_with_flag(&start->dx, vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), path,
                            why) &&
           settings_adopt(run, path, hdf5->note, file, why);
}

static bool load_hdf5(const event *source, const start_options *start, settings *run,
                      vahydro_reader *reader, vahydro_fields *fields, problem *why)
{
    if (!hdf5) {
        return fail(why, "%s is an HDF5 file, and this program was built without HDF5",
                    source->path);
    }
    hdf5_file *file = hdf5->open(source->path, why);
    if (!file) {
        return false;
    }
    run->from_thickness = !hdf5->holds_snapshots(file);
    bool done = !source->dataset ? fail(why, "%s: holds no dataset event_N", source->path)
                : run->from_thickness
                    ? load_thickness(source, start, file, run, reader, fields, why)
                    : load_snapshot(source, start, file, run, fields, why);
    return hdf5->close(file, why) && done;
}

/* Whether P_L/e came from --xi0. */
static bool took_xi0(const start_options *start, const vahydro_fields *fields)
{
    return vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, 0) ==
           vahydro_pl_over_e(start->xi0.number);
}

static bool load_file(const event *source, const start_options *start, settings *run,
                      vahydro_fields *fields, problem *why)
{
    vahydro_reader *reader = vahydro_reader_create();
    bool done = !reader                 ? fail_for_memory(why)
                : is_hdf5(source->path) ? load_hdf5(source, start, run, reader, fields, why)
                                        : load_text(source->path, start, run, reader, fields, why);
    if (done && !run->from_thickness) {
        warn_if_given(&start->norm, source->path, "the file gives the energy density");
    }
    if (done &&
        (vahydro_reader_format(reader) == VAHYDRO_FORMAT_IPGLASMA || !took_xi0(start, fields))) {
        warn_if_given(&start->xi0, source->path, "the file gives P_L");
    }
    vahydro_reader_free(reader);
    return done;
}

bool load_event(const event *source, const start_options *start, settings *run,
                vahydro_fields *fields, problem *why)
{
    run->from_thickness = !source->path;
    if (!(source->path ? load_file(source, start, run, fields, why)
                       : generate(source, start, fields, why))) {
        return false;
    }
    return start->pad == 0 || vahydro_fields_pad(fields, start->pad) == VAHYDRO_OK ||
           fail(why, "%s: --pad: %s", source->name, vahydro_fields_message(fields));
}
