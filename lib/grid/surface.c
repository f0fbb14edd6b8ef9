/* One element for each box of (tau, x, y) between cell centres that the isotherm cuts.
 *
 * By Gauss's theorem, the normal of the piece within a box is minus the sum of the hot areas of
 * its six faces. Neighbouring boxes find the same area for the face that they share, so the
 * surface has no gaps and no overlaps, whatever its shape.
 */
#include "grid/surface.h"
#include "cell/lines.h"
#include "cell/shear.h"

#include <stdlib.h>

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
static double make_element(const box *b, const vhi_slab *slab, double energy,
                           vahydro_surface_element *element)
{
    double position[DIRECTIONS];
    double values[MAX_VARIABLES] = {0};
    average_cuts(b, slab->mesh->pitch, position, values);
    const cell_state c = load_state(values, 1, VAHYDRO_MATCH_PRESSURE);
    const cell_frame frame = frame_of(c.u);
    const double tau = position[0];
    const milne_tensor shear = boost_shear(frame, shear_about(1.0 / 3, energy, c.stress), 1 / tau);
    const cell_tensor pi = shear.plane;
    const plane_vector pi_tau = pi.densities.momentum;
    *element = (vahydro_surface_element){.position = {tau, position[1], position[2], 0},
                                         .dsigma = {tau * normal_component(b, 0),
                                                    tau * normal_component(b, 1),
                                                    tau * normal_component(b, 2), 0},
                                         .u = {frame.gamma, c.u.x, c.u.y, 0},
                                         .energy = energy,
                                         .temperature = slab->temperature,
                                         .pressure = energy / 3,
                                         .shear = {{pi.densities.energy, pi_tau.x, pi_tau.y, 0},
                                                   {pi_tau.x, pi.xx, pi.xy, 0},
                                                   {pi_tau.y, pi.xy, pi.yy, 0},
                                                   {0, 0, 0, shear.eta_eta}}};
    const cell_densities flux = lab_tensor(frame, energy, c.stress).densities;
    return flux.energy * element->dsigma[0] + flux.momentum.x * element->dsigma[1] +
           flux.momentum.y * element->dsigma[2];
}

static bool make_room(vhi_surface *surface)
{
    if (surface->count < surface->capacity) {
        return true;
    }
    const size_t capacity = 2 * surface->capacity + 256;
    vahydro_surface_element *elements = realloc(surface->elements, capacity * sizeof *elements);
    if (!elements) {
        return false;
    }
    surface->elements = elements;
    surface->capacity = capacity;
    return true;
}

/* rows[tau bit + 2 y bit] are the four lines of e that bound a row of boxes. */
static box make_box(const vhi_slab *slab, const double *const rows[4], int column, int row,
                    double energy)
{
    const vhi_geometry *geometry = &slab->mesh->geometry;
    box b = {.origin = {slab->tau[0], vhi_position(geometry, VAHYDRO_AXIS_X, (size_t)column),
                        vhi_position(geometry, VAHYDRO_AXIS_Y, (size_t)row)},
             .size = {slab->tau[1] - slab->tau[0], geometry->spacing[VAHYDRO_AXIS_X],
                      geometry->spacing[VAHYDRO_AXIS_Y]}};
    for (int corner = 0; corner < CORNERS; corner++) {
        b.cell[corner] = rows[(corner & 1) | (corner >> 1 & 2)] + column + (corner >> 1 & 1);
        const double e = b.cell[corner][ENERGY];
        const double excess = sqrt(sqrt(e / energy)) - 1;
        /* The roots may round a corner that is barely hot down to the isotherm. */
        b.excess[corner] = e > energy && excess <= 0 ? 1e-17 : excess;
    }
    return b;
}

static int hot_in_column(const double *const rows[4], int column, double energy)
{
    return (rows[0][column] > energy) + (rows[1][column] > energy) + (rows[2][column] > energy) +
           (rows[3][column] > energy);
}

static bool extend_row(vhi_surface *surface, const vhi_slab *slab, int row, double energy)
{
    const vhi_mesh *mesh = slab->mesh;
    const int above = wrapped_index(mesh, row + 1, mesh->ny);
    const vhi_span matter = span_union(slab->matter[row], slab->matter[above]);
    if (is_empty(matter)) {
        return true;
    }
    const int boxes = mesh->boundary == VAHYDRO_BOUNDARY_PERIODIC ? mesh->nx : mesh->nx - 1;
    const vhi_span span =
        span_overlap((vhi_span){matter.first - 1, matter.last}, (vhi_span){0, boxes});
    const double *const rows[4] = {
        slab->state[0] + row_offset(mesh, row), slab->state[1] + row_offset(mesh, row),
        slab->state[0] + row_offset(mesh, above), slab->state[1] + row_offset(mesh, above)};
    int right = hot_in_column(rows, span.first, energy);
    for (int column = span.first; column < span.last; column++) {
        const int left = right;
        right = hot_in_column(rows, column + 1, energy);
        if ((left + right) % CORNERS == 0) {
            continue;
        }
        if (!make_room(surface)) {
            return false;
        }
        const box b = make_box(slab, rows, column, row, energy);
        surface->energy += make_element(&b, slab, energy, &surface->elements[surface->count++]);
    }
    return true;
}

bool vhi_surface_extend(vhi_surface *surface, const vhi_slab *slab)
{
    const vhi_mesh *mesh = slab->mesh;
    const double energy = vahydro_medium_energy(slab->medium, slab->temperature);
    const int rows = mesh->boundary == VAHYDRO_BOUNDARY_PERIODIC ? mesh->ny : mesh->ny - 1;
    const size_t count = surface->count;
    const double crossed = surface->energy;
    for (int row = 0; row < rows; row++) {
        if (!extend_row(surface, slab, row, energy)) {
            surface->count = count;
            surface->energy = crossed;
            return false;
        }
    }
    return true;
}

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
