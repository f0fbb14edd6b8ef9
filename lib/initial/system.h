/* A pair of nuclei, and the grid that suits their collisions. */
#ifndef VHI_INITIAL_SYSTEM_H
#define VHI_INITIAL_SYSTEM_H

#include "initial/nucleus.h"

#include <vahydro/initial.h>

enum { VHI_SYSTEMS = VAHYDRO_SYSTEM_O_O + 1 };

typedef struct vhi_system {
    vhi_nuclide sides[2];
    double cross_section; /* inelastic, of two nucleons, fm^2 */
    double half_grid;     /* fm; three nucleon widths are added */
    double cells_per_width;
    double first_share; /* of the impact parameter, by which the first nucleus is off the centre */
} vhi_system;

vhi_system vhi_system_of(vahydro_system system);

/* Takes over the nuclide's positions, frees those that it replaces, and fits the grid. */
void vhi_system_replace(vhi_system *system, int side, const vhi_nuclide *nuclide);
void vhi_system_release(vhi_system *system);

#endif
