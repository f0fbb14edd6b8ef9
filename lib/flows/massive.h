/* What the models of Bjorken flow with a mass share. The chemical potential is 0. */
#ifndef VHI_FLOWS_MASSIVE_H
#define VHI_FLOWS_MASSIVE_H

#include "flows/model.h"

/* The equilibrium at the temperature of a run. */
typedef struct thermal_gas {
    vahydro_rs_state state;
    vahydro_rs_densities densities;
    double scalar;        /* <1> = (e - 3P)/m^2 */
    double energy_slope;  /* d ln e / d ln T */
    double number_slope;  /* d ln n / d ln T */
    double shear_modulus; /* eta / tau_eq */
} thermal_gas;

/* False if the temperature is out of range. */
bool vhi_thermal_gas(const vhi_flow_setup *setup, double log_temperature, thermal_gas *thermal);

/* For vhi_flow_model: eta/s keeps its meaning, so Gamma = shear_modulus / eta. */
double vhi_massive_rate_factor(const vhi_flow_setup *setup, double log_temperature);

/* Refuses a setup that its gas, which has a mass, cannot start from. */
vahydro_status vhi_check_massive_start(const vhi_flow_setup *setup, vhi_message *message);

extern const vhi_flow_model vhi_massive_hydro_model, vhi_massive_kinetic_model;

/* d ln T / d ln tau, from the conservation of energy. */
static inline double massive_cooling(const thermal_gas *thermal, double pl_over_e)
{
    return -(1 + pl_over_e) / thermal->energy_slope;
}

/* `whole` holds the densities of all of f. */
static inline vhi_flow_values massive_values(const thermal_gas *thermal, vahydro_rs_densities whole)
{
    const vahydro_rs_densities *eq = &thermal->densities;
    const double mean_over_e = (2 * whole.p_trans + whole.p_long) / (3 * whole.energy);
    return (vhi_flow_values){.temperature = thermal->state.lambda,
                             .energy = eq->energy,
                             .equilibrium_density = eq->number,
                             .pl_over_e = whole.p_long / whole.energy,
                             .pt_over_e = whole.p_trans / whole.energy,
                             .n_over_neq = whole.number / eq->number,
                             .bulk_over_p = mean_over_e * eq->energy / eq->p_long - 1};
}

#endif
