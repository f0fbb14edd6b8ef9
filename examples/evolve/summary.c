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

bool summary_write(const folder *output, uint64_t fingerprint, size_t count, const event *events,
                   const summary *rows, problem *why)
{
    FILE *file = draft_open(output, file_name, why);
    if (!file) {
        return false;
    }
    fprintf(file, FINGERPRINT_LINE, fingerprint);
    fputs("# outcome: -1 failed, 0 reached --tau-end, 1 froze out, 2 began below freeze-out\n"
          "# event outcome tau dE_deta eps_p T_max steps dE_deta_0 surface_energy energy_added "
          "T_edge\n",
          file);
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "%zu", i);
        for (int column = 0; column < SUMMARY_COLUMNS; column++) {
            fprintf(file, " %.12g", rows[i].value[column]);
        }
        fprintf(file, " # %.*s\n", (int)strcspn(events[i].name, "\r\n"), events[i].name);
    }
    return draft_close(output, file_name, file, why);
}

bool summary_matches(const char *folder_path, uint64_t fingerprint, summary *row)
{
    FILE *file = fopen(path_in(folder_path, file_name).text, "r");
    if (!file) {
        return false;
    }
    char wanted[100], line[1000];
    snprintf(wanted, sizeof wanted, FINGERPRINT_LINE, fingerprint);
    bool matches = fgets(line, sizeof line, file) && strcmp(line, wanted) == 0;
    while (matches && line[0] == '#') {
        matches = fgets(line, sizeof line, file) != NULL;
    }
    fclose(file);
    char *text = matches ? strchr(line, ' ') : NULL;
    for (int column = 0; text && column < SUMMARY_COLUMNS; column++) {
        char *end = NULL;
        row->value[column] = strtod(text, &end);
        text = end > text ? end : NULL;
    }
    return text != NULL;
}
