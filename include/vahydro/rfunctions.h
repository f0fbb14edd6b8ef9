/* The angular integrals of the massless Romatschke-Strickland distribution, for -1 < xi < inf. */
#ifndef VAHYDRO_RFUNCTIONS_H
#define VAHYDRO_RFUNCTIONS_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The two values of xi that share one n/n_eq. */
typedef enum vahydro_branch {
    VAHYDRO_BRANCH_OBLATE = 0, /* xi >= 0, where P_L <= e/3 */
    VAHYDRO_BRANCH_PROLATE = 1 /* xi <= 0 */
} vahydro_branch;

/* R = e / e_0(Lambda). */
double vahydro_r(double xi);

/* R_perp = P_T / P_0(Lambda). */
double vahydro_r_perp(double xi);

/* R_L = P_L / P_0(Lambda). */
double vahydro_r_long(double xi);

/* R_0 = n / n_0(Lambda). */
double vahydro_r_zero(double xi);

/* R_n with nx indices x, ny indices y and nz indices z. */
double vahydro_r_moment(int n, int nx, int ny, int nz, double xi);

/* P_L/e = R_L / (3 R). */
double vahydro_pl_over_e(double xi);

/* n/n_eq = R_0 / R^(3/4), at equal energy density. */
double vahydro_n_over_neq(double xi);

/* The inverse of vahydro_pl_over_e, for 0 < pl_over_e < 1. */
double vahydro_xi_from_pl_over_e(double pl_over_e);

/* The inverse of vahydro_n_over_neq on one branch, for n_over_neq > 0; 0 from n_over_neq = 1 up. */
double vahydro_xi_from_n_over_neq(vahydro_branch branch, double n_over_neq);

#ifdef __cplusplus
}
#endif

#endif
