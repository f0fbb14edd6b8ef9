/* The wounded nucleons of a collision, on a square grid that is centred on the origin. */
#ifndef VHI_INITIAL_THICKNESS_H
#define VHI_INITIAL_THICKNESS_H

#include "core/message.h"
#include "initial/collision.h"

typedef struct vhi_thickness {
    size_t cells; /* along each side */
    double spacing;
    double *reduced;   /* T_R; free() releases both arrays with it */
    double *asymmetry; /* (T_A - T_B) / (T_A + T_B) */
} vhi_thickness;

/* With 0 cells the grid holds the event until freeze-out. */
vahydro_status vhi_thickness_allocate(const vhi_model *model, size_t cells, double spacing,
                                      vhi_thickness *thickness, vhi_message *message);

/* Returns mult, the integral of T_R. */
double vhi_thickness_fill(const vhi_model *model, const vhi_nucleus pair[2],
                          const vhi_thickness *thickness);

/* The eccentricities 2 to 5, about the centre of T_R; zeros for an empty event. */
void vhi_eccentricities(const vhi_thickness *thickness, double eccentricities[4]);

#endif
