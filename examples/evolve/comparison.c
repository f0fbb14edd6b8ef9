#include "evolve/comparison.h"

#include <math.h>

/* Rows are this far apart in tau, so that they hardly shorten the steps of hydrodynamics. */
static const double row_ratio = 1.25;

/* A figure below this is rounding, as eps_p of a round event is, and has no relative error. */
static const double least_figure = 1e-10;

/* The second is in the order of vahydro_matching. */
static const char *const figure_names[COMPARED] = {"dE_deta", "eps_p", "u_T", "T", "PL_over_PT"};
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
        say("%s: warning: %s matching failed, so its errors are nan from here on: %s", models->name,
            matching_names[matching], vahydro_grid_message(models->hydro[matching]));
        vahydro_grid_free(models->hydro[matching]);
        models->hydro[matching] = NULL;
    }
}

bool comparison_start(comparison *models, const char *name, const settings *run,
                      const vahydro_fields *fields, const vahydro_grid *exact, problem *why)
{
    *models =
        (comparison){name, exact, .opacity = vahydro_grid_average(exact, VAHYDRO_AVERAGE_OPACITY),
                     .radius = vahydro_grid_average(exact, VAHYDRO_AVERAGE_RADIUS),
                     .eccentricity = vahydro_grid_average(exact, VAHYDRO_AVERAGE_ECCENTRICITY)};
    for (int matching = 0; matching < MATCHINGS; matching++) {
        vahydro_grid *grid = models->hydro[matching] = vahydro_grid_create();
        if (!(grid ? settings_apply(run, grid, why) : fail_for_memory(why))) {
            return false;
        }
        vahydro_grid_set_stepper(grid, settings_has(run, "stepper", "cvode") ? VAHYDRO_STEPPER_CVODE
                                                                             : VAHYDRO_STEPPER_RK);
        vahydro_grid_set_matching(grid, (vahydro_matching)matching);
        vahydro_grid_set_freeze_temperature(grid, 0);
        drop_if_failed(models, matching, vahydro_grid_start(grid, fields));
    }
    return true;
}

void comparison_release(comparison *models)
{
    for (int matching = 0; matching < MATCHINGS; matching++) {
        vahydro_grid_free(models->hydro[matching]);
    }
    free(models->rows);
}

bool comparison_follow(comparison *models, bool anyway, problem *why)
{
    double tau = vahydro_grid_observe(models->exact, VAHYDRO_GRID_TAU);
    double last = models->count > 0 ? models->rows[models->count - 1].tau : 0;
    if (anyway ? tau == last : tau < row_ratio * last) {
        return true;
    }
    comparison_row *rows = realloc(models->rows, (models->count + 1) * sizeof *rows);
    if (!rows) {
        return fail_for_memory(why);
    }
    models->rows = rows;
    comparison_row *row = &rows[models->count++];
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

bool comparison_write(const comparison *models, const folder *output, problem *why)
{
    static const char name[] = "compare.dat";
    FILE *file = draft_open(output, name, why);
    if (!file) {
        return false;
    }
    fprintf(
        file,
        "# The Boltzmann equation, and the relative errors of hydrodynamics with each matching\n"
        "# opacity = %.6g, radius = %.6g, eccentricity = %.6g\n# tau",
        models->opacity, models->radius, models->eccentricity);
    for (int i = 0; i < COMPARED; i++) {
        fprintf(file, " %s", figure_names[i]);
        for (int matching = 0; matching < MATCHINGS; matching++) {
            fprintf(file, " %s_%s", figure_names[i], matching_names[matching]);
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
    return draft_close(output, name, file, why);
}

void comparison_print(const comparison *models)
{
    printf("exact figures, and errors of hydrodynamics in percent with pressure and number "
           "matching; the opacity is "
           "%.3g:\n%8s",
           models->opacity, "tau");
    for (int i = 0; i < COMPARED; i++) {
        printf(" %10s%14s", figure_names[i], "errors");
    }
    for (size_t k = 0; k < models->count; k++) {
        const comparison_row *row = &models->rows[k];
        printf("\n%8.3f", row->tau);
        for (int i = 0; i < COMPARED; i++) {
            printf(" %10.4g %+6.2f %+6.2f", row->exact[i], 100 * row->error[i][0],
                   100 * row->error[i][1]);
        }
    }
    putchar('\n');
}
