#include "simulation/comparison.h"

#include "core/pile.h"

#include <math.h>
#include <stdlib.h>
#include <vahydro/boltzmann.h>

/* Rows are this far apart in tau, so that they hardly shorten the steps of hydrodynamics. */
static const double row_ratio = 1.25;

/* A figure below this is rounding, as eps_p of a round event is, and has no relative error. */
static const double least_figure = 1e-10;

const char *const vhi_compared_names[COMPARED] = {"dE_deta", "eps_p", "u_T", "T", "PL_over_PT"};
static const char *const matching_names[MATCHINGS] = {"pressure", "number"};

/* NaN without a grid. */
static void measure(const vahydro_grid *grid, double figures[COMPARED])
{
    figures[0] = vahydro_grid_observe(grid, VAHYDRO_GRID_ENERGY);
    figures[1] = vahydro_grid_observe(grid, VAHYDRO_GRID_EPS_P);
    figures[2] = vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW);
    figures[3] = vahydro_grid_average(grid, VAHYDRO_AVERAGE_TEMPERATURE);
    figures[4] = vahydro_grid_average(grid, VAHYDRO_AVERAGE_PL_OVER_PT);
}

/* That a matching breaks down is a result, and no reason to lose the exact run. */
static void drop_if_failed(comparison *models, int matching, vahydro_status status)
{
    if (status < VAHYDRO_OK) {
        vhi_tell(models->remarks, REMARK_WARNING,
                 "%s matching failed, so its errors are nan from here on: %s",
                 matching_names[matching], vahydro_grid_message(models->hydro[matching]));
        vahydro_grid_free(models->hydro[matching]);
        models->hydro[matching] = NULL;
    }
}

bool vhi_comparison_start(comparison *models, remarks *said, const run_settings *run,
                          const vahydro_fields *fields, const vahydro_grid *exact, problem *why)
{
    *models =
        (comparison){said, exact, .opacity = vahydro_grid_average(exact, VAHYDRO_AVERAGE_OPACITY),
                     .radius = vahydro_grid_average(exact, VAHYDRO_AVERAGE_RADIUS),
                     .eccentricity = vahydro_grid_average(exact, VAHYDRO_AVERAGE_ECCENTRICITY)};
    for (int matching = 0; matching < MATCHINGS; matching++) {
        vahydro_grid *grid = models->hydro[matching] = vahydro_grid_create();
        if (!(grid ? vhi_settings_apply(run, grid, why) : fail_for_memory(why))) {
            return false;
        }
        vahydro_grid_set_stepper(grid, (vahydro_stepper)setting_of(run, KEY_STEPPER));
        vahydro_grid_set_matching(grid, (vahydro_matching)matching);
        vahydro_grid_set_freeze_temperature(grid, 0);
        drop_if_failed(models, matching, vahydro_grid_start(grid, fields));
    }
    return true;
}

void vhi_comparison_release(comparison *models)
{
    for (int matching = 0; matching < MATCHINGS; matching++) {
        vahydro_grid_free(models->hydro[matching]);
    }
    free(models->rows);
}

bool vhi_comparison_follow(comparison *models, bool anyway, problem *why)
{
    double tau = vahydro_grid_observe(models->exact, VAHYDRO_GRID_TAU);
    double last = models->count > 0 ? models->rows[models->count - 1].tau : 0;
    if (anyway ? tau == last : tau < row_ratio * last) {
        return true;
    }
    if (!VHI_RESERVE(models->rows, models->capacity, models->count + 1)) {
        return fail_for_memory(why);
    }
    comparison_row *row = &models->rows[models->count++];
    row->tau = tau;
    measure(models->exact, row->exact);
    for (int matching = 0; matching < MATCHINGS; matching++) {
        if (models->hydro[matching] && last > 0) {
            drop_if_failed(models, matching, vahydro_grid_advance(models->hydro[matching], tau));
        }
        double figures[COMPARED];
        measure(models->hydro[matching], figures);
        for (int i = 0; i < COMPARED; i++) {
            bool is_defined = row->exact[i] > least_figure && !isnan(figures[i]);
            row->error[i][matching] = is_defined ? figures[i] / row->exact[i] - 1 : NAN;
        }
    }
    return true;
}

bool vhi_comparison_write(const comparison *models, const folder *output, problem *why)
{
    static const char name[] = "compare.dat";
    FILE *file = vhi_draft_open(output, name, why);
    if (!file) {
        return false;
    }
    fprintf(
        file,
        "# The Boltzmann equation, and the relative errors of hydrodynamics with each matching\n"
        "# opacity = %.6g, radius = %.6g, eccentricity = %.6g\n# tau",
        models->opacity, models->radius, models->eccentricity);
    for (int i = 0; i < COMPARED; i++) {
        fprintf(file, " %s", vhi_compared_names[i]);
        for (int matching = 0; matching < MATCHINGS; matching++) {
            fprintf(file, " %s_%s", vhi_compared_names[i], matching_names[matching]);
        }
    }
    for (size_t k = 0; k < models->count; k++) {
        const comparison_row *row = &models->rows[k];
        fprintf(file, "\n%.12g", row->tau);
        for (int i = 0; i < COMPARED; i++) {
            fprintf(file, " %.12g %.6g %.6g", row->exact[i], row->error[i][0], row->error[i][1]);
        }
    }
    fputc('\n', file);
    return vhi_draft_close(output, name, file, why);
}
