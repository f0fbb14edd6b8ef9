/* The grid in three dimensions. With FINE_GRIDS set, the cells are half as large. */
#include "grid/compare.h"

#include <stdbool.h>

static size_t refinement(void)
{
    return getenv("FINE_GRIDS") ? 2 : 1;
}

START_TEST(the_vortex_converges_at_third_order)
{
    const double zeta_s = _i ? 0.04 : CONFORMAL;
    const size_t cells = 16 * refinement();
    const double coarse = matter_vortex_error(zeta_s, VAHYDRO_STEPPER_RK, cells, cells);
    const double fine = matter_vortex_error(zeta_s, VAHYDRO_STEPPER_RK, 2 * cells, 2 * cells);
    ck_assert_double_lt(fine, 2e-5 * pow(32 / (double)cells, 3));
    ck_assert_double_gt(coarse / fine, 6.5);
}
END_TEST

START_TEST(cvode_meets_the_vortex_too)
{
    ck_assert_double_lt(matter_vortex_error(0.04, VAHYDRO_STEPPER_CVODE, 16, 16), 5e-4);
}
END_TEST

/* A boost-invariant flow whose origin of time lies 0.3 fm earlier. */
typedef struct shifted_flow {
    double tau;
    vahydro_gubser *gubser;
    const vahydro_medium *medium;
} shifted_flow;

static void shifted(const double at[3], const void *data, double *values)
{
    const shifted_flow *flow = data;
    const double t = flow->tau * cosh(at[2]) + 0.3;
    const double z = flow->tau * sinh(at[2]);
    const double tau = sqrt(t * t - z * z);
    if (flow->gubser) {
        vahydro_gubser_map(flow->gubser, 0.5, tau, 1, &at[0], &at[1], &values[VAHYDRO_FIELD_ENERGY],
                           &values[VAHYDRO_FIELD_UX], &values[VAHYDRO_FIELD_UY],
                           &values[VAHYDRO_FIELD_PL_OVER_E], NULL);
    } else {
        vahydro_bjorken *bjorken = vahydro_bjorken_create();
        assert_ok(vahydro_bjorken_set_medium(bjorken, flow->medium));
        assert_ok(vahydro_bjorken_set_model(bjorken, VAHYDRO_MODEL_VAHYDRO_PL));
        assert_ok(vahydro_bjorken_set_tolerance(bjorken, 1e-9));
        assert_ok(vahydro_bjorken_start(bjorken, 0.4, 0.4, 2));
        assert_ok(vahydro_bjorken_advance(bjorken, tau));
        const double energy = vahydro_bjorken_observe(bjorken, VAHYDRO_FLOW_ENERGY);
        values[VAHYDRO_FIELD_ENERGY] = energy;
        values[VAHYDRO_FIELD_PL_OVER_E] = vahydro_bjorken_observe(bjorken, VAHYDRO_FLOW_PL_OVER_E);
        values[VAHYDRO_FIELD_BULK_OVER_E] =
            vahydro_bjorken_observe(bjorken, VAHYDRO_FLOW_BULK_OVER_P) *
            vahydro_medium_pressure(flow->medium, energy) / energy;
        vahydro_bjorken_free(bjorken);
    }
    values[VAHYDRO_FIELD_UZ] = hypot(1, hypot(values[VAHYDRO_FIELD_UX], values[VAHYDRO_FIELD_UY])) *
                               sinh(atanh(z / t) - at[2]);
}

/* Over the middle third of each axis, which the edges cannot reach. */
static double shifted_error(bool is_gubser, size_t cells)
{
    vahydro_medium *medium = make_medium(0.2, is_gubser ? CONFORMAL : 0.04);
    shifted_flow flow = {1, is_gubser ? make_gubser(0.2) : NULL, medium};
    const size_t wide = is_gubser ? cells : 1;
    const box shape = {{wide, wide, cells},
                       {6 / (double)cells, 6 / (double)cells, 3.6 / (double)cells}};
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = evolved(grid, sample_space(shape, flow.tau, shifted, &flow), 1.5);
    flow.tau = 1.5;
    vahydro_fields *exact = sample_space(shape, flow.tau, shifted, &flow);
    double error = 0;
    double total = 0;
    for (size_t cell = 0; cell < wide * wide * cells; cell++) {
        if (cell / (wide * wide) * 3 / cells == 1 &&
            (!is_gubser || (cell % wide * 3 / wide == 1 && cell / wide % wide * 3 / wide == 1))) {
            const double energy = vahydro_fields_value(exact, VAHYDRO_FIELD_ENERGY, cell);
            error += fabs(vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell) - energy);
            total += energy;
        }
    }
    printf("shifted %s flow, %zu cells: %.2e\n", is_gubser ? "Gubser" : "Bjorken", cells,
           error / total);
    vahydro_fields_free(fields);
    vahydro_fields_free(exact);
    vahydro_grid_free(grid);
    vahydro_gubser_free(flow.gubser);
    vahydro_medium_free(medium);
    return error / total;
}

START_TEST(shifted_flows_converge)
{
    const size_t cells = (_i ? 18 : 12) * refinement();
    const double fine = shifted_error(_i, 2 * cells);
    ck_assert_double_gt(shifted_error(_i, cells) / fine, 4);
    ck_assert_double_lt(fine, 2e-4);
}
END_TEST

static vahydro_fields *repeated(const vahydro_fields *plane, size_t slices, double deta)
{
    const size_t count = vahydro_fields_cells(plane);
    const size_t side = vahydro_fields_size(plane, VAHYDRO_AXIS_X);
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid_3d(fields, side, side, slices, 8 / (double)side,
                                         8 / (double)side, deta));
    assert_ok(vahydro_fields_set_tau(fields, vahydro_fields_tau(plane)));
    double *values = malloc(slices * count * sizeof *values);
    for (int field = 0; field <= VAHYDRO_FIELD_BULK_OVER_E; field++) {
        for (size_t slice = 0; slice < slices; slice++) {
            assert_ok(
                vahydro_fields_get(plane, (vahydro_field)field, count, values + slice * count));
        }
        assert_ok(vahydro_fields_set(fields, (vahydro_field)field, slices * count, values));
    }
    free(values);
    return fields;
}

START_TEST(a_uniform_start_is_boost_invariant)
{
    vahydro_medium *medium = make_medium(_i / 2 ? 0.01 : 0.2, _i % 2 ? 0.04 : CONFORMAL);
    vahydro_fields *fields[2] = {matter_vortex(medium, 20, 0)};
    fields[1] = repeated(fields[0], 2 + (size_t)_i, 0.4);
    vahydro_grid *grids[2];
    for (int k = 0; k < 2; k++) {
        grids[k] = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
        assert_ok(vahydro_grid_set_freeze_temperature(grids[k], 0.215));
        assert_ok(vahydro_grid_start(grids[k], fields[k]));
        for (int step = 1; step <= 10; step++) {
            assert_ok(vahydro_grid_step(grids[k], 0.5 + 0.05 * step));
        }
        assert_ok(vahydro_grid_get_fields(grids[k], fields[k]));
    }
    printf("uniform in eta, case %d: %.1e\n", _i, fields_distance(fields[0], fields[1]));
    ck_assert_double_lt(fields_distance(fields[0], fields[1]), 1e-12);
    for (int k = 0; k <= VAHYDRO_GRID_T_PEAK; k++) {
        const double want = vahydro_grid_observe(grids[0], (vahydro_grid_quantity)k);
        assert_near(vahydro_grid_observe(grids[1], (vahydro_grid_quantity)k), want,
                    (k == VAHYDRO_GRID_SURFACE_ENERGY ? 1e-3 : 1e-10) * (1 + fabs(want)));
    }
    for (int k = 0; k < 2; k++) {
        vahydro_grid_free(grids[k]);
        vahydro_fields_free(fields[k]);
    }
    vahydro_medium_free(medium);
}
END_TEST

static void mirrored_lumps(const double at[3], const void *medium, double *values)
{
    twisted_lumps((const double[]){at[0], at[1], -at[2]}, medium, values);
}

static void assert_account_closes(const vahydro_grid *grid, double tolerance)
{
    const double initial = OBSERVE(grid, TOTAL_INITIAL_ENERGY);
    assert_close(OBSERVE(grid, TOTAL_ENERGY) + OBSERVE(grid, TOTAL_OUTFLOW) -
                     OBSERVE(grid, TOTAL_ENERGY_ADDED),
                 initial, tolerance);
    assert_near(OBSERVE(grid, MOMENTUM) + OBSERVE(grid, MOMENTUM_OUTFLOW) -
                    OBSERVE(grid, MOMENTUM_ADDED),
                OBSERVE(grid, INITIAL_MOMENTUM), tolerance * initial);
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                     OBSERVE(grid, ENERGY_ADDED),
                 OBSERVE(grid, INITIAL_ENERGY), tolerance);
}

/* The grid is too small, so that matter leaves through every edge. */
START_TEST(a_mirrored_start_gives_the_mirrored_flow)
{
    const box shape = {{13, 11, 14}, {0.3, 0.3, 0.2}};
    vahydro_medium *medium = make_medium(0.2, _i % 2 ? 0.04 : CONFORMAL);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_stepper(grid, (vahydro_stepper)(_i / 2)));
    vahydro_fields *fields =
        evolved(grid, sample_space(shape, 0.5, twisted_lumps, medium), _i / 2 ? 0.7 : 1.5);
    assert_account_closes(grid, _i / 2 ? 1e-6 : 1e-11);
    ck_assert_double_gt(OBSERVE(grid, TOTAL_OUTFLOW), 1e-3 * OBSERVE(grid, TOTAL_ENERGY));
    const double momentum = OBSERVE(grid, MOMENTUM);
    vahydro_fields *mirror =
        evolved(grid, sample_space(shape, 0.5, mirrored_lumps, medium), _i / 2 ? 0.7 : 1.5);
    assert_close(OBSERVE(grid, MOMENTUM), -momentum, _i / 2 ? 1e-6 : 1e-12);
    const size_t slice = shape.size[0] * shape.size[1];
    double largest = 0;
    for (int field = 0; field < ALL_FIELDS; field++) {
        for (size_t cell = 0; cell < vahydro_fields_cells(fields); cell++) {
            const size_t other = cell % slice + (shape.size[2] - 1 - cell / slice) * slice;
            const double value = vahydro_fields_value(mirror, (vahydro_field)field, other);
            largest = fmax(largest, fabs(vahydro_fields_value(fields, (vahydro_field)field, cell) -
                                         (field >= VAHYDRO_FIELD_UZ ? -value : value)));
        }
    }
    printf("mirrored in eta, case %d: %.1e\n", _i, largest);
    ck_assert_double_le(largest, _i / 2 ? 1e-12 : 0);
    vahydro_fields_free(fields);
    vahydro_fields_free(mirror);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(the_surface_is_closed_and_holds_the_energy)
{
    vahydro_medium *medium = make_medium(0.2, _i ? 0.04 : CONFORMAL);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields =
        sample_space((box){{30, 30, 27}, {0.25, 0.25, 0.22}}, 0.3, twisted_lumps, medium);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.17));
    ck_assert_int_ge(vahydro_grid_start(grid, fields), VAHYDRO_OK);
    const double hot = OBSERVE(grid, TOTAL_HOT_ENERGY);
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    assert_account_closes(grid, 1e-11);
    ck_assert_double_le(OBSERVE(grid, T_PEAK), 0.17);
    crossing sum = {.count = 0};
    add_surface(grid, &sum);
    printf("surface in four dimensions, case %d: crossed/expected - 1 = %.1e, added %.1e, limited "
           "%.1e\n",
           _i, sum.energy / hot - 1, OBSERVE(grid, TOTAL_ENERGY_ADDED) / hot,
           OBSERVE(grid, TOTAL_LIMITED_SHARE));
    assert_near(fabs(sum.normal[1]) + fabs(sum.normal[2]) + fabs(sum.normal[3]), 0, 1e-11);
    assert_close(sum.energy, OBSERVE(grid, TOTAL_SURFACE_ENERGY), 1e-11);
    assert_close(sum.energy, hot, 0.02);
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

/* A patch has the rates of the whole grid, inside its rim. */
START_TEST(a_patch_has_a_rim_along_eta)
{
    enum { SIDE = 8, CELLS = SIDE * SIDE * SIDE, SIZE = 10 * CELLS };
    static double state[SIZE], rates[2][SIZE];
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_fields *fields = matter_vortex(medium, SIDE, SIDE);
    for (int k = 0; k < 2; k++) {
        vahydro_grid *grid =
            grid_with(medium, k ? VAHYDRO_BOUNDARY_GHOSTS : VAHYDRO_BOUNDARY_PERIODIC);
        assert_ok(vahydro_grid_start(grid, fields));
        assert_ok(vahydro_grid_get_state(grid, SIZE, state));
        assert_ok(vahydro_grid_rhs(grid, 0.5, SIZE, state, rates[k]));
        vahydro_grid_free(grid);
    }
    int inside = 0;
    for (int i = 0; i < SIZE; i++) {
        const bool is_inside =
            (i + 5) % SIDE < 2 && (i / SIDE + 5) % SIDE < 2 && (i / SIDE / SIDE + 5) % SIDE < 2;
        inside += rates[1][i] != 0;
        ck_assert(rates[1][i] == (is_inside ? rates[0][i] : 0));
    }
    ck_assert_int_eq(inside, 80);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(fields_have_a_third_axis)
{
    vahydro_fields *fields = vahydro_fields_create();
    assert_null(vahydro_fields_set_grid_3d(NULL, 1, 1, 1, 1, 1, 1));
    assert_domain(vahydro_fields_set_grid_3d(fields, 1, 1, 0, 1, 1, 1));
    assert_domain(vahydro_fields_set_grid_3d(fields, 1, 1, 1, 1, 1, NAN));
    ck_assert_int_eq(vahydro_fields_set_grid_3d(fields, 4000, 4000, 100, 1, 1, 1),
                     VAHYDRO_ERR_TOO_LARGE);
    assert_ok(vahydro_fields_set_grid(fields, 2, 1, 1, 1));
    assert_domain(vahydro_fields_fill(fields, VAHYDRO_FIELD_UZ, 1));
    ck_assert(!vahydro_fields_has(NULL, VAHYDRO_FIELD_UX) && vahydro_fields_cells(NULL) == 0);

    assert_ok(vahydro_fields_set_grid_3d(fields, 2, 1, 2, 1, 1, 0.5));
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_ETA), -0.25);
    ck_assert(!vahydro_fields_has(fields, VAHYDRO_FIELD_UZ) &&
              vahydro_fields_value(fields, VAHYDRO_FIELD_UZ, 3) == 0);
    assert_domain(vahydro_fields_set(fields, VAHYDRO_FIELD_UZ, 4, (double[]){1, 2, 3, NAN}));
    assert_mentions(vahydro_fields_message(fields), "(1, 0, 1)");
    assert_ok(vahydro_fields_set(fields, VAHYDRO_FIELD_UZ, 4, (double[]){1, 2, 3, 4}));
    assert_ok(vahydro_fields_pad(fields, 1));
    ck_assert_uint_eq(vahydro_fields_cells(fields), 24);
    ck_assert_double_eq(vahydro_fields_value(fields, VAHYDRO_FIELD_UZ, 2 + 4 * (1 + 3)), 4);

    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_fields_set_tau(fields, 1));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_grid_message(grid), "boost-invariant");
    assert_ok(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_ETA, 800));
    assert_domain(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_fields_set_grid_3d(fields, 2, 2, 1, 1, 1, 1));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.15));
    assert_domain(vahydro_grid_start(grid, fields));
    assert_mentions(vahydro_grid_message(grid), "only one in eta");
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_vortex_converges_at_third_order, 0, 2);
    tcase_add_test(tests, cvode_meets_the_vortex_too);
    tcase_add_loop_test(tests, shifted_flows_converge, 0, 2);
    tcase_add_loop_test(tests, a_uniform_start_is_boost_invariant, 0, 4);
    tcase_add_loop_test(tests, a_mirrored_start_gives_the_mirrored_flow, 0, 3);
    tcase_add_loop_test(tests, the_surface_is_closed_and_holds_the_energy, 0, 2);
    tcase_add_test(tests, a_patch_has_a_rim_along_eta);
    tcase_add_test(tests, fields_have_a_third_axis);
}
