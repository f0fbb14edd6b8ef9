/* The elements that have been found, and not yet taken. */
#ifndef VHI_SURFACE_QUEUE_H
#define VHI_SURFACE_QUEUE_H

#include <stdbool.h>
#include <vahydro/surface.h>

typedef struct vhi_surface {
    vahydro_surface_element *elements;
    size_t taken, count, capacity;
} vhi_surface;

/* Makes room for `count` elements in all; false if memory runs out. */
bool vhi_surface_reserve(vhi_surface *surface, size_t count);

/* Moves the oldest out. */
void vhi_surface_take(vhi_surface *surface, size_t count, vahydro_surface_element *elements);

#endif
