/* Vectors across the beam, and in space. */
#ifndef VHI_CELL_VECTORS_H
#define VHI_CELL_VECTORS_H

#include "core/lanes.h"

typedef struct plane_vector {
    real x, y;
} plane_vector;

typedef struct space_vector {
    plane_vector plane;
    real z;
} space_vector;

VHI_INLINE real dot(plane_vector a, plane_vector b)
{
    return a.x * b.x + a.y * b.y;
}

VHI_INLINE real cross(plane_vector a, plane_vector b)
{
    return a.x * b.y - a.y * b.x;
}

VHI_INLINE plane_vector scaled(real factor, plane_vector a)
{
    return (plane_vector){factor * a.x, factor * a.y};
}

VHI_INLINE plane_vector added(plane_vector a, plane_vector b)
{
    return (plane_vector){a.x + b.x, a.y + b.y};
}

/* a + factor b. */
VHI_INLINE plane_vector add_scaled(plane_vector a, real factor, plane_vector b)
{
    return (plane_vector){a.x + factor * b.x, a.y + factor * b.y};
}

VHI_INLINE space_vector add_scaled_space(space_vector a, real factor, space_vector b)
{
    return (space_vector){add_scaled(a.plane, factor, b.plane), a.z + factor * b.z};
}

VHI_INLINE real dot_space(space_vector a, space_vector b)
{
    return dot(a.plane, b.plane) + a.z * b.z;
}

VHI_INLINE space_vector cross_space(space_vector a, space_vector b)
{
    return (space_vector){{a.plane.y * b.z - a.z * b.plane.y, a.z * b.plane.x - a.plane.x * b.z},
                          cross(a.plane, b.plane)};
}

/* (diagonal 1 + pi) a, for a traceless pi. */
VHI_INLINE plane_vector apply_stress(real diagonal, real pi_xx, real pi_xy, plane_vector a)
{
    return (plane_vector){(diagonal + pi_xx) * a.x + pi_xy * a.y,
                          (diagonal - pi_xx) * a.y + pi_xy * a.x};
}

/* The xx and xy components of the traceless part of a b + b a. */
VHI_INLINE plane_vector traceless_product(plane_vector a, plane_vector b)
{
    return (plane_vector){a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

#endif
