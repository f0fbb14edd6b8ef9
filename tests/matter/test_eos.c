#include "matter/medium.h"
#include "matter/speed_moment.h"
#include "support/harness.h"

#include <fenv.h>

#define PI 3.14159265358979323846
#define HBARC_3 (VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC)

static const double gas_masses[] = {1e-6, 0.14, 1, 1000};
enum { MEDIA = COUNT(gas_masses) + 2 };

static vahydro_medium *medium_number(int index)
{
    vahydro_medium *medium = vahydro_medium_create();
    if (index < COUNT(gas_masses)) {
        assert_ok(vahydro_medium_set_gas(medium, gas_masses[index]));
    } else {
        assert_ok(vahydro_medium_set_hotqcd(medium));
        assert_ok(vahydro_medium_set_dof(medium, index == MEDIA - 1 ? 61.75 : 47.5));
    }
    return medium;
}

START_TEST(hotqcd_meets_the_reference)
{
    reference_row rows[16];
    vahydro_medium *medium = medium_number(MEDIA - 2);
    ck_assert_int_eq(vahydro_medium_eos(medium), VAHYDRO_EOS_HOTQCD);
    for (int i = read_reference("qcd_medium.dat", rows, COUNT(rows)); i-- > 0;) {
        const double *want = rows[i].value, t = want[0], e = want[1], w = e * (1 + want[2]);
        assert_close(vahydro_medium_energy(medium, t), e, 1e-8);
        assert_close(vahydro_medium_temperature(medium, e), t, 1e-8);
        assert_close(vahydro_medium_entropy(medium, e), w / t, 1e-8);
        assert_close(vahydro_medium_pressure(medium, e) / e, want[2], 1e-8);
        assert_close(vahydro_medium_sound_speed_squared(medium, e), want[3], 1e-8);
        assert_close(vahydro_medium_mass(medium, e) / t, want[4], 1e-8);
        assert_close(vahydro_medium_mean_field(medium, e) / e, want[5], 1e-7);
        assert_close(vahydro_medium_beta_shear(medium, e) / w, want[6], 1e-8);
        assert_near(vahydro_medium_beta_bulk(medium, e) / w, want[7], 1e-8);
    }
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(the_speed_moment_meets_the_reference)
{
    reference_row rows[16];
    for (int i = read_reference("qcd_chi.dat", rows, COUNT(rows)); i-- > 0;) {
        assert_close(speed_moment(rows[i].value[1]), rows[i].value[2], 1e-8);
    }
    ck_assert_double_eq(speed_moment(0), 0);
    ck_assert_double_eq(speed_moment(1), 1);
    assert_close(speed_moment(1e-12), 5e-12 / 3, 1e-8);
}
END_TEST

/* Sums over momenta, from the definitions. */
START_TEST(the_gas_is_its_integrals)
{
    const double t = 0.2, ratios[] = {0.3, 1.99, 2.01, 5, 7.9, 8.1, 40};
    vahydro_medium *medium = vahydro_medium_create();
    for (int i = 0; i < COUNT(ratios); i++) {
        const double m = ratios[i] * t, step = 0.04 * t;
        double e = 0, p = 0, shear = 0;
        for (int node = 0; node < 3000; node++) {
            const double k2 = pow((node + 0.5) * step, 2), energy = sqrt(k2 + m * m);
            const double count = 47.5 * PI * PI / 180 / HBARC_3 * k2 * step * exp(-energy / t);
            e += count * energy;
            p += count * k2 / (3 * energy);
            shear += count * k2 * k2 / (15 * t * energy * energy);
        }
        assert_ok(vahydro_medium_set_gas(medium, m));
        assert_close(vahydro_medium_energy(medium, t), e, 1e-12);
        assert_close(vahydro_medium_pressure(medium, e), p, 1e-12);
        assert_close(vahydro_medium_beta_shear(medium, e), shear, 1e-11);
        ck_assert_double_eq(vahydro_medium_mass(medium, e), m);
        ck_assert_double_eq(vahydro_medium_mean_field(medium, e), 0);
    }
    vahydro_medium_free(medium);
}
END_TEST

static void check_identities(const vahydro_medium *medium, double e)
{
    const double h = 1e-4;
    const vhi_matter m = vhi_matter_at(medium, e), up = vhi_matter_at(medium, e * exp(h)),
                     down = vhi_matter_at(medium, e * exp(-h));
    const double w = 1 + m.pressure, s = vahydro_medium_entropy(medium, e);
    assert_close(vahydro_medium_energy(medium, m.temperature), e, 1e-11);
    assert_close(vahydro_medium_energy_from_entropy(medium, s), e, 1e-12);
    assert_close(s * m.temperature, e * w, 1e-12);
    assert_close(m.pressure + (up.pressure - down.pressure) / (2 * h), m.sound_2, 1e-7);
    assert_close(log(up.temperature / down.temperature) / (2 * h), m.sound_2 / w, 1e-7);
    assert_near(log(up.mass / down.mass) / (2 * h), m.mass_slope, e < 1e10 ? 1e-6 : 1e-2);

    const double kinetic = m.pressure + m.field, trace = 1 - 3 * m.pressure - 4 * m.field;
    const double chi = speed_moment(fmin(1, 3 * kinetic / (1 - m.field)));
    assert_close(m.beta_shear * w, kinetic * (1 - chi / 5), 1e-8);
    assert_near(m.beta_bulk,
                5 * m.beta_shear / 3 - m.sound_2 + m.mass_slope * (trace - (1 - chi) * kinetic),
                1e-8);
    ck_assert(m.beta_bulk >= 0 && m.sound_2 > 0 && m.sound_2 <= 1.0 / 3 + 1e-15);
}

START_TEST(identities_hold_from_the_vacuum_up)
{
    vahydro_medium *medium = medium_number(_i);
    feclearexcept(FE_ALL_EXCEPT);
    for (int i = 0; i <= 160; i++) {
        check_identities(medium, pow(10, -10 + 0.25 * i));
    }
    const double extremes[] = {0, 1e-300, 1e300};
    for (int i = 0; i < COUNT(extremes); i++) {
        const vhi_matter m = vhi_matter_at(medium, extremes[i]);
        ck_assert(isfinite(m.temperature + m.field + m.mass_slope + m.beta_bulk + m.mass));
        ck_assert(m.pressure > 0 && m.sound_2 > 0 && m.beta_shear > 0);
        assert_close(vahydro_medium_energy(medium, m.temperature), extremes[i], 1e-9);
    }
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(a_light_gas_is_conformal)
{
    vahydro_medium *gas = vahydro_medium_create(), *conformal = vahydro_medium_create();
    for (int massive = 0; massive < 2; massive++) {
        assert_ok(vahydro_medium_set_gas(gas, massive * 1e-6));
        assert_close(vahydro_medium_temperature(gas, 3), vahydro_medium_temperature(conformal, 3),
                     1e-11);
        assert_close(vahydro_medium_energy_from_entropy(gas, 3),
                     vahydro_medium_energy_from_entropy(conformal, 3), 1e-10);
        assert_close(vahydro_medium_entropy(gas, 3), vahydro_medium_entropy(conformal, 3), 1e-11);
        assert_close(vahydro_medium_gamma(gas, 0.2), vahydro_medium_gamma(conformal, 0.2), 1e-10);
        assert_near(vahydro_medium_beta_bulk(gas, 3), 0, 1e-20);
    }
    vahydro_medium_free(gas);
    vahydro_medium_free(conformal);
}
END_TEST

START_TEST(starts_have_no_bulk_pressure)
{
    vahydro_medium *medium = medium_number(MEDIA - 2);
    const double p = vahydro_medium_pressure(medium, 2) / 2;
    const double b = vahydro_medium_mean_field(medium, 2) / 2;
    const double from_ratio = vahydro_medium_pl_from_ratio(medium, 2, 0.3);
    assert_close(from_ratio / ((3 * p - from_ratio) / 2), 0.3, 1e-14);
    assert_close(vahydro_medium_pl_from_xi(medium, 2, 0), p, 1e-14);
    assert_near(vahydro_medium_pl_from_xi(medium, 2, 1e20), -b, 1e-14);
    assert_ok(vahydro_medium_set_conformal(medium));
    assert_close(vahydro_medium_pl_from_xi(medium, 2, 10), vahydro_pl_over_e(10), 1e-15);
    ck_assert_double_nan(vahydro_medium_pl_from_xi(medium, 2, -2));
    ck_assert_double_nan(vahydro_medium_pl_from_xi(NULL, 2, 0));
    ck_assert_double_nan(vahydro_medium_pl_from_ratio(medium, 2, -1));
    ck_assert_double_nan(vahydro_medium_pl_from_ratio(medium, NAN, 1));
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(bad_arguments_are_refused)
{
    double (*const getters[])(const vahydro_medium *, double) = {
        vahydro_medium_energy,      vahydro_medium_energy_from_entropy,
        vahydro_medium_temperature, vahydro_medium_pressure,
        vahydro_medium_entropy,     vahydro_medium_sound_speed_squared,
        vahydro_medium_mass,        vahydro_medium_mean_field,
        vahydro_medium_beta_shear,  vahydro_medium_beta_bulk,
        vahydro_medium_bulk_gamma,  vahydro_medium_eta_s,
        vahydro_medium_zeta_s};
    const double bad[] = {-1, NAN, INFINITY};
    vahydro_medium *medium = medium_number(MEDIA - 2);
    for (int i = 0; i < COUNT(bad); i++) {
        for (int g = 0; g < COUNT(getters); g++) {
            ck_assert_double_nan(getters[g](medium, bad[i]));
            ck_assert_double_nan(getters[g](NULL, 1));
        }
        assert_domain(vahydro_medium_set_gas(medium, bad[i]));
    }
    assert_domain(vahydro_medium_set_dof(medium, 40));
    assert_mentions(vahydro_medium_message(medium), "hotqcd needs dof >= 47.5");
    ck_assert_double_eq(vahydro_medium_table_end(medium), INFINITY);
    assert_ok(vahydro_medium_set_conformal(medium));
    assert_ok(vahydro_medium_set_dof(medium, 40));
    assert_domain(vahydro_medium_set_hotqcd(medium));
    ck_assert_int_eq(vahydro_medium_eos(medium), VAHYDRO_EOS_CONFORMAL);
    assert_null(vahydro_medium_set_conformal(NULL));
    assert_null(vahydro_medium_set_hotqcd(NULL));
    assert_null(vahydro_medium_set_gas(NULL, 1));
    assert_null(vahydro_medium_copy(NULL, medium));
    assert_null(vahydro_medium_copy(medium, NULL));
    ck_assert_int_eq(vahydro_medium_eos(NULL), VAHYDRO_EOS_CONFORMAL);
    ck_assert_double_nan(vahydro_medium_table_end(NULL));
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, hotqcd_meets_the_reference);
    tcase_add_test(tests, the_speed_moment_meets_the_reference);
    tcase_add_test(tests, the_gas_is_its_integrals);
    tcase_add_loop_test(tests, identities_hold_from_the_vacuum_up, 0, MEDIA);
    tcase_add_test(tests, a_light_gas_is_conformal);
    tcase_add_test(tests, starts_have_no_bulk_pressure);
    tcase_add_test(tests, bad_arguments_are_refused);
}
