#include "integrals/moment_table.h"
#include "support/momenta.h"

#include <stdlib.h>

typedef struct order {
    int n, q, r, nx, ny, nz;
} order;

static vahydro_status integrate(const vahydro_gas *gas, int kind, vahydro_rs_state state, order o,
                                double *value)
{
    return vahydro_gas_integrals(gas, (vahydro_integral_kind)kind, &state, 1, &o.n, &o.q, &o.r,
                                 &o.nx, &o.ny, &o.nz, value);
}

static double integral(const vahydro_gas *gas, int kind, vahydro_rs_state state, order o)
{
    double value;
    assert_ok(integrate(gas, kind, state, o, &value));
    return value;
}

static double power(double base, int exponent)
{
    double product = 1;
    for (int i = 0; i < abs(exponent); i++) {
        product *= base;
    }
    return exponent < 0 ? 1 / product : product;
}

/* The defining integral, by the tests' own quadrature. */
static double definition(const vahydro_gas *gas, int kind, vahydro_rs_state state, order o)
{
    static line_rule radius;
    static line_rule polar;
    const double mass = vahydro_gas_mass(gas);
    const int a = vahydro_gas_statistics(gas);
    radial_panels(gas, state, 14, 1e-9 * state.lambda, &radius);
    polar_panels(state.xi, 14, &polar);
    double pt[256];
    double pz[256];
    double angular[256];
    for (int j = 0; j < polar.count; j++) {
        pt[j] = sin(polar.node[j]);
        pz[j] = cos(polar.node[j]) / sqrt(1 + state.xi);
        angular[j] = polar.weight[j] * power(pt[j], o.nx + o.ny + 1) * power(pz[j], o.nz);
    }
    double sum = 0;
    for (int i = 0; i < radius.count; i++) {
        const double k = radius.node[i];
        const double e_rs = hypot(k, mass);
        const double x = (k * k / (e_rs + mass) + (mass - state.mu)) / state.lambda;
        const double f = 1 / (a < 0 ? expm1(x) : exp(x) + a);
        double shell = 0;
        for (int j = 0; j < polar.count; j++) {
            const double p2 = k * k * (pt[j] * pt[j] + pz[j] * pz[j]);
            shell += angular[j] * power(sqrt(mass * mass + p2), o.n - 2 * o.q - 1) * power(p2, o.q);
        }
        sum += radius.weight[i] * power(k, 2 + o.nx + o.ny + o.nz) * power(e_rs, o.r) * shell * f *
               (kind == VAHYDRO_INTEGRAL_J ? f * exp(x) : 1);
    }
    double azimuth = 0;
    for (int i = 0; i < 32; i++) {
        azimuth += power(cos(i * PI / 16), o.nx) * power(sin(i * PI / 16), o.ny) / 32;
    }
    for (int factor = 2 * o.q + 1; factor > 1; factor -= 2) {
        sum /= factor;
    }
    return vahydro_gas_degeneracy(gas) * sum * azimuth /
           (2 * PI * PI * sqrt(1 + state.xi) * HBARC3);
}

START_TEST(integrals_match_the_reference_table)
{
    reference_row rows[40];
    const int count = read_reference("massive_integrals.dat", rows, COUNT(rows));
    for (int i = 0; i < count; i++) {
        const double *v = rows[i].value;
        vahydro_gas *gas = make_gas(v[6], (int)v[10], 1);
        const order o = {(int)v[0], (int)v[1], (int)v[2], (int)v[3], (int)v[4], (int)v[5]};
        const vahydro_rs_state state = {v[7], v[8], v[9] * v[7]};
        assert_close(integral(gas, rows[i].label[0] == 'J', state, o) * HBARC3, v[11], 1e-9);
        vahydro_gas_free(gas);
    }
}

/* exp(z) K_n(z). */
static double bessel_k(int n, double z)
{
    const double step = 0.3 / sqrt(z + 9);
    double sum = 0.5;
    for (int i = 1; i < 200; i++) {
        sum += exp(-2 * z * power(sinh(step * i / 2), 2)) * cosh(step * n * i);
    }
    return step * sum;
}

START_TEST(isotropic_densities_are_bessel_sums)
{
    const double masses[] = {1e-4, 0.1, 1, 7, 50};
    for (int i = 0; i < 3 * COUNT(masses); i++) {
        const int a = i % 3 - 1;
        const double m = masses[i / 3];
        vahydro_rs_densities want = {0};
        for (int k = a ? 45 : 1; k > 0; k--) {
            const double factor = power(-a, k - 1) * exp(-k) * m * m / (2 * PI * PI * HBARC3);
            want.number += factor * bessel_k(2, k * m) / k;
            want.p_long += factor * bessel_k(2, k * m) / (k * k);
            want.energy += factor * (3 * bessel_k(2, k * m) / k + m * bessel_k(1, k * m)) / k;
        }
        vahydro_gas *gas = make_gas(m, a, 1);
        const vahydro_rs_densities got = densities_of(gas, (vahydro_rs_state){1, 0, m - 1});
        assert_close(got.number, want.number, 1e-13);
        assert_close(got.energy, want.energy, 1e-13);
        assert_close(got.p_long, want.p_long, 1e-13);
        assert_close(got.p_trans, want.p_long, 1e-13);
        vahydro_gas_free(gas);
    }
}

static int random_integer(uint64_t *seed, int low, int high)
{
    return (int)floor(random_uniform(seed, low, high + 1));
}

START_TEST(integrals_match_their_definition)
{
    uint64_t seed = 41;
    for (int i = 0; i < 600; i++) {
        vahydro_rs_state state;
        vahydro_gas *gas = random_gas(&seed, i, i % 5 ? 0.3 : 1e-5, 1e-9, i % 2 ? 1e6 : 10, &state);
        const int top = i % 7 ? 1 : 2;
        const order o = {
            random_integer(&seed, -8 * top, 8 * top), random_integer(&seed, 0, top),
            random_integer(&seed, -2 * top, 2 * top), 2 * random_integer(&seed, 0, top),
            2 * random_integer(&seed, 0, top),        2 * random_integer(&seed, 0, top)};
        const int kind = random_integer(&seed, 0, 1);
        double value;
        const vahydro_status status = integrate(gas, kind, state, o, &value);
        if (vahydro_gas_mass(gas) == 0 && o.n + o.r + o.nx + o.ny + o.nz < -1) {
            ck_assert_int_eq(status, VAHYDRO_ERR_DIVERGENT);
        } else {
            assert_close(value, definition(gas, kind, state, o), 1e-13);
        }
        vahydro_gas_free(gas);
    }
}

START_TEST(tables_match_the_definition)
{
    uint64_t seed = 42;
    for (int i = 0; i < 600; i++) {
        vahydro_rs_state state;
        vahydro_gas *gas = random_gas(&seed, i, i % 5 ? 0.3 : 1e-5, 1e-7, i % 2 ? 1e6 : 10, &state);
        const moment_depth depth = i % 7 < 3 ? DEPTH_MATCHING : DEPTH_TRANSPORT;
        moment_table tables[WEIGHT_COUNT];
        vhi_moment_tables(gas, &state, depth, WEIGHT_J_OVER_E, tables);
        const int n = random_integer(&seed, depth, 4);
        const int degree = random_integer(&seed, n < 0 ? (1 - n) / 2 : 0, (4 - n) / 2);
        const int b = random_integer(&seed, 0, degree);
        const int a = degree - b;
        const int weight = random_integer(&seed, WEIGHT_J, WEIGHT_J_OVER_E);
        const int r = (weight == WEIGHT_J_TIMES_E) - (weight == WEIGHT_J_OVER_E);
        const double pairings[] = {1, 1, 3, 15};
        assert_close(MOMENT(&tables[weight], n, a, b) * pairings[a],
                     definition(gas, weight != WEIGHT_I, state, (order){n, 0, r, 2 * a, 0, 2 * b}),
                     1e-13);
        vahydro_gas_free(gas);
    }
}

START_TEST(massless_quantum_gases_have_the_known_densities)
{
    const double zeta3 = 1.2020569031595943;
    for (int a = -1; a <= 1; a += 2) {
        vahydro_gas *gas = make_gas(0, a, 16);
        const vahydro_rs_densities d = densities_of(gas, (vahydro_rs_state){1, 3, 0});
        assert_close(d.energy * HBARC3, (a > 0 ? 14 : 16) * PI * PI / 30 * vahydro_r(3), 1e-14);
        assert_close(d.number * HBARC3, (a > 0 ? 12 : 16) * zeta3 / (PI * PI) / 2, 1e-14);
        assert_close(d.p_long / d.energy, vahydro_pl_over_e(3), 1e-14);
        vahydro_gas_free(gas);
    }
}

START_TEST(one_call_gives_many_integrals)
{
    vahydro_gas *gas = make_gas(0.4, VAHYDRO_STATISTICS_FERMI, 2);
    const vahydro_rs_state state = {0.2, 5, 0.3};
    const int n[] = {1, 2, 99, 0, 0};
    const int nz[] = {0, 0, 0, 2, 3};
    double values[5];
    ck_assert_int_eq(vahydro_gas_integrals(gas, VAHYDRO_INTEGRAL_I, &state, 5, n, NULL, NULL, NULL,
                                           NULL, nz, values),
                     VAHYDRO_ERR_DOMAIN);
    const vahydro_rs_densities d = densities_of(gas, state);
    assert_close(values[0], d.number, 1e-14);
    assert_close(values[1], d.energy, 1e-14);
    ck_assert(isnan(values[2]));
    assert_close(values[3], d.p_long, 1e-14);
    assert_near(values[4], 0, 0);
    assert_ok(integrate(gas, 0, state, (order){.n = 1}, NULL));
    vahydro_gas_free(gas);
}

START_TEST(bosons_at_condensation_diverge_by_power_counting)
{
    const struct {
        double mass;
        int kind;
        order last_finite, first_divergent;
    } cases[] = {
        {0, 0, {.n = 0}, {.n = -1}}, {0, 1, {.n = 1}, {.n = 0}}, {1, 1, {.nz = 2}, {.n = 4}}};
    for (int i = 0; i < COUNT(cases); i++) {
        vahydro_gas *gas = make_gas(cases[i].mass, VAHYDRO_STATISTICS_BOSE, 1);
        const vahydro_rs_state state = {0.3, 2, cases[i].mass};
        assert_close(integral(gas, cases[i].kind, state, cases[i].last_finite),
                     definition(gas, cases[i].kind, state, cases[i].last_finite), 1e-13);
        assert_close(densities_of(gas, state).number, definition(gas, 0, state, (order){.n = 1}),
                     1e-13);
        double value;
        ck_assert_int_eq(integrate(gas, cases[i].kind, state, cases[i].first_divergent, &value),
                         VAHYDRO_ERR_DIVERGENT);
        ck_assert(isnan(value));
        vahydro_gas_free(gas);
    }
}

START_TEST(bad_states_are_refused_with_their_cause)
{
    const struct {
        int statistics;
        vahydro_rs_state state;
        const char *cause;
    } cases[] = {{0, {0, 0, 0}, "Lambda"},    {0, {NAN, 0, 0}, "Lambda"},
                 {0, {1, -1, 0}, "xi"},       {0, {1, INFINITY, 0}, "xi"},
                 {0, {1, 0, NAN}, "mu"},      {-1, {1, 0, 0.51}, "condense"},
                 {1, {1e-5, 0, 2}, "at most"}};
    for (int i = 0; i < COUNT(cases); i++) {
        vahydro_gas *gas = make_gas(0.5, cases[i].statistics, 1);
        ck_assert_int_eq(vahydro_gas_check_state(gas, &cases[i].state), VAHYDRO_ERR_DOMAIN);
        assert_mentions(vahydro_gas_message(gas), cases[i].cause);
        double value;
        ck_assert_int_eq(integrate(gas, 0, cases[i].state, (order){0}, &value), VAHYDRO_ERR_DOMAIN);
        const vahydro_rs_state pair[2] = {cases[i].state, {1, 0, 0}};
        vahydro_rs_densities d[2];
        ck_assert_int_eq(vahydro_gas_densities(gas, 2, pair, d), VAHYDRO_ERR_DOMAIN);
        ck_assert(isnan(value) && isnan(d[0].p_long) && d[1].energy > 0);
        vahydro_gas_free(gas);
    }
}

START_TEST(bad_arguments_change_nothing)
{
    vahydro_gas *gas = make_gas(0.5, VAHYDRO_STATISTICS_BOLTZMANN, 3);
    const double bad[] = {-1, NAN, INFINITY};
    for (int i = 0; i < COUNT(bad); i++) {
        ck_assert_int_eq(vahydro_gas_set_mass(gas, bad[i]), VAHYDRO_ERR_DOMAIN);
        assert_mentions(vahydro_gas_message(gas), "mass");
        ck_assert_int_eq(vahydro_gas_set_degeneracy(gas, bad[i]), VAHYDRO_ERR_DOMAIN);
    }
    ck_assert_int_eq(vahydro_gas_set_statistics(gas, (vahydro_statistics)2), VAHYDRO_ERR_DOMAIN);
    ck_assert(vahydro_gas_mass(gas) == 0.5 && vahydro_gas_degeneracy(gas) == 3);
    ck_assert_int_eq(vahydro_gas_statistics(gas), VAHYDRO_STATISTICS_BOLTZMANN);

    const vahydro_rs_state state = {1, 0, 0};
    const vahydro_rs_state overflowing = {1, 0, 1000};
    double value;
    ck_assert_int_eq(integrate(gas, 2, state, (order){0}, &value), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(integrate(gas, 0, state, (order){.q = -1}, &value), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(integrate(gas, 0, overflowing, (order){0}, &value), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(integrate(NULL, 0, state, (order){0}, &value), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_densities(gas, 1, NULL, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_check_state(gas, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_check_state(NULL, &state), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_set_mass(NULL, 1), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_set_degeneracy(NULL, 1), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_set_statistics(NULL, VAHYDRO_STATISTICS_BOSE), VAHYDRO_ERR_NULL);
    ck_assert(isnan(vahydro_gas_mass(NULL)) && isnan(vahydro_gas_degeneracy(NULL)));
    ck_assert_int_eq(vahydro_gas_statistics(NULL), VAHYDRO_STATISTICS_BOLTZMANN);
    assert_mentions(vahydro_gas_message(NULL), "NULL");
    vahydro_gas_free(gas);
    vahydro_gas_free(NULL);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, integrals_match_the_reference_table);
    tcase_add_test(tests, isotropic_densities_are_bessel_sums);
    tcase_add_test(tests, integrals_match_their_definition);
    tcase_add_test(tests, tables_match_the_definition);
    tcase_add_test(tests, massless_quantum_gases_have_the_known_densities);
    tcase_add_test(tests, one_call_gives_many_integrals);
    tcase_add_test(tests, bosons_at_condensation_diverge_by_power_counting);
    tcase_add_test(tests, bad_states_are_refused_with_their_cause);
    tcase_add_test(tests, bad_arguments_change_nothing);
}
