/* Kinetic theory on the grid: the exact solution that hydrodynamics approximates
 * (doc/boltzmann.md).
 *
 * The massless Boltzmann equation in the relaxation-time approximation is a stepper of
 * vahydro_grid. Select it, then start, advance and observe the grid as for hydrodynamics.
 *
 * A direction of flight is k = (sqrt(1 + q^2), cos phi, sin phi, q), with q = p_z/p_T >= 0. The
 * distribution F is the integral of p_T^3 f over p_T, in such units that it is e/(u.k)^4 in
 * equilibrium.
 */
#ifndef VAHYDRO_BOLTZMANN_H
#define VAHYDRO_BOLTZMANN_H

#include <vahydro/grid.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The default number of azimuths phi. */
#define VAHYDRO_BOLTZMANN_AZIMUTHS 32

/* The default number of rays, or values of q, for each azimuth. */
#define VAHYDRO_BOLTZMANN_RAYS 12

/* Figures of a whole event by which two runs are compared. <X> is the mean of X with the weight e.
 */
typedef enum vahydro_average {
    VAHYDRO_AVERAGE_FLOW = 0,         /* the mean transverse flow <sqrt(u_x^2 + u_y^2)> */
    VAHYDRO_AVERAGE_TEMPERATURE = 1,  /* <T>, GeV */
    VAHYDRO_AVERAGE_PL_OVER_PT = 2,   /* Int P_L dx dy / Int P_T dx dy */
    VAHYDRO_AVERAGE_RADIUS = 3,       /* R = sqrt(<x^2 + y^2>), from the centre of e; fm */
    VAHYDRO_AVERAGE_ECCENTRICITY = 4, /* eps_2 = |<(x + iy)^2>| / R^2 */
    VAHYDRO_AVERAGE_OPACITY = 5       /* Gamma R, with Gamma at e = (dE/deta) / (pi R^3) */
} vahydro_average;

/* Makes the Boltzmann equation the stepper, until vahydro_grid_set_stepper() selects another.
 * azimuths is a multiple of 4 from 8 to 512, and rays is from 4 to 64. 0 azimuths is the default
 * number, and 0 rays is a number in the default proportion to the azimuths.
 *
 * vahydro_grid_start() then gives each cell the ellipsoidal distribution that has its stress. So
 * the fields of a run do not restart it: see vahydro_grid_set_distribution(). The start returns
 * VAHYDRO_ERR_UNSUPPORTED for a medium that is not conformal, three dimensions or a patch, and
 * VAHYDRO_ERR_MEMORY if the distribution does not fit into the memory. */
vahydro_status vahydro_grid_set_boltzmann(vahydro_grid *grid, int azimuths, int rays);

/* A figure of a conformal (2+1)d run with any stepper, at the time reached. It is NaN for other
 * runs, before the start, and for an empty grid. */
double vahydro_grid_average(const vahydro_grid *grid, vahydro_average average);

/* Azimuths times rays; 0 unless a run of the Boltzmann equation has been started. */
size_t vahydro_grid_direction_count(const vahydro_grid *grid);

/* The count = vahydro_grid_direction_count() directions at the time reached. They depend only on
 * that time and on their numbers. T^{mu nu} is the sum of weight F k^mu k^nu / k^tau. */
vahydro_status vahydro_grid_get_directions(vahydro_grid *grid, size_t count, double *phi, double *q,
                                           double *weight);

/* Copies F (GeV/fm^3) into count = nx ny vahydro_grid_direction_count() values. The direction runs
 * fastest, then x, then y. */
vahydro_status vahydro_grid_get_distribution(vahydro_grid *grid, size_t count,
                                             double *distribution);

/* Replaces F, at the time reached, by count values from 0 to 1e30 in that order. The fields follow
 * from it, and the energy balance starts anew. To restart a run, start from its fields and then set
 * its distribution. */
vahydro_status vahydro_grid_set_distribution(vahydro_grid *grid, size_t count,
                                             const double *distribution);

#ifdef __cplusplus
}
#endif

#endif
