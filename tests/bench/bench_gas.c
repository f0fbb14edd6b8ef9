/* The per-cell calls of the gas, over states with -0.9 < xi < 1000. */
#include "bench/timing.h"

#include <stdlib.h>
#include <vahydro/vahydro.h>

enum { CELLS = 256, RUNS = 30 };

typedef struct cells {
    vahydro_gas *gas;
    vahydro_chemistry chemistry;
    vahydro_rs_state states[CELLS];
    vahydro_rs_densities densities[CELLS];
    vahydro_residuals residuals[CELLS], rates[CELLS];
    vahydro_gradients gradients[CELLS];
    vahydro_delta_f delta_f[CELLS];
    vahydro_rs_state matched[CELLS];
    double momenta[CELLS], f[CELLS];
    vahydro_status status;
} cells;

static void invert(void *data)
{
    cells *c = data;
    c->status = vahydro_gas_invert(c->gas, VAHYDRO_ANSATZ_14_MOMENT, CELLS, c->states, c->residuals,
                                   c->delta_f);
}

static void match(void *data)
{
    cells *c = data;
    c->status = vahydro_gas_match(c->gas, c->chemistry, CELLS, c->densities, c->matched);
}

static void relax(void *data)
{
    cells *c = data;
    c->status = vahydro_gas_relaxation(c->gas, VAHYDRO_ANSATZ_14_MOMENT, CELLS, c->states,
                                       c->residuals, c->gradients, NULL, NULL, c->rates);
}

static void distribute(void *data)
{
    cells *c = data;
    c->status = vahydro_gas_distribution(c->gas, c->states, c->delta_f, CELLS, c->momenta,
                                         c->momenta, c->momenta, NULL, c->f);
}

typedef struct benchmark {
    const char *what;
    void (*work)(void *);
    double mass, mu; /* in units of Lambda */
    vahydro_statistics statistics;
    double target; /* ns, or 0 */
} benchmark;

static void prepare(cells *c, const benchmark *b)
{
    const double lambda = 0.2;
    vahydro_gas_set_mass(c->gas, b->mass * lambda);
    vahydro_gas_set_statistics(c->gas, b->statistics);
    c->chemistry = b->mu != 0 ? VAHYDRO_CHEMISTRY_FROM_NUMBER : VAHYDRO_CHEMISTRY_ZERO_MU;
    for (int i = 0; i < CELLS; i++) {
        const double share = fmod(0.618034 * i, 1);
        c->states[i] = (vahydro_rs_state){lambda, 0.1 * pow(1e4, share) - 1, b->mu * lambda};
        c->residuals[i] = (vahydro_residuals){
            1e-4 * b->mass, {1e-3, 2e-3, -1e-3}, {1e-3, -1e-3, 1e-4, 2e-4, 1e-5}};
        c->gradients[i].spatial[2].u[2] = 1;
        c->momenta[i] = share;
    }
    vahydro_gas_densities(c->gas, CELLS, c->states, c->densities);
}

int main(void)
{
    const benchmark benchmarks[] = {
        {"14-moment inversion, massless Boltzmann", invert, 0, 0, VAHYDRO_STATISTICS_BOLTZMANN,
         300},
        {"14-moment inversion, massless Bose, mu = 0", invert, 0, 0, VAHYDRO_STATISTICS_BOSE, 300},
        {"14-moment inversion, massless Bose, mu/Lambda = -0.5", invert, 0, -0.5,
         VAHYDRO_STATISTICS_BOSE, 300},
        {"14-moment inversion, massless Fermi, mu/Lambda = 2", invert, 0, 2,
         VAHYDRO_STATISTICS_FERMI, 300},
        {"14-moment inversion, Boltzmann, m/Lambda = 1", invert, 1, 0, VAHYDRO_STATISTICS_BOLTZMANN,
         2e4},
        {"14-moment inversion, Bose, m/Lambda = 0.01", invert, 0.01, 0, VAHYDRO_STATISTICS_BOSE,
         2e4},
        {"14-moment inversion, Fermi, m/Lambda = 5, mu/Lambda = 20", invert, 5, 20,
         VAHYDRO_STATISTICS_FERMI, 2e4},
        {"matching, massless Boltzmann", match, 0, 0, VAHYDRO_STATISTICS_BOLTZMANN, 0},
        {"matching, Boltzmann, m/Lambda = 1", match, 1, 0, VAHYDRO_STATISTICS_BOLTZMANN, 0},
        {"relaxation equations, massless Boltzmann", relax, 0, 0, VAHYDRO_STATISTICS_BOLTZMANN, 0},
        {"relaxation equations, Boltzmann, m/Lambda = 1", relax, 1, 0, VAHYDRO_STATISTICS_BOLTZMANN,
         0},
        {"f at one momentum, Fermi, m/Lambda = 5", distribute, 5, 0, VAHYDRO_STATISTICS_FERMI, 0}};
    static cells c;
    c.gas = vahydro_gas_create();
    for (size_t i = 0; i < sizeof benchmarks / sizeof *benchmarks && c.status == VAHYDRO_OK; i++) {
        const benchmark *b = &benchmarks[i];
        prepare(&c, b);
        const double each = 1e9 * best_seconds(b->work, &c, RUNS) / CELLS;
        if (c.status != VAHYDRO_OK) {
            fprintf(stderr, "%s: %s\n", b->what, vahydro_status_string(c.status));
        } else if (b->target > 0) {
            report_time(b->what, each, "ns", b->target);
        } else {
            report(b->what, each, "ns");
        }
    }
    vahydro_gas_free(c.gas);
    return c.status == VAHYDRO_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
