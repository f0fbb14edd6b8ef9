/* Bjorken flow against reference tables, known limits, and the paper's integral equation. */
#include "flows/runs.h"

static void check_table(int model, double tolerance, double allowed)
{
    static reference_row rows[360];
    const int count = read_reference("bjorken.dat", rows, COUNT(rows));
    int checked = 0;
    for (int i = 0; i < count; i++) {
        const double *row = rows[i].value;
        if (model_named(rows[i].label) == model) {
            vahydro_bjorken *run = bjorken_run(
                (run_settings){model, row[0] / (4 * VHI_PI), row[1], .tolerance = tolerance});
            assert_ok(vahydro_bjorken_advance(run, row[2]));
            assert_close(bjorken(run, TEMPERATURE), row[3], allowed);
            assert_close(bjorken(run, PL_OVER_PT), row[4], allowed);
            assert_close(bjorken(run, N_OVER_NEQ), row[5], allowed);
            vahydro_bjorken_free(run);
            checked++;
        }
    }
    ck_assert_int_eq(checked, 60);
}

START_TEST(each_model_matches_the_table_by_default)
{
    check_table(_i, 0, 1e-6);
}
END_TEST

START_TEST(the_exact_solution_reaches_eight_digits_when_asked)
{
    check_table(VAHYDRO_MODEL_EXACT, 1e-8, 1e-8);
}
END_TEST

START_TEST(particle_production_matches_the_table)
{
    reference_row rows[18];
    ck_assert_int_eq(read_reference("production.dat", rows, COUNT(rows)), COUNT(rows));
    for (int i = 0; i < COUNT(rows); i++) {
        const double *row = rows[i].value;
        vahydro_bjorken *run = bjorken_run(
            (run_settings){model_named(rows[i].label), row[0] / (4 * VHI_PI), .freeze = 0.15});
        ck_assert_int_eq(vahydro_bjorken_advance(run, INFINITY), VAHYDRO_FROZEN_OUT);
        assert_close(bjorken(run, TEMPERATURE), 0.15, 1e-12);
        assert_close(bjorken(run, TIME), row[1], 2e-5);
        assert_close(bjorken(run, DELTA_N), row[2], 2e-5);
        vahydro_bjorken_free(run);
    }
}
END_TEST

static const int kinetic_models[] = {VAHYDRO_MODEL_VAHYDRO, VAHYDRO_MODEL_VAHYDRO_PL,
                                     VAHYDRO_MODEL_AHYDRO, VAHYDRO_MODEL_EXACT};

START_TEST(without_collisions_the_gas_streams_freely)
{
    const double starts[] = {-1 + 1e-4, -0.5, 0, 100, 1e12};
    for (int i = 0; i < COUNT(starts); i++) {
        vahydro_bjorken *run =
            bjorken_run((run_settings){kinetic_models[_i], INFINITY, starts[i], .tolerance = 1e-9});
        for (int growth = 2; growth <= 2000; growth *= 10) {
            const double xi = (1 + starts[i]) * growth * growth - 1;
            assert_ok(vahydro_bjorken_advance(run, 0.25 * growth));
            assert_close(pow(bjorken(run, TEMPERATURE) / 0.6, 4),
                         vahydro_r(xi) / vahydro_r(starts[i]), 1e-6);
            assert_close(bjorken(run, PL_OVER_PT), vahydro_r_long(xi) / vahydro_r_perp(xi), 1e-5);
            assert_near(bjorken(run, DELTA_N), 0, 1e-6);
        }
        vahydro_bjorken_free(run);
    }
}
END_TEST

START_TEST(a_tiny_viscosity_gives_the_ideal_fluid_cheaply)
{
    for (int xi = 0; xi <= 100; xi += 100) {
        vahydro_bjorken *run = bjorken_run((run_settings){_i, 1e-7, .xi = xi});
        assert_ok(vahydro_bjorken_advance(run, 10));
        assert_close(bjorken(run, TEMPERATURE), 0.6 * cbrt(0.25 / 10), 1e-6);
        assert_close(bjorken(run, PL_OVER_PT), 1, 1e-6);
        assert_close(bjorken(run, N_OVER_NEQ), 1, 1e-6);
        ck_assert_double_lt(bjorken(run, STEPS), 1500);
        vahydro_bjorken_free(run);
    }
}
END_TEST

/* e tau^(4/3) = A (1 - c tau_eq/tau + ...); three times give A, c and the next term. */
START_TEST(the_late_time_expansion_has_sixteen_over_forty_five)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_tau_eq(medium, 0.5));
    vahydro_bjorken *run = bjorken_in(medium, (run_settings){_i, .xi = 10, .tolerance = 1e-10});
    double scaled[3];
    for (int k = 0; k < 3; k++) {
        assert_ok(vahydro_bjorken_advance(run, 100 << k));
        scaled[k] = log(bjorken(run, ENERGY) * pow(100 << k, 4.0 / 3));
    }
    const double c = (8 * (scaled[2] - scaled[1]) - 2 * (scaled[1] - scaled[0])) * 100 / 0.5;
    assert_close(c, 16.0 / 45, 1e-4);
    vahydro_bjorken_free(run);
}
END_TEST

static double production(int model, double eta_s)
{
    vahydro_bjorken *run = bjorken_run((run_settings){model, eta_s, .freeze = 0.15});
    ck_assert_int_eq(vahydro_bjorken_advance(run, INFINITY), VAHYDRO_FROZEN_OUT);
    const double made = bjorken(run, DELTA_N);
    vahydro_bjorken_free(run);
    return made;
}

START_TEST(no_particles_are_made_at_either_end)
{
    const int model = kinetic_models[_i];
    ck_assert_double_gt(production(model, 1), 0.5);
    /* To first order, Delta_n = 2 (eta/s) [1/(tau T)] between the start and freeze-out. */
    assert_close(production(model, 1e-4), 2e-4 * VAHYDRO_HBARC * (1 / 0.15 - 1 / 2.4), 2e-3);
    assert_near(production(model, 1e-7), 0, 1e-6);
    assert_close(production(model, 1e5), 10 * production(model, 1e6), 2e-3);
    assert_near(production(model, 1e9), 0, 1e-6);
}
END_TEST

static double odd_rate(double temperature, void *strength)
{
    return *(double *)strength * temperature * temperature;
}

/* The paper's integral equation and its twins for P_L and n, by Simpson's rule in ln tau. */
START_TEST(the_exact_solution_obeys_the_integral_equation)
{
    enum { LAST = 2000 };
    static double tau[LAST + 1], energy[LAST + 1], gamma_tau[LAST + 1], equilibrium_n[LAST + 1];
    const double first_xi = _i ? 10 : -0.7;
    const double h = log(20) / LAST;
    double strength = 5;
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_gamma_function(medium, odd_rate, &strength));
    vahydro_bjorken *run =
        bjorken_in(medium, (run_settings){VAHYDRO_MODEL_EXACT, .xi = first_xi, .tolerance = 1e-9});
    const double first_n = bjorken(run, NUMBER);
    for (int i = 0; i <= LAST; i++) {
        tau[i] = 0.25 * exp(h * i);
        assert_ok(vahydro_bjorken_advance(run, tau[i]));
        energy[i] = bjorken(run, ENERGY);
        gamma_tau[i] = odd_rate(bjorken(run, TEMPERATURE), &strength) * tau[i];
        equilibrium_n[i] = energy[i] / (3 * bjorken(run, TEMPERATURE));
    }
    double depth = 0;
    double sum[3] = {0};
    for (int i = LAST; i >= 0; i -= 2) {
        depth += i < LAST ? h / 3 * (gamma_tau[i] + 4 * gamma_tau[i + 1] + gamma_tau[i + 2]) : 0;
        const double simpson = i == 0 || i == LAST ? 1 : i % 4 ? 4 : 2;
        const double source = 2 * h / 3 * simpson * gamma_tau[i] * exp(-depth);
        const double xi = pow(tau[LAST] / tau[i], 2) - 1;
        sum[0] += source * energy[i] * vahydro_r(xi);
        sum[1] += source * energy[i] * vahydro_r_long(xi) / 3;
        sum[2] += source * equilibrium_n[i] * tau[i] / tau[LAST];
    }
    const double streamed_xi = (1 + first_xi) * 400 - 1;
    const double left = exp(-depth) * energy[0] / vahydro_r(first_xi);
    assert_close(bjorken(run, ENERGY), sum[0] + left * vahydro_r(streamed_xi), 1e-8);
    assert_close(bjorken(run, P_LONG), sum[1] + left * vahydro_r_long(streamed_xi) / 3, 1e-8);
    assert_close(bjorken(run, NUMBER), sum[2] + exp(-depth) * first_n / 20, 1e-8);
    assert_close(bjorken(run, P_LONG) + 2 * bjorken(run, P_TRANS), bjorken(run, ENERGY), 1e-14);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(the_cost_grows_with_the_logarithm_of_the_span)
{
    vahydro_bjorken *run = bjorken_run((run_settings){_i, .eta_s = 0.2});
    assert_ok(vahydro_bjorken_advance(run, 10));
    const double early = bjorken(run, STEPS);
    assert_ok(vahydro_bjorken_advance(run, 0.25e12));
    ck_assert_double_lt(bjorken(run, STEPS), early * log(1e12) / log(40));
    assert_close(bjorken(run, PL_OVER_E), 1.0 / 3, 1e-7);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(random_runs_finish_within_their_tolerance)
{
    uint64_t seed = 7 + (uint64_t)_i;
    for (int trial = 0; trial < 12; trial++) {
        run_settings settings = {_i, random_log_uniform(&seed, 1e-9, 1e3),
                                 random_log_uniform(&seed, 1e-2, 1e6) - 1, .tolerance = 1e-10};
        vahydro_bjorken *fine = bjorken_run(settings);
        settings.tolerance = random_log_uniform(&seed, 1e-8, 1e-2);
        vahydro_bjorken *coarse = bjorken_run(settings);
        const double tau = random_log_uniform(&seed, 0.25, 100);
        assert_ok(vahydro_bjorken_advance(fine, tau));
        assert_ok(vahydro_bjorken_advance(coarse, tau));
        assert_close(bjorken(coarse, TEMPERATURE), bjorken(fine, TEMPERATURE), settings.tolerance);
        assert_near(bjorken(coarse, PL_OVER_E), bjorken(fine, PL_OVER_E), settings.tolerance);
        vahydro_bjorken_free(fine);
        vahydro_bjorken_free(coarse);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_model_matches_the_table_by_default, 0, MODELS);
    tcase_add_test(tests, the_exact_solution_reaches_eight_digits_when_asked);
    tcase_add_test(tests, particle_production_matches_the_table);
    tcase_add_loop_test(tests, without_collisions_the_gas_streams_freely, 0, COUNT(kinetic_models));
    tcase_add_loop_test(tests, a_tiny_viscosity_gives_the_ideal_fluid_cheaply, 0, MODELS);
    tcase_add_loop_test(tests, the_late_time_expansion_has_sixteen_over_forty_five, 0, MODELS);
    tcase_add_loop_test(tests, no_particles_are_made_at_either_end, 0, COUNT(kinetic_models));
    tcase_add_loop_test(tests, the_exact_solution_obeys_the_integral_equation, 0, 2);
    tcase_add_loop_test(tests, the_cost_grows_with_the_logarithm_of_the_span, 0, MODELS);
    tcase_add_loop_test(tests, random_runs_finish_within_their_tolerance, 0, MODELS);
}
