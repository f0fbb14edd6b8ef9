/* The equilibrium to which a cell relaxes. */
#ifndef VHI_BOLTZMANN_COLLISION_H
#define VHI_BOLTZMANN_COLLISION_H

#include "boltzmann/kernels.h"

#include <vahydro/medium.h>

/* How u_x, u_y and |beta| (as a share) of the equilibrium differed from those of the ideal fluid
 * with the same T^{tau mu}. That changes slowly, and gives the first guess of the next step. */
typedef struct vhi_offset {
    double value[3];
    double trend[3]; /* the change in the last step */
} vhi_offset;

typedef struct vhi_collider {
    const vhi_kernels *kernels;
    const vhi_directions *directions;
    const vahydro_medium *medium;
    double tolerance;   /* of beta, in the densest cell */
    double peak_energy; /* that cell's e, GeV/fm^3 */
} vhi_collider;

/* Completes a collision of which `owed` is set, for values with these densities. A beam that is
 * narrower than the azimuths resolve gets none. The rate is NaN if the medium's is. `gains` is as
 * for the kernels. */
void vhi_find_collision(const vhi_collider *collider, double *gains, const double *values,
                        const double *density, vhi_offset *offset, vhi_collision *collision);

#endif
