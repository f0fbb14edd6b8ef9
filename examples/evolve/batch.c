#include "evolve/batch.h"

#include "evolve/checkpoint.h"
#include "evolve/fingerprint.h"
#include "evolve/run.h"
#include "evolve/single.h"

/* The tally has a count for each verdict, that of the ranks which got SIGTERM, and whether a
 * worker was lost. */
enum { SIGNALLED = RUN_CONFLICTS + 1, LOST, COUNTS };

typedef struct batch {
    const plan *asked;
    const event_list *list;
    uint64_t fingerprint;
    team ranks;
    folder output; /* held by rank 0 */
    summary *rows;
    double tally[COUNTS];
} batch;

static bool claim_folder(batch *work, uint64_t twin_key, problem *why)
{
    const char *path = work->asked->output;
    if (!folder_claim(&work->output, path, twin_key, why)) {
        return false;
    }
    summary first_row;
    bool is_ours = summary_matches(path, work->fingerprint, &first_row);
    bool has_checkpoint =
        checkpoint_find(path, 0, (double[SAVED_NUMBERS]){0}) == CHECKPOINT_FOREIGN;
    if (!work->asked->force && (has_checkpoint || (!is_ours && folder_holds_results(path)))) {
        folder_release(&work->output);
        return has_checkpoint
                   ? checkpoint_refuse(path, why)
                   : fail(why, "%s already holds results of other settings; --force replaces them",
                          path);
    }
    work->output.removes_checkpoint = has_checkpoint;
    folder_begin(&work->output, false);
    return true;
}

static verdict run_one(runner *worker, batch *work, const plan *asked, size_t index,
                       const team *ranks, size_t slices)
{
    const event *source = &work->list->events[index];
    summary *row = &work->rows[index];
    file_path output = path_in(asked->output, source->name);
    problem why;
    verdict result = run_event(
        worker, &(job){asked, source, output.text, ranks, slices, .in_batch = true}, row, &why);
    if (result == RUN_FAILED || result == RUN_CONFLICTS) {
        *row = summary_of_failure();
        say("%s", why.text);
    } else if (!asked->quiet && ranks->rank == 0) {
        fprintf(stderr, "%s: %s at tau = %.4g fm%s\n", source->name, summary_ending(row),
                row->value[SUMMARY_TAU], result == RUN_SKIPPED ? " (done before; skipped)" : "");
    }
    return result;
}

/* A boost-invariant event with --fast is too short for threads, so each core takes its own. */
static size_t useful_processes(const batch *work)
{
    const plan *asked = work->asked;
    const size_t count = work->list->count, cores = workers_available(asked->run.threads);
    const bool pays = asked->run.flag[SETTING_FAST]->given && !work->ranks.uses_mpi && cores > 1 &&
                      count > 1 &&
                      load_count_slices(work->list->events, &asked->start, &asked->run) == 0;
    return !pays ? 1 : cores < count ? cores : count;
}

static void run_share(batch *work)
{
    team *takers = &work->ranks;
    team_deal(takers, work->list->count, useful_processes(work));
    plan asked = *work->asked;
    asked.run.threads = takers->copies ? 1 : asked.run.threads;
    double *tally = work->tally;
    runner worker = {0};
    /* SIGTERM ends the batch. So does a conflict, since it would otherwise mix two studies in one
     * folder. */
    for (size_t i = 0; team_take(takers, tally[RUN_CONFLICTS] + tally[SIGNALLED] > 0, &i);) {
        tally[run_one(&worker, work, &asked, i, &team_of_one, 0)]++;
        tally[SIGNALLED] = checkpoint_is_signalled();
    }
    runner_release(&worker);
    team_collect(takers, work->list->count * SUMMARY_COLUMNS, work->rows->value);
    team_collect(takers, COUNTS, tally);
    tally[LOST] = !team_end_deal(takers);
}

/* The only event of a batch is shared like a single one, if it can be. */
static bool run_together(batch *work)
{
    const plan *asked = work->asked;
    if (work->list->count > 1 || work->ranks.size == 1) {
        return false;
    }
    size_t slices = work->ranks.rank == 0
                        ? load_count_slices(work->list->events, &asked->start, &asked->run)
                        : 0;
    team_broadcast(&work->ranks, 0, sizeof slices, &slices);
    if (slices >= LEAST_SHARED_SLICES && single_share(asked, &work->ranks, &slices)) {
        runner worker = {0};
        work->tally[run_one(&worker, work, asked, 0, &work->ranks, slices)]++;
        runner_release(&worker);
        return true;
    }
    return work->ranks.rank >= work->ranks.size;
}

static bool conclude(batch *work)
{
    const event_list *list = work->list;
    const double *tally = work->tally;
    if (tally[LOST] > 0) {
        say("a process of the batch was killed; the same command goes on with what is missing");
        return false;
    }
    if (tally[SIGNALLED] > 0) {
        say("SIGTERM has stopped the batch; the same command goes on with it");
    }
    if (tally[RUN_CONFLICTS] + tally[SIGNALLED] > 0) {
        return false;
    }
    problem why;
    bool with_hadrons = work->asked->hadrons.wanted;
    if ((with_hadrons && !sampling_write_classes(&work->output, list->count, work->rows, &why)) ||
        !summary_write(&work->output, work->fingerprint, with_hadrons, list->count, list->events,
                       work->rows, &why) ||
        !folder_publish(&work->output, &why)) {
        say("%s", why.text);
        return false;
    }
    if (!work->asked->quiet) {
        printf("%zu events: %.0f evolved, %.0f skipped, %.0f failed; see %s/summary.dat\n",
               list->count, tally[RUN_DONE], tally[RUN_SKIPPED], tally[RUN_FAILED],
               work->asked->output);
    }
    return tally[RUN_FAILED] == 0;
}

bool run_batch(const plan *asked, event_list *list, const launcher *started_by)
{
    batch work = {.asked = asked, .list = list};
    problem why;
    if (!fingerprint_of_flags(asked, &work.fingerprint, &why)) {
        say("%s", why.text);
        return false;
    }
    uint64_t key =
        started_by->kind == LAUNCHER_NONE ? 0 : fingerprint_of_call(asked, list, work.fingerprint);
    work.ranks = key ? team_join(started_by, key) : team_of_one;
    bool leads = work.ranks.rank == 0;
    bool ready = events_count(&asked->input, &work.ranks, list, &why);
    work.rows = ready ? calloc(list->count, sizeof *work.rows) : NULL;
    ready = ready && (work.rows || fail_for_memory(&why)) &&
            (!leads || claim_folder(&work, launcher_twin_key(started_by, key), &why));
    bool done = team_concurs(&work.ranks, ready, &why);
    if (!done && leads) {
        say("%s", why.text);
    }
    if (done) {
        if (!run_together(&work)) {
            run_share(&work);
        }
        done = !leads || conclude(&work);
    }
    if (ready && leads) {
        folder_release(&work.output);
    }
    team_leave(&work.ranks);
    free(work.rows);
    return done;
}
