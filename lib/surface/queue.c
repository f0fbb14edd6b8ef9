#include "surface/queue.h"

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
