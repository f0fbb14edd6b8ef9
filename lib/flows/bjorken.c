/* The Bjorken handle. Its time is t = ln(tau/tau_start). */
#include "core/lanes.h"
#include "flows/bulk.h"
#include "flows/massive.h"
#include "flows/model_run.h"

#include <math.h>
#include <stdlib.h>
#include <vahydro/rfunctions.h>

/* The longest run, in tau/tau_start. It sets how many rays the exact solution takes. */
#define MAX_SPAN 1e12

struct vahydro_bjorken {
    vhi_flow_setup next;
    vhi_flow_run *run;
    double tau;
    vhi_flow_values values;
    bool frozen;
    vhi_message message;
};

static vhi_expansion expansion(double first_tau, double t)
{
    const double growth = exp(t);
    return (vhi_expansion){
        .theta_l = 1, .clock = first_tau * growth, .volume = growth, .stretch = 1 / growth};
}

vahydro_bjorken *vahydro_bjorken_create(void)
{
    vahydro_bjorken *bjorken = calloc(1, sizeof *bjorken);
    if (bjorken) {
        bjorken->next = vhi_flow_default_setup();
        bjorken->next.expansion = expansion;
        bjorken->next.last_t = log(MAX_SPAN);
        bjorken->next.least_stretch = 1 / MAX_SPAN;
        bjorken->next.most_stretch = 1;
    }
    return bjorken;
}

void vahydro_bjorken_free(vahydro_bjorken *bjorken)
{
    if (bjorken) {
        vhi_flow_free(bjorken->run);
        vhi_medium_release(&bjorken->next.medium);
        free(bjorken);
    }
}

const char *vahydro_bjorken_message(const vahydro_bjorken *bjorken)
{
    return VHI_MESSAGE_OF(bjorken);
}

vahydro_status vahydro_bjorken_set_medium(vahydro_bjorken *bjorken, const vahydro_medium *medium)
{
    return bjorken ? vhi_medium_copy(&bjorken->next.medium, medium, &bjorken->message)
                   : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_bjorken_set_gas(vahydro_bjorken *bjorken, const vahydro_gas *gas)
{
    VHI_NEED_NAMED(bjorken, gas, "the gas");
    bjorken->next.gas = *gas;
    return VAHYDRO_OK;
}

vahydro_status vahydro_bjorken_set_model(vahydro_bjorken *bjorken, vahydro_model model)
{
    return bjorken ? vhi_flow_set_model(&bjorken->next, &bjorken->message, model)
                   : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_bjorken_set_tolerance(vahydro_bjorken *bjorken, double tolerance)
{
    return bjorken ? vhi_flow_set_tolerance(&bjorken->next, &bjorken->message, tolerance)
                   : VAHYDRO_ERR_NULL;
}

vahydro_status vahydro_bjorken_set_freeze_temperature(vahydro_bjorken *bjorken, double temperature)
{
    VHI_NEED(bjorken);
    if (!(temperature >= 0 && isfinite(temperature))) {
        return vhi_fail(&bjorken->message, VAHYDRO_ERR_DOMAIN,
                        "the freeze-out temperature must be finite and not negative, not %g",
                        temperature);
    }
    bjorken->next.freeze_temperature = temperature;
    return VAHYDRO_OK;
}

static vahydro_status freeze_out(vahydro_bjorken *bjorken)
{
    bjorken->frozen = true;
    return vhi_fail(&bjorken->message, VAHYDRO_FROZEN_OUT, "frozen out at tau = %g fm",
                    bjorken->tau);
}

/* A mass or an equation of state replaces the equations of the model. */
static vahydro_status choose_equations(vhi_flow_setup *setup, vhi_message *message)
{
    if (setup->gas.mass > 0) {
        setup->equations = setup->model == VAHYDRO_MODEL_EXACT ? &vhi_massive_kinetic_model
                                                               : &vhi_massive_hydro_model;
        return vhi_check_massive_start(setup, message);
    }
    if (vhi_medium_is_conformal(&setup->medium)) {
        return VAHYDRO_OK;
    }
    setup->equations = &vhi_bulk_model;
    return setup->model == VAHYDRO_MODEL_VAHYDRO_PL
               ? VAHYDRO_OK
               : vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                          "a medium that is not conformal needs the model vahydro-pl; number "
                          "matching and the other models are conformal");
}

vahydro_status vahydro_bjorken_start(vahydro_bjorken *bjorken, double tau, double temperature,
                                     double xi)
{
    VHI_NEED(bjorken);
    if (vhi_require_positive(&bjorken->message, "tau", tau) ||
        vhi_require_positive(&bjorken->message, "the temperature", temperature)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    vhi_flow_setup setup = bjorken->next;
    setup.origin = tau;
    setup.temperature = temperature;
    setup.xi = xi;
    VHI_TRY(choose_equations(&setup, &bjorken->message));
    VHI_TRY(vhi_flow_start(&setup, &bjorken->message, &bjorken->run));
    bjorken->tau = tau;
    bjorken->values = bjorken->run->first;
    bjorken->frozen = false;
    return temperature > setup.freeze_temperature ? VAHYDRO_OK : freeze_out(bjorken);
}

vahydro_status vahydro_bjorken_start_from_ratio(vahydro_bjorken *bjorken, double tau,
                                                double temperature, double pl_over_pt)
{
    VHI_NEED(bjorken);
    if (vhi_require_positive(&bjorken->message, "P_L/P_T", pl_over_pt) ||
        vhi_require_positive(&bjorken->message, "the temperature", temperature)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    if (bjorken->next.gas.mass > 0) {
        return vhi_fail(&bjorken->message, VAHYDRO_ERR_UNSUPPORTED,
                        "a gas with a mass starts from xi, not from P_L/P_T");
    }
    /* The inverse of vahydro_medium_pl_from_xi. */
    const vhi_matter matter = vhi_matter_at_temperature(&bjorken->next.medium, temperature);
    const double p_long = 3 * matter.pressure * (pl_over_pt / (2 + pl_over_pt));
    const double share = (p_long + matter.field) / (3 * (matter.pressure + matter.field));
    if (!(share > vahydro_pl_over_e(MAX_XI) && share < 1)) {
        return vhi_fail(&bjorken->message, VAHYDRO_ERR_DOMAIN,
                        "P_L/P_T = %g leaves the particles no pressure in one direction, where "
                        "P/e = %.3g and the mean field B/e = %.3g",
                        pl_over_pt, matter.pressure, matter.field);
    }
    return vahydro_bjorken_start(bjorken, tau, temperature, vahydro_xi_from_pl_over_e(share));
}

static vahydro_status check_target(vahydro_bjorken *bjorken, double tau)
{
    if (!bjorken->run) {
        return vhi_fail(&bjorken->message, VAHYDRO_ERR_ORDER, "the run has not been started");
    }
    const vhi_flow_setup *setup = &bjorken->run->setup;
    if (!(tau >= bjorken->tau)) {
        return vhi_fail(&bjorken->message, VAHYDRO_ERR_DOMAIN,
                        "tau = %.10g is not at or after the time reached, %.10g fm", tau,
                        bjorken->tau);
    }
    if (tau > MAX_SPAN * setup->origin && setup->freeze_temperature == 0) {
        return vhi_fail(&bjorken->message, VAHYDRO_ERR_DOMAIN,
                        "tau = %g is over %g times the first, and no freeze-out temperature is set",
                        tau, MAX_SPAN);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_bjorken_advance(vahydro_bjorken *bjorken, double tau)
{
    VHI_TRY(bjorken ? check_target(bjorken, tau) : VAHYDRO_ERR_NULL);
    if (bjorken->frozen) {
        return freeze_out(bjorken);
    }
    vhi_flow_run *run = bjorken->run;
    const double last_t = run->setup.last_t;
    const double t = clamp(log(tau / run->setup.origin), vhi_ode_time(run->ode), last_t);
    const vhi_ode_result result = vhi_ode_advance(run->ode, t, last_t);
    bjorken->values = vhi_flow_present(run);
    if (result == VHI_ODE_DONE && tau <= MAX_SPAN * run->setup.origin) {
        bjorken->tau = tau;
        return VAHYDRO_OK;
    }
    bjorken->tau = run->setup.origin * exp(vhi_ode_time(run->ode));
    if (result == VHI_ODE_FAILED) {
        return vhi_flow_failure(run, &bjorken->message, "tau", bjorken->tau);
    }
    return result == VHI_ODE_EVENT ? freeze_out(bjorken)
                                   : vhi_fail(&bjorken->message, VAHYDRO_ERR_TOO_LARGE,
                                              "no freeze-out by %g times the first tau", MAX_SPAN);
}

double vahydro_bjorken_observe(const vahydro_bjorken *bjorken, vahydro_flow_quantity quantity)
{
    if (!bjorken || !bjorken->run) {
        return NAN;
    }
    if (quantity == VAHYDRO_FLOW_TIME) {
        return bjorken->tau;
    }
    const vhi_flow_run *run = bjorken->run;
    return vhi_flow_observe(run, vhi_ode_time(run->ode), bjorken->values, quantity);
}
