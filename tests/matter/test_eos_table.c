/* Equations of state from rows and from files, and a medium as notes. */
#include "matter/medium.h"
#include "support/harness.h"

#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_ROWS = 2000 };

typedef struct table {
    size_t rows;
    double e[MOST_ROWS], p[MOST_ROWS], s[MOST_ROWS], t[MOST_ROWS];
} table;

static vahydro_medium *hotqcd(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_hotqcd(medium));
    return medium;
}

static double rounded(double value, int digits)
{
    char text[40];
    snprintf(text, sizeof text, "%.*g", digits, value);
    return strtod(text, NULL);
}

/* Rows of a medium that it frees, even in e or in ln e. */
static void sample(vahydro_medium *medium, size_t rows, double low, double high, bool even,
                   int digits, table *out)
{
    out->rows = rows;
    for (size_t i = 0; i < rows; i++) {
        const double share = (double)i / (double)(rows - 1);
        const double e = even ? low + (high - low) * share : low * pow(high / low, share);
        out->e[i] = rounded(e, digits);
        out->p[i] = rounded(vahydro_medium_pressure(medium, e), digits);
        out->s[i] = rounded(vahydro_medium_entropy(medium, e), digits);
        out->t[i] = rounded(vahydro_medium_temperature(medium, e), digits);
    }
    vahydro_medium_free(medium);
}

static vahydro_status set(vahydro_medium *medium, const table *rows)
{
    return vahydro_medium_set_eos_table(medium, rows->rows, rows->e, rows->p, rows->s, rows->t);
}

static table rows;

/* Exact rows, coarse ones as MUSIC's, and two kinds with few digits. */
static const struct {
    size_t rows;
    bool even;
    int digits;
    double pressure, sound_2, mass_slope;
} samplings[] = {{400, false, 17, 1e-9, 1e-7, 1e-7},
                 {2000, true, 17, 3e-6, 1e-5, 3e-5},
                 {400, false, 5, 1e-4, 1e-3, 3e-3},
                 {100, false, 3, 5e-3, 5e-3, 2e-2}};

START_TEST(rows_give_back_their_medium)
{
    vahydro_medium *source = hotqcd(), *medium = vahydro_medium_create();
    sample(hotqcd(), samplings[_i].rows, 0.02, samplings[_i].even ? 40 : 2000, samplings[_i].even,
           samplings[_i].digits, &rows);
    assert_ok(set(medium, &rows));
    ck_assert_int_eq(vahydro_medium_eos(medium), VAHYDRO_EOS_TABLE);
    assert_close(vahydro_medium_table_end(medium), rows.e[rows.rows - 1], 1e-14);
    for (int i = 0; i < 300; i++) {
        const double e = 0.08 * pow(300, i / 300.0);
        const vhi_matter got = vhi_matter_at(medium, e), want = vhi_matter_at(source, e);
        assert_close(got.temperature, want.temperature, samplings[_i].pressure);
        assert_close(got.pressure, want.pressure, samplings[_i].pressure);
        assert_near(got.sound_2, want.sound_2, samplings[_i].sound_2);
        assert_near(got.mass_slope, want.mass_slope, samplings[_i].mass_slope);
    }
    vahydro_medium_free(source);
    vahydro_medium_free(medium);
}
END_TEST

static void check_everywhere(const vahydro_medium *medium)
{
    const double h = 1e-6;
    feclearexcept(FE_ALL_EXCEPT);
    for (int i = 0; i <= 400; i++) {
        const double e = pow(10, -10 + 0.1 * i);
        const vhi_matter m = vhi_matter_at(medium, e), up = vhi_matter_at(medium, e * exp(h)),
                         down = vhi_matter_at(medium, e * exp(-h));
        assert_close(m.pressure + (up.pressure - down.pressure) / (2 * h), m.sound_2, 1e-5);
        assert_close(vahydro_medium_energy(medium, m.temperature), e, 1e-11);
        assert_close(vahydro_medium_energy_from_entropy(medium, vahydro_medium_entropy(medium, e)),
                     e, 1e-12);
        ck_assert(m.sound_2 > 0.03 && m.sound_2 < 0.34 && fabs(m.mass_slope) < 0.5);
        ck_assert(m.beta_shear > 0 && m.beta_bulk >= 0 && m.pressure + m.field > 0);
    }
    assert_close(vahydro_medium_pressure(medium, 1e30), 1e30 / 3, 1e-12);
    ck_assert(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
}

START_TEST(both_continuations_are_smooth)
{
    vahydro_medium *medium = vahydro_medium_create();
    sample(hotqcd(), 50, 0.1, _i ? 0.5 : 100, false, 17, &rows);
    assert_ok(set(medium, &rows));
    check_everywhere(medium);
    const double ends[] = {rows.e[0], rows.e[rows.rows - 1]};
    for (int i = 0; i < COUNT(ends); i++) {
        assert_close(vahydro_medium_sound_speed_squared(medium, ends[i] * (1 - 1e-9)),
                     vahydro_medium_sound_speed_squared(medium, ends[i] * (1 + 1e-9)), 1e-7);
    }
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(a_conformal_table_has_no_mass)
{
    vahydro_medium *medium = vahydro_medium_create();
    sample(vahydro_medium_create(), 100, 0, 50, true, 17, &rows);
    assert_ok(vahydro_medium_set_eos_table(medium, rows.rows, rows.e, rows.p, NULL, rows.t));
    check_everywhere(medium);
    ck_assert_double_eq(vahydro_medium_mass(medium, 3), 0);
    assert_close(vahydro_medium_gamma(medium, VAHYDRO_HBARC), 1, 1e-12);
    vahydro_medium_free(medium);
}
END_TEST

static void scale(double *column, size_t first, double factor)
{
    for (size_t i = first; i < rows.rows; i++) {
        column[i] *= factor;
    }
}

static const char *spoil(int fault)
{
    switch (fault) {
    case 0: rows.e[20] = rows.e[19]; return "row 21: not monotonic: e";
    case 1: rows.p[20] = rows.p[18]; return "row 21: not monotonic: P";
    case 2: rows.t[20] = rows.t[18]; return "row 21: not monotonic: T";
    case 3: scale(rows.p, 20, 4); return "row 21: acausal";
    case 4: rows.p[0] = 2 * rows.e[0]; return "row 1: acausal";
    case 5: rows.s[7] = NAN; return "row 8: s is negative or not a finite";
    case 6: rows.p[0] = 0; return "row 1: P is 0";
    case 7: scale(rows.t, 0, 1000); return "row 1: T s is 1000 times";
    case 8: scale(rows.t, 0, 1000), scale(rows.s, 0, 1e-3); return "other units";
    case 9: scale(rows.t, 0, 0.5), scale(rows.s, 0, 2); return "other units";
    case 10:
        scale(rows.t, 0, 0.9), scale(rows.s, 0, 1 / 0.9);
        return "row 60: the equation of state needs dof >=";
    case 11: scale(rows.t, 30, 1.2), scale(rows.s, 30, 1 / 1.2); return "not thermodynamically";
    case 12:
        rows.p[20] = rows.p[19], rows.s[20] = (rows.e[20] + rows.p[20]) / rows.t[20];
        return "first-order";
    case 13: rows.rows = 3; return "at least 4 rows";
    default:
        for (size_t i = 0; i < rows.rows; i++) {
            rows.p[i] = rows.e[i] / 2;
            rows.t[i] = cbrt(rows.e[i]);
            rows.s[i] = 1.5 * rows.e[i] / rows.t[i];
        }
        return "c_s^2 = 0.5";
    }
}

START_TEST(faulty_rows_are_named)
{
    vahydro_medium *medium = hotqcd();
    for (int fault = 0; fault <= 14; fault++) {
        sample(hotqcd(), 60, 0.05, 100, false, 17, &rows);
        const char *cause = spoil(fault);
        assert_domain(set(medium, &rows));
        assert_mentions(vahydro_medium_message(medium), cause);
        ck_assert_int_eq(vahydro_medium_eos(medium), VAHYDRO_EOS_HOTQCD);
    }
    sample(hotqcd(), 60, 0.05, 100, false, 17, &rows);
    assert_ok(set(medium, &rows));
    assert_domain(vahydro_medium_set_dof(medium, 30));
    assert_mentions(vahydro_medium_message(medium), "row 60");
    assert_ok(vahydro_medium_set_dof(medium, 45));
    assert_null(set(NULL, &rows));
    assert_null(vahydro_medium_set_eos_table(medium, 60, rows.e, NULL, NULL, rows.t));
    assert_domain(vahydro_medium_set_eos_table(medium, 0, NULL, NULL, NULL, NULL));
    vahydro_medium_free(medium);
}
END_TEST

static vahydro_medium *stored_medium(int which)
{
    const double t[] = {0.1, 0.1 + 0.2, 1}, value[] = {1.0 / 3, 0.08, 1e-7};
    vahydro_medium *medium = vahydro_medium_create();
    sample(hotqcd(), 60, 0.05, 100, false, 17, &rows);
    assert_ok(vahydro_medium_set_dof(medium, which ? 50.0 + 1.0 / 3 : 16));
    if (which == 0) {
        assert_ok(vahydro_medium_set_eta_s(medium, INFINITY));
    } else if (which == 1) {
        assert_ok(set(medium, &rows) || vahydro_medium_set_eta_s_table(medium, 3, t, value) ||
                  vahydro_medium_set_zeta_s_table(medium, 3, t, value));
    } else if (which == 2) {
        assert_ok(vahydro_medium_set_hotqcd(medium) ||
                  vahydro_medium_set_eta_s_kink(medium, 0.1, 0.22, -0.4, 1.0 / 3) ||
                  vahydro_medium_set_zeta_s_peak(medium, 0.08, 0.2, 0.03, -0.1));
    } else {
        assert_ok(vahydro_medium_set_gas(medium, 1.0 / 7) ||
                  vahydro_medium_set_tau_eq(medium, 0.3) ||
                  vahydro_medium_set_zeta_s(medium, 0.04));
    }
    return medium;
}

START_TEST(notes_give_back_every_bit)
{
    vahydro_medium *medium = stored_medium(_i), *copy = vahydro_medium_create();
    for (size_t i = 0; *vahydro_medium_note_key(i); i++) {
        const char *key = vahydro_medium_note_key(i), *value = vahydro_medium_note(medium, key);
        ck_assert_uint_eq(strspn(value, "abcdefghijklmnopqrstuvwxyz0123456789+-.:/"),
                          strlen(value));
        assert_ok(vahydro_medium_set_note(copy, key, value));
    }
    ck_assert_int_eq(vahydro_medium_eos(copy), vahydro_medium_eos(medium));
    for (int i = 1; i < 100; i++) {
        const double t = 0.011 * i;
        ck_assert_double_eq(vahydro_medium_energy(copy, t), vahydro_medium_energy(medium, t));
        ck_assert_double_eq(vahydro_medium_gamma(copy, t), vahydro_medium_gamma(medium, t));
        ck_assert_double_eq(vahydro_medium_bulk_gamma(copy, t),
                            vahydro_medium_bulk_gamma(medium, t));
    }
    vahydro_medium_free(medium);
    vahydro_medium_free(copy);
}
END_TEST

static double one(double temperature, void *unused)
{
    (void)temperature, (void)unused;
    return 1;
}

START_TEST(notes_keep_their_form_and_refuse_damage)
{
    vahydro_medium *medium = vahydro_medium_create();
    ck_assert_str_eq(vahydro_medium_note(medium, "eta-s"), "0.2");
    ck_assert_str_eq(vahydro_medium_note(medium, "dof"), "47.5");
    ck_assert_str_eq(vahydro_medium_note(medium, "eos"), "");
    assert_ok(vahydro_medium_set_note(medium, "eta-s-table", "0.10:0.3/2e-1:0.08"));
    ck_assert_str_eq(vahydro_medium_note(medium, "eta-s-table"), "0.1:0.3/0.2:0.08");
    ck_assert_str_eq(vahydro_medium_note(medium, "eta-s"), "");
    const char *const damaged[][2] = {{"eta-s", "0.2x"},
                                      {"eta-s", "1/2"},
                                      {"dof", "-1"},
                                      {"eta-s-table", "0.1:0.3/0.2"},
                                      {"eta-s-table", "0.2:1/0.1:1"},
                                      {"zeta-s-peak", "1:2:3"},
                                      {"eos", "gas"},
                                      {"eos", "hotqcd:1"},
                                      {"eos", "table:0:0:0.8:0"},
                                      {"eos", "qcd:0:0:0.8:0/1:1:0.8:0/2:2:0.8:0/2:3:0.8:0"},
                                      {"eos", "qcd:0:0:0.8:0/1:9:0.8:0/2:2:0.8:0/3:3:0.8:0"},
                                      {"tau0", "1"}};
    for (int i = 0; i < COUNT(damaged); i++) {
        ck_assert_int_lt(vahydro_medium_set_note(medium, damaged[i][0], damaged[i][1]), 0);
        assert_mentions(vahydro_medium_message(medium), damaged[i][0]);
    }
    assert_ok(vahydro_medium_set_zeta_s_function(medium, one, NULL));
    ck_assert_ptr_null(vahydro_medium_note(medium, "zeta-s"));
    assert_mentions(vahydro_medium_message(medium), "callback");
    ck_assert_ptr_null(vahydro_medium_note(medium, NULL));
    ck_assert_ptr_null(vahydro_medium_note(NULL, "dof"));
    assert_null(vahydro_medium_set_note(NULL, "dof", "1"));
    assert_null(vahydro_medium_set_note(medium, "dof", NULL));
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, rows_give_back_their_medium, 0, COUNT(samplings));
    tcase_add_loop_test(tests, both_continuations_are_smooth, 0, 2);
    tcase_add_test(tests, a_conformal_table_has_no_mass);
    tcase_add_test(tests, faulty_rows_are_named);
    tcase_add_loop_test(tests, notes_give_back_every_bit, 0, 4);
    tcase_add_test(tests, notes_keep_their_form_and_refuse_damage);
}
