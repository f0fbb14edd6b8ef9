/* The angular integrals of the massless Romatschke-Strickland distribution, for -1 < xi < inf.
 *
 * Every argument and result is a pure number. An array form puts NaN where an input is outside the
 * domain, computes the other entries, and returns VAHYDRO_ERR_DOMAIN. An output may be the same
 * array as the input. */
#ifndef VAHYDRO_RFUNCTIONS_H
#define VAHYDRO_RFUNCTIONS_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The named functions of xi. */
typedef enum vahydro_rfunction {
    VAHYDRO_RFUNCTION_R = 0,          /* R */
    VAHYDRO_RFUNCTION_R_PERP = 1,     /* R_perp */
    VAHYDRO_RFUNCTION_R_LONG = 2,     /* R_L */
    VAHYDRO_RFUNCTION_R_ZERO = 3,     /* R_0 */
    VAHYDRO_RFUNCTION_DR = 4,         /* dR/dxi */
    VAHYDRO_RFUNCTION_DR_PERP = 5,    /* dR_perp/dxi */
    VAHYDRO_RFUNCTION_DR_LONG = 6,    /* dR_L/dxi */
    VAHYDRO_RFUNCTION_DR_ZERO = 7,    /* dR_0/dxi */
    VAHYDRO_RFUNCTION_W_BAR = 8,      /* the paper's w_bar_xx; 15/4 at xi = 0 */
    VAHYDRO_RFUNCTION_PL_OVER_E = 9,  /* P_L/e */
    VAHYDRO_RFUNCTION_N_OVER_NEQ = 10 /* n/n_eq */
} vahydro_rfunction;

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

/* P_L/e = R_L / (3 R). */
double vahydro_pl_over_e(double xi);

/* n/n_eq = R_0 / R^(3/4), at equal energy density. */
double vahydro_n_over_neq(double xi);

/* Any of the named functions, with a relative error below 1e-14. */
double vahydro_rfunction_value(vahydro_rfunction function, double xi);

/* The array form of vahydro_rfunction_value. */
vahydro_status vahydro_rfunction_array(vahydro_rfunction function, size_t count, const double *xi,
                                       double *values);

/* R_n with nx indices x, ny indices y and nz indices z; 0 if one of these three is odd. Each may
 * be 0 to 100, and n may be -100 to 100. The relative error is below 1e-13. */
double vahydro_r_moment(int n, int nx, int ny, int nz, double xi);

/* The derivative of vahydro_r_moment by xi. */
double vahydro_r_moment_derivative(int n, int nx, int ny, int nz, double xi);

/* The array form of vahydro_r_moment and vahydro_r_moment_derivative. */
vahydro_status vahydro_r_moment_array(int n, int nx, int ny, int nz, size_t count, const double *xi,
                                      double *values, double *derivatives);

/* The inverse of vahydro_pl_over_e, for 0 < pl_over_e < 1. The result is above -1. */
double vahydro_xi_from_pl_over_e(double pl_over_e);

/* The array form of vahydro_xi_from_pl_over_e. */
vahydro_status vahydro_xi_from_pl_over_e_array(size_t count, const double *pl_over_e, double *xi);

/* The inverse of vahydro_n_over_neq on one branch, for n_over_neq > 0; 0 from n_over_neq = 1 up.
 * The result is above -1. On the oblate branch it overflows below n_over_neq = 4e-39. */
double vahydro_xi_from_n_over_neq(vahydro_branch branch, double n_over_neq);

/* The array form of vahydro_xi_from_n_over_neq. */
vahydro_status vahydro_xi_from_n_over_neq_array(vahydro_branch branch, size_t count,
                                                const double *n_over_neq, double *xi);

#ifdef __cplusplus
}
#endif

#endif
