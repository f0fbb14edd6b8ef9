#include "evolve/team.h"

#include "evolve/optional.h"

#define ALONE ", so each rank works alone; --no-mpi asks for that"

static void warn_of_mismatch(const launcher *started_by)
{
    say("warning: this program was built with %s, which does not match its launcher (%s)" ALONE,
        mpi->library(), started_by->name);
}

team team_join(const launcher *started_by, uint64_t key)
{
    team ranks = team_of_one;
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
        ranks.uses_mpi = true;
        if (mpi->join(key, &ranks.rank, &ranks.size) < started_by->size) {
            warn_of_mismatch(started_by);
        }
    }
    return ranks;
}

void team_leave(team *ranks)
{
    if (ranks->uses_mpi) {
        mpi->leave();
    }
    *ranks = team_of_one;
}

void team_send(int to, size_t count, const double *values)
{
    mpi->send(to, count, values);
}

void team_receive(int from, size_t room, double *values)
{
    mpi->receive(from, room, values);
}

void team_swap(const team_border borders[2])
{
    mpi->swap(borders);
}

bool team_narrow(team *ranks, int size)
{
    if (ranks->size > 1) {
        ranks->neighbours = mpi->narrow(size);
        ranks->size = size;
    }
    return ranks->rank < size;
}

void team_broadcast(const team *ranks, int from, size_t bytes, void *data)
{
    if (ranks->size > 1) {
        mpi->broadcast(from, bytes, data);
    }
}

bool team_concurs(const team *ranks, bool done, problem *why)
{
    if (ranks->size == 1) {
        return done;
    }
    int first = mpi->least(done ? ranks->size : ranks->rank);
    if (first < ranks->size) {
        mpi->broadcast(first, sizeof *why, why);
    }
    return first == ranks->size;
}

void team_sum(const team *ranks, size_t count, double *values)
{
    if (ranks->size > 1) {
        mpi->sum(count, values);
    }
}

bool team_agrees(const team *ranks, bool holds)
{
    double objections = !holds;
    team_sum(ranks, 1, &objections);
    return holds && objections == 0;
}

void team_deal(team *ranks, size_t count, size_t processes)
{
    ranks->next = 0;
    ranks->count = count;
    if (ranks->size > 1) {
        mpi->deal(count);
    } else if (processes > 1) {
        ranks->copies = workers_start(processes, count);
    }
}

bool team_take(team *ranks, bool stop, size_t *item)
{
    *item = ranks->copies     ? workers_take(ranks->copies, stop)
            : ranks->size > 1 ? mpi->take(stop)
            : stop            ? ranks->count
                              : ranks->next++;
    return *item < ranks->count;
}

void team_collect(const team *ranks, size_t count, double *values)
{
    if (ranks->copies) {
        workers_sum(ranks->copies, count, values);
    }
    team_sum(ranks, count, values);
}

bool team_end_deal(team *ranks)
{
    bool done = !ranks->copies || workers_finish(ranks->copies);
    ranks->copies = NULL;
    return done;
}
