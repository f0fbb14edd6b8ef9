/* Equations of state from rows and from files. */
#include "matter/medium.h"
#include "matter/sampled_rows.h"

#include <fenv.h>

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
    sample(vahydro_medium_create(), 100, 0, 50, true, _i ? 6 : 17, &rows);
    assert_ok(vahydro_medium_set_eos_table(medium, rows.rows, rows.e, rows.p, NULL, rows.t));
    check_everywhere(medium);
    assert_near(vahydro_medium_mass(medium, 3), 0, _i ? 1e-3 : 0);
    assert_close(vahydro_medium_gamma(medium, VAHYDRO_HBARC), 1, _i ? 1e-5 : 1e-12);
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

/* `order` spells the columns. */
static void put_rows(const char *header, const char *order)
{
    FILE *file = fopen(path, "w");
    fputs(header, file);
    for (size_t i = 0; i < rows.rows; i++) {
        const double values[] = {rows.e[i], rows.p[i], rows.s[i], rows.t[i], 7};
        for (const char *letters = "ePsTx", *c = order; *c; c++) {
            fprintf(file, "%.17g%c", values[strchr(letters, *c) - letters], c[1] ? ' ' : '\n');
        }
    }
    fclose(file);
}

static void put_binary(bool osu, size_t missing)
{
    static double values[4 * MOST_ROWS];
    static unsigned char bytes[sizeof values];
    const size_t n = rows.rows, count = osu ? 2 + 3 * n : 4 * n;
    const double *const column[] = {rows.e, rows.p, rows.s, rows.t};
    for (size_t i = 0; i < count; i++) {
        values[i] = !osu    ? column[i % 4][i / 4]
                    : i < 2 ? rows.e[i * (n - 1)]
                            : column[1 + (i - 2) / n][(i - 2) % n];
        uint64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        for (size_t k = 0; k < sizeof bits; k++) {
            bytes[i * sizeof bits + k] = (unsigned char)(bits >> 8 * k);
        }
    }
    put_bytes(bytes, count * sizeof(double) - missing);
}

static void assert_reads_hotqcd(void)
{
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_read_eos(medium, path));
    assert_close(vahydro_medium_energy(medium, 0.2), 1.856370998, 1e-8);
    assert_close(vahydro_medium_sound_speed_squared(medium, 1.856370998), 0.2195760749, 1e-7);
    vahydro_medium_free(medium);
}

static void assert_refuses_file(const char *cause)
{
    vahydro_medium *medium = vahydro_medium_create();
    ck_assert_int_eq(vahydro_medium_read_eos(medium, path), VAHYDRO_ERR_FORMAT);
    assert_mentions(vahydro_medium_message(medium), path);
    assert_mentions(vahydro_medium_message(medium), cause);
    vahydro_medium_free(medium);
}

START_TEST(every_layout_is_read)
{
    const char *const texts[][2] = {
        {"", "ePsT"}, {"0 0 0\n", "ePT"}, {"# T[GeV] cs2 P[GeV/fm^3] e\n", "TxPe"}};
    sample(hotqcd(), MOST_ROWS, 0.02, 40, true, 17, &rows);
    for (int i = 0; i < COUNT(texts); i++) {
        put_rows(texts[i][0], texts[i][1]);
        assert_reads_hotqcd();
    }
    for (int osu = 0; osu < 2; osu++) {
        put_binary(osu, 0);
        assert_reads_hotqcd();
        put_binary(osu, 8);
        assert_refuses_file("cut short");
    }
}
END_TEST

START_TEST(faulty_files_are_named)
{
    const char *const texts[][3] = {{"", "eP", "e P s T or e P T"},
                                    {"", "TePs", "row 1"},
                                    {"# e P T[MeV]\n", "ePT", "units of GeV"},
                                    {"# P e x\n", "PeT", "names"},
                                    {"0 0 0\n1e-9 1e-10 x\n", "ePT", ":2: "}};
    sample(hotqcd(), 60, 0.05, 100, false, 17, &rows);
    for (int i = 0; i < COUNT(texts); i++) {
        put_rows(texts[i][0], texts[i][1]);
        assert_refuses_file(texts[i][2]);
    }
    spoil(1);
    put_rows("# a comment\n\n", "ePT");
    assert_refuses_file(":23: row 21: not monotonic");
    put_binary(false, 0);
    assert_refuses_file("MUSIC's binary layout: row 21: not monotonic");
    put_bytes("", 0);
    assert_refuses_file("empty");
}
END_TEST

/* How often a function of e turns round between 1e-3 and 1e3 GeV/fm^3. */
static int turns(const vahydro_medium *medium, bool of_sound, double ignored)
{
    int count = 0;
    double extreme = 0, direction = 1;
    for (int i = 0; i <= 3000; i++) {
        const vhi_matter m = vhi_matter_at(medium, pow(10, -3 + 0.002 * i));
        const double change = direction * ((of_sound ? m.sound_2 : m.mass_slope) - extreme);
        if (change > 0 || change < -ignored) {
            extreme += direction * change;
            count += change < 0;
            direction *= change < 0 ? -1 : 1;
        }
    }
    return count;
}

/* The tables of MUSIC, cpu_vah and vHLLE, where they lie beside the sources. Each has a maximum of
 * c_s^2 in the pion gas and a minimum at the crossover, and must get no others. */
static const struct {
    const char *name;
    double e, p, t, error;
} real_tables[] = {{"eos_music_smash.bin", 0.0194490286, 0.00426086827, 0.103716831, 1e-6},
                   {"eos_cpu_vah.dat", 5.25011917e-4, 1.11881545e-4, 0.0528894472, 1e-6},
                   {"eos_laine.dat", 2.26326, 0.34345, 0.2, 6e-3}};

START_TEST(hotqcd_does_not_ring)
{
    vahydro_medium *medium = hotqcd();
    ck_assert_int_eq(turns(medium, true, 1e-4), 2);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(the_tables_of_other_codes_do_not_ring)
{
    vahydro_medium *medium = hotqcd();
    char name[sizeof path];
    snprintf(name, sizeof name, "%s/../shared/inputs/%s", getenv("srcdir") ? getenv("srcdir") : ".",
             real_tables[_i].name);
    assert_ok(vahydro_medium_read_eos(medium, name));
    const double e = real_tables[_i].e, error = real_tables[_i].error;
    assert_close(vahydro_medium_pressure(medium, e), real_tables[_i].p, error);
    assert_close(vahydro_medium_temperature(medium, e), real_tables[_i].t, error);
    ck_assert_int_eq(turns(medium, true, 2e-3), 2);
    ck_assert_int_eq(turns(medium, false, 1e-2), 2);
    check_everywhere(medium);
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, every_layout_is_read);
    tcase_add_test(tests, faulty_files_are_named);
    tcase_add_test(tests, hotqcd_does_not_ring);
    for (int i = 0; i < COUNT(real_tables); i++) {
        if (can_run(has_real_input(real_tables[i].name), real_tables[i].name)) {
            tcase_add_loop_test(tests, the_tables_of_other_codes_do_not_ring, i, i + 1);
        }
    }
    tcase_add_loop_test(tests, rows_give_back_their_medium, 0, COUNT(samplings));
    tcase_add_loop_test(tests, both_continuations_are_smooth, 0, 2);
    tcase_add_loop_test(tests, a_conformal_table_has_no_mass, 0, 2);
    tcase_add_test(tests, faulty_rows_are_named);
}
