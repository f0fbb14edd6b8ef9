/* The internal additions to vahydro/rfunctions.h. */
#ifndef VHI_INTEGRALS_RFUNCTIONS_H
#define VHI_INTEGRALS_RFUNCTIONS_H

#include <vahydro/rfunctions.h>

/* 1 - n/n_eq, with a small relative error also near xi = 0, where it is xi^2/30. */
double vhi_number_deficit(double xi);

/* n/n_eq of f_RS with the given P_L/e; NaN outside 0 < P_L/e < 1. The arrays may be the same. */
void vhi_n_over_neq_from_pl(size_t count, const double *p_long, double *n_over_neq);

/* All the moments of one order and rank at one xi, many times faster than one by one:
 *
 *     row[b] = vahydro_r_moment(n, 2 (degree - b), 0, 2 b, xi),    b = 0 to degree,
 *
 * where degree = (3 - n) / 2, rounded down, and n is 0, -1, -3 or -4. Moments of lower rank or
 * higher order are sums of these with positive weights, which lose no digits. */
void vhi_angular_row(int n, double xi, double *row);

#endif
