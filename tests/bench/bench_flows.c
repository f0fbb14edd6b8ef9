/* Whole runs of the Bjorken and Gubser solvers, from creating the handle to freeing it. */
#include "bench/timing.h"
#include "core/constants.h"

#include <stdlib.h>
#include <vahydro/vahydro.h>

enum { SIDE = 280, POINTS = SIDE * SIDE };

typedef struct bjorken_case {
    vahydro_model model;
    double tolerance;
    double temperature; /* the result */
} bjorken_case;

static void run_bjorken(void *data)
{
    bjorken_case *run = data;
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_bjorken *solver = vahydro_bjorken_create();
    const int failed = vahydro_medium_set_eta_s(medium, 3 / (4 * VHI_PI)) ||
                       vahydro_bjorken_set_medium(solver, medium) ||
                       vahydro_bjorken_set_model(solver, run->model) ||
                       vahydro_bjorken_set_tolerance(solver, run->tolerance) ||
                       vahydro_bjorken_start(solver, 0.25, 0.6, 0) ||
                       vahydro_bjorken_advance(solver, 10);
    run->temperature = failed ? NAN : vahydro_bjorken_observe(solver, VAHYDRO_FLOW_TEMPERATURE);
    vahydro_bjorken_free(solver);
    vahydro_medium_free(medium);
}

static void time_bjorken(const char *what, vahydro_model model, double tolerance, double target)
{
    bjorken_case fine = {model, .tolerance = 1e-10};
    bjorken_case timed = {model, .tolerance = tolerance};
    run_bjorken(&fine);
    report_time(what, 1e3 * best_seconds(run_bjorken, &timed, 20), "ms", target);
    report_at_most("  its error in T", fabs(timed.temperature / fine.temperature - 1), "",
                   tolerance);
}

static void map_gubser(void *data)
{
    double(*array)[POINTS] = data;
    vahydro_gubser *solver = vahydro_gubser_create();
    if (vahydro_gubser_set_model(solver, VAHYDRO_MODEL_VAHYDRO_PL) ||
        vahydro_gubser_start(solver, -10, 0.002, 0) ||
        vahydro_gubser_map(solver, 1, 2, POINTS, array[0], array[1], array[2], array[3], array[4],
                           array[5], array[6])) {
        fprintf(stderr, "%s\n", vahydro_gubser_message(solver));
        exit(EXIT_FAILURE);
    }
    vahydro_gubser_free(solver);
}

enum { ENERGIES = 1000 };

static void ask_medium(void *medium)
{
    for (int i = 0; i < ENERGIES; i++) {
        vahydro_medium_beta_bulk(medium, 0.01 + 0.1 * i);
    }
}

static void set_qcd(void *medium)
{
    vahydro_medium_set_qcd(medium, NULL);
}

static void time_medium(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_hotqcd(medium);
    report("hotqcd and its quasiparticles at one e",
           1e6 / ENERGIES * best_seconds(ask_medium, medium, 10), "us");
    report("Building the table of qcd", 1e3 * best_seconds(set_qcd, medium, 5), "ms");
    report("A table and its quasiparticles at one e",
           1e6 / ENERGIES * best_seconds(ask_medium, medium, 10), "us");
    vahydro_medium_free(medium);
}

int main(void)
{
    time_medium();
    time_bjorken("Bjorken, exact, to 1e-8", VAHYDRO_MODEL_EXACT, 1e-8, 30);
    time_bjorken("Bjorken, vahydro, to 1e-6", VAHYDRO_MODEL_VAHYDRO, 1e-6, 1);

    static double arrays[7][POINTS];
    for (int j = 0; j < SIDE; j++) {
        for (int i = 0; i < SIDE; i++) {
            arrays[0][i + SIDE * j] = 0.05 * (i + 0.5) - 7;
            arrays[1][i + SIDE * j] = 0.05 * (j + 0.5) - 7;
        }
    }
    report("Gubser, vahydro-pl, solved and mapped to 280 x 280 points",
           1e3 * best_seconds(map_gubser, arrays, 5), "ms");
    return 0;
}
