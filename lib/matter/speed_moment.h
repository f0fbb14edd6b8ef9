/* What a mass does to the closure. */
#ifndef VHI_MATTER_SPEED_MOMENT_H
#define VHI_MATTER_SPEED_MOMENT_H

#include "integrals/rational.h"
#include "matter/speed_moment_fits.h"

/* chi = <v^4> / <v^2> of the equilibrium gas whose <v^2> is t, with the weight of energy, for
 * 0 <= t <= 1. It rises from 5t/3 to 1, is exact at both ends, and is good to 1e-8 between. */
VHI_INLINE real speed_moment(real t)
{
    real excess[1];
    FIT(vhi_speed_moment_table, 1 - t, excess);
    return t + t * (1 - t) * excess[0];
}

#endif
