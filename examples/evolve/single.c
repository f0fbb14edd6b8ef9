#include "evolve/single.h"

#include "evolve/fingerprint.h"
#include "evolve/optional.h"
#include "evolve/run.h"

/* How many ranks can share the grid. Rank 0 says why if that is not all. */
static int useful_ranks(const plan *asked, const team *ranks, size_t slices)
{
    size_t most = slices / VAHYDRO_GHOST_CELLS;
    if (ranks->size > 1 && asked->run.flag[SETTING_STEPPER]->choice != VAHYDRO_STEPPER_RK) {
        say("warning: only --stepper rk shares an event among ranks, so all but one stay idle");
        return 1;
    }
    if (most >= (size_t)ranks->size) {
        return ranks->size;
    }
    if (ranks->size > 1) {
        say("warning: a rank needs %d slices and the grid has %zu, so only %zu of the %d ranks "
            "work",
            VAHYDRO_GHOST_CELLS, slices, most, ranks->size);
    }
    return (int)most;
}

bool single_share(const plan *asked, team *ranks, size_t *slices)
{
    say_is_muted = ranks->rank > 0;
    bool works = team_narrow(ranks, useful_ranks(asked, ranks, *slices));
    *slices = ranks->size > 1 ? *slices : 0;
    return works;
}

static bool run_with(job *task)
{
    summary row;
    problem why;
    runner worker = {0};
    verdict result = run_event(&worker, task, &row, &why);
    runner_release(&worker);
    if (result == RUN_SKIPPED && !task->asked->quiet) {
        say("%s already holds these results%s", task->output,
            task->ranks->size > 1 ? ""
                                  : "; ranks share only a batch, or an event in three dimensions");
    } else if (result != RUN_SKIPPED && result != RUN_DONE) {
        say("%s", why.text);
        return false;
    }
    return true;
}

/* Only an event that can be shared starts MPI. Of ranks that were given any other, the first to
 * come evolves it. */
bool run_single(char **argv, const plan *asked, const event_list *list, const launcher *started_by)
{
    team ranks = team_of_one;
    job task = {asked, list->events, asked->output, &ranks,
                .twin_key = launcher_twin_key(started_by, asked->flags_hash)};
    size_t slices = started_by->kind == LAUNCHER_NONE
                        ? 0
                        : load_count_slices(list->events, &asked->start, &asked->run);
    if (slices < LEAST_SHARED_SLICES) {
        return run_with(&task);
    }
    problem why;
    uint64_t fingerprint = 0;
    if (!hand_over_for_mpi(argv, &why) || !fingerprint_of_flags(asked, &fingerprint, &why)) {
        say("%s", why.text);
        return false;
    }
    ranks = team_join(started_by, fingerprint_of_call(asked, list, fingerprint));
    task.slices = slices;
    /* A launcher kills every rank when one fails, so none may end before rank 0 has spoken. */
    bool done = !single_share(asked, &ranks, &task.slices) || run_with(&task);
    team_leave(&ranks);
    return done;
}
