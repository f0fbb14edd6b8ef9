#include "jobs/runner.h"

#include "core/hash.h"
#include "simulation/fingerprint.h"
#include "simulation/load.h"

#include <signal.h>
#include <stdatomic.h>

/* Atomic, since any thread may get the signal. The mark stays for the rest of the program. */
static atomic_bool is_signalled;

static void mark(int signal_number)
{
    (void)signal_number;
    atomic_store(&is_signalled, true);
}

static void catch_signal(bool catches)
{
    static struct sigaction before;
    sigaction(SIGTERM,
              catches ? &(struct sigaction){.sa_handler = mark, .sa_flags = SA_RESTART} : &before,
              catches ? &before : NULL);
}

bool runner_is_signalled(void)
{
    return atomic_load(&is_signalled);
}

static int asks_to_stop(void *unused)
{
    (void)unused;
    return runner_is_signalled();
}

static bool was_said(runner *work, const char *text)
{
    const uint64_t hash = hash_text(0, text);
    for (size_t i = 0; i < REMEMBERED; i++) {
        if (work->general[i] == hash) {
            return true;
        }
    }
    work->general[work->remembered++ % REMEMBERED] = hash;
    return work->copies && !workers_are_first(work->copies, hash);
}

/* With the event's name, unless the text names its file. */
static void say_of(const runner *work, const char *name, bool is_warning, const char *text)
{
    const char *path = work->simulation->present.task.start.path;
    name = !is_warning && path && strstr(text, path) ? NULL : name;
    work->shown->interrupt();
    say("%s%s%s%s", name ? name : "", name ? ": " : "", is_warning ? "warning: " : "", text);
}

static void listen(void *listener, unsigned kind, const char *text)
{
    runner *work = listener;
    const source *start = &work->simulation->present.task.start;
    const bool is_talk = !(kind & (REMARK_NOTICE | REMARK_WARNING));
    if ((is_talk && work->flags[KEY_QUIET].given) ||
        (kind & REMARK_GENERAL && was_said(work, text))) {
        return;
    }
    say_of(work,
           !(kind & REMARK_GENERAL) ? start->name
           : start->path            ? start->path
                                    : "glauber",
           kind & REMARK_WARNING, text);
}

void runner_listen(runner *work)
{
    work->simulation->with.listen = listen;
    work->simulation->with.listener = work;
    vahydro_simulation_set_stop(work->simulation, asks_to_stop, NULL);
}

static void take_slowest_times(event *e)
{
    const step_times own = e->state.spent;
    for (int rank = 0; rank < e->own.ranks->size; rank++) {
        step_times other = own;
        team_broadcast(e->own.ranks, rank, sizeof other, &other);
        e->state.spent = other.compute > e->state.spent.compute ? other : e->state.spent;
    }
}

static bool evolve(runner *work, event *e)
{
    const bool shows = !e->task.in_batch && !work->flags[KEY_QUIET].given && part_leads(&e->own);
    vahydro_status status = VAHYDRO_OK;
    if (!vhi_event_begin(e, &status)) {
        return false;
    }
    for (status = VAHYDRO_OK; status == VAHYDRO_OK;
         status = vahydro_simulation_step(work->simulation)) {
        if (shows) {
            work->shown->progress(e);
        }
    }
    if (status < VAHYDRO_OK || vahydro_simulation_finish(work->simulation) < VAHYDRO_OK) {
        return false;
    }
    take_slowest_times(e);
    if (shows) {
        work->shown->closing(e);
    }
    return true;
}

static source with_kind(source start)
{
    start.is_hdf5 = start.path && is_hdf5(start.path);
    return start;
}

verdict runner_run(runner *work, job task)
{
    event *e = &work->simulation->present;
    task.start = with_kind(task.start);
    verdict result = vhi_event_prepare(work->simulation, &task);
    if (result == RUN_DONE) {
        if (e->keeps_checkpoints) {
            catch_signal(true);
        }
        result = evolve(work, e) ? RUN_DONE : RUN_FAILED;
        if (e->keeps_checkpoints) {
            catch_signal(false);
        }
    }
    vhi_event_close(e);
    if (result == RUN_FAILED || result == RUN_CONFLICTS) {
        e->row = vhi_summary_of_failure();
        if (task.ranks->rank == 0 && !(task.in_batch && was_said(work, e->why->text))) {
            say_of(work, e->why->status == VAHYDRO_ERR_FILE ? NULL : task.start.name, false,
                   e->why->text);
        }
    }
    return result;
}

bool runner_fingerprint(const runner *work, uint64_t *of_keys, problem *why)
{
    const supplies *kit = &work->simulation->kit;
    run_settings shared = {.asked = &work->simulation->asked};
    const bool done = vhi_settings_settle(&shared, kit->medium,
                                          work->list.events->path ? &(stored_notes){0} : NULL, why);
    *of_keys = done ? vhi_fingerprint_of(&shared, kit, NULL, NULL) : 0;
    vhi_settings_release(&shared);
    return done;
}

uint64_t runner_call_key(const runner *work, uint64_t of_keys)
{
    const option *flags = work->flags, *input = &flags[KEY_INPUT];
    uint64_t key = hash_text(of_keys, vhi_absolute_path(flags[KEY_OUTPUT].text).text);
    key = hash_text(key, input->choice < 0 ? vhi_absolute_path(input->text).text : "");
    for (key_id which = 0; which < KEYS; which++) {
        key = which == KEY_QUIET || which == KEY_THREADS
                  ? key
                  : vhi_fingerprint_add_option(key, &flags[which]);
    }
    /* A single event is named by its path, however that was spelled. */
    for (size_t i = 0; work->list.is_batch && i < work->list.count; i++) {
        key = hash_text(key, work->list.events[i].name);
    }
    return key;
}

size_t runner_count_slices(const runner *work)
{
    const source start = with_kind(*work->list.events);
    return start.path && !vhi_is_regular(start.path)
               ? 0
               : vhi_load_count_slices(work->simulation, &start);
}

bool runner_share(const runner *work, crew *hands, size_t *slices)
{
    const team *ranks = &hands->ranks;
    const size_t most = *slices / VAHYDRO_GHOST_CELLS;
    const bool is_rk = work->flags[KEY_STEPPER].choice == VAHYDRO_STEPPER_RK;
    const int useful = !is_rk ? 1 : most < (size_t)ranks->size ? (int)most : ranks->size;
    if (useful < ranks->size && ranks->rank == 0 && !is_rk) {
        say("warning: only --stepper rk shares an event among ranks, so all but one stay idle");
    } else if (useful < ranks->size && ranks->rank == 0) {
        say("warning: a rank needs %d slices and the grid has %zu, so only %zu of the %d ranks "
            "work",
            VAHYDRO_GHOST_CELLS, *slices, most, ranks->size);
    }
    const bool works = crew_narrow(hands, useful);
    *slices = ranks->size > 1 ? *slices : 0;
    return works;
}
