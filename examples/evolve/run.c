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
    printf("results: %s\n", task->output);
}

static void advise_on_stepper(const char *name, const settings *run)
{
    bool cvode = settings_has(run, "stepper", "cvode");
    if (!cvode && run->asked->flag[SETTING_TOLERANCE]->given) {
        say("%s: --tolerance has no effect without --stepper cvode", name);
    }
    if (cvode && !settings_has(run, "eta-s", "") && vahydro_medium_eta_s(run->medium, 1) < 1e-5) {
        say("%s: warning: cvode takes very short steps below eta/s = 1e-5; rk does not", name);
    }
}

static void advise_on_surface(const job *task, const workspace *work)
{
    bool is_conformal = vahydro_medium_eos(work->run.medium) == VAHYDRO_EOS_CONFORMAL;
    if (is_conformal && settings_freeze_temperature(&work->run) > 0 && !task->asked->quiet &&
        !work->worker->has_noted_surface) {
        work->worker->has_noted_surface = true;
        say("beware: this surface is conformal, with P = e/3, and gives nonsense in iS3D's default "
            "mode, which assumes a hadron gas; for hadrons use --eos qcd");
    }
}

/* A batch says it again only when it changes. */
static void say_how_it_was_read(const job *task, const workspace *work)
{
    uint64_t description = hash_text(0, work->from.description);
    if (description != work->worker->last_description &&
        (!task->asked->quiet || work->from.format_is_assumed)) {
        say("%s: %s", task->source->path ? task->source->path : "glauber", work->from.description);
    }
    work->worker->last_description = description;
}

static bool start_sampler(const job *task, workspace *work, problem *why)
{
    if (!task->asked->hadrons.wanted) {
        return true;
    }
    bool is_continued = work->from.is_continued;
    if (!sampling_begin(&task->asked->hadrons, &work->run, is_continued ? NULL : work->fields,
                        fingerprint_of_start(work->fields), &work->worker->sampler, why)) {
        return false;
    }
    if (is_continued) {
        say("%s: warning: the hadrons are only those that freeze out after tau = %g fm, where this "
            "run takes over",
            task->source->name, vahydro_fields_tau(work->fields));
    }
    return true;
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
    say_how_it_was_read(task, work);
    work->starts_cold = status == VAHYDRO_FROZEN_OUT;
    if (work->starts_cold && vahydro_grid_observe(work->grid, VAHYDRO_GRID_T_MAX) > 0) {
        say("%s: the whole event is below the freeze-out temperature, %g GeV", name,
            settings_freeze_temperature(&work->run));
    } else if (status != VAHYDRO_OK) {
        say("%s: %s", name, vahydro_grid_message(work->grid));
    }
    advise_on_stepper(name, &work->run);
    advise_on_surface(task, work);
    describe_start(work);
    vahydro_fields_free(work->fields);
    work->fields = NULL;
    return true;
}

static bool label_row(const workspace *work, summary *row)
{
    memcpy(&row->value[SUMMARY_LABELS], work->from.labels, sizeof work->from.labels);
    return true;
}

static bool evolve_into(const job *task, workspace *work, folder *output, summary *row,
                        problem *why)
{
    folder_begin(output);
    recorder files = {.output = output,
                      .medium = work->run.medium,
                      .grid = work->grid,
                      .sampler = work->worker->sampler};
    stepping steps = {task->source->name, &work->run,       &task->asked->times, &files,
                      is_talkative(task), work->starts_cold};
    bool done = recorder_start(&files, &work->run, &task->asked->times, why) &&
                step_to_end(&steps, row, why) && recorder_finish(&files, why) &&
                label_row(work, row) && finish_sampler(task, work, output, row, why) &&
                summary_write(output, work->fingerprint, task->asked->hadrons.wanted, 1,
                              task->source, row, why);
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
    vahydro_grid_free(work.grid);
    vahydro_fields_free(work.fields);
    settings_release(&work.run);
    return result;
}
