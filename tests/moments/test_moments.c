#include "support/momenta.h"

typedef struct delta_sums {
    double one, number, energy;
    double current[3], energy_flow[3], stress[3][3];
} delta_sums;

static void add_delta(const double p[3], double energy, double rs, double delta, void *data)
{
    (void)rs;
    delta_sums *sums = data;
    sums->one += delta;
    sums->number += delta * energy;
    sums->energy += delta * energy * energy;
    for (int i = 0; i < 3; i++) {
        sums->current[i] += delta * p[i];
        sums->energy_flow[i] += delta * energy * p[i];
        for (int j = 0; j < 3; j++) {
            sums->stress[i][j] += delta * p[i] * p[j];
        }
    }
}

static delta_sums integrate_delta_f(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                    vahydro_rs_state state, vahydro_residuals residuals)
{
    vahydro_delta_f delta_f;
    assert_ok(vahydro_gas_invert(gas, ansatz, 1, &state, &residuals, &delta_f));
    delta_sums sums = {0};
    visit_momenta(gas, state, &delta_f, 10, add_delta, &sums);
    return sums;
}

static void assert_carries(const vahydro_gas *gas, vahydro_rs_state state, vahydro_residuals want)
{
    const vahydro_rs_densities d = densities_of(gas, state);
    const double tolerance = 1e-10;
    const double pressure = (2 * d.p_trans + d.p_long) / 3;
    delta_sums sums = integrate_delta_f(gas, VAHYDRO_ANSATZ_14_MOMENT, state, want);
    assert_same_residuals(residuals_from(sums.current, sums.stress), want, tolerance * d.number,
                          tolerance * pressure);
    assert_near(sums.stress[2][2], want.bulk + want.shear.zz, tolerance * d.p_long);
    assert_near(sums.number, 0, tolerance * d.number);
    assert_near(sums.energy, 0, tolerance * d.energy);
    for (int i = 0; i < 3; i++) {
        assert_near(sums.energy_flow[i], 0, tolerance * d.energy);
    }
}

START_TEST(delta_f_carries_the_residuals_and_nothing_else)
{
    uint64_t seed = 7;
    for (int i = 0; i < 96; i++) {
        vahydro_rs_state state;
        vahydro_gas *gas = random_gas(&seed, i, 0.1, 0.05, i % 5 ? 30 : 1e6, &state);
        assert_carries(gas, state, random_residuals(&seed, gas, state, 0.3));
        vahydro_gas_free(gas);
    }
}

START_TEST(gluons_and_heavy_gases_are_inverted_too)
{
    uint64_t seed = 8;
    for (int i = 0; i < 4; i++) {
        vahydro_gas *gas = make_gas(
            i < 2 ? 0 : 15, i < 2 ? VAHYDRO_STATISTICS_BOSE : VAHYDRO_STATISTICS_BOLTZMANN, 16);
        const vahydro_rs_state state = {0.3, i % 2 ? 60 : 0, 0};
        assert_carries(gas, state, random_residuals(&seed, gas, state, 0.3));
        vahydro_gas_free(gas);
    }
}

START_TEST(the_tensor_ansatz_carries_the_shear_stress)
{
    uint64_t seed = 9;
    for (int i = 0; i < 12; i++) {
        vahydro_rs_state state;
        vahydro_gas *gas = random_gas(&seed, i, 0.1, 0.05, 100, &state);
        const vahydro_residuals want = {.shear = random_residuals(&seed, gas, state, 0.3).shear};
        delta_sums sums = integrate_delta_f(gas, VAHYDRO_ANSATZ_TENSOR_ONLY, state, want);
        vahydro_residuals got = residuals_from(sums.current, sums.stress);
        got.bulk = 0;
        const vahydro_rs_densities d = densities_of(gas, state);
        assert_same_residuals(got, want, 1e-10 * d.number, 1e-10 * (d.p_trans + d.p_long));
        vahydro_gas_free(gas);
    }
}

static vahydro_response response_of(double mass, vahydro_ansatz ansatz, double xi)
{
    vahydro_gas *gas = make_gas(mass, VAHYDRO_STATISTICS_BOLTZMANN, PI * PI * HBARC3); /* P_0 = 1 */
    const vahydro_rs_state state = {1, xi, 0};
    vahydro_response response;
    assert_ok(vahydro_gas_response(gas, ansatz, 1, &state, &response));
    vahydro_gas_free(gas);
    return response;
}

START_TEST(the_isotropic_massless_response_is_israel_and_stewart_s)
{
    const double near_zero[] = {0, 1e-14, -1e-14};
    for (int i = 0; i < COUNT(near_zero); i++) {
        const vahydro_response c = response_of(0, VAHYDRO_ANSATZ_14_MOMENT, near_zero[i]);
        assert_close(c.c_xy, 1.0 / 8, 1e-13); /* 1 / (2 (e + P) T^2) */
        assert_close(c.c_xz, 1.0 / 8, 1e-13);
        assert_close(c.shear.w_zz, 1.0 / 8, 1e-13);
        assert_near(fabs(c.shear.alpha) + fabs(c.shear.beta) + fabs(c.shear.w), 0, 1e-13);
        for (int axis = 0; axis < 2; axis++) {
            assert_close(c.b_v[axis], 5, 1e-13);
            assert_close(c.b_w[axis], 0.5, 1e-13);
        }
    }
}

START_TEST(the_tensor_ansatz_gives_the_printed_w_bar)
{
    const double xi = 3;
    const double w_bar = 24 * pow(xi, 2.5) * (1 + xi) * (1 + xi) /
                         (sqrt(xi) * (3 + xi) * (-9 + xi * (-10 + 3 * xi)) +
                          3 * (1 + xi) * (1 + xi) * (9 + (xi - 2) * xi) * atan(sqrt(xi)));
    const vahydro_response c = response_of(0, VAHYDRO_ANSATZ_TENSOR_ONLY, xi);
    assert_close(c.shear.w_zz / 2, w_bar / 60, 1e-13); /* J_40 = 60 P_0 Lambda^2 */
    assert_close(c.c_xy, response_of(0, VAHYDRO_ANSATZ_14_MOMENT, xi).c_xy, 1e-15);
}

START_TEST(the_response_is_continuous_as_the_mass_vanishes)
{
    const double xis[] = {-0.9, 0.5, 60, 1e5};
    for (int i = 0; i < COUNT(xis); i++) {
        const vahydro_response light = response_of(1e-9, VAHYDRO_ANSATZ_14_MOMENT, xis[i]);
        const vahydro_response none = response_of(0, VAHYDRO_ANSATZ_14_MOMENT, xis[i]);
        assert_close(light.shear.alpha, none.shear.alpha, 1e-10);
        assert_close(light.shear.beta, none.shear.beta, 1e-10);
        assert_close(light.shear.w, none.shear.w, 1e-10);
        assert_close(light.shear.w_zz, none.shear.w_zz, 1e-10);
        assert_close(light.b_v[1], none.b_v[1], 1e-12);
        assert_close(light.b_w[0], none.b_w[0], 1e-12);
        assert_close(light.c_xz, none.c_xz, 1e-12);
    }
}

START_TEST(what_cannot_be_inverted_gets_a_status)
{
    const struct {
        double mass;
        int statistics, ansatz;
        vahydro_rs_state state;
        vahydro_residuals residuals;
        vahydro_status want;
    } cases[] = {{1, 0, 0, {1e-4, 0, 1}, {.bulk = 0}, VAHYDRO_ERR_SINGULAR},
                 {1, 0, 1, {1e-4, 0, 0}, {.bulk = 0}, VAHYDRO_ERR_SINGULAR},
                 {1, -1, 0, {0.2, 0, 1}, {.bulk = 0}, VAHYDRO_ERR_DIVERGENT},
                 {1, -1, 0, {0.2, 0, 1.1}, {.bulk = 0}, VAHYDRO_ERR_DOMAIN},
                 {1, 0, 2, {0.2, 0, 0}, {.bulk = 0}, VAHYDRO_ERR_DOMAIN},
                 {0, 0, 0, {0.2, 0, 0}, {.bulk = NAN}, VAHYDRO_ERR_DOMAIN},
                 {0, 0, 0, {0.2, 0, 0}, {.shear.xy = NAN}, VAHYDRO_ERR_DOMAIN},
                 {0, 0, 0, {0.2, 0, 0}, {.bulk = 1e-17}, VAHYDRO_OK},
                 {0, 0, 0, {0.2, 0, 0}, {.bulk = 1e-3}, VAHYDRO_ADJUSTED},
                 {1, 0, 1, {0.2, 0, 0}, {.diffusion = {0, 1e-3}}, VAHYDRO_ADJUSTED}};
    for (int i = 0; i < COUNT(cases); i++) {
        vahydro_gas *gas = make_gas(cases[i].mass, cases[i].statistics, 1);
        vahydro_delta_f delta_f;
        ck_assert_int_eq(vahydro_gas_invert(gas, (vahydro_ansatz)cases[i].ansatz, 1,
                                            &cases[i].state, &cases[i].residuals, &delta_f),
                         cases[i].want);
        ck_assert(cases[i].want < 0 ? isnan(delta_f.alpha) : delta_f.alpha == 0);
        ck_assert_int_eq(vahydro_gas_invert(gas, 0, 1, &cases[i].state, NULL, NULL),
                         VAHYDRO_ERR_NULL);
        vahydro_gas_free(gas);
    }
    ck_assert_int_eq(vahydro_gas_response(NULL, 0, 0, NULL, NULL), VAHYDRO_ERR_NULL);
}

START_TEST(the_distribution_follows_its_formula)
{
    const vahydro_rs_state state = {0.5, 3, -0.25};
    const vahydro_delta_f delta_f = {0.1, 0.2, 0.3, {0.4, 0, 0}, {0, 0.5, 0}, {.xz = 0.6}};
    const double px[] = {2, NAN, 1e4};
    const double py[] = {4, 0, 0};
    const double pz[] = {1, 0, 0};
    const double energy = sqrt(22);
    const double phi = 0.1 - 0.2 * energy + 0.3 * (22 + 7) + 0.8 - 4 * energy + 2.4;
    for (int a = -1; a <= 1; a++) {
        vahydro_gas *gas = make_gas(1, a, 5);
        const double want = 1 / (exp(10.5) + a);
        double f_rs[3];
        double f[3];
        ck_assert_int_eq(vahydro_gas_distribution(gas, &state, &delta_f, 3, px, py, pz, f_rs, f),
                         VAHYDRO_ERR_DOMAIN);
        assert_close(f_rs[0], want, 1e-14);
        assert_close(f[0], want * (1 + (1 - a * want) * phi), 1e-14);
        ck_assert(isnan(f[1]) && f[2] == 0);
        assert_ok(vahydro_gas_distribution(gas, &state, NULL, 1, px, py, pz, NULL, f));
        assert_close(f[0], want, 1e-14);
        vahydro_gas_free(gas);
    }
}

START_TEST(the_distribution_refuses_bad_input)
{
    vahydro_gas *gas = make_gas(0, VAHYDRO_STATISTICS_BOSE, 1);
    vahydro_rs_state state = {0.5, 3, 0};
    const double p = 0;
    double f;
    ck_assert_int_eq(vahydro_gas_distribution(gas, &state, NULL, 1, &p, &p, &p, &f, NULL),
                     VAHYDRO_ERR_DIVERGENT);
    state.mu = 0.1;
    ck_assert_int_eq(vahydro_gas_distribution(gas, &state, NULL, 1, &p, &p, &p, &f, NULL),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert(isnan(f));
    ck_assert_int_eq(vahydro_gas_distribution(gas, &state, NULL, 1, &p, NULL, &p, &f, NULL),
                     VAHYDRO_ERR_NULL);
    vahydro_gas_free(gas);
}

/* The lab-frame T^{mu nu} = <p^mu p^nu> of f, by the trapezoid rule in a box of momenta. */
static void assert_stress_of_f(const vahydro_gas *gas, double tau, const vahydro_fluid *fluid,
                               const vahydro_delta_f *delta_f, const vahydro_currents *want)
{
    enum { SIDE = 49 };
    const double step = 0.15; /* in asinh(p/m) */
    const double mass = vahydro_gas_mass(gas);
    double got[10] = {0};
    for (int node = 0; node < SIDE * SIDE * SIDE; node++) {
        double p[4];
        double weight = 1 / (8 * PI * PI * PI * HBARC3);
        for (int a = 1, rest = node; a <= 3; a++, rest /= SIDE) {
            p[a] = mass * sinh(step * (rest % SIDE - (SIDE - 1) / 2.0));
            weight *= step * sqrt(mass * mass + p[a] * p[a]);
        }
        p[0] = sqrt(mass * mass + p[1] * p[1] + p[2] * p[2] + p[3] * p[3]);
        p[3] /= tau;
        double f = NAN;
        vahydro_gas_lab_distribution(gas, VAHYDRO_COORDINATES_MILNE, tau, fluid, delta_f, 1, &p[1],
                                     &p[2], &p[3], NULL, &f);
        for (int mu = 0, k = 0; mu < 4; mu++) {
            for (int nu = mu; nu < 4; nu++) {
                got[k++] += weight * f * p[mu] * p[nu] / p[0];
            }
        }
    }
    for (int k = 0; k < 10; k++) {
        assert_near(got[k], want->stress[k], 1e-7 * want->stress[0]);
    }
}

START_TEST(the_calls_chain_from_the_stress_to_f_and_back)
{
    const double tau = 2;
    const vahydro_currents lab[2] = {
        {{0.3, 0.05, 0, 0.01}, {0.4, 0.1, -0.03, 0.02, 0.11, 0.004, 0.006, 0.08, -0.002, 0.012}},
        {{0.1, 0, 0.02, 0}, {0.12, 0, 0.03, 0, 0.02, -0.002, 0, 0.03, 0.001, 0.004}}};
    vahydro_gas *gas = make_gas(0.7, VAHYDRO_STATISTICS_BOLTZMANN, 1);
    vahydro_fluid fluids[2];
    vahydro_equilibrium equilibria[2];
    vahydro_delta_f delta_f[2];
    assert_ok(vahydro_gas_decompose(gas, VAHYDRO_CHEMISTRY_FROM_NUMBER, VAHYDRO_COORDINATES_MILNE,
                                    tau, 2, lab, fluids, equilibria));
    assert_ok(vahydro_gas_invert_fluids(gas, VAHYDRO_ANSATZ_14_MOMENT, 2, fluids, delta_f));
    for (int i = 0; i < 2; i++) {
        assert_stress_of_f(gas, tau, &fluids[i], &delta_f[i], &lab[i]);
    }

    vahydro_rs_state states[2];
    vahydro_residuals residuals[2];
    vahydro_delta_f from_parts[2];
    assert_ok(vahydro_split_fluids(2, fluids, states, residuals));
    assert_ok(vahydro_gas_invert(gas, VAHYDRO_ANSATZ_14_MOMENT, 2, states, residuals, from_parts));
    ck_assert_mem_eq(from_parts, delta_f, sizeof delta_f);

    /* Without gradients, the whole departure from equilibrium decays at the rate gamma. */
    const vahydro_gradients none[2] = {0};
    const double gamma[2] = {2, 3};
    vahydro_residuals rates[2];
    assert_ok(vahydro_gas_relax_fluids(gas, VAHYDRO_ANSATZ_14_MOMENT, 2, fluids, none, gamma,
                                       equilibria, rates));
    for (int i = 0; i < 2; i++) {
        const double *t = lab[i].stress;
        const double trace = t[0] - t[4] - t[7] - tau * tau * t[9];
        assert_close(rates[i].bulk,
                     -gamma[i] * ((equilibria[i].energy - trace) / 3 - equilibria[i].pressure),
                     1e-10);
    }

    fluids[0].state.xi = NAN;
    assert_domain(vahydro_gas_invert_fluids(gas, VAHYDRO_ANSATZ_14_MOMENT, 2, fluids, delta_f));
    ck_assert(isnan(delta_f[0].alpha) && delta_f[1].alpha == from_parts[1].alpha);
    assert_domain(vahydro_split_fluids(2, fluids, states, NULL));
    assert_null(vahydro_split_fluids(1, NULL, states, residuals));
    assert_ok(vahydro_split_fluids(0, NULL, NULL, NULL));
    vahydro_gas_free(gas);
}
END_TEST

START_TEST(a_failed_inversion_is_put_into_words)
{
    vahydro_gas *gas = make_gas(0, VAHYDRO_STATISTICS_BOSE, 1);
    vahydro_fluid fluid = {.state = {0.3, 1, 0}, .residuals.bulk = 0.01};
    ck_assert_int_eq(vahydro_gas_check_fluid(gas, VAHYDRO_ANSATZ_14_MOMENT, &fluid),
                     VAHYDRO_ADJUSTED);
    assert_mentions(vahydro_gas_message(gas), "massless");
    assert_ok(vahydro_gas_set_mass(gas, fluid.state.mu = 0.5));
    ck_assert_int_eq(vahydro_gas_check_fluid(gas, VAHYDRO_ANSATZ_14_MOMENT, &fluid),
                     VAHYDRO_ERR_DIVERGENT);
    assert_mentions(vahydro_gas_message(gas), "condense");
    ck_assert_int_eq(vahydro_gas_negative_share(gas, 1, &fluid, &(vahydro_delta_f){0}, NULL, NULL),
                     VAHYDRO_ERR_DIVERGENT);
    assert_ok(vahydro_gas_set_mass(gas, 150));
    ck_assert_int_eq(vahydro_gas_check_fluid(gas, VAHYDRO_ANSATZ_14_MOMENT, &fluid),
                     VAHYDRO_ERR_SINGULAR);
    assert_mentions(vahydro_gas_message(gas), "m/Lambda = 500");
    vahydro_gas_free(gas);
}
END_TEST

/* With x = p/T, f = exp(-x) (1 - x/c) is negative beyond c, and exp(-x) (1 - x cos(theta)/c) within
 * a cone about any axis. Their integrals are elementary. */
START_TEST(the_negative_share_meets_closed_forms)
{
    vahydro_gas *gas = make_gas(0, VAHYDRO_STATISTICS_BOLTZMANN, 2);
    const double c = 1 + _i;
    const double slope = 1 / (0.3 * c);
    const vahydro_fluid fluid = {.state = {0.3, 0, 0}};
    const vahydro_fluid fluids[4] = {fluid, fluid, fluid, fluid};
    const vahydro_delta_f delta_f[4] = {{.beta = slope},
                                        {.v = {0, 0, slope}},
                                        {.v = {0.36 * slope, 0.48 * slope, -0.8 * slope}},
                                        {.alpha = -0.9}};
    double number[4];
    double energy[4];
    assert_ok(vahydro_gas_negative_share(gas, 4, fluids, delta_f, number, energy));
    assert_close(number[0], exp(-c) * (c * c + 4 * c + 6) / (2 * c), 1e-3);
    assert_close(energy[0], exp(-c) * (c * c * c + 6 * c * c + 18 * c + 24) / (6 * c), 1e-3);
    for (int i = 1; i <= 2; i++) {
        assert_close(number[i], exp(-c) * (c + 3) / (4 * c), 1e-3);
        assert_close(energy[i], exp(-c) * (c * c + 6 * c + 12) / (12 * c), 1e-3);
    }
    ck_assert(number[3] == 0 && energy[3] == 0);

    /* One shear stress, turned three ways. */
    const double w = slope * slope;
    const vahydro_delta_f turned[3] = {
        {.w_tensor.xz = w}, {.w_tensor.xy = w}, {.w_tensor.plus = w}};
    assert_ok(vahydro_gas_negative_share(gas, 3, fluids, turned, number, NULL));
    ck_assert_double_gt(number[0], 0.01);
    assert_near(number[1], number[0], 2e-3 * fmax(1, number[0]));
    assert_near(number[2], number[0], 2e-3 * fmax(1, number[0]));
    vahydro_gas_free(gas);
}
END_TEST

static void add_negative(const double p[3], double energy, double rs, double delta, void *data)
{
    (void)p;
    delta_sums *sums = data;
    sums->number += fmax(0, -rs - delta) * energy;
    sums->energy += fmax(0, -rs - delta) * energy * energy;
}

/* The residuals are symmetric about the beam, since the tests' quadrature has few azimuths. */
START_TEST(the_negative_share_is_the_integral_of_its_definition)
{
    uint64_t seed = 10;
    for (int i = 0; i < 12; i++) {
        vahydro_fluid fluid = {0};
        vahydro_gas *gas = random_gas(&seed, i, 0.1, 0.05, 100, &fluid.state);
        const vahydro_residuals any = random_residuals(&seed, gas, fluid.state, 1.5);
        fluid.residuals =
            (vahydro_residuals){any.bulk, {0, 0, any.diffusion[2]}, {.zz = any.shear.zz}};
        vahydro_delta_f delta_f;
        double number;
        double energy;
        assert_ok(vahydro_gas_invert_fluids(gas, VAHYDRO_ANSATZ_14_MOMENT, 1, &fluid, &delta_f));
        assert_ok(vahydro_gas_negative_share(gas, 1, &fluid, &delta_f, &number, &energy));
        delta_sums sums = {0};
        visit_momenta(gas, fluid.state, &delta_f, 24, add_negative, &sums);
        const vahydro_rs_densities d = densities_of(gas, fluid.state);
        assert_near(number, sums.number / d.number, 2e-3 * fmax(1, number));
        assert_near(energy, sums.energy / d.energy, 2e-3 * fmax(1, energy));
        vahydro_gas_free(gas);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_calls_chain_from_the_stress_to_f_and_back);
    tcase_add_test(tests, a_failed_inversion_is_put_into_words);
    tcase_add_loop_test(tests, the_negative_share_meets_closed_forms, 0, 4);
    tcase_add_test(tests, the_negative_share_is_the_integral_of_its_definition);
    tcase_add_test(tests, delta_f_carries_the_residuals_and_nothing_else);
    tcase_add_test(tests, gluons_and_heavy_gases_are_inverted_too);
    tcase_add_test(tests, the_tensor_ansatz_carries_the_shear_stress);
    tcase_add_test(tests, the_isotropic_massless_response_is_israel_and_stewart_s);
    tcase_add_test(tests, the_tensor_ansatz_gives_the_printed_w_bar);
    tcase_add_test(tests, the_response_is_continuous_as_the_mass_vanishes);
    tcase_add_test(tests, what_cannot_be_inverted_gets_a_status);
    tcase_add_test(tests, the_distribution_follows_its_formula);
    tcase_add_test(tests, the_distribution_refuses_bad_input);
}
