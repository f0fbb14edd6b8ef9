/* Reading field tables, as programs write them and as people save them. */
#include "io/files.h"

/* All hold the same 3 x 2 cells at tau = 0.5 fm, with e = 1.5, 2, ..., 6. */
#define ROWS "1 -1 1.5\n1.5 -1 2\n2 -1 3\n1 1 4\n1.5 1 5\n2 1 6\n"
#define CLEAN "# tau = 0.5\n# x y e\n" ROWS

static const char *const spellings[] = {
    CLEAN,
    "\xef\xbb\xbf" CLEAN "\x1a",
    "#tau=0.5\r\n#x y e\r\n1 -1 1.5\r\n1.5 -1 2\r\n2 -1 3\r\n1 1 4\r\n1.5 1 5\r\n2 1 6\r\n",
    "#tau=0.5\r#x y e\r1 -1 1.5\r1.5 -1 2\r2 -1 3\r1 1 4\r1.5 1 5\r2 1 6",
    "Run 5 of 2024\n\nTAU: 0.5fm\nX\tY\tE\n\n" ROWS "\n \t\n# end\n",
    "% tau0 [fm] = 5.0D-1\n// Columns: x[fm] y (fm) e [GeV/fm^3]\n! x and y are centres\n" ROWS,
    "# tau = 0.5\n# e y x\n6 1 2\n1.5 -1 1\n5 1 1.5 # checked\n2 -1 1.5\n4 1 1\n3 -1 2\n",
    "#,tau,=,0.5\nx,y,e,\n1,-1,1.5,\n1.5, -1, 2\n,,,\n2 ,-1 ,3\n1,1,4\n1.5,1,5\n2,1,6\n",
    "\"# tau = 0,5\";;\nx;y;e\n1;-1;1,5\n1,5;-1;2\n2;-1;3\n1;1;4\n1,5;1;5\n2;1;6\n",
    "# tau = 0,5\nx y e\n1 -1 1,5\n1,5\t-1\t2\n2 -1 3\n1 1 4\n1,5 1 5\n2 1 6\n",
    "tau = 0.5\n\"# "
    "x\",\"y\",\"e\"\n\"1\",\"-1\",\"1,5\"\n\"1,5\",-1,2\n2,-1,3\n1,1,4\n\"1,5\",1,5\n2,1,6\n",
    "# tau = 0.5\n,x,y,e\n0,1,-1,1.5\n1,1.5,-1,2\n2,2,-1,3\n3,1,1,4\n4,1.5,1,5\n5,2,1,6\n",
    "x y e tau\n1 -1 1.5 .5\n1.5 -1 2 .5\n2 -1 3 .5\n1 1 4 .5\n1.5 1 5 .5\n2 1 6 .5\n",
    "# tau = 0.5\nx y e\n1\xc2\xa0\xe2\x88\x92"
    "1 0.15D+01\n+1.5 -1. 2E0\n2 -1 3\n1 1 4\n1.5 1 5\n2 1 6\n",
};

static void assert_is_the_sample(vahydro_status status)
{
    ck_assert_msg(status == VAHYDRO_OK, "%s", vahydro_reader_message(reader));
    ck_assert_int_eq(vahydro_reader_format(reader), VAHYDRO_FORMAT_TABLE);
    const double size[] = {3, 2}, spacing[] = {0.5, 2}, origin[] = {1, -1};
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y; axis++) {
        ck_assert_double_eq((double)vahydro_fields_size(fields, axis), size[axis]);
        ck_assert_double_eq(vahydro_fields_spacing(fields, axis), spacing[axis]);
        ck_assert_double_eq(vahydro_fields_origin(fields, axis), origin[axis]);
    }
    ck_assert_double_eq(vahydro_fields_tau(fields), 0.5);
    for (size_t cell = 0; cell < 6; cell++) {
        ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, cell), cell ? (double)cell + 1 : 1.5);
    }
}

START_TEST(every_spelling_gives_the_same_fields)
{
    assert_is_the_sample(read_text(spellings[_i]));
}
END_TEST

/* UTF-16 and UTF-32 in both byte orders, with and without a mark, and longer than one chunk. */
START_TEST(wide_encodings_are_read)
{
    size_t unit = _i & 1 ? 4 : 2, length = 0;
    static unsigned char bytes[200000];
    const char text[] = "# \xe9\r\n" CLEAN;
    for (int i = _i & 4 ? -1 : 0; i < 40000 + COUNT(text) - 1; i++, length += unit) {
        unsigned char c =
            i < 40000 ? (unsigned char)" \r\n"[(i + 3) % 3] : (unsigned char)text[i - 40000];
        uint32_t code = i < 0 ? 0xfeff : c == '-' ? 0x2212 : c;
        for (size_t k = 0; k < unit; k++) {
            bytes[length + (_i & 2 ? unit - 1 - k : k)] = (unsigned char)(code >> 8 * k);
        }
    }
    put_bytes(bytes, length);
    assert_is_the_sample(read_file());
    put_bytes(bytes, length - unit - 1);
    assert_blames(read_file(), &(refusal){"half a character", 13342, "cut short"});
}
END_TEST

static const refusal refusals[] = {
    {"", 1, "is empty"},
    {"# x y T\n\n", 2, "no row of numbers"},
    {"x y T\n0 0 300\n", 2, "MeV"},
    {"x y T[MeV]\n0 0 3\n", 1, "units of GeV"},
    {"x y e (fm^-4)\n0 0 3\n", 1, "units of GeV/fm^3"},
    {"x y T t\n0 0 1 1\n", 1, "both named"},
    {"x z T\n0 0 1\n", 1, "no column is named y"},
    {"a y T\n0 0 1\n", 1, "no column is named x"},
    {"x y p\n0 0 1\n", 1, "named T or e"},
    {"# vahydro-table-version = 1\n0 0 1\n", 2, "no column is named x"},
    {"x y T ux\n0 0 1\n", 2, "line 1 names 4"},
    {"x y T\n0 0 1\n1 0\n", 3, "cut short"},
    {"x y T\n0 0 1\n1 0 1 1\n", 3, "found 4"},
    {"x y T\n0 0 NaN\n", 2, "'NaN' in column 3 is not finite"},
    {"x y T\n0 0 1\n1e999 0 1\n", 3, "'1e999' in column 1 is not finite"},
    {"x y T\nO.1 0 1\n", 2, "'O.1' in column 1 is not a number"},
    {"x,y,T\n0,0,1\n1,,1\n", 3, "column 2 is empty"},
    {"x y T\n0 0 1\nx y T\n", 3, "not a number"},
    {"x y T\n0 0 -1\n", 2, "T = -1 is negative"},
    {"x y e\n0 0 -1\n", 2, "e = -1 is negative"},
    {"x y e n_over_neq\n0 0 1 0\n", 2, "not positive"},
    {"x y T e\n0 0 0.3 1\n", 2, "disagree"},
    {"x y e\n0 0 1,234\n1 0 2\n", 2, "thousands"},
    {"x y e\n0 0 1,5\n1 0 2.5\n", 2, "thousands"},
    {"x y e\n0 0 1\n1 0 1\n0 1 1\n", 4, "3 rows do not fill a grid of 2 x 2"},
    {"x y e\n0 0 1\n1 0 1\n0 0 2\n", 4, "a second row"},
    {"x y e\n0 0 1\n1 0 1\n3 0 1\n", 3, "not uniform at x = 1"},
    {"x y e\n0 0 1\n1 0 1\n2 0 1\n0 1 1\n1.4 1 1\n2 1 1\n0 2 1\n1 2 1\n2 2 1\n", 6, "at x = 1.4"},
    {"x y e\n-1e308 0 1\n1e308 0 1\n", 3, "range of x"},
    {"x y e\n0 0 1\n", 2, "cell size"},
    {"# ny = 3\n" CLEAN, 9, "line 1 says ny = 3"},
    {"# nx = 5000 ny = 5000\n" CLEAN, 1, "limit of 16777216"},
    {"# dx = 0.4\n" CLEAN, 1, "0.5 fm apart"},
    {"# dof = 0\n" CLEAN, 1, "dof"},
    {"# tau = 0.6\n" CLEAN, 2, "both 0.6 and 0.5"},
    {"# tau = 0\nx y e\n" ROWS, 1, "tau must be a positive"},
    {"# tau = -1\nx y e\n" ROWS, 1, "tau must be a positive"},
    {"# tau = soon\nx y e\n" ROWS, 1, "not 'soon'"},
    {"\n# tau = 0.6\nx y e\n" ROWS, 2, "tau = 0.6 fm, but tau0 = 0.5"},
    {"x y e tau\n0 0 1 0.5\n1 0 1 0.6\n", 3, "line 2 has tau = 0.5"},
    {"# vahydro-table-version = 3\n" CLEAN, 1, "newer release"},
};

START_TEST(bad_tables_are_refused_and_change_nothing)
{
    assert_ok(vahydro_reader_set_tau(reader, 0.5));
    assert_ok(read_text(CLEAN));
    assert_blames(read_text(refusals[_i].text), &refusals[_i]);
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 5), 6);
    assert_is_the_sample(read_text(CLEAN));
}
END_TEST

/* Wherever the last value is cut, and whether or not the file has an exponent to lose. */
START_TEST(a_file_cut_within_its_last_value_is_refused)
{
    const char *const last = _i ? "2.500e-04" : "0.000250";
    char text[1000] = "# tau = 1\nx y T";
    size_t length = strlen(text);
    for (int cell = 0; cell < 16; cell++) {
        length += (size_t)sprintf(text + length, "\n%d %d %s", cell % 4, cell / 4, last);
    }
    assert_ok(read_text(text));
    for (size_t lost = 1; lost < strlen(last); lost++) {
        put_bytes(text, length - lost);
        assert_blames(read_file(), &(refusal){text, 18, "cut short"});
    }
    memcpy(text + length - strlen(last), "0.3\n", sizeof "0.3\n");
    assert_ok(read_text(text));
}
END_TEST

START_TEST(endless_lines_and_headers_are_refused)
{
    enum { SIZE = 5 << 20 };
    static char text[SIZE];
    const char *const patterns[] = {"11", "#\n", "1 "};
    const char *const causes[] = {"longer than", "no row of numbers", "limit of 4096"};
    for (size_t i = 0; i < SIZE; i++) {
        text[i] = patterns[_i][i % 2];
    }
    put_bytes(text, _i == 2 ? 2 * 4097 : SIZE);
    ck_assert_int_eq(read_file(), VAHYDRO_ERR_TOO_LARGE);
    assert_mentions(vahydro_reader_message(reader), causes[_i]);
}
END_TEST

START_TEST(absent_columns_take_their_defaults)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_dof(medium, 16));
    assert_ok(vahydro_reader_set_medium(reader, medium));
    vahydro_medium_free(medium);
    assert_ok(vahydro_reader_set_xi(reader, 1));
    const char text[] = "x y T u_y\n0 0 0.3 0.25\n0.1 0 0 0\n";
    ck_assert_int_eq(read_text(text), VAHYDRO_ERR_ORDER);
    ck_assert_double_nan(vahydro_reader_tau(reader));
    assert_ok(vahydro_reader_set_tau(reader, 2));
    assert_ok(read_text(text));

    /* At xi = 1, R = (1/2 + pi/4)/2 and R_L/3 = (pi/4 - 1/2)/2. */
    double pi = acos(-1);
    assert_close(value(VAHYDRO_FIELD_ENERGY, 0),
                 pi * pi / 30 * 16 * pow(0.3, 4) / pow(0.1973269804, 3), 1e-14);
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0), (pi - 2) / (pi + 2), 1e-13);
    assert_close(value(VAHYDRO_FIELD_N_OVER_NEQ, 0), pow((pi + 2) / 8, -0.75) / sqrt(2), 1e-12);
    ck_assert(value(VAHYDRO_FIELD_UX, 0) == 0 && value(VAHYDRO_FIELD_UY, 0) == 0.25);
    ck_assert(value(VAHYDRO_FIELD_ENERGY, 1) == 0 && vahydro_fields_tau(fields) == 2);
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_Y), 0.1);
}
END_TEST

START_TEST(what_is_left_out_is_stated)
{
    ck_assert_int_eq(read_text("# tau = 1, dof = 16\nx y T e vx tag\n0 0 0 5 1 a\n1 0 0.3 0 1 b\n"),
                     VAHYDRO_ADJUSTED);
    assert_mentions(vahydro_reader_message(reader), "not read: vx, tag");
    assert_mentions(vahydro_reader_message(reader), "dof = 16 and is read with 47.5");
    assert_mentions(vahydro_reader_message(reader), "2 rows in which only one");
    ck_assert(value(VAHYDRO_FIELD_ENERGY, 0) == 0 && value(VAHYDRO_FIELD_ENERGY, 1) == 0);
    ck_assert_str_eq(vahydro_reader_note(reader, "DOF"), "16");
    ck_assert_str_eq(vahydro_reader_note(reader, "b"), "");
    assert_ok(vahydro_reader_set_spacing(reader, 0.5));
    assert_blames(read_text(CLEAN), &(refusal){CLEAN, 8, "dy = 2 fm, but dx = 0.5"});
}
END_TEST

/* Files of version 1 must stay readable for good. */
START_TEST(the_stored_sample_is_read)
{
    char sample[4096];
    snprintf(sample, sizeof sample, "%s/tests/data/table_v1.dat",
             getenv("srcdir") ? getenv("srcdir") : ".");
    assert_ok(vahydro_reader_open(reader, sample));
    assert_ok(vahydro_reader_read_fields(reader, fields));
    ck_assert_double_eq(vahydro_fields_tau(fields), 0.5);
    ck_assert_str_eq(vahydro_reader_note(reader, "boundary"), "periodic");
    const double last_cell[] = {6, 0.25, -0.125, 0.25, 0.03125, -0.015625};
    for (int field = 0; field < COUNT(last_cell); field++) {
        assert_close(value((vahydro_field)field, 5), last_cell[field], 1e-9);
    }
}
END_TEST

START_TEST(wrong_calls_are_refused)
{
    vahydro_status (*const setters[])(vahydro_reader *,
                                      double) = {vahydro_reader_set_tau, vahydro_reader_set_spacing,
                                                 vahydro_reader_set_xi, vahydro_reader_set_norm};
    for (int i = 0; i < COUNT(setters); i++) {
        ck_assert_int_eq(setters[i](NULL, 1), VAHYDRO_ERR_NULL);
        ck_assert_int_eq(setters[i](reader, NAN), VAHYDRO_ERR_DOMAIN);
        ck_assert_int_eq(setters[i](reader, INFINITY), VAHYDRO_ERR_DOMAIN);
        ck_assert_int_eq(setters[i](reader, -1), VAHYDRO_ERR_DOMAIN);
    }
    ck_assert_int_eq(vahydro_reader_set_medium(reader, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_reader_open(NULL, path), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_reader_open(reader, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_reader_read_fields(reader, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_reader_read_fields(reader, fields), VAHYDRO_ERR_ORDER);
    ck_assert_int_eq(vahydro_reader_format(NULL), VAHYDRO_FORMAT_NONE);
    ck_assert_str_eq(vahydro_reader_note(NULL, "tau"), "");
    ck_assert_str_eq(vahydro_reader_note(reader, NULL), "");
    ck_assert_double_nan(vahydro_reader_tau(NULL));
    assert_mentions(vahydro_reader_message(NULL), "NULL");
    vahydro_reader_free(NULL);
    ck_assert_int_eq(vahydro_reader_open(reader, "."), VAHYDRO_ERR_FILE);
    remove(path);
    ck_assert_int_eq(vahydro_reader_open(reader, path), VAHYDRO_ERR_FILE);
    assert_mentions(vahydro_reader_message(reader), path);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, every_spelling_gives_the_same_fields, 0, COUNT(spellings));
    tcase_add_loop_test(tests, wide_encodings_are_read, 0, 8);
    tcase_add_loop_test(tests, bad_tables_are_refused_and_change_nothing, 0, COUNT(refusals));
    tcase_add_loop_test(tests, a_file_cut_within_its_last_value_is_refused, 0, 2);
    tcase_add_loop_test(tests, endless_lines_and_headers_are_refused, 0, 3);
    tcase_add_test(tests, absent_columns_take_their_defaults);
    tcase_add_test(tests, what_is_left_out_is_stated);
    tcase_add_test(tests, the_stored_sample_is_read);
    tcase_add_test(tests, wrong_calls_are_refused);
}
