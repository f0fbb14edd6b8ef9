#include "grid/space.h"

#include <math.h>
#include <stdlib.h>

vahydro_fields *sample_space(box shape, double tau, space_profile sample, const void *data)
{
    const size_t *n = shape.size;
    const double *d = shape.spacing;
    vahydro_fields *fields = vahydro_fields_create();
    if (n[2] > 0) {
        vahydro_fields_set_grid_3d(fields, n[0], n[1], n[2], d[0], d[1], d[2]);
    } else {
        vahydro_fields_set_grid(fields, n[0], n[1], d[0], d[1]);
    }
    vahydro_fields_set_tau(fields, tau);
    const size_t count = vahydro_fields_cells(fields);
    double *all = malloc(ALL_FIELDS * count * sizeof *all);
    for (size_t cell = 0; cell < count; cell++) {
        const size_t index[] = {cell % n[0], cell / n[0] % n[1], cell / n[0] / n[1]};
        double at[3] = {0};
        for (int axis = 0; axis < 3 && n[axis] > 0; axis++) {
            at[axis] = ((double)index[axis] - ((double)n[axis] - 1) / 2) * d[axis];
        }
        double values[ALL_FIELDS] = {[VAHYDRO_FIELD_PL_OVER_E] = NAN};
        sample(at, data, values);
        for (size_t field = 0; field < ALL_FIELDS; field++) {
            all[field * count + cell] = values[field];
        }
    }
    /* Those that a profile leaves out, or that the grid lacks, are refused. */
    for (size_t field = 0; field < ALL_FIELDS; field++) {
        vahydro_fields_set(fields, (vahydro_field)field, count, all + field * count);
    }
    free(all);
    return fields;
}

vahydro_medium *make_medium(double eta_s, double zeta_s)
{
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_medium_set_eta_s(medium, eta_s);
    if (!isless(zeta_s, 0)) {
        vahydro_medium_set_hotqcd(medium);
    }
    if (isgreaterequal(zeta_s, 0)) {
        vahydro_medium_set_zeta_s(medium, zeta_s);
    }
    return medium;
}

vahydro_grid *grid_with(const vahydro_medium *medium, vahydro_boundary boundary)
{
    vahydro_grid *grid = make_grid(1, VAHYDRO_MATCHING_PRESSURE, boundary);
    vahydro_grid_set_medium(grid, medium);
    return grid;
}

typedef struct vortex_setup {
    const vahydro_medium *medium;
    box shape;
} vortex_setup;

static void vortex(const double at[3], const void *data, double *values)
{
    const vortex_setup *setup = data;
    const double *d = setup->shape.spacing;
    const double x = 2 * PI * (at[0] - d[0] / 2 + 4) / 8;
    const double y = 2 * PI * (at[1] - d[1] / 2 + 4) / 8;
    const double z = 2 * PI * (at[2] - d[2] / 2 + 3) / 6;
    const double deep = setup->shape.size[2] > 0;
    values[VAHYDRO_FIELD_ENERGY] = vahydro_medium_energy(
        setup->medium, 0.25 * (1 + 0.1 * cos(x) + 0.05 * sin(x + y) + deep * 0.05 * sin(y + z)));
    values[VAHYDRO_FIELD_UX] = -0.4 * sin(y) + 0.15 * sin(x) + deep * 0.1 * sin(z);
    values[VAHYDRO_FIELD_UY] = 0.3 * sin(x) + 0.1 * cos(y);
    values[VAHYDRO_FIELD_UZ] = 0.2 * sin(x) + 0.1 * cos(z);
    values[VAHYDRO_FIELD_PL_OVER_E] = 0.12 + 0.02 * cos(x - y);
    values[VAHYDRO_FIELD_PIXX_OVER_E] = 0.04 * sin(y);
    values[VAHYDRO_FIELD_PIXY_OVER_E] = 0.03 * cos(x);
    values[VAHYDRO_FIELD_WX_OVER_E] = 0.02 * sin(z);
    values[VAHYDRO_FIELD_WY_OVER_E] = 0.015 * cos(x + y);
    if (vahydro_medium_eos(setup->medium) != VAHYDRO_EOS_CONFORMAL) {
        values[VAHYDRO_FIELD_BULK_OVER_E] = -0.01 + 0.005 * sin(x);
    }
}

vahydro_fields *matter_vortex(const vahydro_medium *medium, size_t cells, size_t slices)
{
    const box shape = {{cells, cells, slices},
                       {8 / (double)cells, 8 / (double)cells, slices ? 6 / (double)slices : 0}};
    return sample_space(shape, 0.5, vortex, &(vortex_setup){medium, shape});
}

void twisted_lumps(const double at[3], const void *medium, double *values)
{
    const double c = cos(0.3 * at[2]);
    const double s = sin(0.3 * at[2]);
    const double flank = (at[2] - 0.2) * (at[2] - 0.2);
    lumps(c * at[0] + s * at[1] - 0.15 * at[2], c * at[1] - s * at[0], NULL, values);
    values[VAHYDRO_FIELD_N_OVER_NEQ] = 0;
    values[VAHYDRO_FIELD_ENERGY] *= flank < 9 ? exp(-1.5 * flank) : 0;
    const double energy = values[VAHYDRO_FIELD_ENERGY];
    values[VAHYDRO_FIELD_PL_OVER_E] =
        energy > 0 ? vahydro_medium_pl_from_xi(medium, energy, 3) : 1.0 / 3;
}
