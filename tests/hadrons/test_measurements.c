/* Tables of measurements, on made-up events whose answers are known. */
#include "core/random.h"
#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const double pi = 3.14159265358979323846;
static vahydro_measurements *table;
static char path[32];

static void set_up(void)
{
    table = vahydro_measurements_create();
    snprintf(path, sizeof path, "/tmp/vahydro-XXXXXX");
    close(mkstemp(path));
}

static void tear_down(void)
{
    vahydro_measurements_free(table);
    remove(path);
}

/* Charged pions at y = 0, with a pT that is even from 0.8 to 1.2 times its mean. */
static void add_event(vhi_random *random, int count, double pt, const double v[5])
{
    static vahydro_particle particles[20000];
    const double psi = 2 * pi * vhi_uniform(random);
    for (int i = 0; i < count; i++) {
        double phi, density;
        do {
            phi = 2 * pi * vhi_uniform(random);
            density = 1;
            for (int n = 0; n < 5; n++) {
                density += v[n] > 0 ? 2 * v[n] * cos((n + 2) * (phi - psi)) : 0;
            }
        } while (2.2 * vhi_uniform(random) > density);
        const double size = pt * (0.8 + 0.4 * vhi_uniform(random));
        particles[i] = (vahydro_particle){
            {1}, {hypot(size, 0.14), size * cos(phi), size * sin(phi), 0}, 0.14, 211, 1, i};
    }
    assert_ok(vahydro_measurements_add_particles(table, (size_t)count, particles));
    assert_ok(vahydro_measurements_end_event(table));
}

#define CUTS " charged 0 100 eta -0.8 0.8 0.2 5\n"

/* Two coins, a and b, give each event its flow and its pT. Few particles make much noise, which
 * must not show. */
START_TEST(an_ensemble_gives_its_known_answers)
{
    assert_ok(vahydro_measurements_add_rows(
        table, "mean_pT" CUTS "pT_fluct" CUTS "v2_2" CUTS "v3_2" CUTS "v4_2" CUTS "v5_2" CUTS
               "v6_2" CUTS "v2_4" CUTS "v2_diff" CUTS "v3_diff" CUTS "v4_diff" CUTS "sc23" CUTS
               "sc24" CUTS "rho2" CUTS "rho3" CUTS "yield" CUTS));
    const int count = _i ? 2000 : 250, events = _i ? 160 : 1200;
    vhi_random random = {7};
    for (int event = 0; event < events; event++) {
        const int a = event % 2, b = event / 2 % 2;
        add_event(&random, count, 1 + 0.06 * (2 * a - 1) + 0.08 * (2 * b - 1),
                  (double[]){a ? 0.2 : 0.1, a ? 0 : 0.15, b ? 0.12 : 0, 0.06, 0.05});
    }
    const double v2 = sqrt(0.025), v3 = 0.15 / sqrt(2), v4 = 0.12 / sqrt(2);
    const double want[] = {1,  0.1,  v2,   v3,
                           v4, 0.06, 0.05, pow(2 * 0.025 * 0.025 - 0.00085, 0.25),
                           v2, v3,   v4,   0.01 * 0.0225 / 2 - 0.025 * v3 * v3,
                           0,  0.6,  -0.6, count / 1.6};
    double values[COUNT(want)], errors[COUNT(want)];
    assert_ok(vahydro_measurements_get(table, COUNT(want), values, errors, NULL));
    for (int r = 0; r < COUNT(want); r++) {
        ck_assert_msg(fabs(values[r] - want[r]) <= 3 * errors[r] + 1e-9 &&
                          errors[r] <= 0.2 * fabs(want[r]) + 4e-5,
                      "%s: %g +- %g, not %g", vahydro_measurements_row(table, (size_t)r), values[r],
                      errors[r], want[r]);
    }
}
END_TEST

/* The multiplicity falls evenly from 220 to 20. Much of the error of a yield is that of the edges.
 */
START_TEST(errors_match_the_scatter_of_batches)
{
    enum { BATCHES = 100, ROWS = 3 };
    double squares[ROWS] = {0}, stated[ROWS] = {0}, sums[ROWS] = {0};
    vhi_random random = {3};
    for (int batch = 0; batch < BATCHES; batch++) {
        tear_down();
        set_up();
        assert_ok(vahydro_measurements_add_rows(
            table, "yield pion 20 40 y -0.5 0.5 0 inf\n"
                   "mean_pT pion 20 40 y -0.5 0.5 0 inf\nyield pion 0 100 y -0.5 0.5 0 inf"));
        for (int event = 0; event < 60; event++) {
            add_event(&random, 20 + (int)(201 * vhi_uniform(&random)), 0.5 + vhi_uniform(&random),
                      (double[5]){0});
        }
        double values[ROWS], errors[ROWS];
        assert_ok(vahydro_measurements_get(table, ROWS, values, errors, NULL));
        for (int r = 0; r < ROWS; r++) {
            const double miss = values[r] - (double[]){160, 1, 120}[r];
            sums[r] += miss;
            squares[r] += miss * miss;
            stated[r] += errors[r] * errors[r];
        }
    }
    for (int r = 0; r < ROWS; r++) {
        assert_close(sqrt(stated[r]), sqrt(squares[r]), 0.2);
        ck_assert_double_lt(fabs(sums[r]), 3.5 * sqrt(squares[r]));
    }
}
END_TEST

START_TEST(ranges_are_joined_and_stored)
{
    const char rows[] = "yield all 0 10 y -1 1 0 inf 45 2\nyield all 0 30 y -1 1 0 inf\n"
                        "yield all 20 40 y -1 1 0 inf\nyield all 0 5 y -1 1 0 inf";
    vhi_random random = {1};
    assert_ok(vahydro_measurements_add_rows(table, rows));
    for (int event = 0; event < 4; event++) {
        assert_ok(
            vahydro_measurements_set_centrality(table, event < 2 ? 0 : 10, event < 2 ? 10 : 30));
        add_event(&random, 110 - 20 * event, 1, (double[5]){0});
    }
    assert_ok(vahydro_measurements_save(table, path));
    vahydro_measurements *again = vahydro_measurements_create();
    ck_assert_int_eq(vahydro_measurements_load(again, path), VAHYDRO_ERR_ORDER);
    assert_ok(vahydro_measurements_add_rows(again, rows));
    assert_ok(vahydro_measurements_load(again, path));
    double values[4], pulls[4];
    assert_ok(vahydro_measurements_get(again, 4, values, NULL, pulls));
    assert_close(values[0], 50, 1e-14);
    assert_close(pulls[0], 2.5, 1e-13);
    assert_close(values[1], (50 + 2 * 30) / 3.0, 1e-14);
    ck_assert(isnan(pulls[1]) && isnan(values[2]) && isnan(values[3]));
    ck_assert_int_eq(vahydro_measurements_add_rows(again, rows), VAHYDRO_ERR_ORDER);
    assert_ok(vahydro_measurements_join(again, table));
    assert_domain(vahydro_measurements_get(again, 4, values, NULL, NULL));
    assert_mentions(vahydro_measurements_message(again), "twice");
    vahydro_measurements_free(again);

    assert_ok(vahydro_measurements_set_centrality(table, 25, 35));
    add_event(&random, 10, 1, (double[5]){0});
    assert_domain(vahydro_measurements_write(table, path));
    assert_mentions(vahydro_measurements_message(table), "overlap");
}
END_TEST

START_TEST(rows_are_taken_as_they_are_saved)
{
    static const char *const forms[] = {
        "My table\n\nyield 3122,-3122,3312 0 2.5 eta -0.5 0.5 0 inf 16.5 1 # ALICE\n",
        "Observable,species,cent_low,cent_high,axis,low,high,pT_low,pT_high,value,error,source\r\n"
        "Yield,\"3122,-3122,3312\",0,2.5,eta,-0.5,0.5,0,Inf,16.5,1,ALICE\r\n,,,,\r\n",
        "# value error axis low high species observable cent_low cent_high pT_low pT_high\n"
        "16.5 1 eta -0.5 0.5 3122,-3122,3312 yield 0 2.5 0 inf",
        "yield;3122,-3122,3312;0;2,5;eta;-0,5;0,5;0;inf;16,5;1",
        "yield\t3122, -3122, 3312\t0\t2.5\teta\t\xe2\x88\x92"
        "0.5\t0.5\t0\tinf\t1.65E1\t1\n"};
    assert_ok(vahydro_measurements_add_rows(table, forms[_i]));
    ck_assert_uint_eq(vahydro_measurements_size(table), 1);
    ck_assert_str_eq(vahydro_measurements_row(table, 0),
                     "yield 3122,-3122,3312 0 2.5 eta -0.5 0.5 0 inf 16.5 1");
}
END_TEST

START_TEST(a_bad_row_is_refused_with_its_line)
{
    static const char *const bad[][2] = {
        {"v9_2 charged 0 5 eta -1 1 0 inf", "no observable"},
        {"yield pions 0 5 eta -1 1 0 inf", "no species"},
        {"yield pion 0 5 phi -1 1 0 inf", "axis"},
        {"yield pion 5 0 y -1 1 0 inf", "class"},
        {"yield pion 0 5 y 1 -1 0 inf", "low < high"},
        {"yield pion 0 5 y -1 1 200 5000", "MeV"},
        {"yield pion 0 5 y -1 1 2 1", "pT_low < pT_high"},
        {"yield pion 0 5 y -1 1 0", "pT_high is missing"},
        {"yield pion 0 5 y -1 1 0 inf 5", "positive error"},
        {"yield pion 0 5 y -1 1 0 inf 5 n/a", "no finite number"},
        {"yield pion 0 5 y -1 1 0 inf 5 1 1", "too many"},
        {"yield pion 0 5 y -0.5 0.5 0 inf 1,601 60", "points and commas"},
        {"# observable species cent_low cent_high axis low high pT_min pT_high", "named pT_low"}};
    for (int i = 0; i < COUNT(bad); i++) {
        char text[200];
        snprintf(text, sizeof text, "ET all 0 5 eta -1 1 0 inf\n%s\n", bad[i][0]);
        ck_assert_msg(vahydro_measurements_add_rows(table, text) == VAHYDRO_ERR_FORMAT, "%s", text);
        assert_mentions(vahydro_measurements_message(table), bad[i][1]);
        assert_mentions(vahydro_measurements_message(table), ":2: ");
        ck_assert_uint_eq(vahydro_measurements_size(table), 0);
    }
    ck_assert_int_eq(vahydro_measurements_read(table, path), VAHYDRO_ERR_FORMAT);
    ck_assert_int_eq(vahydro_measurements_end_event(table), VAHYDRO_ERR_ORDER);
    ck_assert_int_eq(vahydro_measurements_get(table, 0, NULL, NULL, NULL), VAHYDRO_ERR_ORDER);
    assert_domain(vahydro_measurements_get(table, 1, NULL, NULL, NULL));
    assert_domain(vahydro_measurements_join(table, table));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, an_ensemble_gives_its_known_answers, 0, 2);
    tcase_add_test(tests, errors_match_the_scatter_of_batches);
    tcase_add_test(tests, ranges_are_joined_and_stored);
    tcase_add_loop_test(tests, rows_are_taken_as_they_are_saved, 0, 5);
    tcase_add_test(tests, a_bad_row_is_refused_with_its_line);
}
