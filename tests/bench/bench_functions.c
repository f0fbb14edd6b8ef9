/* The array forms of the functions of xi, on each instruction set. It links the internal library,
 * since the public calls always take the widest one. */
#include "bench/timing.h"
#include "integrals/rfunction_fits.h"
#include "transport/closure_array.h"
#include "transport/closure_function_fits.h"

#include <vahydro/vahydro.h>

enum { VALUES = 4096, PASSES = 50, RUNS = 30 };

typedef struct job {
    vhi_isa isa;
    const xi_function *function;
    const double *n_over_neq;
    double input[VALUES];
    double output[3][VALUES];
} job;

static void run_function(void *data)
{
    job *j = data;
    for (int pass = 0; pass < PASSES; pass++) {
        VHI_DISPATCH(j->isa, vhi_xi_function_array)(j->function, VALUES, j->input, j->output[0]);
    }
}

static void run_closure(void *data)
{
    job *j = data;
    for (int pass = 0; pass < PASSES; pass++) {
        VHI_DISPATCH(j->isa, vhi_closure_array)
        (VALUES, j->input, j->n_over_neq, j->output[0], j->output[1], j->output[2]);
    }
}

static void run_scalar(void *data)
{
    job *j = data;
    for (int i = 0; i < PASSES * VALUES; i++) {
        j->output[0][i % VALUES] = vahydro_r(j->input[i % VALUES]);
    }
}

/* The portable path has no target, nor has a job whose target is 0. */
static void measure(const char *what, void (*work)(void *), job *j, double target)
{
    static const char *const isa_names[] = {"portable", "AVX2", "AVX-512"};
    char label[80];
    snprintf(label, sizeof label, "%s, %s", what, isa_names[j->isa]);
    const double each = 1e9 * best_seconds(work, j, RUNS) / (PASSES * VALUES);
    if (j->isa == VHI_ISA_PORTABLE || target == 0) {
        report(label, each, "ns");
    } else {
        report_time(label, each, "ns", target);
    }
}

/* Neighbours are unrelated, so that every vector holds a mix of the whole range. */
static void scatter(double *values, double low, double high)
{
    for (int i = 0; i < VALUES; i++) {
        values[i] = low + (high - low) * fmod(i * (double)i * 0.6180339887498949, 1);
    }
}

static void scatter_xi(double *xi)
{
    scatter(xi, -12, 12);
    for (int i = 0; i < VALUES; i++) {
        xi[i] = pow(10, xi[i]) - 1;
    }
}

static void measure_functions(job *j)
{
    const char *const names[] = {"R, array form", "R_perp, array form", "R_L, array form",
                                 "lambda, array form"};
    const xi_function *const functions[] = {&vhi_r_function, &vhi_r_perp_function,
                                            &vhi_r_long_function, &vhi_lambda_function};
    scatter_xi(j->input);
    for (int k = 0; k < 4; k++) {
        j->function = functions[k];
        measure(names[k], run_function, j, 5);
    }
}

static void measure_closures(job *j)
{
    static double n_over_neq[VALUES];
    j->n_over_neq = NULL;
    scatter(j->input, 1e-3, 0.6);
    measure("closure from P_L/e below 0.6", run_closure, j, 10);
    scatter(j->input, 1e-6, 1 - 1e-6);
    measure("closure from any P_L/e", run_closure, j, 10);
    scatter(j->input, 1e-3, 1.0 / 3);
    scatter(n_over_neq, 1, 0.3);
    j->n_over_neq = n_over_neq;
    measure("closure from n/n_eq, oblate", run_closure, j, 0);
}

int main(void)
{
    static job j;
    for (j.isa = VHI_ISA_PORTABLE; j.isa <= vhi_best_isa(); j.isa++) {
        measure_functions(&j);
        measure_closures(&j);
    }
    j.isa = VHI_ISA_PORTABLE;
    scatter_xi(j.input);
    measure("R, one call a value", run_scalar, &j, 0);
    return 0;
}
