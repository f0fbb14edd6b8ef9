#include "surface/box.h"

#include <stdbool.h>

/* The share of a square that is hot, given the excess at its corners in order round it. */
static double hot_area(const double excess[4])
{
    /* Where two opposite corners differ from the others, the centre decides which are joined.
     * The parted ones are triangles. */
    int hot_corners = 0;
    double triangles[2] = {0, 0};
    double sides = 0;
    for (int k = 0; k < 4; k++) {
        const double here = excess[k];
        const double before = excess[(k + 3) % 4];
        const double after = excess[(k + 1) % 4];
        const bool hot = here > 0;
        const bool cut_before = (before > 0) != hot;
        const bool cut_after = (after > 0) != hot;
        const double to_before = cut_before ? here / (here - before) : 0;
        const double to_after = cut_after ? here / (here - after) : 0;
        hot_corners += hot;
        triangles[hot] += to_before * to_after / 2;
        sides += hot && cut_before != cut_after ? (to_before + to_after) / 2 : 0;
    }
    if (hot_corners == 2 && (excess[0] > 0) != (excess[2] > 0)) {
        return sides;
    }
    const bool mostly_hot =
        hot_corners == 2 ? excess[0] + excess[1] + excess[2] + excess[3] > 0 : hot_corners > 2;
    return mostly_hot ? 1 - triangles[false] : triangles[true];
}

/* Some edge must be cut. */
static inline void average_cuts(int directions, const double *excess, vhi_piece *piece)
{
    int cuts = 0;
    for (int low = 0; low < 1 << directions; low++) {
        for (int direction = 0; direction < directions; direction++) {
            const int high = low | (1 << direction);
            if ((excess[low] > 0) != (excess[high] > 0)) {
                const double along = excess[low] / (excess[low] - excess[high]);
                piece->weight[low] += 1 - along;
                piece->weight[high] += along;
                cuts++;
            }
        }
    }
    for (int corner = 0; corner < 1 << directions; corner++) {
        piece->weight[corner] *= 1.0 / cuts;
        for (int direction = 0; direction < directions; direction++) {
            piece->centre[direction] += (corner >> direction & 1) * piece->weight[corner];
        }
    }
}

/* The corner of a box that is this corner of its face on one side of a direction. */
static int face_corner(int corner, int direction, int side)
{
    const int below = corner & ((1 << direction) - 1);
    return below | side << direction | (corner - below) << 1;
}

static double cube_face(const double *excess, int direction, int side)
{
    const double round[4] = {
        excess[face_corner(0, direction, side)], excess[face_corner(1, direction, side)],
        excess[face_corner(3, direction, side)], excess[face_corner(2, direction, side)]};
    return hot_area(round);
}

/* A face of a box of four directions is a cube. Its hot part is made of the cones from the centre
 * of its cuts to the hot parts of its own faces. */
static double box_face(const double *excess, int direction, int side)
{
    double cube[8];
    int hot_corners = 0;
    for (int corner = 0; corner < 8; corner++) {
        cube[corner] = excess[face_corner(corner, direction, side)];
        hot_corners += cube[corner] > 0;
    }
    if (hot_corners % 8 == 0) {
        return hot_corners > 0;
    }
    vhi_piece piece = {.normal = {0}};
    average_cuts(3, cube, &piece);
    double volume = 0;
    for (int across = 0; across < 3; across++) {
        const double height = piece.centre[across];
        volume += height * cube_face(cube, across, 0) + (1 - height) * cube_face(cube, across, 1);
    }
    return volume / 3;
}

vhi_piece vhi_cut_box(int directions, const double *excess)
{
    vhi_piece piece = {.normal = {0}};
    if (directions == 3) {
        average_cuts(3, excess, &piece);
    } else {
        average_cuts(MOST_DIRECTIONS, excess, &piece);
    }
    for (int d = 0; d < directions; d++) {
        piece.normal[d] = directions == 3 ? cube_face(excess, d, 0) - cube_face(excess, d, 1)
                                          : box_face(excess, d, 0) - box_face(excess, d, 1);
    }
    return piece;
}
