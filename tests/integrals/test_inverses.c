#include "integrals/inverses.h"
#include "integrals/oracle.h"
#include "integrals/rfunctions.h"

enum { POINTS = 601 };

/* Near xi = -1 the error is held to that of 1 + xi, apart from the rounding of xi itself. */
static void track_xi(double *worst, double got, wide x, wide resolution)
{
    track_scaled(worst, got, x - 1, fminl(fabsl(x - 1), x + 0.05) + resolution);
}

START_TEST(pressure_is_inverted_on_every_instruction_set)
{
    static double l[POINTS], xi[POINTS], n[POINTS];
    static wide x[POINTS], want_n[POINTS];
    uint64_t seed = 1;
    double worst = 0, worst_n = 0;
    for (int i = 0; i < POINTS; i++) {
        l[i] = i == 0 ? 0.75 : vahydro_pl_over_e(sweep_xi(&seed, i));
        x[i] = exact_x_from_pl(l[i]);
        want_n[i] = exact_n_over_neq(x[i]);
        track_xi(&worst, vahydro_xi_from_pl_over_e(l[i]), x[i], 0.05);
    }
    for (vhi_isa isa = VHI_ISA_PORTABLE; isa <= vhi_best_isa(); isa++) {
        assert_ok(VHI_DISPATCH(isa, vhi_invert_pressure)(POINTS, l, xi, n));
        for (int i = 0; i < POINTS; i++) {
            track_xi(&worst, xi[i], x[i], 0.05);
            track(&worst_n, n[i], want_n[i]);
        }
    }
    assert_worst("xi from P_L/e", worst, 1e-14);
    assert_worst("n/n_eq from P_L/e", worst_n, 1e-14);
}
END_TEST

/* The exact xi is one Newton step from the answer. */
START_TEST(number_is_inverted_on_every_instruction_set)
{
    const vahydro_branch branch = (vahydro_branch)_i;
    const bool oblate = branch == VAHYDRO_BRANCH_OBLATE;
    static double n[POINTS], xi[POINTS];
    uint64_t seed = 2;
    double worst = 0;
    for (int i = 0; i < POINTS; i++) {
        n[i] = i % 2 != 0 ? random_log_uniform(&seed, oblate ? 1e-6 : 3e-4, 0.99)
                          : random_uniform(&seed, 0.3, 0.999);
    }
    for (vhi_isa isa = VHI_ISA_PORTABLE; isa <= vhi_best_isa(); isa++) {
        assert_ok(VHI_DISPATCH(isa, vhi_invert_number)(branch, POINTS, n, xi));
        for (int i = 0; i < POINTS; i++) {
            const wide x = 1 + (wide)xi[i];
            const wide miss = exact_n_over_neq(x) - n[i];
            const wide slope = (exact_n_over_neq(x * (1 + 1e-7L)) - n[i] - miss) / (1e-7L * x);
            ck_assert(oblate ? xi[i] > 0 : xi[i] < 0);
            track_xi(&worst, xi[i], x - miss / slope, 0);
            track_xi(&worst, vahydro_xi_from_n_over_neq(branch, n[i]), x - miss / slope, 0);
        }
    }
    assert_worst(oblate ? "xi > 0 from n/n_eq" : "xi < 0 from n/n_eq", worst, 1e-14);
}
END_TEST

START_TEST(follow_the_series_at_isotropy)
{
    ck_assert(vahydro_xi_from_pl_over_e(1.0 / 3) == 0);
    for (int bits = 52; bits < 54; bits++) {
        const double l = 1.0 / 3 + ldexp(1, -bits);
        assert_close(vahydro_xi_from_pl_over_e(l), 15.0 / 8 * fma(-3, l, 1), 1e-14);
        const double first = sqrt(30 * ldexp(1, -bits));
        const double second = 34.0 / 63 * first * first;
        const double n = 1 - ldexp(1, -bits);
        assert_close(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_OBLATE, n), second + first, 1e-14);
        assert_close(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_PROLATE, n), second - first, 1e-14);
    }
    ck_assert(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_OBLATE, 1) == 0);
    ck_assert(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_PROLATE, DBL_MAX) == 0);
}
END_TEST

START_TEST(stay_sensible_at_the_ends)
{
    assert_close(vahydro_xi_from_pl_over_e(1e-300), 1e300, 1e-14);
    ck_assert(vahydro_xi_from_pl_over_e(nextafter(1, 0)) == nextafter(-1, 0));
    ck_assert(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_PROLATE, DBL_MIN) == nextafter(-1, 0));
    assert_close(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_OBLATE, 4e-39),
                 (double)(powl(atanl(1), -6) * powl(4e-39, -8)), 1e-14);
    ck_assert(vahydro_xi_from_n_over_neq(VAHYDRO_BRANCH_OBLATE, DBL_MIN) == INFINITY);
}
END_TEST

START_TEST(refuse_bad_arguments)
{
    const double bad[] = {0, -0.5, NAN, INFINITY};
    for (int i = 0; i < COUNT(bad); i++) {
        const double input[] = {bad[i], 0.9};
        double xi[2];
        ck_assert(isnan(vahydro_xi_from_pl_over_e(bad[i])));
        ck_assert_int_eq(vahydro_xi_from_pl_over_e_array(2, input, xi), VAHYDRO_ERR_DOMAIN);
        ck_assert(isnan(xi[0]));
        assert_close(vahydro_pl_over_e(xi[1]), 0.9, 1e-14);
        vhi_n_over_neq_from_pl(2, input, xi);
        ck_assert(isnan(xi[0]));
        assert_close(xi[1], (double)exact_n_over_neq(exact_x_from_pl(0.9)), 1e-14);
        for (int branch = 0; branch < 2; branch++) {
            ck_assert(isnan(vahydro_xi_from_n_over_neq(branch, bad[i])));
            ck_assert_int_eq(vahydro_xi_from_n_over_neq_array(branch, 2, input, xi),
                             VAHYDRO_ERR_DOMAIN);
            ck_assert(isnan(xi[0]));
            assert_close(vahydro_n_over_neq(xi[1]), 0.9, 1e-14);
        }
    }
    double half = 0.5;
    ck_assert(isnan(vahydro_xi_from_pl_over_e(1)));
    ck_assert(isnan(vahydro_xi_from_n_over_neq(2, half)));
    ck_assert_int_eq(vahydro_xi_from_n_over_neq_array(2, 1, &half, &half), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_xi_from_n_over_neq_array(0, 1, NULL, &half), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_xi_from_pl_over_e_array(1, NULL, &half), VAHYDRO_ERR_NULL);
    assert_ok(vahydro_xi_from_n_over_neq_array(0, 1, &half, NULL));
    assert_ok(vahydro_xi_from_pl_over_e_array(0, NULL, NULL));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, pressure_is_inverted_on_every_instruction_set);
    tcase_add_loop_test(tests, number_is_inverted_on_every_instruction_set, 0, 2);
    tcase_add_test(tests, follow_the_series_at_isotropy);
    tcase_add_test(tests, stay_sensible_at_the_ends);
    tcase_add_test(tests, refuse_bad_arguments);
}
