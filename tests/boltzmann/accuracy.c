/* The solver against solutions that are known by other means. */
#include "boltzmann/suites.h"

#include <stdio.h>

START_TEST(the_vortex_is_met_by_default)
{
    static reference_row rows[256];
    const int count = read_reference("vortex_exact.dat", rows, COUNT(rows));
    const resolution r = {.cells = 32, .step_scale = 1};
    vahydro_grid *grid = make_boltzmann(0.2, VAHYDRO_BOUNDARY_PERIODIC, r);
    vahydro_fields *fields = evolve_vortex(grid, r.cells);
    for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ; field++) {
        double sum = 0;
        for (const reference_row *row = rows; row < rows + count; row++) {
            const size_t cell = (size_t)(4 * row->value[0]) + r.cells * (size_t)(4 * row->value[1]);
            double got = vahydro_fields_value(fields, (vahydro_field)field, cell);
            got = field == VAHYDRO_FIELD_ENERGY ? temperature_at(got) : got;
            assert_near(got, row->value[2 + field], 5e-5);
            sum += fabs(got - row->value[2 + field]);
        }
        assert_near(sum / count, 0, 1e-5);
    }
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
}
END_TEST

START_TEST(a_uniform_grid_gives_exact_bjorken_flow)
{
    static reference_row rows[400];
    const int count = read_reference("bjorken.dat", rows, COUNT(rows));
    int compared = 0;
    for (const reference_row *row = rows; row < rows + count; row++) {
        if (strcmp(row->label, "exact") != 0) {
            continue;
        }
        const double xi = row->value[1];
        double pl_over_e = 0;
        assert_ok(vahydro_closure_from_xi(1, &xi, &pl_over_e, NULL, NULL, NULL, NULL));
        vahydro_fields *fields = uniform_fields(0.25, energy_at(0.6), pl_over_e);
        vahydro_grid *grid = make_boltzmann(
            row->value[0] / (4 * PI), VAHYDRO_BOUNDARY_OPEN,
            (resolution){.azimuths = 8, .rays = VAHYDRO_BOLTZMANN_RAYS, .step_scale = 1});
        assert_ok(vahydro_grid_start(grid, fields));
        assert_ok(vahydro_grid_advance(grid, row->value[2]));
        assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_TEMPERATURE), row->value[3], 3e-5);
        assert_near(vahydro_grid_average(grid, VAHYDRO_AVERAGE_PL_OVER_PT), row->value[4], 1e-4);
        assert_near(vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW), 0, 1e-12);
        compared++;
        vahydro_grid_free(grid);
        vahydro_fields_free(fields);
    }
    ck_assert_int_ge(compared, 12);
}
END_TEST

START_TEST(gubser_flow_converges_faster_than_second_order)
{
    const double rough = gubser_error((resolution){20, 24, 12, 1});
    const double fine = gubser_error((resolution){40, 24, 12, 0.5});
    printf("Gubser: %.2e, %.2e\n", rough, fine);
    ck_assert_double_lt(fine, 2e-3);
    ck_assert_double_gt(rough / fine, 8);
}
END_TEST

START_TEST(free_streaming_converges_faster_than_second_order)
{
    const double rough = free_streaming_error((resolution){24, 16, 10, 1});
    const double fine = free_streaming_error((resolution){48, 16, 10, 1});
    printf("free streaming: %.2e, %.2e\n", rough, fine);
    ck_assert_double_lt(fine, 5e-4);
    ck_assert_double_gt(rough / fine, 16);
}
END_TEST

START_TEST(a_stiff_gas_is_a_fluid_in_as_many_steps)
{
    const double eta_s[] = {0.01, 1e-12};
    const resolution r = {32, 16, 8, 1};
    vahydro_grid *grid = make_boltzmann(eta_s[_i], VAHYDRO_BOUNDARY_PERIODIC, r);
    vahydro_grid *fluid =
        make_grid(eta_s[_i], VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_PERIODIC);
    /* Its own steps are too long for the first relaxation. */
    assert_ok(vahydro_grid_set_step_scale(fluid, 0.2));
    vahydro_fields *got = evolve_vortex(grid, r.cells);
    vahydro_fields *want = evolve_vortex(fluid, r.cells);
    for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ; field++) {
        const double unit = field == VAHYDRO_FIELD_ENERGY ? energy_at(0.28) : 1;
        assert_near(largest_difference(got, want, (vahydro_field)field) / unit, 0, 1e-3);
    }
    vahydro_grid *dilute =
        make_boltzmann(0.2, VAHYDRO_BOUNDARY_PERIODIC, (resolution){r.cells, 8, 4, 1});
    vahydro_fields_free(evolve_vortex(dilute, r.cells));
    assert_near(OBSERVE(grid, STEPS), OBSERVE(dilute, STEPS), 0);
    vahydro_fields_free(got);
    vahydro_fields_free(want);
    vahydro_grid_free(grid);
    vahydro_grid_free(fluid);
    vahydro_grid_free(dilute);
}
END_TEST

START_TEST(twice_the_azimuths_keep_the_elliptic_flow)
{
    vahydro_fields *fields = lumpy_fields(20, 8);
    double eps_p[2];
    for (int k = 0; k < 2; k++) {
        const resolution r = {
            .azimuths = VAHYDRO_BOLTZMANN_AZIMUTHS << k, .rays = 6, .step_scale = 1};
        vahydro_grid *grid = make_boltzmann(0.2, VAHYDRO_BOUNDARY_OPEN, r);
        assert_ok(vahydro_grid_start(grid, fields));
        assert_ok(vahydro_grid_advance(grid, 2));
        eps_p[k] = OBSERVE(grid, EPS_P);
        vahydro_grid_free(grid);
    }
    ck_assert_double_gt(eps_p[0], 0.01);
    assert_close(eps_p[0], eps_p[1], 0.01);
    vahydro_fields_free(fields);
}
END_TEST

/* eps_p of hydrodynamics over the exact one, at tau (fm); NaN if a run fails. */
static double elliptic_flow_ratio(const vahydro_fields *fields, double tau)
{
    double eps_p[2];
    for (int exact = 0; exact < 2; exact++) {
        vahydro_grid *grid = vahydro_grid_create();
        if (exact) {
            vahydro_grid_set_boltzmann(grid, 0, 0); /* the default numbers of directions */
        }
        const int ran =
            vahydro_grid_start(grid, fields) >= 0 && vahydro_grid_advance(grid, tau) >= 0;
        eps_p[exact] = ran ? vahydro_grid_observe(grid, VAHYDRO_GRID_EPS_P) : NAN;
        vahydro_grid_free(grid);
    }
    return eps_p[0] / eps_p[1];
}

START_TEST(the_example_of_the_manual_finds_a_small_error_in_a_dense_flow)
{
    vahydro_fields *fields = vortex_fields(16, 16);
    assert_close(elliptic_flow_ratio(fields, 0.6), 1, 0.02);
    ck_assert_double_nan(elliptic_flow_ratio(fields, 0.1));
    vahydro_fields_free(fields);
}
END_TEST

static void tilted_gaussian(double x, double y, const void *data, double *values)
{
    (void)data;
    const double along = 0.6 * (x - 0.5) + 0.8 * y;
    const double across = 0.8 * (x - 0.5) - 0.6 * y;
    values[VAHYDRO_FIELD_ENERGY] = 50 * exp(-along * along / 2 - across * across / (2 * 0.25));
    values[VAHYDRO_FIELD_PL_OVER_E] = 0.2;
}

START_TEST(the_averages_of_a_gaussian_have_closed_forms)
{
    vahydro_fields *fields = sample_fields(60, 70, 0.25, 0.2, 0.5, tilted_gaussian, NULL);
    vahydro_grid *grid = make_grid(0.1, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_start(grid, fields));
    const double radius = sqrt(1.25);
    const double energy = 0.5 * 50 * 2 * PI * 0.5 / VAHYDRO_HBARC;
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_RADIUS), radius, 1e-7);
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_ECCENTRICITY), 0.6, 1e-7);
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_TEMPERATURE), 0.8 * temperature_at(50),
                 1e-7);
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_PL_OVER_PT), 0.5, 1e-12);
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_OPACITY),
                 pow(radius * energy / (PI * PI * PI / 30 * 47.5), 0.25) / (5 * 0.1), 1e-7);
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_UX, 0.3));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_UY, -0.4));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW), 0.5, 1e-12);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_accuracy_tests(TCase *tests)
{
    tcase_add_test(tests, the_vortex_is_met_by_default);
    tcase_add_test(tests, a_uniform_grid_gives_exact_bjorken_flow);
    tcase_add_test(tests, gubser_flow_converges_faster_than_second_order);
    tcase_add_test(tests, free_streaming_converges_faster_than_second_order);
    tcase_add_loop_test(tests, a_stiff_gas_is_a_fluid_in_as_many_steps, 0, 2);
    tcase_add_test(tests, twice_the_azimuths_keep_the_elliptic_flow);
    tcase_add_test(tests, the_example_of_the_manual_finds_a_small_error_in_a_dense_flow);
    tcase_add_test(tests, the_averages_of_a_gaussian_have_closed_forms);
}
