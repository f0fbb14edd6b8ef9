/* Between the lab frame and the rest frame, for a massless gas with boost-invariant flow. */
#ifndef VHI_BOLTZMANN_LANDAU_H
#define VHI_BOLTZMANN_LANDAU_H

#include "boltzmann/kernels.h"

/* The fields of a cell; the stress is over e, in the triad of the pure boost. */
typedef struct vhi_fluid {
    double energy;
    double u[2];
    double p_long, pi_xx, pi_xy;
} vhi_fluid;

/* The range of P_L/e in which the grid's observables are defined. */
#define LEAST_PL_OVER_E 1e-14
#define MOST_PL_OVER_E (1 - 1e-9)

/* T^{tau tau}/e. */
double vhi_lab_energy_over_e(const vhi_fluid *fluid);

/* Landau's e, u and stress, from the moments at this time (fm). They have the same T^{tau tau}. */
vhi_fluid vhi_landau_fluid(const vhi_lab_moments *moments, double tau);

#endif
