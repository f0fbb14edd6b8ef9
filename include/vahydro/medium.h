/* The medium that a solver evolves: its equation of state and its two viscosities.
 *
 * One species of Boltzmann particles, with a mass m(e) in a mean field B(e), carries the equation
 * of state. The shear stress relaxes at the rate Gamma = beta_pi / eta, and the bulk pressure Pi at
 * Gamma_Pi = beta_Pi / zeta. In a conformal medium Gamma = T / (5 eta/s) and Pi = 0. */
#ifndef VAHYDRO_MEDIUM_H
#define VAHYDRO_MEDIUM_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most rows in a table of eta/s or zeta/s. */
#define VAHYDRO_MAX_VISCOSITY_ROWS 10000

/* A medium. It starts conformal, with dof = 47.5, eta/s = 0.2 and no zeta/s. */
typedef struct vahydro_medium vahydro_medium;

/* The kinds of equation of state. */
typedef enum vahydro_eos {
    VAHYDRO_EOS_CONFORMAL = 0, /* e = 3 P = (pi^2/30) dof T^4 / (hbar c)^3 */
    VAHYDRO_EOS_HOTQCD = 1,    /* the HotQCD collaboration's fit to lattice QCD */
    VAHYDRO_EOS_GAS = 2,       /* a Boltzmann gas of one mass */
    VAHYDRO_EOS_TABLE = 3,     /* the caller's table */
    VAHYDRO_EOS_QCD = 4        /* HotQCD's, joined to the gas of a list of hadrons */
} vahydro_eos;

/* The caller's function of the temperature (GeV). Threads may call it at the same time. */
typedef double (*vahydro_temperature_function)(double temperature, void *user_data);

/* A new medium. */
vahydro_medium *vahydro_medium_create(void);

/* Releases a medium. */
void vahydro_medium_free(vahydro_medium *medium);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_medium_message(const vahydro_medium *medium);

/* Gives a medium every setting of another. */
vahydro_status vahydro_medium_copy(vahydro_medium *medium, const vahydro_medium *source);

/* The effective number of degrees of freedom, > 0. Massless particles with so many must have at
 * least the entropy of the equation of state at every temperature. */
vahydro_status vahydro_medium_set_dof(vahydro_medium *medium, double dof);

/* The conformal equation of state. */
vahydro_status vahydro_medium_set_conformal(vahydro_medium *medium);

/* Eq. 16 of arXiv:1407.6387 above T = 0.1 GeV, and a constant P/e below. It needs dof >= 47.5. */
vahydro_status vahydro_medium_set_hotqcd(vahydro_medium *medium);

/* A Boltzmann gas of dof pi^4/90 states with a mass from 0 to 1000 GeV. */
vahydro_status vahydro_medium_set_gas(vahydro_medium *medium, double mass);

/* One smooth, thermodynamically consistent curve through at least 4 rows of rising e and P
 * (GeV/fm^3), s (1/fm^3) and T (GeV), continued beyond both ends (doc/medium.md). The entropy is
 * only a check, and may be NULL. A table that is not monotonic, has c_s^2 above 1/3, is in other
 * units or needs more dof is refused, and the message names the row, counted from 1. */
vahydro_status vahydro_medium_set_eos_table(vahydro_medium *medium, size_t count,
                                            const double *energy, const double *pressure,
                                            const double *entropy, const double *temperature);

/* A constant eta/s > 0; INFINITY is free streaming. */
vahydro_status vahydro_medium_set_eta_s(vahydro_medium *medium, double eta_s);

/* eta/s > 0 at rising temperatures (GeV): straight lines between rows, constant beyond the ends. */
vahydro_status vahydro_medium_set_eta_s_table(vahydro_medium *medium, size_t count,
                                              const double *temperature, const double *eta_s);

/* eta/s = max(0.01, height + slope (T - temperature)), with one slope (1/GeV) below that
 * temperature (GeV) and another above. */
vahydro_status vahydro_medium_set_eta_s_kink(vahydro_medium *medium, double height,
                                             double temperature, double low_slope,
                                             double high_slope);

/* eta/s = eta_s(T) > 0. user_data must outlive every copy of the medium. */
vahydro_status vahydro_medium_set_eta_s_function(vahydro_medium *medium,
                                                 vahydro_temperature_function eta_s,
                                                 void *user_data);

/* In place of eta/s, Gamma = 1 / tau_eq, with tau_eq > 0 in fm; INFINITY is free streaming. */
vahydro_status vahydro_medium_set_tau_eq(vahydro_medium *medium, double tau_eq);

/* In place of eta/s, Gamma = gamma(T) >= 0 in 1/fm. user_data must outlive every copy of the
 * medium. */
vahydro_status vahydro_medium_set_gamma_function(vahydro_medium *medium,
                                                 vahydro_temperature_function gamma,
                                                 void *user_data);

/* A constant zeta/s >= 0. Zero holds Pi at 0, and with INFINITY it does not relax. No zeta/s has
 * an effect on a conformal medium. */
vahydro_status vahydro_medium_set_zeta_s(vahydro_medium *medium, double zeta_s);

/* zeta/s >= 0 at rising temperatures (GeV), read as a table of eta/s is. */
vahydro_status vahydro_medium_set_zeta_s_table(vahydro_medium *medium, size_t count,
                                               const double *temperature, const double *zeta_s);

/* zeta/s = height / (1 + ((T - temperature) / L)^2). L is width (1 + skew) above that temperature
 * and width (1 - skew) below, with both in GeV and -1 < skew < 1. */
vahydro_status vahydro_medium_set_zeta_s_peak(vahydro_medium *medium, double height,
                                              double temperature, double width, double skew);

/* zeta/s = zeta_s(T) >= 0. user_data must outlive every copy of the medium. */
vahydro_status vahydro_medium_set_zeta_s_function(vahydro_medium *medium,
                                                  vahydro_temperature_function zeta_s,
                                                  void *user_data);

/* Goes back to no zeta/s. Then Gamma_Pi = Gamma, which is the particles' own bulk viscosity. */
vahydro_status vahydro_medium_unset_zeta_s(vahydro_medium *medium);

/* The kind of equation of state; conformal for NULL. */
vahydro_eos vahydro_medium_eos(const vahydro_medium *medium);

/* The effective number of degrees of freedom. */
double vahydro_medium_dof(const vahydro_medium *medium);

/* The energy density (GeV/fm^3) at which the table of the equation of state ends and its
 * continuation begins; INFINITY if there is no table. */
double vahydro_medium_table_end(const vahydro_medium *medium);

/* The same for where the table starts; 0 if there is none. */
double vahydro_medium_table_start(const vahydro_medium *medium);

/* Gamma (1/fm) at a temperature (GeV); NaN if the caller's function gives an unusable value. */
double vahydro_medium_gamma(const vahydro_medium *medium, double temperature);

/* The same for Gamma_Pi. Both rates stop at 1e100, which is also what zeta = 0 gives. */
double vahydro_medium_bulk_gamma(const vahydro_medium *medium, double temperature);

/* eta/s at a temperature > 0 (GeV), in whichever way Gamma was set. */
double vahydro_medium_eta_s(const vahydro_medium *medium, double temperature);

/* zeta/s at a temperature > 0 (GeV): that which was set, or else the particles' own. */
double vahydro_medium_zeta_s(const vahydro_medium *medium, double temperature);

/* The energy density (GeV/fm^3) at a temperature (GeV). */
double vahydro_medium_energy(const vahydro_medium *medium, double temperature);

/* The energy density (GeV/fm^3) at an entropy density (1/fm^3). */
double vahydro_medium_energy_from_entropy(const vahydro_medium *medium, double entropy);

/* The temperature (GeV) at an energy density (GeV/fm^3). */
double vahydro_medium_temperature(const vahydro_medium *medium, double energy);

/* The equilibrium pressure P (GeV/fm^3) at an energy density (GeV/fm^3). */
double vahydro_medium_pressure(const vahydro_medium *medium, double energy);

/* The entropy density s (1/fm^3) at an energy density (GeV/fm^3). */
double vahydro_medium_entropy(const vahydro_medium *medium, double energy);

/* The squared speed of sound, dP/de, at an energy density (GeV/fm^3). */
double vahydro_medium_sound_speed_squared(const vahydro_medium *medium, double energy);

/* The particles' mass m (GeV) at an energy density (GeV/fm^3). */
double vahydro_medium_mass(const vahydro_medium *medium, double energy);

/* The mean field B (GeV/fm^3) at an energy density (GeV/fm^3). */
double vahydro_medium_mean_field(const vahydro_medium *medium, double energy);

/* beta_pi = eta Gamma (GeV/fm^3) at an energy density (GeV/fm^3). */
double vahydro_medium_beta_shear(const vahydro_medium *medium, double energy);

/* beta_Pi = zeta Gamma_Pi (GeV/fm^3) at an energy density (GeV/fm^3). */
double vahydro_medium_beta_bulk(const vahydro_medium *medium, double energy);

/* P_L/e of a start with Pi = 0 at an energy density (GeV/fm^3), where the particles' directions
 * are those of a massless gas with the anisotropy xi > -1. */
double vahydro_medium_pl_from_xi(const vahydro_medium *medium, double energy, double xi);

/* P_L/e of a start with Pi = 0 at an energy density (GeV/fm^3) and a finite P_L/P_T >= 0. */
double vahydro_medium_pl_from_ratio(const vahydro_medium *medium, double energy, double pl_over_pt);

#ifdef __cplusplus
}
#endif

#endif
