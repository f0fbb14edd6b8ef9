/* The host's calls with an equation of state, a third dimension, or both. */
#include "cell/waves.h"
#include "host/host.h"
#include "support/harness.h"

#include <stdio.h>

enum { MOST = 10, TENSOR = 10 };
static const double tau = 0.8;
static const double h = 1e-5;

/* Bit 0 of a case is the third dimension; the rest is conformal, hotqcd, qcd, or a heavy gas. */
static vahydro_host *host_of(int which)
{
    vahydro_host *host = vahydro_host_create();
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(which / 2 == 0   ? VAHYDRO_OK
              : which / 2 == 1 ? vahydro_medium_set_hotqcd(medium)
              : which / 2 == 2 ? vahydro_medium_set_qcd(medium, NULL)
                               : vahydro_medium_set_gas(medium, 2));
    assert_ok(vahydro_medium_set_zeta_s(medium, 0.05));
    assert_ok(vahydro_host_set_medium(host, medium));
    assert_ok(vahydro_host_set_dimensions(host, 2 + which % 2));
    vahydro_medium_free(medium);
    return host;
}

/* Flows up to `flow`, and stresses up to `reach` times the pressure. */
static void random_state(const vahydro_host *host, uint64_t *seed, double flow, double reach,
                         double *state)
{
    const double energy = random_log_uniform(seed, reach < 1 ? 0.1 : 1e-8, reach < 1 ? 100 : 1e4);
    const double scale = reach *
                         (vahydro_medium_pressure(&host->medium, energy) +
                          vahydro_medium_mean_field(&host->medium, energy)) /
                         energy;
    for (int line = 0; line < variable_count(host->k); line++) {
        const int variable = variable_at(host->k, line);
        const double size = random_uniform(seed, -1, 1);
        state[line] = is_ratio(variable) ? scale * size * fabs(size) + (variable == P_LONG) / 3.0
                                         : flow * size;
    }
    state[0] = energy;
    ck_assert_int_ge(vahydro_host_limit(host, 1, state, state), VAHYDRO_OK);
}

/* A state with its derivatives along tau, x, y and eta, as a solution of the equations has them. */
typedef struct point {
    int size, directions;
    double state[MOST], slope[4][MOST];
} point;

static point random_point(const vahydro_host *host, uint64_t *seed)
{
    point p = {.size = variable_count(host->k), .directions = 3 + host->k.eta};
    double gradient[3 * MOST];
    random_state(host, seed, 1.2, 0.15, p.state);
    for (int k = 0; k < (p.directions - 1) * p.size; k++) {
        gradient[k] = random_uniform(seed, -0.2, 0.2) * (k % p.size == 0 ? p.state[0] : 1);
        p.slope[1 + k / p.size][k % p.size] = gradient[k];
    }
    assert_ok(vahydro_host_rates(host, tau, 1, p.state, gradient, p.slope[0]));
    return p;
}

static double move(const point *p, const double direction[4], double distance, double *state)
{
    for (int k = 0; k < MOST; k++) {
        state[k] = p->state[k];
        for (int mu = 0; mu < 4; mu++) {
            state[k] += distance * direction[mu] * p->slope[mu][k];
        }
    }
    return tau + distance * direction[0];
}

START_TEST(the_rates_conserve_energy_and_momentum)
{
    vahydro_host *host = host_of(_i);
    const ptrdiff_t z = line_of(host->k, FLOW_Z);
    uint64_t seed = 1;
    for (int trial = 0; trial < 50; trial++) {
        const point p = random_point(host, &seed);
        double t[TENSOR];
        assert_ok(vahydro_host_tensors(host, tau, 1, p.state, t, NULL));
        double divergence[4] = {tau * tau * t[ETA_ETA], 0, 0, tau * t[TAU_ETA]};
        for (int k = 0; k < 2 * p.directions; k++) {
            const int mu = k / 2;
            const double side = k % 2 ? h : -h;
            double state[MOST];
            double flux[MOST] = {0};
            const double time =
                move(&p, (double[]){mu == 0, mu == 1, mu == 2, mu == 3}, side, state);
            assert_ok(mu == 0 ? vahydro_host_conserve(host, time, 1, state, flux)
                              : vahydro_host_flux(host, (vahydro_axis)(mu - 1), time, 1, state,
                                                  flux, NULL));
            for (int nu = 0; nu < p.directions; nu++) {
                divergence[nu] += flux[mu == 0 && nu == 3 ? z : nu] / (2 * side);
            }
        }
        assert_near(hypot(hypot(divergence[0], divergence[1]), hypot(divergence[2], divergence[3])),
                    0, 1e-7 * p.state[0]);
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(sources_are_derivatives_along_the_flow)
{
    vahydro_host *host = host_of(_i);
    uint64_t seed = 2;
    for (int trial = 0; trial < 50; trial++) {
        const point p = random_point(host, &seed);
        const ptrdiff_t flows[] = {FLOW_X, FLOW_Y, line_of(host->k, FLOW_Z)};
        const double u_z = host->k.eta ? p.state[flows[2]] : 0;
        const double u[] = {hypot(hypot(1, u_z), hypot(p.state[1], p.state[2])), p.state[1],
                            p.state[2], u_z / tau};
        double gradient[12];
        ck_assert_int_eq(vahydro_host_components(host, VAHYDRO_ARRAY_FLOW_GRADIENT),
                         host->k.eta ? 12 : 6);
        for (int k = 0; k < p.directions * (p.directions - 1); k++) {
            gradient[k] = p.slope[k / (p.directions - 1)][flows[k % (p.directions - 1)]];
        }
        double state_rate[MOST], shear_rate[TENSOR], state[2][MOST], shear[2][TENSOR];
        assert_ok(vahydro_host_sources(host, tau, 1, p.state, gradient, state_rate, shear_rate));
        for (int side = 0; side < 2; side++) {
            const double time = move(&p, u, side ? h : -h, state[side]);
            assert_ok(vahydro_host_tensors(host, time, 1, state[side], NULL, shear[side]));
        }
        for (int k = 0; k < TENSOR; k++) {
            assert_near(k < p.size ? state_rate[k] : 0, (state[1][k] - state[0][k]) / (2 * h),
                        1e-8);
            assert_near(shear_rate[k], (shear[1][k] - shear[0][k]) / (2 * h), 1e-6 * p.state[0]);
        }
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(recovery_gives_the_state_back)
{
    vahydro_host *host = host_of(_i);
    uint64_t seed = 3;
    for (int trial = 0; trial < 300; trial++) {
        double state[MOST], conserved[MOST], shear[TENSOR], back[3][MOST];
        random_state(host, &seed, 3, 0.15, state);
        assert_ok(vahydro_host_conserve(host, tau, 1, state, conserved));
        assert_ok(vahydro_host_tensors(host, tau, 1, state, NULL, shear));
        assert_ok(vahydro_host_recover(host, tau, 1, conserved, back[0]));
        assert_ok(vahydro_host_recover_with_shear(host, tau, 1, conserved, shear, back[1]));
        assert_ok(vahydro_host_from_shear(host, tau, 1, state, shear, back[2]));
        double error = 0;
        for (int k = 0; k < 3 * variable_count(host->k); k++) {
            error += fabs(back[k % 3][k / 3] - state[k / 3]) / (k < 3 ? state[0] : 1);
        }
        ck_assert_double_lt(error, host->k.eta ? 1e-6 : 1e-8);
    }
    vahydro_host_free(host);
}
END_TEST

/* On the limiter's bounds, and up to the cap on the speed. */
START_TEST(recovery_keeps_energy_and_momentum)
{
    vahydro_host *host = host_of(_i);
    uint64_t seed = 4;
    double worst = 0;
    for (int trial = 0; trial < 10000; trial++) {
        double state[MOST], conserved[MOST];
        random_state(host, &seed, random_log_uniform(&seed, 1e-3, 12), 2, state);
        vahydro_host_conserve(host, 1, 1, state, conserved);
        vahydro_host_recover(host, 1, 1, conserved, state);
        const cell_densities want = load_densities(host->k, conserved, 1);
        const cell_densities got =
            lab_tensor(host->k, 1, in_medium(host->k, host->table, load_state(host->k, state, 1)))
                .densities;
        const space_vector gap = add_scaled_space(got.momentum, -1, want.momentum);
        const double error =
            (fabs(got.energy - want.energy) + sqrt(dot_space(gap, gap))) / want.energy;
        const bool capped =
            dot_space(want.momentum, want.momentum) > (1 - 1e-4) * want.energy * want.energy;
        worst = !capped && !(error < worst) ? error : worst;
    }
    printf("recovery, case %d: %.1e\n", _i, worst);
    ck_assert_double_lt(worst, 1e-8);
    vahydro_host_free(host);
}
END_TEST

/* The squared speeds at rest are the roots of a cubic, or of a quadratic, with these coefficients.
 */
static void speeds_squared(const polynomial *p, double *least, double *greatest, double *imaginary)
{
    const double *c = p->c;
    double sum = -c[2] / c[4];
    double product = c[0] / c[4];
    double third = NAN;
    if (p->degree == 6) {
        double low = -2;
        double high = 3;
        for (int i = 0; i < 60; i++) {
            third = (low + high) / 2;
            *(c[0] + third * (c[2] + third * (c[4] + third * c[6])) > 0 ? &high : &low) = third;
        }
        sum = -c[4] / c[6] - third;
        product = c[2] / c[6] - third * sum;
    }
    const double spread_2 = sum * sum / 4 - product;
    const double spread = sqrt(fmax(spread_2, 0));
    *least = fmin(*least, fmin(third, sum / 2 - spread));
    *greatest = fmax(*greatest, fmax(third, sum / 2 + spread));
    *imaginary =
        fmax(*imaginary, sqrt((hypot(sum / 2, sqrt(fmax(-spread_2, 0))) - fabs(sum / 2)) / 2));
}

START_TEST(every_limited_state_has_real_and_causal_speeds)
{
    vahydro_host *host = host_of(_i);
    const cell_case k = host->k;
    const cell_medium medium = {.medium = &host->medium, .table = host->table};
    uint64_t seed = 5;
    double least = 1;
    double greatest = 0;
    double imaginary = 0;
    for (int trial = 0; trial < 30000; trial++) {
        double state[MOST];
        random_state(host, &seed, 0, random_log_uniform(&seed, 1, 20), state);
        const cell_state c = in_medium(k, host->table, load_state(k, state, 1));
        relaxation_rates gamma;
        const cell_moments m = moments_of(k, c.stress, matter_at(k, &medium, c.energy, 0, &gamma));
        const double angle = atan2(c.stress.pi_xy, c.stress.pi_xx) / 2 +
                             (trial % 3 < 2 ? trial % 3 * acos(0) : trial);
        const double z =
            k.eta ? clamp(random_uniform(&seed, -1.2, 1.2), -1, 1) * (trial % 5 > 0) : 0;
        const space_vector normal = {
            scaled(sqrt(1 - z * z), (plane_vector){cos(angle), sin(angle)}), z};
        const polynomial p = dispersion_relation(k, frame_of(k, c.u), c.stress, m, normal);
        speeds_squared(&p, &least, &greatest, &imaginary);
    }
    printf("limiter, case %d: speeds^2 from %.2g to %.9g, imaginary part %.2g\n", _i, least,
           greatest, imaginary);
    ck_assert_double_gt(least, k.eta ? -0.03 * 0.03 : -1e-7);
    ck_assert_double_lt(greatest,
                        1 + (k.eta ? 1e-4 : 1e-7)); /* a triple root has a third of the digits */
    /* Oblique to the beam two waves can meet, the more where the mass falls with e. */
    ck_assert_double_lt(imaginary, !k.eta ? 1e-6 : _i == 3 || _i == 5 ? 0.12 : 0.03);
    vahydro_host_free(host);
}
END_TEST

/* Sound too fast for collisions has c^2 = c_s^2 + (4 beta_pi/3 + beta_Pi)/(e + P). */
START_TEST(speeds_add_relativistically)
{
    vahydro_host *host = host_of(_i);
    const vahydro_medium *medium = &host->medium;
    const double c =
        sqrt(vahydro_medium_sound_speed_squared(medium, 2) +
             (4 * vahydro_medium_beta_shear(medium, 2) / 3 + vahydro_medium_beta_bulk(medium, 2)) /
                 (2 + vahydro_medium_pressure(medium, 2)));
    const vahydro_axis axis = host->k.eta ? VAHYDRO_AXIS_ETA : VAHYDRO_AXIS_Y;
    const double length = host->k.eta ? tau : 1;
    double state[MOST] = {2, 0, 0, 1.0 / 3};
    double speeds[2];
    state[line_of(host->k, host->k.eta ? FLOW_Z : FLOW_Y)] = 0.75;
    assert_ok(vahydro_host_flux(host, axis, tau, 1, state, NULL, speeds));
    assert_near(length * speeds[0], (0.6 - c) / (1 - 0.6 * c), 1e-6);
    assert_near(length * speeds[1], (0.6 + c) / (1 + 0.6 * c), 1e-6);
    assert_ok(vahydro_host_flux(host, VAHYDRO_AXIS_X, tau, 1, state, NULL, speeds));
    assert_near(speeds[1], c * sqrt(0.64 / (1 - 0.36 * c * c)), 1e-6);
    vahydro_host_free(host);
}
END_TEST

START_TEST(what_does_not_go_together_is_refused)
{
    vahydro_host *host = host_of(_i);
    const double zeros[3 * MOST] = {0};
    ck_assert_int_eq(vahydro_host_set_matching(host, VAHYDRO_MATCHING_NUMBER),
                     VAHYDRO_ERR_UNSUPPORTED);
    ck_assert_int_eq(vahydro_host_paper_rates(host, 1, 1, zeros, zeros, NULL, NULL),
                     VAHYDRO_ERR_UNSUPPORTED);
    assert_ok(vahydro_host_rates(host, 1, 1, zeros, zeros, NULL));
    double rates[MOST];
    assert_domain(vahydro_host_rates(host, 1, 1, (double[MOST]){-1}, zeros, rates));
    assert_mentions(vahydro_host_message(host), "e < 0");
    assert_domain(vahydro_host_set_dimensions(host, 4));
    assert_mentions(vahydro_host_message(host), "number of dimensions");
    assert_null(vahydro_host_set_dimensions(NULL, 3));
    vahydro_host *other = vahydro_host_create();
    assert_ok(vahydro_host_set_matching(other, VAHYDRO_MATCHING_NUMBER));
    ck_assert_int_eq(host->k.bulk ? vahydro_host_set_medium(other, &host->medium)
                                  : vahydro_host_set_dimensions(other, 3),
                     VAHYDRO_ERR_UNSUPPORTED);
    ck_assert_uint_eq(vahydro_host_components(other, VAHYDRO_ARRAY_STATE_GRADIENT), 14);
    vahydro_host_free(other);
    vahydro_host_free(host);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_rates_conserve_energy_and_momentum, 1, 4);
    tcase_add_loop_test(tests, sources_are_derivatives_along_the_flow, 1, 4);
    tcase_add_loop_test(tests, recovery_gives_the_state_back, 1, 4);
    tcase_add_loop_test(tests, recovery_keeps_energy_and_momentum, 1, 8);
    tcase_add_loop_test(tests, every_limited_state_has_real_and_causal_speeds, 1, 8);
    tcase_add_loop_test(tests, speeds_add_relativistically, 1, 4);
    tcase_add_loop_test(tests, what_does_not_go_together_is_refused, 1, 3);
}
