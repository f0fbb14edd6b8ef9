/* vahydro-evolve: the evolution of one event or of many (doc/programs.md). */
#include "evolve/batch.h"
#include "evolve/flags.h"
#include "evolve/heap.h"
#include "evolve/optional.h"
#include "evolve/single.h"

#include <signal.h>

static bool prepare(char **argv, plan *asked, const launcher *started_by, event_list *list,
                    problem *why)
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
    if (list->is_batch && started_by->kind != LAUNCHER_NONE && !hand_over_for_mpi(argv, why)) {
        return false;
    }
    if (!sampling_read_list(&asked->hadrons, why)) {
        return false;
    }
    medium_report report;
    asked->run.medium = medium_from_flags(asked->run.medium_flags, asked->hadrons.list, &report);
    return asked->run.medium || fail(why, "%s", report.failure);
}

static bool run_all(char **argv, plan *asked)
{
    launcher started_by = launcher_find();
    if (started_by.kind != LAUNCHER_NONE && asked->run.threads == 0 && !getenv("OMP_NUM_THREADS")) {
        asked->run.threads = 1;
    }
    started_by.kind = asked->no_mpi ? LAUNCHER_NONE : started_by.kind;
    event_list list = {0};
    problem why;
    bool done = prepare(argv, asked, &started_by, &list, &why);
    if (!done) {
        say("%s", why.text);
    } else if (list.is_batch) {
        done = run_batch(asked, &list, &started_by);
    } else {
        done = run_single(argv, asked, &list, &started_by);
    }
    vahydro_medium_free(asked->run.medium);
    vahydro_hadron_list_free(asked->hadrons.list);
    events_release(&list);
    return done;
}

int main(int argc, char **argv)
{
    heap_prepare();
    flag_table flags;
    plan asked = flags_parse(&flags, argc, argv);

    /* A limit on the size of files then shows as an error, as a full disk does. */
    signal(SIGXFSZ, SIG_IGN);

    return command_finish(&flags.line, run_all(argv, &asked) ? EXIT_SUCCESS : EXIT_FAILURE);
}
