/* The elements that have been found, and not yet taken. */
#ifndef VHI_SURFACE_QUEUE_H
#define VHI_SURFACE_QUEUE_H

#include "core/pile.h"

#include <vahydro/surface.h>

typedef struct vhi_surface {
    vahydro_surface_element *elements;
    size_t taken, count, capacity;
} vhi_surface;

/* Moves the oldest out. */
void vhi_surface_take(vhi_surface *surface, size_t count, vahydro_surface_element *elements);

#endif
