/* Files of surfaces and particles. Each surface is read as its sampler reads it, and must then give
 * the energy and momentum that the element carries. */
#include "config.h"
#include "hadrons/sampler_cases.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static const char folder[] = "sampler-files", path[] = "sampler-files/surface.dat";
static const char music_input[] = "sampler-files/music_input";
static const int packed[4][4] = {{0, 1, 2, 3}, {1, 4, 5, 6}, {2, 5, 7, 8}, {3, 6, 8, 9}};

static void tidy(void)
{
    remove(path);
    remove(music_input);
    rmdir(folder);
}

static vahydro_writer *fresh_writer(void)
{
    tidy();
    ck_assert_int_eq(mkdir(folder, 0777), 0);
    return vahydro_writer_create();
}

static void write_surface(vahydro_surface_format format, int dimensions, size_t count,
                          const vahydro_surface_element *elements)
{
    vahydro_writer *writer = fresh_writer();
    assert_ok(vahydro_writer_set_surface_rapidity(writer, 1.2));
    assert_ok(vahydro_writer_open_surface_as(writer, path, format, dimensions));
    assert_ok(vahydro_writer_add_surface(writer, count, elements));
    assert_ok(vahydro_writer_close_surface(writer));
    vahydro_writer_free(writer);
}

static size_t read_bytes(const char *name, void *bytes, size_t capacity)
{
    FILE *file = fopen(name, "rb");
    ck_assert_ptr_nonnull(file);
    memset(bytes, 0, capacity);
    const size_t size = fread(bytes, 1, capacity - 1, file);
    fclose(file);
    return size;
}

static void write_text(const char *name, const char *text)
{
    FILE *file = fopen(name, "w");
    fputs(text, file);
    fclose(file);
}

/* T^{mu nu} dsigma_nu, from orthonormal components, boosted by eta. */
static void flux_of(const vahydro_surface_element *e, double eta, double flux[4])
{
    const double pressure = e->pressure + e->bulk;
    double local[4] = {0};
    for (int n = 0; n < 16; n++) {
        const int mu = n / 4, nu = n % 4;
        const double metric = mu != nu ? 0 : mu == 0 ? 1 : -1;
        local[mu] += ((e->energy + pressure) * e->u[mu] * e->u[nu] - pressure * metric +
                      e->shear[packed[mu][nu]]) *
                     e->dsigma[nu];
    }
    memcpy(flux, local, sizeof local);
    flux[0] = cosh(eta) * local[0] + sinh(eta) * local[3];
    flux[3] = sinh(eta) * local[0] + cosh(eta) * local[3];
}

static void assert_same_flux(const vahydro_surface_element *seen, double eta,
                             vahydro_surface_element element, double tolerance)
{
    const double tau = element.position[0];
    element.u[3] *= tau;
    element.dsigma[3] /= tau;
    for (int mu = 0; mu < 4; mu++) {
        element.shear[packed[mu][3]] *= mu == 3 ? tau * tau : tau;
    }
    double got[4], want[4];
    flux_of(seen, eta, got);
    flux_of(&element, element.position[3], want);
    for (int mu = 0; mu < 4; mu++) {
        assert_near(got[mu], want[mu], tolerance * fabs(want[0]));
    }
}

START_TEST(a_surface_comes_back_whole)
{
    vahydro_surface_element *elements = lumpy_surface(5, 3, 10), back[6];
    elements[1].bulk = 1e-12; /* which iS3D cannot take */
    write_surface(VAHYDRO_SURFACE_IS3D, 3, 5, elements);
    vahydro_reader *reader = vahydro_reader_create();
    size_t rows = 0;
    assert_ok(vahydro_reader_open(reader, path));
    assert_ok(vahydro_reader_read_surface(reader, 2, back, &rows));
    ck_assert_uint_eq(rows, 2);
    assert_ok(vahydro_reader_read_surface(reader, 4, back + 2, &rows));
    ck_assert_uint_eq(rows, 3);
    assert_order(vahydro_reader_read_surface(reader, 4, back, &rows));
    ck_assert(back[1].bulk == 0);
    for (size_t at = 0; at < 5 * sizeof *back / sizeof(double); at++) {
        const double want = ((const double *)elements)[at];
        assert_near(((const double *)back)[at], want, 2e-8 * (fabs(want) + 0.05));
    }
    vahydro_reader_free(reader);
    free(elements);
    tidy();
}
END_TEST

START_TEST(iss_gets_floats_and_its_settings)
{
    vahydro_surface_element *element = lumpy_surface(1, 3, 10);
    write_surface(VAHYDRO_SURFACE_ISS, 3, 1, element);
    float row[40];
    ck_assert_uint_eq(read_bytes(path, row, sizeof row), 34 * sizeof *row);
    const double tau = row[0], h = VAHYDRO_HBARC;
    vahydro_surface_element seen = {.dsigma = {tau * row[4], tau * row[5], tau * row[6], row[7]},
                                    .u = {row[8], row[9], row[10], row[11]},
                                    .energy = h * row[12],
                                    .pressure = h * (row[17] * row[13] - row[12]),
                                    .bulk = h * row[28]};
    for (int k = 0; k < 10; k++) {
        seen.shear[k] = h * row[18 + k];
    }
    assert_same_flux(&seen, row[3], *element, 3e-6);
    assert_close(h * row[13], FREEZE_OUT, 1e-6);
    char text[300];
    read_bytes(music_input, text, sizeof text);
    assert_mentions(text, "freeze_surface_in_binary 1\nInclude_Bulk_Visc_Yes_1_No_0 1\n");

    write_text(music_input, "the user's own");
    vahydro_writer *writer = vahydro_writer_create();
    assert_ok(vahydro_writer_open_surface_as(writer, path, VAHYDRO_SURFACE_ISS, 3));
    assert_ok(vahydro_writer_close_surface(writer));
    read_bytes(music_input, text, sizeof text);
    ck_assert_str_eq(text, "the user's own");
    element->energy = 1e50;
    assert_ok(vahydro_writer_open_surface_as(writer, path, VAHYDRO_SURFACE_ISS, 3));
    assert_domain(vahydro_writer_add_surface(writer, 1, element));
    vahydro_writer_free(writer);
    free(element);
    tidy();
}
END_TEST

START_TEST(frzout_gets_doubles)
{
    vahydro_surface_element *element = lumpy_surface(1, 2, 10);
    write_surface(VAHYDRO_SURFACE_FRZOUT, 2, 1, element);
    double r[20];
    ck_assert_uint_eq(read_bytes(path, r, sizeof r), 16 * sizeof *r);
    const double gamma = 1 / sqrt(1 - r[6] * r[6] - r[7] * r[7]);
    const vahydro_surface_element seen = {
        .dsigma = {r[0] * r[3], r[0] * r[4], r[0] * r[5]},
        .u = {gamma, gamma * r[6], gamma * r[7]},
        .energy = element->energy,
        .pressure = element->pressure,
        .bulk = r[15],
        .shear = {r[8], r[9], r[10], 0, r[11], r[12], 0, r[13], 0, r[14]}};
    assert_same_flux(&seen, 0, *element, 1e-13);
    assert_close(r[8], r[11] + r[13] + r[14], 1e-11);
    free(element);
    tidy();
}
END_TEST

START_TEST(the_smash_sampler_gets_cartesian_components)
{
    vahydro_surface_element *element = lumpy_surface(1, _i, 10);
    write_surface(VAHYDRO_SURFACE_SMASH, _i, 1, element);
    char text[4000], *next = text;
    read_bytes(path, text, sizeof text);
    for (int mu = 0; mu < 4 && _i == 2; mu++) {
        element->dsigma[mu] *= 0.8;
    }
    for (int copy = 0; copy < (_i == 2 ? 3 : 1); copy++) {
        double r[27];
        for (int k = 0; k < 27; k++) {
            r[k] = strtod(next, &next);
        }
        ck_assert(*next++ == '\n');
        vahydro_surface_element seen = {.dsigma = {r[4], r[5], r[6], r[7]},
                                        .u = {r[8], r[9], r[10], r[11]},
                                        .energy = element->energy,
                                        .pressure = element->pressure,
                                        .bulk = r[26]};
        for (int mu = 0; mu < 4; mu++) {
            for (int nu = 0; nu <= mu; nu++) {
                seen.shear[packed[mu][nu]] = r[16 + mu * (mu + 1) / 2 + nu];
            }
        }
        element->position[3] = _i == 2 ? 0.8 * (copy - 1) : element->position[3];
        assert_near(r[3], element->position[3], 1e-13);
        assert_close(r[12], FREEZE_OUT, 1e-14);
        assert_same_flux(&seen, 0, *element, 1e-10);
    }
    ck_assert(*next == '\0');
    free(element);
    tidy();
}
END_TEST

START_TEST(particles_for_the_afterburners)
{
    const vahydro_particle pair[] = {{{5, 1, 2, 3}, {0.5, 0.3, 0, 0}, 0.4, -9000211, -1, 0},
                                     {{5, 1, 2, 3}, {2, 0, 0, -2}, 0, 22, 0, 0}};
    const char *const want[] = {
        "#!OSCAR2013 particle_lists t x y z mass p0 px py pz pdg ID charge\n"
        "# Units: fm fm fm fm GeV GeV GeV GeV GeV none none e\n# libvahydro " PACKAGE_VERSION "\n"
        "# event 0 out 0\n# event 0 end 0 impact 0.000\n# event 1 out 2\n"
        "5.01 1.006 2 3 0.4 0.5 0.3 0 0 -9000211 0 -1\n5.01 1 2 2.99 0 2 0 0 -2 22 1 0\n"
        "# event 1 end 0 impact 0.000\n",
        "# 2\n-9000211 5.01 1.006 2 3 0.5 0.3 0 0\n22 5.01 1 2 2.99 2 0 0 -2\n"};
    vahydro_writer *writer = fresh_writer();
    for (int format = 0; format < 2; format++) {
        assert_ok(vahydro_writer_open_particles(writer, path, format));
        assert_ok(vahydro_writer_add_particles(writer, 0, NULL));
        assert_domain(vahydro_writer_add_particles(writer, 1, &(vahydro_particle){.mass = NAN}));
        assert_ok(vahydro_writer_add_particles(writer, 2, pair));
        assert_order(vahydro_writer_open_surface(writer, path));
        assert_order(vahydro_writer_close_surface(writer));
        assert_ok(vahydro_writer_close_particles(writer));
        char text[1000];
        read_bytes(path, text, sizeof text);
        ck_assert_str_eq(text, want[format]);
    }
    assert_order(vahydro_writer_add_particles(writer, 2, pair));
    assert_null(vahydro_writer_add_particles(NULL, 2, pair));
    assert_null(vahydro_writer_add_particles(writer, 2, NULL));
    assert_null(vahydro_writer_open_particles(NULL, path, 0));
    assert_null(vahydro_writer_open_particles(writer, NULL, 0));
    assert_domain(vahydro_writer_open_particles(writer, path, 2));
    assert_null(vahydro_writer_close_particles(NULL));
    vahydro_writer_free(writer);
    tidy();
}
END_TEST

START_TEST(bad_surfaces_are_refused)
{
    vahydro_writer *writer = fresh_writer();
    vahydro_surface_element *element = lumpy_surface(1, 3, 10);
    assert_null(vahydro_writer_open_surface_as(NULL, path, 0, 2));
    assert_null(vahydro_writer_open_surface_as(writer, NULL, 0, 2));
    assert_domain(vahydro_writer_open_surface_as(writer, path, 4, 2));
    assert_domain(vahydro_writer_open_surface_as(writer, path, 0, 4));
    ck_assert_int_eq(vahydro_writer_open_surface_as(writer, path, VAHYDRO_SURFACE_FRZOUT, 3),
                     VAHYDRO_ERR_UNSUPPORTED);
    assert_null(vahydro_writer_set_surface_rapidity(NULL, 1));
    assert_domain(vahydro_writer_set_surface_rapidity(writer, NAN));
    assert_ok(vahydro_writer_open_surface_as(writer, path, VAHYDRO_SURFACE_FRZOUT, 2));
    assert_order(vahydro_writer_set_surface_rapidity(writer, 1));
    assert_domain(vahydro_writer_add_surface(writer, 1, element));
    assert_mentions(vahydro_writer_message(writer), "boost invariant");
    ck_assert(access(path, F_OK) != 0);

    const char *const faults[][2] = {
        {"1 0 0 0 1 0 0 0 0 0 0 1.2 0.76 0.2 0 0 0 0 0\n", "20"},
        {"1 0 0 0 1 0 0 0 1 0 0 0 0.15 0 0 0 0 0 0 0 0 0 0 0 0 0 0\n", "SMASH"},
        {"1 0 0 0 1 0 0 0 0 0 0 0.24 0.15 0.04 0 0 0 0 0 0\n", "GeV"},
        {"1 0 0 0 1 0 0 0 0 0 0 1.2 150 0.2 0 0 0 0 0 0\n", "MeV"},
        {"0 0 0 0 1 0 0 0 0 0 0 1.2 0.76 0.2 0 0 0 0 0 0\n", "positive"},
        {"1 0 0 0 1 0 0 0 1e200 0 0 1.2 0.76 0.2 0 0 0 0 0 0\n", "column 9"}};
    vahydro_reader *reader = vahydro_reader_create();
    size_t rows = 0;
    for (int n = 0; n < COUNT(faults); n++) {
        write_text(path, faults[n][0]);
        assert_ok(vahydro_reader_open(reader, path));
        ck_assert_int_eq(vahydro_reader_read_surface(reader, 1, element, &rows),
                         VAHYDRO_ERR_FORMAT);
        assert_mentions(vahydro_reader_message(reader), "surface.dat:1:");
        assert_mentions(vahydro_reader_message(reader), faults[n][1]);
    }
    assert_null(vahydro_reader_read_surface(NULL, 1, element, &rows));
    assert_null(vahydro_reader_read_surface(reader, 1, NULL, &rows));
    assert_null(vahydro_reader_read_surface(reader, 1, element, NULL));
    vahydro_reader_free(reader);
    vahydro_writer_free(writer);
    free(element);
    tidy();
}
END_TEST

void add_handover_tests(TCase *tests)
{
    tcase_add_test(tests, a_surface_comes_back_whole);
    tcase_add_test(tests, iss_gets_floats_and_its_settings);
    tcase_add_test(tests, frzout_gets_doubles);
    tcase_add_loop_test(tests, the_smash_sampler_gets_cartesian_components, 2, 4);
    tcase_add_test(tests, particles_for_the_afterburners);
    tcase_add_test(tests, bad_surfaces_are_refused);
}
