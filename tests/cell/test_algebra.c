/* Tensors, recovery, the limiter, wave speeds, and the handling of arrays. */
#include "cell/states.h"
#include "cell/waves.h"
#include "host/host.h"

static const int rows[TENSOR] = {0, 0, 0, 0, 1, 1, 1, 2, 2, 3};
static const int columns[TENSOR] = {0, 1, 2, 3, 1, 2, 3, 2, 3, 3};

START_TEST(tensors_are_the_boost_of_the_rest_frame)
{
    vahydro_host *host = make_host(VAHYDRO_MATCHING_PRESSURE);
    uint64_t seed = 1;
    const double tau = 0.7;
    for (int trial = 0; trial < 100; trial++) {
        double s[STATE];
        mild_state(&seed, 2, s);
        const double u2 = s[1] * s[1] + s[2] * s[2];
        const double g = sqrt(1 + u2);
        const double k = (g - 1) / u2;
        const double boost[4][4] = {{g, s[1], s[2], 0},
                                    {s[1], 1 + k * s[1] * s[1], k * s[1] * s[2], 0},
                                    {s[2], k * s[1] * s[2], 1 + k * s[2] * s[2], 0},
                                    {0, 0, 0, 1 / tau}};
        const double p = (1 - s[3]) / 2;
        const double rest[4][4] = {{1}, {0, p + s[4], s[5]}, {0, s[5], p - s[4]}, {0, 0, 0, s[3]}};
        double whole[TENSOR];
        double shear[TENSOR];
        assert_ok(vahydro_host_tensors(host, tau, 1, s, whole, shear));
        for (int c = 0; c < TENSOR; c++) {
            double expected = 0;
            double ideal = 0;
            for (int a = 0; a < 4; a++) {
                for (int b = 0; b < 4; b++) {
                    const double factor = s[0] * boost[rows[c]][a] * boost[columns[c]][b];
                    expected += factor * rest[a][b];
                    ideal += a != b ? 0 : a == 0 ? factor : factor / 3;
                }
            }
            assert_near(whole[c], expected, 1e-13 * s[0]);
            assert_near(shear[c], expected - ideal, 1e-13 * s[0]);
        }
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(recovery_inverts_the_conserved_variables)
{
    vahydro_host *host = make_host(_i % 2);
    host->isa = (vhi_isa)(_i / 2) < vhi_best_isa() ? (vhi_isa)(_i / 2) : vhi_best_isa();
    uint64_t seed = 2;
    for (int trial = 0; trial < 10000; trial++) {
        double s[STATE];
        double conserved[STATE];
        double back[STATE];
        wild_state(host, &seed, s);
        assert_ok(vahydro_host_conserve(host, 2, 1, s, conserved));
        assert_ok(vahydro_host_recover(host, 2, 1, conserved, back));
        /* The problem's own condition number grows as gamma^2. */
        const double u = hypot(s[1], s[2]);
        const double error = fabs(back[0] / s[0] - 1) + hypot(back[1] - s[1], back[2] - s[2]) / u;
        if (!(error < 1e-13 * (1 + u * u))) {
            ck_abort_msg("off by %g at u = %g, P_L/e = %g", error, u, s[3]);
        }
        /* The momentum that it gives has no such excuse. */
        double again[STATE];
        assert_ok(vahydro_host_conserve(host, 2, 1, back, again));
        if (!(hypot(again[1] - conserved[1], again[2] - conserved[2]) <
              1e-14 * hypot(conserved[1], conserved[2]))) {
            ck_abort_msg("the momentum is off at u = %g, P_L/e = %g", u, s[3]);
        }
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(a_lab_frame_shear_tensor_gives_the_state_back)
{
    vahydro_host *host = make_host(_i);
    uint64_t seed = 3;
    for (int trial = 0; trial < 200; trial++) {
        double s[STATE];
        double shear[TENSOR];
        double conserved[STATE];
        double back[2][STATE];
        mild_state(&seed, 2, s);
        assert_ok(vahydro_host_tensors(host, 0.4, 1, s, NULL, shear));
        assert_ok(vahydro_host_conserve(host, 0.4, 1, s, conserved));
        conserved[3] = conserved[4] = conserved[5] = NAN; /* these are not read */
        assert_ok(vahydro_host_recover_with_shear(host, 0.4, 1, conserved, shear, back[0]));
        const double flow[STATE] = {s[0], s[1], s[2], NAN, NAN, NAN, s[6]};
        assert_ok(vahydro_host_from_shear(host, 0.4, 1, flow, shear, back[1]));
        for (size_t k = 0; k < vahydro_host_components(host, VAHYDRO_ARRAY_STATE); k++) {
            assert_near(back[0][k], s[k], 1e-11 * (1 + fabs(s[k])));
            assert_near(back[1][k], s[k], 1e-13);
        }
        shear[9] = -10 * s[0];
        ck_assert_int_eq(vahydro_host_from_shear(host, 0.4, 1, flow, shear, back[1]),
                         VAHYDRO_ADJUSTED);
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(unphysical_conserved_variables_are_mended)
{
    vahydro_host *host = make_host(VAHYDRO_MATCHING_PRESSURE);
    const double conserved[2][6] = {{-1, 0.5, 0, 0.1, 0.2, 0}, {1, 3, 4, 0.1, 0, 0}};
    double state[2][6];
    double again[2][6];
    assert_ok(vahydro_host_recover(host, 1, 2, conserved[0], state[0]));
    assert_ok(vahydro_host_conserve(host, 1, 2, state[0], again[0]));
    ck_assert(state[0][0] == 0 && state[0][1] == 0 && state[0][4] == 0);
    assert_close(again[1][0], 1, 1e-14);
    assert_close(again[1][1], 0.6 * sqrt(1 - 1e-4), 1e-12);
    vahydro_host_free(host);
}
END_TEST

START_TEST(the_limiter_scales_pi_to_its_bound)
{
    vahydro_host *host = make_host(VAHYDRO_MATCHING_PRESSURE);
    double s[6] = {1, 0, 0, 1.0 / 3, 0.15, -0.2};
    assert_ok(vahydro_host_limit(host, 1, s, s));
    ck_assert_double_eq(s[4], 0.15);
    s[4] = 0.3;
    s[5] = -0.4;
    ck_assert_int_eq(vahydro_host_limit(host, 1, s, s), VAHYDRO_ADJUSTED);
    /* P_T - B/8 = 1/3 - 1/15 */
    assert_close(s[4], 0.6 * 4 / 15, 1e-14);
    assert_close(s[5], -0.8 * 4 / 15, 1e-14);
    vahydro_host_free(host);
}
END_TEST

START_TEST(speeds_add_relativistically)
{
    vahydro_host *host = make_host(VAHYDRO_MATCHING_PRESSURE);
    const double p_long[] = {1.0 / 3, 1e-13};
    const double c = sqrt(_i ? 0.75 : 0.6);
    const double flows[] = {0, 0.3, -2, 20};
    for (int k = 0; k < COUNT(flows); k++) {
        const double v = flows[k] / hypot(1, flows[k]);
        const double s[6] = {1, 0, flows[k], p_long[_i], 0, 0};
        double speeds[2];
        assert_ok(vahydro_host_flux(host, VAHYDRO_AXIS_Y, 1, 1, s, NULL, speeds));
        assert_near(speeds[0], (v - c) / (1 - v * c), 1e-12);
        assert_near(speeds[1], (v + c) / (1 + v * c), 1e-12);
        assert_ok(vahydro_host_flux(host, VAHYDRO_AXIS_X, 1, 1, s, NULL, speeds));
        assert_near(speeds[1], c * sqrt((1 - v * v) / (1 - v * v * c * c)), 1e-12);
    }
    vahydro_host_free(host);
}
END_TEST

/* At rest the dispersion relation is a quadratic in the squared speed. */
START_TEST(every_limited_state_is_hyperbolic_and_causal)
{
    vahydro_host *host = make_host(_i);
    uint64_t seed = 4;
    for (int trial = 0; trial < 50000; trial++) {
        double s[STATE];
        wild_state(host, &seed, s);
        const cell_stress stress = {
            .p_long = s[3], .pi_xx = s[4], .pi_xy = s[5], .deficit = 1 - s[6]};
        const double angle = atan2(s[5], s[4]) / 2 + (trial % 3 < 2 ? trial % 3 * acos(0) : trial);
        const polynomial p =
            dispersion_relation(host->k, frame_of(host->k, (space_vector){.z = 0}), stress,
                                moments_of(host->k, stress, (cell_matter){0}),
                                (space_vector){{cos(angle), sin(angle)}, 0});
        const double mean = -p.c[2] / (2 * p.c[4]);
        const double spread_2 = mean * mean - p.c[0] / p.c[4];
        const double spread = sqrt(fmax(spread_2, 0));
        if (!(spread_2 > -1e-14 && mean - spread > -1e-7 && mean + spread < 1 + 1e-12)) {
            ck_abort_msg("speeds^2 are %g +- sqrt(%g) at P_L/e = %g, |pi|/e = %g, n/n_eq = %g",
                         mean, spread_2, s[3], hypot(s[4], s[5]), s[6]);
        }
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(strides_change_only_the_layout)
{
    enum { CELLS = 71, GAP = 2 };
    static double packed[CELLS][STATE];
    static double planes[STATE][CELLS][GAP];
    static double expected[CELLS][STATE];
    static double got[STATE][CELLS][GAP];
    uint64_t seed = 5;
    for (int i = 0; i < CELLS; i++) {
        mild_state(&seed, 1, packed[i]);
        for (int k = 0; k < STATE; k++) {
            planes[k][i][0] = packed[i][k];
        }
    }
    vahydro_host *host = make_host(VAHYDRO_MATCHING_NUMBER);
    assert_ok(vahydro_host_conserve(host, 1, CELLS, packed[0], expected[0]));
    assert_ok(vahydro_host_set_strides(host, VAHYDRO_ARRAY_STATE, GAP, (size_t)GAP * CELLS));
    assert_ok(vahydro_host_set_strides(host, VAHYDRO_ARRAY_CONSERVED, GAP, (size_t)GAP * CELLS));
    planes[0][3][0] = -1;
    planes[5][40][0] = NAN;
    ck_assert_int_eq(vahydro_host_conserve(host, 1, CELLS, planes[0][0], got[0][0]),
                     VAHYDRO_ERR_DOMAIN);
    for (int i = 0; i < CELLS; i++) {
        for (int k = 0; k < STATE; k++) {
            ck_assert(i == 3 || i == 40 ? isnan(got[k][i][0]) : got[k][i][0] == expected[i][k]);
            ck_assert(got[k][i][1] == 0);
        }
    }
    vahydro_host_free(host);
}
END_TEST

static void assert_every_call(const vahydro_host *host, double tau, const double *in, int expected)
{
    double out[2][14];
    const vahydro_status got[] = {
        vahydro_host_conserve(host, tau, 1, in, out[0]),
        vahydro_host_recover(host, tau, 1, in, out[0]),
        vahydro_host_recover_with_shear(host, tau, 1, in, in, out[0]),
        vahydro_host_flux(host, VAHYDRO_AXIS_X, tau, 1, in, out[0], out[1]),
        vahydro_host_tensors(host, tau, 1, in, out[0], out[1]),
        vahydro_host_from_shear(host, tau, 1, in, in, out[0]),
        vahydro_host_sources(host, tau, 1, in, in, out[0], out[1]),
        vahydro_host_rates(host, tau, 1, in, in, out[0]),
        vahydro_host_paper_rates(host, tau, 1, in, in, out[0], out[1])};
    for (int k = 0; k < COUNT(got); k++) {
        ck_assert_msg(got[k] == expected, "call %d gave %d", k, got[k]);
    }
}

static double no_rate(double temperature, void *data)
{
    (void)data;
    return -temperature;
}

START_TEST(bad_arguments_are_refused)
{
    vahydro_host *host = make_host(VAHYDRO_MATCHING_PRESSURE);
    double in[14] = {0};
    assert_every_call(host, 1, in, VAHYDRO_OK); /* vacuum */
    assert_every_call(NULL, 1, in, VAHYDRO_ERR_NULL);
    assert_every_call(host, 1, NULL, VAHYDRO_ERR_NULL);
    assert_every_call(host, 0, in, VAHYDRO_ERR_DOMAIN);
    assert_every_call(host, NAN, in, VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_host_flux(host, (vahydro_axis)2, 1, 1, in, NULL, NULL),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_host_rates(host, 1, 1, in, NULL, in), VAHYDRO_ERR_NULL);
    assert_null(vahydro_host_recover_with_shear(host, 1, 1, in, NULL, in));
    assert_null(vahydro_host_from_shear(host, 1, 1, in, NULL, in));
    assert_null(vahydro_host_sources(host, 1, 1, in, NULL, in, NULL));
    assert_null(vahydro_host_paper_rates(host, 1, 1, in, NULL, in, NULL));
    assert_null(vahydro_host_limit(NULL, 1, in, in));
    assert_null(vahydro_host_limit(host, 1, NULL, in));
    assert_domain(vahydro_host_limit(host, 1, (double[STATE]){-1}, NULL));
    assert_ok(vahydro_host_limit(host, 0, NULL, NULL));

    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_gamma_function(medium, no_rate, NULL));
    assert_ok(vahydro_host_set_medium(host, medium));
    in[0] = 1;
    ck_assert_int_eq(vahydro_host_rates(host, 1, 1, in, in, NULL), VAHYDRO_ERR_CALLBACK);
    in[1] = NAN;
    assert_every_call(host, 1, in, VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_host_limit(host, 1, in, in), VAHYDRO_ERR_DOMAIN);

    ck_assert_int_eq(vahydro_host_set_medium(host, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_host_set_medium(NULL, medium), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_host_set_matching(host, (vahydro_matching)2), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_host_set_matching(NULL, VAHYDRO_MATCHING_NUMBER), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_host_set_strides(NULL, VAHYDRO_ARRAY_FLUX, 1, 1), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_host_set_strides(host, (vahydro_array)8, 1, 1), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_host_set_strides(host, VAHYDRO_ARRAY_FLUX, 1, SIZE_MAX),
                     VAHYDRO_ERR_DOMAIN);
    assert_mentions(vahydro_host_message(host), "1 and -1");
    ck_assert_uint_eq(vahydro_host_components(host, (vahydro_array)8), 0);
    ck_assert_uint_eq(vahydro_host_components(NULL, VAHYDRO_ARRAY_FLUX), 0);
    assert_mentions(vahydro_host_message(NULL), "NULL");
    vahydro_medium_free(medium);
    vahydro_host_free(host);
    vahydro_host_free(NULL);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, tensors_are_the_boost_of_the_rest_frame);
    tcase_add_loop_test(tests, recovery_inverts_the_conserved_variables, 0, 6);
    tcase_add_loop_test(tests, a_lab_frame_shear_tensor_gives_the_state_back, 0, 2);
    tcase_add_test(tests, unphysical_conserved_variables_are_mended);
    tcase_add_test(tests, the_limiter_scales_pi_to_its_bound);
    tcase_add_loop_test(tests, speeds_add_relativistically, 0, 2);
    tcase_add_loop_test(tests, every_limited_state_is_hyperbolic_and_causal, 0, 2);
    tcase_add_test(tests, strides_change_only_the_layout);
    tcase_add_test(tests, bad_arguments_are_refused);
}
