/* Writing tables and surfaces. tests/io/locale.sh runs this again with a decimal comma. */
#include "io/files.h"

#include <locale.h>
#include <signal.h>
#include <sys/resource.h>

enum { NX = 37, NY = 23, CELLS = NX * NY, FIELDS = 7 };

static vahydro_writer *writer;
static double written[FIELDS][CELLS];

static void prepare(void)
{
    setlocale(LC_ALL, "");
    if (getenv("EXPECT_DECIMAL_COMMA")) {
        ck_assert_str_eq(localeconv()->decimal_point, ",");
    }
    set_up();
    writer = vahydro_writer_create();
    assert_ok(vahydro_fields_set_grid(fields, NX, NY, 0.1, 1.0 / 3));
    assert_ok(vahydro_fields_set_origin(fields, VAHYDRO_AXIS_X, 100.7));
    assert_ok(vahydro_fields_set_tau(fields, sqrt(2)));
    uint64_t seed = 3;
    for (int field = 0; field < FIELDS; field++) {
        for (int cell = 0; cell < CELLS; cell++) {
            written[field][cell] = random_log_uniform(&seed, cell % 2 ? 1e-3 : 1e-200, 1e3);
        }
    }
    written[VAHYDRO_FIELD_ENERGY][1] = 0;
    written[VAHYDRO_FIELD_UX][1] = -4.5e-320; /* takes the way through libc */
    for (int field = 0; field < FIELDS; field++) {
        assert_ok(vahydro_fields_set(fields, (vahydro_field)field, CELLS, written[field]));
    }
}

static void clean_up(void)
{
    vahydro_writer_free(writer);
    tear_down();
}

static int has_partial_file(void)
{
    char partial[sizeof path + 10];
    snprintf(partial, sizeof partial, "%s.partial", path);
    return access(partial, F_OK) == 0;
}

START_TEST(a_table_comes_back_to_the_bit)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_dof(medium, 16.5));
    assert_ok(vahydro_writer_set_medium(writer, medium));
    assert_ok(vahydro_reader_set_medium(reader, medium));
    vahydro_medium_free(medium);
    assert_ok(vahydro_writer_set_note(writer, "LIST", "old"));
    assert_ok(vahydro_writer_set_note(writer, "list", "0.1:2/0.3:4e-05"));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    assert_mentions(file_text(),
                    "\n# x y T ux uy PL_over_e pixx_over_e pixy_over_e n_over_neq e\n100.7 ");
    ck_assert(!has_partial_file());

    double y_origin = vahydro_fields_origin(fields, VAHYDRO_AXIS_Y);
    assert_ok(vahydro_fields_set_grid(fields, 1, 1, 1, 1));
    assert_ok(read_file());
    ck_assert_str_eq(vahydro_reader_note(reader, "list"), "0.1:2/0.3:4e-05");
    ck_assert_double_eq(vahydro_fields_tau(fields), sqrt(2));
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_X), 100.7);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_Y), y_origin);
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), 0.1);
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_Y), 1.0 / 3);
    for (int field = 0; field < FIELDS; field++) {
        double back[CELLS];
        assert_ok(vahydro_fields_get(fields, (vahydro_field)field, CELLS, back));
        ck_assert_mem_eq(back, written[field], sizeof back);
    }
}
END_TEST

/* Only the last digits of the last number can go unnoticed. */
START_TEST(a_table_cut_anywhere_is_refused)
{
    assert_ok(vahydro_fields_set_grid(fields, 2, 2, 0.5, 0.5));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, 0.125));
    assert_ok(vahydro_writer_write_fields(writer, path, fields));
    const char *text = file_text();
    for (size_t length = 0; length < strlen(text) - 1; length++) {
        put_bytes(text, length);
        vahydro_status status = read_file();
        ck_assert_msg(status != VAHYDRO_OK, "accepted %zu characters", length);
    }
}
END_TEST

START_TEST(a_surface_has_the_columns_of_is3d)
{
    const double c = 0.1973269804;
    vahydro_surface_element element = {
        {1.5, 2, 3, 0}, {4, 5, 6, 0},
        {99, 7, 8, 0},  9 * c,
        10 * c,         11 * c,
        17 * c,         {99, 99, 99, 99, 12 * c, 13 * c, 14 * c, 15 * c, 16 * c, 99}};
    assert_ok(vahydro_writer_open_surface(writer, path));
    assert_ok(vahydro_writer_add_surface(writer, 1, &element));
    assert_ok(vahydro_writer_add_surface(writer, 0, NULL));
    ck_assert_str_eq(file_text(), "");
    assert_ok(vahydro_writer_close_surface(writer));
    const char row[] = "1.5 2 3 0 4 5 6 0 7 8 0 9 10 11 12 13 14 15 16 17\n";
    ck_assert_str_eq(file_text(), row);

    element.energy = NAN;
    assert_ok(vahydro_writer_open_surface(writer, path));
    ck_assert_int_eq(vahydro_writer_open_surface(writer, path), VAHYDRO_ERR_ORDER);
    ck_assert_int_eq(vahydro_writer_add_surface(writer, 1, &element), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_writer_close_surface(writer), VAHYDRO_ERR_ORDER);
    assert_ok(vahydro_writer_open_surface(writer, path));
    vahydro_writer_free(writer);
    writer = NULL;
    ck_assert(!has_partial_file());
    ck_assert_str_eq(file_text(), row);
}
END_TEST

START_TEST(a_full_disk_leaves_the_earlier_file)
{
    put_bytes("earlier", 7);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){10000, usual.rlim_max});
    vahydro_status status = vahydro_writer_write_fields(writer, path, fields);
    setrlimit(RLIMIT_FSIZE, &usual);
    ck_assert_int_eq(status, VAHYDRO_ERR_FILE);
    assert_mentions(vahydro_writer_message(writer), path);
    ck_assert_str_eq(file_text(), "earlier");
    ck_assert(!has_partial_file());
}
END_TEST

START_TEST(a_link_is_written_through)
{
    char link[sizeof path + 10];
    snprintf(link, sizeof link, "%s.link", path);
    ck_assert_int_eq(symlink(strrchr(path, '/') + 1, link), 0);
    vahydro_status status = vahydro_writer_write_fields(writer, link, fields);
    remove(link);
    assert_ok(status);
    assert_ok(read_file());
}
END_TEST

START_TEST(wrong_calls_are_refused)
{
    const char *const notes[][2] = {
        {"TAU", "1"}, {"a b", "1"}, {"a", "1\n2"}, {"", "1"}, {"a", ""}};
    for (int i = 0; i < COUNT(notes); i++) {
        ck_assert_int_eq(vahydro_writer_set_note(writer, notes[i][0], notes[i][1]),
                         VAHYDRO_ERR_DOMAIN);
    }
    ck_assert_int_eq(vahydro_writer_set_note(writer, NULL, "1"), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_writer_set_medium(writer, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_writer_write_fields(NULL, path, fields), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_writer_write_fields(writer, path, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_writer_write_fields(writer, "", fields), VAHYDRO_ERR_FILE);
    ck_assert_int_eq(vahydro_writer_open_surface(writer, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_writer_open_surface(writer, "."), VAHYDRO_ERR_FILE);
    ck_assert_int_eq(vahydro_writer_add_surface(writer, 1, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_writer_add_surface(writer, 0, NULL), VAHYDRO_ERR_ORDER);
    ck_assert_int_eq(vahydro_writer_close_surface(NULL), VAHYDRO_ERR_NULL);
    assert_mentions(vahydro_writer_message(NULL), "NULL");
    vahydro_fields *unset = vahydro_fields_create();
    ck_assert_int_eq(vahydro_writer_write_fields(writer, path, unset), VAHYDRO_ERR_ORDER);
    vahydro_fields_free(unset);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, prepare, clean_up);
    tcase_add_test(tests, a_table_comes_back_to_the_bit);
    tcase_add_test(tests, a_table_cut_anywhere_is_refused);
    tcase_add_test(tests, a_surface_has_the_columns_of_is3d);
    tcase_add_test(tests, a_full_disk_leaves_the_earlier_file);
    tcase_add_test(tests, a_link_is_written_through);
    tcase_add_test(tests, wrong_calls_are_refused);
}
