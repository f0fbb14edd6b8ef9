/* One element for each box of (tau, x, y) between cell centres that the isotherm cuts.
 *
 * By Gauss's theorem, the normal of the piece within a box is minus the sum of the hot areas of
 * its six faces. Neighbouring boxes find the same area for the face that they share, so the
 * surface has no gaps and no overlaps, whatever its shape.
 */
#include "grid/isotherm.h"
#include "cell/lines.h"
#include "cell/shear.h"

/* Bit 0 of a corner's number is tau, bit 1 is x, and bit 2 is y. */
enum { DIRECTIONS = 3, CORNERS = 8 };

typedef struct box {
    const double *cell[CORNERS];
    double excess[CORNERS]; /* T/T_freeze - 1; positive is hot */
    double origin[DIRECTIONS], size[DIRECTIONS];
} box;

/* The share of a face that is hot, given the excess at its corners in order round it. */
static double hot_share(const double excess[4])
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

/* The outward normal along one direction, without the factor tau. */
static double normal_component(const box *b, int direction)
{
    const int next = (direction + 1) % DIRECTIONS;
    const int last = (direction + 2) % DIRECTIONS;
    const int round[4] = {0, 1 << next, (1 << next) | (1 << last), 1 << last};
    double near[4];
    double far[4];
    for (int k = 0; k < 4; k++) {
        near[k] = b->excess[round[k]];
        far[k] = b->excess[round[k] | (1 << direction)];
    }
    return (hot_share(near) - hot_share(far)) * b->size[next] * b->size[last];
}

/* The mean position and stored values of the points where the isotherm cuts the box's edges. */
static void average_cuts(const box *b, ptrdiff_t pitch, double *position, double *values)
{
    double weight[CORNERS] = {0};
    int cuts = 0;
    for (int low = 0; low < CORNERS; low++) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            const int high = low | (1 << direction);
            if ((b->excess[low] > 0) != (b->excess[high] > 0)) {
                const double along = b->excess[low] / (b->excess[low] - b->excess[high]);
                weight[low] += 1 - along;
                weight[high] += along;
                cuts++;
            }
        }
    }
    memcpy(position, b->origin, sizeof b->origin);
    double filled = 0; /* an empty corner has no flow or stress to give */
    for (int corner = 0; corner < CORNERS; corner++) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            position[direction] +=
                (corner >> direction & 1) * b->size[direction] * weight[corner] / cuts;
        }
        filled += b->cell[corner][ENERGY] > 0 ? weight[corner] : 0;
    }
    for (int corner = 0; corner < CORNERS; corner++) {
        const double share = b->cell[corner][ENERGY] > 0 ? weight[corner] / filled : 0;
        for (ptrdiff_t line = FLOW_X; line < DEFICIT; line++) {
            values[line] += share * b->cell[corner][line * pitch];
        }
    }
}

/* Returns the energy that crosses the element. */
static double make_element(const box *b, const vhi_slab *slab, vahydro_surface_element *element)
{
    const double energy = slab->energy;
    double position[DIRECTIONS];
    double values[MAX_VARIABLES] = {0};
    average_cuts(b, slab->mesh->pitch, position, values);
    const cell_state c = load_state(values, 1, VAHYDRO_MATCHING_PRESSURE);
    const cell_frame frame = frame_of(c.u);
    const double tau = position[0];
    const milne_tensor shear = boost_shear(frame, shear_about(1.0 / 3, energy, c.stress), 1 / tau);
    *element = (vahydro_surface_element){.position = {tau, position[1], position[2], 0},
                                         .dsigma = {tau * normal_component(b, 0),
                                                    tau * normal_component(b, 1),
                                                    tau * normal_component(b, 2), 0},
                                         .u = {frame.gamma, c.u.x, c.u.y, 0},
                                         .energy = energy,
                                         .temperature = slab->temperature,
                                         .pressure = energy / 3};
    store_tensor(element->shear, 1, shear);
    const cell_densities flux = lab_tensor(frame, energy, c.stress).densities;
    return flux.energy * element->dsigma[0] + flux.momentum.x * element->dsigma[1] +
           flux.momentum.y * element->dsigma[2];
}

/* Linear interpolation puts a curved isotherm too far inside the fireball. Taking a twelfth of the
 * second differences from T at the corners leaves it no error on average. `t` is T/T_freeze on the
 * 4 x 4 cells around a face of the box, without the corners of that square. */
static double corrected_excess(double t[4][4], int j, int i, bool hot)
{
    const double curvature =
        (t[j][i - 1] + t[j][i + 1]) + (t[j - 1][i] + t[j + 1][i]) - 4 * t[j][i];
    const double excess = t[j][i] - curvature / 12 - 1;
    /* A cell stays on its side of the isotherm. */
    return hot ? maximum(excess, 1e-17) : minimum(excess, 0);
}

static void fill_face(box *b, const vhi_slab *slab, int time, int column, int row)
{
    const vhi_mesh *mesh = slab->mesh;
    const double per_energy = 1 / slab->energy;
    const double *lines[4];
    double t[4][4];
    for (int j = 0; j < 4; j++) {
        lines[j] = slab->state[time] +
                   row_offset(mesh, wrapped_index(mesh, row + j - 1, mesh->ny)) + column - 1;
        const int skipped = j == 0 || j == 3;
        for (int i = skipped; i < 4 - skipped; i++) {
            t[j][i] = sqrt(sqrt(lines[j][i] * per_energy));
        }
    }
    for (int corner = time; corner < CORNERS; corner += 2) {
        const int i = 1 + (corner >> 1 & 1);
        const int j = 1 + (corner >> 2);
        b->cell[corner] = lines[j] + i;
        b->excess[corner] = corrected_excess(t, j, i, lines[j][i] > slab->energy);
    }
}

static box make_box(const vhi_slab *slab, int column, int row)
{
    const vhi_geometry *geometry = &slab->mesh->geometry;
    box b = {.origin = {slab->tau[0], vhi_position(geometry, VAHYDRO_AXIS_X, (size_t)column),
                        vhi_position(geometry, VAHYDRO_AXIS_Y, (size_t)row)},
             .size = {slab->tau[1] - slab->tau[0], geometry->spacing[VAHYDRO_AXIS_X],
                      geometry->spacing[VAHYDRO_AXIS_Y]}};
    fill_face(&b, slab, 0, column, row);
    fill_face(&b, slab, 1, column, row);
    return b;
}

static int hot_in_column(const double *const lines[4], int column, double energy)
{
    return (lines[0][column] > energy) + (lines[1][column] > energy) + (lines[2][column] > energy) +
           (lines[3][column] > energy);
}

vhi_row_cuts vhi_cut_row(const vhi_slab *slab, int row, vhi_span columns,
                         vahydro_surface_element *elements)
{
    const vhi_mesh *mesh = slab->mesh;
    const int open = mesh->boundary != VAHYDRO_BOUNDARY_PERIODIC;
    const int above = wrapped_index(mesh, row + 1, mesh->ny);
    vhi_row_cuts cuts = {0};
    columns = span_overlap(columns, (vhi_span){0, mesh->nx - open});
    if (row >= mesh->ny - open || is_empty(columns)) {
        return cuts;
    }
    const double *const lines[4] = {
        slab->state[0] + row_offset(mesh, row), slab->state[1] + row_offset(mesh, row),
        slab->state[0] + row_offset(mesh, above), slab->state[1] + row_offset(mesh, above)};
    int right = hot_in_column(lines, columns.first, slab->energy);
    for (int column = columns.first; column < columns.last; column++) {
        const int left = right;
        right = hot_in_column(lines, column + 1, slab->energy);
        if ((left + right) % CORNERS == 0) {
            continue;
        }
        if (elements) {
            const box b = make_box(slab, column, row);
            cuts.energy += make_element(&b, slab, &elements[cuts.count]);
        }
        cuts.columns = span_union(cuts.columns, (vhi_span){column, column + 1});
        cuts.count++;
    }
    return cuts;
}
