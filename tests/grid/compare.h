/* Assertions that the tests of matter, of three dimensions and of the surface share. */
#ifndef TESTS_GRID_COMPARE_H
#define TESTS_GRID_COMPARE_H

#include "grid/space.h"
#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>

#define CONFORMAL (-1.0)

/* Starts from the fields, and replaces them by the state at tau. */
static inline vahydro_fields *evolved(vahydro_grid *grid, vahydro_fields *fields, double tau)
{
    ck_assert_msg(vahydro_grid_start(grid, fields) >= 0 && vahydro_grid_advance(grid, tau) >= 0,
                  "%s", vahydro_grid_message(grid));
    assert_ok(vahydro_grid_get_fields(grid, fields));
    return fields;
}

/* Relative in e, over the cells of b. Those of a repeat, as do the slices of a uniform grid. */
static inline double fields_distance(const vahydro_fields *a, const vahydro_fields *b)
{
    double largest = 0;
    for (int field = 0; field < ALL_FIELDS; field++) {
        for (size_t cell = 0; field != VAHYDRO_FIELD_N_OVER_NEQ && cell < vahydro_fields_cells(b);
             cell++) {
            const double x =
                vahydro_fields_value(a, (vahydro_field)field, cell % vahydro_fields_cells(a));
            const double y = vahydro_fields_value(b, (vahydro_field)field, cell);
            const double distance = fabs(x - y) / (field == 0 ? x + 1e-3 : 1);
            largest = distance > largest || isnan(distance) ? distance : largest;
        }
    }
    return largest;
}

/* The largest of the fields' mean errors at the reference's points; T is in GeV. */
static inline double matter_vortex_error(double zeta_s, vahydro_stepper stepper, size_t cells,
                                         size_t slices)
{
    /* The fields in the order of the columns. */
    static const int plane[] = {0, 1, 2, 3, 4, 5, 7};
    static const int space[] = {0, 1, 2, 8, 3, 4, 5, 9, 10, 7};
    static reference_row rows[512];
    const char *name = slices == 0  ? "vortex_qcd.dat"
                       : zeta_s < 0 ? "vortex_3d_conformal.dat"
                                    : "vortex_3d_qcd.dat";
    const int count = read_reference(name, rows, COUNT(rows));
    vahydro_medium *medium = make_medium(0.2, zeta_s);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_set_stepper(grid, stepper));
    assert_ok(vahydro_grid_set_tolerance(grid, slices ? 1e-6 : 1e-8));
    vahydro_fields *fields = evolved(grid, matter_vortex(medium, cells, slices), 1.5);
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW),
                 OBSERVE(grid, INITIAL_ENERGY), stepper == VAHYDRO_STEPPER_RK ? 1e-11 : 1e-7);
    double worst = 0;
    for (int column = 0; column < (slices ? COUNT(space) - (zeta_s < 0) : COUNT(plane)); column++) {
        double mean = 0;
        for (int k = 0; k < count; k++) {
            const double *row = rows[k].value;
            const size_t cell = (size_t)(row[0] * (double)cells / 8) +
                                cells * (size_t)(row[1] * (double)cells / 8) +
                                cells * cells * (size_t)(row[2] * (double)slices / 6);
            const double value =
                vahydro_fields_value(fields, (vahydro_field)(slices ? space : plane)[column], cell);
            mean += fabs((column == 0 ? vahydro_medium_temperature(medium, value) : value) -
                         row[2 + (slices > 0) + column]) /
                    count;
        }
        worst = mean > worst || isnan(mean) ? mean : worst;
    }
    printf("%s, stepper %d, %zu cells a side: %.2e\n", name, stepper, cells, worst);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
    return worst;
}

/* What crosses the surface, from its elements alone. */
typedef struct crossing {
    double normal[4]; /* of dsigma/tau */
    double energy;    /* Cartesian, which at eta = 0 is Milne's */
    size_t count;
} crossing;

static inline void add_surface(vahydro_grid *grid, crossing *sum)
{
    static const int at[4][4] = {{0, 1, 2, 3}, {1, 4, 5, 6}, {2, 5, 7, 8}, {3, 6, 8, 9}};
    double worst = 0;
    vahydro_surface_element e;
    while (vahydro_grid_surface_size(grid) > 0 &&
           vahydro_grid_take_surface(grid, 1, &e) == VAHYDRO_OK) {
        const double tau = e.position[0];
        const double metric[4] = {1, -1, -1, -tau * tau};
        const double time[4] = {cosh(e.position[3]), 0, 0, tau * sinh(e.position[3])};
        double norm = -1;
        double trace = 0;
        for (int mu = 0; mu < 4; mu++) {
            double along_u = 0;
            for (int nu = 0; nu < 4; nu++) {
                const double pressure = e.pressure + e.bulk;
                const double stress = (e.energy + pressure) * e.u[mu] * e.u[nu] -
                                      (mu == nu) * pressure / metric[mu] + e.shear[at[mu][nu]];
                sum->energy += e.dsigma[mu] * stress * time[nu];
                along_u += e.shear[at[mu][nu]] * metric[nu] * e.u[nu];
            }
            sum->normal[mu] += e.dsigma[mu] / tau;
            norm += metric[mu] * e.u[mu] * e.u[mu];
            trace += metric[mu] * e.shear[at[mu][mu]];
            worst = fmax(worst, fabs(along_u));
        }
        worst = fmax(worst, fabs(norm) + fabs(trace));
        sum->count++;
    }
    ck_assert_double_lt(worst, 1e-10);
}

#endif
