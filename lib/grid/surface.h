/* The isothermal freeze-out surface. */
#ifndef VHI_GRID_SURFACE_H
#define VHI_GRID_SURFACE_H

#include "grid/mesh.h"

/* A queue of elements. */
typedef struct vhi_surface {
    vahydro_surface_element *elements;
    size_t taken, count, capacity;
    double energy; /* that has crossed, GeV */
} vhi_surface;

/* Two stored states, a step apart. */
typedef struct vhi_slab {
    const vhi_mesh *mesh;
    const vahydro_medium *medium;
    double temperature;
    const vhi_span *matter;
    const double *state[2];
    double tau[2];
} vhi_slab;

/* Adds the elements within a slab. If memory runs out it adds none, and returns false. */
bool vhi_surface_extend(vhi_surface *surface, const vhi_slab *slab);

void vhi_surface_take(vhi_surface *surface, size_t count, vahydro_surface_element *elements);

#endif
