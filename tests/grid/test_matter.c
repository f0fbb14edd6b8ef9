/* The grid with an equation of state and bulk pressure. */
#include "grid/compare.h"

#include <complex.h>
#include <stdbool.h>

START_TEST(the_vortex_converges_at_third_order)
{
    const double coarse = matter_vortex_error(0.04, VAHYDRO_STEPPER_RK, 64, 0);
    const double fine = matter_vortex_error(0.04, VAHYDRO_STEPPER_RK, 128, 0);
    ck_assert_double_lt(fine, 1e-6);
    ck_assert_double_gt(coarse / fine, 6.5);
    ck_assert_double_lt(matter_vortex_error(0.04, VAHYDRO_STEPPER_CVODE, 32, 0), 2e-5);
}
END_TEST

/* dS/deta of a fluid without viscous stress. */
static double entropy_of(const vahydro_medium *medium, const vahydro_fields *fields)
{
    double sum = 0;
    for (size_t cell = 0; cell < vahydro_fields_cells(fields); cell++) {
        const double u = hypot(vahydro_fields_value(fields, VAHYDRO_FIELD_UX, cell),
                               vahydro_fields_value(fields, VAHYDRO_FIELD_UY, cell));
        sum += hypot(1, u) * vahydro_medium_entropy(
                                 medium, vahydro_fields_value(fields, VAHYDRO_FIELD_ENERGY, cell));
    }
    return sum * vahydro_fields_tau(fields) / (double)vahydro_fields_cells(fields);
}

static vahydro_fields *ideal_vortex(const vahydro_medium *medium, size_t cells)
{
    vahydro_fields *viscous = matter_vortex(medium, cells, 0);
    vahydro_fields *fields = vahydro_fields_create();
    double *values = malloc(cells * cells * sizeof *values);
    assert_ok(vahydro_fields_set_grid(fields, cells, cells, 8 / (double)cells, 8 / (double)cells));
    assert_ok(vahydro_fields_set_tau(fields, 0.5));
    for (int field = 0; field <= VAHYDRO_FIELD_UY; field++) {
        assert_ok(vahydro_fields_get(viscous, (vahydro_field)field, cells * cells, values));
        assert_ok(vahydro_fields_set(fields, (vahydro_field)field, cells * cells, values));
    }
    free(values);
    vahydro_fields_free(viscous);
    return fields;
}

/* A grid keeps its table of the equation of state for the next start, if it can. */
START_TEST(a_used_grid_takes_up_another_equation_of_state)
{
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_grid *used = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
    for (int change = 0; change < 7; change++) {
        const double masses[] = {0.3, 0.3, 0.5};
        assert_ok(change < 3    ? vahydro_medium_set_gas(medium, masses[change])
                  : change == 3 ? vahydro_medium_set_dof(medium, 60)
                  : change == 4 ? vahydro_medium_set_hotqcd(medium)
                                : vahydro_medium_set_qcd(medium, NULL));
        assert_ok(vahydro_grid_set_medium(used, medium));
        vahydro_grid *fresh = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
        vahydro_fields *got = ideal_vortex(medium, 8), *want = ideal_vortex(medium, 8);
        evolved(used, got, 0.7);
        evolved(fresh, want, 0.7);
        ck_assert_double_eq(largest_difference(got, want, VAHYDRO_FIELD_ENERGY), 0);
        vahydro_fields_free(got);
        vahydro_fields_free(want);
        vahydro_grid_free(fresh);
    }
    vahydro_grid_free(used);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(the_ideal_fluid_converges_and_keeps_its_entropy)
{
    vahydro_medium *medium = make_medium(1e-7, 0);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
    vahydro_fields *fields[3];
    for (int k = 0; k < 3; k++) {
        fields[k] = ideal_vortex(medium, 32U << k);
        const double entropy = entropy_of(medium, fields[k]);
        evolved(grid, fields[k], 1.5);
        printf("ideal QCD vortex, %u cells: entropy changes by %.1e\n", 32U << k,
               entropy_of(medium, fields[k]) / entropy - 1);
        assert_close(entropy_of(medium, fields[k]), entropy, k == 0 ? 3e-4 : 1e-4);
        assert_near(OBSERVE(grid, BULK_OVER_P), 0, 1e-25);
    }
    double change[2] = {0, 0};
    for (size_t k = 0; k < 2; k++) {
        for (size_t cell = 0, side = 32U << k; cell < side * side; cell++) {
            const size_t same = 2 * (cell % side) + 4 * side * (cell / side);
            change[k] += fabs(vahydro_fields_value(fields[k], VAHYDRO_FIELD_UX, cell) -
                              vahydro_fields_value(fields[k + 1], VAHYDRO_FIELD_UX, same)) /
                         (double)(side * side);
        }
    }
    printf("ideal QCD vortex: u_x changes by %.1e, then %.1e\n", change[0], change[1]);
    ck_assert_double_gt(change[0] / change[1], 4);
    for (int k = 0; k < 3; k++) {
        vahydro_fields_free(fields[k]);
    }
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

/* A mode exp(s tau + i k x) of the linearised equations; all is over e. */
typedef struct mode {
    bool sound;
    double energy, pressure, sound_2, k;
    double eta, zeta, tau_shear, tau_bulk;
    double complex s;
} mode;

static const double amplitude = 1e-6;

static void wave(const double at[3], const void *data, double *values)
{
    const mode *m = data;
    const double complex u = amplitude * cexp(I * m->k * (at[0] + 3.15));
    const double complex strain = I * m->k * u;
    const double growth = m->sound * creal(-(1 + m->pressure) * strain / m->s);
    const double shear = creal(-m->eta * strain / (1 + m->s * m->tau_shear));
    const double bulk = m->sound * creal(-m->zeta * strain / (1 + m->s * m->tau_bulk));
    values[VAHYDRO_FIELD_ENERGY] = m->energy * (1 + growth);
    values[m->sound ? VAHYDRO_FIELD_UX : VAHYDRO_FIELD_UY] = creal(u);
    values[m->sound ? VAHYDRO_FIELD_PIXX_OVER_E : VAHYDRO_FIELD_PIXY_OVER_E] = shear;
    values[VAHYDRO_FIELD_BULK_OVER_E] = bulk;
    values[VAHYDRO_FIELD_PL_OVER_E] =
        m->pressure + (m->sound_2 - m->pressure) * growth + bulk - m->sound * 2 * shear / 3;
}

/* A shear wave gives eta, and then sound gives zeta. */
START_TEST(small_waves_give_back_the_viscosities)
{
    const double cases[][3] = {{0.08, 0.04, 0.17}, {0.02, 0.1, 0.2}, {0.1, 0, 0.3}};
    const double *c = cases[_i / 2];
    vahydro_medium *medium = make_medium(c[0], c[1]);
    const double e = vahydro_medium_energy(medium, c[2]);
    const double per_e = VAHYDRO_HBARC * vahydro_medium_entropy(medium, e) / e;
    mode m = {.sound = _i % 2,
              .energy = e,
              .pressure = vahydro_medium_pressure(medium, e) / e,
              .sound_2 = vahydro_medium_sound_speed_squared(medium, e),
              .k = 2 * PI / 6.4,
              .eta = c[0] * per_e,
              .zeta = c[1] * per_e,
              .s = 0};
    m.tau_shear = m.eta * e / vahydro_medium_beta_shear(medium, e);
    m.tau_bulk = m.zeta * e / vahydro_medium_beta_bulk(medium, e);
    for (int i = 0; i < 300; i++) {
        const double complex shear = m.eta / (1 + m.s * m.tau_shear) / (1 + m.pressure);
        const double complex bulk = m.zeta / (1 + m.s * m.tau_bulk) / (1 + m.pressure);
        m.s = m.sound ? I * m.k * csqrt(m.sound_2 + m.s * (4 * shear / 3 + bulk))
                      : -m.k * m.k * shear;
    }
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
    vahydro_fields *fields =
        evolved(grid, sample_space((box){{64, 1, 0}, {0.1, 0.1, 0}}, 1e9, wave, &m), 1e9 + 20);
    double complex sum = 0;
    for (size_t i = 0; i < 64; i++) {
        sum += vahydro_fields_value(fields, m.sound ? VAHYDRO_FIELD_UX : VAHYDRO_FIELD_UY, i) *
               cexp(-I * m.k * 0.1 * (double)i) / 32;
    }
    const double rate = log(cabs(sum) / amplitude) / 20;
    printf("QCD wave, sound %d, eta/s %g, zeta/s %g: rate off by %.1e\n", m.sound, c[0], c[1],
           rate / creal(m.s) - 1);
    assert_close(rate, creal(m.s), 1e-4);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

static double peaked(double temperature, void *data)
{
    (void)data;
    const double x = (temperature - 0.2) / (0.03 * (temperature < 0.2 ? 0.9 : 1.1));
    return 0.08 / (1 + x * x);
}

/* The cases of qcd_bjorken.dat, and its case C again with a callback. */
START_TEST(a_uniform_grid_is_bjorken_flow)
{
    const char label = "ABCDC"[_i];
    const double xi[] = {0, 10, 100, 10, 100};
    vahydro_medium *medium = make_medium(label == 'B' ? 0.08 : 0.2, label == 'B' ? 0.04 : NAN);
    if (label == 'C') {
        assert_ok(vahydro_medium_set_eta_s_kink(medium, 0.1, 0.22, -0.4, 0.5));
        assert_ok(_i == 2 ? vahydro_medium_set_zeta_s_peak(medium, 0.08, 0.2, 0.03, 0.1)
                          : vahydro_medium_set_zeta_s_function(medium, peaked, NULL));
    } else if (label == 'D') {
        assert_ok(vahydro_medium_set_gas(medium, 1));
    }
    const double energy = vahydro_medium_energy(medium, 0.5);
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(vahydro_fields_set_grid(fields, 3, 1, 0.3, 0.3));
    assert_ok(vahydro_fields_set_tau(fields, 0.1));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_ENERGY, energy));
    if (xi[_i] > 0) { /* or else it is isotropic, whatever the medium */
        assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_PL_OVER_E,
                                      vahydro_medium_pl_from_xi(medium, energy, xi[_i])));
    }
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    assert_ok(vahydro_grid_set_step_scale(grid, 0.05));
    reference_row rows[24];
    int checked = 0;
    for (int k = 0, count = read_reference("qcd_bjorken.dat", rows, COUNT(rows)); k < count; k++) {
        const double *row = rows[k].value;
        if (rows[k].label[0] == label) {
            evolved(grid, fields, row[0]);
            const double pressure = vahydro_medium_pressure(medium, row[2]) / row[2];
            assert_close(OBSERVE(grid, T_MAX), row[1], 1e-6);
            assert_near(vahydro_fields_value(fields, VAHYDRO_FIELD_PL_OVER_E, 2), row[3], 1e-6);
            assert_near(OBSERVE(grid, BULK_OVER_P), (row[3] + 2 * row[4]) / (3 * pressure) - 1,
                        1e-5);
            checked++;
        }
    }
    ck_assert_int_eq(checked, 6);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

static const box event_box = {{50, 44, 0}, {0.2, 0.22, 0}};

START_TEST(a_light_gas_is_the_conformal_medium)
{
    vahydro_medium *media[] = {make_medium(0.2, CONFORMAL), make_medium(0.2, CONFORMAL)};
    assert_ok(vahydro_medium_set_gas(media[1], 1e-5));
    vahydro_fields *fields[2];
    for (int k = 0; k < 2; k++) {
        vahydro_grid *grid = grid_with(media[k], VAHYDRO_BOUNDARY_PERIODIC);
        assert_ok(vahydro_grid_set_step_scale(grid, 0.2));
        fields[k] = evolved(grid, matter_vortex(media[0], 16, _i ? 8 : 0), 1);
        vahydro_grid_free(grid);
    }
    ck_assert_double_lt(fields_distance(fields[0], fields[1]), 1e-7);
    for (int k = 0; k < 2; k++) {
        vahydro_fields_free(fields[k]);
        vahydro_medium_free(media[k]);
    }
}
END_TEST

/* One rate far above the other, in a flow into vacuum, costs no steps and no energy. */
START_TEST(any_two_rates_run_to_freeze_out)
{
    const double cases[][2] = {{0.2, 0.04}, {1e-7, 0},         {1e-7, 0.3}, {10, 0},
                               {5, 1e-3},   {1e-20, INFINITY}, {0.2, NAN}};
    vahydro_medium *medium = make_medium(cases[_i][0], cases[_i][1]);
    if (isnan(cases[_i][1])) {
        assert_ok(vahydro_medium_set_gas(medium, 1));
    }
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_OPEN);
    vahydro_fields *fields = sample_space(event_box, 0.2, twisted_lumps, medium);
    assert_ok(vahydro_fields_pad(fields, 6));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, isnan(cases[_i][1]) ? 0.2 : 0.16));
    assert_ok(vahydro_grid_start(grid, fields));
    const double hot = OBSERVE(grid, HOT_ENERGY);
    ck_assert_int_eq(vahydro_grid_advance(grid, INFINITY), VAHYDRO_FROZEN_OUT);
    ck_assert_double_le(OBSERVE(grid, STEPS), 7 + OBSERVE(grid, TAU) / 0.104);
    const double initial = OBSERVE(grid, INITIAL_ENERGY);
    assert_close(OBSERVE(grid, ENERGY) + OBSERVE(grid, WORK) + OBSERVE(grid, OUTFLOW) -
                     OBSERVE(grid, ENERGY_ADDED),
                 initial, 1e-11);
    assert_near(OBSERVE(grid, ENERGY_ADDED), 0, 1e-8 * initial);
    crossing sum = {.count = 0};
    add_surface(grid, &sum);
    assert_close(sum.energy, OBSERVE(grid, SURFACE_ENERGY), 1e-11);
    assert_close(sum.energy, hot - OBSERVE(grid, HOT_WORK), 0.015);
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(restarts_threads_and_instructions_change_nothing)
{
    vahydro_medium *medium = make_medium(0.1, 0.04);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
    const size_t slices = _i ? 14 : 0;
    vahydro_fields *halfway = evolved(grid, matter_vortex(medium, 11, slices), 0.7);
    vahydro_fields *plain = vahydro_fields_create();
    assert_ok(vahydro_grid_advance(grid, 0.9));
    assert_ok(vahydro_grid_get_fields(grid, plain));
    ck_assert_double_lt(fields_distance(plain, evolved(grid, halfway, 0.9)), 1e-13);
    for (int portable = 0; portable < 2; portable++) {
        assert_ok(portable ? vahydro_grid_set_instructions(grid, VAHYDRO_INSTRUCTIONS_PORTABLE)
                           : vahydro_grid_set_threads(grid, 3));
        vahydro_fields *other = evolved(grid, matter_vortex(medium, 11, slices), 0.7);
        assert_ok(vahydro_grid_advance(grid, 0.9));
        assert_ok(vahydro_grid_get_fields(grid, other));
        ck_assert_double_le(fields_distance(plain, other), portable ? 1e-9 : 0);
        vahydro_fields_free(other);
    }
    vahydro_fields_free(halfway);
    vahydro_fields_free(plain);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

START_TEST(cvode_holds_the_bulk_pressure_at_zero)
{
    vahydro_medium *medium = make_medium(0.2, 0);
    vahydro_grid *grid = grid_with(medium, VAHYDRO_BOUNDARY_PERIODIC);
    assert_ok(vahydro_grid_set_step_scale(grid, 0.2));
    vahydro_fields *stepped = evolved(grid, ideal_vortex(medium, 16), 1);
    assert_ok(vahydro_grid_set_stepper(grid, VAHYDRO_STEPPER_CVODE));
    assert_ok(vahydro_grid_set_tolerance(grid, 1e-8));
    vahydro_fields *fields = evolved(grid, ideal_vortex(medium, 16), 1);
    ck_assert_double_lt(fields_distance(stepped, fields), 1e-5);
    vahydro_fields_free(fields);
    fields = evolved(grid, matter_vortex(medium, 8, 0), 0.6);
    assert_near(OBSERVE(grid, BULK_OVER_P), 0, 1e-7);
    vahydro_fields_free(fields);
    vahydro_fields_free(stepped);
    vahydro_grid_free(grid);
    vahydro_medium_free(medium);
}
END_TEST

static double negative(double temperature, void *data)
{
    (void)data;
    return -temperature;
}

START_TEST(what_does_not_go_together_is_refused)
{
    vahydro_medium *medium = make_medium(0.2, 0.04);
    vahydro_fields *fields = matter_vortex(medium, 4, 0);
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_NUMBER, VAHYDRO_BOUNDARY_OPEN);
    assert_domain(vahydro_grid_start(grid, fields));
    assert_mentions(vahydro_grid_message(grid), "conformal medium");
    assert_ok(vahydro_grid_set_medium(grid, medium));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ERR_UNSUPPORTED);
    assert_mentions(vahydro_grid_message(grid), "number matching");

    assert_ok(vahydro_medium_set_zeta_s_function(medium, negative, NULL));
    assert_ok(vahydro_grid_set_medium(grid, medium));
    assert_ok(vahydro_grid_set_matching(grid, VAHYDRO_MATCHING_PRESSURE));
    assert_ok(vahydro_fields_fill(fields, VAHYDRO_FIELD_BULK_OVER_E, -0.9));
    ck_assert_int_eq(vahydro_grid_start(grid, fields), VAHYDRO_ADJUSTED);
    ck_assert_double_eq(OBSERVE(grid, LIMITED_SHARE), 1);
    ck_assert_double_nan(OBSERVE(grid, TOTAL_ENERGY));
    ck_assert_int_eq(vahydro_grid_step(grid, 1), VAHYDRO_ERR_CALLBACK);
    assert_mentions(vahydro_grid_message(grid), "cell (0, 0)");
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
    vahydro_medium_free(medium);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_vortex_converges_at_third_order);
    tcase_add_test(tests, a_used_grid_takes_up_another_equation_of_state);
    tcase_add_test(tests, the_ideal_fluid_converges_and_keeps_its_entropy);
    tcase_add_loop_test(tests, small_waves_give_back_the_viscosities, 0, 6);
    tcase_add_loop_test(tests, a_uniform_grid_is_bjorken_flow, 0, 5);
    tcase_add_loop_test(tests, a_light_gas_is_the_conformal_medium, 0, 2);
    tcase_add_loop_test(tests, any_two_rates_run_to_freeze_out, 0, 7);
    tcase_add_loop_test(tests, restarts_threads_and_instructions_change_nothing, 0, 2);
    tcase_add_test(tests, cvode_holds_the_bulk_pressure_at_zero);
    tcase_add_test(tests, what_does_not_go_together_is_refused);
}
