/* The transport coefficients of a gas, and its relaxation equations at a point (doc/kinetic.md).
 *
 * The conventions of gas.h apply. Pi, V and pi stand for the residuals, and <X>' for an average
 * over delta f. G_ki is the derivative of u_i along k. "xx, zz per Pi" lists the components of a
 * symmetric tensor that one unit of Pi brings about; symmetry about z gives the others.
 */
#ifndef VAHYDRO_TRANSPORT_H
#define VAHYDRO_TRANSPORT_H

#include <vahydro/moments.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The derivatives of the fields along one direction, each in its field's unit per fm. They are
 * taken in the inertial frame in which the point is at rest, whose axes do not turn with z. */
typedef struct vahydro_derivative {
    double u[3];                 /* of u_x, u_y and u_z */
    double z[2];                 /* of the x and y components of the anisotropy's axis */
    vahydro_rs_state state;      /* of Lambda, xi and mu-tilde */
    vahydro_residuals residuals; /* of Pi, V and pi */
} vahydro_derivative;

/* The local gradients. */
typedef struct vahydro_gradients {
    vahydro_derivative comoving;   /* D; its residuals are not read */
    vahydro_derivative spatial[3]; /* along x, y and z */
} vahydro_gradients;

/* The coefficients that depend on the state alone. A name gives the equation, then the source. */
typedef struct vahydro_transport {
    double beta_trans;           /* beta_{Pi perp}, 1/(GeV fm^3) */
    double beta_long;            /* beta_{Pi L}, 1/(GeV fm^3) */
    double delta_bulk_bulk[2];   /* <pp/E^2>': xx, zz per Pi; 1/GeV^2 */
    double delta_bulk_shear[4];  /* the same: xx, zz per pi_zz; xz per pi_xz; xy per pi_xy */
    double lambda_bulk_v[2];     /* <p/E>': x per V_x; z per V_z; 1/GeV */
    double ell_v_bulk[2];        /* <pp/E>': xx, zz per Pi; 1/GeV */
    double ell_v_shear[4];       /* the same: xx, zz per pi_zz; xz per pi_xz; xy per pi_xy */
    double delta_v_v[4];         /* <ppp/E^2>': xyy, xzz per V_x; xxz, zzz per V_z */
    double q[3];                 /* Q: xxyy, xxzz, zzzz of J_{0,0,-1} / Lambda; GeV/fm^3 */
    double h[2];                 /* H: xxzz, zzzz of xi J_{0,0,-1} / Lambda; GeV/fm^3 */
    double ell_shear_v[4];       /* <ppp/E>': xyy, xzz per V_x; xxz, zzz per V_z; GeV */
    double delta_shear_bulk[3];  /* <pppp/E^2>': xxyy, xxzz, zzzz per Pi */
    double delta_shear_shear[7]; /* those per pi_zz; xyyz, xzzz per pi_xz; xxxy/3, xyzz per pi_xy */
} vahydro_transport;

/* The driving terms, and the coefficients that hold gradients. */
typedef struct vahydro_forces {
    double w;                         /* W, 1/(GeV fm^4) */
    double z[3];                      /* Z_j, 1/fm^4 */
    double k;                         /* K_zz = -2 K_xx, GeV/fm^4 */
    double l;                         /* L_zz = -2 L_xx, GeV/fm^4 */
    double tau_bulk_v[3];             /* element j multiplies V_j; 1/(GeV fm) */
    double tau_v_bulk[3];             /* element j stands in D V_j; 1/(GeV fm) */
    vahydro_traceless tau_v_shear[3]; /* element j, contracted with pi, in D V_j; 1/(GeV fm) */
    vahydro_traceless tau_shear_v[3]; /* element j multiplies V_j; GeV/fm */
} vahydro_forces;

/* The transport coefficients of each state, with the errors of vahydro_gas_response. */
vahydro_status vahydro_gas_transport(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                     const vahydro_rs_state *states,
                                     vahydro_transport *coefficients);

/* The driving terms and the tau coefficients. For massless bosons at mu = 0, any derivative of mu
 * but 0 gets VAHYDRO_ERR_DIVERGENT. */
vahydro_status vahydro_gas_forces(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                  const vahydro_rs_state *states,
                                  const vahydro_gradients *gradients, vahydro_forces *forces);

/* D Pi, D V and D pi, in the residuals' units per fm. Collisions relax f at the rate gamma (1/fm)
 * towards an equilibrium whose pressure is p_eq (GeV/fm^3). If gamma is NULL there are none, and
 * p_eq is not read. A residual that delta f cannot carry gets the rate 0. The statuses are
 * those of vahydro_gas_invert and vahydro_gas_forces. */
vahydro_status vahydro_gas_relaxation(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                      const vahydro_rs_state *states,
                                      const vahydro_residuals *residuals,
                                      const vahydro_gradients *gradients, const double *gamma,
                                      const double *p_eq, vahydro_residuals *rates);

/* The same for the fluids and equilibria that vahydro_gas_decompose returns. If gamma is NULL there
 * are no collisions, and equilibria is not read. */
vahydro_status vahydro_gas_relax_fluids(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                        const vahydro_fluid *fluids,
                                        const vahydro_gradients *gradients, const double *gamma,
                                        const vahydro_equilibrium *equilibria,
                                        vahydro_residuals *rates);

#ifdef __cplusplus
}
#endif

#endif
