/* Other programs' states with slices in eta, or with a whole stress tensor. */
#include "io/slices_cases.h"

#include <stdarg.h>

#define HBARC 0.1973269804

static char text[1 << 16];

__attribute__((format(printf, 1, 2))) static void add(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + strlen(text), sizeof text - strlen(text), format, arguments);
    va_end(arguments);
}

/* A traceless stress over e in the rest frame. */
static const double rest[3][3] = {{0.45, -0.03, 0.02}, {-0.03, 0.35, -0.01}, {0.02, -0.01, 0.2}};

/* Orthonormal components after a transverse boost and then one along the beam. */
typedef struct lab_state {
    double u[4], tensor[4][4], shear[4][4];
} lab_state;

static lab_state boost(double e, double ux, double uy, double rapidity)
{
    const double gamma = sqrt(1 + ux * ux + uy * uy), c = cosh(rapidity), s = sinh(rapidity);
    const double axes[3][4] = {{ux * c, 1 + ux * ux / (1 + gamma), ux * uy / (1 + gamma), ux * s},
                               {uy * c, ux * uy / (1 + gamma), 1 + uy * uy / (1 + gamma), uy * s},
                               {s, 0, 0, c}};
    lab_state lab = {.u = {gamma * c, ux, uy, gamma * s}};
    for (int i = 0; i < 16; i++) {
        const int mu = i / 4, nu = i % 4;
        lab.tensor[mu][nu] = e * lab.u[mu] * lab.u[nu];
        for (int ab = 0; ab < 9; ab++) {
            const int a = ab / 3, b = ab % 3;
            lab.tensor[mu][nu] += e * axes[a][mu] * axes[b][nu] * rest[a][b];
            lab.shear[mu][nu] += e * axes[a][mu] * axes[b][nu] * (rest[a][b] - (a == b) / 3.0);
        }
    }
    return lab;
}

/* Columns 4 to 18 of IP-Glasma. */
static void glasma_values(double e, double rapidity, double values[15])
{
    const lab_state lab = boost(e, 0.7, -0.4, rapidity);
    *values++ = e;
    for (int mu = 0; mu < 4; mu++) {
        *values++ = lab.u[mu] / (mu == 3 ? tau : 1);
    }
    for (int mu = 0; mu < 4; mu++) {
        for (int nu = mu; nu < 4; nu++) {
            *values++ = lab.shear[mu][nu] / HBARC / (mu == 3 ? tau : 1) / (nu == 3 ? tau : 1);
        }
    }
}

/* Slices of two cells, with e = 10 + i + slope k and the rapidity 0.3 slope. */
static void write_glasma(int etamax, int slices, double deta, double slope, const char *ending)
{
    text[0] = '\0';
    add("# dummy 1 etamax= %d xmax= 2 ymax= 1 deta= %g dx= 0.5 dy= 0.5 tau= 0.4\n", etamax, deta);
    for (int row = 0; row < 2 * slices; row++) {
        const int i = row % 2, k = row / 2;
        double values[15];
        glasma_values(10 + i + slope * k, 0.3 * slope, values);
        add("%g %g 0", deta * (k - 1), 0.5 * i);
        for (int column = 0; column < 15; column++) {
            add(" %.17g", values[column]);
        }
        add("%s\n", ending);
    }
}

static void assert_rest_frame(size_t cell, double e, double rapidity)
{
    const double want[] = {e, 0.7, -0.4, 0.2, 0.05, -0.03};
    for (int field = 0; field < COUNT(want); field++) {
        assert_close(value((vahydro_field)field, cell), want[field], 1e-12);
    }
    assert_close(value(VAHYDRO_FIELD_UZ, cell), sqrt(1.65) * sinh(rapidity), 1e-12);
    assert_close(value(VAHYDRO_FIELD_WX_OVER_E, cell), rapidity > 0 ? 0.02 : 0, 1e-12);
    assert_close(value(VAHYDRO_FIELD_WY_OVER_E, cell), rapidity > 0 ? -0.01 : 0, 1e-12);
}

START_TEST(slices_of_ipglasma_keep_their_whole_stress)
{
    write_glasma(_i ? 3 : 0, 3, 0.5, 1, "");
    assert_ok(read_text(text));
    assert_axis(3, -0.5, 0.5);
    assert_rest_frame(5, 13, 0.3);

    assert_ok(vahydro_reader_set_slices(reader, 1, 2));
    assert_ok(vahydro_reader_open(reader, path));
    ck_assert_uint_eq(vahydro_reader_neta(reader), _i ? 3 : 0);
    assert_ok(vahydro_reader_read_fields(reader, fields));
    assert_axis(2, 0, 0.5);
    assert_rest_frame(0, 11, 0.3);
    ck_assert_uint_eq(vahydro_reader_neta(reader), 3);
    assert_ok(vahydro_reader_set_slices(reader, 2, 2));
    assert_domain(read_file());

    assert_ok(vahydro_reader_set_middle_slice(reader, 1));
    assert_adjusted(read_file());
    assert_says("only the middle one of 3 slices");
    assert_describes("slice at eta = 0;");
    ck_assert(vahydro_fields_cells(fields) == 2 && value(VAHYDRO_FIELD_ENERGY, 1) == 12);
}
END_TEST

START_TEST(copies_are_one_slice)
{
    const int etamax[] = {3, 3, 0, 64}, slices[] = {3, 3, 1, 1};
    write_glasma(etamax[_i], slices[_i], _i == 1 ? 0 : 0.5, 0, "");
    assert_ok(vahydro_reader_set_slices(reader, 2, 1));
    assert_adjusted(read_text(text));
    assert_says(_i == 3 ? "etamax = 64, but the file holds one slice" : "were dropped");
    assert_describes(_i < 2 ? "3 slices in eta are copies" : "2 x 1 cells");
    ck_assert(!vahydro_reader_neta(reader) && !vahydro_fields_size(fields, VAHYDRO_AXIS_ETA));
    assert_rest_frame(1, 11, 0);
}
END_TEST

START_TEST(a_qcd_medium_keeps_the_traceless_tensor)
{
    vahydro_medium *medium = use_qcd();
    assert_ok(vahydro_reader_set_scale(reader, 0.2));
    write_glasma(3, 3, 0.5, 1, "");
    ck_assert_int_ge(read_text(text), VAHYDRO_OK);
    assert_rest_frame(0, 2, 0.3);
    assert_close(value(VAHYDRO_FIELD_BULK_OVER_E, 0), 1.0 / 3 - pressure_over_energy(medium, 2),
                 1e-12);

    write_glasma(3, 3, 0.5, 1, " -0.1");
    ck_assert_int_ge(read_text(text), VAHYDRO_OK);
    assert_close(value(VAHYDRO_FIELD_BULK_OVER_E, 0), -0.01, 1e-12);
    assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0),
                 pressure_over_energy(medium, 2) - 0.01 + 0.2 - 1.0 / 3, 1e-12);

    /* The mean field lets P_L be a little negative. */
    for (int below = 0; below < 2; below++) {
        const double field = vahydro_medium_mean_field(medium, 2) / 2,
                     pl = below ? -0.2 : -field / 2;
        const double pi = (1.0 / 3 - pl) * 10 / HBARC;
        const double row[15] = {10, 1, [9] = pi / 2, [12] = pi / 2, [14] = -pi};
        ck_assert_int_ge(
            vahydro_reader_convert_ipglasma(reader, 1, 1, 1, 1, 1, 0, 0, 15, row, fields),
            VAHYDRO_OK);
        assert_close(value(VAHYDRO_FIELD_PL_OVER_E, 0), below ? 1e-4 - field : pl, 1e-12);
    }

    assert_ok(vahydro_medium_set_conformal(medium));
    assert_ok(vahydro_reader_set_medium(reader, medium));
    assert_adjusted(read_file());
    assert_says("the medium is conformal");
    assert_rest_frame(0, 2, 0.3);
    vahydro_medium_free(medium);
}
END_TEST

/* IP-Glasma's 12 columns, KoMPoST's 28, MUSIC's Gubser start, and IP-Glasma's array. */
START_TEST(every_form_of_a_tensor_gives_the_same_cell)
{
    const lab_state lab = boost(10, 0.7, -0.4, 0);
    const double(*t)[4] = lab.tensor, (*pi)[4] = lab.shear;
    const double tensor[] = {t[0][0],  t[1][1],  t[2][2],  t[3][3],  -t[0][1],
                             -t[0][2], -t[0][3], -t[1][2], -t[2][3], -t[1][3]};
    const double gubser[] = {10 / HBARC,
                             0.7,
                             -0.4,
                             pi[1][1] / HBARC,
                             pi[2][2] / HBARC,
                             pi[1][2] / HBARC,
                             pi[0][0] / HBARC,
                             pi[0][1] / HBARC,
                             pi[0][2] / HBARC,
                             pi[3][3] / HBARC};
    text[0] = '\0';
    add(_i == 0 ? "0 0" : "-0.5 -0.5");
    for (int k = 0; k < (_i == 1 ? 26 : 10); k++) {
        add(" %.17g", k >= 10 ? NAN : _i == 2 ? gubser[k] : tensor[k]);
    }
    assert_ok(vahydro_reader_set_tau(reader, tau));
    assert_ok(vahydro_reader_set_spacing(reader, 0.5));
    use_format(_i == 0 ? "tmunu" : _i == 2 ? "music-gubser" : "");
    double values[6 * 15] = {0};
    glasma_values(10, 0, values + 15);
    ck_assert_int_ge(_i < 3 ? read_text(text)
                            : vahydro_reader_convert_ipglasma(reader, NAN, 2, 3, 0.5, 0.5, -1, -2,
                                                              90, values, fields),
                     VAHYDRO_OK);
    assert_rest_frame(_i < 3 ? 0 : 2, 10, 0);
    ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_Y), _i == 0  ? 0
                                                                       : _i < 3 ? -0.5
                                                                                : -2);
    if (_i != 2) {
        assert_says("pi^{a eta}/e (rms 0.022)");
    }
}
END_TEST

/* 2 x 2 x 3 cells, in which T_R = 1 + k + 3 i + 6 j. The middle slice sums to 26. */
START_TEST(trento3d_has_eta_running_fastest)
{
    const double thickness[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
    text[0] = '\0';
    add("# mult = 6.5\n%s1 2 3\n4 5 6\n7 8 9\n10 11 12\n",
        _i == 1 ? "# grid-nsteps-eta = 3\n# grid-max-eta = 2\n" : "");
    assert_ok(vahydro_reader_set_tau(reader, 15));
    use_format(_i == 0 ? "trento3d" : "");
    for (int pass = 0; pass < 3; pass++) {
        assert_ok(vahydro_reader_set_middle_slice(reader, pass == 0));
        assert_ok(vahydro_reader_set_slices(reader, pass == 2 ? 2 : 0, pass == 2));
        assert_ok(pass > 0 && _i == 0 ? vahydro_reader_set_deta(reader, 2) : VAHYDRO_OK);
        ck_assert_int_eq(_i < 2 ? read_text(text)
                                : vahydro_reader_convert_thickness_3d(reader, 2, 2, 3, 0.5, 2, 12,
                                                                      thickness, fields),
                         pass ? VAHYDRO_OK : VAHYDRO_ADJUSTED);
        const int first = (pass + 1) % 2 + pass / 2;
        ck_assert_uint_eq(vahydro_fields_cells(fields), pass == 1 ? 12 : 4);
        for (size_t cell = 0; cell < vahydro_fields_cells(fields); cell++) {
            ck_assert_double_eq(value(VAHYDRO_FIELD_ENERGY, cell),
                                thickness[cell % 4 * 3 + cell / 4 + (size_t)first]);
        }
        ck_assert_double_eq(vahydro_fields_origin(fields, VAHYDRO_AXIS_X), -0.25);
        ck_assert_int_eq(vahydro_reader_took(reader, VAHYDRO_READER_DETA), pass > 0 && _i == 0);
    }
    assert_axis(1, 2, 2);
}
END_TEST

START_TEST(mult_tells_nothing_without_a_slice_at_zero)
{
    assert_ok(vahydro_reader_set_tau(reader, 1));
    assert_ok(vahydro_reader_set_deta(reader, 1));
    use_format("trento3d");
    assert_blames(read_text("# mult = 0.25\n1 0.99 0.9\n"), &(refusal){"off centre", 1, "`dx`"});
    assert_ok(vahydro_reader_set_spacing(reader, 0.5));
    assert_adjusted(read_file());
    assert_says("mult is not its integral");
}
END_TEST

START_TEST(bad_arrays_are_refused)
{
    double v[15] = {1, 1};
    assert_order(vahydro_reader_convert_ipglasma(reader, NAN, 1, 1, 1, 1, 0, 0, 15, v, fields));
    assert_null(vahydro_reader_convert_ipglasma(NULL, 1, 1, 1, 1, 1, 0, 0, 15, v, fields));
    assert_null(vahydro_reader_convert_ipglasma(reader, 1, 1, 1, 1, 1, 0, 0, 15, NULL, fields));
    assert_domain(vahydro_reader_convert_ipglasma(reader, -1, 1, 1, 1, 1, 0, 0, 15, v, fields));
    assert_domain(vahydro_reader_convert_ipglasma(reader, 1, 1, 1, NAN, 1, 0, 0, 15, v, fields));
    assert_domain(vahydro_reader_convert_ipglasma(reader, 1, 1, 1, 1, 1, NAN, 0, 15, v, fields));
    assert_domain(vahydro_reader_convert_ipglasma(reader, 1, 2, 1, 1, 1, 0, 0, 15, v, fields));
    assert_null(vahydro_reader_convert_thickness_3d(NULL, 1, 1, 2, 1, 1, 2, v, fields));
    assert_null(vahydro_reader_convert_thickness_3d(reader, 1, 1, 2, 1, 1, 2, v, NULL));
    assert_domain(vahydro_reader_convert_thickness_3d(reader, 1, 1, 0, 1, 1, 1, v, fields));
    assert_domain(vahydro_reader_convert_thickness_3d(reader, 1, 1, 2, 1, NAN, 2, v, fields));
    v[3] = NAN;
    assert_domain(vahydro_reader_convert_ipglasma(reader, 1, 1, 1, 1, 1, 0, 0, 15, v, fields));
    assert_says("row 1: value 4");
    assert_domain(vahydro_reader_convert_thickness_3d(reader, 2, 1, 2, 1, 1, 4, v, fields));
    assert_ok(vahydro_reader_set_deta(reader, 2));
    ck_assert_int_eq(vahydro_reader_convert_thickness_3d(reader, 1, 1, 2, 1, 1, 2, v, fields),
                     VAHYDRO_ERR_FORMAT);
    ck_assert_uint_eq(vahydro_fields_cells(fields), 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, slices_of_ipglasma_keep_their_whole_stress, 0, 2);
    tcase_add_loop_test(tests, copies_are_one_slice, 0, 4);
    tcase_add_test(tests, a_qcd_medium_keeps_the_traceless_tensor);
    tcase_add_loop_test(tests, every_form_of_a_tensor_gives_the_same_cell, 0, 4);
    tcase_add_loop_test(tests, trento3d_has_eta_running_fastest, 0, 3);
    tcase_add_test(tests, mult_tells_nothing_without_a_slice_at_zero);
    tcase_add_test(tests, bad_arrays_are_refused);
    add_table_tests(tests);
}
