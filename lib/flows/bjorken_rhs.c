/* The right-hand sides of Bjorken flow, for the caller's own integrator. */
#include "cell/spheroid.h"
#include "flows/bulk.h"
#include "flows/hydro.h"
#include "flows/massless.h"
#include "integrals/rfunctions.h"
#include "transport/closure.h"

#include <vahydro/closure.h>

static bool is_positive(double value)
{
    return value > 0 && isfinite(value);
}

static bool all_finite(const double values[3])
{
    return isfinite(values[0]) && isfinite(values[1]) && isfinite(values[2]);
}

static vahydro_status deliver(const double result[3], double rate[3])
{
    if (!all_finite(result)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    memcpy(rate, result, 3 * sizeof *rate);
    return VAHYDRO_OK;
}

vahydro_status vahydro_bjorken_rhs(const vahydro_medium *medium, vahydro_model model, double tau,
                                   const double state[3], double rate[3])
{
    VHI_NEED(medium && state && rate);
    if (model == VAHYDRO_MODEL_EXACT || !vhi_medium_is_conformal(medium)) {
        return VAHYDRO_ERR_UNSUPPORTED;
    }
    const double temperature = state[0];
    const double p_long = state[1];
    const double n_over_neq = state[2];
    if (!vhi_is_model(model) || !is_positive(tau) || !all_finite(state) || temperature <= 0 ||
        n_over_neq <= 0 || (vhi_is_anisotropic(model) && (p_long <= 0 || p_long >= 1))) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const double gamma = vahydro_medium_gamma(medium, temperature);
    if (isnan(gamma)) {
        return VAHYDRO_ERR_CALLBACK;
    }
    const double regular[HYDRO_SIZE] = {[HYDRO_P_LONG] = p_long, [HYDRO_DEFICIT] = 1 - n_over_neq};
    double change[HYDRO_SIZE];
    vhi_hydro_rates(model, (vhi_expansion){.theta_l = 1 / tau}, gamma, regular, change);
    const double result[] = {temperature * change[HYDRO_LOG_T], change[HYDRO_P_LONG],
                             -change[HYDRO_DEFICIT]};
    return deliver(result, rate);
}

vahydro_status vahydro_bjorken_bulk_rhs(const vahydro_medium *medium, double tau,
                                        const double state[3], double rate[3])
{
    VHI_NEED(medium && state && rate);
    if (!is_positive(tau) || !all_finite(state) || state[BULK_T] <= 0 ||
        fabs(state[BULK_P_LONG]) >= 1 || fabs(state[BULK_PI]) >= 1) {
        return VAHYDRO_ERR_DOMAIN;
    }
    double change[BULK_SIZE];
    if (!vhi_bulk_rates(medium, tau, state, change)) {
        return VAHYDRO_ERR_CALLBACK;
    }
    const double result[] = {change[0] / tau, change[1] / tau, change[2] / tau};
    return deliver(result, rate);
}

/* The regular rates, carried over by the chain rule through x = ln(1 + xi). */
vahydro_status vahydro_bjorken_paper_rhs(const vahydro_medium *medium, double tau,
                                         const double state[3], double rate[3])
{
    VHI_NEED(medium && state && rate);
    if (!vhi_medium_is_conformal(medium)) {
        return VAHYDRO_ERR_UNSUPPORTED;
    }
    const double xi = state[0];
    const double lambda = state[1];
    if (!is_positive(tau) || !all_finite(state) || xi <= -1 || lambda <= 0) {
        return VAHYDRO_ERR_DOMAIN;
    }
    if (fabs(xi) < 1e-8) {
        return VAHYDRO_ERR_SINGULAR;
    }
    const double temperature = lambda * pow(vahydro_r(xi), 0.25);
    const double gamma = vahydro_medium_gamma(medium, temperature);
    if (isnan(gamma)) {
        return VAHYDRO_ERR_CALLBACK;
    }
    const double energy = vahydro_medium_energy(medium, temperature);
    const double l = vahydro_pl_over_e(xi);
    const double n_over_neq = vahydro_n_over_neq(xi);
    const cell_stress stress = {.p_long = l - state[2] / energy, .deficit = vhi_number_deficit(xi)};
    const closure_values closure = {.q = pressure_closure(l).q +
                                         (vahydro_lambda(xi) - 8.0 / 3) * state[2] / energy};
    const cell_rates change =
        symmetric_rates(stress, closure, (vhi_expansion){.theta_l = 1 / tau}, gamma);
    const double x_rate = -ratio_rates(stress, change).deficit / (n_over_neq * log_number_slope(l));
    const double l_rate = p_long_slope(l) * x_rate;
    const double result[] = {(1 + xi) * x_rate, lambda * log_lambda_rate(l, change.energy, x_rate),
                             energy * (l * change.energy + l_rate - change.p_long)};
    return deliver(result, rate);
}
