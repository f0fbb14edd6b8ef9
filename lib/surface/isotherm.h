/* The elements of the isotherm between two stored states: one for each box between cell centres
 * that it cuts. */
#ifndef VHI_SURFACE_ISOTHERM_H
#define VHI_SURFACE_ISOTHERM_H

#include "fields/mesh.h"

#include <vahydro/surface.h>

/* Two stored states, a step apart, and the T, e and P of the isotherm. */
typedef struct vhi_slab {
    const vhi_mesh *mesh;
    const double *state[2];
    double tau[2];
    double temperature, energy, pressure;
    double flattening; /* a factor on the correction for the curvature in x and y */
} vhi_slab;

typedef struct vhi_row_cuts {
    size_t count;
    vhi_span columns;        /* that hold them */
    double energy;           /* that crosses them, GeV: the tau component, */
    double cartesian_energy; /* and with a third dimension the t component */
    size_t first;            /* their place in the queue */
} vhi_row_cuts;

/* Finds the boxes that begin in this row, and that the isotherm cuts. If `elements` is NULL it only
 * counts them. */
vhi_row_cuts vhi_cut_row(const vhi_slab *slab, int row, vhi_span columns,
                         vahydro_surface_element *elements);

#endif
