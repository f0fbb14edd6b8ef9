/* Which nucleons of two nuclei collide, in the plain Glauber model or in TRENTo's. */
#ifndef VHI_INITIAL_COLLISION_H
#define VHI_INITIAL_COLLISION_H

#include "initial/nucleus.h"

#include <vahydro/initial.h>

enum { VHI_SYSTEMS = VAHYDRO_SYSTEM_O_O + 1 };

typedef struct vhi_system {
    const vhi_nuclide *sides[2];
    double cross_section; /* inelastic, of two nucleons, fm^2 */
    double half_grid;     /* fm; three nucleon widths are added */
    double cells_per_width;
} vhi_system;

const vhi_system *vhi_system_of(vahydro_system system);

/* The plain model has p = 0, k = 1 and d_min = 0. */
typedef struct vhi_model {
    const vhi_system *system;
    double width;
    bool is_trento;
    double p, k, d_min;
    double cross_section; /* 0 for the system's */
    double opacity;       /* TRENTo's, from vhi_model_fit */
} vhi_model;

double vhi_model_cross_section(const vhi_model *model);

/* Gives TRENTo's nucleons the opacity that makes their cross section; false if none does. */
bool vhi_model_fit(vhi_model *model);

/* The largest impact parameter that is drawn, and the distance at which a nucleon ends, in fm. */
double vhi_model_impact_reach(const vhi_model *model);
double vhi_model_nucleon_reach(const vhi_model *model);

/* Both are centred on the origin. */
void vhi_draw_pair(const vhi_model *model, vhi_random *random, vhi_nucleus pair[2]);

/* Moves the pair apart, and wounds its nucleons. If that makes an event, it gives them their
 * weights and returns true. */
bool vhi_collide(const vhi_model *model, double impact, vhi_random *random, vhi_nucleus pair[2]);

#endif
