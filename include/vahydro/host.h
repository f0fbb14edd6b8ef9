/* The equations at a point, for a code that has its own grid and stepper (doc/embedding.md).
 *
 * Every call works on count cells, allocates nothing, and may run on many threads at once.
 * A cell whose input is not finite, or has e < 0, gets NaN; the others are still computed, and the
 * call returns VAHYDRO_ERR_DOMAIN. Stress ratios pass through the limiter as they are read. An
 * output may be the same array as an input of its kind. tau is in fm.
 */
#ifndef VAHYDRO_HOST_H
#define VAHYDRO_HOST_H

#include <vahydro/medium.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The medium, the matching, the dimensions, and the layout of the host's arrays. */
typedef struct vahydro_host vahydro_host;

/* The kinds of array, by the components that a cell has in each. An argument is of the kind that
 * it is named after, and so is its rate; `shear` and `stress_energy` are tensors.
 *
 * - "Ratios" are 1/3 + (P_L - P - Pi)/e, pi_xx/e and pi_xy/e in the rest frame. The first is P_L/e
 *   in a conformal medium, and 1/3 in equilibrium in any. Then comes n/n_eq with number matching,
 *   or Pi/e with a medium that is not conformal.
 * - A tensor has the ten contravariant Milne components tau tau, tau x, tau y, tau eta, xx, xy,
 *   x eta, yy, y eta, eta eta, in GeV/fm^3 over fm for each eta.
 * - In three dimensions a state ends with u_z = tau u^eta, W_x/e and W_y/e, the conserved variables
 *   with tau T^{tau z}, W_x/e and W_y/e, and a flux with that of tau T^{tau z}. Gradients gain
 *   d/deta, and that of the flow u_z. In two, the components with one eta are zero. */
typedef enum vahydro_array {
    VAHYDRO_ARRAY_STATE = 0, /* e (GeV/fm^3), u^x, u^y, ratios */
    VAHYDRO_ARRAY_CONSERVED =
        1,                    /* tau T^{tau tau}, tau T^{tau x}, tau T^{tau y} (GeV/fm^2), ratios */
    VAHYDRO_ARRAY_FLUX = 2,   /* tau T^{a tau}, tau T^{a x}, tau T^{a y} along one axis a */
    VAHYDRO_ARRAY_SPEEDS = 3, /* the least and the greatest speed along one axis */
    VAHYDRO_ARRAY_TENSOR = 4, /* T^{mu nu}, pi^{mu nu} or its rate */
    VAHYDRO_ARRAY_FLOW_GRADIENT = 5,  /* d/dtau, d/dx, d/dy, each of (u^x, u^y); 1/fm */
    VAHYDRO_ARRAY_STATE_GRADIENT = 6, /* d/dx of a state, then d/dy; per fm */
    VAHYDRO_ARRAY_PAPER = 7           /* xi, Lambda (GeV), u^x, u^y, the tensor pi-tilde^{mu nu} */
} vahydro_array;

/* A new host, with the default medium, pressure matching, and each cell's components together. */
vahydro_host *vahydro_host_create(void);

/* Releases a host. */
void vahydro_host_free(vahydro_host *host);

/* The cause of the last status other than VAHYDRO_OK. */
const char *vahydro_host_message(const vahydro_host *host);

/* The medium. */
vahydro_status vahydro_host_set_medium(vahydro_host *host, const vahydro_medium *medium);

/* How xi is fixed. Number matching needs a conformal medium and two dimensions. */
vahydro_status vahydro_host_set_matching(vahydro_host *host, vahydro_matching matching);

/* 2, the default, is boost-invariant flow; 3 adds eta. */
vahydro_status vahydro_host_set_dimensions(vahydro_host *host, int dimensions);

/* Component k of cell i, in every array of this kind, is at i cell_stride + k component_stride,
 * counted in doubles. Both are at least 1. */
vahydro_status vahydro_host_set_strides(vahydro_host *host, vahydro_array array, size_t cell_stride,
                                        size_t component_stride);

/* The number of components of a cell in this kind of array; 0 for an unknown kind. */
size_t vahydro_host_components(const vahydro_host *host, vahydro_array array);

/* The conserved variables of a state. */
vahydro_status vahydro_host_conserve(const vahydro_host *host, double tau, size_t count,
                                     const double *state, double *conserved);

/* Recovers e and u. A cell with T^{tau tau} < 1e-10 GeV/fm^3, or negative, becomes vacuum, and a
 * momentum above 0.99995 T^{tau tau} is cut to that. */
vahydro_status vahydro_host_recover(const vahydro_host *host, double tau, size_t count,
                                    const double *conserved, double *state);

/* The same for a host that evolves the lab-frame pi^{mu nu}, a tensor, in place of the ratios of
 * the shear, which are not read from `conserved`. */
vahydro_status vahydro_host_recover_with_shear(const vahydro_host *host, double tau, size_t count,
                                               const double *conserved, const double *shear,
                                               double *state);

/* Brings the ratios into the region where the equations are well posed, at fixed e and u.
 * Returns VAHYDRO_ADJUSTED if that changed any. */
vahydro_status vahydro_host_limit(const vahydro_host *host, size_t count, const double *state,
                                  double *limited_state);

/* The flux of tau T^{tau mu} along an axis, and the extreme characteristic speeds; along eta they
 * are T^{z mu} and d eta/d tau. The only sources are -T^{zz} for the energy, which is -P_L in two
 * dimensions, and -T^{tau z} for the momentum along the beam. */
vahydro_status vahydro_host_flux(const vahydro_host *host, vahydro_axis axis, double tau,
                                 size_t count, const double *state, double *flux, double *speeds);

/* The tensors T^{mu nu} and pi^{mu nu}, the whole traceless shear stress. */
vahydro_status vahydro_host_tensors(const vahydro_host *host, double tau, size_t count,
                                    const double *state, double *stress_energy, double *shear);

/* Copies flow_state with the ratios of its shear replaced by those of the tensor pi^{mu nu}, less
 * any trace and any part along u. Returns VAHYDRO_ADJUSTED if the limiter changed any. */
vahydro_status vahydro_host_from_shear(const vahydro_host *host, double tau, size_t count,
                                       const double *flow_state, const double *shear,
                                       double *state);

/* The source terms of the relaxation equations, from the host's own velocity gradient:
 * u^mu d_mu (per fm) of each component of the state, and of the tensor pi^{mu nu}. These are plain
 * partial derivatives, so the Christoffel terms and the turning of the frame are included. */
vahydro_status vahydro_host_sources(const vahydro_host *host, double tau, size_t count,
                                    const double *state, const double *flow_gradient,
                                    double *state_rate, double *shear_rate);

/* d/dtau (per fm) of the state at a fixed point, from its spatial gradient alone. */
vahydro_status vahydro_host_rates(const vahydro_host *host, double tau, size_t count,
                                  const double *state, const double *state_gradient,
                                  double *state_rate);

/* The paper's variables, and u^mu d_mu (per fm) of each. With number matching the rates do not
 * exist at xi = 0: such a cell gets NaN rates, and the call returns VAHYDRO_ERR_SINGULAR. They need
 * a conformal medium and two dimensions. */
vahydro_status vahydro_host_paper_rates(const vahydro_host *host, double tau, size_t count,
                                        const double *state, const double *state_gradient,
                                        double *paper, double *paper_rate);

#ifdef __cplusplus
}
#endif

#endif
