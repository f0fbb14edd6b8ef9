/* Started solvers, for the tests of the flows. */
#ifndef TESTS_FLOWS_RUNS_H
#define TESTS_FLOWS_RUNS_H

#include "core/constants.h"
#include "support/harness.h"

enum { MODELS = VAHYDRO_MODEL_EXACT + 1 };

/* A tolerance of 0 keeps the default. */
typedef struct run_settings {
    int model;
    double eta_s, xi, tolerance, freeze;
} run_settings;

static inline int model_named(const char *name)
{
    const char *names[] = {"vahydro", "vahydro-pl", "ahydro", "dnmr", "third-order", "exact"};
    int model = 0;
    while (model < MODELS && strcmp(name, names[model]) != 0) {
        model++;
    }
    return model;
}

static inline vahydro_medium *medium_with(double eta_s)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_eta_s(medium, eta_s));
    return medium;
}

/* From T = 0.6 GeV at tau = 0.25 fm. It frees the medium. */
static inline vahydro_bjorken *bjorken_in(vahydro_medium *medium, run_settings s)
{
    vahydro_bjorken *run = vahydro_bjorken_create();
    assert_ok(vahydro_bjorken_set_medium(run, medium));
    vahydro_medium_free(medium);
    assert_ok(vahydro_bjorken_set_model(run, (vahydro_model)s.model));
    assert_ok(vahydro_bjorken_set_freeze_temperature(run, s.freeze));
    if (s.tolerance > 0) {
        assert_ok(vahydro_bjorken_set_tolerance(run, s.tolerance));
    }
    assert_ok(vahydro_bjorken_start(run, 0.25, 0.6, s.xi));
    return run;
}

static inline vahydro_bjorken *bjorken_run(run_settings s)
{
    return bjorken_in(medium_with(s.eta_s), s);
}

static inline vahydro_gubser *gubser_run(run_settings s, double rho, double t_hat)
{
    vahydro_gubser *run = vahydro_gubser_create();
    vahydro_medium *medium = medium_with(s.eta_s);
    assert_ok(vahydro_gubser_set_medium(run, medium));
    vahydro_medium_free(medium);
    assert_ok(vahydro_gubser_set_model(run, (vahydro_model)s.model));
    if (s.tolerance > 0) {
        assert_ok(vahydro_gubser_set_tolerance(run, s.tolerance));
    }
    assert_ok(vahydro_gubser_start(run, rho, t_hat, s.xi));
    return run;
}

#define bjorken(run, name) vahydro_bjorken_observe(run, VAHYDRO_FLOW_##name)
#define gubser(run, name) vahydro_gubser_observe(run, VAHYDRO_FLOW_##name)

#endif
