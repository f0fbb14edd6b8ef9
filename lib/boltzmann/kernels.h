/* The loops over the directions of one cell, which are compiled for each instruction set. */
#ifndef VHI_BOLTZMANN_KERNELS_H
#define VHI_BOLTZMANN_KERNELS_H

#include "boltzmann/directions.h"
#include "boltzmann/linear.h"
#include "core/dispatch.h"

/* tau T^{mu nu}, in GeV/fm^2. T^{yy} follows from the trace. */
typedef struct vhi_lab_moments {
    double density[3]; /* tau tau, tau x, tau y */
    double xx, xy, zz;
} vhi_lab_moments;

/* The collision term of a cell whose stored values G still lack `owed` fm of it. With s = beta.k,
 *
 *     dG/dtau = rate s (amplitude weight / s^4 - G) / (k^tau + owed rate s),
 *
 * taken to first order in the change `last` of beta. That last step of Newton's method makes it
 * conserve energy and momentum to rounding. */
typedef struct vhi_collision {
    double beta[3], last[3]; /* covariant */
    double amplitude;
    double rate; /* Gamma/|beta|, 1/fm; 0 is no collisions */
    double owed;
} vhi_collision;

/* G = weight / (shape . b)^2, where b holds the six functions (u.k)^2 times 1, n_x, n_y, n_z^2,
 * n_x^2 - n_y^2 and 2 n_x n_y of the direction n in the rest frame. */
typedef struct vhi_ellipsoid {
    double u[2];
    double shape[MOST_UNKNOWNS];
} vhi_ellipsoid;

/* `gains` is room for two cells' values. */
typedef struct vhi_kernels {
    /* Fills moments->density. */
    void (*densities)(const vhi_directions *directions, const double *values,
                      vhi_lab_moments *moments);
    /* Fills the other moments, from the values with the collisions that they are owed. The gains
     * are those that `imbalance` left. */
    void (*stresses)(const vhi_directions *directions, const double *values,
                     const vhi_collision *collision, const double *gains, vhi_lab_moments *moments);
    /* The system for the change of beta after which the collisions conserve. */
    void (*imbalance)(const vhi_directions *directions, const double *values,
                      const vhi_collision *collision, double *gains, symmetric_system *system);
    /* Adds this time (fm) of collisions, or less if that keeps all values positive. Returns it. */
    double (*collide)(const vhi_directions *directions, const double *values,
                      const vhi_collision *collision, double time, double *gains, double *result);
    double (*weighted_sum)(const vhi_directions *directions, const double *values,
                           const double *weights);
    /* Moves cells[2], among six in a line. `face` holds what flows through its lower face, and is
     * left with what flows through its upper one. */
    void (*shift)(const vhi_directions *directions, const double *flight, vahydro_axis axis,
                  const double *const *cells, double *face, double *result);
    /* Fills the values, the moments of b/k^tau as the vector, and minus their derivatives by the
     * shape as the matrix. False if shape . b is not positive in every direction. */
    bool (*ellipsoid)(const vhi_directions *directions, const vhi_ellipsoid *ellipsoid,
                      double *values, symmetric_system *system);
} vhi_kernels;

VHI_DECLARE_VARIANTS(vhi_kernels, vhi_boltzmann_kernels, (void));

#endif
