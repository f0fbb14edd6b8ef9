#include "fields/mesh.h"

vhi_mesh vhi_mesh_make(const vhi_geometry *geometry, vhi_span part, vahydro_boundary boundary,
                       cell_case k)
{
    const int nx = (int)geometry->size[VAHYDRO_AXIS_X];
    const int vectors = (nx + VHI_MAX_LANES - 1) / VHI_MAX_LANES;
    const int slices = (int)vhi_slice_count(geometry);
    const int count = part.last - part.first;
    const bool in_ring = boundary == VAHYDRO_BOUNDARY_PERIODIC && count < slices;
    const int below = in_ring || part.first > 0 ? REACH : 0;
    const int above = in_ring || part.last < slices ? REACH : 0;
    return (vhi_mesh){.geometry = *geometry,
                      .nx = nx,
                      .ny = (int)geometry->size[VAHYDRO_AXIS_Y],
                      .nz = below + count + above,
                      .own = {below, below + count},
                      .first_slice = part.first - below,
                      .k = k,
                      .variables = variable_count(k),
                      .pitch = vectors * VHI_MAX_LANES + 2 * MARGIN,
                      .boundary = boundary};
}

size_t vhi_mesh_state_doubles(const vhi_mesh *mesh)
{
    return (size_t)(mesh->pitch * mesh->variables * row_count(mesh));
}

void vhi_mesh_clear_row(const vhi_mesh *mesh, double *state, int row)
{
    double *start = state + row_offset(mesh, row) - MARGIN;
    memset(start, 0, (size_t)(mesh->pitch * mesh->variables) * sizeof *start);
    for (ptrdiff_t i = 0; i < mesh->pitch; i++) {
        start[P_LONG * mesh->pitch + i] = 1.0 / 3;
    }
}

void vhi_mesh_fill_ghosts(const vhi_mesh *mesh, double *state, int row)
{
    const int nx = mesh->nx;
    int left[REACH], right[REACH];
    for (int n = 0; n < REACH; n++) {
        left[n] = wrapped_index(mesh, -1 - n, nx);
        right[n] = wrapped_index(mesh, nx + n, nx);
    }
    double *line = state + row_offset(mesh, row);
    for (int variable = 0; variable < mesh->variables; variable++, line += mesh->pitch) {
#pragma GCC unroll 3
        for (int n = 0; n < REACH; n++) {
            line[-1 - n] = line[left[n]];
            line[nx + n] = line[right[n]];
        }
    }
}

vhi_span vhi_mesh_span_above(const vhi_mesh *mesh, const double *state, int row, vhi_span searched,
                             double floor)
{
    const double *energy = state + row_offset(mesh, row);
    vhi_span found = span_overlap(searched, (vhi_span){0, mesh->nx});
    while (!is_empty(found) && energy[found.first] <= floor) {
        found.first++;
    }
    while (!is_empty(found) && energy[found.last - 1] <= floor) {
        found.last--;
    }
    return found;
}

vhi_span vhi_mesh_matter_span(const vhi_mesh *mesh, const double *state, int row, vhi_span searched,
                              vhi_span known)
{
    if (mesh->boundary == VAHYDRO_BOUNDARY_PERIODIC) {
        return (vhi_span){0, mesh->nx};
    }
    return span_union(vhi_mesh_span_above(mesh, state, row, searched, 0), known);
}
