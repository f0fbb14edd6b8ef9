/* The piece of an isotherm within one box of a grid in space and time.
 *
 * By Gauss's theorem, its normal is minus the sum of the hot parts of the box's faces. Neighbouring
 * boxes find the same part for the face that they share, so the surface has no gaps and no
 * overlaps, whatever its shape.
 */
#ifndef VHI_SURFACE_BOX_H
#define VHI_SURFACE_BOX_H

/* Bit 0 of a corner's number is tau, bit 1 is x, bit 2 is y, and bit 3 is eta. */
enum { MOST_DIRECTIONS = 4, MOST_CORNERS = 1 << MOST_DIRECTIONS };

/* In a box whose sides are 1. */
typedef struct vhi_piece {
    double normal[MOST_DIRECTIONS];
    double centre[MOST_DIRECTIONS]; /* the mean of the points where the edges are cut */
    double weight[MOST_CORNERS];    /* of each corner in that mean */
} vhi_piece;

/* A box of 3 or 4 directions, in which some corners have a positive excess, and some do not. */
vhi_piece vhi_cut_box(int directions, const double *excess);

#endif
