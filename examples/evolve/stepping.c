#include "evolve/stepping.h"

#include "evolve/clock.h"
#include "evolve/progress.h"

#include <math.h>

/* What changes along the way. */
typedef struct course {
    progress line;
    size_t next_snapshot;
    double hottest_edge, last_checkpoint;
    step_times spent;
    double computed_when_balanced;
    bool has_left_table;
} course;

static double figure(const stepping *task, vahydro_grid_quantity quantity)
{
    return account_figure(&task->files->figures, quantity);
}

static double now(const stepping *task)
{
    return figure(task, VAHYDRO_GRID_TAU);
}

static double next_snapshot_time(const stepping *task, const course *state)
{
    const schedule *times = task->times;
    return state->next_snapshot < times->snapshot_count ? times->snapshots[state->next_snapshot]
                                                        : INFINITY;
}

enum { EDGE_ACROSS, EDGE_IN_ETA, EDGES };

/* Counts the cells on each kind of edge that are at this temperature or above. */
static void find_hot_edges(const stepping *task, double temperature, double hot[EDGES])
{
    const part *own = task->files->own;
    double energy = vahydro_medium_energy(task->files->run->medium, temperature);
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_grid_get_fields(task->files->figures.grid, fields);
    size_t nx = vahydro_fields_size(fields, VAHYDRO_AXIS_X);
    size_t ny = vahydro_fields_size(fields, VAHYDRO_AXIS_Y);
    for (size_t cell = 0, cells = vahydro_fields_cells(fields); cell < cells; cell++) {
        if (vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) >= energy) {
            size_t i = cell % nx, j = cell / nx % ny, k = own->first + cell / nx / ny;
            hot[EDGE_ACROSS] += i == 0 || i == nx - 1 || j == 0 || j == ny - 1;
            hot[EDGE_IN_ETA] += k == 0 || k == own->slices - 1;
        }
    }
    vahydro_fields_free(fields);
    team_sum(own->ranks, EDGES, hot);
}

/* Warns once. A run without freeze-out is judged by the default temperature. */
static void watch_edge(const stepping *task, course *state)
{
    const settings *run = task->files->run;
    double edge = figure(task, VAHYDRO_GRID_T_EDGE);
    double limit = task->files->has_surface ? settings_freeze_temperature(run)
                                            : run->asked->flag[SETTING_T_FREEZE]->number;
    if (edge >= limit && state->hottest_edge < limit && settings_has(run, "boundary", "open")) {
        double hot[EDGES] = {0, 0};
        if (task->files->own->slices > 0) {
            find_hot_edges(task, limit, hot);
        }
        bool in_eta = hot[EDGE_IN_ETA] > 0, across = hot[EDGE_ACROSS] > 0 || !in_eta;
        progress_break(&state->line);
        say("%s: warning: matter above %g GeV is at the edge of the grid%s%s at tau = %.3g fm; "
            "%s%s%s",
            task->name, limit, in_eta ? " in eta" : "",
            in_eta && across ? " and across the beam" : "", now(task),
            in_eta ? "more slices add room in eta" : "", in_eta && across ? ", and " : "",
            across ? "--pad CELLS adds room" : "");
    }
    state->hottest_edge = fmax(state->hottest_edge, edge);
}

static void watch_equation_of_state(const stepping *task, course *state)
{
    const vahydro_medium *medium = task->files->run->medium;
    double hottest = figure(task, VAHYDRO_GRID_T_PEAK), end = vahydro_medium_table_end(medium);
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
        if (next_snapshot_time(task, state) == now(task) &&
            !recorder_add_snapshot(task->files, why)) {
            return false;
        }
    }
    return recorder_add_step(task->files, why);
}

/* Any rank's signal or clock decides for all. Returns false if the run is to stop. */
static bool save_if_due(const stepping *task, course *state, problem *why)
{
    enum { SIGNALLED, DUE, VOTES };
    recorder *files = task->files;
    double interval = task->times->checkpoint_interval;
    double votes[VOTES] = {checkpoint_is_signalled(),
                           interval > 0 && clock_seconds() >= state->last_checkpoint + interval};
    team_sum(files->own->ranks, VOTES, votes);
    if (votes[SIGNALLED] + votes[DUE] == 0) {
        return true;
    }
    double saved[SAVED_NUMBERS] = {[SAVED_HOTTEST_EDGE] = state->hottest_edge,
                                   [SAVED_FIRST_TEMPERATURE] = task->start->temperature};
    bool done = recorder_add_checkpoint(files, saved, votes[SIGNALLED] > 0, why);
    state->last_checkpoint = clock_seconds();
    return done &&
           (votes[SIGNALLED] == 0 ||
            fail(why,
                 "%s: SIGTERM has stopped the run at tau = %g fm; the same command goes on "
                 "from %s",
                 task->name, now(task), path_in(files->output->path, CHECKPOINT_TABLE).text));
}

static vahydro_status take_step(const stepping *task, course *state)
{
    const part *own = task->files->own;
    double began = clock_seconds(), rims = own->rim_seconds, sums = own->sum_seconds;
    vahydro_status status = vahydro_grid_step(
        task->files->figures.grid, fmin(task->times->end, next_snapshot_time(task, state)));
    rims = own->rim_seconds - rims;
    sums = own->sum_seconds - sums;
    state->spent.steps++;
    state->spent.slices += (double)own->count;
    state->spent.compute += clock_seconds() - began - rims - sums;
    state->spent.rims += rims;
    state->spent.sums += sums;
    return status;
}

/* The first step also touches new memory, so it says little. */
static bool balance_if_due(const stepping *task, course *state, problem *why)
{
    enum { STEPS_BETWEEN = 5 };
    long steps = (long)state->spent.steps;
    if (steps % STEPS_BETWEEN != 1) {
        return true;
    }
    double seconds = state->spent.compute - state->computed_when_balanced;
    state->computed_when_balanced = state->spent.compute;
    return steps == 1 ||
           part_balance(task->files->own, task->files->figures.grid, fmax(seconds, 0), why);
}

/* The time of a checkpoint has been recorded by the run that wrote it. */
static bool begin(const stepping *task, course *state, problem *why)
{
    const double *saved = task->files->figures.earlier;
    if (!saved) {
        return record(task, state, why);
    }
    state->hottest_edge = saved[SAVED_HOTTEST_EDGE];
    while (next_snapshot_time(task, state) <= now(task)) {
        state->next_snapshot++;
    }
    return true;
}

static outcome take_steps(const stepping *task, course *state, problem *why)
{
    recorder *files = task->files;
    outcome how = task->starts_cold ? OUTCOME_COLD : OUTCOME_REACHED_TIME;
    for (bool recorded = begin(task, state, why); recorded; recorded = record(task, state, why)) {
        bool last = how != OUTCOME_REACHED_TIME || now(task) >= task->times->end;
        progress_show(&state->line, &files->figures, last);
        if (last) {
            return how;
        }
        if ((files->keeps_checkpoints && !save_if_due(task, state, why)) ||
            !balance_if_due(task, state, why)) {
            break;
        }
        vahydro_status status = take_step(task, state);
        if (status < VAHYDRO_OK) {
            (void)fail(why, "%s: %s", task->name, vahydro_grid_message(files->figures.grid));
            break;
        }
        /* Without a freeze-out temperature that status means that the grid has emptied. */
        how = status == VAHYDRO_FROZEN_OUT && files->has_surface ? OUTCOME_FROZE_OUT : how;
    }
    return OUTCOME_FAILED;
}

bool step_to_end(const stepping *task, summary *row, step_times *spent, problem *why)
{
    const part *own = task->files->own;
    course state = {.line = {task->shows_progress, task->times->end,
                             settings_freeze_temperature(task->files->run),
                             .spacing = task->start->spacing},
                    .last_checkpoint = clock_seconds()};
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
    size_t missed = task->times->snapshot_count - task->files->snapshots_taken;
    if (missed > 0) {
        say("%s: %zu of the --snapshots lie outside the run, from %g to %g fm", task->name, missed,
            task->start->tau, now(task));
    }
    *row = summary_of_run(&task->files->figures, how, state.hottest_edge);
    *spent = closing_slowest(own, state.spent);
    return true;
}
