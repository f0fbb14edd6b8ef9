#include "evolve/stepping.h"

#include "evolve/progress.h"

#include <math.h>

/* What changes along the way. */
typedef struct course {
    progress line;
    size_t next_snapshot, snapshots_taken;
    double hottest_edge;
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
    double limit = task->run->value[SETTING_T_FREEZE].number;
    if (edge >= limit && state->hottest_edge < limit &&
        task->run->value[SETTING_BOUNDARY].choice == VAHYDRO_BOUNDARY_OPEN) {
        progress_break(&state->line);
        say("%s: warning: matter above %g GeV is at the edge of the grid at tau = %.3g fm; "
            "--pad CELLS adds room",
            task->name, limit, now(task));
    }
    state->hottest_edge = fmax(state->hottest_edge, edge);
}

static bool record(const stepping *task, course *state, problem *why)
{
    watch_edge(task, state);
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
        say("%s: warning: --tau-end came before freeze-out, so surface.dat is only the "
            "part up to tau = %g fm",
            task->name, now(task));
    }
    size_t missed = task->times->snapshot_count - state.snapshots_taken;
    if (missed > 0) {
        say("%s: %zu of the --snapshots lie outside the run, from %g to %g fm", task->name, missed,
            start, now(task));
    }
    *row = summary_of_run(task->files->grid, how, state.hottest_edge);
    return true;
}
