/* The freeze-out surface. */
#include "grid/compare.h"

static const double freeze = 0.15;

static void gaussian(double x, double y, const void *data, double *values)
{
    (void)data;
    values[VAHYDRO_FIELD_ENERGY] = 100 * exp(-(x * x + 2 * y * y) / 2);
}

static void uniform(double x, double y, const void *data, double *values)
{
    (void)x, (void)y, (void)data;
    values[VAHYDRO_FIELD_ENERGY] = energy_at(0.3);
}

typedef struct surface_sums {
    double normal[3]; /* of dsigma/tau */
    double energy, tau;
    int count;
} surface_sums;

static void add_element(const vahydro_surface_element *e, surface_sums *sums)
{
    const double tau = e->position[0];
    const double metric[4] = {1, -1, -1, -tau * tau};
    static const int at[4][4] = {{0, 1, 2, 3}, {1, 4, 5, 6}, {2, 5, 7, 8}, {3, 6, 8, 9}};
    double norm = 0;
    double trace = 0;
    double along_u = 0;
    for (int mu = 0; mu < 4; mu++) {
        const double ideal =
            (e->energy + e->pressure) * e->u[0] * e->u[mu] - (mu == 0) * e->pressure;
        sums->energy += (ideal + e->shear[at[0][mu]]) * e->dsigma[mu];
        norm += metric[mu] * e->u[mu] * e->u[mu];
        trace += metric[mu] * e->shear[at[mu][mu]];
        along_u += metric[mu] *
                   (e->shear[at[1][mu]] + 2 * e->shear[at[2][mu]] + 4 * e->shear[at[0][mu]]) *
                   e->u[mu];
    }
    assert_near(fabs(norm - 1) + fabs(trace) + fabs(along_u), 0, 1e-11);
    assert_close(e->energy, energy_at(e->temperature), 1e-14);
    for (int mu = 0; mu < 3; mu++) {
        sums->normal[mu] += e->dsigma[mu] / tau;
    }
    sums->tau += tau;
    sums->count++;
}

static vahydro_grid *start(vahydro_fields *fields, double eta_s, vahydro_boundary boundary)
{
    vahydro_grid *grid = make_grid(eta_s, VAHYDRO_MATCHING_PRESSURE, boundary);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, freeze));
    assert_ok(vahydro_grid_start(grid, fields));
    vahydro_fields_free(fields);
    return grid;
}

static surface_sums run_to_freeze_out(vahydro_grid *grid)
{
    surface_sums sums = {0};
    assert_ok(vahydro_grid_advance(grid, 1));
    for (int part = 0; part < 2; part++) {
        while (vahydro_grid_surface_size(grid) > (part == 0 ? 10U : 0U)) {
            vahydro_surface_element element;
            assert_ok(vahydro_grid_take_surface(grid, 1, &element));
            add_element(&element, &sums);
        }
        ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    }
    ck_assert_double_le(OBSERVE(grid, T_MAX), freeze);
    assert_close(OBSERVE(grid, SURFACE_ENERGY), sums.energy, 1e-11);
    return sums;
}

START_TEST(the_surface_is_closed_and_holds_the_energy)
{
    const double etas[] = {1e-3, 0.2, 10};
    vahydro_grid *grid =
        start(sample_fields(90, 84, 0.125, 0.125, 0.2, _i % 2 ? lumps : gaussian, NULL),
              etas[_i / 2], VAHYDRO_BOUNDARY_OPEN);
    const double hot = OBSERVE(grid, HOT_ENERGY);
    const surface_sums sums = run_to_freeze_out(grid);
    assert_near(sums.normal[1], 0, 1e-12);
    assert_near(sums.normal[2], 0, 1e-12);
    if (_i % 2 == 0) {
        /* The initial isotherm is an ellipse. */
        assert_close(sums.normal[0], sqrt(2) * PI * log(100 / energy_at(freeze)), 2e-3);
    }
    printf("case %d: crossed/expected - 1 = %.1e\n", _i,
           sums.energy / (hot - OBSERVE(grid, HOT_WORK)) - 1);
    assert_close(sums.energy, hot - OBSERVE(grid, HOT_WORK), 5e-3);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(ideal_bjorken_flow_freezes_out_on_a_plane)
{
    vahydro_grid *grid =
        start(sample_fields(4, 3, 0.1, 0.2, 0.5, uniform, NULL), 1e-9, VAHYDRO_BOUNDARY_PERIODIC);
    const surface_sums sums = run_to_freeze_out(grid);
    ck_assert_int_eq(sums.count, 12);
    assert_close(sums.normal[0], 0.24, 1e-14);
    assert_close(sums.tau / sums.count, 0.5 * pow(0.3 / freeze, 3), 2e-4);
    vahydro_grid_free(grid);
}
END_TEST

/* Hot and cold cells at random make every kind of box, saddles too. */
static void speckle(double x, double y, const void *data, double *values)
{
    (void)data;
    uint64_t seed = (uint64_t)(1e6 * (x + 10)) * (uint64_t)(1e6 * (y + 20));
    values[VAHYDRO_FIELD_ENERGY] = energy_at(freeze * random_uniform(&seed, 0.3, 2));
}

START_TEST(a_ragged_surface_is_closed_too)
{
    vahydro_grid *grid =
        start(sample_fields(19, 23, 0.7, 0.6, 0.5, speckle, NULL), 0.2, VAHYDRO_BOUNDARY_PERIODIC);
    const surface_sums sums = run_to_freeze_out(grid);
    assert_near(sums.normal[1], 0, 1e-12);
    assert_near(sums.normal[2], 0, 1e-12);
    vahydro_grid_free(grid);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_surface_is_closed_and_holds_the_energy, 0, 6);
    tcase_add_test(tests, ideal_bjorken_flow_freezes_out_on_a_plane);
    tcase_add_test(tests, a_ragged_surface_is_closed_too);
}
