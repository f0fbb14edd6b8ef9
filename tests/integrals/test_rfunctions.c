#include "integrals/oracle.h"
#include "integrals/rfunction_fits.h"
#include "integrals/rfunctions.h"

enum { POINTS = 2001, FUNCTIONS = VAHYDRO_RFUNCTION_N_OVER_NEQ + 1 };

static const char *const names[FUNCTIONS] = {"R",    "R_perp", "R_L",   "R_0",   "dR",    "dR_perp",
                                             "dR_L", "dR_0",   "w_bar", "P_L/e", "n/n_eq"};

static wide exact(vahydro_rfunction function, wide x)
{
    switch (function) {
    case VAHYDRO_RFUNCTION_R: return polar(0, 0, 4, x);
    case VAHYDRO_RFUNCTION_R_PERP: return 1.5 * polar(1, 0, 4, x);
    case VAHYDRO_RFUNCTION_R_LONG: return 3 * polar(0, 1, 4, x);
    case VAHYDRO_RFUNCTION_R_ZERO: return 1 / sqrtl(x);
    case VAHYDRO_RFUNCTION_DR: return -2 * polar(0, 1, 6, x);
    case VAHYDRO_RFUNCTION_DR_PERP: return -3 * polar(1, 1, 6, x);
    case VAHYDRO_RFUNCTION_DR_LONG: return -6 * polar(0, 2, 6, x);
    case VAHYDRO_RFUNCTION_DR_ZERO: return -0.5 / (x * sqrtl(x));
    case VAHYDRO_RFUNCTION_W_BAR:
        return 3 / (polar(2, 0, 6, x) - 4 * polar(1, 1, 6, x) + 4 * polar(0, 2, 6, x));
    case VAHYDRO_RFUNCTION_PL_OVER_E: return polar(0, 1, 4, x) / polar(0, 0, 4, x);
    default: return exact_n_over_neq(x);
    }
}

START_TEST(match_the_hypergeometric_form)
{
    reference_row rows[32];
    const int count = read_reference("named.dat", rows, COUNT(rows));
    for (int i = 0; i < count; i++) {
        const double *v = rows[i].value;
        assert_close(vahydro_r(v[0]), v[1], 1e-14);
        assert_close(vahydro_r_perp(v[0]), v[2], 1e-14);
        assert_close(vahydro_r_long(v[0]), v[3], 1e-14);
        assert_close(vahydro_lambda(v[0]), v[4], 1e-14);
        assert_close(vahydro_rfunction_value(VAHYDRO_RFUNCTION_W_BAR, v[0]), v[5], 1e-14);
        assert_close(vahydro_pl_over_e(v[0]), v[3] / (3 * v[1]), 1e-14);
        assert_close(vahydro_n_over_neq(v[0]), vahydro_r_zero(v[0]) / pow(v[1], 0.75), 1e-14);
    }
}
END_TEST

START_TEST(are_accurate_on_every_instruction_set)
{
    static const xi_function *const fits[FUNCTIONS] = {
        &vhi_r_function,     &vhi_r_perp_function,    &vhi_r_long_function,  &vhi_r_zero_function,
        &vhi_dr_function,    &vhi_dr_perp_function,   &vhi_dr_long_function, &vhi_dr_zero_function,
        &vhi_w_bar_function, &vhi_pl_over_e_function, &vhi_n_fourth_function};
    const vahydro_rfunction function = (vahydro_rfunction)_i;
    static double xi[POINTS], got[POINTS];
    static wide want[POINTS];
    uint64_t seed = 1;
    double worst = 0;
    for (int i = 0; i < POINTS; i++) {
        xi[i] = i == 0 ? nextafter(-1, 0) : sweep_xi(&seed, i);
        want[i] = exact(function, 1 + (wide)xi[i]);
        track(&worst, vahydro_rfunction_value(function, xi[i]), want[i]);
    }
    assert_ok(vahydro_rfunction_array(function, POINTS, xi, got));
    for (int i = 0; i < POINTS; i++) {
        track(&worst, got[i], want[i]);
    }
    for (vhi_isa isa = VHI_ISA_PORTABLE; isa <= vhi_best_isa(); isa++) {
        assert_ok(VHI_DISPATCH(isa, vhi_xi_function_array)(fits[function], POINTS, xi, got));
        for (int i = 0; i < POINTS; i++) {
            const bool fourth = function == VAHYDRO_RFUNCTION_N_OVER_NEQ;
            track(&worst, fourth ? pow(got[i], 0.25) : got[i], want[i]);
        }
    }
    assert_worst(names[function], worst, 5e-15);
}
END_TEST

START_TEST(reach_the_largest_double)
{
    const vahydro_rfunction function = (vahydro_rfunction)_i;
    const double xi[] = {1e50, 1e100, 1e200, DBL_MAX};
    double got[COUNT(xi)];
    assert_ok(vahydro_rfunction_array(function, COUNT(xi), xi, got));
    for (int i = 0; i < COUNT(xi); i++) {
        const double want = (double)exact(function, xi[i]);
        assert_near(got[i], want, 1e-14 * fabs(want) + DBL_TRUE_MIN);
        assert_near(vahydro_rfunction_value(function, xi[i]), want,
                    1e-14 * fabs(want) + DBL_TRUE_MIN);
    }
}
END_TEST

START_TEST(are_exact_at_isotropy)
{
    const double want[FUNCTIONS] = {1, 1, 1, 1, -2.0 / 3, -0.4, -1.2, -0.5, 3.75, 1.0 / 3, 1};
    double value = 0;
    assert_ok(vahydro_rfunction_array((vahydro_rfunction)_i, 1, &value, &value));
    ck_assert(value == want[_i]);
    ck_assert(vahydro_rfunction_value((vahydro_rfunction)_i, -0.0) == want[_i]);
}
END_TEST

START_TEST(ratios_stay_below_one)
{
    uint64_t seed = 2;
    for (int i = 0; i < 1000; i++) {
        ck_assert(vahydro_n_over_neq(random_uniform(&seed, -1e-8, 1e-8)) <= 1);
        ck_assert(vahydro_pl_over_e((i + 1) * DBL_EPSILON / 2 - 1) < 1);
    }
}
END_TEST

START_TEST(deficit_has_no_cancellation)
{
    uint64_t seed = 3;
    for (int i = 0; i < 500; i++) {
        const double xi = sweep_xi(&seed, i);
        if (fabs(xi) > 0.1) {
            assert_close(vhi_number_deficit(xi), (double)(1 - exact_n_over_neq(1 + (wide)xi)),
                         1e-14);
        } else if (fabs(xi) < 1e-8) {
            assert_close(vhi_number_deficit(xi), xi * xi / 30 * (1 - 68 * xi / 63), 5e-15);
        }
    }
    ck_assert(vhi_number_deficit(0) == 0);
    ck_assert(isnan(vhi_number_deficit(-1)));
}
END_TEST

START_TEST(arrays_of_any_length_mark_only_the_bad_entry)
{
    const double bad[] = {-1, -7, NAN, INFINITY, -INFINITY};
    for (vhi_isa isa = VHI_ISA_PORTABLE; isa <= vhi_best_isa(); isa++) {
        for (size_t count = 1; count < 100; count++) {
            double *xi = malloc(count * sizeof *xi);
            const size_t place = (7 * count / 8) % count;
            for (size_t i = 0; i < count; i++) {
                xi[i] = i == place ? bad[count % COUNT(bad)] : (double)i;
            }
            ck_assert_int_eq(
                VHI_DISPATCH(isa, vhi_xi_function_array)(&vhi_r_zero_function, count, xi, xi),
                VAHYDRO_ERR_DOMAIN);
            for (size_t i = 0; i < count; i++) {
                ck_assert(i == place ? isnan(xi[i]) : xi[i] == 1 / sqrt(1 + (double)i));
            }
            free(xi);
        }
    }
}
END_TEST

START_TEST(refuse_bad_arguments)
{
    const vahydro_rfunction function = (vahydro_rfunction)_i;
    double xi[] = {-1, -2, NAN, INFINITY};
    for (int i = 0; i < COUNT(xi); i++) {
        ck_assert(isnan(vahydro_rfunction_value(function, xi[i])));
        ck_assert(isnan(vahydro_r(xi[i])) && isnan(vahydro_r_perp(xi[i])));
        ck_assert(isnan(vahydro_r_long(xi[i])) && isnan(vahydro_r_zero(xi[i])));
        ck_assert(isnan(vahydro_pl_over_e(xi[i])) && isnan(vahydro_n_over_neq(xi[i])));
    }
    ck_assert_int_eq(vahydro_rfunction_array(function, 1, xi, NULL), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_rfunction_array(function, 4, xi, xi), VAHYDRO_ERR_DOMAIN);
    ck_assert(isnan(xi[0]) && isnan(xi[1]) && isnan(xi[2]) && isnan(xi[3]));
    ck_assert_int_eq(vahydro_rfunction_array(function, 1, NULL, xi), VAHYDRO_ERR_NULL);
    assert_ok(vahydro_rfunction_array(function, 0, NULL, NULL));
    xi[0] = 1;
    ck_assert(isnan(vahydro_rfunction_value((vahydro_rfunction)(-1 - _i), 1)));
    ck_assert_int_eq(vahydro_rfunction_array((vahydro_rfunction)(FUNCTIONS + _i), 1, xi, xi),
                     VAHYDRO_ERR_DOMAIN);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, match_the_hypergeometric_form);
    tcase_add_loop_test(tests, are_accurate_on_every_instruction_set, 0, FUNCTIONS);
    tcase_add_loop_test(tests, reach_the_largest_double, 0, FUNCTIONS);
    tcase_add_loop_test(tests, are_exact_at_isotropy, 0, FUNCTIONS);
    tcase_add_test(tests, ratios_stay_below_one);
    tcase_add_test(tests, deficit_has_no_cancellation);
    tcase_add_test(tests, arrays_of_any_length_mark_only_the_bad_entry);
    tcase_add_loop_test(tests, refuse_bad_arguments, 0, FUNCTIONS);
}
