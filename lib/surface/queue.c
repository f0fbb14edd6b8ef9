#include "surface/queue.h"

#include <stdlib.h>
#include <string.h>

bool vhi_surface_reserve(vhi_surface *surface, size_t count)
{
    if (count <= surface->capacity) {
        return true;
    }
    vahydro_surface_element *elements = realloc(surface->elements, 2 * count * sizeof *elements);
    if (!elements) {
        return false;
    }
    surface->elements = elements;
    surface->capacity = 2 * count;
    return true;
}

void vhi_surface_take(vhi_surface *surface, size_t count, vahydro_surface_element *elements)
{
    memcpy(elements, surface->elements + surface->taken, count * sizeof *elements);
    surface->taken += count;
    if (2 * surface->taken >= surface->count) {
        surface->count -= surface->taken;
        memmove(surface->elements, surface->elements + surface->taken,
                surface->count * sizeof *elements);
        surface->taken = 0;
    }
}
