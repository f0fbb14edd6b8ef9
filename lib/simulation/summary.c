#include "simulation/summary.h"

#include "simulation/hadron_files.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#define FINGERPRINT_LINE "# vahydro-summary-version = 1, fingerprint = %016" PRIx64 "\n"

static const char file_name[] = "summary.dat";

/* The labels and the hadrons stand between these two groups, each if the table has any. */
static const char *const first_columns[] = {"outcome",      "tau",   "dE_deta",   "eps_p",
                                            "T_max",        "steps", "dE_deta_0", "surface_energy",
                                            "energy_added", "T_edge"};
static const char *const columns_of_space[] = {
    "total_energy_0",     "total_energy",         "total_outflow",
    "total_energy_added", "total_surface_energy", "momentum_0",
    "momentum",           "momentum_outflow",     "momentum_added"};
enum {
    FIRST_COLUMNS = sizeof first_columns / sizeof *first_columns,
    COLUMNS_OF_SPACE = sizeof columns_of_space / sizeof *columns_of_space
};

summary vhi_summary_of_failure(void)
{
    double values[sizeof(summary) / sizeof(double)];
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        values[i] = i == 0 ? (double)OUTCOME_FAILED : NAN;
    }
    summary row;
    memcpy(&row, values, sizeof row);
    return row;
}

const char *vhi_summary_ending(const summary *row)
{
    return row->outcome == OUTCOME_FROZE_OUT ? "froze out"
           : row->outcome == OUTCOME_COLD    ? "ended at once"
                                             : "stopped";
}

/* The fluid has the name dE_deta. */
static const char *hadron_column(size_t which)
{
    return which == VAHYDRO_OBSERVABLE_DE_DETA ? "dE_deta_hadrons"
                                               : vahydro_observable_name((vahydro_observable)which);
}

const char *vhi_summary_column(size_t count, const summary *rows, bool with_hadrons, size_t index)
{
    bool has_labels = with_hadrons, has_space = false;
    for (const summary *row = rows; row < rows + count; row++) {
        for (label which = 0; which < LABELS; which++) {
            has_labels |= !isnan(row->labels[which]);
        }
        has_space |= !isnan(row->last.of[VAHYDRO_GRID_TOTAL_ENERGY]);
    }
    const size_t hadrons = FIRST_COLUMNS + (has_labels ? LABELS : 0);
    const size_t space = hadrons + (with_hadrons ? VAHYDRO_OBSERVABLES_KNOWN : 0);
    return index < FIRST_COLUMNS ? first_columns[index]
           : index < hadrons     ? label_name((label)(index - FIRST_COLUMNS))
           : index < space       ? hadron_column(index - hadrons)
           : has_space && index - space < COLUMNS_OF_SPACE ? columns_of_space[index - space]
                                                           : "";
}

const double *vhi_summary_find(const summary *row, const char *name)
{
    const int quantity = vhi_history_find(name);
    if (quantity < QUANTITIES) {
        return &row->last.of[quantity];
    }
    for (label which = 0; which < LABELS; which++) {
        if (strcmp(name, label_name(which)) == 0) {
            return &row->labels[which];
        }
    }
    for (size_t which = 0; which < VAHYDRO_OBSERVABLES_KNOWN; which++) {
        if (strcmp(name, hadron_column(which)) == 0) {
            return &row->hadrons[which];
        }
    }
    return strcmp(name, "outcome") == 0 ? &row->outcome : NULL;
}

bool vhi_summary_write(const folder *output, uint64_t fingerprint, bool with_hadrons, size_t count,
                       const source *events, const summary *rows, problem *why)
{
    FILE *file = vhi_draft_open(output, file_name, why);
    if (!file) {
        return false;
    }
    fprintf(file, FINGERPRINT_LINE, fingerprint);
    fputs(
        "# outcome: -1 failed, 0 reached --tau-end, 1 froze out, 2 began below freeze-out\n# event",
        file);
    const char *names[sizeof(summary) / sizeof(double) + 1];
    for (size_t k = 0; *(names[k] = vhi_summary_column(count, rows, with_hadrons, k)); k++) {
        fprintf(file, " %s", names[k]);
    }
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "\n%zu", i);
        for (const char **name = names; **name; name++) {
            const double *value = vhi_summary_find(&rows[i], *name);
            fprintf(file, " %.*g", value == &rows[i].labels[LABEL_SEED] ? 17 : 12,
                    !value || isnan(*value) ? NAN : *value);
        }
        fprintf(file, " # %.*s", (int)strcspn(events[i].name, "\r\n"), events[i].name);
    }
    fputc('\n', file);
    return vhi_draft_close(output, file_name, file, why);
}

/* Without a line of names, a row has the first columns. */
static bool parse_row(char *names, const char *line, summary *row)
{
    char *rest = NULL, *end = NULL;
    size_t column = 0;
    *row = vhi_summary_of_failure();
    for (line += strcspn(line, " ");; line = end, column++) {
        const double value = strtod(line, &end);
        const char *name = *names || rest           ? strtok_r(rest ? NULL : names, " \n", &rest)
                           : column < FIRST_COLUMNS ? first_columns[column]
                                                    : NULL;
        if (end == line || !name) {
            return column >= FIRST_COLUMNS;
        }
        double *place = (double *)vhi_summary_find(row, name);
        if (place) {
            *place = value;
        }
    }
}

bool vhi_summary_matches(const char *folder_path, uint64_t fingerprint, summary *row)
{
    static const char before_names[] = "# event ";
    FILE *file = fopen(vhi_path_in(folder_path, file_name).text, "r");
    if (!file) {
        return false;
    }
    char wanted[100], line[4 * sizeof(summary)], names[sizeof line] = "";
    snprintf(wanted, sizeof wanted, FINGERPRINT_LINE, fingerprint);
    bool matches = fgets(line, sizeof line, file) && strcmp(line, wanted) == 0;
    while (matches && line[0] == '#') {
        if (strncmp(line, before_names, strlen(before_names)) == 0) {
            snprintf(names, sizeof names, "%s", line + strlen(before_names));
        }
        matches = fgets(line, sizeof line, file) != NULL;
    }
    fclose(file);
    return matches && parse_row(names, line, row);
}

bool vhi_summary_write_classes(const folder *output, size_t count, const summary *rows,
                               const double *range, problem *why)
{
    static const char name[] = "centrality.dat";
    vahydro_batch *events = vahydro_batch_create();
    bool done = events || fail_for_memory(why);
    for (const summary *row = rows; row < rows + count && done; row++) {
        done = row->outcome == OUTCOME_FAILED ||
               vahydro_batch_add(events, VAHYDRO_OBSERVABLES_KNOWN, row->hadrons) == VAHYDRO_OK ||
               fail(why, DOMAIN, "%s: %s", name, vahydro_batch_message(events));
    }
    FILE *file = done ? vhi_draft_open(output, name, why) : NULL;
    if (file) {
        vhi_hadron_put_classes(file, events, range);
    }
    vahydro_batch_free(events);
    return file && vhi_draft_close(output, name, file, why);
}
