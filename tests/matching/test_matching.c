#include "support/momenta.h"

#include <stdbool.h>

static void assert_same_state(vahydro_rs_state got, vahydro_rs_state want, double error)
{
    assert_close(got.lambda, want.lambda, error);
    assert_close(1 + got.xi, 1 + want.xi, error);
    assert_near(got.mu, want.mu, error * (want.lambda + fabs(want.mu)));
}

START_TEST(matching_inverts_the_densities)
{
    uint64_t seed = 11;
    for (int i = 0; i < 1500; i++) {
        vahydro_rs_state want;
        vahydro_gas *gas = random_gas(&seed, i, i % 7 ? 0.3 : 1e-4, 1e-8, 1e6, &want);
        const vahydro_chemistry chemistry =
            i % 5 ? VAHYDRO_CHEMISTRY_FROM_NUMBER : VAHYDRO_CHEMISTRY_ZERO_MU;
        want.mu *= chemistry;
        const vahydro_rs_densities given = densities_of(gas, want);
        vahydro_rs_state got;
        ck_assert_msg(vahydro_gas_match(gas, chemistry, 1, &given, &got) == VAHYDRO_OK, "case %d",
                      i);
        /* xi is read from P_T - P_L, in which P_L is a part in xi. */
        assert_same_state(got, want, 1e-11 * (2 + want.xi));
        const vahydro_rs_densities again = densities_of(gas, got);
        assert_close(again.energy, given.energy, 1e-10);
        assert_near(again.p_trans - again.p_long, given.p_trans - given.p_long,
                    1e-10 * given.energy);
        vahydro_gas_free(gas);
    }
}

START_TEST(bosons_are_matched_up_to_condensation_and_fermions_up_to_filling)
{
    for (int i = 0; i < 4; i++) {
        const double mass = i % 2 ? 0.14 : 0;
        vahydro_gas *gas =
            make_gas(mass, i < 2 ? VAHYDRO_STATISTICS_BOSE : VAHYDRO_STATISTICS_FERMI, 3);
        const vahydro_rs_state want = {0.15, 2, i < 2 ? mass : 9};
        vahydro_rs_densities given = densities_of(gas, want);
        vahydro_rs_state got;
        assert_ok(vahydro_gas_match(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER, 1, &given, &got));
        assert_same_state(got, want, 1e-7);
        given.number *= 1.1;
        ck_assert_int_eq(vahydro_gas_match(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER, 1, &given, &got),
                         VAHYDRO_ERR_SOLVER);
        ck_assert_int_eq(
            vahydro_gas_equilibrium(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER, 1, &given, NULL),
            VAHYDRO_ERR_SOLVER);
        ck_assert(isnan(got.lambda));
        ck_assert_int_eq(vahydro_gas_check_densities(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER, &given),
                         VAHYDRO_ERR_SOLVER);
        assert_mentions(vahydro_gas_message(gas), i < 2 ? "would condense" : "would overfill");
        vahydro_gas_free(gas);
    }
}

START_TEST(decomposing_returns_what_was_composed)
{
    uint64_t seed = 12;
    for (int i = 0; i < 600; i++) {
        vahydro_fluid want;
        vahydro_gas *gas = random_gas(&seed, i, 0.05, 1e-3, 100, &want.state);
        const vahydro_chemistry chemistry =
            i % 5 ? VAHYDRO_CHEMISTRY_FROM_NUMBER : VAHYDRO_CHEMISTRY_ZERO_MU;
        const vahydro_coordinates coordinates =
            i % 7 < 3 ? VAHYDRO_COORDINATES_CARTESIAN : VAHYDRO_COORDINATES_MILNE;
        const double tau = random_uniform(&seed, 0.2, 2);
        want.state.mu *= chemistry;
        want.residuals = random_residuals(&seed, gas, want.state, 0.3);
        want.residuals.shear.zz = 0;
        for (int mu = 0; mu < 4; mu++) {
            want.u[mu] = random_uniform(&seed, -2, 2);
        }
        vahydro_currents lab;
        vahydro_fluid got;
        vahydro_equilibrium thermal;
        assert_ok(vahydro_gas_compose(gas, coordinates, tau, 1, &want, &lab, NULL));
        assert_ok(vahydro_gas_decompose(gas, chemistry, coordinates, tau, 1, &lab, &got, &thermal));
        const vahydro_rs_densities d = densities_of(gas, want.state);
        for (int mu = 1; mu < 4; mu++) {
            assert_near(got.u[mu], want.u[mu], 1e-10);
        }
        assert_same_state(got.state, want.state, 1e-9 * (2 + want.state.xi));
        assert_same_residuals(got.residuals, want.residuals, 1e-10 * d.number, 1e-10 * d.energy);

        const vahydro_rs_densities relaxed =
            densities_of(gas, (vahydro_rs_state){thermal.temperature, 0, thermal.mu});
        assert_close(thermal.energy, d.energy, 1e-10);
        assert_close(relaxed.energy, d.energy, 1e-10);
        assert_close(relaxed.p_trans, thermal.pressure, 1e-12);
        assert_near(chemistry ? relaxed.number / d.number - 1 : thermal.mu, 0, 1e-10);
        vahydro_gas_free(gas);
    }
}

START_TEST(composing_gives_the_covariant_form)
{
    vahydro_gas *gas = make_gas(0.3, VAHYDRO_STATISTICS_FERMI, 4);
    const double tau = 2;
    const double rapidity = 0.7;
    const double u0 = sqrt(1 + 0.36 + 0.64);
    const double u[4] = {u0 * cosh(rapidity), 0.6, -0.8, u0 * sinh(rapidity) / tau};
    const double z[4] = {sinh(rapidity), 0, 0, cosh(rapidity) / tau};
    const double metric[4] = {1, -1, -1, -1 / (tau * tau)};
    const vahydro_fluid fluid = {
        {NAN, u[1], u[2], u[3]}, {0.3, 4, 0.1}, {0.01, {0, 0, 0.2}, {.zz = 0.02}}};
    const vahydro_rs_densities d = densities_of(gas, fluid.state);
    vahydro_currents whole;
    vahydro_currents left;
    assert_ok(vahydro_gas_compose(gas, VAHYDRO_COORDINATES_MILNE, tau, 1, &fluid, &whole, &left));
    for (int mu = 0, at = 0; mu < 4; mu++) {
        assert_near(left.number[mu], 0.2 * z[mu], 1e-15);
        assert_near(whole.number[mu], d.number * u[mu] + 0.2 * z[mu], 1e-14);
        for (int nu = mu; nu < 4; nu++, at++) {
            const double delta = (mu == nu ? metric[mu] : 0) - u[mu] * u[nu];
            const double shear = 0.01 * (delta + 3 * z[mu] * z[nu]);
            assert_near(left.stress[at], shear, 1e-15);
            assert_near(whole.stress[at],
                        d.energy * u[mu] * u[nu] - (d.p_trans + 0.01) * delta +
                            (d.p_long - d.p_trans) * z[mu] * z[nu] + shear,
                        1e-14);
        }
    }
    vahydro_gas_free(gas);
}

START_TEST(vectors_go_to_the_frame_of_the_residuals)
{
    vahydro_gas *gas = vahydro_gas_create();
    const vahydro_fluid fluid = {{0, 0.5, -1.5, 0.4}, {0.3, 1, 0}, {.diffusion = {0.1, 0.2, 0.3}}};
    vahydro_currents lab;
    assert_ok(vahydro_gas_compose(gas, VAHYDRO_COORDINATES_MILNE, 3, 1, &fluid, &lab, NULL));
    const double *j = lab.number;
    double v[3];
    assert_ok(vahydro_to_rest_frame(VAHYDRO_COORDINATES_MILNE, 3, fluid.u, 1, j, j + 1, j + 2,
                                    j + 3, v, v + 1, v + 2));
    for (int i = 0; i < 3; i++) {
        assert_near(v[i], fluid.residuals.diffusion[i], 1e-14);
    }
    ck_assert_int_eq(
        vahydro_to_rest_frame(VAHYDRO_COORDINATES_MILNE, 0, fluid.u, 1, j, j, j, j, v, NULL, NULL),
        VAHYDRO_ERR_DOMAIN);
    ck_assert(isnan(v[0]));
    ck_assert_int_eq(
        vahydro_to_rest_frame(VAHYDRO_COORDINATES_MILNE, 1, NULL, 1, j, j, j, j, v, v, v),
        VAHYDRO_ERR_NULL);
    vahydro_gas_free(gas);
}

START_TEST(a_negative_pressure_is_left_to_the_residuals)
{
    const double p_long[] = {-0.1, -0.5, -1, 1.2}; /* -1 is a colour flux tube */
    for (int i = 0; i < 6 * COUNT(p_long); i++) {
        const double p = p_long[i / 6];
        const bool boltzmann = i % 3 == 1;
        vahydro_gas *gas = make_gas(i % 2 ? 0.3 : 0, i % 3 - 1, 16);
        const vahydro_currents given = {{1}, {1, 0, 0, 0, (1 - p) / 2, 0, 0, (1 - p) / 2, 0, p}};
        vahydro_fluid fluid;
        ck_assert_int_eq(vahydro_gas_decompose(gas, (vahydro_chemistry)boltzmann,
                                               VAHYDRO_COORDINATES_CARTESIAN, 0, 1, &given, &fluid,
                                               NULL),
                         VAHYDRO_ADJUSTED);
        assert_near(fluid.state.xi, p < 0 ? VAHYDRO_XI_OBLATE_LIMIT : VAHYDRO_XI_PROLATE_LIMIT, 0);
        vahydro_currents again;
        assert_ok(
            vahydro_gas_compose(gas, VAHYDRO_COORDINATES_CARTESIAN, 0, 1, &fluid, &again, NULL));
        for (int at = 0; at < 10; at++) {
            assert_near(again.stress[at], given.stress[at], 1e-9);
        }
        vahydro_gas_free(gas);
    }
}

START_TEST(unphysical_input_is_refused)
{
    vahydro_gas *gas = make_gas(0.5, VAHYDRO_STATISTICS_BOLTZMANN, 1);
    const vahydro_currents bad[] = {{{1}, {0}},
                                    {{1}, {-1, 0, 0, 0, 2, 0, 0, 2, 0, 2}},
                                    {{1}, {1, 1, 0, 0, 1, 0, 0, 0, 0, 0}},
                                    {{1}, {1, 0.9, 0, 0, 0.3, 0, 0, 0.3, 0, 0.3}},
                                    {{1}, {1, 0, 0, 0, 0.1, NAN, 0, 0.1, 0, 0.1}},
                                    {{3}, {1, 0, 0, 0, 0.1, 0, 0, 0.1, 0, 0.1}},
                                    {{-1}, {1, 0, 0, 0, 0.1, 0, 0, 0.1, 0, 0.1}}};
    for (int i = 0; i < COUNT(bad); i++) {
        vahydro_fluid fluid;
        vahydro_equilibrium thermal;
        ck_assert_int_eq(vahydro_gas_decompose(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER,
                                               VAHYDRO_COORDINATES_CARTESIAN, 0, 1, &bad[i], &fluid,
                                               &thermal),
                         VAHYDRO_ERR_DOMAIN);
        ck_assert(isnan(fluid.u[0]) && isnan(thermal.temperature));
        ck_assert_int_eq(
            vahydro_gas_compose(gas, VAHYDRO_COORDINATES_CARTESIAN, 0, 1, &fluid, NULL, NULL),
            VAHYDRO_ERR_DOMAIN);
    }
    const vahydro_rs_densities good = {1, 1, 0.1, 0.1};
    const vahydro_rs_densities no_pressure = {1, 1, NAN, 0.1};
    ck_assert_int_eq(
        vahydro_gas_decompose(gas, 0, VAHYDRO_COORDINATES_MILNE, -1, 1, &bad[5], NULL, NULL),
        VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_decompose(gas, 0, 2, 1, 1, &bad[5], NULL, NULL),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_match(gas, 0, 1, &no_pressure, NULL), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_equilibrium(gas, 2, 1, &good, NULL), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_match(NULL, 0, 1, &good, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_equilibrium(gas, 0, 1, NULL, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_decompose(gas, 0, 0, 0, 1, NULL, NULL, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_compose(gas, 0, 0, 1, NULL, NULL, NULL), VAHYDRO_ERR_NULL);
    vahydro_gas_free(gas);
}

static const struct {
    double mass;
    int statistics;
    double n, e, flux, p_trans, p_long;
    vahydro_status status;
    const char *cause;
} troubles[] = {
    {0, 0, 1, 1, 2, 0.3, 0.3, VAHYDRO_ERR_DOMAIN, "no rest frame: no speed"},
    {0, 0, 1, 0, 0, 0, 0, VAHYDRO_ERR_DOMAIN, "T^{00} = 0"},
    {0, 0, NAN, 1, 0, 0.3, 0.3, VAHYDRO_ERR_DOMAIN, "j^mu is not finite"},
    {0, 0, 1, 1, NAN, 0.3, 0.3, VAHYDRO_ERR_DOMAIN, "T^{mu nu} is not finite"},
    {0, 0, 0, 1, 0, 0.3, 0.3, VAHYDRO_ERR_DOMAIN, "use VAHYDRO_CHEMISTRY_ZERO_MU"},
    {1, 0, 2, 1, 0, 0.1, 0.1, VAHYDRO_ERR_DOMAIN, "e/n = 0.5 GeV, does not exceed the mass, 1 GeV"},
    {0.14, -1, 3, 1, 0, 0.3, 0.3, VAHYDRO_ERR_SOLVER, "would condense"},
    {0, -1, 30, 1, 0, 0.4, 0.2, VAHYDRO_ERR_SOLVER, "would condense"},
    {0.14, 1, 3, 1, 0, 0.3, 0.2, VAHYDRO_ERR_SOLVER, "would overfill"},
    {0, 1, 30, 1, 0, 0.3, 0.4, VAHYDRO_ERR_SOLVER, "would overfill"},
    {0, 0, 1e-40, 1, 0, 0.3, 0.3, VAHYDRO_ERR_SOLVER, "left its range: Lambda"},
    {0, 0, 1, 1, 0, 0.6, -0.2, VAHYDRO_ADJUSTED, "as oblate as (P_T - P_L)/e = 0.8"},
    {0, 0, 1, 1, 0, -0.1, 1.2, VAHYDRO_ADJUSTED, "as prolate"},
    {0.5, 0, 1, 1, 0, 0.1, -0.05, VAHYDRO_ADJUSTED, "P_L = -0.05 GeV/fm^3 is negative"},
};

START_TEST(a_failure_is_put_into_words)
{
    vahydro_gas *gas = make_gas(troubles[_i].mass, troubles[_i].statistics, 1);
    const double p_trans = troubles[_i].p_trans;
    const vahydro_currents lab = {
        {troubles[_i].n},
        {troubles[_i].e, troubles[_i].flux, 0, 0, p_trans, 0, 0, p_trans, 0, troubles[_i].p_long}};
    const vahydro_chemistry chemistry = VAHYDRO_CHEMISTRY_FROM_NUMBER;
    const vahydro_coordinates milne = VAHYDRO_COORDINATES_MILNE;
    ck_assert_int_eq(vahydro_gas_decompose(gas, chemistry, milne, 1, 1, &lab, NULL, NULL),
                     troubles[_i].status);
    ck_assert_int_eq(vahydro_gas_check_currents(gas, chemistry, milne, 1, &lab),
                     troubles[_i].status);
    assert_mentions(vahydro_gas_message(gas), troubles[_i].cause);
    vahydro_gas_free(gas);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_failure_is_put_into_words, 0, COUNT(troubles));
    tcase_add_test(tests, matching_inverts_the_densities);
    tcase_add_test(tests, bosons_are_matched_up_to_condensation_and_fermions_up_to_filling);
    tcase_add_test(tests, decomposing_returns_what_was_composed);
    tcase_add_test(tests, composing_gives_the_covariant_form);
    tcase_add_test(tests, vectors_go_to_the_frame_of_the_residuals);
    tcase_add_test(tests, a_negative_pressure_is_left_to_the_residuals);
    tcase_add_test(tests, unphysical_input_is_refused);
}
