/* A surface element as a row of each sampler's file. */
#ifndef VHI_HANDOVER_SURFACE_ROWS_H
#define VHI_HANDOVER_SURFACE_ROWS_H

#include <vahydro/handover.h>

enum { VHI_IS3D_COLUMNS = 20, VHI_SMASH_COLUMNS = 27, VHI_MOST_SURFACE_COLUMNS = 34 };

typedef struct vhi_surface_layout {
    size_t columns;
    size_t bytes; /* of a number; 0 for text */
    void (*fill)(const vahydro_surface_element *element, double *row);
} vhi_surface_layout;

vhi_surface_layout vhi_surface_layout_of(vahydro_surface_format format);

/* The way back, from a row with tau > 0 and no number above 1e30. */
vahydro_surface_element vhi_element_from_is3d(const double row[VHI_IS3D_COLUMNS]);

#endif
