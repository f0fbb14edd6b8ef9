/* The closure of a massless gas: the fourth moments that the equations of motion need.
 *
 * Q = <p_z^4/E^2> and B = <p_T^4/E^2>, and kappa is the share of the transverse shear stress that
 * <p_z^2 p_a p_b/E^2> carries. Every argument and result is a pure number. An array form puts NaN
 * where an input is outside the domain, computes the other entries, and returns VAHYDRO_ERR_DOMAIN.
 * An output may be the same array as an input. For one cell, pass a count of 1. */
#ifndef VAHYDRO_CLOSURE_H
#define VAHYDRO_CLOSURE_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The transport coefficient lambda(xi) of the (0+1)d equations; 38/21 at xi = 0. */
double vahydro_lambda(double xi);

/* The array form of vahydro_lambda. */
vahydro_status vahydro_lambda_array(size_t count, const double *xi, double *lambda);

/* The closure's coefficients for -1 < xi < inf. l0 and q0 are P_L/e and Q/e of the
 * Romatschke-Strickland distribution. A residual stress pi = e l0 - P_L adds (a2 - a0/9) pi to Q
 * and (2 + a0/3 + a2) pi to B. */
vahydro_status vahydro_closure_from_xi(size_t count, const double *xi, double *l0, double *q0,
                                       double *kappa, double *a0, double *a2);

/* The closure with pressure matching, for 0 < pl_over_e < 1. */
vahydro_status vahydro_closure_from_pl_over_e(size_t count, const double *pl_over_e,
                                              double *q_over_e, double *b_over_e, double *kappa);

/* The closure with number matching, for 0 < pl_over_e < 1 and n_over_neq > 0. It takes xi > 0 where
 * P_L < e/3, xi < 0 elsewhere, and xi = 0 where n >= n_eq. */
vahydro_status vahydro_closure_from_n_over_neq(size_t count, const double *pl_over_e,
                                               const double *n_over_neq, double *q_over_e,
                                               double *b_over_e, double *kappa);

#ifdef __cplusplus
}
#endif

#endif
