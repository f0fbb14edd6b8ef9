/* Field tables with slices in eta, or with a bulk pressure. */
#include "io/slices_cases.h"

enum { FIELDS = VAHYDRO_FIELD_WY_OVER_E + 1 };

static char text[1 << 16];

static vahydro_fields *random_fields(size_t slices)
{
    vahydro_fields *made = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid_3d(made, 3, 2, slices, 0.1, 0.7, 0.3));
    assert_ok(vahydro_fields_set_tau(made, tau));
    for (int field = 0; field < FIELDS; field++) {
        double values[30];
        for (size_t cell = 0; cell < 6 * slices; cell++) {
            values[cell] = 1.5 + sin((double)cell * 7 + field);
        }
        assert_ok(vahydro_fields_set(made, (vahydro_field)field, 6 * slices, values));
    }
    return made;
}

START_TEST(a_table_comes_back_to_the_bit_whole_or_in_parts)
{
    vahydro_medium *medium = use_qcd();
    vahydro_writer *writer = vahydro_writer_create();
    assert_ok(vahydro_writer_set_medium(writer, medium));
    const size_t slices = _i ? 5 : 1;
    vahydro_fields *whole = random_fields(slices);
    assert_ok(vahydro_writer_write_fields(writer, path, whole));
    snprintf(text, sizeof text, "%s", file_text());
    assert_mentions(text, "version = 2\n");
    assert_mentions(text, "# eos = hotqcd\n");
    assert_mentions(text, " n_over_neq e Pi_over_e eta uz Wx_over_e Wy_over_e\n");

    assert_ok(vahydro_writer_open_table(writer, path, slices));
    for (size_t first = 0; first < slices; first += 2) {
        assert_ok(vahydro_reader_set_slices(reader, first, first + 1 < slices ? 2 : 1));
        assert_ok(read_file());
        for (size_t i = 0; i < FIELDS * vahydro_fields_cells(fields); i++) {
            const vahydro_field field = (vahydro_field)(i % FIELDS);
            ck_assert_double_eq(value(field, i / FIELDS),
                                vahydro_fields_value(whole, field, 6 * first + i / FIELDS));
        }
        assert_ok(vahydro_writer_add_slices(writer, fields));
    }
    assert_ok(vahydro_writer_close_table(writer));
    ck_assert(strlen(text) + 1 < sizeof text && strcmp(file_text(), text) == 0);
    vahydro_fields_free(whole);
    vahydro_writer_free(writer);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(a_table_is_as_new_as_its_content)
{
    vahydro_writer *writer = vahydro_writer_create();
    vahydro_medium *medium = vahydro_medium_create();
    vahydro_settings *exact = vahydro_settings_create();
    assert_ok(vahydro_settings_set(exact, "model", "exact"));
    assert_ok(vahydro_settings_set(exact, "eta-s", "0.08"));
    assert_ok(read_text("# tau = 1, dx = 1\nx y e\n0 0 4\n"));
    assert_ok(vahydro_medium_set_eta_s(medium, 0.08));
    assert_ok(vahydro_medium_set_zeta_s(medium, 0.04));
    assert_ok(_i == 1   ? vahydro_medium_set_eta_s_kink(medium, 0.1, 0.2, 0, 1)
              : _i == 2 ? vahydro_medium_set_gas(medium, 0.5)
                        : VAHYDRO_OK);
    assert_ok(_i == 3   ? vahydro_settings_write(exact, writer)
              : _i == 4 ? vahydro_writer_set_note(writer, "eta-s-table", "1:2")
                        : VAHYDRO_OK);
    assert_ok(vahydro_writer_set_medium(writer, medium));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    ck_assert_int_eq(read_file(), _i == 2 ? VAHYDRO_ADJUSTED : VAHYDRO_OK);
    ck_assert_double_eq(vahydro_reader_number(reader, "vahydro-table-version"), _i % 4 ? 2 : 1);
    ck_assert_str_eq(vahydro_reader_note(reader, "eta-s"), _i == 2 || _i == 3 ? "0.08" : "");
    ck_assert_str_eq(vahydro_reader_note(reader, "zeta-s"), _i == 2 ? "0.04" : "");
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 0), 4);
    assert_blames(read_text("# eos = soup\n# vahydro-table-version = 2\nx y e\n0 0 1\n"),
                  &(refusal){"soup", 1, "eos"});
    vahydro_settings_free(exact);
    vahydro_writer_free(writer);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(only_slices_that_follow_are_written)
{
    vahydro_writer *writer = vahydro_writer_create();
    vahydro_fields *part = random_fields(1), *three = random_fields(3);
    assert_ok(vahydro_fields_fill(part, VAHYDRO_FIELD_BULK_OVER_E, 0));
    assert_order(vahydro_writer_add_slices(writer, part));
    assert_order(vahydro_writer_close_table(writer));
    assert_domain(vahydro_writer_open_table(writer, path, 0));
    ck_assert_int_eq(vahydro_writer_open_table(writer, "/no/such/file", 2), VAHYDRO_ERR_FILE);
    assert_ok(vahydro_writer_open_table(writer, path, 2));
    assert_order(vahydro_writer_open_table(writer, path, 2));
    assert_order(vahydro_writer_add_slices(writer, fields));
    assert_domain(vahydro_writer_add_slices(writer, three));
    assert_ok(vahydro_writer_add_slices(writer, part));
    assert_order(vahydro_writer_set_medium(writer, NULL));
    const char *const causes[] = {"another eta", "a Pi", "time differs", "shifted", "grid differs"};
    for (int i = 0; i < COUNT(causes); i++) {
        assert_domain(vahydro_writer_add_slices(writer, part));
        assert_mentions(vahydro_writer_message(writer), causes[i]);
        assert_ok(vahydro_fields_set_origin(part, VAHYDRO_AXIS_ETA, 0.3));
        assert_ok(i == 0   ? vahydro_fields_fill(part, VAHYDRO_FIELD_BULK_OVER_E, 1)
                  : i == 1 ? vahydro_fields_set_tau(part, 1)
                  : i == 2 ? vahydro_fields_set_origin(part, VAHYDRO_AXIS_X, 1)
                           : vahydro_fields_set_grid_3d(part, 2, 2, 1, 0.1, 0.7, 0.3));
    }
    assert_order(vahydro_writer_close_table(writer));
    ck_assert_str_eq(file_text(), "");
    assert_null(vahydro_writer_open_table(NULL, path, 1));
    assert_null(vahydro_writer_open_table(writer, NULL, 1));
    assert_null(vahydro_writer_add_slices(NULL, part));
    assert_null(vahydro_writer_add_slices(writer, NULL));
    assert_null(vahydro_writer_close_table(NULL));
    assert_ok(vahydro_writer_open_table(writer, path, 2));
    vahydro_writer_free(writer);
    vahydro_fields_free(part);
    vahydro_fields_free(three);
}
END_TEST

START_TEST(a_table_may_list_its_slices_in_any_order)
{
    assert_ok(vahydro_reader_set_tau(reader, tau));
    assert_ok(read_text(
        "x y eta e uz\n0 0 1 5 0\n0 0 -1 1 0\n0 0 0 3 0\n1 0 0 4 0\n1 0 1 6 0.5\n1 0 -1 2 0\n"));
    assert_axis(3, -1, 1);
    for (size_t cell = 0; cell < 6; cell++) {
        ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, cell), (double)cell + 1);
    }
    ck_assert_double_eq(value(VAHYDRO_FIELD_UZ, 5), 0.5);
    assert_ok(vahydro_reader_set_slices(reader, 0, 1));
    assert_blames(read_file(), &(refusal){"falling", 2, "rising eta"});
    assert_ok(vahydro_reader_set_slices(reader, 0, 0));
    assert_ok(read_text("x y eta e\n0 0 0 1\n1 0 0 1\n0 0 1 1\n1 0 1 1\n"));
    assert_axis(2, 0, 1);
    assert_adjusted(read_text("x y eta e uz s\n0 0 2 1 0.25 9\n1 0 2 1 0 9\n"));
    assert_says("not read: s; uz and W/e (up to 0.25) were dropped");

    const refusal bad[] = {
        {"x y eta e\n0 0 0 1\n1 0 0 1\n0 0 1 1\n", 4, "1 rows at eta = 1"},
        {"# dx = 1\nx y eta e\n0 0 0 1\n0 0 1 1\n0 0 3 1\n", 4, "not uniform at eta = 1"},
        {"# dx = 1, neta = 3\nx y eta e\n0 0 0 1\n0 0 1 1\n", 4, "says neta = 3"},
        {"# dx = 1, deta = 3\nx y eta e\n0 0 0 1\n0 0 1 1\n", 1, "1 apart"},
        {"# dx = 1, neta = 1\nx y eta e\n0 0 0 1\n", 3, "give deta"},
        {"# etamax= 3 xmax= 1 dx= 1\n0 0 0 1 1 0 0 0 0 0 0\n1 0 0 2 1 0 0 0 0 0 0\n", 3,
         "says etamax = 3"},
        {"# etamax= 2 xmax= 1 dx= 1\n0 0 0 1 1 0 0 0 0 0 0\n0 0 0 2 1 0 0 0 0 0 0\n", 3,
         "2 different slices"}};
    for (int i = 0; i < COUNT(bad); i++) {
        assert_blames(read_text(bad[i].text), &bad[i]);
    }
}
END_TEST

/* Release 1.0 skipped these columns, whatever they held. */
START_TEST(a_plane_does_without_the_later_columns)
{
    static const char *const tables[] = {
        "x y e eta\n0 0 1 0.3\n1 0 2 0.5\n",       "x y e eta_s\n0 0 1 nan\n1 0 2 0.5\n",
        "x y e eta[GeV/fm^2]\n0 0 1 3\n1 0 2 3\n", "x y e eta eta_s\n0 0 1 3 1\n1 0 2 4 1\n",
        "x y e Pi_over_e\n0 0 1 nan\n1 0 2 0.1\n", "x y e uz\n0 0 1 inf\n1 0 2 0.1\n",
        "# neta = 64\nx y e z\n0 0 1 0\n1 0 2 0\n"};
    assert_ok(vahydro_reader_set_tau(reader, tau));
    assert_ok(vahydro_reader_set_spacing(reader, 1));
    for (int i = 0; i < COUNT(tables); i++) {
        assert_adjusted(read_text(tables[i]));
        ck_assert_uint_eq(vahydro_fields_cells(fields), 2);
        ck_assert_uint_eq(vahydro_fields_size(fields, VAHYDRO_AXIS_ETA), 0);
        ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 1), 2);
    }

    /* Rows that were held in doubt are sorted like the others. */
    assert_ok(vahydro_reader_set_slices(reader, 2, 1));
    assert_ok(read_text("x y eta e\n0 0 0 1\n1 0 1 4\n1 0 2 6\n1 0 0 2\n0 0 1 3\n0 0 2 5\n"));
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 0), 5);
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 1), 6);
    assert_ok(vahydro_reader_set_slices(reader, 0, 0));
    assert_ok(read_text("x y eta e\n1e-9 0 0 1\n1 0 0 2\n0 0 1 3\n1 0 1 4\n"));
    assert_axis(2, 0, 1);
    assert_blames(read_text("x y eta e\n0 0 nan 1\n0 0 1 2\n"), &(refusal){"nan", 2, "eta"});
    vahydro_medium_free(use_qcd());
    assert_blames(read_text(tables[4]), &(refusal){tables[4], 2, "nan"});
}
END_TEST

START_TEST(pi_takes_up_a_change_of_the_pressure)
{
    assert_ok(vahydro_reader_set_tau(reader, tau));
    assert_ok(vahydro_reader_set_spacing(reader, 1));
    assert_adjusted(read_text("x y e PL_over_e Pi_over_e\n0 0 4 0.1 -0.02\n"));
    assert_says("Pi/e (up to 0.02) was dropped");
    ck_assert(!vahydro_fields_has(fields, VAHYDRO_FIELD_BULK_OVER_E));

    vahydro_medium *qcd = use_qcd(), *conformal = vahydro_medium_create();
    const double p = pressure_over_energy(qcd, 4);
    assert_adjusted(vahydro_reader_convert_fields(reader, conformal, fields));
    assert_close(value(VAHYDRO_FIELD_BULK_OVER_E, 0), 1.0 / 3 - p, 1e-13);
    assert_adjusted(read_text("# vahydro-table-version = 1\nx y e PL_over_e\n0 0 4 0.1\n"));
    assert_close(value(VAHYDRO_FIELD_BULK_OVER_E, 0), 1.0 / 3 - p, 1e-13);
    assert_ok(read_text("x y e PL_over_e\n0 0 4 0.1\n"));
    ck_assert_double_eq(value(VAHYDRO_FIELD_BULK_OVER_E, 0), 0);

    assert_ok(vahydro_reader_set_pl_over_pt(reader, 0.5));
    assert_ok(read_text("x y e Pi_over_e\n0 0 4 -0.02\n"));
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0), 3 * (p - 0.02) / 5, 1e-13);
    assert_ok(vahydro_reader_set_xi(reader, 0));
    assert_ok(read_text("x y e\n0 0 4\n1 0 0\n"));
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0), p, 1e-13);
    ck_assert(isfinite(value(VAHYDRO_FIELD_PL_OVER_E, 1)));

    assert_ok(vahydro_reader_set_scale(reader, 0.1));
    assert_adjusted(read_text("x y e PL_over_e Pi_over_e\n0 0 4 0.1 -0.02\n"));
    assert_close(value(VAHYDRO_FIELD_BULK_OVER_E, 0) + pressure_over_energy(qcd, 0.4), p - 0.02,
                 1e-13);
    ck_assert_double_eq(value(VAHYDRO_FIELD_PL_OVER_E, 0), 0.1);
    assert_null(vahydro_reader_convert_fields(reader, NULL, fields));
    assert_null(vahydro_reader_convert_fields(NULL, qcd, fields));
    assert_null(vahydro_reader_convert_fields(reader, qcd, NULL));
    assert_ok(vahydro_reader_set_tau(reader, 2));
    ck_assert_int_eq(vahydro_reader_convert_fields(reader, qcd, fields), VAHYDRO_ERR_FORMAT);
    vahydro_medium_free(qcd);
    vahydro_medium_free(conformal);
}
END_TEST

/* Fields whose P_L was never set are isotropic, and a P_L/e of 1/3 in a file is not. */
START_TEST(isotropy_is_written_as_the_mediums_pressure)
{
    vahydro_medium *qcd = use_qcd();
    vahydro_writer *writer = vahydro_writer_create();
    assert_ok(vahydro_writer_set_medium(writer, qcd));
    assert_ok(vahydro_fields_set_grid(fields, 1, 1, 1, 1));
    assert_ok(vahydro_fields_set_tau(fields, 1));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 4));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    assert_ok(_i ? read_file() : vahydro_reader_convert_fields(reader, qcd, fields));
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0), pressure_over_energy(qcd, 4), 1e-14);

    assert_ok(read_text("# tau = 1, dx = 1\nx y e PL_over_e\n0 0 4 0.33333333333333331\n"));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    assert_ok(read_file());
    ck_assert_double_eq(value(VAHYDRO_FIELD_PL_OVER_E, 0), 1.0 / 3);
    vahydro_writer_free(writer);
    vahydro_medium_free(qcd);
}
END_TEST

/* At xi = 1, a massless f_RS has R = (1/2 + pi/4)/2, R_0 = 1/sqrt(2) and P_L/e = (R - 1/2)/R. */
START_TEST(the_number_is_that_of_the_ratio_of_the_pressures)
{
    const double r = (0.5 + acos(-1) / 4) / 2, bulk = -0.01;
    const double share[] = {1.0 / 3, (r - 0.5) / r}, number[] = {1, sqrt(0.5) / pow(r, 0.75)};
    vahydro_medium *qcd = use_qcd();
    vahydro_writer *writer = vahydro_writer_create();
    assert_ok(vahydro_writer_set_medium(writer, qcd));
    assert_ok(vahydro_fields_set_grid(fields, 1, 1, 1, 1));
    assert_ok(vahydro_fields_set_tau(fields, 1));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 0.5));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_BULK_OVER_E, bulk));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E,
                                  3 * (pressure_over_energy(qcd, 0.5) + bulk) * share[_i]));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    assert_ok(read_file());
    assert_close(value(VAHYDRO_FIELD_N_OVER_NEQ, 0), number[_i], 1e-13);
    vahydro_writer_free(writer);
    vahydro_medium_free(qcd);
}
END_TEST

void add_table_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_table_comes_back_to_the_bit_whole_or_in_parts, 0, 2);
    tcase_add_loop_test(tests, a_table_is_as_new_as_its_content, 0, 5);
    tcase_add_test(tests, only_slices_that_follow_are_written);
    tcase_add_test(tests, a_table_may_list_its_slices_in_any_order);
    tcase_add_test(tests, a_plane_does_without_the_later_columns);
    tcase_add_test(tests, pi_takes_up_a_change_of_the_pressure);
    tcase_add_loop_test(tests, isotropy_is_written_as_the_mediums_pressure, 0, 2);
    tcase_add_loop_test(tests, the_number_is_that_of_the_ratio_of_the_pressures, 0, 2);
}
