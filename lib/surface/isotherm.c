#include "surface/isotherm.h"
#include "cell/lines.h"
#include "cell/shear.h"
#include "surface/box.h"

/* One of the rows that bound a row of boxes, and its neighbours in y and eta. */
typedef struct edge {
    const double *cells;
    const double *beside[4];
} edge;

/* Bit 0 of an edge's number is tau, bit 1 is y, and bit 2 is eta. */
typedef struct box_row {
    const vhi_slab *slab;
    int directions, edges;
    edge edge[MOST_CORNERS / 2];
    double origin[MOST_DIRECTIONS], size[MOST_DIRECTIONS];
} box_row;

static box_row make_box_row(const vhi_slab *slab, int j, int slice)
{
    const vhi_mesh *mesh = slab->mesh;
    const vhi_geometry *geometry = &mesh->geometry;
    box_row b = {.slab = slab,
                 .directions = 3 + mesh->k.eta,
                 .edges = 4 << mesh->k.eta,
                 .origin = {slab->tau[0], 0, vhi_position(geometry, VAHYDRO_AXIS_Y, (size_t)j),
                            mesh->k.eta ? slice_eta(mesh, mesh->first_slice + slice) : 0},
                 .size = {slab->tau[1] - slab->tau[0], geometry->spacing[VAHYDRO_AXIS_X],
                          geometry->spacing[VAHYDRO_AXIS_Y],
                          mesh->k.eta ? geometry->spacing[VAHYDRO_AXIS_ETA] : 1}};
    for (int n = 0; n < b.edges; n++) {
        const double *state = slab->state[n & 1];
        const int y = j + (n >> 1 & 1);
        const int z = slice + (n >> 2);
        b.edge[n] = (edge){state + row_offset(mesh, wrapped_row(mesh, y, z)),
                           {state + row_offset(mesh, wrapped_row(mesh, y - 1, z)),
                            state + row_offset(mesh, wrapped_row(mesh, y + 1, z)),
                            state + row_offset(mesh, wrapped_row(mesh, y, z - 1)),
                            state + row_offset(mesh, wrapped_row(mesh, y, z + 1))}};
    }
    return b;
}

/* (e/e_freeze)^(1/4) - 1, which is positive in a hot cell. Linear interpolation puts a curved
 * isotherm too far inside the fireball. Taking away a twelfth of the second differences mends that.
 */
static double excess_at(const box_row *b, const edge *e, int column)
{
    const double per_energy = 1 / b->slab->energy;
    /* In pairs, whose roots a compiler can take together. */
    double around[4][2] = {{e->cells[column], e->cells[column]},
                           {e->cells[column - 1], e->cells[column + 1]},
                           {e->beside[0][column], e->beside[1][column]},
                           {e->beside[2][column], e->beside[3][column]}};
    for (int n = 0; n < b->directions; n++) {
        for (int side = 0; side < 2; side++) {
            around[n][side] = sqrt(sqrt(around[n][side] * per_energy));
        }
    }
    const double here = around[0][0];
    double curvature = 0;
    for (int n = 1; n < b->directions; n++) {
        curvature += (n < 3 ? b->slab->flattening : 1) * (around[n][0] + around[n][1] - 2 * here);
    }
    const double excess = here - curvature * (1.0 / 12) - 1;
    /* A cell stays on its side of the isotherm. */
    return e->cells[column] > b->slab->energy ? maximum(excess, 1e-17) : minimum(excess, 0);
}

static const edge *edge_of(const box_row *b, int corner)
{
    return &b->edge[(corner & 1) | (corner >> 2) << 1];
}

/* The flow and stress at the centre of a piece. */
static cell_state interpolate(const box_row *b, int column, const vhi_piece *piece)
{
    const vhi_mesh *mesh = b->slab->mesh;
    double values[MAX_VARIABLES] = {0};
    double filled = 0;
    for (int corner = 0; corner < 2 * b->edges; corner++) {
        const double *cell = edge_of(b, corner)->cells + column + (corner >> 1 & 1);
        /* An empty corner has no flow or stress to give. */
        const double weight = cell[ENERGY] > 0 ? piece->weight[corner] : 0;
        for (ptrdiff_t line = FLOW_X; line < mesh->variables; line++) {
            values[line] += weight * cell[line * mesh->pitch];
        }
        filled += weight;
    }
    for (int line = FLOW_X; line < mesh->variables; line++) {
        values[line] /= filled;
    }
    values[ENERGY] = b->slab->energy;
    cell_state c = load_state(mesh->k, values, 1);
    c.stress = mesh->k.bulk ? at_pressure(c.stress, b->slab->pressure / c.energy) : c.stress;
    return c;
}

static void make_element(const box_row *b, int column, const double *excess,
                         vahydro_surface_element *element, vhi_row_cuts *cuts)
{
    const vhi_slab *slab = b->slab;
    const cell_case k = slab->mesh->k;
    const vhi_piece piece = vhi_cut_box(b->directions, excess);
    const cell_state c = interpolate(b, column, &piece);
    const cell_frame frame = frame_of(k, c.u);
    const double tau = b->origin[0] + b->size[0] * piece.centre[0];
    const double volume = tau * b->size[0] * b->size[1] * b->size[2] * b->size[3];
    *element = (vahydro_surface_element){
        .u = {frame.gamma * frame.cosh, c.u.plane.x, c.u.plane.y, c.u.z / tau},
        .energy = c.energy,
        .temperature = slab->temperature,
        .pressure = slab->pressure,
        .bulk = c.energy * c.stress.bulk};
    for (int d = 0; d < b->directions; d++) {
        element->position[d] = b->origin[d] + b->size[d] * piece.centre[d];
        element->dsigma[d] = volume / b->size[d] * piece.normal[d];
    }
    element->position[1] += vhi_position(&slab->mesh->geometry, VAHYDRO_AXIS_X, (size_t)column);
    store_tensor(element->shear, 1, boost_shear(k, frame, shear_about(1.0 / 3, c.energy, c.stress)),
                 1 / tau);

    const cell_tensor t = boost_tensor(k, frame, c.energy, whole_stress(c.energy, c.stress));
    const double *dsigma = element->dsigma;
    const space_vector normal = {{dsigma[1], dsigma[2]}, dsigma[3] / tau};
    const double energy = t.densities.energy * dsigma[0] + dot_space(t.densities.momentum, normal);
    cuts->energy += energy;
    if (k.eta) {
        const double momentum = t.densities.momentum.z * dsigma[0] + dot_space(t.z, normal);
        cuts->cartesian_energy +=
            cosh(element->position[3]) * energy + sinh(element->position[3]) * momentum;
    }
}

static int hot_edges(const box_row *b, int column)
{
    const double energy = b->slab->energy;
    int hot = 0;
    for (const edge *e = b->edge; e < b->edge + b->edges; e += 4) {
        hot += (e[0].cells[column] > energy) + (e[1].cells[column] > energy) +
               (e[2].cells[column] > energy) + (e[3].cells[column] > energy);
    }
    return hot;
}

/* A box that follows another takes over their common face. */
static void fill_excess(const box_row *b, int column, bool follows, double *excess)
{
    for (int corner = 0; corner < 2 * b->edges; corner++) {
        const int side = corner >> 1 & 1;
        excess[corner] = follows && side == 0 ? excess[corner + 2]
                                              : excess_at(b, edge_of(b, corner), column + side);
    }
}

vhi_row_cuts vhi_cut_row(const vhi_slab *slab, int row, vhi_span columns,
                         vahydro_surface_element *elements)
{
    const vhi_mesh *mesh = slab->mesh;
    const int open = mesh->boundary != VAHYDRO_BOUNDARY_PERIODIC;
    const int j = row % mesh->ny;
    const int slice = row / mesh->ny;
    vhi_row_cuts cuts = {0};
    columns = span_overlap(columns, (vhi_span){0, mesh->nx - open});
    if (j >= mesh->ny - open || (mesh->k.eta && slice >= mesh->nz - open) || is_empty(columns)) {
        return cuts;
    }
    const box_row b = make_box_row(slab, j, slice);
    double excess[MOST_CORNERS] = {0};
    int right = hot_edges(&b, columns.first);
    for (int column = columns.first; column < columns.last; column++) {
        const int left = right;
        right = hot_edges(&b, column + 1);
        if (left + right == 0 || left + right == 2 * b.edges) {
            continue;
        }
        if (elements) {
            fill_excess(&b, column, cuts.count > 0 && cuts.columns.last == column, excess);
            make_element(&b, column, excess, &elements[cuts.count], &cuts);
        }
        cuts.columns = span_union(cuts.columns, (vhi_span){column, column + 1});
        cuts.count++;
    }
    return cuts;
}
