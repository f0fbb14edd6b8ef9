#include "simulation/stepping.h"

#include "core/clock.h"
#include "settings/config.h"
#include "simulation/advice.h"
#include "simulation/recorder.h"

#include <inttypes.h>
#include <math.h>

static double now(const event *e)
{
    return e->state.now.of[VAHYDRO_GRID_TAU];
}

static double end_time(const event *e)
{
    return e->flags[KEY_TAU_END].given ? e->flags[KEY_TAU_END].number : INFINITY;
}

static double next_snapshot_time(const event *e)
{
    const option *times = &e->flags[KEY_SNAPSHOTS];
    return e->state.next_snapshot < times->length ? times->list[e->state.next_snapshot] : INFINITY;
}

static void observe(event *e)
{
    e->state.now = vhi_history_observe(e->grid, e->found.resumes ? e->found.saved : NULL);
}

/* The time of a checkpoint has been recorded by the run that wrote it. */
static bool record(event *e, bool is_new)
{
    vhi_advise_after_step(e);
    e->row.last = e->state.now;
    e->row.last.of[VAHYDRO_GRID_T_EDGE] = e->state.hottest_edge;
    for (; next_snapshot_time(e) <= now(e); e->state.next_snapshot++) {
        if (is_new && next_snapshot_time(e) == now(e) && !vhi_recorder_add_snapshot(e)) {
            return false;
        }
    }
    return !is_new || vhi_recorder_add_step(e);
}

/* Without a freeze-out temperature, VAHYDRO_FROZEN_OUT is only for a start that is empty. */
static void end_if_due(event *e, vahydro_status status)
{
    const bool is_start = e->state.now.of[VAHYDRO_GRID_STEPS] == 0;
    const bool is_cold = status == VAHYDRO_FROZEN_OUT && (is_start || event_has_surface(e));
    e->reached = is_cold || now(e) >= end_time(e) ? EVOLVED : EVOLVING;
    if (e->reached == EVOLVED) {
        e->row.outcome = !is_cold   ? OUTCOME_REACHED_TIME
                         : is_start ? OUTCOME_COLD
                                    : OUTCOME_FROZE_OUT;
        vhi_advise_at_end(e);
    }
}

bool vhi_stepping_begin(event *e, vahydro_status status)
{
    e->state.hottest_edge = e->found.resumes ? e->found.saved[SAVED_HOTTEST_EDGE] : 0;
    e->state.last_checkpoint = clock_seconds();
    e->row.outcome = NAN;
    observe(e);
    if (!vhi_recorder_start(e) || !record(e, !e->found.resumes)) {
        return false;
    }
    end_if_due(e, status);
    return true;
}

/* Returns false, after a checkpoint if the run keeps any. */
static bool stop(event *e)
{
    const bool is_program = e->with->is_program;
    const char *cause = is_program ? "SIGTERM" : "the stop function";
    if (!e->keeps_checkpoints) {
        return fail(e->why, CALLBACK, "%s has stopped the run at tau = %g fm", cause, now(e));
    }
    return vhi_recorder_add_checkpoint(e, true) &&
           fail(e->why, CALLBACK,
                "%s has stopped the run at tau = %g fm; the same %s goes on from %s", cause, now(e),
                is_program ? "command" : "start",
                vhi_path_in(e->output.path, CHECKPOINT_TABLE).text);
}

/* Any rank's wish or clock decides for all. */
static bool save_if_due(event *e)
{
    enum { STOPS, DUE, VOTES };
    const double interval = e->keeps_checkpoints ? e->flags[KEY_CHECKPOINT].number : 0;
    double votes[VOTES] = {e->stop && e->stop(e->stop_data),
                           interval > 0 && clock_seconds() >= e->state.last_checkpoint + interval};
    team_sum(e->own.ranks, VOTES, votes);
    if (votes[STOPS] > 0) {
        return stop(e);
    }
    const bool done = votes[DUE] == 0 || vhi_recorder_add_checkpoint(e, false);
    e->state.last_checkpoint = votes[DUE] > 0 ? clock_seconds() : e->state.last_checkpoint;
    return done;
}

/* The first step also touches new memory, so it says little. */
static bool balance_if_due(event *e)
{
    enum { STEPS_BETWEEN = 5 };
    course *state = &e->state;
    long steps = (long)state->spent.steps;
    if (steps % STEPS_BETWEEN != 1) {
        return true;
    }
    double seconds = state->spent.compute - state->computed_when_balanced;
    state->computed_when_balanced = state->spent.compute;
    return steps == 1 || vhi_part_balance(&e->own, e->grid, fmax(seconds, 0), e->why);
}

static vahydro_status take_step(event *e)
{
    const part *own = &e->own;
    step_times *spent = &e->state.spent;
    double began = clock_seconds(), rims = own->rim_seconds, sums = own->sum_seconds;
    vahydro_status status = vahydro_grid_step(e->grid, fmin(end_time(e), next_snapshot_time(e)));
    rims = own->rim_seconds - rims;
    sums = own->sum_seconds - sums;
    spent->steps++;
    spent->slices += (double)own->count;
    spent->compute += clock_seconds() - began - rims - sums;
    spent->rims += rims;
    spent->sums += sums;
    return status;
}

bool vhi_stepping_step(event *e)
{
    if (!save_if_due(e) || !balance_if_due(e)) {
        return false;
    }
    const vahydro_status status = take_step(e);
    observe(e);
    if (!passed(e->why, status, vahydro_grid_message(e->grid)) || !record(e, true)) {
        return false;
    }
    end_if_due(e, status);
    return true;
}

/* A run that is stopped here has only the sampling left to do. */
static bool sample(event *e)
{
    vahydro_sampler_set_stop(part_leads(&e->own) ? e->kit->sampler : NULL, e->stop, e->stop_data);
    const folder *output = e->task.output ? &e->output : NULL;
    const bool reports = e->kit->table && !e->task.in_batch;
    if (!on_all_ranks(
            e, !part_leads(&e->own) ||
                   (vhi_sampling_finish(e->flags, e->kit, output, &e->hadrons, &e->said, e->why) &&
                    (!reports || vhi_sampling_report(e->kit->table, output, &e->said, e->why))))) {
        return e->why->status == VAHYDRO_ERR_CALLBACK && stop(e);
    }
    memcpy(e->row.hadrons, e->hadrons.values, sizeof e->row.hadrons);
    return true;
}

/* Those that repeat this event alone, also if it is one of a batch. */
static bool write_settings(const event *e)
{
    const source *start = &e->task.start;
    char number[32] = "";
    snprintf(number, start->fields || start->stands_alone ? 0 : sizeof number, "%" PRIu64,
             start->number);
    request own = {0};
    const bool done = vhi_request_copy(&own, &e->asked, e->why) &&
                      vhi_request_set(&own, KEY_INPUT,
                                      start->path     ? start->path
                                      : start->fields ? ""
                                                      : "glauber",
                                      e->why) &&
                      vhi_request_set(&own, KEY_EVENTS, "", e->why) &&
                      vhi_request_set(&own, KEY_EVENT, number, e->why) &&
                      vhi_write_config(&own, &e->output, e->why);
    vhi_request_reset(&own);
    return done;
}

static bool publish(event *e)
{
    return write_settings(e) &&
           vhi_summary_write(&e->output, e->fingerprint, e->flags[KEY_HADRONS].given, 1,
                             &e->task.start, &e->row, e->why) &&
           vhi_folder_publish(&e->output, e->why);
}

bool vhi_stepping_finish(event *e)
{
    return (!e->flags[KEY_HADRONS].given || sample(e)) &&
           (!e->task.output ||
            (vhi_recorder_finish(e) && on_all_ranks(e, !part_leads(&e->own) || publish(e))));
}
