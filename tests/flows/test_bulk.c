/* Bjorken flow with an equation of state and a bulk pressure. */
#include "flows/manual.h"
#include "flows/runs.h"

static vahydro_medium *qcd_with(double eta_s, double zeta_s)
{
    vahydro_medium *medium = medium_with(eta_s);
    assert_ok(vahydro_medium_set_hotqcd(medium));
    assert_ok(isnan(zeta_s) ? VAHYDRO_OK : vahydro_medium_set_zeta_s(medium, zeta_s));
    return medium;
}

/* From T = 0.5 GeV at tau = 0.1 fm. It frees the medium. */
static vahydro_bjorken *run_in(vahydro_medium *medium, double xi)
{
    vahydro_bjorken *run = bjorken_in(medium, (run_settings){.model = VAHYDRO_MODEL_VAHYDRO_PL});
    assert_ok(vahydro_bjorken_start(run, 0.1, 0.5, xi));
    return run;
}

static vahydro_bjorken *reference_case(char name)
{
    vahydro_medium *medium = name == 'B' ? qcd_with(0.08, 0.04) : qcd_with(0.2, NAN);
    if (name == 'C') {
        assert_ok(vahydro_medium_set_eta_s_kink(medium, 0.1, 0.22, -0.4, 0.5));
        assert_ok(vahydro_medium_set_zeta_s_peak(medium, 0.08, 0.2, 0.03, 0.1));
    }
    if (name == 'D') {
        assert_ok(vahydro_medium_set_gas(medium, 1));
    }
    return run_in(medium, name == 'A' ? 0 : name == 'C' ? 100 : 10);
}

START_TEST(the_reference_is_met)
{
    reference_row rows[32];
    for (int i = read_reference("qcd_bjorken.dat", rows, COUNT(rows)); i-- > 0;) {
        const double *want = rows[i].value;
        vahydro_bjorken *run = reference_case(rows[i].label[0]);
        assert_ok(vahydro_bjorken_advance(run, want[0]));
        assert_close(bjorken(run, TEMPERATURE), want[1], 1e-6);
        assert_close(bjorken(run, ENERGY), want[2], 1e-6);
        assert_close(bjorken(run, PL_OVER_E), want[3], 1e-6);
        assert_close(bjorken(run, PT_OVER_E), want[4], 1e-6);
        vahydro_bjorken_free(run);
    }
}
END_TEST

/* Navier-Stokes has P_T - P_L = 2 eta/tau and Pi = -zeta/tau. */
START_TEST(late_flow_has_the_viscosities_that_were_set)
{
    const double tau = 2e4, eta_s = 0.2, zeta_s = 0.04;
    vahydro_medium *medium = qcd_with(eta_s, zeta_s);
    if (_i) {
        assert_ok(vahydro_medium_set_gas(medium, 0.5));
    }
    vahydro_bjorken *run = run_in(qcd_with(eta_s, zeta_s), 0);
    assert_ok(vahydro_bjorken_set_medium(run, medium));
    assert_ok(vahydro_bjorken_set_tolerance(run, 1e-9));
    assert_ok(vahydro_bjorken_start(run, tau / 4, 0.25, 10) || vahydro_bjorken_advance(run, tau));
    const double e = bjorken(run, ENERGY), s = vahydro_medium_entropy(medium, e) * VAHYDRO_HBARC;
    const double bulk = bjorken(run, BULK_OVER_P) * vahydro_medium_pressure(medium, e);
    assert_close((bjorken(run, P_TRANS) - bjorken(run, P_LONG)) * tau / 2, eta_s * s, 1e-3);
    assert_close(-bulk * tau, zeta_s * s, 1e-3);
    vahydro_medium_free(medium);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(a_light_gas_flows_as_a_conformal_medium)
{
    vahydro_medium *gas = medium_with(0.5);
    assert_ok(vahydro_medium_set_gas(gas, 1e-5));
    vahydro_bjorken *light = run_in(gas, 10), *massless = run_in(medium_with(0.5), 10);
    assert_ok(vahydro_bjorken_advance(light, 5) || vahydro_bjorken_advance(massless, 5));
    for (vahydro_flow_quantity q = VAHYDRO_FLOW_TEMPERATURE; q <= VAHYDRO_FLOW_PT_OVER_E; q++) {
        const double want = vahydro_bjorken_observe(massless, q);
        assert_near(vahydro_bjorken_observe(light, q), want, 3e-7 * (fabs(want) + 0.1));
    }
    vahydro_bjorken_free(light);
    vahydro_bjorken_free(massless);
}
END_TEST

START_TEST(ideal_flow_keeps_its_entropy_in_no_more_steps)
{
    vahydro_bjorken *usual = run_in(qcd_with(0.2, 0.04), 0), *no_bulk = run_in(qcd_with(0.2, 0), 0),
                    *ideal = run_in(qcd_with(1e-7, 0), 0);
    vahydro_medium *medium = qcd_with(1, 0);
    const double entropy = 0.1 * vahydro_medium_entropy(medium, bjorken(ideal, ENERGY));
    assert_ok(vahydro_bjorken_advance(usual, 10) || vahydro_bjorken_advance(no_bulk, 10) ||
              vahydro_bjorken_advance(ideal, 10));
    assert_close(10 * vahydro_medium_entropy(medium, bjorken(ideal, ENERGY)), entropy, 1e-6);
    ck_assert_double_eq(bjorken(no_bulk, BULK_OVER_P), 0);
    ck_assert_double_le(bjorken(no_bulk, STEPS), bjorken(usual, STEPS));
    ck_assert_double_le(bjorken(ideal, STEPS), bjorken(usual, STEPS));
    vahydro_medium_free(medium);
    vahydro_bjorken_free(usual);
    vahydro_bjorken_free(no_bulk);
    vahydro_bjorken_free(ideal);
}
END_TEST

START_TEST(free_particles_keep_their_number)
{
    vahydro_bjorken *run = run_in(qcd_with(INFINITY, NAN), 10);
    assert_ok(vahydro_bjorken_advance(run, 50));
    assert_near(bjorken(run, DELTA_N), 0, 1e-6);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(every_medium_runs_into_the_cold)
{
    const double eta_s[] = {1e-7, 0.1, 10, INFINITY}, zeta_s[] = {NAN, 0, 1e-7, 0.3};
    const double t[] = {0.12, 0.18, 0.25}, peak[] = {0, 0.1, 0};
    for (int i = 0; i < COUNT(eta_s); i++) {
        for (int j = 0; j <= COUNT(zeta_s); j++) {
            vahydro_medium *medium = qcd_with(eta_s[i], zeta_s[j % COUNT(zeta_s)]);
            assert_ok(j < COUNT(zeta_s) ? 0 : vahydro_medium_set_zeta_s_table(medium, 3, t, peak));
            assert_ok(_i ? vahydro_medium_set_gas(medium, 5) : 0);
            vahydro_bjorken *run = run_in(medium, j % 2 ? 1e6 : -0.9);
            /* The run keeps its own hold on the table. */
            medium = vahydro_medium_create();
            assert_ok(vahydro_bjorken_set_medium(run, medium));
            vahydro_medium_free(medium);
            ck_assert_msg(vahydro_bjorken_advance(run, 1e4) == VAHYDRO_OK, "%d %d: %s", i, j,
                          vahydro_bjorken_message(run));
            ck_assert(bjorken(run, TEMPERATURE) < 0.3 && fabs(bjorken(run, PL_OVER_E)) < 1);
            ck_assert_double_lt(bjorken(run, STEPS), 3000);
            vahydro_bjorken_free(run);
        }
    }
}
END_TEST

/* Case B by the classical Runge-Kutta method. */
START_TEST(the_right_hand_side_meets_the_reference)
{
    enum { STEPS = 400 };
    vahydro_medium *medium = qcd_with(0.08, 0.04);
    double state[3] = {0.5,
                       vahydro_medium_pl_from_xi(medium, vahydro_medium_energy(medium, 0.5), 10)};
    const double h = 0.9 / STEPS, node[] = {0, 0.5, 0.5, 1}, weight[] = {1, 2, 2, 1};
    for (int step = 0; step < STEPS; step++) {
        double rate[3] = {0}, sum[3] = {0}, trial[3];
        for (int stage = 0; stage < 4; stage++) {
            for (int i = 0; i < 3; i++) {
                trial[i] = state[i] + node[stage] * h * rate[i];
            }
            assert_ok(
                vahydro_bjorken_bulk_rhs(medium, 0.1 + (step + node[stage]) * h, trial, rate));
            for (int i = 0; i < 3; i++) {
                sum[i] += weight[stage] * rate[i];
            }
        }
        for (int i = 0; i < 3; i++) {
            state[i] += h / 6 * sum[i];
        }
    }
    reference_row rows[32];
    read_reference("qcd_bjorken.dat", rows, COUNT(rows));
    ck_assert(rows[8].label[0] == 'B' && rows[8].value[0] == 1);
    assert_close(state[0], rows[8].value[1], 1e-7);
    assert_close(state[1], rows[8].value[3], 1e-7);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(a_start_may_be_a_ratio_of_pressures)
{
    vahydro_bjorken *run = run_in(qcd_with(0.2, NAN), 0);
    assert_ok(vahydro_bjorken_start_from_ratio(run, 0.05, 0.3, 0.3));
    assert_close(bjorken(run, PL_OVER_PT), 0.3, 1e-13);
    ck_assert_double_eq(bjorken(run, BULK_OVER_P), 0);
    assert_domain(vahydro_bjorken_start_from_ratio(run, 0.05, 0.6, 1e-3));
    assert_mentions(vahydro_bjorken_message(run), "mean field");
    assert_domain(vahydro_bjorken_start_from_ratio(run, 0.05, 0.3, NAN));
    assert_domain(vahydro_bjorken_start_from_ratio(run, 0.05, -1, 0.3));
    assert_null(vahydro_bjorken_start_from_ratio(NULL, 0.05, 0.3, 0.3));
    vahydro_bjorken_free(run);
}
END_TEST

static double only_when_hot(double temperature, void *unused)
{
    (void)unused;
    return temperature > 0.3 ? 0.05 : -1;
}

START_TEST(what_is_conformal_says_so)
{
    vahydro_medium *medium = qcd_with(0.2, NAN);
    vahydro_bjorken *run = run_in(qcd_with(0.2, NAN), 0);
    for (vahydro_model model = 0; model <= VAHYDRO_MODEL_EXACT; model++) {
        assert_ok(vahydro_bjorken_set_model(run, model));
        ck_assert_int_eq(vahydro_bjorken_start(run, 0.1, 0.5, 0),
                         model == VAHYDRO_MODEL_VAHYDRO_PL ? VAHYDRO_OK : VAHYDRO_ERR_UNSUPPORTED);
    }
    assert_mentions(vahydro_bjorken_message(run), "conformal");
    vahydro_gas *gas = vahydro_gas_create();
    assert_ok(vahydro_gas_set_mass(gas, 1) || vahydro_bjorken_set_gas(run, gas));
    vahydro_gubser *gubser = vahydro_gubser_create();
    double state[] = {0.2, 0.1, 0.5}, rate[3];
    const vahydro_status refused[] = {
        vahydro_bjorken_start(run, 0.1, 0.5, 0), vahydro_bjorken_start_from_ratio(run, 0.1, 0.5, 1),
        vahydro_gubser_set_medium(gubser, medium),
        vahydro_bjorken_paper_rhs(medium, 1, state, rate),
        vahydro_bjorken_rhs(medium, VAHYDRO_MODEL_VAHYDRO_PL, 1, state, rate)};
    for (int i = 0; i < COUNT(refused); i++) {
        ck_assert_int_eq(refused[i], VAHYDRO_ERR_UNSUPPORTED);
    }
    assert_mentions(vahydro_gubser_message(gubser), "conformal");
    vahydro_gubser_free(gubser);
    vahydro_gas_free(gas);
    vahydro_bjorken_free(run);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(bad_arguments_and_callbacks_are_named)
{
    vahydro_medium *medium = qcd_with(0.2, NAN);
    const double good[] = {0.2, 0.1, 0}, bad[][3] = {{0, 0.1, 0}, {0.2, 1, 0}, {0.2, 0.1, NAN}};
    double rate[3];
    for (int i = 0; i < COUNT(bad); i++) {
        assert_domain(vahydro_bjorken_bulk_rhs(medium, 1, bad[i], rate));
    }
    assert_domain(vahydro_bjorken_bulk_rhs(medium, 0, good, rate));
    assert_null(vahydro_bjorken_bulk_rhs(NULL, 1, good, rate));
    assert_null(vahydro_bjorken_bulk_rhs(medium, 1, good, NULL));
    assert_ok(vahydro_medium_set_zeta_s_function(medium, only_when_hot, NULL));
    ck_assert_int_eq(vahydro_bjorken_bulk_rhs(medium, 1, good, rate), VAHYDRO_ERR_CALLBACK);
    vahydro_bjorken *run = run_in(medium, 0);
    ck_assert_int_eq(vahydro_bjorken_advance(run, 10), VAHYDRO_ERR_CALLBACK);
    ck_assert_int_eq(vahydro_bjorken_start(run, 1, 0.2, 0), VAHYDRO_ERR_CALLBACK);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(the_manual_is_right)
{
    assert_close(sound_in_qcd_matter(), 0.2195760749, 1e-8);
    assert_close(temperature_at_5_fm(), 0.1888510521, 1e-6);
    char text[100] = "";
    FILE *file = fmemopen(text, sizeof text, "w");
    vahydro_medium *medium = qcd_with(0.08, 0);
    assert_ok(save_medium(medium, file));
    fclose(file);
    ck_assert_str_eq(text, "eta-s = 0.08\ndof = 47.5\neos = hotqcd\nzeta-s = 0\n");
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_manual_is_right);
    tcase_add_test(tests, the_reference_is_met);
    tcase_add_loop_test(tests, late_flow_has_the_viscosities_that_were_set, 0, 2);
    tcase_add_test(tests, a_light_gas_flows_as_a_conformal_medium);
    tcase_add_test(tests, ideal_flow_keeps_its_entropy_in_no_more_steps);
    tcase_add_test(tests, free_particles_keep_their_number);
    tcase_add_loop_test(tests, every_medium_runs_into_the_cold, 0, 2);
    tcase_add_test(tests, the_right_hand_side_meets_the_reference);
    tcase_add_test(tests, a_start_may_be_a_ratio_of_pressures);
    tcase_add_test(tests, what_is_conformal_says_so);
    tcase_add_test(tests, bad_arguments_and_callbacks_are_named);
}
