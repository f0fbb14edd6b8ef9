/* Gubser flow against its table and its limits, and its map to (tau, x, y). */
#include "flows/runs.h"

START_TEST(the_models_match_the_table)
{
    reference_row rows[48];
    ck_assert_int_eq(read_reference("gubser.dat", rows, COUNT(rows)), COUNT(rows));
    for (int i = 0; i < COUNT(rows); i++) {
        const double *row = rows[i].value;
        run_settings settings = {model_named(rows[i].label), .eta_s = row[0] / (4 * VHI_PI)};
        settings.tolerance = _i ? 1e-8 : 0;
        const double allowed = _i && settings.model != VAHYDRO_MODEL_VAHYDRO ? 1e-8 : 2e-6;
        vahydro_gubser *run = gubser_run(settings, -4, 0.1);
        assert_ok(vahydro_gubser_advance(run, row[1]));
        assert_close(gubser(run, TEMPERATURE), row[2], allowed);
        assert_close(gubser(run, PL_OVER_E), row[3], allowed);
        assert_close(gubser(run, N_OVER_NEQ), row[4], allowed);
        vahydro_gubser_free(run);
    }
}
END_TEST

START_TEST(a_tiny_viscosity_gives_the_ideal_fluid_cheaply)
{
    vahydro_gubser *run = gubser_run((run_settings){_i, .eta_s = 1e-9}, -5, 0.05);
    for (int rho = 5; rho >= -5; rho--) {
        assert_ok(vahydro_gubser_advance(run, rho));
        const double t_hat = 0.05 * pow(cosh(5) / cosh(rho), 2.0 / 3);
        assert_close(gubser(run, TEMPERATURE), t_hat, 1e-6);
        assert_close(gubser(run, ENERGY), VHI_PI * VHI_PI / 30 * 47.5 * pow(t_hat, 4), 4e-6);
        assert_close(gubser(run, NUMBER) * t_hat, gubser(run, P_TRANS), 2e-6);
        assert_near(gubser(run, DELTA_N), 0, 2e-6);
        ck_assert_double_eq(gubser(run, TIME), rho);
    }
    ck_assert_double_lt(gubser(run, STEPS), 1500);
    vahydro_gubser_free(run);
}
END_TEST

/* p_z keeps its value and p_T falls as 1/cosh rho. */
START_TEST(free_streaming_turns_from_oblate_to_prolate)
{
    const int models[] = {VAHYDRO_MODEL_VAHYDRO, VAHYDRO_MODEL_VAHYDRO_PL, VAHYDRO_MODEL_EXACT};
    vahydro_gubser *run =
        gubser_run((run_settings){models[_i], INFINITY, 3, .tolerance = 1e-9}, -3, 0.1);
    for (int rho = -3; rho <= 7; rho++) {
        const double shrink = pow(cosh(3) / cosh(rho), 2);
        const double xi = 4 * shrink - 1;
        assert_ok(vahydro_gubser_advance(run, rho));
        assert_close(pow(gubser(run, TEMPERATURE) / 0.1, 4),
                     shrink * shrink * vahydro_r(xi) / vahydro_r(3), 1e-6);
        assert_close(gubser(run, PL_OVER_PT), vahydro_r_long(xi) / vahydro_r_perp(xi), 1e-6);
    }
    assert_ok(vahydro_gubser_advance(run, 30));
    assert_close(gubser(run, PL_OVER_E), 1, 1e-7);
    ck_assert_double_gt(gubser(run, P_TRANS), 0);
    vahydro_gubser_free(run);
}
END_TEST

START_TEST(the_case_that_tests_grids_has_its_known_values)
{
    vahydro_gubser *run =
        gubser_run((run_settings){VAHYDRO_MODEL_VAHYDRO_PL, .eta_s = 0.2}, -10, 0.002);
    assert_ok(vahydro_gubser_advance(run, 0));
    assert_near(gubser(run, TEMPERATURE), 1.877767, 1e-6);
    assert_near(gubser(run, PL_OVER_E), 0.261076, 1e-6);
    vahydro_gubser_free(run);
}
END_TEST

typedef struct point {
    double e, u[2], p_long, n;
} point;

static point map(vahydro_gubser *run, const double at[3])
{
    point p;
    assert_ok(vahydro_gubser_map(run, 0.7, at[0], 1, at + 1, at + 2, &p.e, p.u, p.u + 1, &p.p_long,
                                 &p.n));
    return p;
}

/* tau T^{mu nu} for mu and nu among tau, x, y. */
static double stress(vahydro_gubser *run, const double at[3], int mu, int nu)
{
    const point p = map(run, at);
    const double u[] = {sqrt(1 + p.u[0] * p.u[0] + p.u[1] * p.u[1]), p.u[0], p.u[1]};
    const double p_trans = (1 - p.p_long) / 2;
    const double metric = mu != nu ? 0 : mu == 0 ? 1 : -1;
    return at[0] * p.e * ((1 + p_trans) * u[mu] * u[nu] - p_trans * metric);
}

START_TEST(the_mapped_flow_conserves_energy_and_momentum)
{
    uint64_t seed = 3;
    vahydro_gubser *run = gubser_run((run_settings){_i, 0.1, .tolerance = 1e-10}, -4, 0.2);
    for (int trial = 0; trial < 30; trial++) {
        const double at[] = {random_uniform(&seed, 0.5, 3), random_uniform(&seed, -2, 2),
                             random_uniform(&seed, -2, 2)};
        const int nu = trial % 3;
        const point here = map(run, at);
        double divergence = nu == 0 ? here.e * here.p_long : 0;
        for (int mu = 0; mu < 3; mu++) {
            for (int side = -1; side <= 1; side += 2) {
                double moved[] = {at[0], at[1], at[2]};
                moved[mu] += side * 1e-4;
                divergence += side * stress(run, moved, mu, nu) / 2e-4;
            }
        }
        assert_near(divergence / stress(run, at, 0, 0), 0, 1e-6);
    }
    vahydro_gubser_free(run);
}
END_TEST

START_TEST(the_map_agrees_with_de_sitter_time_in_any_order)
{
    const double x[] = {6, 0, -0.3, 2, -6};
    const double y[] = {-6, 0, 0.4, 0, 6};
    double energy[5];
    double n[5];
    vahydro_gubser *run = gubser_run((run_settings){VAHYDRO_MODEL_EXACT, .eta_s = 0.2}, -10, 0.002);
    assert_ok(vahydro_gubser_map(run, 1, 2, 5, x, y, energy, NULL, NULL, NULL, n));
    ck_assert_double_eq(gubser(run, TIME), -10);
    const double steps = gubser(run, STEPS);
    for (int i = 0; i < 5; i++) {
        assert_ok(vahydro_gubser_advance(run, vahydro_gubser_rho(1, 2, hypot(x[i], y[i]))));
        assert_close(energy[i], gubser(run, ENERGY) * VAHYDRO_HBARC / 16, 1e-13);
        assert_close(n[i], gubser(run, N_OVER_NEQ), 1e-13);
    }
    ck_assert_double_eq(gubser(run, STEPS), steps);
    assert_close(vahydro_gubser_rho(0.5, 6, 0), log(3), 1e-15);
    vahydro_gubser_free(run);
}
END_TEST

START_TEST(random_runs_reach_the_last_rho)
{
    uint64_t seed = 11;
    const int models[] = {VAHYDRO_MODEL_VAHYDRO, VAHYDRO_MODEL_VAHYDRO_PL, VAHYDRO_MODEL_EXACT};
    for (int trial = 0; trial < 10; trial++) {
        const run_settings settings = {models[_i], random_log_uniform(&seed, 1e-6, 1e3),
                                       .xi = random_log_uniform(&seed, 1e-2, 1e3) - 1};
        const double rho = random_uniform(&seed, -15, 2);
        vahydro_gubser *run = gubser_run(settings, rho, pow(cosh(rho), -2.0 / 3));
        assert_ok(vahydro_gubser_advance(run, 30));
        ck_assert(gubser(run, P_LONG) > gubser(run, P_TRANS) && gubser(run, P_TRANS) > 0);
        ck_assert_double_lt(gubser(run, STEPS), 10000);
        vahydro_gubser_free(run);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_models_match_the_table, 0, 2);
    tcase_add_loop_test(tests, a_tiny_viscosity_gives_the_ideal_fluid_cheaply, 0, MODELS);
    tcase_add_loop_test(tests, free_streaming_turns_from_oblate_to_prolate, 0, 3);
    tcase_add_test(tests, the_case_that_tests_grids_has_its_known_values);
    tcase_add_loop_test(tests, the_mapped_flow_conserves_energy_and_momentum, 0, MODELS);
    tcase_add_test(tests, the_map_agrees_with_de_sitter_time_in_any_order);
    tcase_add_loop_test(tests, random_runs_reach_the_last_rho, 0, 3);
}
