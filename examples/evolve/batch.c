#include "evolve/batch.h"

#include "evolve/fingerprint.h"
#include "evolve/hash.h"
#include "evolve/run.h"
#include "evolve/team.h"

enum { VERDICTS = RUN_CONFLICTS + 1 };

typedef struct batch {
    const plan *asked;
    const event_list *list;
    uint64_t fingerprint;
    team ranks;
    folder output; /* held by rank 0 */
    summary *rows;
    double tally[VERDICTS];
} batch;

/* Equal on two ranks only if each would fill the same folder with the same files. */
static uint64_t key_of(const batch *work)
{
    const plan *asked = work->asked;
    uint64_t key = hash_word(work->fingerprint, asked->flags_hash);
    key = hash_text(key, absolute_path(asked->output).text);
    key = hash_text(key, asked->input.path ? absolute_path(asked->input.path).text : "");
    for (size_t i = 0; i < work->list->count; i++) {
        key = hash_text(key, work->list->events[i].name);
    }
    return key;
}

static bool claim_folder(batch *work, uint64_t twin_key, problem *why)
{
    const char *path = work->asked->output;
    if (!folder_claim(&work->output, path, twin_key, why)) {
        return false;
    }
    summary first_row;
    bool is_ours = summary_matches(path, work->fingerprint, &first_row);
    if (!work->asked->force && !is_ours && folder_holds_results(path)) {
        folder_release(&work->output);
        return fail(why, "%s already holds results of other settings; --force replaces them", path);
    }
    folder_begin(&work->output);
    return true;
}

static verdict run_one(runner *worker, const plan *asked, const event *source, summary *row)
{
    file_path output = path_in(asked->output, source->name);
    problem why;
    verdict result =
        run_event(worker, &(job){asked, source, output.text, .in_batch = true}, row, &why);
    if (result == RUN_FAILED || result == RUN_CONFLICTS) {
        *row = summary_of_failure();
        say("%s", why.text);
    } else if (!asked->quiet) {
        fprintf(stderr, "%s: %s at tau = %.4g fm%s\n", source->name, summary_ending(row),
                row->value[SUMMARY_TAU], result == RUN_SKIPPED ? " (done before; skipped)" : "");
    }
    return result;
}

/* A conflict ends the batch, since it would otherwise mix two studies in one folder. */
static void run_share(batch *work)
{
    double *tally = work->tally;
    runner worker = {0};
    team_deal(&work->ranks, work->list->count);
    for (size_t i = 0; team_take(&work->ranks, tally[RUN_CONFLICTS] > 0, &i);) {
        tally[run_one(&worker, work->asked, &work->list->events[i], &work->rows[i])]++;
    }
    runner_release(&worker);
    team_sum(&work->ranks, work->list->count * SUMMARY_COLUMNS, work->rows->value);
    team_sum(&work->ranks, VERDICTS, tally);
}

static bool conclude(batch *work)
{
    const event_list *list = work->list;
    const double *tally = work->tally;
    if (tally[RUN_CONFLICTS] > 0) {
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

/* Of the flags alone, since each event may have settings of its own. */
static bool take_fingerprint(batch *work)
{
    settings shared = {.asked = &work->asked->run};
    problem why;
    bool done = work->asked->input.path ? settings_from_flags(&shared, &why)
                                        : settings_settle(&shared, NULL, NULL, NULL, &why);
    if (done) {
        work->fingerprint = fingerprint_of(work->asked, &shared, NULL);
    } else {
        say("%s", why.text);
    }
    settings_release(&shared);
    return done;
}

bool run_batch(const plan *asked, const event_list *list, const launcher *started_by)
{
    batch work = {.asked = asked, .list = list};
    if (!take_fingerprint(&work)) {
        return false;
    }
    work.rows = calloc(list->count, sizeof *work.rows);
    uint64_t key = started_by->kind == LAUNCHER_NONE ? 0 : key_of(&work);
    work.ranks = key ? team_join(started_by, key) : team_of_one;
    problem why;
    bool leads = work.ranks.rank == 0;
    bool ready = work.rows ? !leads || claim_folder(&work, launcher_twin_key(started_by, key), &why)
                           : fail_for_memory(&why);
    if (!ready) {
        say("%s", why.text);
    }
    bool done = team_agrees(&work.ranks, ready);
    if (done) {
        run_share(&work);
        done = !leads || conclude(&work);
    }
    if (ready && leads) {
        folder_release(&work.output);
    }
    team_leave(&work.ranks);
    free(work.rows);
    return done;
}
