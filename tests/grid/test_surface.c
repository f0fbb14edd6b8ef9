/* The freeze-out surface, and the fast setting, which keeps only that. */
#include "grid/compare.h"

#include <stdbool.h>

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

static void wide_lumps(const double at[3], const void *medium, double *values)
{
    twisted_lumps((const double[]){0.6 * at[0], 0.6 * at[1], at[2]}, medium, values);
}

static void slab_along_eta(const double at[3], const void *medium, double *values)
{
    (void)medium;
    values[VAHYDRO_FIELD_ENERGY] = 10 * exp(-at[2] * at[2] / 2);
}

/* The fast setting's steps follow the transverse cells, and so does its correction for them. */
START_TEST(the_fast_setting_leaves_the_isotherm_alone_along_eta)
{
    vahydro_medium *medium = make_medium(0.2, CONFORMAL);
    vahydro_fields *fields = sample_space((box){{2, 2, 9}, {1, 1, 0.7}}, 1, slab_along_eta, medium);
    vahydro_surface_element first[2];
    for (int fast = 0; fast < 2; fast++) {
        vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
        assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
        assert_ok(vahydro_grid_set_fast(grid, fast));
        assert_ok(vahydro_grid_start(grid, fields));
        assert_ok(vahydro_grid_step(grid, 1.01));
        assert_ok(vahydro_grid_take_surface(grid, 1, &first[fast]));
        vahydro_grid_free(grid);
    }
    assert_near(first[1].position[3], first[0].position[3], 1e-10);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

/* In three dimensions only the account is checked, on a grid just fine enough to be coarsened. */
START_TEST(the_fast_setting_keeps_the_surface_and_the_account)
{
    const bool whole = _i == 2;
    const box shape = {{whole ? 70 : 100, whole ? 70 : 100, whole ? 4 : 0}, {0.12, 0.12, 0.5}};
    vahydro_medium *medium = make_medium(0.2, _i ? 0.04 : CONFORMAL);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = sample_space(shape, 0.4, wide_lumps, medium);
    assert_ok(vahydro_grid_set_fast(grid, 1));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_grid_message(grid), "freeze-out temperature");
    assert_domain(vahydro_grid_set_fast(grid, 2));
    assert_null(vahydro_grid_set_fast(NULL, 1));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, whole ? 0.16 : 0.2));
    double energy[2] = {0, 0};
    for (int fast = whole; fast < 2; fast++) {
        assert_ok(vahydro_grid_set_fast(grid, fast));
        ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
        ck_assert_int_ge(vahydro_grid_advance(grid, whole ? 1.5 : INFINITY), VAHYDRO_OK);
        energy[fast] = OBSERVE(grid, SURFACE_ENERGY);
    }
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                     OBSERVE(grid, ENERGY_ADDED),
                 OBSERVE(grid, INITIAL_ENERGY), 1e-11);
    assert_near(OBSERVE(grid, ENERGY_ADDED), 0, 1e-3 * OBSERVE(grid, INITIAL_ENERGY));
    ck_assert_double_gt(OBSERVE(grid, LEFT_OUT), 0);
    if (whole) {
        assert_close(OBSERVE(grid, TOTAL_ENERGY) + OBSERVE(grid, TOTAL_OUTFLOW) -
                         OBSERVE(grid, TOTAL_ENERGY_ADDED),
                     OBSERVE(grid, TOTAL_INITIAL_ENERGY), 1e-11);
        assert_near(OBSERVE(grid, MOMENTUM) + OBSERVE(grid, MOMENTUM_OUTFLOW) -
                        OBSERVE(grid, MOMENTUM_ADDED),
                    OBSERVE(grid, INITIAL_MOMENTUM), 1e-8);
    } else {
        assert_close(energy[1], energy[0], 2e-3);
    }
    assert_ok(vahydro_grid_get_fields(grid, fields));
    ck_assert_double_gt(vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), 0.13);
    ck_assert_int_eq(vahydro_grid_get_state(grid, 1, energy), VAHYDRO_ERR_UNSUPPORTED);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

static void small_drop(const double at[3], const void *medium, double *values)
{
    const double energy = 3 * exp(-at[0] * at[0] - 2 * at[1] * at[1] + 0.2 * at[2]);
    values[VAHYDRO_FIELD_ENERGY] = energy;
    values[VAHYDRO_FIELD_PL_OVER_E] = vahydro_medium_pl_from_xi(medium, energy, 0);
}

/* Against the default on cells of a quarter of the size, without and with slices in eta. */
START_TEST(the_fast_setting_resolves_a_small_event)
{
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    double energy[3];
    for (int n = 0; n < 3; n++) {
        const size_t cells = n == 0 ? 80 : 20;
        const double size = 8 / (double)cells;
        vahydro_fields *fields = sample_space((box){{cells, cells, _i ? 3 : 0}, {size, size, 0.3}},
                                              0.4, small_drop, medium);
        assert_ok(vahydro_grid_set_fast(grid, n == 1));
        ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
        ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
        energy[n] = OBSERVE(grid, SURFACE_ENERGY);
        vahydro_fields_free(fields);
    }
    assert_close(energy[1], energy[0], 2e-3);
    ck_assert_double_gt(fabs(energy[2] / energy[0] - 1), 4e-3);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

/* Interpolation would change the energy of one hot cell by far more than a percent. */
START_TEST(the_fast_setting_keeps_cells_that_it_cannot_copy)
{
    vahydro_grid *grid = make_grid(1, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = vahydro_fields_create();
    double energy[81] = {[40] = 10, [41] = 10};
    assert_ok(vahydro_fields_set_grid(fields, 9, 9, 0.5, 0.5));
    assert_ok(vahydro_fields_set_tau(fields, 1));
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, 81, energy));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    assert_ok(vahydro_grid_set_fast(grid, 1));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_get_fields(grid, fields));
    ck_assert_uint_eq(vahydro_fields_cells(fields), 81);
    assert_close(OBSERVE(grid, ENERGY), 20 * 0.5 * 0.5, 1e-14);
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_surface_is_closed_and_holds_the_energy, 0, 6);
    tcase_add_test(tests, ideal_bjorken_flow_freezes_out_on_a_plane);
    tcase_add_test(tests, a_ragged_surface_is_closed_too);
    tcase_add_test(tests, the_fast_setting_leaves_the_isotherm_alone_along_eta);
    tcase_add_loop_test(tests, the_fast_setting_keeps_the_surface_and_the_account, 0, 3);
    tcase_add_loop_test(tests, the_fast_setting_resolves_a_small_event, 0, 2);
    tcase_add_test(tests, the_fast_setting_keeps_cells_that_it_cannot_copy);
}
