/* The rates at a point, against conservation laws and against differences of the tensors. */
#include "cell/states.h"

enum { PAPER = 14 };
static const double tau = 0.8;
static const double h = 1e-5;

/* A state with its derivatives along tau, x and y, as a solution of the equations has them. */
typedef struct point {
    size_t size;
    double state[STATE];
    double gradient[2 * STATE];
    double slope[3][STATE];
    double u[3];
} point;

static point random_point(const vahydro_host *host, uint64_t *seed)
{
    point p = {.size = vahydro_host_components(host, VAHYDRO_ARRAY_STATE)};
    mild_state(seed, 1.5, p.state);
    for (size_t k = 0; k < 2 * p.size; k++) {
        p.gradient[k] = random_uniform(seed, -0.2, 0.2) * (k % p.size == 0   ? p.state[0]
                                                           : k % p.size == 6 ? 0.1
                                                                             : 1);
        p.slope[1 + k / p.size][k % p.size] = p.gradient[k];
    }
    assert_ok(vahydro_host_rates(host, tau, 1, p.state, p.gradient, p.slope[0]));
    p.u[0] = sqrt(1 + p.state[1] * p.state[1] + p.state[2] * p.state[2]);
    p.u[1] = p.state[1];
    p.u[2] = p.state[2];
    return p;
}

/* Returns tau a distance along a direction (tau, x, y), and the state there. */
static double move(const point *p, const double direction[3], double distance, double state[STATE])
{
    for (int k = 0; k < STATE; k++) {
        state[k] = p->state[k];
        for (int mu = 0; mu < 3; mu++) {
            state[k] += distance * direction[mu] * p->slope[mu][k];
        }
    }
    return tau + distance * direction[0];
}

START_TEST(the_rates_conserve_energy_and_momentum)
{
    vahydro_host *host = make_host(_i);
    uint64_t seed = 1;
    for (int trial = 0; trial < 100; trial++) {
        const point p = random_point(host, &seed);
        double divergence[3] = {p.state[0] * p.state[3], 0, 0};
        for (int mu = 0; mu < 3; mu++) {
            for (int side = -1; side <= 1; side += 2) {
                const double direction[3] = {mu == 0, mu == 1, mu == 2};
                double state[STATE];
                double flux[STATE];
                const double time = move(&p, direction, side * h, state);
                assert_ok(mu == 0 ? vahydro_host_conserve(host, time, 1, state, flux)
                                  : vahydro_host_flux(host, (vahydro_axis)(mu - 1), time, 1, state,
                                                      flux, NULL));
                for (int nu = 0; nu < 3; nu++) {
                    divergence[nu] += side * flux[nu] / (2 * h);
                }
            }
        }
        assert_near(fabs(divergence[0]) + fabs(divergence[1]) + fabs(divergence[2]), 0,
                    1e-7 * p.state[0]);
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(sources_are_derivatives_along_the_flow)
{
    vahydro_host *host = make_host(_i);
    uint64_t seed = 2;
    for (int trial = 0; trial < 100; trial++) {
        const point p = random_point(host, &seed);
        const double flow_gradient[6] = {p.slope[0][1], p.slope[0][2], p.slope[1][1],
                                         p.slope[1][2], p.slope[2][1], p.slope[2][2]};
        double state_rate[STATE];
        double shear_rate[TENSOR];
        assert_ok(
            vahydro_host_sources(host, tau, 1, p.state, flow_gradient, state_rate, shear_rate));
        double state[2][STATE];
        double shear[2][TENSOR];
        for (int side = 0; side < 2; side++) {
            const double time = move(&p, p.u, side ? h : -h, state[side]);
            assert_ok(vahydro_host_tensors(host, time, 1, state[side], NULL, shear[side]));
        }
        for (size_t k = 0; k < p.size; k++) {
            assert_near(state_rate[k], (state[1][k] - state[0][k]) / (2 * h), 1e-8);
        }
        for (int k = 0; k < TENSOR; k++) {
            assert_near(shear_rate[k], (shear[1][k] - shear[0][k]) / (2 * h), 1e-6 * p.state[0]);
        }
    }
    vahydro_host_free(host);
}
END_TEST

START_TEST(the_papers_variables_obey_the_papers_equations)
{
    vahydro_host *host = make_host(_i);
    vahydro_medium *medium = vahydro_medium_create();
    uint64_t seed = 3;
    for (int trial = 0; trial < 100; trial++) {
        const point p = random_point(host, &seed);
        double now[PAPER];
        double rate[PAPER];
        double moved[2][PAPER];
        assert_ok(vahydro_host_paper_rates(host, tau, 1, p.state, p.gradient, now, rate));
        for (int side = 0; side < 2; side++) {
            double state[STATE];
            const double time = move(&p, p.u, side ? h / 10 : -h / 10, state);
            assert_ok(
                vahydro_host_paper_rates(host, time, 1, state, p.gradient, moved[side], NULL));
        }
        for (int k = 0; k < PAPER; k++) {
            assert_near(rate[k], (moved[1][k] - moved[0][k]) * 5 / h,
                        1e-5 * (1 + p.state[0] + fabs(rate[k])));
        }
        const double xi = now[0];
        const double r = vahydro_r(xi);
        const double e0 = vahydro_medium_energy(medium, now[1]);
        assert_close(r * e0, p.state[0], 1e-13);
        assert_near(vahydro_r_long(xi) * e0 / 3 + tau * tau * now[13], p.state[3] * p.state[0],
                    1e-12 * p.state[0]);
        if (_i == VAHYDRO_MATCHING_NUMBER) { /* eq:de1 */
            const double theta = (p.u[1] * p.slope[0][1] + p.u[2] * p.slope[0][2]) / p.u[0] +
                                 p.slope[1][1] + p.slope[2][2] + p.u[0] / tau;
            const double gamma = vahydro_medium_gamma(medium, pow(r, 0.25) * now[1]);
            assert_near(rate[0] / (1 + xi) - 6 * rate[1] / now[1] - 2 * theta,
                        2 * gamma * (1 - sqrt(1 + xi) * pow(r, 0.75)), 1e-10);
        }
    }
    vahydro_medium_free(medium);
    vahydro_host_free(host);
}
END_TEST

START_TEST(only_number_matching_is_singular_at_isotropy)
{
    vahydro_host *host = make_host(_i);
    const double state[STATE] = {1, 0, 0, 1.0 / 3, 0, 0, 1};
    const double gradient[2 * STATE] = {0};
    double paper[PAPER];
    double rate[PAPER];
    const vahydro_status status =
        vahydro_host_paper_rates(host, tau, 1, state, gradient, paper, rate);
    assert_near(paper[0], 0, 1e-15);
    if (_i == VAHYDRO_MATCHING_NUMBER) {
        ck_assert_int_eq(status, VAHYDRO_ERR_SINGULAR);
        ck_assert_double_nan(rate[0]);
    } else { /* the first instant is free streaming, 1 + xi ~ tau^2 */
        assert_ok(status);
        assert_close(rate[0], 2 / tau, 1e-13);
    }
    vahydro_host_free(host);
}
END_TEST

/* D pi = -2 (eta/tau_pi) sigma - Gamma pi - (4/3) pi theta - (10/7) pi sigma, at isotropy. */
START_TEST(the_isotropic_coefficients_are_those_of_second_order_hydrodynamics)
{
    vahydro_host *host = make_host(_i);
    const double pi = 0.01;
    const double state[STATE] = {1, 0, 0, 1.0 / 3, 0, pi, 1};
    const double shear_flow[6] = {0, 0, 0, 0.5, 0.5, 0};
    const double still[6] = {0};
    double sheared[TENSOR];
    double resting[TENSOR];
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(vahydro_medium_set_tau_eq(medium, 0.5));
    assert_ok(vahydro_host_set_medium(host, medium));
    assert_ok(vahydro_host_sources(host, 1, 1, state, shear_flow, NULL, sheared));
    assert_ok(vahydro_host_sources(host, 1, 1, state, still, NULL, resting));
    assert_close(sheared[5] - resting[5], -2 * (4.0 / 15) * 0.5, 1e-13);
    assert_close(sheared[9] - resting[9], 10.0 / 7 * (2 * pi * 0.5) / 3, 1e-11);
    assert_close(resting[5], -(2 + 4.0 / 3 - 10.0 / 21) * pi, 1e-13);
    vahydro_medium_free(medium);
    vahydro_host_free(host);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_rates_conserve_energy_and_momentum, 0, 2);
    tcase_add_loop_test(tests, sources_are_derivatives_along_the_flow, 0, 2);
    tcase_add_loop_test(tests, the_papers_variables_obey_the_papers_equations, 0, 2);
    tcase_add_loop_test(tests, only_number_matching_is_singular_at_isotropy, 0, 2);
    tcase_add_loop_test(tests, the_isotropic_coefficients_are_those_of_second_order_hydrodynamics,
                        0, 2);
}
