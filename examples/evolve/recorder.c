#include "evolve/recorder.h"

#include "evolve/gather.h"
#include "evolve/history.h"

#include <errno.h>
#include <string.h>

enum { ELEMENTS_AT_ONCE = 128 };

static bool on_all_ranks(const recorder *files, bool done, problem *why)
{
    return team_concurs(files->own->ranks, done, why);
}

/* A writer that puts the settings above the rows of every table. */
static bool create_writer(const settings *run, vahydro_writer **writer, problem *why)
{
    *writer = vahydro_writer_create();
    if (!*writer) {
        return fail_for_memory(why);
    }
    bool done = vahydro_settings_write(run->values, *writer) == VAHYDRO_OK ||
                fail(why, "%s", vahydro_settings_message(run->values));
    for (note entry = {0}; done && settings_next_note(run, &entry);) {
        done = !entry.is_recorded ||
               written(*writer, vahydro_writer_set_note(*writer, entry.key, entry.value), why);
    }
    return done;
}

static file_path log_path(const recorder *files)
{
    return path_in(files->output->path, CHECKPOINT_SURFACE);
}

static bool cannot_use_log(const recorder *files, problem *why)
{
    return fail(why, "cannot write %s: %s", log_path(files).text, strerror(errno ? errno : EIO));
}

static bool give_sampler(const recorder *files, size_t count,
                         const vahydro_surface_element *elements, problem *why)
{
    return !files->sampler ||
           vahydro_sampler_add_surface(files->sampler, count, elements) >= VAHYDRO_OK ||
           fail(why, "--hadrons: %s", vahydro_sampler_message(files->sampler));
}

static bool take_elements(void *context, size_t count, const vahydro_surface_element *elements,
                          problem *why)
{
    recorder *files = context;
    files->elements_logged += files->surface_log ? count : 0;
    return give_sampler(files, count, elements, why) &&
           (!files->surface_log ||
            fwrite(elements, sizeof *elements, count, files->surface_log) == count ||
            cannot_use_log(files, why));
}

static bool open_log(recorder *files, const double *saved, problem *why)
{
    if (!saved) {
        files->surface_log = fopen(log_path(files).text, "wb");
        return files->surface_log || cannot_use_log(files, why);
    }
    vahydro_surface_element elements[ELEMENTS_AT_ONCE];
    FILE *log =
        checkpoint_reopen(log_path(files).text, saved[SAVED_ELEMENTS] * sizeof *elements, why);
    files->surface_log = log;
    files->elements_logged = (size_t)saved[SAVED_ELEMENTS];
    bool done = log;
    for (size_t left = files->elements_logged, count = 0; done && left > 0; left -= count) {
        count = left < ELEMENTS_AT_ONCE ? left : ELEMENTS_AT_ONCE;
        done = (fread(elements, sizeof *elements, count, log) == count ||
                fail(why, "cannot read %s", log_path(files).text)) &&
               give_sampler(files, count, elements, why) &&
               (!files->writes_surface ||
                written(files->writer, vahydro_writer_add_surface(files->writer, count, elements),
                        why));
    }
    return done && (fseeko(log, 0, SEEK_END) == 0 || cannot_use_log(files, why));
}

static bool open_history(recorder *files, const double *saved, problem *why)
{
    files->history = saved ? checkpoint_reopen(draft_path(files->output, HISTORY).text,
                                               saved[SAVED_HISTORY_BYTES], why)
                           : draft_open(files->output, HISTORY, why);
    if (files->history && saved) {
        fseeko(files->history, 0, SEEK_END);
    } else if (files->history) {
        history_put_header(files->history, files->run, &files->figures);
    }
    return files->history;
}

static bool open_surface(recorder *files, const schedule *times, problem *why)
{
    vahydro_writer *writer = files->writer;
    return written(writer, vahydro_writer_set_surface_rapidity(writer, times->surface_rapidity),
                   why) &&
           written(
               writer,
               vahydro_writer_open_surface_as(writer, draft_path(files->output, "surface.dat").text,
                                              times->surface_format, files->own->slices ? 3 : 2),
               why);
}

static bool open_files(recorder *files, const schedule *times, problem *why)
{
    const double *saved = files->figures.earlier;
    if (!open_history(files, saved, why)) {
        return false;
    }
    if (times->in_hdf5) {
        files->snapshots = hdf5->create(draft_path(files->output, "snapshots.h5").text, files->run,
                                        files->own->slices, files->snapshots_taken, why);
        if (!files->snapshots) {
            return false;
        }
    }
    bool logs = files->keeps_checkpoints && (files->writes_surface || files->sampler);
    return (!files->writes_surface || open_surface(files, times, why)) &&
           (!logs || open_log(files, saved, why));
}

bool recorder_start(recorder *files, const schedule *times, problem *why)
{
    const double *saved = files->figures.earlier;
    files->has_surface = settings_freeze_temperature(files->run) > 0;
    files->writes_surface = files->has_surface && !times->omits_surface;
    files->in_hdf5 = times->in_hdf5;
    files->surface_format = times->surface_format;
    files->snapshots_taken = saved ? (size_t)saved[SAVED_SNAPSHOTS] : 0;
    return on_all_ranks(files,
                        create_writer(files->run, &files->writer, why) &&
                            (!part_leads(files->own) || open_files(files, times, why)),
                        why);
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
    if (files->surface_log) {
        fclose(files->surface_log);
    }
    vahydro_writer_free(files->writer);
}

bool recorder_add_step(recorder *files, problem *why)
{
    if (files->history) {
        history_put_row(files->history, files->run, &files->figures);
    }
    const surface_takers takers = {
        take_elements, files, files->writes_surface ? files->writer : NULL, files->surface_format};
    return gather_surface(files->own, files->figures.grid, &takers, why) &&
           (!files->models || comparison_follow(files->models, false, why));
}

static bool store_piece(void *context, const vahydro_fields *piece, size_t first, problem *why)
{
    const recorder *files = context;
    return hdf5->add_slices(files->snapshots, files->run->medium, piece, first, why);
}

/* To a table, or without a writer into the HDF5 file. The fields are held no longer than it takes,
 * to keep the memory small. */
static bool write_state(recorder *files, vahydro_writer *writer, file_path path, problem *why)
{
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid *grid = files->figures.grid;
    bool done = vahydro_grid_get_fields(grid, fields) == VAHYDRO_OK ||
                (fields ? fail(why, "%s", vahydro_grid_message(grid)) : fail_for_memory(why));
    done = on_all_ranks(files, done, why) &&
           (writer ? gather_table(files->own, fields, writer, path.text, why)
                   : gather_fields(files->own, fields, store_piece, files, why));
    vahydro_fields_free(fields);
    return done;
}

bool recorder_add_snapshot(recorder *files, problem *why)
{
    char name[64];
    snprintf(name, sizeof name, "snapshot_%s.dat",
             spell(account_figure(&files->figures, VAHYDRO_GRID_TAU)).text);
    files->snapshots_taken++;
    return write_state(files, files->in_hdf5 ? NULL : files->writer,
                       draft_path(files->output, name), why) &&
           (!files->models || comparison_follow(files->models, true, why));
}

/* All that the checkpoint vouches for must be on the disk before it is. */
static bool prepare_checkpoint(const recorder *files, double *saved, vahydro_writer *writer,
                               problem *why)
{
    saved[SAVED_HISTORY_BYTES] = (double)ftello(files->history);
    saved[SAVED_ELEMENTS] = (double)files->elements_logged;
    saved[SAVED_SNAPSHOTS] = (double)files->snapshots_taken;
    for (int quantity = 0; quantity < QUANTITIES; quantity++) {
        saved[quantity] = account_figure(&files->figures, (vahydro_grid_quantity)quantity);
    }
    return checkpoint_sync(files->history, draft_path(files->output, HISTORY).text, why) &&
           (!files->surface_log ||
            checkpoint_sync(files->surface_log, log_path(files).text, why)) &&
           folder_sync(files->output, why) &&
           checkpoint_set_notes(writer, files->fingerprint, saved, why);
}

static bool close_surface(const recorder *files, problem *why)
{
    return !files->writes_surface ||
           written(files->writer, vahydro_writer_close_surface(files->writer), why);
}

bool recorder_add_checkpoint(recorder *files, double saved[SAVED_NUMBERS], bool is_last,
                             problem *why)
{
    bool leads = part_leads(files->own);
    vahydro_writer *writer = NULL;
    bool done = on_all_ranks(files,
                             create_writer(files->run, &writer, why) &&
                                 (!leads || prepare_checkpoint(files, saved, writer, why)),
                             why) &&
                write_state(files, writer, path_in(files->output->path, CHECKPOINT_TABLE), why);
    vahydro_writer_free(writer);
    files->output->has_checkpoint |= done;
    return done && (!is_last || on_all_ranks(files, !leads || close_surface(files, why), why));
}

static bool close_files(recorder *files, problem *why)
{
    FILE *history = files->history;
    files->history = NULL;
    if (!draft_close(files->output, HISTORY, history, why)) {
        return false;
    }
    hdf5_file *snapshots = files->snapshots;
    files->snapshots = NULL;
    return (!snapshots || hdf5->close(snapshots, why)) && close_surface(files, why) &&
           (!files->models || (comparison_follow(files->models, true, why) &&
                               comparison_write(files->models, files->output, why)));
}

bool recorder_finish(recorder *files, problem *why)
{
    return on_all_ranks(files, !part_leads(files->own) || close_files(files, why), why) &&
           write_state(files, files->writer, draft_path(files->output, "final.dat"), why);
}
