/* A medium as notes, and its viscosities from files. */
#include "matter/sampled_rows.h"

START_TEST(viscosities_are_read)
{
    vahydro_status (*const readers[])(vahydro_medium *, const char *) = {
        vahydro_medium_read_eos, vahydro_medium_read_eta_s, vahydro_medium_read_zeta_s};
    vahydro_medium *medium = vahydro_medium_create();
    const char text[] = "# T eta/s zeta/s\n0.1 0.3 0\n0.3 0.1 0.04\n";
    put_bytes(text, strlen(text));
    assert_ok(vahydro_medium_read_eta_s(medium, path) || vahydro_medium_read_zeta_s(medium, path));
    assert_close(vahydro_medium_eta_s(medium, 0.2), 0.2, 1e-14);
    assert_close(vahydro_medium_zeta_s(medium, 0.2), 0.02, 1e-14);
    remove(path);
    for (int i = 0; i < COUNT(readers); i++) {
        ck_assert_int_eq(readers[i](medium, path), VAHYDRO_ERR_FILE);
        assert_mentions(vahydro_medium_message(medium), path);
        ck_assert_int_eq(readers[i](medium, "."), VAHYDRO_ERR_FILE);
        assert_null(readers[i](medium, NULL));
        assert_null(readers[i](NULL, path));
    }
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
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, viscosities_are_read);
    tcase_add_loop_test(tests, notes_give_back_every_bit, 0, 4);
    tcase_add_test(tests, notes_keep_their_form_and_refuse_damage);
}
