#include "evolve/run.h"

#include "evolve/fingerprint.h"
#include "evolve/hash.h"
#include "evolve/stepping.h"

#include <string.h>
#include <unistd.h>

/* What a run holds while it lasts. */
typedef struct workspace {
    runner *worker;
    settings run;
    origin from;
    vahydro_fields *fields;
    vahydro_grid *grid;
    uint64_t fingerprint;
    hadron_result hadrons;
    comparison models;
    bool starts_cold;
    char description[200];
} workspace;

static bool is_talkative(const job *task)
{
    return !task->in_batch && !task->asked->quiet;
}

/* What was read, in units, so that a mistake in them shows. */
static void describe_start(workspace *work)
{
    const vahydro_fields *fields = work->fields;
    snprintf(work->description, sizeof work->description,
             "%zu x %zu cells of %g x %g fm at tau = %g fm, T_max = %.4g GeV",
             vahydro_fields_size(fields, VAHYDRO_AXIS_X),
             vahydro_fields_size(fields, VAHYDRO_AXIS_Y),
             vahydro_fields_spacing(fields, VAHYDRO_AXIS_X),
             vahydro_fields_spacing(fields, VAHYDRO_AXIS_Y), vahydro_fields_tau(fields),
             vahydro_grid_observe(work->grid, VAHYDRO_GRID_T_MAX));
}

static void print_summary(const job *task, const workspace *work, const summary *row)
{
    const double *value = row->value;
    printf("start:   %s\n", work->description);
    printf("end:     %s at tau = %.4g fm after %.0f steps, T_max = %.4g GeV, eps_p = %.3g\n",
           summary_ending(row), value[SUMMARY_TAU], value[SUMMARY_STEPS], value[SUMMARY_T_MAX],
           value[SUMMARY_EPS_P]);
    printf("dE/deta: %.6g GeV at the start, %.6g GeV at the end, %.2g GeV from floors and caps\n",
           value[SUMMARY_INITIAL_ENERGY], value[SUMMARY_ENERGY], value[SUMMARY_ENERGY_ADDED]);
    if (task->asked->hadrons.wanted) {
        hadron_summary(stdout, work->worker->sampler, &work->hadrons);
    }
    if (task->asked->times.compares) {
        comparison_print(&work->models);
    }
    printf("results: %s\n", task->output);
}

static bool start_sampler(const job *task, workspace *work, problem *why)
{
    return !task->asked->hadrons.wanted ||
           sampling_begin(&task->asked->hadrons, &work->run,
                          work->from.is_continued ? NULL : work->fields,
                          fingerprint_of_start(work->fields), &work->worker->sampler, why);
}

static bool finish_sampler(const job *task, workspace *work, const folder *output, summary *row,
                           problem *why)
{
    if (!task->asked->hadrons.wanted) {
        return true;
    }
    bool done = sampling_finish(&task->asked->hadrons, work->worker->sampler, task->source->name,
                                output, &work->hadrons, why);
    memcpy(&row->value[SUMMARY_HADRONS], work->hadrons.values, sizeof work->hadrons.values);
    return done;
}

static bool start_solver(const job *task, workspace *work, problem *why)
{
    const char *name = task->source->name;
    work->grid = vahydro_grid_create();
    if (!work->grid) {
        return fail_for_memory(why);
    }
    if (!settings_apply(&work->run, work->grid, why)) {
        return false;
    }
    vahydro_status status = vahydro_grid_start(work->grid, work->fields);
    if (status < VAHYDRO_OK) {
        return fail(why, "%s: %s", name, vahydro_grid_message(work->grid));
    }
    advise(&work->worker->memory, task->asked, task->source, &work->from, &work->run);
    work->starts_cold = status == VAHYDRO_FROZEN_OUT;
    if (work->starts_cold && vahydro_grid_observe(work->grid, VAHYDRO_GRID_T_MAX) > 0) {
        say("%s: the whole event is below the freeze-out temperature, %g GeV", name,
            settings_freeze_temperature(&work->run));
    } else if (status != VAHYDRO_OK) {
        say("%s: %s", name, vahydro_grid_message(work->grid));
    }
    if (task->asked->times.compares &&
        !comparison_start(&work->models, name, &work->run, work->fields, work->grid, why)) {
        return false;
    }
    describe_start(work);
    vahydro_fields_free(work->fields);
    work->fields = NULL;
    return true;
}

static void label_row(const workspace *work, summary *row)
{
    memcpy(&row->value[SUMMARY_LABELS], work->from.labels, sizeof work->from.labels);
}

static bool evolve_into(const job *task, workspace *work, folder *output, summary *row,
                        problem *why)
{
    folder_begin(output);
    recorder files = {.output = output,
                      .medium = work->run.medium,
                      .grid = work->grid,
                      .sampler = work->worker->sampler,
                      .models = task->asked->times.compares ? &work->models : NULL};
    stepping steps = {task->source->name, &work->run,       &task->asked->times, &files,
                      is_talkative(task), work->starts_cold};
    bool done = recorder_start(&files, &work->run, &task->asked->times, why) &&
                step_to_end(&steps, row, why) && recorder_finish(&files, why);
    label_row(work, row);
    done = done && finish_sampler(task, work, output, row, why) &&
           summary_write(output, work->fingerprint, task->asked->hadrons.wanted, 1, task->source,
                         row, why);
    recorder_release(&files);
    return done;
}

static bool holds(const job *task, const char *name)
{
    return access(path_in(task->output, name).text, F_OK) == 0;
}

/* RUN_DONE if the event may be run. */
static verdict judge_earlier_results(const job *task, const workspace *work, bool waited,
                                     summary *row, problem *why)
{
    if (task->twin_key && (waited || !task->asked->force) &&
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

static verdict run_in(const job *task, workspace *work, summary *row, problem *why)
{
    if (!load_event(task->source, &task->asked->start, &work->worker->input, &work->run,
                    work->fields, &work->from, why)) {
        return RUN_FAILED;
    }
    const schedule *times = &task->asked->times;
    double tau = vahydro_fields_tau(work->fields);
    if (times->end < tau) {
        (void)fail(why, "%s: --tau-end %.15g is before the start, tau = %.15g fm",
                   task->source->name, times->end, tau);
        return RUN_FAILED;
    }
    work->fingerprint = fingerprint_of(task->asked, &work->run, work->fields);
    folder output;
    if (!folder_claim(&output, task->output,
                      task->twin_key ? hash_word(task->twin_key, work->fingerprint) : 0, why)) {
        return RUN_FAILED;
    }
    verdict result = judge_earlier_results(task, work, output.waited, row, why);
    if (result == RUN_DONE &&
        !(start_sampler(task, work, why) && start_solver(task, work, why) &&
          evolve_into(task, work, &output, row, why) && folder_publish(&output, why))) {
        result = RUN_FAILED;
    }
    folder_release(&output);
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
    workspace work = {
        .worker = worker, .run = {.asked = &task->asked->run}, .fields = vahydro_fields_create()};
    verdict result =
        work.fields || fail_for_memory(why) ? run_in(task, &work, row, why) : RUN_FAILED;
    if (result == RUN_DONE && is_talkative(task)) {
        print_summary(task, &work, row);
    }
    comparison_release(&work.models);
    vahydro_grid_free(work.grid);
    vahydro_fields_free(work.fields);
    settings_release(&work.run);
    return result;
}
