#include "evolve/run.h"

#include "evolve/fingerprint.h"
#include "evolve/hash.h"
#include "evolve/stepping.h"

#include <unistd.h>

/* What a run holds while it lasts. */
typedef struct workspace {
    settings run;
    vahydro_fields *fields;
    vahydro_medium *medium;
    vahydro_grid *grid;
    uint64_t fingerprint;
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
    printf("results: %s\n", task->output);
}

static void advise_on_stepper(const char *name, const settings *run)
{
    bool cvode = run->value[SETTING_STEPPER].choice == VAHYDRO_STEPPER_CVODE;
    if (!cvode && run->value[SETTING_TOLERANCE].given) {
        say("%s: --tolerance has no effect without --stepper cvode", name);
    }
    if (cvode && !run->table && run->value[SETTING_ETA_S].number < 1e-5) {
        say("%s: warning: cvode takes very short steps below eta/s = 1e-5; rk does not", name);
    }
}

static bool start_solver(const job *task, workspace *work, problem *why)
{
    const char *name = task->source->name;
    work->medium = settings_medium(&work->run);
    work->grid = vahydro_grid_create();
    if (!work->medium || !work->grid) {
        return fail_for_memory(why);
    }
    if (!settings_apply(&work->run, work->medium, work->grid, why)) {
        return false;
    }
    vahydro_status status = vahydro_grid_start(work->grid, work->fields);
    if (status < VAHYDRO_OK) {
        return fail(why, "%s: %s", name, vahydro_grid_message(work->grid));
    }
    work->starts_cold = status == VAHYDRO_FROZEN_OUT;
    if (work->starts_cold && vahydro_grid_observe(work->grid, VAHYDRO_GRID_T_MAX) > 0) {
        say("%s: the whole event is below the freeze-out temperature, %g GeV", name,
            settings_freeze_temperature(&work->run));
    } else if (status != VAHYDRO_OK) {
        say("%s: %s", name, vahydro_grid_message(work->grid));
    }
    advise_on_stepper(name, &work->run);
    describe_start(work);
    vahydro_fields_free(work->fields);
    work->fields = NULL;
    return true;
}

static bool evolve_into(const job *task, workspace *work, folder *output, summary *row,
                        problem *why)
{
    folder_begin(output);
    recorder files = {.output = output, .medium = work->medium, .grid = work->grid};
    stepping steps = {task->source->name, &work->run,       &task->asked->times, &files,
                      is_talkative(task), work->starts_cold};
    bool done = recorder_start(&files, &work->run, &task->asked->times, why) &&
                step_to_end(&steps, row, why) && recorder_finish(&files, why) &&
                summary_write(output, work->fingerprint, 1, task->source, row, why);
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
    if (!load_event(task->source, &task->asked->start, &work->run, work->fields, why)) {
        return RUN_FAILED;
    }
    const schedule *times = &task->asked->times;
    double tau = vahydro_fields_tau(work->fields);
    if (times->end < tau) {
        (void)fail(why, "%s: --tau-end %.15g is before the start, tau = %.15g fm",
                   task->source->name, times->end, tau);
        return RUN_FAILED;
    }
    work->fingerprint = fingerprint_of(&work->run, times, work->fields);
    folder output;
    if (!folder_claim(&output, task->output,
                      task->twin_key ? hash_word(task->twin_key, work->fingerprint) : 0, why)) {
        return RUN_FAILED;
    }
    verdict result = judge_earlier_results(task, work, output.waited, row, why);
    if (result == RUN_DONE &&
        !(start_solver(task, work, why) && evolve_into(task, work, &output, row, why) &&
          folder_publish(&output, why))) {
        result = RUN_FAILED;
    }
    folder_release(&output);
    return result;
}

verdict run_event(const job *task, summary *row, problem *why)
{
    workspace work = {.run = task->asked->run, .fields = vahydro_fields_create()};
    verdict result =
        work.fields || fail_for_memory(why) ? run_in(task, &work, row, why) : RUN_FAILED;
    if (result == RUN_DONE && is_talkative(task)) {
        print_summary(task, &work, row);
    }
    vahydro_grid_free(work.grid);
    vahydro_medium_free(work.medium);
    vahydro_fields_free(work.fields);
    settings_release(&work.run);
    return result;
}
