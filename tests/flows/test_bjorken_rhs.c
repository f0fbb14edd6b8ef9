/* The public right-hand sides against the equations as the paper prints them. */
#include "flows/runs.h"

static const double tau = 0.7;

/* Solves the two printed equations for xi and Lambda, with R' from its defining integral. */
static void printed_rates(const vahydro_medium *medium, double rate_factor, const double state[3],
                          double rate[3])
{
    const double xi = state[0];
    const double pi = state[2];
    const double r = vahydro_r(xi);
    const double r_long = vahydro_r_long(xi);
    const double r_prime = -2 * vahydro_r_moment(1, 0, 0, 2, xi);
    const double e0 = vahydro_medium_energy(medium, state[1]);
    const double gamma = rate_factor * vahydro_medium_gamma(medium, state[1] * pow(r, 0.25));
    const double number = 2 / tau + 2 * gamma * (1 - sqrt(1 + xi) * pow(r, 0.75));
    const double energy = -(r + r_long / 3) / tau + pi / (e0 * tau);
    rate[0] = (4 * r * number + 6 * energy) / (4 * r / (1 + xi) + 6 * r_prime);
    const double log_lambda_rate = (energy - r_prime * rate[0]) / (4 * r);
    rate[1] = state[1] * log_lambda_rate;
    const double moments = 3 * vahydro_r_moment(-1, 0, 0, 4, xi) - vahydro_r_moment(1, 0, 0, 2, xi);
    rate[2] =
        -gamma * ((r - r_long) * e0 / 3 + pi) - vahydro_lambda(xi) * pi / tau +
        4 * (log_lambda_rate * (r_long - r) + ((1 + xi) / tau - rate[0] / 2) * moments) * e0 / 3;
}

static void to_regular(const vahydro_medium *medium, const double state[3], double regular[3])
{
    regular[0] = state[1] * pow(vahydro_r(state[0]), 0.25);
    regular[1] = vahydro_pl_over_e(state[0]) - state[2] / vahydro_medium_energy(medium, regular[0]);
    regular[2] = vahydro_n_over_neq(state[0]);
}

/* The regular variables move along the printed rates as the regular rates say. */
static void check_regular_form(const vahydro_medium *medium, vahydro_model model,
                               const double state[3], const double printed[3])
{
    const double h = 1e-5 / (1 + fabs(printed[0]) / (1 + state[0]));
    double regular[3][3];
    for (int side = 0; side < 3; side++) {
        double moved[3];
        for (int k = 0; k < 3; k++) {
            moved[k] = state[k] + (side - 1) * h * printed[k];
        }
        to_regular(medium, moved, regular[side]);
    }
    double rate[3];
    assert_ok(vahydro_bjorken_rhs(medium, model, tau, regular[1], rate));
    for (int k = 0; k < 3; k++) {
        assert_near(rate[k], (regular[2][k] - regular[0][k]) / (2 * h), 2e-8);
    }
}

START_TEST(both_forms_agree_with_the_printed_equations)
{
    uint64_t seed = 1;
    vahydro_medium *medium = medium_with(0.3);
    for (int trial = 0; trial < 200; trial++) {
        const double xi =
            trial % 2 ? random_log_uniform(&seed, 0.05, 1e3) : random_uniform(&seed, -0.95, -0.05);
        double state[3] = {xi, random_uniform(&seed, 0.2, 0.8), 0};
        const double energy = vahydro_medium_energy(medium, state[1]) * vahydro_r(xi);
        const double l = vahydro_pl_over_e(xi);
        state[2] = random_uniform(&seed, -0.5, 0.5) * energy * fmin(fabs(l - 1.0 / 3), l * (1 - l));
        double printed[3];
        double rate[3];
        printed_rates(medium, 1, state, printed);
        assert_ok(vahydro_bjorken_paper_rhs(medium, tau, state, rate));
        assert_close(rate[0], printed[0], 1e-10);
        assert_near(rate[1], printed[1], 1e-11);
        assert_near(rate[2], printed[2], 1e-11 * energy);
        check_regular_form(medium, VAHYDRO_MODEL_VAHYDRO, state, printed);

        /* Here the sign of P_L - e/3 points to the other branch of xi. */
        state[2] = 1.2 * energy * (l - 1.0 / 3);
        printed_rates(medium, 1, state, printed);
        assert_ok(vahydro_bjorken_paper_rhs(medium, tau, state, rate));
        assert_near(rate[2], printed[2], 1e-10 * energy);
    }
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(ahydro_is_the_printed_pair_at_twice_the_rate)
{
    const double xis[] = {-0.9, -0.04, -0.03, -0.002, 0.002, 0.03, 0.04, 1, 100};
    vahydro_medium *medium = medium_with(0.3);
    for (int i = 0; i < COUNT(xis); i++) {
        const double state[3] = {xis[i], 0.5, 0};
        double printed[3];
        printed_rates(medium, 2, state, printed);
        printed[2] = 0;
        check_regular_form(medium, VAHYDRO_MODEL_AHYDRO, state, printed);
    }
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(isotropy_is_regular_in_one_form_and_a_status_in_the_other)
{
    vahydro_medium *medium = medium_with(0.3);
    double rate[3];
    assert_ok(
        vahydro_bjorken_rhs(medium, (vahydro_model)_i, tau, (double[]){0.6, 1.0 / 3, 1}, rate));
    assert_close(rate[0], -0.6 / (3 * tau), 1e-14);
    assert_close(rate[1], -16.0 / 45 / tau, 1e-13);
    assert_near(rate[2], 0, 1e-14);
    ck_assert_int_eq(vahydro_bjorken_paper_rhs(medium, tau, (double[]){0, 0.6, 0}, rate),
                     VAHYDRO_ERR_SINGULAR);
    vahydro_medium_free(medium);
}
END_TEST

static double negative(double temperature, void *unused)
{
    (void)unused;
    return -temperature;
}

START_TEST(bad_arguments_leave_the_rates_alone)
{
    vahydro_medium *medium = medium_with(0.3);
    const vahydro_model model = VAHYDRO_MODEL_VAHYDRO_PL;
    const double good[] = {0.5, 0.2, 0.9};
    double rate[3] = {7, 7, 7};
    const double bad[][4] = {{0, 0.5, 0.2, 1},   {NAN, 0.5, 0.2, 1},   {1, -1, 0.2, 1},
                             {1, NAN, 0.2, 1},   {1, 0.5, 0, 1},       {1, 0.5, NAN, 1},
                             {1, 0.5, 0.2, NAN}, {1e-320, 0.5, 0.2, 1}};
    for (int i = 0; i < COUNT(bad); i++) {
        ck_assert_int_eq(vahydro_bjorken_rhs(medium, model, bad[i][0], bad[i] + 1, rate),
                         VAHYDRO_ERR_DOMAIN);
        ck_assert_int_eq(vahydro_bjorken_paper_rhs(medium, bad[i][0], bad[i] + 1, rate),
                         VAHYDRO_ERR_DOMAIN);
    }
    ck_assert_int_eq(vahydro_bjorken_rhs(medium, (vahydro_model)6, 1, good, rate),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_bjorken_rhs(medium, VAHYDRO_MODEL_EXACT, 1, good, rate),
                     VAHYDRO_ERR_UNSUPPORTED);
    for (int i = 0; i < 3; i++) {
        const vahydro_medium *m = i == 0 ? NULL : medium;
        const double *in = i == 1 ? NULL : good;
        double *out = i == 2 ? NULL : rate;
        ck_assert_int_eq(vahydro_bjorken_rhs(m, model, 1, in, out), VAHYDRO_ERR_NULL);
        ck_assert_int_eq(vahydro_bjorken_paper_rhs(m, 1, in, out), VAHYDRO_ERR_NULL);
    }
    assert_ok(vahydro_medium_set_gamma_function(medium, negative, NULL));
    ck_assert_int_eq(vahydro_bjorken_rhs(medium, model, 1, good, rate), VAHYDRO_ERR_CALLBACK);
    ck_assert_int_eq(vahydro_bjorken_paper_rhs(medium, 1, good, rate), VAHYDRO_ERR_CALLBACK);
    ck_assert(rate[0] == 7 && rate[1] == 7 && rate[2] == 7);
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, both_forms_agree_with_the_printed_equations);
    tcase_add_test(tests, ahydro_is_the_printed_pair_at_twice_the_rate);
    tcase_add_loop_test(tests, isotropy_is_regular_in_one_form_and_a_status_in_the_other, 0,
                        VAHYDRO_MODEL_EXACT);
    tcase_add_test(tests, bad_arguments_leave_the_rates_alone);
}
