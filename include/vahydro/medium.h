/* The medium that a solver evolves: its equation of state and its relaxation rate Gamma. */
#ifndef VAHYDRO_MEDIUM_H
#define VAHYDRO_MEDIUM_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A conformal medium, e = (pi^2/30) dof T^4 / (hbar c)^3. It starts with dof = 47.5, eta/s = 0.2.
 */
typedef struct vahydro_medium vahydro_medium;

/* The caller's function of the temperature (GeV). Threads may call it at the same time. */
typedef double (*vahydro_temperature_function)(double temperature, void *user_data);

/* A new medium. */
vahydro_medium *vahydro_medium_create(void);

/* Releases a medium. */
void vahydro_medium_free(vahydro_medium *medium);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_medium_message(const vahydro_medium *medium);

/* The effective number of degrees of freedom, > 0. */
vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof);

/* Gamma = T / (5 eta_s), with eta_s > 0; INFINITY is free streaming. */
vahydro_status vahydro_medium_set_eta_s(vahydro_medium *medium, double eta_s);

/* Gamma = 1 / tau_eq, with tau_eq > 0 in fm; INFINITY is free streaming. */
vahydro_status vahydro_medium_set_tau_eq(vahydro_medium *medium, double tau_eq);

/* Gamma = T / (5 eta_s(T)), with eta_s(T) > 0. user_data must outlive every copy of the medium. */
vahydro_status vahydro_medium_set_eta_s_function(vahydro_medium *medium,
                                                 vahydro_temperature_function eta_s,
                                                 void *user_data);

/* Gamma = gamma(T) >= 0 in 1/fm. user_data must outlive every copy of the medium. */
vahydro_status vahydro_medium_set_gamma_function(vahydro_medium *medium,
                                                 vahydro_temperature_function gamma,
                                                 void *user_data);

/* The effective number of degrees of freedom. */
double vahydro_medium_dof(const vahydro_medium *medium);

/* Gamma (1/fm) at a temperature (GeV); NaN if the caller's function gives an unusable value. */
double vahydro_medium_gamma(const vahydro_medium *medium, double temperature);

/* The energy density (GeV/fm^3) at a temperature (GeV). */
double vahydro_medium_energy(const vahydro_medium *medium, double temperature);

/* The temperature (GeV) at an energy density (GeV/fm^3). */
double vahydro_medium_temperature(const vahydro_medium *medium, double energy);

#ifdef __cplusplus
}
#endif

#endif
