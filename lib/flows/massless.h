/* What the models of a massless gas share. */
#ifndef VHI_FLOWS_MASSLESS_H
#define VHI_FLOWS_MASSLESS_H

#include "cell/equations.h"
#include "flows/model.h"

/* Neither flow has transverse shear or vorticity. */
static inline cell_rates symmetric_rates(cell_stress stress, closure_values closure,
                                         vhi_expansion expansion, double gamma)
{
    const cell_strain strain = {.theta = expansion.theta_t, .theta_l = expansion.theta_l};
    const cell_moments moments = massless_moments(CONFORMAL_PLANE, stress, closure);
    return add_rates(strain_rates(CONFORMAL_PLANE, stress, moments, strain),
                     collision_rates(stress, gamma, 0));
}

static inline vhi_flow_values massless_values(const vhi_flow_setup *setup, double log_temperature,
                                              double pl_over_e, double pt_over_e, double n_over_neq)
{
    const double temperature = setup->temperature * exp(log_temperature);
    const double energy = vahydro_medium_energy(&setup->medium, temperature);
    return (vhi_flow_values){.temperature = temperature,
                             .energy = energy,
                             .equilibrium_density = energy / (3 * temperature),
                             .pl_over_e = pl_over_e,
                             .pt_over_e = pt_over_e,
                             .n_over_neq = n_over_neq};
}

#endif
