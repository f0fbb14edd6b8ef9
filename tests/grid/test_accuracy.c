/* The grid against solutions that are known by other means. */
#include "grid/setups.h"
#include "support/harness.h"

#include <complex.h>
#include <stdbool.h>
#include <stdio.h>

/* The largest of the fields' mean errors at the reference's 16 x 16 points; T is in GeV. */
static double vortex_error(vahydro_matching matching, vahydro_stepper stepper, size_t nx, size_t ny)
{
    static reference_row rows[256];
    const bool by_number = matching == VAHYDRO_MATCHING_NUMBER;
    const int count =
        read_reference(by_number ? "vortex_number.dat" : "vortex_pressure.dat", rows, COUNT(rows));
    vahydro_fields *fields = vortex_fields(nx, ny);
    vahydro_grid *grid = make_grid(0.2, matching, VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_set_stepper(grid, stepper));
    assert_ok(vahydro_grid_set_tolerance(grid, 1e-8));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, 1.5));
    assert_ok(vahydro_grid_get_fields(grid, fields));
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK), OBSERVE(grid, INITIAL_ENERGY), 1e-8);
    double worst = 0;
    for (int field = 0; field < (by_number ? FIELD_COUNT : FIELD_COUNT - 1); field++) {
        double mean = 0;
        for (int k = 0; k < count; k++) {
            const size_t cell = (size_t)(rows[k].value[0] * (double)nx / 8) +
                                nx * (size_t)(rows[k].value[1] * (double)ny / 8);
            const double value = vahydro_fields_value(fields, (vahydro_field)field, cell);
            mean += fabs((field == 0 ? temperature_at(value) : value) - rows[k].value[2 + field]) /
                    count;
        }
        worst = mean > worst || isnan(mean) ? mean : worst;
    }
    printf("vortex, matching %d, stepper %d, %zu x %zu: %.2e\n", matching, stepper, nx, ny, worst);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    return worst;
}

START_TEST(the_vortex_converges_at_third_order)
{
    const vahydro_matching matching = (vahydro_matching)_i;
    const double coarse = vortex_error(matching, VAHYDRO_STEPPER_RK, 64, 64);
    const double fine = vortex_error(matching, VAHYDRO_STEPPER_RK, 128, 128);
    ck_assert_double_lt(fine, 5e-7);
    ck_assert_double_gt(coarse / fine, 6.5);
    ck_assert_double_lt(vortex_error(matching, VAHYDRO_STEPPER_RK, 48, 32), 2e-5);
}
END_TEST

START_TEST(cvode_converges_to_the_same_vortex_at_fifth_order)
{
    const vahydro_matching matching = (vahydro_matching)_i;
    const double coarse = vortex_error(matching, VAHYDRO_STEPPER_CVODE, 32, 32);
    const double fine = vortex_error(matching, VAHYDRO_STEPPER_CVODE, 64, 64);
    ck_assert_double_lt(fine, 5e-7);
    ck_assert_double_gt(coarse / fine, 20);
}
END_TEST

/* Ideal Gubser flow has T_hat = const/cosh(rho)^(2/3). */
static void ideal_gubser(double x, double y, const void *data, double *values)
{
    const double tau = *(const double *)data;
    const double r2 = x * x + y * y;
    const double sinh_rho = (tau * tau - r2 - 1) / (2 * tau);
    const double per_r = 2 * tau / sqrt(pow(1 + tau * tau + r2, 2) - 4 * tau * tau * r2);
    values[VAHYDRO_FIELD_ENERGY] =
        energy_at(1.9 * VAHYDRO_HBARC / tau / cbrt(1 + sinh_rho * sinh_rho));
    values[VAHYDRO_FIELD_UX] = per_r * x;
    values[VAHYDRO_FIELD_UY] = per_r * y;
}

static double final_error(double eta_s, vahydro_fields *start, vahydro_fields *end, double *steps)
{
    vahydro_grid *grid = make_grid(eta_s, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_start(grid, start));
    assert_ok(vahydro_grid_advance(grid, 2));
    assert_ok(vahydro_grid_get_fields(grid, start));
    const double error = energy_error(start, end);
    *steps = OBSERVE(grid, STEPS);
    printf("Gubser, eta/s %g, %zu cells: %.2e in %g steps\n", eta_s,
           vahydro_fields_size(end, VAHYDRO_AXIS_X), error, *steps);
    vahydro_grid_free(grid);
    vahydro_fields_free(start);
    vahydro_fields_free(end);
    return error;
}

static double viscous_gubser_error(size_t cells, double *steps)
{
    vahydro_gubser *gubser = make_gubser(0.2);
    const double error =
        final_error(0.2, gubser_fields(gubser, cells, 0.5), gubser_fields(gubser, cells, 2), steps);
    vahydro_gubser_free(gubser);
    return error;
}

START_TEST(gubser_flow_converges_at_third_order)
{
    double steps = 0;
    const double coarse = viscous_gubser_error(100, &steps);
    const double fine = viscous_gubser_error(200, &steps);
    ck_assert_double_lt(coarse, 1.2e-3);
    ck_assert_double_gt(coarse / fine, 6.5);
}
END_TEST

START_TEST(small_viscosity_gives_ideal_gubser_flow_in_as_many_steps)
{
    const double etas[] = {1e-4, 1e-12};
    const double times[] = {0.5, 2};
    double viscous_steps = 0;
    double steps = 0;
    viscous_gubser_error(140, &viscous_steps);
    const double error =
        final_error(etas[_i], sample_fields(140, 140, 0.1, 0.1, 0.5, ideal_gubser, &times[0]),
                    sample_fields(140, 140, 0.1, 0.1, 2, ideal_gubser, &times[1]), &steps);
    ck_assert_double_lt(error, 5e-4);
    ck_assert_double_le(steps, viscous_steps);
}
END_TEST

static void uniform(double x, double y, const void *xi, double *values)
{
    (void)x, (void)y;
    values[VAHYDRO_FIELD_ENERGY] = energy_at(0.6);
    values[VAHYDRO_FIELD_PL_OVER_E] = vahydro_pl_over_e(*(const double *)xi);
    values[VAHYDRO_FIELD_N_OVER_NEQ] = vahydro_n_over_neq(*(const double *)xi);
}

static double falling_eta_s(double temperature, void *data)
{
    (void)data;
    return 0.08 + temperature * temperature;
}

typedef struct uniform_case {
    vahydro_matching matching;
    double eta_s; /* 0 for a function of T */
    double xi, step_scale, tolerance;
} uniform_case;

static const uniform_case uniform_cases[] = {{VAHYDRO_MATCHING_PRESSURE, 0.2, 10, 0.05, 1e-7},
                                             {VAHYDRO_MATCHING_NUMBER, 0.2, 10, 0.05, 1e-7},
                                             {VAHYDRO_MATCHING_PRESSURE, 0, 0, 0.05, 1e-7},
                                             {VAHYDRO_MATCHING_NUMBER, 0.8, 0, 0.02, 1e-6},
                                             {VAHYDRO_MATCHING_PRESSURE, 0.2, 10, 1, 2e-4},
                                             {VAHYDRO_MATCHING_PRESSURE, 8, 100, 1, 2e-4},
                                             {VAHYDRO_MATCHING_PRESSURE, 0.01, 100, 1, 5e-4},
                                             {VAHYDRO_MATCHING_PRESSURE, 1e-3, 100, 1, 5e-4},
                                             {VAHYDRO_MATCHING_PRESSURE, 1e-7, 100, 1, 2e-4}};

START_TEST(a_uniform_grid_is_bjorken_flow)
{
    const uniform_case c = uniform_cases[_i];
    vahydro_medium *medium = vahydro_medium_create();
    assert_ok(c.eta_s > 0 ? vahydro_medium_set_eta_s(medium, c.eta_s)
                          : vahydro_medium_set_eta_s_function(medium, falling_eta_s, NULL));
    vahydro_bjorken *bjorken = vahydro_bjorken_create();
    assert_ok(vahydro_bjorken_set_medium(bjorken, medium));
    assert_ok(vahydro_bjorken_set_tolerance(bjorken, 1e-9));
    assert_ok(vahydro_bjorken_set_model(bjorken, c.matching == VAHYDRO_MATCHING_NUMBER
                                                     ? VAHYDRO_MODEL_VAHYDRO
                                                     : VAHYDRO_MODEL_VAHYDRO_PL));
    assert_ok(vahydro_bjorken_start(bjorken, 0.25, 0.6, c.xi));
    assert_ok(vahydro_bjorken_advance(bjorken, 5));

    vahydro_fields *fields = sample_fields(5, 2, 0.2, 0.3, 0.25, uniform, &c.xi);
    vahydro_grid *grid =
        make_grid(1, c.matching, _i % 2 ? VAHYDRO_BOUNDARY_OPEN : VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_set_medium(grid, medium));
    assert_ok(vahydro_grid_set_step_scale(grid, c.step_scale));
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, 5));
    assert_ok(vahydro_grid_get_fields(grid, fields));

    const double temperature = vahydro_bjorken_observe(bjorken, VAHYDRO_FLOW_TEMPERATURE);
    const double p_long = vahydro_bjorken_observe(bjorken, VAHYDRO_FLOW_PL_OVER_E);
    for (size_t cell = 0; cell < 10; cell++) {
        assert_close(temperature_at(vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell)),
                     temperature, c.tolerance);
        assert_near(vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, cell), p_long,
                    c.tolerance);
        assert_near(vahydro_fields_value(fields, VAHYDRO_FIELD_UX, cell), 0, 1e-14);
    }
    assert_close(OBSERVE(grid, ENERGY), 5 * 0.6 * energy_at(temperature), 4 * c.tolerance);
    assert_close(OBSERVE(grid, T_MAX), temperature, c.tolerance);
    assert_close(OBSERVE(grid, T_EDGE), temperature, c.tolerance);
    assert_close(OBSERVE(grid, KNUDSEN), 1 / (5 * vahydro_medium_gamma(medium, temperature)), 0.02);
    /* pi^{mu nu} = diag(-1/2, -1/2, 1) (P_L - P) */
    assert_close(OBSERVE(grid, INVERSE_REYNOLDS), sqrt(1.5) * (1 - 3 * p_long), 0.01);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_bjorken_free(bjorken);
    vahydro_medium_free(medium);
}
END_TEST

/* A mode exp(s tau + i k x) of the linearised equations, at a time when expansion is negligible. */
typedef struct mode {
    bool sound;
    double gamma, k;
    double complex s;
} mode;

enum { WAVE_CELLS = 64 };
static const double wave_amplitude = 1e-6;

static mode find_mode(bool sound, double gamma)
{
    const double k = 2 * PI / 6.4;
    if (!sound) { /* s (s + Gamma) + k^2/5 = 0 */
        return (mode){sound, gamma, k,
                      -2 * k * k / 5 / (gamma + sqrt(gamma * gamma - 4 * k * k / 5))};
    }
    double complex s = I * k / sqrt(3); /* s^2 + k^2/3 + (4/15) k^2 s/(s + Gamma) = 0 */
    for (int i = 0; i < 100; i++) {
        s = I * k * csqrt(1.0 / 3 + 4.0 / 15 * s / (s + gamma));
    }
    return (mode){sound, gamma, k, s};
}

static void wave(double x, double y, const void *data, double *values)
{
    (void)y;
    const mode *m = data;
    const double complex u = wave_amplitude * cexp(I * m->k * x);
    const double complex strain = I * m->k * u;
    const double complex response = strain / (m->s + m->gamma);
    values[VAHYDRO_FIELD_ENERGY] = energy_at(0.3) * (1 - m->sound * creal(4 * strain / (3 * m->s)));
    values[m->sound ? VAHYDRO_FIELD_UX : VAHYDRO_FIELD_UY] = creal(u);
    values[m->sound ? VAHYDRO_FIELD_PIXX_OVER_E : VAHYDRO_FIELD_PIXY_OVER_E] =
        creal(-4 * response / 15);
    values[VAHYDRO_FIELD_PL_OVER_E] += m->sound * creal(8 * response / 45);
}

START_TEST(small_waves_decay_as_linear_theory_says)
{
    const double etas[] = {0.2, 0.02, 1e-3};
    const double eta_s = etas[_i / 2];
    const mode m = find_mode(_i % 2, 0.3 / (5 * eta_s * VAHYDRO_HBARC));
    const double start = 1e9;
    const double duration = 20;
    vahydro_fields *fields = sample_fields(WAVE_CELLS, 1, 0.1, 0.1, start, wave, &m);
    vahydro_grid *grid = make_grid(eta_s, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_start(grid, fields));
    assert_ok(vahydro_grid_advance(grid, start + duration));
    assert_ok(vahydro_grid_get_fields(grid, fields));
    double complex amplitude = 0;
    for (size_t i = 0; i < WAVE_CELLS; i++) {
        const double u =
            vahydro_fields_value(fields, m.sound ? VAHYDRO_FIELD_UX : VAHYDRO_FIELD_UY, i);
        amplitude += 2 * u * cexp(-I * m.k * 0.1 * (double)i) / WAVE_CELLS;
    }
    const double rate = log(cabs(amplitude) / wave_amplitude) / duration;
    printf("wave, sound %d, eta/s %g: rate off by %.1e\n", m.sound, eta_s, rate / creal(m.s) - 1);
    assert_close(rate, creal(m.s), eta_s > 0.01 ? 1e-3 : 1e-2);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_vortex_converges_at_third_order, 0, 2);
    tcase_add_loop_test(tests, cvode_converges_to_the_same_vortex_at_fifth_order, 0, 2);
    tcase_add_test(tests, gubser_flow_converges_at_third_order);
    tcase_add_loop_test(tests, small_viscosity_gives_ideal_gubser_flow_in_as_many_steps, 0, 2);
    tcase_add_loop_test(tests, a_uniform_grid_is_bjorken_flow, 0, COUNT(uniform_cases));
    tcase_add_loop_test(tests, small_waves_decay_as_linear_theory_says, 0, 6);
}
