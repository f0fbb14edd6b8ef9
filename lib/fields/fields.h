/* The inside of vahydro_fields, for the solver and the file readers. */
#ifndef VHI_FIELDS_FIELDS_H
#define VHI_FIELDS_FIELDS_H

#include "core/message.h"

#include <stdbool.h>
#include <vahydro/fields.h>

/* Those of a conformal, boost-invariant fluid, and all. */
enum { VHI_AXES = 2, VHI_FIELDS = 7 };
enum { VHI_MOST_AXES = 3, VHI_MOST_FIELDS = 11 };

/* Sets of fields, as bits. */
#define VHI_FIELD_BIT(field) (1U << (field))
#define VHI_BASIC_FIELDS (VHI_FIELD_BIT(VAHYDRO_FIELD_N_OVER_NEQ) - 1)

/* A boost-invariant grid has the size 0 along eta. */
typedef struct vhi_geometry {
    size_t size[VHI_MOST_AXES];
    double spacing[VHI_MOST_AXES];
    double origin[VHI_MOST_AXES];
} vhi_geometry;

struct vahydro_fields {
    vhi_geometry geometry;
    double tau;
    /* Indexed by vahydro_field. Those from n/n_eq on are NULL until they are set. */
    double *values[VHI_MOST_FIELDS];
    bool has_p_long; /* until then 1/3 stands for isotropy, whatever the medium */
    vhi_message message;
};

const char *vhi_field_name(vahydro_field field);

/* "(i, j)" or "(i, j, k)", and "NX x NY" or "NX x NY x NETA", for messages. */
typedef struct vhi_indices {
    char text[72];
} vhi_indices;
vhi_indices vhi_cell_name(const vhi_geometry *geometry, size_t cell);
vhi_indices vhi_shape_name(const vhi_geometry *geometry);

/* Makes the fields a vacuum of this geometry, with arrays for this set of fields. */
vahydro_status vhi_fields_reshape(vahydro_fields *fields, const vhi_geometry *geometry,
                                  unsigned set);

/* n/n_eq of a massless f_RS, for any P_L/e. The two arrays may be the same. */
void vhi_massless_numbers(size_t count, const double *pl_over_e, double *n_over_neq);

/* Copies one field of count cells from `first` on; an unset n/n_eq is worked out. */
void vhi_fields_copy(const vahydro_fields *fields, vahydro_field field, size_t first, size_t count,
                     double *values);

static inline bool vhi_has_eta(const vhi_geometry *geometry)
{
    return geometry->size[VAHYDRO_AXIS_ETA] > 0;
}

static inline size_t vhi_slice_count(const vhi_geometry *geometry)
{
    return vhi_has_eta(geometry) ? geometry->size[VAHYDRO_AXIS_ETA] : 1;
}

static inline size_t vhi_cell_count(const vhi_geometry *geometry)
{
    return geometry->size[VAHYDRO_AXIS_X] * geometry->size[VAHYDRO_AXIS_Y] *
           vhi_slice_count(geometry);
}

static inline double vhi_position(const vhi_geometry *geometry, vahydro_axis axis, size_t index)
{
    return geometry->origin[axis] + geometry->spacing[axis] * (double)index;
}

#endif
