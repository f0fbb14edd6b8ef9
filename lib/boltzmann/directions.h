/* The directions of flight at one time (doc/boltzmann.md).
 *
 * A cell stores G = tau weight F for each direction, so that tau T^{mu nu} is the sum of
 * G k^mu k^nu / k^tau. A ray keeps tau q fixed, and without collisions it keeps G.
 *
 * Ray 0 has q = 0. The others are spaced evenly in ln q, and the last stands for all beyond it. The
 * four quadrants of azimuth follow each other, each padded to whole vectors, so that all lanes of a
 * vector move the same way along x and along y. The padding has no weight.
 */
#ifndef VHI_BOLTZMANN_DIRECTIONS_H
#define VHI_BOLTZMANN_DIRECTIONS_H

#include <stddef.h>
#include <vahydro/core.h>

enum { QUADRANTS = 4, MOST_RAYS = 64, SHIFT_CELLS = 5 };

/* The lines of a table of directions. */
enum { K_TAU, K_X, K_Y, INVERSE_K_TAU, WEIGHT, DIRECTION_LINES };

typedef struct vhi_directions {
    int azimuths, rays;
    ptrdiff_t quarter, length; /* the values of a quadrant and of a cell, with the padding */
    double tau;
    int lowest; /* ray 1 has tau q = exp(lowest spacing) fm */
    double q[MOST_RAYS];
    double *table;
} vhi_directions;

/* The lines of a flight: the weights of the five cells for each axis, and the fall of k^tau. */
enum { REDSHIFT = 2 * SHIFT_CELLS, FLIGHT_LINES };

/* Directions that have no table and no time yet. */
vhi_directions vhi_directions_make(int azimuths, int rays);

/* Fills the table for this time (fm). */
void vhi_directions_place(vhi_directions *directions, double tau);

/* The same, with the rays of `earlier`, whether or not they still suit the time. */
void vhi_directions_follow(vhi_directions *directions, const vhi_directions *earlier, double tau);

double vhi_azimuth(const vhi_directions *directions, int azimuth);

/* Fills FLIGHT_LINES lines for the way between two times, on cells of this size (fm). */
void vhi_plan_flight(const vhi_directions *from, const vhi_directions *to, const double *spacing,
                     double *flight);

/* Moves a cell's values to the rays that have dropped the lowest of `from` and gained a highest.
 * Each azimuth keeps its energy and momentum. */
void vhi_renew_rays(const vhi_directions *from, const vhi_directions *to, double *values);

static inline ptrdiff_t direction_index(const vhi_directions *directions, int azimuth, int ray)
{
    const int each = directions->azimuths / QUADRANTS;
    return azimuth / each * directions->quarter + (ptrdiff_t)ray * each + azimuth % each;
}

static inline const double *direction_line(const vhi_directions *directions, int line)
{
    return directions->table + line * directions->length;
}

#endif
