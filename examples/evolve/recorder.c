#include "evolve/recorder.h"

enum { ELEMENTS_AT_ONCE = 128 };

static const char history_name[] = "history.dat";

static const struct {
    const char *name;
    vahydro_grid_quantity observable;
} history_columns[] = {
    {"tau", VAHYDRO_GRID_TAU},
    {"dE_deta", VAHYDRO_GRID_ENERGY},
    {"eps_p", VAHYDRO_GRID_EPS_P},
    {"T_max", VAHYDRO_GRID_T_MAX},
    {"limited_share", VAHYDRO_GRID_LIMITED_SHARE},
    {"work", VAHYDRO_GRID_WORK},
    {"outflow", VAHYDRO_GRID_OUTFLOW},
    {"energy_added", VAHYDRO_GRID_ENERGY_ADDED},
    {"Knudsen", VAHYDRO_GRID_KNUDSEN},
    {"inverse_Reynolds", VAHYDRO_GRID_INVERSE_REYNOLDS},
    {"T_edge", VAHYDRO_GRID_T_EDGE},
    {"hot_energy", VAHYDRO_GRID_HOT_ENERGY},
    {"hot_work", VAHYDRO_GRID_HOT_WORK},
    {"surface_energy", VAHYDRO_GRID_SURFACE_ENERGY},
    {"Pi_over_P", VAHYDRO_GRID_BULK_OVER_P},
};
enum { HISTORY_COLUMNS = sizeof history_columns / sizeof *history_columns };

/* A conformal medium has no use for the last. */
static int history_width(const recorder *files)
{
    return HISTORY_COLUMNS - (vahydro_medium_eos(files->medium) == VAHYDRO_EOS_CONFORMAL);
}

static bool written(const recorder *files, vahydro_status status, problem *why)
{
    return status == VAHYDRO_OK || fail(why, "%s", vahydro_writer_message(files->writer));
}

/* The settings go above the rows of the history and of every table. */
static bool write_headers(recorder *files, const settings *run, problem *why)
{
    fputs("# The history of a run of vahydro-evolve, in units of GeV and fm\n", files->history);
    if (vahydro_settings_write(run->values, files->writer) != VAHYDRO_OK) {
        return fail(why, "%s", vahydro_settings_message(run->values));
    }
    for (note entry = {0}; settings_next_note(run, &entry);) {
        fprintf(files->history, "# %s = %s\n", entry.key, entry.value);
        if (entry.is_recorded &&
            !written(files, vahydro_writer_set_note(files->writer, entry.key, entry.value), why)) {
            return false;
        }
    }
    for (int i = 0; i < history_width(files); i++) {
        fprintf(files->history, "%s %s", i == 0 ? "#" : "", history_columns[i].name);
    }
    fputc('\n', files->history);
    return true;
}

bool recorder_start(recorder *files, const settings *run, const schedule *times, problem *why)
{
    files->writer = vahydro_writer_create();
    if (!files->writer) {
        return fail_for_memory(why);
    }
    files->history = draft_open(files->output, history_name, why);
    if (!files->history || !write_headers(files, run, why)) {
        return false;
    }
    if (times->in_hdf5) {
        files->snapshots = hdf5->create(draft_path(files->output, "snapshots.h5").text, run, why);
        if (!files->snapshots) {
            return false;
        }
    }
    files->has_surface = settings_freeze_temperature(run) > 0;
    file_path surface = draft_path(files->output, "surface.dat");
    files->writes_surface = files->has_surface && !times->omits_surface;
    return !files->writes_surface ||
           (written(files,
                    vahydro_writer_set_surface_rapidity(files->writer, times->surface_rapidity),
                    why) &&
            written(files,
                    vahydro_writer_open_surface_as(files->writer, surface.text,
                                                   times->surface_format, 2),
                    why));
}

void recorder_release(recorder *files)
{
    problem already_reported;
    if (files->snapshots) {
        hdf5->close(files->snapshots, &already_reported);
    }
    if (files->history) {
        fclose(files->history);
    }
    vahydro_writer_free(files->writer);
}

bool recorder_add_step(recorder *files, problem *why)
{
    for (int i = 0; i < history_width(files); i++) {
        fprintf(files->history, "%.12g%c",
                vahydro_grid_observe(files->grid, history_columns[i].observable),
                i + 1 < history_width(files) ? ' ' : '\n');
    }
    for (size_t count; (count = vahydro_grid_surface_size(files->grid)) > 0;) {
        vahydro_surface_element elements[ELEMENTS_AT_ONCE];
        count = count < ELEMENTS_AT_ONCE ? count : ELEMENTS_AT_ONCE;
        if (vahydro_grid_take_surface(files->grid, count, elements) != VAHYDRO_OK) {
            return fail(why, "%s", vahydro_grid_message(files->grid));
        }
        if (files->sampler &&
            vahydro_sampler_add_surface(files->sampler, count, elements) < VAHYDRO_OK) {
            return fail(why, "--hadrons: %s", vahydro_sampler_message(files->sampler));
        }
        if (files->writes_surface &&
            !written(files, vahydro_writer_add_surface(files->writer, count, elements), why)) {
            return false;
        }
    }
    return !files->models || comparison_follow(files->models, false, why);
}

/* As a table of this name, or without one into the HDF5 file. The fields are held no longer than
 * it takes, to keep the memory small. */
static bool write_state(recorder *files, const char *name, problem *why)
{
    vahydro_fields *fields = vahydro_fields_create();
    bool done = false;
    if (vahydro_grid_get_fields(files->grid, fields) != VAHYDRO_OK) {
        done = fields ? fail(why, "%s", vahydro_grid_message(files->grid)) : fail_for_memory(why);
    } else if (name) {
        file_path path = draft_path(files->output, name);
        done = written(files, vahydro_writer_write_fields(files->writer, path.text, fields), why);
    } else {
        done = hdf5->add_snapshot(files->snapshots, files->medium, fields, why);
    }
    vahydro_fields_free(fields);
    return done;
}

bool recorder_add_snapshot(recorder *files, problem *why)
{
    char name[64];
    snprintf(name, sizeof name, "snapshot_%s.dat",
             spell(vahydro_grid_observe(files->grid, VAHYDRO_GRID_TAU)).text);
    return write_state(files, files->snapshots ? NULL : name, why) &&
           (!files->models || comparison_follow(files->models, true, why));
}

bool recorder_finish(recorder *files, problem *why)
{
    FILE *history = files->history;
    files->history = NULL;
    if (!draft_close(files->output, history_name, history, why)) {
        return false;
    }
    hdf5_file *snapshots = files->snapshots;
    files->snapshots = NULL;
    return (!snapshots || hdf5->close(snapshots, why)) &&
           (!files->writes_surface ||
            written(files, vahydro_writer_close_surface(files->writer), why)) &&
           (!files->models || (comparison_follow(files->models, true, why) &&
                               comparison_write(files->models, files->output, why))) &&
           write_state(files, "final.dat", why);
}
