/* How a solver stores a state: padded rows, their ghost cells, and the span that holds matter.
 *
 * Row j of slice k is row j + ny k. It holds a line for each variable, as cell/lines.h reads them.
 */
#ifndef VHI_FIELDS_MESH_H
#define VHI_FIELDS_MESH_H

#include "cell/variables.h"
#include "fields/fields.h"

#include <limits.h>

enum {
    REACH = VAHYDRO_GHOST_CELLS, /* how many cells away the right-hand side looks */
    MARGIN = VHI_MAX_LANES       /* ghost cells on each side of a line */
};

/* Indices first <= i < last. */
typedef struct vhi_span {
    int first, last;
} vhi_span;

typedef struct vhi_mesh {
    vhi_geometry geometry; /* of the whole grid */
    int nx, ny;
    int nz;          /* slices that are stored: a part of a grid also stores its neighbours' rims */
    vhi_span own;    /* those of them that are not rim */
    int first_slice; /* the place of the first stored slice in the whole grid */
    cell_case k;
    int variables;
    ptrdiff_t pitch;
    vahydro_boundary boundary;
} vhi_mesh;

/* `part` is the span of the whole grid's slices that this mesh owns. */
vhi_mesh vhi_mesh_make(const vhi_geometry *geometry, vhi_span part, vahydro_boundary boundary,
                       cell_case k);

/* The number of doubles in a stored state. */
size_t vhi_mesh_state_doubles(const vhi_mesh *mesh);

void vhi_mesh_clear_row(const vhi_mesh *mesh, double *state, int row);
void vhi_mesh_fill_ghosts(const vhi_mesh *mesh, double *state, int row);

/* The smallest span that holds the cells of `searched` whose e is above `floor`. */
vhi_span vhi_mesh_span_above(const vhi_mesh *mesh, const double *state, int row, vhi_span searched,
                             double floor);

/* The smallest span that holds `known` and all the matter in `searched`. */
vhi_span vhi_mesh_matter_span(const vhi_mesh *mesh, const double *state, int row, vhi_span searched,
                              vhi_span known);

/* Where column 0 of a row's first line is. */
static inline ptrdiff_t row_offset(const vhi_mesh *mesh, int row)
{
    return mesh->pitch * mesh->variables * row + MARGIN;
}

static inline int row_count(const vhi_mesh *mesh)
{
    return mesh->ny * mesh->nz;
}

static inline vhi_span own_rows(const vhi_mesh *mesh)
{
    return (vhi_span){mesh->ny * mesh->own.first, mesh->ny * mesh->own.last};
}

/* As slices of the whole grid. */
static inline vhi_span owned_slices(const vhi_mesh *mesh)
{
    return (vhi_span){mesh->first_slice + mesh->own.first, mesh->first_slice + mesh->own.last};
}

/* The index that stands in for one beyond the edge. */
static inline int wrapped_index(const vhi_mesh *mesh, int index, int size)
{
    if (index >= 0 && index < size) {
        return index;
    }
    if (mesh->boundary == VAHYDRO_BOUNDARY_PERIODIC) {
        return (index % size + size) % size;
    }
    return index < 0 ? 0 : size - 1;
}

/* The same for row j of a slice. */
static inline int wrapped_row(const vhi_mesh *mesh, int j, int slice)
{
    return wrapped_index(mesh, j, mesh->ny) + mesh->ny * wrapped_index(mesh, slice, mesh->nz);
}

static inline int whole_slices(const vhi_mesh *mesh)
{
    return (int)vhi_slice_count(&mesh->geometry);
}

static inline bool is_empty(vhi_span span)
{
    return span.first >= span.last;
}

/* An empty span that span_hull ignores. */
#define NO_CELLS ((vhi_span){INT_MAX / 2, INT_MIN / 2})

static inline vhi_span span_hull(vhi_span a, vhi_span b)
{
    return (vhi_span){a.first < b.first ? a.first : b.first, a.last > b.last ? a.last : b.last};
}

static inline vhi_span span_union(vhi_span a, vhi_span b)
{
    if (is_empty(a) || is_empty(b)) {
        return is_empty(a) ? b : a;
    }
    return span_hull(a, b);
}

static inline vhi_span span_overlap(vhi_span a, vhi_span b)
{
    return (vhi_span){a.first > b.first ? a.first : b.first, a.last < b.last ? a.last : b.last};
}

/* Widens a span, which starts at or after column 0, to whole vectors. */
static inline vhi_span whole_vectors(vhi_span span)
{
    if (is_empty(span)) {
        return (vhi_span){0, 0};
    }
    return (vhi_span){span.first / VHI_LANES * VHI_LANES,
                      (span.last + VHI_LANES - 1) / VHI_LANES * VHI_LANES};
}

VHI_INLINE lane_mask first_lanes(int count)
{
#if VHI_LANES == 8
    return count >= VHI_LANES ? UINT8_MAX : count <= 0 ? 0 : (lane_mask)((1U << count) - 1);
#else
    static const double offsets[VHI_MAX_LANES] = {0, 1, 2, 3, 4, 5, 6, 7};
    return less(load(offsets), splat(count));
#endif
}

/* True in the lanes, from this column on, that are not past the last column. */
VHI_INLINE lane_mask is_inside(const vhi_mesh *mesh, int column)
{
    return first_lanes(mesh->nx - column);
}

/* These two count the slices of the whole grid. */
static inline double slice_eta(const vhi_mesh *mesh, int slice)
{
    return vhi_position(&mesh->geometry, VAHYDRO_AXIS_ETA, (size_t)slice);
}

/* The weight of a slice in a figure for eta = 0, or for the edge that is nearest to it. */
static inline double central_weight(const vhi_mesh *mesh, int slice)
{
    if (!mesh->k.eta) {
        return 1;
    }
    const double centre = -slice_eta(mesh, 0) / mesh->geometry.spacing[VAHYDRO_AXIS_ETA];
    return fmax(0, 1 - fabs(fmin(fmax(centre, 0), whole_slices(mesh) - 1) - slice));
}

static inline double cell_area(const vhi_mesh *mesh)
{
    return mesh->geometry.spacing[VAHYDRO_AXIS_X] * mesh->geometry.spacing[VAHYDRO_AXIS_Y];
}

#endif
