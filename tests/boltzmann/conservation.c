/* What holds to rounding: the start, the sums of energy and momentum, and the symmetries. */
#include "boltzmann/suites.h"

#include <fenv.h>
#include <stdlib.h>

typedef struct distribution {
    size_t directions, count;
    double *values;
} distribution;

static distribution distribution_of(vahydro_grid *grid, size_t cells)
{
    distribution d = {vahydro_grid_direction_count(grid), 0, NULL};
    d.count = cells * d.directions;
    d.values = malloc(d.count * sizeof *d.values);
    assert_ok(vahydro_grid_get_distribution(grid, d.count, d.values));
    return d;
}

/* The sums of tau T^{tau mu} over the cells, from a distribution that must be positive. */
static void sum_densities(vahydro_grid *grid, size_t cells, double *sums)
{
    enum { MOST = VAHYDRO_BOLTZMANN_AZIMUTHS * VAHYDRO_BOLTZMANN_RAYS };
    double phi[MOST];
    double q[MOST];
    double weight[MOST];
    const distribution d = distribution_of(grid, cells);
    assert_ok(vahydro_grid_get_directions(grid, d.directions, phi, q, weight));
    sums[0] = sums[1] = sums[2] = 0;
    double least = 0;
    for (size_t k = 0; k < d.directions; k++) {
        double sum = 0;
        for (size_t cell = 0; cell < cells; cell++) {
            sum += OBSERVE(grid, TAU) * weight[k] * d.values[cell * d.directions + k];
            least = fmin(least, d.values[cell * d.directions + k]);
        }
        sums[0] += sum * hypot(1, q[k]);
        sums[1] += sum * cos(phi[k]);
        sums[2] += sum * sin(phi[k]);
    }
    assert_near(least, 0, 0);
    free(d.values);
}

static void assert_balanced(const vahydro_grid *grid)
{
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                     OBSERVE(grid, ENERGY_ADDED),
                 OBSERVE(grid, INITIAL_ENERGY), 1e-13);
}

static void assert_same_fields(vahydro_grid *grid, const vahydro_fields *want, double tolerance)
{
    vahydro_fields *got = fields_of(grid);
    for (int field = 0; field < VAHYDRO_FIELD_N_OVER_NEQ; field++) {
        const double unit = field == VAHYDRO_FIELD_ENERGY ? energy_at(OBSERVE(grid, T_MAX)) : 1;
        assert_near(largest_difference(got, want, (vahydro_field)field) / unit, 0, tolerance);
    }
    vahydro_fields_free(got);
}

/* Every cell differs from its neighbours in all it has. data is the scale of u. */
static void noise(double x, double y, const void *data, double *values)
{
    const double *fastest = data;
    uint64_t seed = (uint64_t)(1000 * (x + 100) + 37 * (y + 100));
    const double p_long = exp(random_uniform(&seed, -12, -0.2));
    values[VAHYDRO_FIELD_ENERGY] = exp(random_uniform(&seed, -3, 3));
    values[VAHYDRO_FIELD_UX] = *fastest * random_uniform(&seed, -0.4, 0.7);
    values[VAHYDRO_FIELD_UY] = *fastest * random_uniform(&seed, -0.7, 0.4);
    values[VAHYDRO_FIELD_PL_OVER_E] = p_long;
    values[VAHYDRO_FIELD_PIXX_OVER_E] = (1 - p_long) * random_uniform(&seed, -0.25, 0.25);
    values[VAHYDRO_FIELD_PIXY_OVER_E] = (1 - p_long) * random_uniform(&seed, -0.25, 0.25);
}

START_TEST(the_start_has_the_given_stress)
{
    vahydro_fields *fields = sample_fields(10, 10, 1, 1, 1, noise, &(double){1.5});
    vahydro_grid *grid = make_boltzmann(1e-3, VAHYDRO_BOUNDARY_OPEN, (resolution){.step_scale = 1});
    assert_ok(vahydro_grid_start(grid, fields));
    assert_same_fields(grid, fields, 1e-9);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(a_start_without_longitudinal_pressure_streams_freely_at_any_scale)
{
    const double tau[] = {1e-30, 1, 1e29};
    const double energy[] = {1e30, 1e-9, 1e30};
    const int rays[] = {4, 64, 12};
    vahydro_fields *fields = uniform_fields(tau[_i], 1, 0);
    assert_ok(vahydro_fields_set_grid(fields, 1, 1, tau[_i], tau[_i]));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, energy[_i]));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E, 0));
    vahydro_grid *grid =
        make_boltzmann(INFINITY, VAHYDRO_BOUNDARY_OPEN, (resolution){0, 8, rays[_i], 1});
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, 3 * tau[_i]));
    assert_close(OBSERVE(grid, ENERGY), energy[_i] * pow(tau[_i], 3), 1e-11);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(a_start_without_an_ellipsoid_keeps_its_energy_and_says_so)
{
    const vahydro_field field[] = {VAHYDRO_FIELD_PIXY_OVER_E, VAHYDRO_FIELD_UX,
                                   VAHYDRO_FIELD_PL_OVER_E, VAHYDRO_FIELD_PL_OVER_E};
    const double value[] = {0.5, 50, -0.1, 0.9999};
    const double lab_energy[] = {1, 1 + 1.4 * 2500, 1, 1};
    vahydro_fields *fields = uniform_fields(1, 1, 0.2);
    assert_ok(vahydro_fields_fill(fields, field[_i], value[_i]));
    vahydro_grid *grid = make_boltzmann(0.2, VAHYDRO_BOUNDARY_OPEN, coarse);
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ADJUSTED);
    assert_mentions(vahydro_grid_message(grid), "100%");
    assert_close(OBSERVE(grid, ENERGY), 200 * lab_energy[_i], 1e-13);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(rough_and_fast_flows_conserve_and_stay_positive)
{
    const double eta_s[] = {INFINITY, 0.2, 0.003, 1e-30};
    const resolution r = {.azimuths = _i % 2 ? 0 : 20, .step_scale = 1};
    vahydro_fields *fields = sample_fields(7, 5, 0.3, 0.5, 1, noise, &(double){8});
    vahydro_grid *grid = make_boltzmann(eta_s[_i / 2], VAHYDRO_BOUNDARY_PERIODIC, r);
    feclearexcept(FE_ALL_EXCEPT);
    ck_assert_int_ge(vahydro_grid_start(grid, fields), 0);
    double before[3];
    double after[3];
    sum_densities(grid, 35, before);
    /* A very short step lies between the two targets. */
    assert_ok(vahydro_grid_advance(grid, 1.5));
    assert_ok(vahydro_grid_advance(grid, 1.5 + 1e-9));
    assert_ok(vahydro_grid_advance(grid, 2.2));
    ck_assert(!fetestexcept(FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO));
    sum_densities(grid, 35, after);
    assert_close(0.3 * 0.5 * after[0], OBSERVE(grid, ENERGY), 1e-13);
    assert_near(after[1], before[1], 1e-13 * before[0]);
    assert_near(after[2], before[2], 1e-13 * before[0]);
    assert_near(OBSERVE(grid, OUTFLOW) + OBSERVE(grid, ENERGY_ADDED), 0, 0);
    assert_balanced(grid);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

/* Without expansion only collisions act, and they must end in equilibrium at the same T^{tau mu}.
 */
START_TEST(a_fast_gas_relaxes_to_the_equilibrium_with_its_energy_and_momentum)
{
    const double tau = 1e9;
    vahydro_fields *fields = uniform_fields(tau, 10, 0.01);
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_UX, 4));
    vahydro_grid *grid =
        make_boltzmann(0.2, VAHYDRO_BOUNDARY_PERIODIC, (resolution){0, 128, 12, 1});
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, tau + 200));
    const double energy = 17 + 16 * 0.495;
    const double m = sqrt(17) * 4 * 1.495 / energy;
    const double v = 3 * m / (2 + sqrt(4 - 3 * m * m));
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW), v / sqrt(1 - v * v), 1e-3);
    assert_close(vahydro_grid_average(grid, VAHYDRO_AVERAGE_PL_OVER_PT), 1, 3e-3);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

static vahydro_grid *run_lumps(double eta_s, int threads, vahydro_instructions instructions)
{
    vahydro_fields *fields = lumpy_fields(coarse.cells, 8);
    vahydro_grid *grid = make_boltzmann(eta_s, VAHYDRO_BOUNDARY_OPEN, coarse);
    assert_ok(vahydro_grid_set_threads(grid, threads));
    assert_ok(vahydro_grid_set_instructions(grid, instructions));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, 2.5));
    vahydro_fields_free(fields);
    return grid;
}

START_TEST(threads_and_instructions_do_not_change_a_fireball_in_vacuum)
{
    const double eta_s[] = {0.2, 1e-7};
    vahydro_grid *grid = run_lumps(eta_s[_i], 1, VAHYDRO_INSTRUCTIONS_BEST);
    vahydro_grid *threaded = run_lumps(eta_s[_i], 3, VAHYDRO_INSTRUCTIONS_BEST);
    vahydro_grid *portable = run_lumps(eta_s[_i], 1, VAHYDRO_INSTRUCTIONS_PORTABLE);
    assert_balanced(grid);
    ck_assert_double_gt(OBSERVE(grid, OUTFLOW), 1e-4 * OBSERVE(grid, ENERGY));
    assert_near(OBSERVE(grid, ENERGY_ADDED), 0, 1e-8 * OBSERVE(grid, ENERGY));
    vahydro_fields *fields = fields_of(grid);
    assert_same_fields(threaded, fields, 0);
    assert_near(OBSERVE(threaded, OUTFLOW), OBSERVE(grid, OUTFLOW), 0);
    assert_close(OBSERVE(portable, ENERGY), OBSERVE(grid, ENERGY), 1e-9);
    assert_close(OBSERVE(portable, EPS_P), OBSERVE(grid, EPS_P), 1e-7);
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
    vahydro_grid_free(threaded);
    vahydro_grid_free(portable);
}
END_TEST

START_TEST(the_surface_carries_the_hot_energy)
{
    vahydro_fields *fields = lumpy_fields(32, 8);
    vahydro_grid *grid = make_boltzmann(0.1, VAHYDRO_BOUNDARY_OPEN, coarse);
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.16));
    assert_ok(vahydro_grid_start(grid, fields));
    const double hot = OBSERVE(grid, HOT_ENERGY);
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    assert_close(OBSERVE(grid, SURFACE_ENERGY), hot - OBSERVE(grid, HOT_WORK), 0.02);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

START_TEST(the_distribution_restarts_a_run_and_its_fields_do_not)
{
    const size_t cells = 16;
    vahydro_grid *grid = make_boltzmann(0.5, VAHYDRO_BOUNDARY_PERIODIC, coarse);
    vahydro_fields *fields = evolve_vortex(grid, cells);
    const distribution d = distribution_of(grid, cells * cells);
    vahydro_grid *restarted = make_boltzmann(0.5, VAHYDRO_BOUNDARY_PERIODIC, coarse);
    assert_ok(vahydro_grid_start(restarted, fields));
    assert_ok(vahydro_grid_advance(restarted, 2));
    vahydro_fields *swapped = fields_of(restarted);
    assert_ok(vahydro_grid_start(restarted, fields));
    assert_ok(vahydro_grid_set_distribution(restarted, d.count, d.values));
    assert_same_fields(restarted, fields, 1e-13);
    assert_ok(vahydro_grid_advance(restarted, 2));
    assert_ok(vahydro_grid_advance(grid, 2));
    assert_ok(vahydro_grid_get_fields(grid, fields));
    assert_same_fields(restarted, fields, 2e-5);
    assert_balanced(restarted);
    ck_assert_double_gt(largest_difference(swapped, fields, VAHYDRO_FIELD_PIXY_OVER_E), 1e-3);
    free(d.values);
    vahydro_fields_free(swapped);
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
    vahydro_grid_free(restarted);
}
END_TEST

/* A single direction has no rest frame, and flies on at the speed of light. */
START_TEST(a_beam_keeps_its_energy)
{
    vahydro_fields *fields = uniform_fields(1, 1, 0.2);
    vahydro_grid *grid = make_boltzmann(0.01, VAHYDRO_BOUNDARY_PERIODIC, coarse);
    assert_ok(vahydro_grid_start(grid, fields));
    const distribution d = distribution_of(grid, 2);
    memset(d.values, 0, d.count * sizeof *d.values);
    d.values[0] = 1;
    assert_ok(vahydro_grid_set_distribution(grid, d.count, d.values));
    feclearexcept(FE_ALL_EXCEPT);
    assert_ok(vahydro_grid_advance(grid, 3));
    ck_assert(!fetestexcept(FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO));
    assert_close(OBSERVE(grid, ENERGY), OBSERVE(grid, INITIAL_ENERGY), 1e-12);
    ck_assert_double_gt(vahydro_grid_average(grid, VAHYDRO_AVERAGE_FLOW), 5);
    free(d.values);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_conservation_tests(TCase *tests)
{
    tcase_add_test(tests, the_start_has_the_given_stress);
    tcase_add_loop_test(tests, a_start_without_longitudinal_pressure_streams_freely_at_any_scale, 0,
                        3);
    tcase_add_loop_test(tests, a_start_without_an_ellipsoid_keeps_its_energy_and_says_so, 0, 4);
    tcase_add_loop_test(tests, rough_and_fast_flows_conserve_and_stay_positive, 0, 8);
    tcase_add_test(tests, a_fast_gas_relaxes_to_the_equilibrium_with_its_energy_and_momentum);
    tcase_add_loop_test(tests, threads_and_instructions_do_not_change_a_fireball_in_vacuum, 0, 2);
    tcase_add_test(tests, the_surface_carries_the_hot_energy);
    tcase_add_test(tests, the_distribution_restarts_a_run_and_its_fields_do_not);
    tcase_add_test(tests, a_beam_keeps_its_energy);
}
