#include "integrals/oracle.h"
#include "integrals/rfunctions.h"

START_TEST(matches_the_hypergeometric_form)
{
    static reference_row rows[200];
    const int count = read_reference("r_moments.dat", rows, COUNT(rows));
    for (int i = 0; i < count; i++) {
        const double *v = rows[i].value;
        const int n = (int)v[0], nx = (int)v[1], ny = (int)v[2], nz = (int)v[3];
        assert_close(vahydro_r_moment(n, nx, ny, nz, v[4]), v[5], 1e-14);
        assert_close((double)exact_moment(n, nx, ny, nz, 1 + (wide)v[4]), v[5], 4e-16);
    }
}
END_TEST

static void track_moment(double *worst, int n, int nx, int ny, int nz, double xi)
{
    const wide want = exact_moment(n, nx, ny, nz, 1 + (wide)xi);
    const double got = vahydro_r_moment(n, nx, ny, nz, xi);
    if (want > DBL_MAX) {
        ck_assert(isinf(got));
    } else {
        track_scaled(worst, got, want, fmaxl(want, 1e10 * DBL_MIN));
    }
}

START_TEST(every_low_moment_is_accurate)
{
    uint64_t seed = 1;
    double worst = 0;
    for (int n = -8; n <= 8; n++) {
        for (int nz = 0; nz <= 8; nz += 2) {
            for (int transverse = 0; transverse + nz <= 8; transverse += 2) {
                for (int i = 0; i < 40; i++) {
                    const int nx = 2 * (i % (transverse / 2 + 1));
                    track_moment(&worst, n, nx, transverse - nx, nz, sweep_xi(&seed, i));
                }
            }
        }
    }
    assert_worst("moments to order and rank 8", worst, 1e-14);
}
END_TEST

START_TEST(high_moments_are_accurate)
{
    uint64_t seed = 2;
    double worst = 0;
    for (int i = 0; i < 600; i++) {
        const int top = i % 2 != 0 ? 51 : 12;
        const int n = (int)random_uniform(&seed, 1 - 2 * top, 2 * top - 1);
        const int nx = 2 * (int)random_uniform(&seed, 0, top);
        const int ny = 2 * (int)random_uniform(&seed, 0, top);
        const int nz = 2 * (int)random_uniform(&seed, 0, top);
        track_moment(&worst, n, nx, ny, nz, fmin(sweep_xi(&seed, i), 1e12));
    }
    assert_worst("moments to order and counts of 100", worst, 1e-13);
}
END_TEST

START_TEST(reaches_the_largest_double)
{
    const double xi[] = {1e100, 1e200, DBL_MAX};
    double worst = 0;
    for (int i = 0; i < COUNT(xi); i++) {
        for (int n = -8; n <= 8; n++) {
            track_moment(&worst, n, 0, 0, 0, xi[i]);
            track_moment(&worst, n, 2, 0, 2, xi[i]);
        }
    }
    assert_worst("moments to xi = DBL_MAX", worst, 1e-14);
}
END_TEST

START_TEST(derivative_matches_a_difference)
{
    const double xi[] = {-0.99, -0.3, 0, 2, 1e5};
    for (int i = 0; i < COUNT(xi); i++) {
        for (int n = -9; n <= 4; n++) {
            const wide x = 1 + (wide)xi[i];
            const wide slope = (exact_moment(n, 2, 0, 2, x * (1 + 1e-6L)) -
                                exact_moment(n, 2, 0, 2, x * (1 - 1e-6L))) /
                               (2e-6L * x);
            assert_near(vahydro_r_moment_derivative(n, 2, 0, 2, xi[i]), (double)slope,
                        (double)(1e-9 * exact_moment(n, 2, 0, 2, x) / x));
        }
    }
}
END_TEST

START_TEST(rows_are_the_moments)
{
    const int orders[] = {0, -1, -3, -4};
    uint64_t seed = 3;
    double worst = 0;
    double row[4];
    for (int i = 0; i < 2000; i++) {
        const int n = orders[i % COUNT(orders)];
        const int degree = (3 - n) / 2;
        const double xi = sweep_xi(&seed, i);
        vhi_angular_row(n, xi, row);
        for (int b = 0; b <= degree; b++) {
            track(&worst, row[b], exact_moment(n, 2 * (degree - b), 0, 2 * b, 1 + (wide)xi));
        }
        vhi_angular_row(n, -1, row);
        ck_assert(isnan(row[0]) && isnan(row[degree]));
    }
    assert_worst("rows of moments", worst, 1e-14);
}
END_TEST

START_TEST(odd_counts_vanish_and_bad_arguments_give_nan)
{
    ck_assert(vahydro_r_moment(1, 1, 0, 0, 2) == 0);
    ck_assert(vahydro_r_moment(1, 2, 3, 0, 2) == 0);
    ck_assert(vahydro_r_moment_derivative(1, 0, 0, 1, 2) == 0);
    const double xi[] = {-1, -2, NAN, INFINITY};
    for (int i = 0; i < COUNT(xi); i++) {
        ck_assert(isnan(vahydro_r_moment(1, 1, 0, 0, xi[i])));
        ck_assert(isnan(vahydro_r_moment_derivative(1, 0, 0, 0, xi[i])));
        assert_domain(vahydro_r_moment_array(1, 0, 0, 0, 1, &xi[i], &(double){0}, NULL));
    }
    const int counts[] = {-2, 102, INT32_MAX, INT32_MIN};
    for (int i = 0; i < COUNT(counts); i++) {
        ck_assert(isnan(vahydro_r_moment(1, counts[i], 0, 0, 1)));
        ck_assert(isnan(vahydro_r_moment(1, 0, counts[i], 0, 1)));
        ck_assert(isnan(vahydro_r_moment(1, 0, 0, counts[i], 1)));
    }
    ck_assert(isnan(vahydro_r_moment(101, 0, 0, 0, 1)));
    ck_assert(isnan(vahydro_r_moment_derivative(101, 0, 0, 0, 1)));
    ck_assert(isnan(vahydro_r_moment(INT32_MIN, 0, 0, 0, 1)));
}
END_TEST

START_TEST(array_form_works_in_place_and_reports)
{
    double xi[] = {3, -1, 0};
    double slope[3];
    assert_ok(vahydro_r_moment_array(0, 0, 0, 0, 1, xi, NULL, NULL));
    assert_ok(vahydro_r_moment_array(0, 0, 0, 0, 0, NULL, NULL, NULL));
    ck_assert_int_eq(vahydro_r_moment_array(0, 0, 0, 0, 1, NULL, xi, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_r_moment_array(0, -2, 0, 0, 1, xi, slope, NULL), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_r_moment_array(0, 0, 0, 0, 3, xi, xi, slope), VAHYDRO_ERR_DOMAIN);
    assert_close(xi[0], 0.5, 1e-15);
    assert_close(slope[0], -1.0 / 16, 1e-15);
    ck_assert(isnan(xi[1]) && isnan(slope[1]));
    assert_close(slope[2], -0.5, 1e-15);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, matches_the_hypergeometric_form);
    tcase_add_test(tests, every_low_moment_is_accurate);
    tcase_add_test(tests, high_moments_are_accurate);
    tcase_add_test(tests, reaches_the_largest_double);
    tcase_add_test(tests, derivative_matches_a_difference);
    tcase_add_test(tests, rows_are_the_moments);
    tcase_add_test(tests, odd_counts_vanish_and_bad_arguments_give_nan);
    tcase_add_test(tests, array_form_works_in_place_and_reports);
}
