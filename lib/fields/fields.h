/* The inside of vahydro_fields, for the solver and the file readers. */
#ifndef VHI_FIELDS_FIELDS_H
#define VHI_FIELDS_FIELDS_H

#include "core/message.h"

#include <vahydro/fields.h>

enum { VHI_AXES = 2, VHI_FIELDS = 7 };

typedef struct vhi_geometry {
    size_t size[VHI_AXES];
    double spacing[VHI_AXES];
    double origin[VHI_AXES];
} vhi_geometry;

struct vahydro_fields {
    vhi_geometry geometry;
    double tau;
    /* Indexed by vahydro_field. n/n_eq is NULL until it is set. */
    double *values[VHI_FIELDS];
    vhi_message message;
};

const char *vhi_field_name(vahydro_field field);

/* Makes the fields a vacuum of this geometry, with their first `kinds` arrays. */
vahydro_status vhi_fields_reshape(vahydro_fields *fields, const vhi_geometry *geometry, int kinds);

/* Copies one field of count cells from `first` on; an unset n/n_eq is worked out. */
void vhi_fields_copy(const vahydro_fields *fields, vahydro_field field, size_t first, size_t count,
                     double *values);

static inline size_t vhi_cell_count(const vhi_geometry *geometry)
{
    return geometry->size[VAHYDRO_AXIS_X] * geometry->size[VAHYDRO_AXIS_Y];
}

static inline double vhi_position(const vhi_geometry *geometry, vahydro_axis axis, size_t index)
{
    return geometry->origin[axis] + geometry->spacing[axis] * (double)index;
}

#endif
