/* vahydro-evolve: (2+1)d evolution of one event or of many (doc/programs.md). */
#include "evolve/batch.h"
#include "evolve/flags.h"
#include "evolve/optional.h"
#include "evolve/run.h"

#include <signal.h>

static team join_team(plan *asked)
{
    team ranks = {0, 1};
    if (launched_by_mpi() && mpi) {
        mpi->join(asked->output, &ranks.rank, &ranks.size);
    } else if (launched_by_mpi()) {
        say("warning: built without MPI, so each rank works alone");
    }
    if (ranks.size > 1 && asked->run.threads == 0 && !getenv("OMP_NUM_THREADS")) {
        asked->run.threads = 1;
    }
    return ranks;
}

static bool prepare(char **argv, plan *asked, event_list *list, problem *why)
{
    bool writes_hdf5 = asked->times.in_hdf5;
    /* Without HDF5 a list that needs it is provisional, and so is any fault found in it. */
    bool found = events_find(&asked->input, list, why);
    if (((list->needs_hdf5 || writes_hdf5) && !hand_over_for_hdf5(argv, why)) || !found) {
        return false;
    }
    if (writes_hdf5 && !hdf5) {
        return fail(why, "--snapshot-format hdf5: this program was built without HDF5");
    }
    const option *file = &asked->run.value[SETTING_ETA_S_TABLE];
    viscosity **table = &asked->run.table;
    if (!file->given) {
        return true;
    }
    *table = calloc(1, sizeof **table);
    return *table ? viscosity_read(file->text, *table, why) : fail_for_memory(why);
}

static bool run_single(const plan *asked, const event *source)
{
    summary row;
    problem why;
    bool done = run_event(&(job){asked, source, asked->output, false}, &row, &why) == RUN_DONE;
    if (!done) {
        say("%s", why.text);
    }
    return done;
}

static bool run_all(char **argv, plan *asked, const team *ranks)
{
    event_list list = {0};
    problem why = {"another rank cannot read the input"};
    bool done = team_agrees(ranks, prepare(argv, asked, &list, &why));
    if (!done && ranks->rank == 0) {
        say("%s", why.text);
    } else if (done && list.is_batch) {
        done = run_batch(asked, &list, ranks);
    } else if (done && ranks->rank == 0) {
        done = run_single(asked, list.events);
    }
    free(asked->run.table);
    events_release(&list);
    return done;
}

int main(int argc, char **argv)
{
    command line;
    plan asked = flags_parse(&line, argc, argv);

    /* A limit on the size of files then shows as an error, as a full disk does. */
    signal(SIGXFSZ, SIG_IGN);

    problem why;
    if (launched_by_mpi() && !hand_over_for_mpi(argv, &why)) {
        say("%s", why.text);
        return flags_finish(&line, EXIT_FAILURE);
    }
    team ranks = join_team(&asked);
    int status = flags_finish(&line, run_all(argv, &asked, &ranks) ? EXIT_SUCCESS : EXIT_FAILURE);
    if (launched_by_mpi() && mpi) {
        mpi->leave();
    }
    return status;
}
