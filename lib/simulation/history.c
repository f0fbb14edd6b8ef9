#include "simulation/history.h"

#include <math.h>
#include <string.h>

figures vhi_history_observe(const vahydro_grid *grid, const double *earlier)
{
    figures now;
    for (int i = 0; i < QUANTITIES; i++) {
        const quantity_kind kind = earlier ? vhi_quantities[i].kind : OF_THE_MOMENT;
        const double own = vahydro_grid_observe(grid, (vahydro_grid_quantity)i);
        now.of[i] = kind == OF_THE_MOMENT  ? own
                    : kind == OF_THE_START ? earlier[i]
                                           : earlier[i] + own;
    }
    return now;
}

int vhi_history_find(const char *name)
{
    int quantity = 0;
    while (quantity < QUANTITIES && strcmp(name, vhi_quantities[quantity].name) != 0) {
        quantity++;
    }
    return quantity;
}

#define OF(name) VAHYDRO_GRID_##name
static const vahydro_grid_quantity columns[] = {OF(TAU),
                                                OF(ENERGY),
                                                OF(EPS_P),
                                                OF(T_MAX),
                                                OF(LIMITED_SHARE),
                                                OF(WORK),
                                                OF(OUTFLOW),
                                                OF(ENERGY_ADDED),
                                                OF(KNUDSEN),
                                                OF(INVERSE_REYNOLDS),
                                                OF(T_EDGE),
                                                OF(HOT_ENERGY),
                                                OF(HOT_WORK),
                                                OF(SURFACE_ENERGY),
                                                OF(BULK_OVER_P),
                                                OF(TOTAL_ENERGY),
                                                OF(TOTAL_OUTFLOW),
                                                OF(TOTAL_ENERGY_ADDED),
                                                OF(TOTAL_HOT_ENERGY),
                                                OF(TOTAL_SURFACE_ENERGY),
                                                OF(MOMENTUM),
                                                OF(MOMENTUM_OUTFLOW),
                                                OF(MOMENTUM_ADDED),
                                                OF(TOTAL_LIMITED_SHARE),
                                                OF(T_PEAK),
                                                OF(LEFT_OUT)};
enum { PLANAR_COLUMNS = 15, COLUMNS = sizeof columns / sizeof *columns };

/* In three dimensions every medium has all columns, so that each keeps its place. In two, a
 * conformal one has no use for Pi_over_P. */
static bool has_column(const run_settings *run, const figures *row, int column)
{
    const bool is_conformal = vahydro_medium_eos(run->medium) == VAHYDRO_EOS_CONFORMAL;
    return columns[column] == OF(LEFT_OUT)
               ? setting_of(run, KEY_FAST) > 0
               : column < PLANAR_COLUMNS - is_conformal || !isnan(row->of[OF(TOTAL_ENERGY)]);
}

void vhi_history_put_header(FILE *file, const run_settings *run, const figures *row)
{
    fputs("# The history of a run of vahydro-evolve, in units of GeV and fm\n", file);
    for (note entry = {0}; vhi_settings_next_note(run, &entry);) {
        fprintf(file, "# %s = %s\n", entry.key, entry.value);
    }
    for (int i = 0; i < COLUMNS; i++) {
        if (has_column(run, row, i)) {
            fprintf(file, "%s %s", i == 0 ? "#" : "", vhi_quantities[columns[i]].name);
        }
    }
    fputc('\n', file);
}

void vhi_history_put_row(FILE *file, const run_settings *run, const figures *row)
{
    for (int i = 0; i < COLUMNS; i++) {
        if (has_column(run, row, i)) {
            fprintf(file, "%s%.12g", i == 0 ? "" : " ", row->of[columns[i]]);
        }
    }
    fputc('\n', file);
}

bool vhi_history_get_row(FILE *file, const run_settings *run, figures *row)
{
    char *line = NULL;
    size_t capacity = 0;
    bool found = false;
    while (!found && getline(&line, &capacity, file) > 0) {
        found = line[0] != '#';
    }
    char *text = line;
    for (int i = 0; found && i < COLUMNS; i++) {
        if (has_column(run, row, i)) {
            row->of[columns[i]] = strtod(text, &text);
        }
    }
    free(line);
    return found;
}
