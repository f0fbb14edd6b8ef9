#include "evolve/summary.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define FINGERPRINT_LINE "# vahydro-summary-version = 1, fingerprint = %016" PRIx64 "\n"

static const char file_name[] = "summary.dat";

/* The columns that are figures of the grid. */
static const struct {
    const char *name;
    vahydro_grid_quantity quantity;
} figures[SUMMARY_COLUMNS] = {
    [SUMMARY_TAU] = {"tau", VAHYDRO_GRID_TAU},
    [SUMMARY_ENERGY] = {"dE_deta", VAHYDRO_GRID_ENERGY},
    [SUMMARY_EPS_P] = {"eps_p", VAHYDRO_GRID_EPS_P},
    [SUMMARY_T_MAX] = {"T_max", VAHYDRO_GRID_T_MAX},
    [SUMMARY_STEPS] = {"steps", VAHYDRO_GRID_STEPS},
    [SUMMARY_INITIAL_ENERGY] = {"dE_deta_0", VAHYDRO_GRID_INITIAL_ENERGY},
    [SUMMARY_SURFACE_ENERGY] = {"surface_energy", VAHYDRO_GRID_SURFACE_ENERGY},
    [SUMMARY_ENERGY_ADDED] = {"energy_added", VAHYDRO_GRID_ENERGY_ADDED},
    [SUMMARY_TOTAL_INITIAL_ENERGY] = {"total_energy_0", VAHYDRO_GRID_TOTAL_INITIAL_ENERGY},
    [SUMMARY_TOTAL_ENERGY] = {"total_energy", VAHYDRO_GRID_TOTAL_ENERGY},
    [SUMMARY_TOTAL_OUTFLOW] = {"total_outflow", VAHYDRO_GRID_TOTAL_OUTFLOW},
    [SUMMARY_TOTAL_ENERGY_ADDED] = {"total_energy_added", VAHYDRO_GRID_TOTAL_ENERGY_ADDED},
    [SUMMARY_TOTAL_SURFACE_ENERGY] = {"total_surface_energy", VAHYDRO_GRID_TOTAL_SURFACE_ENERGY},
    [SUMMARY_INITIAL_MOMENTUM] = {"momentum_0", VAHYDRO_GRID_INITIAL_MOMENTUM},
    [SUMMARY_MOMENTUM] = {"momentum", VAHYDRO_GRID_MOMENTUM},
    [SUMMARY_MOMENTUM_OUTFLOW] = {"momentum_outflow", VAHYDRO_GRID_MOMENTUM_OUTFLOW},
    [SUMMARY_MOMENTUM_ADDED] = {"momentum_added", VAHYDRO_GRID_MOMENTUM_ADDED},
};

summary summary_of_run(const account *run, outcome how, double hottest_edge)
{
    summary row = {{[SUMMARY_OUTCOME] = how, [SUMMARY_T_EDGE] = hottest_edge}};
    for (int column = 0; column < SUMMARY_COLUMNS; column++) {
        if (figures[column].name) {
            row.value[column] = account_figure(run, figures[column].quantity);
        }
    }
    return row;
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
    if (figures[column].name) {
        return figures[column].name;
    }
    if (column >= SUMMARY_HADRONS) {
        vahydro_observable which = (vahydro_observable)(column - SUMMARY_HADRONS);
        return which == VAHYDRO_OBSERVABLE_DE_DETA ? "dE_deta_hadrons"
                                                   : vahydro_observable_name(which);
    }
    return column >= SUMMARY_LABELS    ? label_name((label)(column - SUMMARY_LABELS))
           : column == SUMMARY_OUTCOME ? "outcome"
                                       : "T_edge";
}

static bool has_any(size_t count, const summary *rows, int first, int end)
{
    for (size_t i = 0; i < count; i++) {
        for (int column = first; column < end; column++) {
            if (!isnan(rows[i].value[column])) {
                return true;
            }
        }
    }
    return false;
}

/* The account of three dimensions follows the last of the other columns that are written. */
static int next_column(int column, int planar_columns)
{
    return column + 1 == planar_columns ? SUMMARY_TOTAL_INITIAL_ENERGY : column + 1;
}

bool summary_write(const folder *output, uint64_t fingerprint, bool with_hadrons, size_t count,
                   const event *events, const summary *rows, problem *why)
{
    FILE *file = draft_open(output, file_name, why);
    if (!file) {
        return false;
    }
    int planar = with_hadrons ? SUMMARY_TOTAL_INITIAL_ENERGY
                 : has_any(count, rows, SUMMARY_LABELS, SUMMARY_HADRONS) ? SUMMARY_HADRONS
                                                                         : SUMMARY_LABELS;
    int columns = has_any(count, rows, SUMMARY_TOTAL_INITIAL_ENERGY, SUMMARY_COLUMNS)
                      ? SUMMARY_COLUMNS
                      : planar;
    fprintf(file, FINGERPRINT_LINE, fingerprint);
    fputs(
        "# outcome: -1 failed, 0 reached --tau-end, 1 froze out, 2 began below freeze-out\n# event",
        file);
    for (int column = 0; column < columns; column = next_column(column, planar)) {
        fprintf(file, " %s", column_name(column));
    }
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "\n%zu", i);
        for (int column = 0; column < columns; column = next_column(column, planar)) {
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
    int planar = SUMMARY_LABELS;
    while (matches && line[0] == '#') {
        planar = strstr(line, " dNch_deta ") ? SUMMARY_TOTAL_INITIAL_ENERGY
                 : strstr(line, " npart ")   ? SUMMARY_HADRONS
                                             : SUMMARY_LABELS;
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
        row->value[column] = value;
        column = next_column(column, planar);
    }
    return column >= SUMMARY_LABELS;
}
