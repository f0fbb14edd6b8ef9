/* Hydrodynamics against the Boltzmann equation from free streaming to the nearly ideal fluid: the
 * picture and the table of doc/boltzmann.md. It prints two blocks for gnuplot, then the table.
 *
 * usage: opacity_scan [OPACITY FINENESS]    one opacity, on a grid finer by this factor */
#include "grid/setups.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { EXACT, PRESSURE, NUMBER, MODELS };
enum { ENERGY, EPS_P, FLOW, TEMPERATURE, PL_OVER_PT, OBSERVABLES };
enum { OPACITIES = 16, TIMES = 3, EVENTS = 100 };

#define ECCENTRICITY 0.3

typedef struct scan_point {
    double opacity;
    double response[MODELS];
    double error[MODELS][OBSERVABLES];
} scan_point;

static void require(vahydro_status status, const char *message)
{
    if (status < 0) {
        fprintf(stderr, "opacity_scan: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

/* R = 1 fm, and xi = 100. */
static void ellipse(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] =
        100 * exp(-x * x / (1 - ECCENTRICITY) - y * y / (1 + ECCENTRICITY));
    vahydro_closure_from_xi(1, &(double){100}, &values[VAHYDRO_FIELD_PL_OVER_E], NULL, NULL, NULL,
                            NULL);
    values[VAHYDRO_FIELD_N_OVER_NEQ] = pow(vahydro_r(100), -0.75) / sqrt(101);
}

static double opacity_of(const vahydro_fields *fields, double eta_s)
{
    vahydro_grid *grid = make_grid(eta_s, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    require(vahydro_grid_start(grid, fields), vahydro_grid_message(grid));
    const double opacity = vahydro_grid_average(grid, VAHYDRO_AVERAGE_OPACITY);
    vahydro_grid_free(grid);
    return opacity;
}

/* The observables at tau = R, 2R and 3R. */
static void evolve(const vahydro_fields *fields, double eta_s, int model, double fineness,
                   double values[TIMES][OBSERVABLES])
{
    vahydro_grid *grid =
        make_grid(eta_s, model == NUMBER ? VAHYDRO_MATCHING_NUMBER : VAHYDRO_MATCHING_PRESSURE,
                  VAHYDRO_BOUNDARY_OPEN);
    vahydro_grid_set_threads(grid, 0);
    if (model == EXACT) {
        vahydro_grid_set_boltzmann(grid, 4 * (int)(8 * fineness), (int)(10 * fineness));
    } else {
        vahydro_grid_set_step_scale(grid, 0.25);
    }
    require(vahydro_grid_start(grid, fields), vahydro_grid_message(grid));
    for (int time = 0; time < TIMES; time++) {
        require(vahydro_grid_advance(grid, time + 1), vahydro_grid_message(grid));
        values[time][ENERGY] = OBSERVE(grid, ENERGY);
        values[time][EPS_P] = OBSERVE(grid, EPS_P);
        values[time][FLOW] = vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW);
        values[time][TEMPERATURE] = vahydro_grid_average(grid, VAHYDRO_AVERAGE_TEMPERATURE);
        values[time][PL_OVER_PT] = vahydro_grid_average(grid, VAHYDRO_AVERAGE_PL_OVER_PT);
    }
    vahydro_grid_free(grid);
}

/* The error of eps_p is that at the end; the others' is the largest. */
static scan_point measure(double opacity, double fineness)
{
    const size_t cells = (size_t)(60 * fineness);
    const double dx = 0.2 / fineness;
    vahydro_fields *fields = sample_fields(cells, cells, dx, dx, 0.05, ellipse, NULL);
    const double eta_s = opacity > 0 ? opacity_of(fields, 1) / opacity : INFINITY;
    scan_point point = {.opacity = opacity};
    double values[MODELS][TIMES][OBSERVABLES];
    printf("%.4g", opacity);
    for (int model = EXACT; model < MODELS; model++) {
        evolve(fields, eta_s, model, fineness, values[model]);
        point.response[model] = values[model][TIMES - 1][EPS_P] / ECCENTRICITY;
        printf(" %.5f", point.response[model]);
    }
    for (int model = PRESSURE; model < MODELS; model++) {
        for (int k = 0; k < OBSERVABLES; k++) {
            double *worst = &point.error[model][k];
            for (int time = k == EPS_P ? TIMES - 1 : 0; time < TIMES; time++) {
                const double error = values[model][time][k] / values[EXACT][time][k] - 1;
                *worst = fabs(error) > fabs(*worst) ? error : *worst;
            }
            printf(" %.3g", *worst);
        }
    }
    printf("\n");
    vahydro_fields_free(fields);
    return point;
}

/* The mean opacity of TRENTo's events from 0 to 10% centrality, at the programs' defaults. */
static double system_opacity(vahydro_system system)
{
    vahydro_generator *generator = vahydro_generator_create();
    vahydro_reader *reader = vahydro_reader_create();
    vahydro_fields *fields = vahydro_fields_create();
    vahydro_generator_set_system(generator, system);
    vahydro_generator_set_trento(generator, 0, 1, 0, 0);
    vahydro_generator_set_centrality(generator, 0, 10);
    vahydro_reader_set_tau(reader, 0.1);
    double sum = 0;
    for (size_t event = 0; event < EVENTS; event++) {
        require(vahydro_generator_draw(generator, event), vahydro_generator_message(generator));
        require(vahydro_reader_convert_event(reader, generator, fields),
                vahydro_reader_message(reader));
        sum += opacity_of(fields, 0.2);
    }
    vahydro_fields_free(fields);
    vahydro_reader_free(reader);
    vahydro_generator_free(generator);
    return sum / EVENTS;
}

/* The opacity from which on an error stays below the bound, interpolated in the logarithms. Free
 * streaming, the first point, is left out. */
static void print_threshold(const scan_point *points, int model, int observable, double bound)
{
    int k = OPACITIES - 1;
    while (k > 0 && fabs(points[k].error[model][observable]) <= bound) {
        k--;
    }
    if (k == 0 || k == OPACITIES - 1) {
        printf(" %6s", k == 0 ? "all" : "none");
        return;
    }
    const double above = fabs(points[k].error[model][observable]);
    const double below = fabs(points[k + 1].error[model][observable]);
    printf(" %6.2g", points[k].opacity * pow(points[k + 1].opacity / points[k].opacity,
                                             log(above / bound) / log(above / below)));
}

int main(int argc, char **argv)
{
    printf("# Errors are those of dE/deta, eps_p, flow, T and P_L/P_T, by pressure, then number.\n"
           "# opacity exact pressure number errors...\n");
    if (argc == 3) {
        measure(strtod(argv[1], NULL), fmin(fmax(strtod(argv[2], NULL), 1), 8));
        return EXIT_SUCCESS;
    }
    scan_point points[OPACITIES];
    for (int k = 0; k < OPACITIES; k++) {
        points[k] = measure(k == 0 ? 0 : pow(10, (k - 7) / 4.0), 1);
    }
    printf("\n\np+Pb %.3g\nO+O %.3g\nPb+Pb %.3g\n", system_opacity(VAHYDRO_SYSTEM_P_PB),
           system_opacity(VAHYDRO_SYSTEM_O_O), system_opacity(VAHYDRO_SYSTEM_PB_PB));
    printf(
        "\n# The opacity from which it is good to 1%%, 5%% and 10%%, by pressure, then number.\n");
    const char *const names[] = {"dE/deta", "eps_p", "flow", "T", "P_L/P_T"};
    const double bounds[] = {0.01, 0.05, 0.1};
    for (int k = 0; k < OBSERVABLES; k++) {
        printf("# %-8s", names[k]);
        for (int column = 0; column < 6; column++) {
            print_threshold(points, PRESSURE + column / 3, k, bounds[column % 3]);
        }
        printf("\n");
    }
    return EXIT_SUCCESS;
}
