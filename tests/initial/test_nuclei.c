/* Nuclei of any kind, and nucleons with constituents. */
#include "initial/generator.h"
#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const double pi = 3.14159265358979323846;
static vahydro_generator *generator;
static vhi_model *model;
static vhi_random stream;

static void set_up(void)
{
    generator = vahydro_generator_create();
    model = &generator->model;
    stream = (vhi_random){5};
}

static void tear_down(void)
{
    vahydro_generator_free(generator);
}

static vahydro_status set_target(const char *description)
{
    return vahydro_generator_set_nucleus(generator, VAHYDRO_SIDE_TARGET, description);
}

static void set_pair(const char *projectile, const char *target)
{
    assert_ok(vahydro_generator_set_nucleus(generator, VAHYDRO_SIDE_PROJECTILE, projectile));
    assert_ok(set_target(target));
}

static void refuses(const char *description, const char *cause)
{
    ck_assert_int_lt(set_target(description), VAHYDRO_OK);
    assert_mentions(vahydro_generator_message(generator), cause);
}

/* With z = x + iy: the mean of |z|^2, and those of z^2 and z^3 times their conjugates for another
 * nucleon of the same nucleus, which only a deformation makes other than 0. */
static void sample_moments(int draws, double moments[3])
{
    moments[0] = moments[1] = moments[2] = 0;
    for (int draw = 0; draw < draws; draw++) {
        vhi_nucleus nucleus;
        vhi_nucleus_draw(&model->system.sides[1], 10, model->d_min, &stream, &nucleus);
        const double count = nucleus.count;
        for (int n = 2; n <= 3; n++) {
            double real = 0, imaginary = 0, own = 0;
            for (const vhi_nucleon *at = nucleus.nucleons; at < nucleus.nucleons + nucleus.count;
                 at++) {
                const double size = pow(hypot(at->x, at->y), n), angle = n * atan2(at->y, at->x);
                real += size * cos(angle);
                imaginary += size * sin(angle);
                own += size * size;
                moments[0] += n == 2 ? size / count / draws : 0;
            }
            moments[n - 1] +=
                (real * real + imaginary * imaginary - own) / (count * (count - 1) * draws);
        }
    }
}

/* The same by quadrature. The mean over all orientations of a multipole n is that of
 * (r r')^n P_n(cos) over pairs of points, times 8/15 or 16/35. */
static void integrate_moments(const double beta[4], double radius, double skin, double moments[3])
{
    enum { POLAR = 60, AROUND = 16, RAYS = POLAR * AROUND };
    static double ray[RAYS][3], weight[RAYS][2];
    double norm = 0;
    moments[0] = moments[1] = moments[2] = 0;
    for (int i = 0; i < RAYS; i++) {
        const double theta = pi * (i % POLAR + 0.5) / POLAR, phi = 2 * pi * (i - i % POLAR) / RAYS;
        const double x = ray[i][0] = sin(theta) * cos(phi), y = ray[i][1] = sin(theta) * sin(phi);
        const double z = ray[i][2] = cos(theta);
        const double edge = 1 + beta[0] * cos(beta[1]) * 0.315392 * (3 * z * z - 1) +
                            beta[0] * sin(beta[1]) * 0.546274 * (x * x - y * y) +
                            beta[2] * 0.373176 * (5 * z * z * z - 3 * z) +
                            beta[3] * 0.105786 * (35 * pow(z, 4) - 30 * z * z + 3);
        weight[i][0] = weight[i][1] = 0;
        for (int step = 0; step < 200; step++) {
            const double r = 0.1 * step;
            const double mass = sin(theta) * r * r / (1 + exp((r - radius * edge) / skin));
            norm += mass;
            weight[i][0] += mass * r * r;
            weight[i][1] += mass * r * r * r;
        }
    }
    for (int i = 0; i < RAYS; i++) {
        moments[0] += 2 * weight[i][0] / (3 * norm);
        for (int j = 0; j < RAYS; j++) {
            const double c = ray[i][0] * ray[j][0] + ray[i][1] * ray[j][1] + ray[i][2] * ray[j][2];
            moments[1] += weight[i][0] * weight[j][0] * (3 * c * c - 1) * 4 / (15 * norm * norm);
            moments[2] +=
                weight[i][1] * weight[j][1] * (5 * c * c - 3) * c * 8 / (35 * norm * norm);
        }
    }
}

START_TEST(deformed_nuclei_have_the_moments_of_their_density)
{
    static const struct {
        const char *description;
        double beta[4];
    } cases[] = {{"A=150,R=6,a=0.6,beta2=0.4,beta4=0.1", {0.4, 0, 0, 0.1}},
                 {"A=150,R=6,a=0.6,beta2=0.5,gamma=1.3", {0.5, 1.3}},
                 {"A=150, R=6, a=0.6, beta2=-0.3, beta3=0.4", {-0.3, 0, 0.4}}};
    double got[3], want[3];
    assert_ok(set_target(cases[_i].description));
    assert_ok(vahydro_generator_set_trento(generator, 0, 1, _i == 0 ? 0.8 : 0, 0));
    sample_moments(800, got);
    integrate_moments(cases[_i].beta, 6, 0.6, want);
    assert_close(got[0], want[0], 0.02);
    assert_close(got[1], want[1], 0.15);
    assert_near(got[2], want[2], 0.15 * want[2] + 60);
}
END_TEST

/* The integral of r^n (exp(-a r) - exp(-b r))^2, over n!. */
static double hulthen(int n)
{
    return pow(2 * 0.457, -n - 1) - 2 * pow(0.457 + 2.35, -n - 1) + pow(2 * 2.35, -n - 1);
}

START_TEST(the_deuteron_has_its_size)
{
    double got[3];
    assert_ok(set_target("d"));
    sample_moments(100000, got);
    assert_close(got[0], 2.0 / 3 * 2 * hulthen(2) / hulthen(0), 0.02);
}
END_TEST

START_TEST(nucleons_have_the_cross_section_of_their_energy)
{
    enum { TRIES = 300000 };
    set_pair("p", "p");
    assert_ok(vahydro_generator_set_sqrt_s(generator, 5020));
    if (_i > 0) {
        assert_ok(vahydro_generator_set_constituents(generator, _i == 1 ? 1 : 3, 0.3));
    }
    ck_assert(vhi_model_fit(model));
    const double reach = vhi_model_impact_reach(model);
    static vhi_nucleus pair[2];
    int hits = 0;
    for (int i = 0; i < TRIES; i++) {
        vhi_draw_pair(model, &stream, pair);
        vhi_collide(model, reach * sqrt((i + 0.5) / TRIES), &stream, pair);
        hits += pair[0].nucleons[0].wounded;
    }
    assert_close(pi * reach * reach * hits / TRIES, 2.5 + 0.0146 * pow(log(5020.0 * 5020), 2),
                 0.01);
}
END_TEST

/* A nucleus of a sharp edge leaves no room of its own for the size of a nucleon. */
START_TEST(minimum_bias_reaches_every_collision)
{
    set_pair("p", "A=100,R=5,a=0.05");
    ck_assert_double_lt(exp(-pi * pow(vhi_model_impact_reach(model) - 5, 2) / 6.4), 1e-3);
}
END_TEST

START_TEST(constituents_make_a_nucleon_of_its_width)
{
    enum { DRAWS = 40000, PARTS = 3 };
    assert_ok(vahydro_generator_set_constituents(generator, PARTS, 0.3));
    double weight = 0, weight_squared = 0, spread = 0;
    for (int i = 0; i < DRAWS; i++) {
        vhi_source parts[PARTS];
        vhi_sources_of(model, &(vhi_nucleon){.inside = {vhi_random_bits(&stream)}}, parts);
        assert_near(parts[0].x + parts[1].x + parts[2].x, 0, 1e-6);
        const double sum = parts[0].weight + parts[1].weight + parts[2].weight;
        weight += sum / DRAWS;
        weight_squared += sum * sum / DRAWS;
        spread += parts[0].y * parts[0].y / DRAWS;
    }
    assert_close(spread + 0.3 * 0.3, 0.5 * 0.5, 0.02);
    assert_close(weight, 1, 0.01);
    assert_close(weight_squared, 1 + 1.0 / PARTS, 0.02);
}
END_TEST

static double mult_of(size_t number)
{
    assert_ok(vahydro_generator_draw(generator, number));
    return vahydro_generator_observe(generator, VAHYDRO_GENERATOR_MULT);
}

START_TEST(the_narrowest_class_is_the_top_of_minimum_bias)
{
    enum { EVENTS = 40000 };
    set_pair("p", "p");
    assert_ok(vahydro_generator_set_trento(generator, 0, 1, 0, 7));
    assert_ok(vahydro_generator_set_grid(generator, 10, 0.7));
    assert_ok(vahydro_generator_set_centrality(generator, 0, 0.1));
    double least = INFINITY;
    for (size_t i = 0; i < 40; i++) {
        least = fmin(least, mult_of(i));
    }
    assert_ok(vahydro_generator_set_centrality(generator, 0, 100));
    int above = 0;
    for (size_t i = 0; i < EVENTS; i++) {
        above += mult_of(i) > least;
    }
    assert_close(above, EVENTS / 1000.0, 0.5);
}
END_TEST

/* Five tetrahedra, each with an rms radius of sqrt(3) size, and the start of a sixth. */
static void write_tetrahedra(const char *path, int width, float size)
{
    static const float corners[4][4] = {
        {1, 1, 1, 9}, {1, -1, -1, 9}, {-1, 1, -1, 9}, {-1, -1, 1, 9}};
    FILE *file = fopen(path, "wb");
    ck_assert_ptr_nonnull(file);
    for (int i = 0; i < 22 * width; i++) {
        const float value = size * corners[i / width % 4][i % width];
        ck_assert_uint_eq(fwrite(&value, sizeof value, 1, file), 1);
    }
    ck_assert_int_eq(fclose(file), 0);
}

START_TEST(configurations_are_read_and_turned)
{
    char description[] = "A=4,file=nuclei-XXXXXX", *path = strchr(description, 'n');
    ck_assert_int_eq(close(mkstemp(path)), 0);
    write_tetrahedra(path, _i, 1);
    assert_ok(set_target(description));
    ck_assert_str_eq(vahydro_generator_message(generator), "");
    write_tetrahedra(path, 3, 10);
    refuses(description, "rms radius of 17.3 fm");
    write_tetrahedra(path, 3, NAN);
    refuses(description, "for a position");
    ck_assert_int_eq(remove(path), 0);
    refuses(description, path);

    ck_assert_uint_eq(model->system.sides[1].configurations, 5);
    double got[3];
    sample_moments(20000, got);
    assert_close(got[0], 2, 1e-12);
    assert_close(got[2], 16.0 / 35 * 27 * 11 / 27, 0.04); /* P_3(-1/3) = 11/27 */
}
END_TEST

START_TEST(published_configurations_are_read)
{
    const int nucleons = _i ? 20 : 16;
    const char *root = getenv("srcdir");
    char description[4096];
    for (int stated = 2; stated <= 64; stated++) {
        snprintf(description, sizeof description, "A=%d,file=%s/../shared/inputs/%s_NLEFT.bin",
                 stated, root ? root : ".", _i ? "Ne20" : "O16");
        ck_assert_int_eq(set_target(description),
                         stated == nucleons ? VAHYDRO_OK : VAHYDRO_ERR_FORMAT);
    }
    const vhi_nuclide *read = &model->system.sides[1];
    ck_assert_uint_eq(read->configurations, _i ? 13539 : 14746);
    const size_t places = read->configurations * (size_t)nucleons;
    double squares = 0;
    for (size_t i = 0; i < 3 * places; i++) {
        squares += pow(read->positions[i], 2) / (double)places;
    }
    assert_near(sqrt(squares), _i ? 3.093 : 2.693, 5e-4);
}
END_TEST

START_TEST(wrong_descriptions_are_refused)
{
    refuses("Og", "'Og' is not known");
    refuses("", "needs a whole A");
    refuses("A=16.5,R=3,a=0.5", "needs a whole A");
    refuses("A=16,R=3", "R and a");
    refuses("A=16,R=3,file=x", "only file=PATH");
    refuses("A=16,A=16", "given twice");
    refuses("A=16,R=3fm", "no number");
    refuses("A=301,R=7,a=0.5", "300");
    refuses("A=16,R=3,a=0.5,gamma=30", "radians");
    assert_domain(vahydro_generator_set_nucleus(generator, (vahydro_side)2, "U"));
    assert_null(set_target(NULL));
    ck_assert_int_eq(model->system.sides[1].nucleons, 208);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, deformed_nuclei_have_the_moments_of_their_density, 0, 3);
    tcase_add_test(tests, the_deuteron_has_its_size);
    tcase_add_loop_test(tests, nucleons_have_the_cross_section_of_their_energy, 0, 3);
    tcase_add_test(tests, minimum_bias_reaches_every_collision);
    tcase_add_test(tests, constituents_make_a_nucleon_of_its_width);
    tcase_add_test(tests, the_narrowest_class_is_the_top_of_minimum_bias);
    tcase_add_loop_test(tests, configurations_are_read_and_turned, 3, 5);
    if (can_run(has_real_input("O16_NLEFT.bin") && has_real_input("Ne20_NLEFT.bin"), "NLEFT")) {
        tcase_add_loop_test(tests, published_configurations_are_read, 0, 2);
    }
    tcase_add_test(tests, wrong_descriptions_are_refused);
}
