#include "flows/model_run.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* The errors of some hundred steps add up, so each step is held to this share of the tolerance. */
#define STEP_SHARE 0.005

vhi_flow_setup vhi_flow_default_setup(void)
{
    return (vhi_flow_setup){.medium = vhi_medium_default(),
                            .model = VAHYDRO_MODEL_VAHYDRO,
                            .equations = &vhi_hydro_model,
                            .tolerance = 1e-7};
}

vahydro_status vhi_flow_set_model(vhi_flow_setup *setup, vhi_message *message, vahydro_model model)
{
    if (!vhi_is_model(model)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "there is no model %d", (int)model);
    }
    setup->model = model;
    setup->equations = model == VAHYDRO_MODEL_EXACT ? &vhi_kinetic_model : &vhi_hydro_model;
    return VAHYDRO_OK;
}

vahydro_status vhi_flow_set_tolerance(vhi_flow_setup *setup, vhi_message *message, double tolerance)
{
    VHI_TRY(vhi_require_range(message, "the tolerance", tolerance, 1e-10, 0.01));
    setup->tolerance = tolerance;
    return VAHYDRO_OK;
}

/* Whether a callback gives no usable value. A conformal medium has no bulk pressure to relax. */
static bool refuses(const vahydro_medium *medium, double temperature)
{
    return isfinite(temperature) && (isnan(vahydro_medium_gamma(medium, temperature)) ||
                                     (!vhi_medium_is_conformal(medium) &&
                                      isnan(vahydro_medium_bulk_gamma(medium, temperature))));
}

static bool rates(void *data, double t, const double *state, double *rate)
{
    vhi_flow_run *run = data;
    const vhi_flow_setup *setup = &run->setup;
    const double temperature = setup->temperature * exp(state[0]);
    const vhi_expansion expansion = setup->expansion(setup->origin, t);
    double gamma = expansion.clock * vahydro_medium_gamma(&setup->medium, temperature);
    if (setup->equations->rate_factor) {
        gamma *= setup->equations->rate_factor(setup, state[0]);
    }
    run->gamma = isfinite(gamma) ? gamma : run->gamma;
    if (setup->equations->bulk_component) {
        const double bulk =
            expansion.clock * vahydro_medium_bulk_gamma(&setup->medium, temperature);
        run->bulk_gamma = fmin(bulk, FASTEST);
        run->gamma = fmin(gamma, FASTEST);
    }
    const bool usable =
        isfinite(gamma) && setup->equations->rates(setup, expansion, gamma, state, rate);
    run->refused_temperature = !usable && refuses(&setup->medium, temperature) ? temperature : 0;
    return usable;
}

static void weights(void *data, const double *state, double *weight)
{
    const vhi_flow_setup *setup = &((vhi_flow_run *)data)->setup;
    setup->equations->scales(setup, state, weight);
    for (size_t i = 0; i < setup->size; i++) {
        const double rounding = 16 * DBL_EPSILON * fabs(state[i]);
        weight[i] = 1 / (STEP_SHARE * setup->tolerance * weight[i] + rounding);
    }
}

static double above_freeze_out(void *data, double t, const double *state)
{
    (void)t;
    const vhi_flow_setup *setup = &((vhi_flow_run *)data)->setup;
    return state[0] - log(setup->freeze_temperature / setup->temperature);
}

static void solve_relaxation(void *data, double step, const double *b, double *x)
{
    const vhi_flow_run *run = data;
    const double damping = 1 / (1 + step * run->gamma);
    x[0] = b[0];
    for (size_t i = 1; i < run->setup.size; i++) {
        x[i] = damping * b[i];
    }
    const size_t bulk = run->setup.equations->bulk_component;
    if (bulk) {
        x[bulk] = b[bulk] / (1 + step * run->bulk_gamma);
    }
}

static vhi_flow_values values_at(const vhi_flow_setup *setup, double t, const double *state)
{
    return setup->equations->values(setup, setup->expansion(setup->origin, t), state);
}

/* NULL if memory runs out. */
static vhi_flow_run *create_run(vhi_flow_setup setup)
{
    vhi_flow_run *run = setup.equations->prepare(&setup)
                            ? calloc(1, sizeof *run + setup.size * sizeof(double))
                            : NULL;
    if (!run) {
        free(setup.tables);
        return NULL;
    }
    run->setup = setup;
    run->setup.medium = vhi_medium_default();
    vhi_medium_copy(&run->setup.medium, &setup.medium, NULL);
    const vhi_ode_system system = {.size = setup.size,
                                   .algebra = setup.equations->relaxes_diagonally ? VHI_ODE_CALLER
                                                                                  : VHI_ODE_DENSE,
                                   .data = run,
                                   .rates = rates,
                                   .weights = weights,
                                   .event = setup.freeze_temperature > 0 ? above_freeze_out : NULL,
                                   .solve = solve_relaxation};
    run->ode = vhi_ode_create(&system);
    if (!run->ode) {
        vhi_flow_free(run);
        return NULL;
    }
    setup.equations->start(&run->setup, run->scratch);
    vhi_ode_start(run->ode, 0, run->scratch);
    run->first = vhi_flow_present(run);
    return run;
}

static vahydro_status refused_rate(vhi_message *message, double temperature)
{
    return vhi_fail(message, VAHYDRO_ERR_CALLBACK,
                    "the medium's function gives no usable value at T = %g GeV", temperature);
}

vahydro_status vhi_flow_start(const vhi_flow_setup *setup, vhi_message *message, vhi_flow_run **run)
{
    if (!(setup->xi > -1 && setup->xi <= MAX_XI)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN, "xi must be above -1 and at most %g, not %g",
                        MAX_XI, setup->xi);
    }
    if (!isnormal(vahydro_medium_energy(&setup->medium, setup->temperature))) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "the temperature gives an energy density that a double cannot hold");
    }
    if (refuses(&setup->medium, setup->temperature)) {
        return refused_rate(message, setup->temperature);
    }
    vhi_flow_run *created = create_run(*setup);
    if (!created) {
        return vhi_fail(message, VAHYDRO_ERR_MEMORY, "no memory for the integrator");
    }
    vhi_flow_free(*run);
    *run = created;
    return VAHYDRO_OK;
}

void vhi_flow_free(vhi_flow_run *run)
{
    if (run) {
        vhi_ode_free(run->ode);
        vhi_medium_release(&run->setup.medium);
        free(run->setup.tables);
        free(run);
    }
}

vhi_flow_values vhi_flow_present(const vhi_flow_run *run)
{
    return values_at(&run->setup, vhi_ode_time(run->ode), vhi_ode_state(run->ode));
}

vhi_flow_values vhi_flow_within_step(vhi_flow_run *run, double t)
{
    if (!vhi_ode_interpolate(run->ode, t, run->scratch)) {
        return vhi_flow_present(run);
    }
    return values_at(&run->setup, t, run->scratch);
}

vahydro_status vhi_flow_failure(const vhi_flow_run *run, vhi_message *message, const char *name,
                                double time)
{
    if (run->refused_temperature > 0) {
        return refused_rate(message, run->refused_temperature);
    }
    return vhi_fail(message, VAHYDRO_ERR_SOLVER,
                    "the integration stops at %s = %g, where P_L/e = %g: %s", name, time,
                    vhi_flow_present(run).pl_over_e, vhi_ode_failure(run->ode));
}

static double density(vhi_flow_values values)
{
    return values.n_over_neq * values.equilibrium_density;
}

double vhi_flow_observe(const vhi_flow_run *run, double t, vhi_flow_values values,
                        vahydro_flow_quantity quantity)
{
    switch (quantity) {
    case VAHYDRO_FLOW_STEPS: return (double)vhi_ode_steps(run->ode);
    case VAHYDRO_FLOW_TEMPERATURE: return values.temperature;
    case VAHYDRO_FLOW_ENERGY: return values.energy;
    case VAHYDRO_FLOW_P_LONG: return values.energy * values.pl_over_e;
    case VAHYDRO_FLOW_P_TRANS: return values.energy * values.pt_over_e;
    case VAHYDRO_FLOW_NUMBER: return density(values);
    case VAHYDRO_FLOW_PL_OVER_E: return values.pl_over_e;
    case VAHYDRO_FLOW_PT_OVER_E: return values.pt_over_e;
    case VAHYDRO_FLOW_PL_OVER_PT: return values.pl_over_e / values.pt_over_e;
    case VAHYDRO_FLOW_N_OVER_NEQ: return values.n_over_neq;
    case VAHYDRO_FLOW_BULK_OVER_P: return values.bulk_over_p;
    case VAHYDRO_FLOW_DELTA_N:
        return run->setup.expansion(run->setup.origin, t).volume * density(values) /
                   density(run->first) -
               1;
    default: return NAN;
    }
}
