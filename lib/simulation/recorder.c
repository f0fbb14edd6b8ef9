#include "simulation/recorder.h"

#include <errno.h>
#include <math.h>

enum { ELEMENTS_AT_ONCE = 128 };

/* A writer that puts the settings above the rows of every table. */
static bool create_writer(const run_settings *run, vahydro_writer **writer, problem *why)
{
    *writer = vahydro_writer_create();
    bool done = *writer ? passed(why, vahydro_settings_write(run->values, *writer),
                                 vahydro_settings_message(run->values))
                        : fail_for_memory(why);
    for (note entry = {0}; done && vhi_settings_next_note(run, &entry);) {
        done = !entry.is_recorded ||
               written(*writer, vahydro_writer_set_note(*writer, entry.key, entry.value), why);
    }
    return done;
}

static file_path log_path(const event *e)
{
    return vhi_path_in(e->output.path, CHECKPOINT_SURFACE);
}

static bool cannot_use_log(const event *e)
{
    return fail(e->why, FILE, "cannot write %s: %s", log_path(e).text,
                strerror(errno ? errno : EIO));
}

static bool keep_elements(event *e, size_t count, const vahydro_surface_element *elements)
{
    vahydro_sampler *sampler = e->kit->sampler;
    vhi_surface *kept = &e->surface;
    if (!e->with->is_program && !e->flags[KEY_NO_SURFACE].given) {
        if (!VHI_RESERVE(kept->elements, kept->capacity, kept->count + count)) {
            return fail_for_memory(e->why);
        }
        memcpy(kept->elements + kept->count, elements, count * sizeof *elements);
        kept->count += count;
    }
    return !e->flags[KEY_HADRONS].given ||
           passed(e->why, vahydro_sampler_add_surface(sampler, count, elements),
                  vahydro_sampler_message(sampler));
}

static bool take_elements(void *context, size_t count, const vahydro_surface_element *elements,
                          problem *why)
{
    (void)why;
    event *e = context;
    FILE *log = e->files.surface_log;
    e->files.elements_logged += log ? count : 0;
    return keep_elements(e, count, elements) &&
           (!log || fwrite(elements, sizeof *elements, count, log) == count || cannot_use_log(e));
}

static bool replay_log(event *e)
{
    recorder *files = &e->files;
    vahydro_surface_element elements[ELEMENTS_AT_ONCE];
    files->elements_logged = (size_t)e->found.saved[SAVED_ELEMENTS];
    FILE *log = files->surface_log = vhi_checkpoint_reopen(
        log_path(e).text, (double)(files->elements_logged * sizeof *elements), e->why);
    bool done = log;
    for (size_t left = files->elements_logged, count = 0; done && left > 0; left -= count) {
        count = left < ELEMENTS_AT_ONCE ? left : ELEMENTS_AT_ONCE;
        done = (fread(elements, sizeof *elements, count, log) == count ||
                fail(e->why, FILE, "cannot read %s", log_path(e).text)) &&
               keep_elements(e, count, elements) &&
               (!files->writes_surface ||
                written(files->writer, vahydro_writer_add_surface(files->writer, count, elements),
                        e->why));
    }
    return done && (fseeko(log, 0, SEEK_END) == 0 || cannot_use_log(e));
}

static bool open_log(event *e)
{
    return e->found.resumes
               ? replay_log(e)
               : (e->files.surface_log = fopen(log_path(e).text, "wb")) || cannot_use_log(e);
}

static bool keep_row(event *e, const figures *row)
{
    e->rows = e->with->is_program ? 0 : e->rows;
    if (!VHI_RESERVE(e->history, e->row_capacity, e->rows + 1)) {
        return fail_for_memory(e->why);
    }
    e->history[e->rows++] = *row;
    return true;
}

/* Two figures that change have no column, or none in two dimensions. */
static bool replay_history(event *e)
{
    FILE *file = e->files.history = vhi_checkpoint_reopen(
        vhi_draft_path(&e->output, HISTORY).text, e->found.saved[SAVED_HISTORY_BYTES], e->why);
    bool done = file;
    for (figures row = e->state.now; done && vhi_history_get_row(file, &e->run, &row);) {
        row.of[VAHYDRO_GRID_STEPS] = (double)e->rows;
        row.of[VAHYDRO_GRID_T_PEAK] =
            row.of[e->own.slices ? VAHYDRO_GRID_T_PEAK : VAHYDRO_GRID_T_MAX];
        done = keep_row(e, &row);
    }
    return done &&
           (fseeko(file, 0, SEEK_END) == 0 || fail(e->why, FILE, "cannot go on with " HISTORY));
}

static bool open_history(event *e)
{
    if (e->found.resumes) {
        return replay_history(e);
    }
    e->files.history = vhi_draft_open(&e->output, HISTORY, e->why);
    if (e->files.history) {
        vhi_history_put_header(e->files.history, &e->run, &e->state.now);
    }
    return e->files.history;
}

static vahydro_surface_format surface_format(const event *e)
{
    return (vahydro_surface_format)e->flags[KEY_SURFACE_FORMAT].choice;
}

static bool open_surface(const event *e)
{
    vahydro_writer *writer = e->files.writer;
    return written(writer,
                   vahydro_writer_set_surface_rapidity(writer, e->flags[KEY_RAPIDITY].number),
                   e->why) &&
           written(writer,
                   vahydro_writer_open_surface_as(writer,
                                                  vhi_draft_path(&e->output, "surface.dat").text,
                                                  surface_format(e), e->own.slices ? 3 : 2),
                   e->why);
}

static bool open_files(event *e)
{
    recorder *files = &e->files;
    const bool logs =
        e->keeps_checkpoints && (files->writes_surface || e->flags[KEY_HADRONS].given);
    vhi_folder_begin(&e->output, e->found.resumes);
    return open_history(e) &&
           (e->flags[KEY_SNAPSHOT_FORMAT].choice != SNAPSHOTS_IN_HDF5 ||
            (files->snapshots =
                 e->with->hdf5->create(vhi_draft_path(&e->output, "snapshots.h5").text, &e->run,
                                       e->own.slices, files->snapshots_taken, e->why))) &&
           (part_is_whole(&e->own) || (files->parcel = vhi_gather_create_parcel()) ||
            fail_for_memory(e->why)) &&
           (!files->writes_surface || open_surface(e)) && (!logs || open_log(e));
}

bool vhi_recorder_start(event *e)
{
    if (!e->task.output) {
        return true;
    }
    e->files.writes_surface = event_has_surface(e) && !e->flags[KEY_NO_SURFACE].given;
    e->files.snapshots_taken = e->found.resumes ? (size_t)e->found.saved[SAVED_SNAPSHOTS] : 0;
    return on_all_ranks(e, create_writer(&e->run, &e->files.writer, e->why) &&
                               (!part_leads(&e->own) || open_files(e)));
}

void vhi_recorder_release(event *e)
{
    recorder *files = &e->files;
    problem already_reported;
    if (files->snapshots) {
        e->with->hdf5->close(files->snapshots, &already_reported);
    }
    if (files->history) {
        fclose(files->history);
    }
    if (files->surface_log) {
        fclose(files->surface_log);
    }
    vahydro_writer_free(files->writer);
    free(files->parcel);
    *files = (recorder){0};
}

static bool follow_models(event *e, bool anyway)
{
    return !e->flags[KEY_COMPARE].given || vhi_comparison_follow(&e->models, anyway, e->why);
}

bool vhi_recorder_add_step(event *e)
{
    const recorder *files = &e->files;
    if (files->history) {
        vhi_history_put_row(files->history, &e->run, &e->state.now);
    }
    const surface_takers takers = {take_elements, e, files->writes_surface ? files->writer : NULL,
                                   surface_format(e), files->parcel};
    return vhi_gather_surface(&e->own, e->grid, &takers, e->why) && keep_row(e, &e->state.now) &&
           follow_models(e, false);
}

static bool store_piece(void *context, const vahydro_fields *piece, size_t first, problem *why)
{
    const event *e = context;
    return e->with->hdf5->add_slices(e->files.snapshots, e->run.medium, piece, first, why);
}

/* To a table, or without a writer into the HDF5 file. The fields are held no longer than it takes,
 * to keep the memory small. */
static bool write_state(event *e, vahydro_writer *writer, file_path path)
{
    vahydro_fields *fields = vahydro_fields_create();
    const bool done =
        on_all_ranks(e, fields ? passed(e->why, vahydro_grid_get_fields(e->grid, fields),
                                        vahydro_grid_message(e->grid))
                               : fail_for_memory(e->why)) &&
        (writer ? vhi_gather_table(&e->own, fields, writer, path.text, e->why)
                : vhi_gather_fields(&e->own, fields, store_piece, e, e->why));
    vahydro_fields_free(fields);
    return done;
}

bool vhi_recorder_add_snapshot(event *e)
{
    char name[64];
    snprintf(name, sizeof name, "snapshot_%s.dat", spell(e->state.now.of[VAHYDRO_GRID_TAU]).text);
    e->files.snapshots_taken++;
    const bool in_hdf5 = e->flags[KEY_SNAPSHOT_FORMAT].choice == SNAPSHOTS_IN_HDF5;
    return (!e->task.output ||
            write_state(e, in_hdf5 ? NULL : e->files.writer, vhi_draft_path(&e->output, name))) &&
           follow_models(e, true);
}

/* All that the checkpoint vouches for must be on the disk before it is. */
static bool prepare_checkpoint(const event *e, vahydro_writer *writer)
{
    const recorder *files = &e->files;
    double saved[SAVED_NUMBERS] = {[SAVED_HISTORY_BYTES] = (double)ftello(files->history),
                                   [SAVED_ELEMENTS] = (double)files->elements_logged,
                                   [SAVED_SNAPSHOTS] = (double)files->snapshots_taken,
                                   [SAVED_HOTTEST_EDGE] = e->state.hottest_edge,
                                   [SAVED_FIRST_TEMPERATURE] = e->start.temperature};
    memcpy(saved, e->state.now.of, sizeof e->state.now.of);
    return vhi_checkpoint_sync(files->history, vhi_draft_path(&e->output, HISTORY).text, e->why) &&
           (!files->surface_log ||
            vhi_checkpoint_sync(files->surface_log, log_path(e).text, e->why)) &&
           vhi_folder_sync(&e->output, e->why) &&
           vhi_checkpoint_set_notes(writer, e->fingerprint, saved, e->why);
}

static bool close_surface(const event *e)
{
    return !e->files.writes_surface ||
           written(e->files.writer, vahydro_writer_close_surface(e->files.writer), e->why);
}

bool vhi_recorder_add_checkpoint(event *e, bool is_last)
{
    const bool leads = part_leads(&e->own);
    vahydro_writer *writer = NULL;
    const bool done = on_all_ranks(e, create_writer(&e->run, &writer, e->why) &&
                                          (!leads || prepare_checkpoint(e, writer))) &&
                      write_state(e, writer, vhi_path_in(e->output.path, CHECKPOINT_TABLE));
    vahydro_writer_free(writer);
    e->output.has_checkpoint |= done;
    return done && (!is_last || on_all_ranks(e, !leads || close_surface(e)));
}

static bool close_files(event *e)
{
    FILE *history = e->files.history;
    e->files.history = NULL;
    if (!vhi_draft_close(&e->output, HISTORY, history, e->why)) {
        return false;
    }
    hdf5_file *snapshots = e->files.snapshots;
    e->files.snapshots = NULL;
    return (!snapshots || e->with->hdf5->close(snapshots, e->why)) && close_surface(e) &&
           (!e->flags[KEY_COMPARE].given ||
            (follow_models(e, true) && vhi_comparison_write(&e->models, &e->output, e->why)));
}

bool vhi_recorder_finish(event *e)
{
    return on_all_ranks(e, !part_leads(&e->own) || close_files(e)) &&
           write_state(e, e->files.writer, vhi_draft_path(&e->output, "final.dat"));
}
