#include "evolve/summary.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FINGERPRINT_LINE "# vahydro-summary-version = 1, fingerprint = %016" PRIx64 "\n"

static const char file_name[] = "summary.dat";

summary summary_of_run(const vahydro_grid *grid, outcome how, double hottest_edge)
{
    return (summary){{
        [SUMMARY_OUTCOME] = how,
        [SUMMARY_TAU] = vahydro_grid_observe(grid, VAHYDRO_GRID_TAU),
        [SUMMARY_ENERGY] = vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY),
        [SUMMARY_EPS_P] = vahydro_grid_observe(grid, VAHYDRO_GRID_EPS_P),
        [SUMMARY_T_MAX] = vahydro_grid_observe(grid, VAHYDRO_GRID_T_MAX),
        [SUMMARY_STEPS] = vahydro_grid_observe(grid, VAHYDRO_GRID_STEPS),
        [SUMMARY_INITIAL_ENERGY] = vahydro_grid_observe(grid, VAHYDRO_GRID_INITIAL_ENERGY),
        [SUMMARY_SURFACE_ENERGY] = vahydro_grid_observe(grid, VAHYDRO_GRID_SURFACE_ENERGY),
        [SUMMARY_ENERGY_ADDED] = vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY_ADDED),
        [SUMMARY_T_EDGE] = hottest_edge,
    }};
}

summary summary_of_failure(void)
{
    summary row;
    for (int i = 0; i < SUMMARY_COLUMNS; i++) {
        row.value[i] = i == SUMMARY_OUTCOME ? (double)OUTCOME_FAILED : NAN;
    }
    return row;
}

const char *summary_ending(const summary *row)
{
    switch ((outcome)row->value[SUMMARY_OUTCOME]) {
    case OUTCOME_FROZE_OUT: return "froze out";
    case OUTCOME_COLD: return "ended at once";
    default: return "stopped";
    }
}

static const char *column_name(int column)
{
    static const char *const names[SUMMARY_LABELS] = {
        "outcome", "tau",       "dE_deta",        "eps_p",        "T_max",
        "steps",   "dE_deta_0", "surface_energy", "energy_added", "T_edge"};
    if (column >= SUMMARY_HADRONS) {
        vahydro_observable which = (vahydro_observable)(column - SUMMARY_HADRONS);
        return which == VAHYDRO_OBSERVABLE_DE_DETA ? "dE_deta_hadrons"
                                                   : vahydro_observable_name(which);
    }
    return column < SUMMARY_LABELS ? names[column] : label_name((label)(column - SUMMARY_LABELS));
}

static bool has_labels(size_t count, const summary *rows)
{
    for (size_t i = 0; i < count * LABELS; i++) {
        if (!isnan(rows[i / LABELS].value[SUMMARY_LABELS + i % LABELS])) {
            return true;
        }
    }
    return false;
}

bool summary_write(const folder *output, uint64_t fingerprint, bool with_hadrons, size_t count,
                   const event *events, const summary *rows, problem *why)
{
    FILE *file = draft_open(output, file_name, why);
    if (!file) {
        return false;
    }
    int columns = with_hadrons              ? SUMMARY_COLUMNS
                  : has_labels(count, rows) ? SUMMARY_HADRONS
                                            : SUMMARY_LABELS;
    fprintf(file, FINGERPRINT_LINE, fingerprint);
    fputs(
        "# outcome: -1 failed, 0 reached --tau-end, 1 froze out, 2 began below freeze-out\n# event",
        file);
    for (int column = 0; column < columns; column++) {
        fprintf(file, " %s", column_name(column));
    }
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "\n%zu", i);
        for (int column = 0; column < columns; column++) {
            double value = rows[i].value[column];
            fprintf(file, " %.*g", column == SUMMARY_LABELS + LABEL_SEED ? 17 : 12,
                    isnan(value) ? NAN : value);
        }
        fprintf(file, " # %.*s", (int)strcspn(events[i].name, "\r\n"), events[i].name);
    }
    fputc('\n', file);
    return draft_close(output, file_name, file, why);
}

bool summary_matches(const char *folder_path, uint64_t fingerprint, summary *row)
{
    FILE *file = fopen(path_in(folder_path, file_name).text, "r");
    if (!file) {
        return false;
    }
    char wanted[100], line[32 * SUMMARY_COLUMNS];
    snprintf(wanted, sizeof wanted, FINGERPRINT_LINE, fingerprint);
    bool matches = fgets(line, sizeof line, file) && strcmp(line, wanted) == 0;
    while (matches && line[0] == '#') {
        matches = fgets(line, sizeof line, file) != NULL;
    }
    fclose(file);
    *row = summary_of_failure();
    int column = 0;
    for (char *text = matches ? strchr(line, ' ') : NULL, *end = NULL;
         text && column < SUMMARY_COLUMNS; text = end) {
        double value = strtod(text, &end);
        if (end == text) {
            break;
        }
        row->value[column++] = value;
    }
    return column >= SUMMARY_LABELS;
}
