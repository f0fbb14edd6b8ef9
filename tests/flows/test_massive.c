#include "flows/runs.h"
#include "support/momenta.h"

static const int massive_models[] = {VAHYDRO_MODEL_VAHYDRO_PL, VAHYDRO_MODEL_EXACT};

/* From T = 0.6 GeV at tau = 0.5 fm. It frees the medium. */
static vahydro_bjorken *massive_run(const vahydro_gas *gas, vahydro_medium *medium, int model,
                                    double xi)
{
    vahydro_bjorken *run = bjorken_in(medium, (run_settings){.model = model});
    assert_ok(vahydro_bjorken_set_gas(run, gas));
    assert_ok(vahydro_bjorken_start(run, 0.5, 0.6, xi));
    return run;
}

static vahydro_medium *relaxing_in(double tau_eq)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_tau_eq(medium, tau_eq));
    return medium;
}

START_TEST(both_models_match_the_reference_table)
{
    reference_row rows[16];
    const int count = read_reference("massive_bjorken.dat", rows, COUNT(rows));
    for (int first = 0; first < count; first += 4) {
        vahydro_gas *gas = make_gas(rows[first].value[0], VAHYDRO_STATISTICS_BOLTZMANN, 1);
        vahydro_bjorken *run =
            massive_run(gas, relaxing_in(0.5), model_named(rows[first].label), 0);
        for (const reference_row *row = rows + first; row < rows + first + 4; row++) {
            assert_ok(vahydro_bjorken_advance(run, row->value[1]));
            assert_close(bjorken(run, TEMPERATURE), row->value[2], 3e-7);
            assert_close(bjorken(run, PL_OVER_PT), row->value[3], 3e-7);
            assert_near(bjorken(run, BULK_OVER_P), row->value[4], 1e-7);
        }
        vahydro_bjorken_free(run);
        vahydro_gas_free(gas);
    }
}

START_TEST(free_streaming_stretches_f_rs)
{
    const double first_xi[] = {-0.999, 0, 1e9};
    for (int i = 0; i < 6; i++) {
        vahydro_gas *gas = make_gas(i < 3 ? 0.2 : 3, i % 3 - 1, 6);
        const double xi = first_xi[i / 2];
        vahydro_bjorken *run = massive_run(gas, relaxing_in(INFINITY), massive_models[i % 2], xi);
        const double energy = densities_of(gas, (vahydro_rs_state){0.6, 0, 0}).energy;
        vahydro_rs_state state = {1, xi, 0};
        for (int halvings = 0; halvings < 48; halvings++) {
            const double step = ldexp(4, -halvings);
            state.lambda *= exp(densities_of(gas, state).energy < energy ? step : -step);
        }
        state.xi = (1 + xi) * 1e4 - 1;
        const vahydro_rs_densities want = densities_of(gas, state);
        assert_ok(vahydro_bjorken_advance(run, 50));
        assert_close(bjorken(run, ENERGY), want.energy, 3e-7);
        assert_close(bjorken(run, P_LONG), want.p_long, 3e-7);
        assert_close(bjorken(run, P_TRANS), want.p_trans, 3e-7);
        assert_close(bjorken(run, NUMBER), want.number, 3e-7);
        assert_near(bjorken(run, DELTA_N), 0, 3e-7);
        vahydro_bjorken_free(run);
        vahydro_gas_free(gas);
    }
}

static double entropy(const vahydro_gas *gas, double temperature)
{
    const vahydro_rs_densities d = densities_of(gas, (vahydro_rs_state){temperature, 0, 0});
    return (d.energy + d.p_long) / temperature;
}

START_TEST(small_eta_s_gives_navier_stokes_with_that_eta_s)
{
    const double eta_s = 1e-4;
    for (int i = 0; i < 2; i++) {
        vahydro_gas *gas = make_gas(1.5, VAHYDRO_STATISTICS_FERMI, 4);
        vahydro_bjorken *run = massive_run(gas, medium_with(eta_s), massive_models[i], 0);
        assert_ok(vahydro_bjorken_set_freeze_temperature(run, 0.3));
        assert_ok(vahydro_bjorken_start(run, 0.5, 0.6, 0));
        ck_assert_int_eq(vahydro_bjorken_advance(run, INFINITY), VAHYDRO_FROZEN_OUT);
        const double tau = bjorken(run, TIME);
        assert_close(bjorken(run, TEMPERATURE), 0.3, 1e-12);
        assert_close(tau * entropy(gas, 0.3), 0.5 * entropy(gas, 0.6), 2e-4);
        assert_close(bjorken(run, P_TRANS) - bjorken(run, P_LONG),
                     2 * eta_s * entropy(gas, 0.3) * VAHYDRO_HBARC / tau, 1e-3);
        vahydro_bjorken_free(run);
        vahydro_gas_free(gas);
    }
}

START_TEST(a_light_gas_flows_like_a_massless_one)
{
    for (int i = 0; i < 2; i++) {
        vahydro_gas *light = make_gas(1e-6, VAHYDRO_STATISTICS_BOLTZMANN, 1);
        vahydro_gas *none = vahydro_gas_create();
        vahydro_bjorken *got = massive_run(light, medium_with(0.2), massive_models[i], 10);
        vahydro_bjorken *want = massive_run(none, medium_with(0.2), massive_models[i], 10);
        assert_ok(vahydro_bjorken_advance(got, 5));
        assert_ok(vahydro_bjorken_advance(want, 5));
        /* With any mass, hydrodynamics has one more moment to evolve: Pi/m^2. */
        const double error = massive_models[i] == VAHYDRO_MODEL_EXACT ? 3e-7 : 1e-3;
        assert_close(bjorken(got, TEMPERATURE), bjorken(want, TEMPERATURE), error);
        assert_close(bjorken(got, PL_OVER_PT), bjorken(want, PL_OVER_PT), error);
        assert_close(bjorken(got, N_OVER_NEQ), bjorken(want, N_OVER_NEQ), error);
        assert_near(bjorken(got, BULK_OVER_P), bjorken(want, BULK_OVER_P), 1e-10);
        vahydro_bjorken_free(got);
        vahydro_bjorken_free(want);
        vahydro_gas_free(light);
        vahydro_gas_free(none);
    }
}

START_TEST(a_refused_start_names_its_cause_and_keeps_the_run)
{
    vahydro_gas *gas = make_gas(1, VAHYDRO_STATISTICS_BOLTZMANN, 1);
    vahydro_bjorken *run = massive_run(gas, relaxing_in(0.5), VAHYDRO_MODEL_VAHYDRO_PL, 0);
    ck_assert_int_eq(vahydro_bjorken_start(run, 0.5, 0.009, 0), VAHYDRO_ERR_DOMAIN);
    assert_mentions(vahydro_bjorken_message(run), "mass");
    ck_assert_int_eq(vahydro_bjorken_start(run, 0.5, 0.6, NAN), VAHYDRO_ERR_DOMAIN);
    assert_ok(vahydro_bjorken_set_model(run, VAHYDRO_MODEL_DNMR));
    ck_assert_int_eq(vahydro_bjorken_start(run, 0.5, 0.6, 0), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_bjorken_message(run), "vahydro-pl or exact");
    ck_assert_int_eq(vahydro_bjorken_set_gas(run, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_bjorken_set_gas(NULL, gas), VAHYDRO_ERR_NULL);
    vahydro_gas_free(gas);
    assert_ok(vahydro_bjorken_advance(run, 1));
    assert_close(bjorken(run, TEMPERATURE), 0.5016599, 1e-6);
    vahydro_bjorken_free(run);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, both_models_match_the_reference_table);
    tcase_add_test(tests, free_streaming_stretches_f_rs);
    tcase_add_test(tests, small_eta_s_gives_navier_stokes_with_that_eta_s);
    tcase_add_test(tests, a_light_gas_flows_like_a_massless_one);
    tcase_add_test(tests, a_refused_start_names_its_cause_and_keeps_the_run);
}
