#include "matter/viscosity.h"
#include "support/harness.h"

#include <fenv.h>

static double scaled_temperature(double temperature, void *factor)
{
    return *(double *)factor * temperature;
}

START_TEST(energy_follows_stefan_boltzmann)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_dof(medium, 30));
    ck_assert_double_eq(vahydro_medium_dof(medium), 30);
    const double energy = 9.8696044010893586 * VAHYDRO_HBARC; /* pi^2 fm^-4 at T = 1/fm */
    assert_close(vahydro_medium_energy(medium, VAHYDRO_HBARC), energy, 1e-15);
    assert_close(vahydro_medium_temperature(medium, energy), VAHYDRO_HBARC, 1e-15);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(each_law_replaces_the_last)
{
    vahydro_medium *medium = vahydro_medium_create();
    double factor = 2;
    assert_close(vahydro_medium_gamma(medium, VAHYDRO_HBARC), 1, 1e-15);
    assert_ok(vahydro_medium_set_gamma_function(medium, scaled_temperature, &factor));
    assert_close(vahydro_medium_gamma(medium, 0.3), 0.6, 1e-15);
    assert_ok(vahydro_medium_set_tau_eq(medium, 0.5));
    assert_close(vahydro_medium_gamma(medium, 0.3), 2, 1e-15);
    assert_ok(vahydro_medium_set_eta_s_function(medium, scaled_temperature, &factor));
    assert_close(vahydro_medium_gamma(medium, 0.3), 0.1 / VAHYDRO_HBARC, 1e-15);
    factor = -1;
    ck_assert_double_nan(vahydro_medium_gamma(medium, 0.3));
    assert_ok(vahydro_medium_set_eta_s(medium, INFINITY));
    ck_assert_double_eq(vahydro_medium_gamma(medium, 0.3), 0);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(bad_arguments_change_nothing)
{
    vahydro_medium *medium = vahydro_medium_create();
    const double bad[] = {-1, -INFINITY, NAN, 0};
    for (int i = 0; i < COUNT(bad); i++) {
        ck_assert_int_eq(vahydro_medium_set_dof(medium, bad[i]), VAHYDRO_ERR_DOMAIN);
        ck_assert_int_eq(vahydro_medium_set_tau_eq(medium, bad[i]), VAHYDRO_ERR_DOMAIN);
        ck_assert_int_eq(vahydro_medium_set_eta_s(medium, bad[i]), VAHYDRO_ERR_DOMAIN);
        assert_mentions(vahydro_medium_message(medium), "eta/s");
    }
    for (int i = 0; i < COUNT(bad) - 1; i++) {
        ck_assert_double_nan(vahydro_medium_gamma(medium, bad[i]));
        ck_assert_double_nan(vahydro_medium_energy(medium, bad[i]));
        ck_assert_double_nan(vahydro_medium_temperature(medium, bad[i]));
    }
    ck_assert_int_eq(vahydro_medium_set_gamma_function(medium, NULL, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_medium_set_eta_s_function(medium, NULL, NULL), VAHYDRO_ERR_NULL);
    assert_close(vahydro_medium_gamma(medium, VAHYDRO_HBARC), 1, 1e-15);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(null_handles_are_refused)
{
    ck_assert_int_eq(vahydro_medium_set_dof(NULL, 1), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_medium_set_eta_s(NULL, 1), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_medium_set_tau_eq(NULL, 1), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_medium_set_gamma_function(NULL, scaled_temperature, NULL),
                     VAHYDRO_ERR_NULL);
    assert_null(vahydro_medium_set_eta_s_function(NULL, scaled_temperature, NULL));
    ck_assert_double_nan(vahydro_medium_dof(NULL));
    ck_assert_double_nan(vahydro_medium_gamma(NULL, 1));
    ck_assert_double_nan(vahydro_medium_energy(NULL, 1));
    ck_assert_double_nan(vahydro_medium_temperature(NULL, 1));
    assert_mentions(vahydro_medium_message(NULL), "NULL");
    vahydro_medium_free(NULL);
}
END_TEST

START_TEST(the_forms_follow_their_formulas)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_hotqcd(medium));
    assert_ok(vahydro_medium_set_eta_s_kink(medium, 0.1, 0.2, -0.4, -0.5));
    assert_ok(vahydro_medium_set_zeta_s_peak(medium, 0.08, 0.2, 0.04, 0.25));
    const double t[] = {0.17, 0.2, 0.25, 0.45};
    const double eta_s[] = {0.112, 0.1, 0.075, 0.01}, zeta_s[] = {0.04, 0.08, 0.04, 0.08 / 26};
    for (int i = 0; i < COUNT(t); i++) {
        const double e = vahydro_medium_energy(medium, t[i]);
        const double s = vahydro_medium_entropy(medium, e) * VAHYDRO_HBARC;
        assert_close(vahydro_medium_eta_s(medium, t[i]), eta_s[i], 1e-14);
        assert_close(vahydro_medium_zeta_s(medium, t[i]), zeta_s[i], 1e-14);
        assert_close(vahydro_medium_gamma(medium, t[i]) * eta_s[i] * s,
                     vahydro_medium_beta_shear(medium, e), 1e-11);
        assert_close(vahydro_medium_bulk_gamma(medium, t[i]) * zeta_s[i] * s,
                     vahydro_medium_beta_bulk(medium, e), 1e-11);
    }
    assert_ok(vahydro_medium_unset_zeta_s(medium));
    assert_ok(vahydro_medium_set_tau_eq(medium, 2));
    const double e = vahydro_medium_energy(medium, 0.2);
    const double s = vahydro_medium_entropy(medium, e) * VAHYDRO_HBARC;
    ck_assert_double_eq(vahydro_medium_bulk_gamma(medium, 0.2), 0.5);
    ck_assert_double_eq(vahydro_medium_gamma(medium, 0), 0.5);
    assert_close(vahydro_medium_eta_s(medium, 0.2) * s, 2 * vahydro_medium_beta_shear(medium, e),
                 1e-11);
    assert_close(vahydro_medium_zeta_s(medium, 0.2) * s, 2 * vahydro_medium_beta_bulk(medium, e),
                 1e-11);
    assert_ok(vahydro_medium_set_tau_eq(medium, INFINITY));
    ck_assert_double_eq(vahydro_medium_eta_s(medium, 0.2), INFINITY);
    vahydro_medium_free(medium);
}
END_TEST

/* Rows crowd at the low end, so that bins hold none, one and many. */
START_TEST(tables_are_straight_lines_and_outlive_their_medium)
{
    enum { ROWS = 200 };
    double t[ROWS], value[ROWS];
    for (int i = 0; i < ROWS; i++) {
        t[i] = 0.1 + pow(i / (ROWS - 1.0), 3);
        value[i] = 0.1 + 0.01 * (i * i % 7);
    }
    vahydro_medium *first = vahydro_medium_create(), *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_eta_s_table(first, ROWS, t, value));
    assert_ok(vahydro_medium_set_zeta_s_table(first, 1, t, value));
    assert_ok(vahydro_medium_set_zeta_s_table(medium, 2, t, value));
    assert_ok(vahydro_medium_copy(medium, first));
    assert_ok(vahydro_medium_copy(medium, medium));
    vahydro_medium_free(first);
    for (int i = 0; i + 1 < ROWS; i++) {
        ck_assert_double_eq(vahydro_medium_eta_s(medium, t[i]), value[i]);
        assert_close(vahydro_medium_eta_s(medium, nextafter(t[i + 1], 0)), value[i + 1], 1e-9);
        assert_close(vahydro_medium_eta_s(medium, 0.75 * t[i] + 0.25 * t[i + 1]),
                     0.75 * value[i] + 0.25 * value[i + 1], 1e-9);
    }
    ck_assert_double_eq(vahydro_medium_eta_s(medium, 5), value[ROWS - 1]);
    ck_assert_double_eq(vahydro_medium_zeta_s(medium, 5), value[0]);
    assert_close(vahydro_medium_gamma(medium, 0.01), 0.02 / VAHYDRO_HBARC, 1e-15);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(rates_have_their_limits)
{
    vahydro_medium *medium = vahydro_medium_create();
    double factor = 0;
    feclearexcept(FE_ALL_EXCEPT);
    assert_ok(vahydro_medium_set_eta_s(medium, 1e-300));
    assert_ok(vahydro_medium_set_zeta_s(medium, 0));
    relaxation_rates rates = medium_rates(medium, 1e7, 0.2, 0);
    ck_assert(rates.shear == VHI_INSTANT && rates.bulk == VHI_INSTANT);
    rates = medium_rates(medium, 0, 0.2, 0.1);
    ck_assert(rates.shear == 0 && rates.bulk == 0);
    assert_ok(vahydro_medium_set_eta_s_function(medium, scaled_temperature, &factor));
    assert_ok(vahydro_medium_set_zeta_s_function(medium, scaled_temperature, &factor));
    rates = medium_rates(medium, 0.2, 0.2, 0.1);
    ck_assert(isnan(rates.shear) && rates.bulk == VHI_INSTANT);
    factor = 2;
    assert_close(medium_rates(medium, 0.2, 0.2, 0.1).bulk, 0.05 / VAHYDRO_HBARC, 1e-15);
    ck_assert_double_eq(vahydro_medium_zeta_s(medium, 0.2), 0.4);
    factor = NAN;
    ck_assert_double_nan(medium_rates(medium, 0.2, 0.2, 0.1).bulk);
    ck_assert_double_nan(vahydro_medium_zeta_s(medium, 0.2));
    ck_assert_double_eq(medium_rates(medium, 0, 0.2, 0.1).bulk, 0);
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(bad_viscosities_are_refused)
{
    vahydro_medium *medium = vahydro_medium_create();
    const double rising[] = {0.1, 0.2}, zero[] = {0.1, 0}, nan[] = {0.1, NAN};
    assert_domain(vahydro_medium_set_eta_s_table(medium, 2, rising, zero));
    assert_mentions(vahydro_medium_message(medium), "row 2");
    assert_domain(vahydro_medium_set_zeta_s_table(medium, 2, zero, rising));
    assert_domain(vahydro_medium_set_zeta_s_table(medium, 2, nan, rising));
    assert_domain(vahydro_medium_set_zeta_s_table(medium, 2, rising, nan));
    assert_domain(vahydro_medium_set_zeta_s_table(medium, 0, NULL, NULL));
    assert_null(vahydro_medium_set_eta_s_table(medium, 2, rising, NULL));
    ck_assert_int_eq(vahydro_medium_set_eta_s_table(medium, 10001, rising, rising),
                     VAHYDRO_ERR_TOO_LARGE);
    assert_domain(vahydro_medium_set_zeta_s(medium, -1));
    assert_domain(vahydro_medium_set_zeta_s(medium, NAN));
    assert_domain(vahydro_medium_set_eta_s_kink(medium, 0.1, 220, 0, 0));
    assert_mentions(vahydro_medium_message(medium), "GeV");
    assert_domain(vahydro_medium_set_eta_s_kink(medium, 0.1, 0.2, NAN, 0));
    assert_domain(vahydro_medium_set_zeta_s_peak(medium, 0.1, 0.2, 0, 0));
    assert_domain(vahydro_medium_set_zeta_s_peak(medium, 0.1, 0.2, 0.1, -1));
    assert_null(vahydro_medium_set_zeta_s_function(medium, NULL, NULL));
    assert_close(vahydro_medium_bulk_gamma(medium, VAHYDRO_HBARC), 1, 1e-15);
    assert_ok(vahydro_medium_set_zeta_s_table(medium, 2, rising, zero));
    vahydro_medium_free(medium);
    assert_null(vahydro_medium_set_eta_s_table(NULL, 2, rising, rising));
    assert_null(vahydro_medium_set_eta_s_kink(NULL, 0.1, 0.2, 0, 0));
    assert_null(vahydro_medium_set_zeta_s(NULL, 0));
    assert_null(vahydro_medium_set_zeta_s_table(NULL, 2, rising, rising));
    assert_null(vahydro_medium_set_zeta_s_peak(NULL, 0.1, 0.2, 0.1, 0));
    assert_null(vahydro_medium_set_zeta_s_function(NULL, scaled_temperature, NULL));
    assert_null(vahydro_medium_unset_zeta_s(NULL));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_forms_follow_their_formulas);
    tcase_add_test(tests, tables_are_straight_lines_and_outlive_their_medium);
    tcase_add_test(tests, rates_have_their_limits);
    tcase_add_test(tests, bad_viscosities_are_refused);
    tcase_add_test(tests, energy_follows_stefan_boltzmann);
    tcase_add_test(tests, each_law_replaces_the_last);
    tcase_add_test(tests, bad_arguments_change_nothing);
    tcase_add_test(tests, null_handles_are_refused);
}
