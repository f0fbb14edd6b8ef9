/* From T^{mu nu} and j^mu to the flow, f_RS and the residual currents, and back (doc/kinetic.md).
 *
 * Four-vectors and tensors have upper indices. The rest frame's axes are those of a pure transverse
 * boost followed by a boost along the beam, so that z^mu has no transverse part. The conventions of
 * gas.h apply.
 */
#ifndef VAHYDRO_MATCHING_H
#define VAHYDRO_MATCHING_H

#include <vahydro/gas.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The xi that stands for infinity, where no f_RS is as oblate as the stress. */
#define VAHYDRO_XI_OBLATE_LIMIT 1e12

/* The xi that stands for -1, where no f_RS is as prolate as the stress. */
#define VAHYDRO_XI_PROLATE_LIMIT (-0.999999)

/* What the four components of a vector mean. */
typedef enum vahydro_coordinates {
    VAHYDRO_COORDINATES_CARTESIAN = 0, /* t, x, y, z; the argument tau is ignored */
    VAHYDRO_COORDINATES_MILNE = 1      /* tau, x, y, eta; each upper index eta carries 1/fm */
} vahydro_coordinates;

/* Whether the particle number takes part in matching. */
typedef enum vahydro_chemistry {
    VAHYDRO_CHEMISTRY_ZERO_MU = 0,    /* the chemical potentials vanish, and n is ignored */
    VAHYDRO_CHEMISTRY_FROM_NUMBER = 1 /* they are chosen so that n is matched */
} vahydro_chemistry;

/* A symmetric traceless tensor t in the rest frame: t_xx = plus - zz/2, t_yy = -plus - zz/2. */
typedef struct vahydro_traceless {
    double plus; /* (t_xx - t_yy)/2 */
    double xy;   /* t_xy */
    double xz;   /* t_xz */
    double yz;   /* t_yz */
    double zz;   /* t_zz; the paper's (0+1)d pi-tilde is -zz */
} vahydro_traceless;

/* The currents that delta f carries, in the rest frame. */
typedef struct vahydro_residuals {
    double bulk;             /* Pi-tilde, GeV/fm^3 */
    double diffusion[3];     /* V-tilde along x, y and z, 1/fm^3 */
    vahydro_traceless shear; /* pi-tilde, GeV/fm^3 */
} vahydro_residuals;

/* A current and a symmetric tensor in the lab frame. */
typedef struct vahydro_currents {
    double number[4];  /* j^mu, 1/fm^3 */
    double stress[10]; /* T^{mu nu} in the order 00 01 02 03 11 12 13 22 23 33, GeV/fm^3 */
} vahydro_currents;

/* The local equilibrium that Landau matching assigns to a fluid. */
typedef struct vahydro_equilibrium {
    double energy;      /* e, GeV/fm^3 */
    double temperature; /* T, GeV */
    double mu;          /* the chemical potential, GeV */
    double pressure;    /* P_eq, GeV/fm^3 */
} vahydro_equilibrium;

/* The variables of viscous anisotropic hydrodynamics at one point. */
typedef struct vahydro_fluid {
    double u[4];                 /* u^mu in the Landau frame; u[0] is never read */
    vahydro_rs_state state;      /* Lambda, xi and mu-tilde */
    vahydro_residuals residuals; /* what f_RS leaves over */
} vahydro_fluid;

/* The inverse of vahydro_gas_densities: the state with the given e, P_T - P_L and, if asked, n.
 * Where P_L < 0, or no xi gives that anisotropy, the status is VAHYDRO_ADJUSTED; in the latter case
 * xi is at one of its limits. VAHYDRO_ERR_SOLVER means that no state has this n: bosons would
 * condense, or fermions overfill. Where two states fit, as for massive bosons at large xi, P_T/P_L
 * chooses between them. */
vahydro_status vahydro_gas_match(const vahydro_gas *gas, vahydro_chemistry chemistry, size_t count,
                                 const vahydro_rs_densities *densities, vahydro_rs_state *states);

/* The equilibrium with the given e and, if asked, n. The pressures are not read. */
vahydro_status vahydro_gas_equilibrium(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                       size_t count, const vahydro_rs_densities *densities,
                                       vahydro_equilibrium *equilibria);

/* The status that vahydro_gas_match, and then vahydro_gas_equilibrium, give these densities.
 * Unless it is VAHYDRO_OK, the message names its cause. */
vahydro_status vahydro_gas_check_densities(vahydro_gas *gas, vahydro_chemistry chemistry,
                                           const vahydro_rs_densities *densities);

/* Decomposes j^mu and T^{mu nu} at the time tau (fm). The statuses are those of vahydro_gas_match,
 * and shear.zz is 0 unless xi is at a limit. A tensor with no rest frame is a domain error. */
vahydro_status vahydro_gas_decompose(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                     vahydro_coordinates coordinates, double tau, size_t count,
                                     const vahydro_currents *currents, vahydro_fluid *fluids,
                                     vahydro_equilibrium *equilibria);

/* The status that vahydro_gas_decompose gives one element, if asked for its equilibrium too. Unless
 * it is VAHYDRO_OK, the message names its cause. */
vahydro_status vahydro_gas_check_currents(vahydro_gas *gas, vahydro_chemistry chemistry,
                                          vahydro_coordinates coordinates, double tau,
                                          const vahydro_currents *currents);

/* The state and the residuals of each fluid, as the arrays that other calls take. The address of a
 * member of one fluid is no such array. */
vahydro_status vahydro_split_fluids(size_t count, const vahydro_fluid *fluids,
                                    vahydro_rs_state *states, vahydro_residuals *residuals);

/* The way back, at the time tau (fm): `currents` gets j^mu and T^{mu nu}, and `residuals` gets
 * V-tilde^mu and pi-tilde^{mu nu}. */
vahydro_status vahydro_gas_compose(const vahydro_gas *gas, vahydro_coordinates coordinates,
                                   double tau, size_t count, const vahydro_fluid *fluids,
                                   vahydro_currents *currents, vahydro_currents *residuals);

/* The rest-frame components (rest_x, rest_y, rest_z) of the four-vectors (v0, v1, v2, v3), such as
 * momenta, for the flow u at the time tau (fm). u[0] is not read. */
vahydro_status vahydro_to_rest_frame(vahydro_coordinates coordinates, double tau, const double u[4],
                                     size_t count, const double *v0, const double *v1,
                                     const double *v2, const double *v3, double *rest_x,
                                     double *rest_y, double *rest_z);

#ifdef __cplusplus
}
#endif

#endif
