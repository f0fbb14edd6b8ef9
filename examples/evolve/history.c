#include "evolve/history.h"

#include <math.h>

static const struct {
    const char *name;
    vahydro_grid_quantity quantity;
} columns[] = {
    {"tau", VAHYDRO_GRID_TAU},
    {"dE_deta", VAHYDRO_GRID_ENERGY},
    {"eps_p", VAHYDRO_GRID_EPS_P},
    {"T_max", VAHYDRO_GRID_T_MAX},
    {"limited_share", VAHYDRO_GRID_LIMITED_SHARE},
    {"work", VAHYDRO_GRID_WORK},
    {"outflow", VAHYDRO_GRID_OUTFLOW},
    {"energy_added", VAHYDRO_GRID_ENERGY_ADDED},
    {"Knudsen", VAHYDRO_GRID_KNUDSEN},
    {"inverse_Reynolds", VAHYDRO_GRID_INVERSE_REYNOLDS},
    {"T_edge", VAHYDRO_GRID_T_EDGE},
    {"hot_energy", VAHYDRO_GRID_HOT_ENERGY},
    {"hot_work", VAHYDRO_GRID_HOT_WORK},
    {"surface_energy", VAHYDRO_GRID_SURFACE_ENERGY},
    {"Pi_over_P", VAHYDRO_GRID_BULK_OVER_P},
    {"total_energy", VAHYDRO_GRID_TOTAL_ENERGY},
    {"total_outflow", VAHYDRO_GRID_TOTAL_OUTFLOW},
    {"total_energy_added", VAHYDRO_GRID_TOTAL_ENERGY_ADDED},
    {"total_hot_energy", VAHYDRO_GRID_TOTAL_HOT_ENERGY},
    {"total_surface_energy", VAHYDRO_GRID_TOTAL_SURFACE_ENERGY},
    {"momentum", VAHYDRO_GRID_MOMENTUM},
    {"momentum_outflow", VAHYDRO_GRID_MOMENTUM_OUTFLOW},
    {"momentum_added", VAHYDRO_GRID_MOMENTUM_ADDED},
    {"total_limited_share", VAHYDRO_GRID_TOTAL_LIMITED_SHARE},
    {"T_peak", VAHYDRO_GRID_T_PEAK},
};
enum { PLANAR_COLUMNS = 15, COLUMNS = sizeof columns / sizeof *columns };

/* In three dimensions every medium has all columns, so that each keeps its place. In two, a
 * conformal one has no use for Pi_over_P. */
static int width(const settings *run, const account *figures)
{
    return !isnan(account_figure(figures, VAHYDRO_GRID_TOTAL_ENERGY))
               ? COLUMNS
               : PLANAR_COLUMNS - (vahydro_medium_eos(run->medium) == VAHYDRO_EOS_CONFORMAL);
}

void history_put_header(FILE *file, const settings *run, const account *figures)
{
    fputs("# The history of a run of vahydro-evolve, in units of GeV and fm\n", file);
    for (note entry = {0}; settings_next_note(run, &entry);) {
        fprintf(file, "# %s = %s\n", entry.key, entry.value);
    }
    for (int i = 0; i < width(run, figures); i++) {
        fprintf(file, "%s %s", i == 0 ? "#" : "", columns[i].name);
    }
    fputs(settings_has(run, "fast", "yes") ? " left_out\n" : "\n", file);
}

void history_put_row(FILE *file, const settings *run, const account *figures)
{
    for (int i = 0, count = width(run, figures); i < count; i++) {
        fprintf(file, "%s%.12g", i == 0 ? "" : " ", account_figure(figures, columns[i].quantity));
    }
    if (settings_has(run, "fast", "yes")) {
        fprintf(file, " %.12g", account_figure(figures, VAHYDRO_GRID_LEFT_OUT));
    }
    fputc('\n', file);
}
