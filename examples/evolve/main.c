/* vahydro-evolve: (2+1)d evolution of one event or of many (doc/programs.md). */
#include "evolve/batch.h"
#include "evolve/optional.h"
#include "evolve/run.h"

#include <signal.h>

static team join_team(void)
{
    team ranks = {0, 1};
    if (launched_by_mpi() && mpi) {
        mpi->join(flags[FLAG_OUTPUT].text, &ranks.rank, &ranks.size);
    } else if (launched_by_mpi()) {
        command_say(&program, "warning: built without MPI, so each rank works alone");
    }
    if (ranks.size > 1 && flags[FLAG_THREADS].integer == 0 && !getenv("OMP_NUM_THREADS")) {
        option_assign(&flags[FLAG_THREADS], "1");
    }
    return ranks;
}

static bool prepare(char **argv, event_list *list, viscosity **table, problem *why)
{
    bool writes_hdf5 = flags[FLAG_SNAPSHOT_FORMAT].choice == SNAPSHOTS_IN_HDF5;
    /* Without HDF5 a list that needs it is provisional, and so is any fault found in it. */
    bool found = events_find(list, why);
    if (((list->needs_hdf5 || writes_hdf5) && !hand_over_for_hdf5(argv, why)) || !found) {
        return false;
    }
    if (writes_hdf5 && !hdf5) {
        return fail(why, "--snapshot-format hdf5: this program was built without HDF5");
    }
    if (!flags[FLAG_ETA_S_TABLE].given) {
        return true;
    }
    *table = calloc(1, sizeof **table);
    return *table ? viscosity_read(flags[FLAG_ETA_S_TABLE].text, *table, why)
                  : fail_for_memory(why);
}

static bool run_single(const event *source, viscosity *table)
{
    summary row;
    problem why;
    bool done =
        run_event(&(job){source, flags[FLAG_OUTPUT].text, table, false}, &row, &why) == RUN_DONE;
    if (!done) {
        command_say(&program, "%s", why.text);
    }
    return done;
}

static bool run_all(char **argv, const team *ranks)
{
    event_list list = {0};
    viscosity *table = NULL;
    problem why = {"another rank cannot read the input"};
    bool done = team_agrees(ranks, prepare(argv, &list, &table, &why));
    if (!done && ranks->rank == 0) {
        command_say(&program, "%s", why.text);
    } else if (done && list.is_batch) {
        done = run_batch(&list, table, ranks);
    } else if (done && ranks->rank == 0) {
        done = run_single(list.events, table);
    }
    free(table);
    events_release(&list);
    return done;
}

int main(int argc, char **argv)
{
    flags_parse(argc, argv);

    /* A limit on the size of files then shows as an error, as a full disk does. */
    signal(SIGXFSZ, SIG_IGN);

    problem why;
    if (launched_by_mpi() && !hand_over_for_mpi(argv, &why)) {
        command_say(&program, "%s", why.text);
        return command_finish(&program, EXIT_FAILURE);
    }
    team ranks = join_team();
    int status = command_finish(&program, run_all(argv, &ranks) ? EXIT_SUCCESS : EXIT_FAILURE);
    if (launched_by_mpi() && mpi) {
        mpi->leave();
    }
    return status;
}
