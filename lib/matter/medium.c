#include "matter/medium.h"

#include "core/constants.h"

#include <math.h>
#include <stdlib.h>

/* eta = (4/5) tau_eq P gives Gamma = T / (5 eta/s). */
static double rate_per_temperature(double eta_s)
{
    return 1 / (5 * VAHYDRO_HBARC * eta_s);
}

static double energy_over_t4(const vahydro_medium *medium)
{
    return VHI_PI * VHI_PI / 30 * medium->dof / (VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC);
}

vahydro_medium vhi_medium_default(void)
{
    return (vahydro_medium){.dof = 47.5, .rate_per_temperature = rate_per_temperature(0.2)};
}

vahydro_status vhi_medium_copy(vahydro_medium *target, const vahydro_medium *source,
                               vhi_message *message)
{
    if (!source) {
        return vhi_fail(message, VAHYDRO_ERR_NULL, "the medium is NULL");
    }
    *target = *source;
    return VAHYDRO_OK;
}

void vhi_medium_release(vahydro_medium *medium)
{
    *medium = vhi_medium_default();
}

vahydro_medium *vahydro_medium_create(void)
{
    vahydro_medium *medium = malloc(sizeof *medium);
    if (medium) {
        *medium = vhi_medium_default();
    }
    return medium;
}

void vahydro_medium_free(vahydro_medium *medium)
{
    free(medium);
}

const char *vahydro_medium_message(const vahydro_medium *medium)
{
    return VHI_MESSAGE_OF(medium);
}

vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof)
{
    if (!medium) {
        return VAHYDRO_ERR_NULL;
    }
    const vahydro_status status = vhi_require_positive(&medium->message, "dof", dof);
    if (status == VAHYDRO_OK) {
        medium->dof = dof;
    }
    return status;
}

static vahydro_status set_linear_law(vahydro_medium *medium, const char *name, double given,
                                     double fixed_rate, double slope)
{
    if (!medium) {
        return VAHYDRO_ERR_NULL;
    }
    if (!(given > 0) || !isfinite(fixed_rate + slope)) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_DOMAIN, "%s must be positive, not %g", name,
                        given);
    }
    medium->fixed_rate = fixed_rate;
    medium->rate_per_temperature = slope;
    medium->function = NULL;
    return VAHYDRO_OK;
}

vahydro_status vahydro_medium_set_eta_s(vahydro_medium *medium, double eta_s)
{
    return set_linear_law(medium, "eta/s", eta_s, 0, rate_per_temperature(eta_s));
}

vahydro_status vahydro_medium_set_tau_eq(vahydro_medium *medium, double tau_eq)
{
    return set_linear_law(medium, "tau_eq", tau_eq, 1 / tau_eq, 0);
}

static vahydro_status set_function(vahydro_medium *medium, vahydro_temperature_function function,
                                   bool gives_eta_s, void *user_data)
{
    if (!medium) {
        return VAHYDRO_ERR_NULL;
    }
    if (!function) {
        return vhi_fail(&medium->message, VAHYDRO_ERR_NULL, "the function of temperature is NULL");
    }
    medium->function = function;
    medium->function_gives_eta_s = gives_eta_s;
    medium->user_data = user_data;
    return VAHYDRO_OK;
}

vahydro_status vahydro_medium_set_eta_s_function(vahydro_medium *medium,
                                                 vahydro_temperature_function eta_s,
                                                 void *user_data)
{
    return set_function(medium, eta_s, true, user_data);
}

vahydro_status vahydro_medium_set_gamma_function(vahydro_medium *medium,
                                                 vahydro_temperature_function gamma,
                                                 void *user_data)
{
    return set_function(medium, gamma, false, user_data);
}

double vahydro_medium_dof(const vahydro_medium *medium)
{
    return medium ? medium->dof : NAN;
}

static bool is_in_domain(const vahydro_medium *medium, double value)
{
    return medium && value >= 0 && isfinite(value);
}

double vahydro_medium_gamma(const vahydro_medium *medium, double temperature)
{
    if (!is_in_domain(medium, temperature)) {
        return NAN;
    }
    if (!medium->function) {
        return medium->fixed_rate + medium->rate_per_temperature * temperature;
    }
    double rate = medium->function(temperature, medium->user_data);
    if (medium->function_gives_eta_s) {
        rate = rate > 0 ? rate_per_temperature(rate) * temperature : NAN;
    }
    return rate >= 0 && isfinite(rate) ? rate : NAN;
}

double vahydro_medium_energy(const vahydro_medium *medium, double temperature)
{
    const double square = temperature * temperature;
    return is_in_domain(medium, temperature) ? energy_over_t4(medium) * square * square : NAN;
}

double vahydro_medium_temperature(const vahydro_medium *medium, double energy)
{
    return is_in_domain(medium, energy) ? sqrt(sqrt(energy / energy_over_t4(medium))) : NAN;
}
