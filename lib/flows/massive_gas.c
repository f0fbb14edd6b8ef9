/* What the two models of a gas with a mass share. */
#include "flows/massive.h"
#include "integrals/moment_table.h"

/* Above this m/T the 14-moment system of a cooling gas loses too many digits. */
#define HEAVIEST 100.0

bool vhi_thermal_gas(const vhi_flow_setup *setup, double log_temperature, thermal_gas *thermal)
{
    const double temperature = setup->temperature * exp(log_temperature);
    *thermal = (thermal_gas){.state = {.lambda = temperature}};
    if (vhi_gas_check(&setup->gas, &thermal->state, NULL) != VAHYDRO_OK) {
        return false;
    }
    moment_table tables[WEIGHT_J_OVER_E + 1];
    vhi_moment_tables(&setup->gas, &thermal->state, DEPTH_MATCHING, WEIGHT_J_OVER_E, tables);
    const vahydro_rs_densities heating = moment_densities(&tables[WEIGHT_J_TIMES_E], 0);
    thermal->densities = moment_densities(&tables[WEIGHT_I], 0);
    thermal->scalar = MOMENT(&tables[WEIGHT_I], 0, 0, 0);
    thermal->energy_slope = heating.energy / (temperature * thermal->densities.energy);
    thermal->number_slope = heating.number / (temperature * thermal->densities.number);
    thermal->shear_modulus = MOMENT(&tables[WEIGHT_J_OVER_E], 0, 2, 0) / temperature;
    return isnormal(thermal->densities.energy);
}

/* The medium's T / (5 eta/s) assumes the massless shear modulus, (e + P)/5. */
double vhi_massive_rate_factor(const vhi_flow_setup *setup, double log_temperature)
{
    const vahydro_medium *medium = &setup->medium;
    if (medium->shear.kind == LAW_TIME || medium->shear.kind == LAW_RATE_FUNCTION) {
        return 1;
    }
    thermal_gas thermal;
    if (!vhi_thermal_gas(setup, log_temperature, &thermal)) {
        return NAN;
    }
    return 5 * thermal.shear_modulus / (thermal.densities.energy + thermal.densities.p_long);
}

vahydro_status vhi_check_massive_start(const vhi_flow_setup *setup, vhi_message *message)
{
    if (!vhi_medium_is_conformal(&setup->medium)) {
        return vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                        "both the medium and a gas with a mass set the equation of state");
    }
    if (setup->model != VAHYDRO_MODEL_VAHYDRO_PL && setup->model != VAHYDRO_MODEL_EXACT) {
        return vhi_fail(message, VAHYDRO_ERR_UNSUPPORTED,
                        "a gas with a mass needs the model vahydro-pl or exact");
    }
    thermal_gas thermal;
    if (setup->gas.mass > HEAVIEST * setup->temperature || !vhi_thermal_gas(setup, 0, &thermal)) {
        return vhi_fail(message, VAHYDRO_ERR_DOMAIN,
                        "with a mass of %g GeV the first temperature must be from %g to 1e30 GeV",
                        setup->gas.mass, fmax(1e-30, setup->gas.mass / HEAVIEST));
    }
    return VAHYDRO_OK;
}
