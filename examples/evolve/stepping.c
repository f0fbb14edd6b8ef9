#include "evolve/stepping.h"

#include "evolve/progress.h"

#include <math.h>

/* What changes along the way. */
typedef struct course {
    progress line;
    size_t next_snapshot, snapshots_taken;
    double hottest_edge;
    bool has_left_table;
} course;

static double now(const stepping *task)
{
    return vahydro_grid_observe(task->files->grid, VAHYDRO_GRID_TAU);
}

static double next_snapshot_time(const stepping *task, const course *state)
{
    const schedule *times = task->times;
    return state->next_snapshot < times->snapshot_count ? times->snapshots[state->next_snapshot]
                                                        : INFINITY;
}

/* Warns once. A run without freeze-out is judged by the default temperature. */
static void watch_edge(const stepping *task, course *state)
{
    double edge = vahydro_grid_observe(task->files->grid, VAHYDRO_GRID_T_EDGE);
    double limit = task->files->has_surface ? settings_freeze_temperature(task->run)
                                            : task->run->asked->flag[SETTING_T_FREEZE]->number;
    if (edge >= limit && state->hottest_edge < limit &&
        settings_has(task->run, "boundary", "open")) {
        progress_break(&state->line);
        say("%s: warning: matter above %g GeV is at the edge of the grid at tau = %.3g fm; "
            "--pad CELLS adds room",
            task->name, limit, now(task));
    }
    state->hottest_edge = fmax(state->hottest_edge, edge);
}

static void watch_equation_of_state(const stepping *task, course *state)
{
    const vahydro_medium *medium = task->run->medium;
    double hottest = vahydro_grid_observe(task->files->grid, VAHYDRO_GRID_T_PEAK),
           end = vahydro_medium_table_end(medium);
    if (!state->has_left_table && vahydro_medium_energy(medium, hottest) > end) {
        state->has_left_table = true;
        progress_break(&state->line);
        say("%s: warning: T = %.4g GeV at tau = %.3g fm is above the table of the equation of "
            "state, which ends at %.4g GeV and is continued from there",
            task->name, hottest, now(task), vahydro_medium_temperature(medium, end));
    }
}

static bool record(const stepping *task, course *state, problem *why)
{
    watch_edge(task, state);
    watch_equation_of_state(task, state);
    for (; next_snapshot_time(task, state) <= now(task); state->next_snapshot++) {
        if (next_snapshot_time(task, state) == now(task)) {
            state->snapshots_taken++;
            if (!recorder_add_snapshot(task->files, why)) {
                return false;
            }
        }
    }
    return recorder_add_step(task->files, why);
}

static outcome take_steps(const stepping *task, course *state, problem *why)
{
    vahydro_grid *grid = task->files->grid;
    double end = task->times->end;
    outcome how = task->starts_cold ? OUTCOME_COLD : OUTCOME_REACHED_TIME;
    while (record(task, state, why)) {
        bool last = how != OUTCOME_REACHED_TIME || now(task) >= end;
        progress_show(&state->line, grid, last);
        if (last) {
            return how;
        }
        vahydro_status status = vahydro_grid_step(grid, fmin(end, next_snapshot_time(task, state)));
        if (status < VAHYDRO_OK) {
            (void)fail(why, "%s: %s", task->name, vahydro_grid_message(grid));
            break;
        }
        /* Without a freeze-out temperature that status means that the grid has emptied. */
        how = status == VAHYDRO_FROZEN_OUT && task->files->has_surface ? OUTCOME_FROZE_OUT : how;
    }
    return OUTCOME_FAILED;
}

bool step_to_end(const stepping *task, summary *row, problem *why)
{
    course state = {.line = progress_start(task->shows_progress)};
    double start = now(task);
    outcome how = take_steps(task, &state, why);
    progress_break(&state.line);
    if (how == OUTCOME_FAILED) {
        return false;
    }
    if (how == OUTCOME_REACHED_TIME && task->files->has_surface) {
        say("%s: warning: --tau-end came before freeze-out, so %s only the part up to tau = %g fm",
            task->name, task->files->sampler ? "the surface and its hadrons are" : "surface.dat is",
            now(task));
    }
    size_t missed = task->times->snapshot_count - state.snapshots_taken;
    if (missed > 0) {
        say("%s: %zu of the --snapshots lie outside the run, from %g to %g fm", task->name, missed,
            start, now(task));
    }
    *row = summary_of_run(task->files->grid, how, state.hottest_edge);
    return true;
}
