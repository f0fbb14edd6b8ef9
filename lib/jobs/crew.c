#include "jobs/crew.h"

#include "command/command.h"
#include "mpi/calls.h"

#define ALONE ", so each rank works alone; --no-mpi asks for that"

static void warn_of_mismatch(const launcher *started_by)
{
    say("warning: this program was built with %s, which does not match its launcher (%s)" ALONE,
        mpi->library(), started_by->name);
}

crew crew_join(const launcher *started_by, uint64_t key)
{
    crew hands = {.ranks = team_of_one};
    if (started_by->kind == LAUNCHER_NONE) {
        return hands;
    }
    if (!mpi) {
        say("warning: built without MPI" ALONE);
    } else if (mpi->is_open_mpi && started_by->kind == LAUNCHER_PMI) {
        warn_of_mismatch(started_by);
    } else if (!launcher_take_turn()) {
        say("warning: an earlier call in this job has used MPI, which starts only once" ALONE);
    } else {
        if (mpi->is_open_mpi && started_by->kind == LAUNCHER_SLURM_PMI) {
            say("%s suits %s only if that was built for it; if MPI now aborts, use srun "
                "--mpi=pmix, mpirun or --no-mpi",
                started_by->name, mpi->library());
        }
        hands.uses_mpi = true;
        hands.ranks.talk = &mpi->talk;
        if (mpi->join(key, &hands.ranks.rank, &hands.ranks.size) < started_by->size) {
            warn_of_mismatch(started_by);
        }
    }
    return hands;
}

void crew_leave(crew *hands)
{
    if (hands->uses_mpi) {
        mpi->leave();
    }
    *hands = (crew){.ranks = team_of_one};
}

bool crew_narrow(crew *hands, int size)
{
    if (hands->ranks.size > 1) {
        hands->ranks.neighbours = mpi->narrow(size);
        hands->ranks.size = size;
    }
    return hands->ranks.rank < size;
}

void crew_deal(crew *hands, size_t count, size_t processes)
{
    hands->next = 0;
    hands->count = count;
    if (hands->ranks.size > 1) {
        mpi->deal(count);
    } else if (processes > 1) {
        hands->copies = workers_start(processes, count);
    }
}

bool crew_take(crew *hands, bool stop, size_t *item)
{
    *item = hands->copies           ? workers_take(hands->copies, stop)
            : hands->ranks.size > 1 ? mpi->take(stop)
            : stop                  ? hands->count
                                    : hands->next++;
    return *item < hands->count;
}

void crew_collect(const crew *hands, size_t count, double *values)
{
    if (hands->copies) {
        workers_sum(hands->copies, count, values);
    }
    team_sum(&hands->ranks, count, values);
}

bool crew_end_deal(crew *hands)
{
    bool done = !hands->copies || workers_finish(hands->copies);
    hands->copies = NULL;
    return done;
}
