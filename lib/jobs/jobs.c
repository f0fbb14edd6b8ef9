#include "jobs/jobs.h"

#include "io/nucleus.h"
#include "jobs/batch.h"
#include "jobs/optional.h"
#include "lock/lock.h"
#include "simulation/load.h"

static bool run_alone_or_shared(runner *work, job task)
{
    const verdict result = runner_run(work, task);
    if (result == RUN_SKIPPED && !work->flags[KEY_QUIET].given && task.ranks->rank == 0) {
        say("%s already holds these results%s", task.output,
            task.ranks->size > 1 ? ""
                                 : "; ranks share only a batch, or an event in three dimensions");
    }
    return result == RUN_SKIPPED || result == RUN_DONE;
}

/* Only an event that can be shared starts MPI. Of ranks that were given any other, the first to
 * come evolves it. */
static bool run_single(runner *work)
{
    job task = {*work->list.events, work->flags[KEY_OUTPUT].text, &team_of_one,
                .twin_key = launcher_twin_key(&work->started_by, runner_call_key(work, 0))};
    const size_t slices = work->started_by.kind == LAUNCHER_NONE ? 0 : runner_count_slices(work);
    if (slices < LEAST_SHARED_SLICES) {
        return run_alone_or_shared(work, task);
    }
    problem why;
    uint64_t fingerprint = 0;
    if (!hand_over_for_mpi(work->argv, work->flags, &why) ||
        !runner_fingerprint(work, &fingerprint, &why)) {
        say("%s", why.text);
        return false;
    }
    crew hands = crew_join(&work->started_by, runner_call_key(work, fingerprint));
    task.ranks = &hands.ranks;
    task.slices = slices;
    /* A launcher kills every rank when one fails, so none may end before rank 0 has spoken. */
    const bool done = !runner_share(work, &hands, &task.slices) || run_alone_or_shared(work, task);
    crew_leave(&hands);
    return done;
}

static bool find_events(runner *work, problem *why)
{
    const option *flags = work->flags;
    event_list *list = &work->list;
    list->input =
        (selection){flags[KEY_INPUT].choice < 0 ? flags[KEY_INPUT].text : NULL, asked_format(flags),
                    flags[KEY_OUTPUT].text, flags[KEY_EVENT].given ? flags[KEY_EVENT].integer : -1,
                    flags[KEY_EVENTS].integer};
    const bool writes_hdf5 = flags[KEY_SNAPSHOT_FORMAT].choice == SNAPSHOTS_IN_HDF5;
    /* Without HDF5 a list that needs it is provisional, and so is any fault found in it. */
    const bool found = events_find(&list->input, list, why);
    for (const option *side = &flags[KEY_PROJECTILE]; side <= &flags[KEY_TARGET]; side++) {
        const char *path = side->given ? vhi_nucleus_path(side->text) : NULL;
        list->needs_hdf5 |= path && is_hdf5(path);
    }
    return (!(list->needs_hdf5 || writes_hdf5) || hand_over_for_hdf5(work->argv, flags, why)) &&
           found &&
           (!writes_hdf5 || hdf5 ||
            fail(why, UNSUPPORTED,
                 "--snapshot-format hdf5: this program was built without HDF5")) &&
           (!list->is_batch || work->started_by.kind == LAUNCHER_NONE ||
            hand_over_for_mpi(work->argv, flags, why));
}

static int run_all(runner *work)
{
    vahydro_simulation *simulation = work->simulation;
    const input_kind input = work->flags[KEY_INPUT].choice < 0 ? FROM_FILE : FROM_GLAUBER;
    problem why;
    if (!vhi_request_check(&simulation->asked, input, &why)) {
        return command_fail(&why);
    }
    if (!find_events(work, &why)) {
        say("%s", why.text);
        return EXIT_FAILURE;
    }
    simulation->kit.hdf5 = hdf5;
    if (!vhi_supplies_prepare(&simulation->kit, &simulation->asked, input, &why)) {
        return command_fail(&why);
    }
    return (work->list.is_batch ? run_batch(work) : run_single(work)) ? EXIT_SUCCESS : EXIT_FAILURE;
}

int jobs_run(vahydro_simulation *simulation, char **argv, const display *shown)
{
    runner work = {simulation, simulation->asked.of, shown, argv, .started_by = launcher_find()};
    if (work.started_by.kind != LAUNCHER_NONE && work.flags[KEY_THREADS].integer == 0 &&
        !getenv("OMP_NUM_THREADS")) {
        vahydro_simulation_set(simulation, "threads", "1");
    }
    work.started_by.kind = work.flags[KEY_NO_MPI].given ? LAUNCHER_NONE : work.started_by.kind;
    simulation->with = (services){true, hdf5, gzip, .locks = &lock_file};
    runner_listen(&work);
    const int status = run_all(&work);
    vhi_event_release(&simulation->present);
    simulation->with = (services){0};
    events_release(&work.list);
    return status;
}
