/* The geometry of the isotherm between two states. */
#ifndef VHI_GRID_ISOTHERM_H
#define VHI_GRID_ISOTHERM_H

#include "grid/mesh.h"

/* Two stored states, a step apart, and the T and e of the isotherm. */
typedef struct vhi_slab {
    const vhi_mesh *mesh;
    const double *state[2];
    double tau[2];
    double temperature, energy;
} vhi_slab;

typedef struct vhi_row_cuts {
    size_t count;
    vhi_span columns; /* that hold them */
    double energy;    /* that crosses them, GeV */
    size_t first;     /* their place in the queue */
} vhi_row_cuts;

/* Finds the boxes between this row and the next that the isotherm cuts. If `elements` is NULL it
 * only counts them. */
vhi_row_cuts vhi_cut_row(const vhi_slab *slab, int row, vhi_span columns,
                         vahydro_surface_element *elements);

#endif
