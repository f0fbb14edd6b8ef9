/* The front of a fireball in vacuum, where very dilute cells wait for denser matter. */
#include "grid/compare.h"

/* A hot disc on the left, and on the right a cube with a share of its energy density. */
static void disc_and_cube(const double at[3], const void *share, double *values)
{
    const bool in_cube = fabs(at[0] - 3) < 0.4 && fabs(at[1]) < 0.4 && fabs(at[2]) < 0.4;
    values[VAHYDRO_FIELD_ENERGY] = hypot(at[0] + 3, at[1]) < 1.5 ? 100
                                   : in_cube                     ? 100 * *(const double *)share
                                                                 : 0;
}

static size_t filled_on_the_right(const vahydro_fields *fields)
{
    const size_t nx = vahydro_fields_size(fields, VAHYDRO_AXIS_X);
    size_t filled = 0;
    for (size_t cell = 0; cell < vahydro_fields_cells(fields); cell++) {
        filled +=
            cell % nx >= nx / 2 && vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) > 0;
    }
    return filled;
}

/* Only a cube below 1e-7 of the peak waits, and not in a conformal medium. */
START_TEST(dilute_matter_waits_at_the_vacuum)
{
    const struct {
        double zeta_s, share;
        bool spreads;
    } cases[] = {{0.04, 5e-8, false}, {0.04, 2e-7, true}, {CONFORMAL, 5e-8, true}};
    const size_t slices = _i / 3 ? 10 : 0;
    vahydro_medium *medium = make_medium(0.2, cases[_i % 3].zeta_s);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = sample_space((box){{50, 24, slices}, {0.2, 0.2, 0.2}}, 1,
                                          disc_and_cube, &cases[_i % 3].share);
    const size_t cube = slices ? 4 * 4 * 4 : 4 * 4;
    ck_assert_uint_eq(filled_on_the_right(fields), cube);
    fields = evolved(grid, fields, 1.05);
    ck_assert_int_eq(filled_on_the_right(fields) > cube, cases[_i % 3].spreads);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

static void blob_on_background(const double at[3], const void *background, double *values)
{
    const double r2 = at[0] * at[0] + 2 * at[1] * at[1];
    values[VAHYDRO_FIELD_ENERGY] = *(const double *)background + 20 * exp(-r2);
}

/* On a thin background no cell is empty, so none waits. That must give the same fireball. */
START_TEST(waiting_leaves_the_fireball_as_it_is)
{
    const double backgrounds[] = {0, 5e-9};
    const size_t cells = 80;
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    double surface[2], energy[2], eps_p[2];
    for (int k = 0; k < 2; k++) {
        vahydro_fields *fields = sample_space((box){{cells, cells, 0}, {0.2, 0.2, 0}}, 0.5,
                                              blob_on_background, &backgrounds[k]);
        ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
        ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
        surface[k] = OBSERVE(grid, SURFACE_ENERGY);
        energy[k] = OBSERVE(grid, ENERGY);
        eps_p[k] = OBSERVE(grid, EPS_P);
        assert_ok(vahydro_grid_get_fields(grid, fields));
        ck_assert_int_eq(filled_on_the_right(fields) == cells * cells / 2, k);
        vahydro_fields_free(fields);
    }
    assert_close(surface[0], surface[1], 1e-6);
    assert_close(energy[0], energy[1], 1e-6);
    assert_near(eps_p[0], eps_p[1], 1e-6);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, dilute_matter_waits_at_the_vacuum, 0, 6);
    tcase_add_test(tests, waiting_leaves_the_fireball_as_it_is);
}
