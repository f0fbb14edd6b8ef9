#include "jobs/batch.h"

#include "jobs/study.h"
#include "measure/table.h"
#include "settings/config.h"

/* The tally has a count for each verdict, that of the ranks which got SIGTERM, and whether a
 * worker was lost. */
enum { SIGNALLED = RUN_CONFLICTS + 1, LOST, COUNTS };

typedef struct batch {
    runner *work;
    const option *flags;
    uint64_t fingerprint;
    crew hands;
    folder output; /* held by rank 0 */
    double forced_since;
    summary *rows;
    double tally[COUNTS];
} batch;

static bool claim_folder(batch *all, uint64_t key, problem *why)
{
    const uint64_t twin_key = launcher_twin_key(&all->work->started_by, key);
    const char *path = all->flags[KEY_OUTPUT].text;
    if (!vhi_folder_claim(&all->output, path, twin_key, why)) {
        return false;
    }
    summary first_row;
    bool is_ours = vhi_summary_matches(path, all->fingerprint, &first_row);
    bool has_checkpoint =
        vhi_checkpoint_find(path, 0, (double[SAVED_NUMBERS]){0}) == CHECKPOINT_FOREIGN;
    if (!all->flags[KEY_FORCE].given &&
        (has_checkpoint || (!is_ours && vhi_folder_holds_results(&all->output)))) {
        return has_checkpoint
                   ? vhi_checkpoint_refuse(path, why)
                   : fail(why, FILE,
                          "%s already holds results of other settings; --force replaces them",
                          path);
    }
    all->output.removes_checkpoint = has_checkpoint;
    vhi_folder_begin(&all->output, false);
    return !all->flags[KEY_FORCE].given ||
           study_begin(&all->output, all->fingerprint, &all->forced_since, why);
}

static void run_one(batch *all, size_t index, const team *ranks, size_t slices)
{
    const source *start = &all->work->list.events[index];
    const file_path output = vhi_path_in(all->flags[KEY_OUTPUT].text, start->name);
    const verdict result =
        runner_run(all->work, (job){*start, output.text, ranks, slices, .in_batch = true,
                                    .forced_since = all->forced_since});
    const summary *row = &all->work->simulation->present.row;
    all->rows[index] = *row;
    all->tally[result]++;
    if ((result == RUN_DONE || result == RUN_SKIPPED) && !all->flags[KEY_QUIET].given &&
        ranks->rank == 0) {
        fprintf(stderr, "%s: %s at tau = %.4g fm%s\n", start->name, vhi_summary_ending(row),
                row->last.of[VAHYDRO_GRID_TAU],
                result == RUN_SKIPPED ? " (done before; skipped)" : "");
    }
}

/* A boost-invariant event with --fast is too short for threads, so each core takes its own. */
static size_t useful_processes(const batch *all)
{
    const size_t count = all->work->list.count,
                 cores = workers_available((int)all->flags[KEY_THREADS].integer);
    const bool pays = all->flags[KEY_FAST].given && !all->hands.uses_mpi && cores > 1 &&
                      count > 1 && runner_count_slices(all->work) == 0;
    return !pays ? 1 : cores < count ? cores : count;
}

static void run_share(batch *all)
{
    crew *takers = &all->hands;
    const size_t count = all->work->list.count;
    double *tally = all->tally;
    crew_deal(takers, count, useful_processes(all));
    all->work->copies = takers->copies;
    if (takers->copies) {
        vahydro_simulation_set(all->work->simulation, "threads", "1");
    }
    /* SIGTERM ends the batch. So does a conflict, since it would otherwise mix two studies in one
     * folder. */
    for (size_t i = 0; crew_take(takers, tally[RUN_CONFLICTS] + tally[SIGNALLED] > 0, &i);) {
        run_one(all, i, &team_of_one, 0);
        tally[SIGNALLED] = runner_is_signalled();
    }
    crew_collect(takers, count * (sizeof(summary) / sizeof(double)), (double *)all->rows);
    crew_collect(takers, COUNTS, tally);
    all->work->copies = NULL;
    tally[LOST] = !crew_end_deal(takers);
}

/* The only event of a batch is shared like a single one, if it can be. */
static bool run_together(batch *all)
{
    const team *ranks = &all->hands.ranks;
    if (all->work->list.count > 1 || ranks->size == 1) {
        return false;
    }
    size_t slices = ranks->rank == 0 ? runner_count_slices(all->work) : 0;
    team_broadcast(ranks, 0, sizeof slices, &slices);
    if (slices >= LEAST_SHARED_SLICES && runner_share(all->work, &all->hands, &slices)) {
        run_one(all, 0, ranks, slices);
        return true;
    }
    return ranks->rank >= ranks->size;
}

static void say_remark(void *unused, unsigned kind, const char *text)
{
    (void)unused, (void)kind;
    say("%s", text);
}

/* Each event has left its contribution in its folder, whoever evolved it, and whenever. */
static bool measure_all(batch *all, problem *why)
{
    vahydro_simulation *simulation = all->work->simulation;
    vahydro_measurements *table = simulation->kit.table;
    const event_list *list = &all->work->list;
    bool done = true, has_classes = false;
    vhi_measure_clear(table);
    for (size_t i = 0; done && i < list->count; i++) {
        const file_path own = vhi_path_in(all->output.path, list->events[i].name);
        done =
            all->rows[i].outcome == OUTCOME_FAILED ||
            passed(why, vahydro_measurements_load(table, vhi_path_in(own.text, CONTRIBUTIONS).text),
                   table->message.text);
    }
    for (size_t i = 0; i < table->row_count; i++) {
        has_classes |= table->rows[i].cent_low > 0 || table->rows[i].cent_high < 100;
    }
    if (has_classes && all->flags[KEY_B].given) {
        say("warning: with --b the events are not of minimum bias, so the classes of --measure are "
            "not the experiments'");
    }
    const services speaker = {.listen = say_remark};
    simulation->present.said.with = &speaker;
    done =
        done &&
        (table->event_count == 0 ||
         (passed(why,
                 vahydro_measurements_save(table, vhi_draft_path(&all->output, CONTRIBUTIONS).text),
                 table->message.text) &&
          vhi_sampling_report(table, &all->output, &simulation->present.said, why)));
    simulation->present.said.with = NULL;
    return done;
}

static bool conclude(batch *all)
{
    const event_list *list = &all->work->list;
    const double *tally = all->tally;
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
    bool with_hadrons = all->flags[KEY_HADRONS].given;
    const option *class = &all->flags[KEY_CENTRALITY];
    const double *range = class->given && !all->flags[KEY_B].given ? class->list : NULL;
    size_t strays = 0;
    if ((with_hadrons &&
         !vhi_summary_write_classes(&all->output, list->count, all->rows, range, &why)) ||
        (all->flags[KEY_MEASURE].given && !measure_all(all, &why)) ||
        !vhi_write_config(&all->work->simulation->asked, &all->output, &why) ||
        !vhi_summary_write(&all->output, all->fingerprint, with_hadrons, list->count, list->events,
                           all->rows, &why) ||
        (all->flags[KEY_FORCE].given && !study_remove_strays(&all->output, list, &strays, &why)) ||
        !vhi_folder_publish(&all->output, &why)) {
        say("%s", why.text);
        return false;
    }
    study_end(&all->output);
    if (strays > 0) {
        say("--force has removed the results of %zu further events of the earlier study", strays);
    }
    if (!all->flags[KEY_QUIET].given) {
        printf("%zu events: %.0f evolved, %.0f skipped, %.0f failed; see %s/summary.dat\n",
               list->count, tally[RUN_DONE], tally[RUN_SKIPPED], tally[RUN_FAILED],
               all->output.path);
    }
    return tally[RUN_FAILED] == 0;
}

bool run_batch(runner *work)
{
    batch all = {work, work->flags, .output = vhi_event_folder(&work->simulation->with)};
    event_list *list = &work->list;
    problem why;
    if (!runner_fingerprint(work, &all.fingerprint, &why)) {
        say("%s", why.text);
        return false;
    }
    const uint64_t key = runner_call_key(work, all.fingerprint);
    all.hands = crew_join(&work->started_by, key);
    const bool leads = all.hands.ranks.rank == 0;
    bool done = events_count(&all.hands.ranks, list, &why);
    all.rows = done ? calloc(list->count, sizeof *all.rows) : NULL;
    done = team_concurs(&all.hands.ranks,
                        done && (all.rows || fail_for_memory(&why)) &&
                            (!leads || claim_folder(&all, key, &why)),
                        &why);
    if (!done && leads) {
        say("%s", why.text);
    }
    team_broadcast(&all.hands.ranks, 0, sizeof all.forced_since, &all.forced_since);
    if (done && !run_together(&all)) {
        run_share(&all);
    }
    done = done && (!leads || conclude(&all));
    vhi_folder_release(&all.output);
    crew_leave(&all.hands);
    free(all.rows);
    return done;
}
