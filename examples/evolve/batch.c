#include "evolve/batch.h"

#include "evolve/fingerprint.h"
#include "evolve/optional.h"
#include "evolve/run.h"

enum { VERDICTS = RUN_CONFLICTS + 1 };

static void sum_over_team(const team *ranks, size_t count, double *values)
{
    if (ranks->size > 1) {
        mpi->sum(count, values);
    }
}

bool team_agrees(const team *ranks, bool holds)
{
    double objections = !holds;
    sum_over_team(ranks, 1, &objections);
    return holds && objections == 0;
}

static bool claim_batch_folder(const plan *asked, folder *output, uint64_t fingerprint,
                               problem *why)
{
    const char *path = asked->output;
    summary first_row;
    if (!asked->force && folder_holds_results(path) &&
        !summary_matches(path, fingerprint, &first_row)) {
        return fail(why, "%s already holds results of other settings; --force replaces them", path);
    }
    return folder_claim(output, path, why);
}

static verdict run_one(const plan *asked, const event *source, summary *row)
{
    file_path output = path_in(asked->output, source->name);
    problem why;
    verdict result = run_event(&(job){asked, source, output.text, .in_batch = true}, row, &why);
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
static void run_share(const plan *asked, const event_list *list, const team *ranks, summary *rows,
                      double tally[VERDICTS])
{
    for (size_t i = (size_t)ranks->rank; i < list->count && tally[RUN_CONFLICTS] == 0;
         i += (size_t)ranks->size) {
        tally[run_one(asked, &list->events[i], &rows[i])]++;
    }
    sum_over_team(ranks, list->count * SUMMARY_COLUMNS, rows->value);
    sum_over_team(ranks, VERDICTS, tally);
}

static bool conclude(const plan *asked, folder *output, uint64_t fingerprint,
                     const event_list *list, const summary *rows, const double tally[VERDICTS])
{
    if (tally[RUN_CONFLICTS] > 0) {
        folder_abandon(output);
        return false;
    }
    problem why;
    bool written = summary_write(output, fingerprint, list->count, list->events, rows, &why);
    if (!written) {
        folder_abandon(output);
    }
    if (!written || !folder_publish(output, &why)) {
        say("%s", why.text);
        return false;
    }
    if (!asked->quiet) {
        printf("%zu events: %.0f evolved, %.0f skipped, %.0f failed; see %s/summary.dat\n",
               list->count, tally[RUN_DONE], tally[RUN_SKIPPED], tally[RUN_FAILED], output->path);
    }
    return tally[RUN_FAILED] == 0;
}

bool run_batch(const plan *asked, const event_list *list, const team *ranks)
{
    uint64_t fingerprint = fingerprint_of(&asked->run, &asked->times, NULL);
    summary *rows = calloc(list->count, sizeof *rows);
    folder output;
    problem why;
    bool leads = ranks->rank == 0;
    bool ready = rows ? !leads || claim_batch_folder(asked, &output, fingerprint, &why)
                      : fail_for_memory(&why);
    if (!ready) {
        say("%s", why.text);
    }
    bool done = team_agrees(ranks, ready);
    if (done) {
        double tally[VERDICTS] = {0};
        run_share(asked, list, ranks, rows, tally);
        done = !leads || conclude(asked, &output, fingerprint, list, rows, tally);
    } else if (ready && leads) {
        folder_abandon(&output);
    }
    free(rows);
    return done;
}
