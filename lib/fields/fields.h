/* The inside of vahydro_fields, for the solver and the file readers. */
#ifndef VHI_FIELDS_FIELDS_H
#define VHI_FIELDS_FIELDS_H

#include "core/message.h"

#include <stdbool.h>
#include <vahydro/fields.h>

/* Those of a boost-invariant grid, and all. */
enum { VHI_AXES = 2, VHI_MOST_AXES = 3 };

/* Sets of fields, as bits. The basic ones are those that every fluid has. */
#define VHI_FIELD_BIT(field) (1U << (field))
#define VHI_BASIC_FIELDS vhi_fields_of(VHI_GROUP_ALL)

typedef enum vhi_field_group {
    VHI_GROUP_ALL,
    VHI_GROUP_NUMBER,
    VHI_GROUP_BULK,
    VHI_GROUP_ETA
} vhi_field_group;

typedef struct vhi_field_form {
    vhi_field_group group;
    double in_vacuum;
    const char *column, *symbol; /* its names in files, and in messages */
} vhi_field_form;

enum {
#define VARIABLE(name, ...) VHI_FIELD_##name,
#include "cell/variables.def"
    VHI_MOST_FIELDS
};

/* Indexed by vahydro_field. */
extern const vhi_field_form vhi_field_forms[VHI_MOST_FIELDS];

static inline unsigned vhi_fields_of(vhi_field_group wanted)
{
    unsigned set = 0;
#define VARIABLE(name, group, ...)                                                                 \
    set |= (unsigned)(VHI_GROUP_##group == wanted) << VHI_FIELD_##name;
#include "cell/variables.def"
    return set;
}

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

/* "(i, j)" or "(i, j, k)", and "NX x NY" or "NX x NY x NETA", for messages. */
typedef struct vhi_indices {
    char text[72];
} vhi_indices;
vhi_indices vhi_cell_name(const vhi_geometry *geometry, size_t cell);
vhi_indices vhi_shape_name(const vhi_geometry *geometry);

/* A grid whose middle is the origin. With neta = 0 it is boost-invariant. */
vhi_geometry vhi_centred_grid(size_t nx, size_t ny, size_t neta, double dxy, double deta);

/* Makes the fields a vacuum of this geometry, with arrays for this set of fields. */
vahydro_status vhi_fields_reshape(vahydro_fields *fields, const vhi_geometry *geometry,
                                  unsigned set);

/* The set of those that have an array. */
unsigned vhi_stored_fields(const vahydro_fields *fields);

/* Makes them a copy of others. */
vahydro_status vhi_fields_assign(vahydro_fields *fields, const vahydro_fields *source);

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
