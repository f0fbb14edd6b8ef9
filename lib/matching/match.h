/* The internal side of matching. */
#ifndef VHI_MATCHING_MATCH_H
#define VHI_MATCHING_MATCH_H

#include "core/message.h"

#include <stdbool.h>
#include <vahydro/matching.h>

/* Whether f_RS may have left some of the pressure anisotropy over. */
static inline bool xi_is_at_limit(double xi)
{
    return xi == VAHYDRO_XI_OBLATE_LIMIT || xi == VAHYDRO_XI_PROLATE_LIMIT;
}

/* One element of vahydro_gas_match and of vahydro_gas_equilibrium. `why` may be NULL. */
vahydro_status vhi_match(const vahydro_gas *gas, vahydro_chemistry chemistry,
                         const vahydro_rs_densities *d, vahydro_rs_state *state, vhi_message *why);
vahydro_status vhi_equilibrate(const vahydro_gas *gas, vahydro_chemistry chemistry,
                               const vahydro_rs_densities *d, vahydro_equilibrium *equilibrium,
                               vhi_message *why);

/* The state with mu = 0 that has this xi and this energy density. */
vahydro_status vhi_match_energy(const vahydro_gas *gas, double energy, double xi,
                                vahydro_rs_state *state);

#endif
