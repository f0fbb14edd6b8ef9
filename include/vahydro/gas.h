/* A gas of any mass and statistics, and the integrals of its distribution f_RS (doc/kinetic.md).
 *
 * Components are those of the local rest frame, with Euclidean signs. An average is
 * <X> = g / (hbar c)^3 * integral of d^3p / ((2 pi)^3 E) X f, with the degeneracy g, so <E> is the
 * number density in 1/fm^3 and <E^2> the energy density in GeV/fm^3.
 *
 * An array form that takes a gas treats every element, and sets to NaN the outputs of each one that
 * fails. It returns the first error, or else VAHYDRO_ADJUSTED if any element was adjusted. It
 * cannot leave a message in a const gas: give the element to a vahydro_gas_check_ call to learn the
 * cause.
 */
#ifndef VAHYDRO_GAS_H
#define VAHYDRO_GAS_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The largest value of |n|, of |r| and of 2q + nx + ny + nz in vahydro_gas_integrals. */
#define VAHYDRO_MAX_INTEGRAL_ORDER 16

/* One species. It starts massless, with Boltzmann statistics and degeneracy 1. */
typedef struct vahydro_gas vahydro_gas;

/* The constant a in f = 1 / (exp((E_RS - mu) / Lambda) + a). */
typedef enum vahydro_statistics {
    VAHYDRO_STATISTICS_BOSE = -1,     /* Bose-Einstein */
    VAHYDRO_STATISTICS_BOLTZMANN = 0, /* classical */
    VAHYDRO_STATISTICS_FERMI = 1      /* Fermi-Dirac */
} vahydro_statistics;

/* The weight of an integral. */
typedef enum vahydro_integral_kind {
    VAHYDRO_INTEGRAL_I = 0, /* f_RS */
    VAHYDRO_INTEGRAL_J = 1  /* f_RS (1 - a f_RS) */
} vahydro_integral_kind;

/* The parameters of f_RS, whose energy is E_RS = sqrt(m^2 + p^2 + xi p_z^2). */
typedef struct vahydro_rs_state {
    double lambda; /* Lambda, GeV, from 1e-30 to 1e30 */
    double xi;     /* > -1 */
    double mu;     /* the paper's mu-tilde, GeV; at most m for bosons */
} vahydro_rs_state;

/* The thermodynamic quantities of f_RS. */
typedef struct vahydro_rs_densities {
    double number;  /* n, 1/fm^3 */
    double energy;  /* e, GeV/fm^3 */
    double p_trans; /* P_T, GeV/fm^3 */
    double p_long;  /* P_L, GeV/fm^3 */
} vahydro_rs_densities;

/* A new gas. */
vahydro_gas *vahydro_gas_create(void);

/* Releases a gas. */
void vahydro_gas_free(vahydro_gas *gas);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_gas_message(const vahydro_gas *gas);

/* The mass in GeV: 0, or from 1e-30 to 1e30. */
vahydro_status vahydro_gas_set_mass(vahydro_gas *gas, double mass);

/* The statistics. */
vahydro_status vahydro_gas_set_statistics(vahydro_gas *gas, vahydro_statistics statistics);

/* The number of internal states g, > 0. */
vahydro_status vahydro_gas_set_degeneracy(vahydro_gas *gas, double degeneracy);

/* The mass (GeV). */
double vahydro_gas_mass(const vahydro_gas *gas);

/* The statistics; VAHYDRO_STATISTICS_BOLTZMANN if gas is NULL. */
vahydro_statistics vahydro_gas_statistics(const vahydro_gas *gas);

/* The degeneracy. */
double vahydro_gas_degeneracy(const vahydro_gas *gas);

/* VAHYDRO_OK if the gas can be in this state, or else an error whose cause the message names. The
 * calls that take a const gas refuse the same states, but cannot leave a message. */
vahydro_status vahydro_gas_check_state(vahydro_gas *gas, const vahydro_rs_state *state);

/* The paper's integrals <E^(n-2q) E_RS^r p^(2q) p_x^nx p_y^ny p_z^nz> / (2q+1)!! of one state, in
 * GeV^(n+r+nx+ny+nz-1)/fm^3, from one pass over the quadrature nodes. Each of n, q, r, nx, ny and
 * nz may be NULL, for zeros. An integral that does not exist gets VAHYDRO_ERR_DIVERGENT. */
vahydro_status vahydro_gas_integrals(const vahydro_gas *gas, vahydro_integral_kind kind,
                                     const vahydro_rs_state *state, size_t count, const int *n,
                                     const int *q, const int *r, const int *nx, const int *ny,
                                     const int *nz, double *values);

/* n, e, P_T and P_L of each state. */
vahydro_status vahydro_gas_densities(const vahydro_gas *gas, size_t count,
                                     const vahydro_rs_state *states,
                                     vahydro_rs_densities *densities);

#ifdef __cplusplus
}
#endif

#endif
