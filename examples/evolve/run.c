/* Ranks that share an event all come through here. Rank 0 has the folder and the sampler, and each
 * stage ends with all ranks knowing whether it succeeded. */
#include "evolve/run.h"

#include "evolve/fingerprint.h"
#include "evolve/gather.h"
#include "evolve/hash.h"
#include "evolve/memory.h"
#include "evolve/stepping.h"

#include <string.h>
#include <unistd.h>

/* A boost-invariant run on more cells than this is long enough to keep checkpoints unasked. */
enum { MANY_CELLS = 250000 };

/* What a run holds while it lasts. */
typedef struct workspace {
    runner *worker;
    part own;
    settings run;
    origin from;
    vahydro_fields *fields;
    vahydro_grid *grid;
    uint64_t fingerprint;
    folder output;
    hadron_result hadrons;
    comparison models;
    bool starts_cold, keeps_checkpoints;
    start_facts start;
    step_times spent;
    struct {
        verdict result;
        bool resumes;
        double saved[SAVED_NUMBERS];
    } found; /* in the folder, by rank 0 */
} workspace;

static bool is_talkative(const job *task)
{
    return !task->in_batch && !task->asked->quiet && task->ranks->rank == 0;
}

static account account_of(const workspace *work)
{
    return (account){work->grid, work->found.resumes ? work->found.saved : NULL};
}

static void print_summary(const job *task, const workspace *work, const summary *row)
{
    closing_print(&work->start, row, task->ranks->size, work->spent);
    if (settings_has(&work->run, "fast", "yes")) {
        const account figures = account_of(work);
        printf("fast:    %.3g GeV of dE/deta left out as cold matter; floors and caps include the "
               "change of cells\n",
               account_figure(&figures, VAHYDRO_GRID_LEFT_OUT));
    }
    if (task->asked->hadrons.wanted) {
        hadron_summary(stdout, work->worker->sampler, &work->hadrons);
    }
    if (task->asked->times.compares) {
        comparison_print(&work->models);
    }
    printf("results: %s\n", task->output);
}

static bool add_cold_matter(void *context, const vahydro_fields *piece, size_t first, problem *why)
{
    (void)first;
    const workspace *work = context;
    return sampling_add_start(work->worker->sampler, &work->run, piece, why);
}

static bool start_sampler(const job *task, workspace *work, problem *why)
{
    if (!task->asked->hadrons.wanted) {
        return true;
    }
    uint64_t key = fingerprint_of_start(&work->own, work->fields);
    bool done = !part_leads(&work->own) ||
                sampling_begin(&task->asked->hadrons, &work->run, key, &work->worker->sampler, why);
    return team_concurs(task->ranks, done, why) &&
           (work->from.is_continued ||
            gather_fields(&work->own, work->fields, add_cold_matter, work, why));
}

static bool finish_sampler(const job *task, workspace *work, summary *row, problem *why)
{
    if (!task->asked->hadrons.wanted) {
        return true;
    }
    bool done = sampling_finish(&task->asked->hadrons, work->worker->sampler, task->source->name,
                                &work->output, &work->hadrons, why);
    memcpy(&row->value[SUMMARY_HADRONS], work->hadrons.values, sizeof work->hadrons.values);
    return done;
}

static bool create_solver(const job *task, workspace *work, problem *why)
{
    work->grid = vahydro_grid_create();
    return (work->grid || fail_for_memory(why)) && settings_apply(&work->run, work->grid, why) &&
           part_attach(&work->own, work->grid, why) &&
           (!work->found.resumes ||
            checkpoint_load(task->output, &work->own, work->run.medium, work->fields, why));
}

static void tell_of_start(const job *task, const workspace *work, vahydro_status status)
{
    const char *name = task->source->name;
    advise(&work->worker->memory, task->asked, task->source, &work->own, &work->from, &work->run);
    if (work->found.resumes) {
        say("%s: going on from the checkpoint at tau = %g fm in %s", name,
            vahydro_fields_tau(work->fields), task->output);
    } else if (work->starts_cold && work->start.temperature > 0) {
        say("%s: the whole event is below the freeze-out temperature, %g GeV", name,
            settings_freeze_temperature(&work->run));
    } else if (status != VAHYDRO_OK) {
        say("%s: %s", name, vahydro_grid_message(work->grid));
    }
}

static bool start_solver(const job *task, workspace *work, problem *why)
{
    const char *name = task->source->name;
    if (!team_concurs(task->ranks, create_solver(task, work, why), why)) {
        return false;
    }
    vahydro_status status = vahydro_grid_start(work->grid, work->fields);
    if (status < VAHYDRO_OK) {
        return fail(why, "%s: %s", name, vahydro_grid_message(work->grid));
    }
    work->starts_cold = status == VAHYDRO_FROZEN_OUT && !work->found.resumes;
    work->start.temperature = work->found.resumes
                                  ? work->found.saved[SAVED_FIRST_TEMPERATURE]
                                  : vahydro_grid_observe(work->grid, VAHYDRO_GRID_T_PEAK);
    tell_of_start(task, work, status);
    if (task->asked->times.compares &&
        !comparison_start(&work->models, name, &work->run, work->fields, work->grid, why)) {
        return false;
    }
    vahydro_fields_free(work->fields);
    work->fields = NULL;
    return true;
}

static void label_row(const workspace *work, summary *row)
{
    memcpy(&row->value[SUMMARY_LABELS], work->from.labels, sizeof work->from.labels);
}

static bool conclude(const job *task, workspace *work, summary *row, problem *why)
{
    label_row(work, row);
    return finish_sampler(task, work, row, why) &&
           summary_write(&work->output, work->fingerprint, task->asked->hadrons.wanted, 1,
                         task->source, row, why) &&
           folder_publish(&work->output, why);
}

static bool evolve(const job *task, workspace *work, summary *row, problem *why)
{
    bool leads = part_leads(&work->own);
    if (leads) {
        folder_begin(&work->output, work->found.resumes);
    }
    recorder files = {.output = &work->output,
                      .own = &work->own,
                      .run = &work->run,
                      .figures = account_of(work),
                      .sampler = work->worker->sampler,
                      .models = task->asked->times.compares ? &work->models : NULL,
                      .keeps_checkpoints = work->keeps_checkpoints,
                      .fingerprint = work->fingerprint};
    stepping steps = {task->source->name, &task->asked->times, &work->start, &files,
                      is_talkative(task), work->starts_cold};
    if (work->keeps_checkpoints) {
        checkpoint_catch_signal(true);
    }
    bool done = recorder_start(&files, &task->asked->times, why) &&
                step_to_end(&steps, row, &work->spent, why) && recorder_finish(&files, why);
    recorder_release(&files);
    done = done && team_concurs(task->ranks, !leads || conclude(task, work, row, why), why);
    if (work->keeps_checkpoints) {
        checkpoint_catch_signal(false);
    }
    return done;
}

static bool holds(const job *task, const char *name)
{
    return access(path_in(task->output, name).text, F_OK) == 0;
}

/* RUN_DONE if the event may be run. */
static verdict judge_earlier_results(const job *task, const workspace *work, summary *row,
                                     problem *why)
{
    bool may_be_twin = task->twin_key && (work->output.waited || part_is_whole(&work->own));
    if (may_be_twin && (work->output.waited || !task->asked->force) &&
        summary_matches(task->output, work->fingerprint, row) && holds(task, "final.dat")) {
        return RUN_SKIPPED;
    }
    if (task->asked->force || !folder_holds_results(task->output)) {
        return RUN_DONE;
    }
    if (task->in_batch && summary_matches(task->output, work->fingerprint, row)) {
        return holds(task, "final.dat") ? RUN_SKIPPED : RUN_DONE;
    }
    /* A run was killed while its drafts were taking their names. */
    if (task->in_batch && !holds(task, "summary.dat") && holds(task, "summary.dat.draft")) {
        return RUN_DONE;
    }
    (void)fail(why, "%s already holds results%s; --force replaces them", task->output,
               task->in_batch ? " of other settings or another input" : "");
    return RUN_CONFLICTS;
}

/* Fields alone do not restart the Boltzmann equation. */
static bool keeps_checkpoints(const schedule *times, const workspace *work)
{
    bool is_long = work->own.slices > 0 || vahydro_fields_cells(work->fields) > MANY_CELLS;
    return work->found.resumes ||
           ((is_long || times->asks_for_checkpoints) && times->checkpoint_interval > 0 &&
            !settings_has(&work->run, "model", "exact"));
}

static verdict judge_folder(const job *task, workspace *work, summary *row, problem *why)
{
    verdict result = judge_earlier_results(task, work, row, why);
    checkpoint_state state = checkpoint_find(task->output, work->fingerprint, work->found.saved);
    work->found.resumes = state == CHECKPOINT_OURS;
    bool takes_name = state == CHECKPOINT_FOREIGN || keeps_checkpoints(&task->asked->times, work);
    work->output.removes_checkpoint = takes_name;
    if (result == RUN_DONE && takes_name && state > CHECKPOINT_OURS && !task->asked->force) {
        checkpoint_refuse(task->output, why);
        return RUN_CONFLICTS;
    }
    return result;
}

static bool load(const job *task, workspace *work, problem *why)
{
    work->run = (settings){.asked = &task->asked->run};
    work->fields = vahydro_fields_create();
    if (!team_concurs(task->ranks,
                      (work->fields || fail_for_memory(why)) &&
                          load_event(task->source, &task->asked->start, &work->worker->input,
                                     &work->own, &work->run, work->fields, &work->from, why),
                      why)) {
        return false;
    }
    work->own.most = memory_most_slices(work->fields, &work->own, work->run.medium);
    advise_on_changes(&work->own, &work->from);
    work->start = closing_facts(&work->own, work->fields);
    const schedule *times = &task->asked->times;
    return times->end >= work->start.tau ||
           fail(why, "%s: --tau-end %.15g is before the start, tau = %.15g fm", task->source->name,
                times->end, work->start.tau);
}

static verdict run_in(const job *task, workspace *work, summary *row, problem *why)
{
    if (!load(task, work, why)) {
        return RUN_FAILED;
    }
    work->fingerprint = fingerprint_of(task->asked, &work->run, &work->own, work->fields);
    bool leads = part_leads(&work->own);
    uint64_t twin_key = task->twin_key ? hash_word(task->twin_key, work->fingerprint) : 0;
    if (!team_concurs(task->ranks,
                      !leads || folder_claim(&work->output, task->output, twin_key, why), why)) {
        return RUN_FAILED;
    }
    if (leads) {
        work->found.result = judge_folder(task, work, row, why);
    }
    team_broadcast(task->ranks, 0, sizeof work->found, &work->found);
    work->keeps_checkpoints = keeps_checkpoints(&task->asked->times, work);
    verdict result = work->found.result;
    if (result == RUN_DONE && !(start_sampler(task, work, why) && start_solver(task, work, why) &&
                                evolve(task, work, row, why))) {
        result = RUN_FAILED;
    }
    if (leads) {
        folder_release(&work->output);
    }
    label_row(work, row);
    return result;
}

void runner_release(runner *worker)
{
    loader_release(&worker->input);
    vahydro_sampler_free(worker->sampler);
}

verdict run_event(runner *worker, const job *task, summary *row, problem *why)
{
    workspace work = {.worker = worker, .own = part_of(task->ranks, task->slices)};
    verdict result = run_in(task, &work, row, why);
    if (result == RUN_DONE && is_talkative(task)) {
        print_summary(task, &work, row);
    }
    comparison_release(&work.models);
    vahydro_grid_free(work.grid);
    vahydro_fields_free(work.fields);
    settings_release(&work.run);
    return result;
}
