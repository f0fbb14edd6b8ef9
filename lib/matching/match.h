/* The internal side of matching. */
#ifndef VHI_MATCHING_MATCH_H
#define VHI_MATCHING_MATCH_H

#include <stdbool.h>
#include <vahydro/matching.h>

/* Whether f_RS may have left some of the pressure anisotropy over. */
static inline bool xi_is_at_limit(double xi)
{
    return xi == VAHYDRO_XI_OBLATE_LIMIT || xi == VAHYDRO_XI_PROLATE_LIMIT;
}

/* The state with mu = 0 that has this xi and this energy density. */
vahydro_status vhi_match_energy(const vahydro_gas *gas, double energy, double xi,
                                vahydro_rs_state *state);

#endif
