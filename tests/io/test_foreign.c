/* The files of other programs: TRENTo, IP-Glasma and tables of eta/s. */
#include "io/files.h"

#define MATRIX "0 1 2\n3 4 5\n6 7 8\n"
#define GLASMA_HEADER "# dummy 1 etamax= 1 xmax= 2 ymax= 1 deta= 0 dx= 0.5 dy= 0.25 tau= 0.4\n"
#define NO_SHEAR " 0 0 0 0 0 0 0 0 0 0\n"
#define GLASMA_VACUUM "0 0.5 0 0 1 0 0 0" NO_SHEAR

START_TEST(trento_rows_are_y_and_mult_gives_the_step)
{
    assert_ok(vahydro_reader_set_tau(reader, 0.5));
    assert_ok(vahydro_reader_set_norm(reader, 2));
    assert_ok(read_text(
        "# rows are y, columns x\n# event 0\n# b     = 6\n# mult  = 1.440000001\n" MATRIX));
    ck_assert_int_eq(vahydro_reader_format(reader), VAHYDRO_FORMAT_TRENTO);
    ck_assert_str_eq(vahydro_reader_note(reader, "b"), "6");
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), 0.2);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_Y), -0.2);
    ck_assert(value(VAHYDRO_FIELD_ENERGY, 1) == 4 && value(VAHYDRO_FIELD_ENERGY, 3) == 12);

    assert_blames(read_text(MATRIX), &(refusal){MATRIX, 1, "`dx`"});
    ck_assert_int_eq(read_text("# mult = 0\n0 0\n0 0\n"), VAHYDRO_ADJUSTED);
    assert_ok(vahydro_reader_set_spacing(reader, 0.3));
    assert_ok(read_text(MATRIX));
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_Y), 0.3);
}
END_TEST

START_TEST(thickness_in_memory_is_converted)
{
    double thickness[] = {0, 1, 2, 1};
    assert_ok(vahydro_reader_set_tau(reader, 0.5));
    assert_ok(vahydro_reader_convert_thickness(reader, 1, 4, thickness, fields));
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_X), 0.5);
    const struct {
        double mult;
        size_t count;
        vahydro_status status;
    } wrong[] = {{NAN, 4, VAHYDRO_ERR_ORDER}, {-1, 4, VAHYDRO_ERR_DOMAIN},
                 {1, 3, VAHYDRO_ERR_DOMAIN},  {1, 0, VAHYDRO_ERR_DOMAIN},
                 {0, 4, VAHYDRO_ERR_FORMAT},  {1, VAHYDRO_MAX_CELLS + 1, VAHYDRO_ERR_TOO_LARGE}};
    for (int i = 0; i < COUNT(wrong); i++) {
        ck_assert_int_eq(vahydro_reader_convert_thickness(reader, wrong[i].mult, wrong[i].count,
                                                          thickness, fields),
                         wrong[i].status);
    }
    ck_assert_int_eq(vahydro_reader_convert_thickness(reader, 1, 4, NULL, fields),
                     VAHYDRO_ERR_NULL);
    thickness[2] = NAN;
    ck_assert_int_eq(vahydro_reader_convert_thickness(reader, 1, 4, thickness, fields),
                     VAHYDRO_ERR_DOMAIN);
    assert_mentions(vahydro_reader_message(reader), "row 2, column 1");
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 2), 60);
}
END_TEST

/* One cell with e = 10 GeV/fm^3, whose rest-frame pi/e is boosted by u. */
static vahydro_status read_boosted(const double u[3], double rest[3][3])
{
    const double tau = 0.4, e = 10, gamma = sqrt(1 + u[0] * u[0] + u[1] * u[1] + u[2] * u[2]);
    double boost[4][3];
    for (int a = 0; a < 3; a++) {
        boost[0][a] = u[a];
        for (int k = 0; k < 3; k++) {
            boost[k + 1][a] = ((k == a) + u[a] * u[k] / (1 + gamma)) / (k == 2 ? tau : 1);
        }
    }
    char text[1000];
    int length = sprintf(text, GLASMA_HEADER GLASMA_VACUUM "0 0 0 %g %.17g %g %g %.17g", e, gamma,
                         u[0], u[1], u[2] / tau);
    for (int mu = 0; mu < 4; mu++) {
        for (int nu = mu; nu < 4; nu++) {
            double sum = 0;
            for (int ab = 0; ab < 9; ab++) {
                sum += boost[mu][ab / 3] * boost[nu][ab % 3] * rest[ab / 3][ab % 3];
            }
            length += sprintf(text + length, " %.17g", sum * e / 0.1973269804);
        }
    }
    return read_text(text);
}

START_TEST(ipglasma_gives_back_the_rest_frame_stress)
{
    double rest[3][3] = {{0.15, -0.03, 0}, {-0.03, 0.05, 0}, {0, 0, -0.2}};
    assert_ok(read_boosted((double[]){0.7, -0.4, 0}, rest));
    ck_assert_int_eq(vahydro_reader_format(reader), VAHYDRO_FORMAT_IPGLASMA);
    ck_assert_double_eq(vahydro_fields_tau(fields), 0.4);
    ck_assert_double_eq(vahydro_fields_spacing(fields, VAHYDRO_AXIS_Y), 0.25);
    const double want[] = {10, 0.7, -0.4, 1.0 / 3 - 0.2, 0.05, -0.03};
    for (int field = 0; field < COUNT(want); field++) {
        assert_close(value((vahydro_field)field, 0), want[field], 1e-14);
    }
    ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, 1), 0);
}
END_TEST

START_TEST(ipglasma_says_what_was_changed)
{
    double rest[3][3] = {{0.25, 0, 0.03}, {0, 0.25, 0.04}, {0.03, 0.04, -0.5}};
    ck_assert_int_eq(read_boosted((double[]){0, 0, 0.5}, rest), VAHYDRO_ADJUSTED);
    const char *message = vahydro_reader_message(reader);
    assert_mentions(message, "(mean -0.167)");
    assert_mentions(message, "100% of the energy");
    assert_mentions(message, "u^eta (rms 0.5) and pi^{a eta}/e (rms 0.05)");
    /* T^{tau tau}/e was 1.25 + 0.25 (-1/6) and is 1. */
    assert_mentions(message, "changed by -17.2%");
    ck_assert_double_eq(value(VAHYDRO_FIELD_PL_OVER_E, 0), 1e-4);

    double with_trace[3][3] = {{0.1}};
    ck_assert_int_eq(read_boosted((double[]){0, 0, 0}, with_trace), VAHYDRO_ADJUSTED);
    assert_mentions(vahydro_reader_message(reader), "trace of pi/e (rms 0.1)");
}
END_TEST

static const refusal refusals[] = {
    {"# mult = 9\n" MATRIX, 1, "implies dx = 0.5 fm, but dx = 0.25"},
    {"# mult = 9\n0 0\n0 0\n", 1, "sum to 0"},
    {"0 1 2\n3 4 5\n", 2, "cut short after 2 of 3 rows"},
    {"0 1 2\n3 4 5\n6 7", 3, "cut short"},
    {MATRIX MATRIX, 4, "more rows than"},
    {"-1 -1 0.3\n1 -1 0.3\n", 1, "names its columns"},
    {"0 1\n1 -inf\n", 2, "not finite"},
    {"1e308 1e308\n0 0\n", 2, "not finite"},
    {GLASMA_HEADER GLASMA_VACUUM, 2, "line 1 says xmax = 2"},
    {GLASMA_HEADER "0 0 0 1 1 0 0 0\n", 2, "expected 18 columns"},
    {GLASMA_HEADER "0 0 0 -1 1 0 0 0" NO_SHEAR, 2, "negative"},
    {GLASMA_HEADER "0 0 0 1 1 0.5 0 0" NO_SHEAR, 2, "columns or the time"},
    {GLASMA_HEADER "0 0 0 1e-300 1 0 0 0 0 0 0 0 1e300 0 0 0 0 0\n", 2, "not finite"},
    {"# etamax= 1 xmax= 1 tau= 0.2\n" GLASMA_VACUUM, 1, "tau = 0.2 fm, but tau0 = 0.4"},
    {"# etamax= 1 xmax= 99999 ymax= 99999\n" GLASMA_VACUUM, 1, "limit"},
};

START_TEST(bad_files_are_refused)
{
    assert_ok(vahydro_reader_set_tau(reader, 0.4));
    assert_ok(vahydro_reader_set_spacing(reader, 0.25));
    assert_blames(read_text(refusals[_i].text), &refusals[_i]);
}
END_TEST

static double temperature[3], eta_s[3];
static size_t rows;

static vahydro_status read_eta_s(const char *text)
{
    put_bytes(text, strlen(text));
    assert_ok(vahydro_reader_open(reader, path));
    return vahydro_reader_read_eta_s(reader, 3, temperature, eta_s, &rows);
}

START_TEST(eta_s_tables_are_read)
{
    const char *const good[] = {
        "0.15 0.2\n0.3 0.1\n", "Table 1\nT [GeV];eta/s\n0,15;0,2\n0,3;0,1",
        "# eta/s T\n0.2 0.15\n0.1 0.3\n",
        "# zeta/s T error eta_over_s source\n0 0.15 nan 0.2 fit\n1 0.3 1 0.1 guess\n"};
    for (int i = 0; i < COUNT(good); i++) {
        assert_ok(read_eta_s(good[i]));
        ck_assert(rows == 2 && temperature[0] == 0.15 && temperature[1] == 0.3);
        ck_assert(eta_s[0] == 0.2 && eta_s[1] == 0.1);
    }
    const refusal bad[] = {{"150 0.2\n", 1, "MeV"},
                           {"# T[MeV] eta/s\n1 0.2\n", 1, "units of GeV"},
                           {"-1 0.2\n", 1, "negative"},
                           {"O.1 0.2\n0.2 0.2\n", 1, "not a number"},
                           {"0.1 low\n0.2 0.2\n", 1, "not a number"},
                           {"about 0.1,0.5\n0.2,0.2\n", 1, "not a number"},
                           {"n/a,0.5\n0.2,0.2\n", 1, "not a number"},
                           {"T,eta/s\n,1\n0.2,0.2\n", 2, "not a number"},
                           {"0.1,0.2\n#VALUE!,0.2\n", 2, "not a number"},
                           {"0.1 0\n", 1, "not positive"},
                           {"0.1 0.2 0.3\n", 1, "expected 2 columns"},
                           {"T a b\n0.1 0.2 0.3\n", 1, "no column is named eta/s"},
                           {"a eta/s b\n0.1 0.2 0.3\n", 1, "no column is named T"},
                           {"T,eta/s,b\nabout 0.1,0.2,0.3\n0.2,0.2,0.3\n", 2, "not a number"},
                           {"T zeta/s\n0.1 0.2\n", 1, "no column is named eta/s"},
                           {"T eta/s b\n0.1 x 0.3\n", 2, "not a number"},
                           {"0.2 1\n0.2 2\n", 2, "must rise"},
                           {"1 1\n2 1\n3 1\n4 1\n", 4, "more than 3 rows"}};
    for (int i = 0; i < COUNT(bad); i++) {
        assert_blames(read_eta_s(bad[i].text), &bad[i]);
    }
    ck_assert_int_eq(vahydro_reader_read_eta_s(reader, 3, temperature, eta_s, &rows),
                     VAHYDRO_ERR_ORDER);
    ck_assert_int_eq(vahydro_reader_read_eta_s(reader, 3, NULL, eta_s, &rows), VAHYDRO_ERR_NULL);
}
END_TEST

START_TEST(zeta_s_may_be_zero)
{
    const char *const texts[] = {"T eta/s zeta/s\n0.1 1 0\n0.2 1 0.04\n", "0.1 0\n0.2 0.04\n",
                                 "0.1 -1\n"};
    for (int i = 0; i < COUNT(texts); i++) {
        put_bytes(texts[i], strlen(texts[i]));
        assert_ok(vahydro_reader_open(reader, path));
        ck_assert_int_eq(vahydro_reader_read_zeta_s(reader, 3, temperature, eta_s, &rows),
                         i < 2 ? VAHYDRO_OK : VAHYDRO_ERR_FORMAT);
        ck_assert(rows == 2 && temperature[1] == 0.2 && eta_s[0] == 0 && eta_s[1] == 0.04);
    }
    assert_says("zeta/s = -1 is negative");
    assert_null(vahydro_reader_read_zeta_s(NULL, 3, temperature, eta_s, &rows));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, trento_rows_are_y_and_mult_gives_the_step);
    tcase_add_test(tests, thickness_in_memory_is_converted);
    tcase_add_test(tests, ipglasma_gives_back_the_rest_frame_stress);
    tcase_add_test(tests, ipglasma_says_what_was_changed);
    tcase_add_loop_test(tests, bad_files_are_refused, 0, COUNT(refusals));
    tcase_add_test(tests, eta_s_tables_are_read);
    tcase_add_test(tests, zeta_s_may_be_zero);
}
