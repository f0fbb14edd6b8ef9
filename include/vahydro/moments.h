/* The 14-moment approximation of delta f around f_RS (doc/kinetic.md). With the momentum p in the
 * rest frame, and the conventions of gas.h,
 *
 *   delta f = f_RS (1 - a f_RS) [alpha - beta E + w (E^2 + p^2/3) + (v_i - 2 E w_i) p_i
 *                                + w_ij p_i p_j].
 */
#ifndef VAHYDRO_MOMENTS_H
#define VAHYDRO_MOMENTS_H

#include <vahydro/matching.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The terms that delta f has. */
typedef enum vahydro_ansatz {
    VAHYDRO_ANSATZ_14_MOMENT = 0,  /* all; it adds nothing to n, e or the energy flow */
    VAHYDRO_ANSATZ_TENSOR_ONLY = 1 /* w_ij alone, as for the paper's lambda(xi) */
} vahydro_ansatz;

/* The parameters of delta f. */
typedef struct vahydro_delta_f {
    double alpha;               /* a pure number */
    double beta;                /* 1/GeV */
    double w;                   /* 1/GeV^2 */
    double v[3];                /* v_i, 1/GeV */
    double w_vector[3];         /* w_i, 1/GeV^2 */
    vahydro_traceless w_tensor; /* w_ij, 1/GeV^2 */
} vahydro_delta_f;

/* The parameters that one unit of Pi-tilde, or of pi-tilde_zz, brings about. */
typedef struct vahydro_scalar_response {
    double alpha; /* A_alpha, fm^3/GeV */
    double beta;  /* A_beta, fm^3/GeV^2 */
    double w;     /* A_w, fm^3/GeV^3 */
    double w_zz;  /* C_w, fm^3/GeV^3 */
} vahydro_scalar_response;

/* The independent components of the paper's coefficients A, B and C. */
typedef struct vahydro_response {
    vahydro_scalar_response bulk;  /* to Pi-tilde; 0 for a massless gas */
    vahydro_scalar_response shear; /* to pi-tilde_zz */
    double b_v[2];                 /* B_v: v_x / V_x and v_z / V_z, fm^3/GeV */
    double b_w[2];                 /* B_w: w_x / V_x and w_z / V_z, fm^3/GeV^2 */
    double c_xz;                   /* C: w_xz / pi_xz, and the same for yz, fm^3/GeV^3 */
    double c_xy;                   /* C: w_xy / pi_xy, and the same for plus, fm^3/GeV^3 */
} vahydro_response;

/* The response coefficients of each state. A system that is too ill-conditioned to leave about five
 * digits gets VAHYDRO_ERR_SINGULAR, and massive bosons at mu = m get VAHYDRO_ERR_DIVERGENT. */
vahydro_status vahydro_gas_response(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                    const vahydro_rs_state *states, vahydro_response *responses);

/* The delta f that carries the given residuals, with the errors of vahydro_gas_response. A massless
 * gas cannot carry Pi-tilde, nor the tensor-only ansatz Pi-tilde or V-tilde: these are left out,
 * with VAHYDRO_ADJUSTED if they exceed about 1e-12 of e or of n. */
vahydro_status vahydro_gas_invert(const vahydro_gas *gas, vahydro_ansatz ansatz, size_t count,
                                  const vahydro_rs_state *states,
                                  const vahydro_residuals *residuals, vahydro_delta_f *delta_f);

/* The same for the fluids that vahydro_gas_decompose returns. */
vahydro_status vahydro_gas_invert_fluids(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                         size_t count, const vahydro_fluid *fluids,
                                         vahydro_delta_f *delta_f);

/* The status that vahydro_gas_invert_fluids gives one fluid. Unless it is VAHYDRO_OK, the message
 * names its cause. */
vahydro_status vahydro_gas_check_fluid(vahydro_gas *gas, vahydro_ansatz ansatz,
                                       const vahydro_fluid *fluid);

/* How much of each f = f_RS + delta f is negative: the particles and the energy in max(-f, 0), over
 * those in f_RS, to about 1e-3. Where these are not small, the 14-moment approximation has failed,
 * and a sampler that clips f at 0 makes that much too many particles. */
vahydro_status vahydro_gas_negative_share(const vahydro_gas *gas, size_t count,
                                          const vahydro_fluid *fluids,
                                          const vahydro_delta_f *delta_f, double *of_number,
                                          double *of_energy);

/* The occupation numbers f_RS and f = f_RS + delta f of one internal state, at rest-frame momenta
 * (GeV). f is not clipped, and can be negative. If delta_f is NULL, f = f_RS. */
vahydro_status vahydro_gas_distribution(const vahydro_gas *gas, const vahydro_rs_state *state,
                                        const vahydro_delta_f *delta_f, size_t count,
                                        const double *px, const double *py, const double *pz,
                                        double *f_rs, double *f);

/* The same for one fluid at the time tau (fm), at momenta on the mass shell whose lab components
 * are p^1, p^2 and p^3 (GeV, but GeV/fm for p^eta). If delta_f is NULL, f = f_RS. */
vahydro_status vahydro_gas_lab_distribution(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                            double tau, const vahydro_fluid *fluid,
                                            const vahydro_delta_f *delta_f, size_t count,
                                            const double *p1, const double *p2, const double *p3,
                                            double *f_rs, double *f);

#ifdef __cplusplus
}
#endif

#endif
