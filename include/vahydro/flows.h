/* Bjorken and Gubser flow, in hydrodynamics and in exact kinetic theory (doc/flows.md).
 *
 * Create a handle, set what differs from the defaults, start it, advance it, and observe. Settings
 * take effect at the next start, so one handle serves any number of runs.
 */
#ifndef VAHYDRO_FLOWS_H
#define VAHYDRO_FLOWS_H

#include <vahydro/gas.h>
#include <vahydro/medium.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The equations that are solved. */
typedef enum vahydro_model {
    VAHYDRO_MODEL_VAHYDRO = 0,     /* viscous anisotropic hydrodynamics, number matching */
    VAHYDRO_MODEL_VAHYDRO_PL = 1,  /* the same with pressure matching */
    VAHYDRO_MODEL_AHYDRO = 2,      /* leading-order anisotropic hydrodynamics, at twice the rate */
    VAHYDRO_MODEL_DNMR = 3,        /* second-order viscous hydrodynamics; n = n_eq */
    VAHYDRO_MODEL_THIRD_ORDER = 4, /* third-order viscous hydrodynamics; n = n_eq */
    VAHYDRO_MODEL_EXACT = 5        /* the Boltzmann equation in the relaxation-time approximation */
} vahydro_model;

/* Figures of a run. Those of Gubser flow are in de Sitter space, and have no units. */
typedef enum vahydro_flow_quantity {
    VAHYDRO_FLOW_TIME = 0,         /* the time reached: tau in fm, or rho */
    VAHYDRO_FLOW_STEPS = 1,        /* steps taken since the start */
    VAHYDRO_FLOW_TEMPERATURE = 2,  /* T of the equilibrium state with the same e, GeV */
    VAHYDRO_FLOW_ENERGY = 3,       /* e, GeV/fm^3 */
    VAHYDRO_FLOW_P_LONG = 4,       /* the whole longitudinal pressure, GeV/fm^3 */
    VAHYDRO_FLOW_P_TRANS = 5,      /* the whole transverse pressure, GeV/fm^3 */
    VAHYDRO_FLOW_NUMBER = 6,       /* n, 1/fm^3; a massless gas has n_eq = e/(3T) */
    VAHYDRO_FLOW_PL_OVER_E = 7,    /* P_L/e */
    VAHYDRO_FLOW_PL_OVER_PT = 8,   /* P_L/P_T */
    VAHYDRO_FLOW_N_OVER_NEQ = 9,   /* n/n_eq */
    VAHYDRO_FLOW_DELTA_N = 10,     /* particles made since the start, over those at the start */
    VAHYDRO_FLOW_BULK_OVER_P = 11, /* the whole bulk pressure over P_eq; 0 without a mass */
    VAHYDRO_FLOW_PT_OVER_E = 12    /* P_T/e */
} vahydro_flow_quantity;

/* A solver of boost-invariant flow that is uniform in the transverse plane. */
typedef struct vahydro_bjorken vahydro_bjorken;

/* A new solver, with the default medium and VAHYDRO_MODEL_VAHYDRO. */
vahydro_bjorken *vahydro_bjorken_create(void);

/* Releases a solver. */
void vahydro_bjorken_free(vahydro_bjorken *bjorken);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_bjorken_message(const vahydro_bjorken *bjorken);

/* The medium. If it is not conformal, the start needs VAHYDRO_MODEL_VAHYDRO_PL. */
vahydro_status vahydro_bjorken_set_medium(vahydro_bjorken *bjorken, const vahydro_medium *medium);

/* A gas with a mass, at zero chemical potential, replaces a conformal medium's equation of state; a
 * massless one, the default, leaves it. The start then needs VAHYDRO_MODEL_VAHYDRO_PL or
 * VAHYDRO_MODEL_EXACT, and m/T <= 100. The medium's eta/s is that of this gas (doc/kinetic.md). */
vahydro_status vahydro_bjorken_set_gas(vahydro_bjorken *bjorken, const vahydro_gas *gas);

/* The model. */
vahydro_status vahydro_bjorken_set_model(vahydro_bjorken *bjorken, vahydro_model model);

/* The relative error aimed at in the results, from 1e-10 to 0.01; the default is 1e-7. */
vahydro_status vahydro_bjorken_set_tolerance(vahydro_bjorken *bjorken, double tolerance);

/* The run ends where it has cooled to this temperature (GeV). 0, the default, is no freeze-out. */
vahydro_status vahydro_bjorken_set_freeze_temperature(vahydro_bjorken *bjorken, double temperature);

/* Begins a run at tau (fm) from f_RS with this temperature (GeV) and -1 < xi <= 1e12. Returns
 * VAHYDRO_FROZEN_OUT if that is not above the freeze-out temperature. If it fails, an earlier run
 * can still go on. A medium that is not conformal starts from vahydro_medium_pl_from_xi(). */
vahydro_status vahydro_bjorken_start(vahydro_bjorken *bjorken, double tau, double temperature,
                                     double xi);

/* The same from the whole P_L/P_T > 0, with no bulk pressure; not after vahydro_bjorken_set_gas()
 * with a mass. The particles' pressures, P_L + B and P_T + B, must be positive too. */
vahydro_status vahydro_bjorken_start_from_ratio(vahydro_bjorken *bjorken, double tau,
                                                double temperature, double pl_over_pt);

/* Goes forward to tau (fm), at most 1e12 times the first, or to freeze-out, where it returns
 * VAHYDRO_FROZEN_OUT and stays. INFINITY needs a freeze-out temperature. If the integration fails,
 * the solver keeps its last good state. */
vahydro_status vahydro_bjorken_advance(vahydro_bjorken *bjorken, double tau);

/* A figure of the run at the time reached; NaN before the start. */
double vahydro_bjorken_observe(const vahydro_bjorken *bjorken, vahydro_flow_quantity quantity);

/* The right-hand side of Bjorken flow, rate = d state/d tau (per fm) at tau (fm), for the state
 * (T in GeV, P_L/e, n/n_eq). It is regular at xi = 0. VAHYDRO_MODEL_EXACT has no such form, nor
 * has a medium that is not conformal: both get VAHYDRO_ERR_UNSUPPORTED. */
vahydro_status vahydro_bjorken_rhs(const vahydro_medium *medium, vahydro_model model, double tau,
                                   const double state[3], double rate[3]);

/* The same for VAHYDRO_MODEL_VAHYDRO in the paper's variables: the state is (xi, Lambda in GeV,
 * pi-tilde in GeV/fm^3). These equations divide by xi: |xi| < 1e-8 gets VAHYDRO_ERR_SINGULAR. */
vahydro_status vahydro_bjorken_paper_rhs(const vahydro_medium *medium, double tau,
                                         const double state[3], double rate[3]);

/* The right-hand side for any medium, with pressure matching: the state is (T in GeV, P_L/e, Pi/e),
 * where P_L is the whole longitudinal pressure. Both relaxation rates stop at 1e12/tau, and with
 * zeta = 0 a Pi of 0 stays so. */
vahydro_status vahydro_bjorken_bulk_rhs(const vahydro_medium *medium, double tau,
                                        const double state[3], double rate[3]);

/* A solver of Gubser flow in de Sitter time rho, where the temperature is T_hat = tau T/(hbar c).
 */
typedef struct vahydro_gubser vahydro_gubser;

/* A new solver, with the default medium and VAHYDRO_MODEL_VAHYDRO. */
vahydro_gubser *vahydro_gubser_create(void);

/* Releases a solver. */
void vahydro_gubser_free(vahydro_gubser *gubser);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_gubser_message(const vahydro_gubser *gubser);

/* The medium, which must be conformal. The rate in rho is its Gamma at T = T_hat hbar c/fm, times 1
 * fm. Only a constant eta/s keeps the symmetry of the flow, so only then does vahydro_gubser_map()
 * apply. */
vahydro_status vahydro_gubser_set_medium(vahydro_gubser *gubser, const vahydro_medium *medium);

/* The model. */
vahydro_status vahydro_gubser_set_model(vahydro_gubser *gubser, vahydro_model model);

/* The relative error aimed at in the results, from 1e-10 to 0.01; the default is 1e-7. */
vahydro_status vahydro_gubser_set_tolerance(vahydro_gubser *gubser, double tolerance);

/* Begins a run at -30 <= rho < 30 from f_RS with this T_hat and -1 < xi <= 1e12. If it fails, an
 * earlier run can still go on. */
vahydro_status vahydro_gubser_start(vahydro_gubser *gubser, double rho, double t_hat, double xi);

/* Goes to any rho from the start to 30. The solver keeps what it has solved, so going back, or
 * forward again, costs one interpolation. If it fails, the solver stays where it was. */
vahydro_status vahydro_gubser_advance(vahydro_gubser *gubser, double rho);

/* A figure of the run at the rho reached; NaN before the start. */
double vahydro_gubser_observe(const vahydro_gubser *gubser, vahydro_flow_quantity quantity);

/* rho at the time tau > 0 (fm) and the radius r >= 0 (fm), in a fireball of size 1/q (fm). */
double vahydro_gubser_rho(double q, double tau, double r);

/* The flow of size 1/q (fm) at tau (fm), at points (x, y in fm) in any order: e in GeV/fm^3, u^x,
 * u^y, P_L/e and n/n_eq. The traceless transverse stress is zero. No point may lie before the
 * start in rho. It solves on as far as the points need, which allocates, and leaves the rho
 * reached as it is. If it fails, it writes nothing. */
vahydro_status vahydro_gubser_map(vahydro_gubser *gubser, double q, double tau, size_t count,
                                  const double *x, const double *y, double *energy, double *ux,
                                  double *uy, double *pl_over_e, double *n_over_neq);

#ifdef __cplusplus
}
#endif

#endif
