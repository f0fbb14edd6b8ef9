/* How f_RS changes with x = ln(1 + xi), in terms of its own l = P_L/e. */
#ifndef VHI_CELL_SPHEROID_H
#define VHI_CELL_SPHEROID_H

#include "transport/closure.h"

/* dl/dx */
VHI_INLINE real p_long_slope(real l)
{
    return -0.5 * (l * (2 - l) - pressure_closure(l).q);
}

/* d ln(n/n_eq)/dx, which vanishes at xi = 0. */
VHI_INLINE real log_number_slope(real l)
{
    return (3 * l - 1) / 8;
}

/* D ln Lambda, from e = R e_0(Lambda) and d ln R/dx = -(1 + l)/2. */
VHI_INLINE real log_lambda_rate(real l, real log_energy_rate, real x_rate)
{
    return 0.25 * (log_energy_rate + 0.5 * (1 + l) * x_rate);
}

#endif
