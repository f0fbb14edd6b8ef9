/* What the Bjorken and Gubser handles do with bad arguments and with failures. */
#include "flows/runs.h"

#define expect(flow, call, status, words)                                                          \
    do {                                                                                           \
        ck_assert_int_eq(vahydro_##flow##_##call, VAHYDRO_##status);                               \
        assert_mentions(vahydro_##flow##_message(run), words);                                     \
    } while (0)

static const double origin[] = {0};

START_TEST(null_handles_are_refused)
{
    const vahydro_status statuses[] = {
        vahydro_bjorken_set_medium(NULL, NULL),
        vahydro_bjorken_set_model(NULL, VAHYDRO_MODEL_EXACT),
        vahydro_bjorken_set_tolerance(NULL, 1e-6),
        vahydro_bjorken_set_freeze_temperature(NULL, 0.1),
        vahydro_bjorken_start(NULL, 1, 1, 0),
        vahydro_bjorken_advance(NULL, 1),
        vahydro_gubser_set_medium(NULL, NULL),
        vahydro_gubser_set_model(NULL, VAHYDRO_MODEL_EXACT),
        vahydro_gubser_set_tolerance(NULL, 1e-6),
        vahydro_gubser_start(NULL, 0, 1, 0),
        vahydro_gubser_advance(NULL, 1),
        vahydro_gubser_map(NULL, 1, 1, 1, origin, origin, NULL, NULL, NULL, NULL, NULL)};
    for (int i = 0; i < COUNT(statuses); i++) {
        ck_assert_int_eq(statuses[i], VAHYDRO_ERR_NULL);
    }
    ck_assert(isnan(bjorken(NULL, TIME)) && isnan(gubser(NULL, TIME)));
    assert_mentions(vahydro_bjorken_message(NULL), "NULL");
    assert_mentions(vahydro_gubser_message(NULL), "NULL");
    vahydro_bjorken_free(NULL);
    vahydro_gubser_free(NULL);
}
END_TEST

START_TEST(bjorken_names_each_mistake_and_keeps_its_run)
{
    const double bad = (double[]){NAN, -1, INFINITY}[_i];
    vahydro_bjorken *run = vahydro_bjorken_create();
    ck_assert(isnan(bjorken(run, TIME)));
    expect(bjorken, advance(run, 1), ERR_ORDER, "started");
    assert_ok(vahydro_bjorken_start(run, 0.25, 0.6, 0));
    assert_ok(vahydro_bjorken_advance(run, 1));

    expect(bjorken, set_medium(run, NULL), ERR_NULL, "medium");
    expect(bjorken, set_model(run, (vahydro_model)(7 * _i - 1)), ERR_DOMAIN, "model");
    expect(bjorken, set_tolerance(run, bad), ERR_DOMAIN, "tolerance");
    expect(bjorken, set_freeze_temperature(run, bad), ERR_DOMAIN, "freeze-out");
    expect(bjorken, start(run, bad, 0.6, 0), ERR_DOMAIN, "tau");
    expect(bjorken, start(run, 1, bad, 0), ERR_DOMAIN, "temperature");
    expect(bjorken, start(run, 1, 1e100, 0), ERR_DOMAIN, "temperature");
    expect(bjorken, start(run, 1, 0.6, bad), ERR_DOMAIN, "xi");
    expect(bjorken, advance(run, bad), ERR_DOMAIN, "tau");
    expect(bjorken, advance(run, 0.9), ERR_DOMAIN, "time reached");
    ck_assert(isnan(vahydro_bjorken_observe(run, (vahydro_flow_quantity)-1)));
    assert_ok(vahydro_bjorken_set_model(run, VAHYDRO_MODEL_DNMR));

    vahydro_bjorken *undisturbed = bjorken_run((run_settings){.eta_s = 0.2});
    assert_ok(vahydro_bjorken_advance(undisturbed, 2));
    assert_ok(vahydro_bjorken_advance(run, 2));
    assert_close(bjorken(run, P_LONG), bjorken(undisturbed, P_LONG), 1e-7);
    vahydro_bjorken_free(undisturbed);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(the_smallest_advances_succeed)
{
    vahydro_bjorken *run = bjorken_run((run_settings){_i, .eta_s = 0.2});
    double tau = 0.25;
    for (int i = 0; i < 3; i++) {
        assert_ok(vahydro_bjorken_advance(run, tau));
        assert_close(bjorken(run, TEMPERATURE), 0.6, 1e-14);
        tau = nextafter(tau, 1);
    }
    assert_ok(vahydro_bjorken_advance(run, 5));
    assert_ok(vahydro_bjorken_advance(run, nextafter(5, 6)));
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(freeze_out_ends_a_run_and_a_start_begins_another)
{
    vahydro_bjorken *run = bjorken_run((run_settings){.eta_s = 0.2, .freeze = 0.3});
    assert_ok(vahydro_bjorken_advance(run, 1));
    expect(bjorken, advance(run, 50), FROZEN_OUT, "frozen");
    const double tau = bjorken(run, TIME);
    expect(bjorken, advance(run, 60), FROZEN_OUT, "frozen");
    ck_assert_double_eq(bjorken(run, TIME), tau);

    expect(bjorken, start(run, 1, 0.3, 0), FROZEN_OUT, "tau = 1 fm");
    expect(bjorken, advance(run, INFINITY), FROZEN_OUT, "tau = 1 fm");
    assert_ok(vahydro_bjorken_start(run, 0.25, 0.6, 0));
    expect(bjorken, advance(run, INFINITY), FROZEN_OUT, "frozen");
    assert_close(bjorken(run, TIME), tau, 1e-6);

    assert_ok(vahydro_bjorken_set_freeze_temperature(run, 1e-9));
    assert_ok(vahydro_bjorken_start(run, 0.25, 0.6, 0));
    expect(bjorken, advance(run, INFINITY), ERR_TOO_LARGE, "no freeze-out");
    vahydro_bjorken_free(run);
}
END_TEST

static double tabulated_eta_s(double temperature, void *unused)
{
    (void)unused;
    return temperature > 0.3 ? 0.2 : NAN;
}

START_TEST(a_failing_callback_stops_at_the_last_good_state)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_eta_s_function(medium, tabulated_eta_s, NULL));
    vahydro_bjorken *run = bjorken_in(medium, (run_settings){.model = _i});
    vahydro_bjorken *constant = bjorken_run((run_settings){_i, 0.2, .freeze = 0.3});
    expect(bjorken, advance(run, 10), ERR_CALLBACK, "T = 0.3 GeV");
    ck_assert_int_eq(vahydro_bjorken_advance(constant, 10), VAHYDRO_FROZEN_OUT);
    assert_close(bjorken(run, TIME), bjorken(constant, TIME), 1e-6);
    assert_close(bjorken(run, P_LONG), bjorken(constant, P_LONG), 1e-6);
    expect(bjorken, start(run, 1, 0.2, 0), ERR_CALLBACK, "T = 0.2 GeV");
    vahydro_bjorken_free(constant);
    vahydro_bjorken_free(run);
}
END_TEST

START_TEST(gubser_names_each_mistake_and_keeps_its_run)
{
    const double bad = (double[]){NAN, -31, INFINITY}[_i];
    vahydro_gubser *run = vahydro_gubser_create();
    ck_assert(isnan(gubser(run, TIME)));
    expect(gubser, advance(run, 1), ERR_ORDER, "started");
    assert_ok(vahydro_gubser_start(run, -2, 0.5, 0));
    assert_ok(vahydro_gubser_advance(run, 1));
    const double t_hat = gubser(run, TEMPERATURE);

    expect(gubser, set_medium(run, NULL), ERR_NULL, "medium");
    expect(gubser, set_model(run, (vahydro_model)6), ERR_DOMAIN, "model");
    expect(gubser, set_tolerance(run, bad), ERR_DOMAIN, "tolerance");
    expect(gubser, start(run, bad, 1, 0), ERR_DOMAIN, "rho");
    expect(gubser, start(run, 0, bad, 0), ERR_DOMAIN, "T_hat");
    expect(gubser, start(run, 0, 1, bad), ERR_DOMAIN, "xi");
    expect(gubser, advance(run, bad), ERR_DOMAIN, "rho");
    ck_assert_double_nan(vahydro_gubser_observe(run, (vahydro_flow_quantity)-1));
    double e = 7;
    expect(gubser, map(run, bad, 1, 1, origin, origin, &e, NULL, NULL, NULL, NULL), ERR_DOMAIN,
           "q");
    expect(gubser, map(run, 1, bad, 1, origin, origin, &e, NULL, NULL, NULL, NULL), ERR_DOMAIN,
           "tau");
    expect(gubser, map(run, 1, 1, 1, origin, NULL, &e, NULL, NULL, NULL, NULL), ERR_NULL, "NULL");
    expect(gubser, map(run, 1, 1, 1, &bad, origin, &e, NULL, NULL, NULL, NULL), ERR_DOMAIN,
           _i == 1 ? "before the start" : "point 0");
    assert_ok(vahydro_gubser_map(run, 1, 1, 0, NULL, NULL, &e, NULL, NULL, NULL, NULL));
    ck_assert(e == 7 && gubser(run, TEMPERATURE) == t_hat);
    ck_assert(isnan(vahydro_gubser_rho(bad, 1, 1)) && isnan(vahydro_gubser_rho(1, bad, 1)) &&
              isnan(vahydro_gubser_rho(1, 1, bad)));
    vahydro_gubser_free(run);
}
END_TEST

/* Where the flow stands still, at rho = 0, the anisotropy decays at the given rate. */
START_TEST(gubser_takes_any_rate_but_maps_only_a_conformal_one)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_tau_eq(medium, 1e-4));
    vahydro_gubser *run = gubser_run((run_settings){VAHYDRO_MODEL_EXACT, .eta_s = 1}, 0, 1);
    assert_ok(vahydro_gubser_set_medium(run, medium));
    assert_ok(vahydro_gubser_start(run, 0, 1, 10));
    assert_ok(vahydro_gubser_advance(run, 1e-4));
    assert_close(gubser(run, PL_OVER_E) - 1.0 / 3, (vahydro_pl_over_e(10) - 1.0 / 3) / exp(1),
                 1e-6);
    expect(gubser, map(run, 1, 1, 1, origin, origin, NULL, NULL, NULL, NULL, NULL), ERR_UNSUPPORTED,
           "constant eta/s");
    vahydro_medium_free(medium);
    vahydro_gubser_free(run);
}
END_TEST

/* Far from equilibrium, the third-order equation runs away at a finite rho. */
START_TEST(a_model_that_blows_up_says_where)
{
    vahydro_gubser *run =
        gubser_run((run_settings){VAHYDRO_MODEL_THIRD_ORDER, 100, .xi = -0.999}, -10, 1e-3);
    expect(gubser, advance(run, 20), ERR_SOLVER, "stops at rho");
    ck_assert_double_eq(gubser(run, TIME), -10);
    assert_ok(vahydro_gubser_advance(run, -9.9));
    vahydro_gubser_free(run);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, null_handles_are_refused);
    tcase_add_loop_test(tests, bjorken_names_each_mistake_and_keeps_its_run, 0, 3);
    tcase_add_loop_test(tests, the_smallest_advances_succeed, 0, MODELS);
    tcase_add_test(tests, freeze_out_ends_a_run_and_a_start_begins_another);
    tcase_add_loop_test(tests, a_failing_callback_stops_at_the_last_good_state, 0, MODELS);
    tcase_add_loop_test(tests, gubser_names_each_mistake_and_keeps_its_run, 0, 3);
    tcase_add_test(tests, gubser_takes_any_rate_but_maps_only_a_conformal_one);
    tcase_add_test(tests, a_model_that_blows_up_says_where);
}
