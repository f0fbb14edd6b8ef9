#include "support/harness.h"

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

void add_tests(TCase *tests)
{
    tcase_add_test(tests, energy_follows_stefan_boltzmann);
    tcase_add_test(tests, each_law_replaces_the_last);
    tcase_add_test(tests, bad_arguments_change_nothing);
    tcase_add_test(tests, null_handles_are_refused);
}
