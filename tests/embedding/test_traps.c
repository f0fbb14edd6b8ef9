/* A Fortran host may trap invalid operations, division by zero and overflow, so ordinary input must
 * raise none of them. */
#include "grid/setups.h"
#include "support/harness.h"

#include <fenv.h>
#include <stdbool.h>

#define TRAPPED (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW)

/* The call must also succeed: give a number, or a status that is no error. */
#define assert_quiet(call)                                                                         \
    (feclearexcept(TRAPPED), check_quiet(#call,                                                    \
                                         _Generic((call), double                                   \
                                                  : true, default                                  \
                                                  : false),                                        \
                                         (double)(call)))

static void check_quiet(const char *call, bool is_number, double result)
{
    const int raised = fetestexcept(TRAPPED);
    if (raised || isnan(result) || (!is_number && result < 0)) {
        ck_abort_msg("%s gives %g and raises %#x", call, result, (unsigned)raised);
    }
}

START_TEST(an_event_in_vacuum)
{
    vahydro_fields *fields = sample_fields(37, 30, 0.3, 0.3, 0.2, lumps, NULL);
    vahydro_grid *grid =
        make_grid(_i & 2 ? INFINITY : 0.2, (vahydro_matching)(_i & 1), VAHYDRO_BOUNDARY_OPEN);
    vahydro_grid_set_instructions(grid, (vahydro_instructions)(_i / 4 % 3));
    assert_ok(vahydro_grid_set_stepper(grid, (vahydro_stepper)(_i / 12)));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.25));
    assert_quiet(vahydro_grid_start(grid, fields));
    assert_quiet(vahydro_grid_advance(grid, _i < 12 ? INFINITY : 0.3));
    for (int quantity = 0; quantity <= VAHYDRO_GRID_SURFACE_ENERGY; quantity++) {
        assert_quiet(vahydro_grid_observe(grid, (vahydro_grid_quantity)quantity));
    }
    ck_assert(_i & 2 ? OBSERVE(grid, KNUDSEN) == INFINITY : OBSERVE(grid, KNUDSEN) < 1e3);
    assert_quiet(vahydro_grid_get_fields(grid, fields));
    assert_quiet(vahydro_fields_value(fields, VAHYDRO_FIELD_N_OVER_NEQ, 0));
    vahydro_fields_free(fields);
    vahydro_grid_free(grid);
}
END_TEST

static void quiet_cell(const vahydro_host *host, const double *state)
{
    const double zeros[30] = {0};
    double a[10];
    double b[10];
    assert_quiet(vahydro_host_conserve(host, 1, 1, state, a));
    assert_quiet(vahydro_host_recover(host, 1, 1, a, b));
    assert_quiet(vahydro_host_recover_with_shear(host, 1, 1, a, zeros, b));
    assert_quiet(vahydro_host_limit(host, 1, state, a));
    assert_quiet(vahydro_host_flux(host, VAHYDRO_AXIS_X, 1, 1, state, a, b));
    assert_quiet(vahydro_host_tensors(host, 1, 1, state, a, b));
    assert_quiet(vahydro_host_from_shear(host, 1, 1, state, b, a));
    assert_quiet(vahydro_host_sources(host, 1, 1, state, zeros, a, b));
    assert_quiet(vahydro_host_rates(host, 1, 1, state, zeros, a));
}

START_TEST(a_hosts_cells)
{
    static const double states[][7] = {
        {0, 0, 0, 1.0 / 3, 0, 0, 0.9},  {0, 0, 0, 0, 0, 0, 0.9},
        {5, 0, 0, 1.0 / 3, 0, 0, 1},    {5, 0, 0, 0, 0, 0, 0.5},
        {5, 2, -1, 0.1, 0.5, 0.1, 0.8}, {5, 0.1, 0, 0.9, 0, 0.01, 0.5}};
    const double *state = states[_i / 2];
    const double zeros[14] = {0};
    double a[14];
    double b[14];
    vahydro_host *host = vahydro_host_create();
    assert_ok(vahydro_host_set_matching(host, (vahydro_matching)(_i % 2)));
    quiet_cell(host, state);
    /* With number matching the paper's rates do not exist at xi = 0, where n = n_eq. */
    const vahydro_status wanted = _i % 2 && state[6] == 1 ? VAHYDRO_ERR_SINGULAR : VAHYDRO_OK;
    assert_quiet(vahydro_host_paper_rates(host, 1, 1, state, zeros, a, b) == wanted ? 0 : NAN);
    vahydro_host_free(host);
}
END_TEST

/* Each equation of state that is not conformal, with ordinary and with extreme viscosities. */
enum { MEDIA = 9 };

static vahydro_medium *make_medium(int index)
{
    vahydro_medium *medium = vahydro_medium_create();
    if (index % 3 == 0) {
        assert_quiet(vahydro_medium_set_hotqcd(medium));
    } else if (index % 3 == 1) {
        assert_quiet(vahydro_medium_set_gas(medium, 1));
    } else {
        vahydro_hadron_list *list = vahydro_hadron_list_create();
        assert_quiet(vahydro_medium_set_qcd(medium, list));
        vahydro_hadron_list_free(list);
    }
    if (index / 3 == 0) {
        assert_quiet(vahydro_medium_set_eta_s_kink(medium, 0.1, 0.22, -0.4, 0.5));
        assert_quiet(vahydro_medium_set_zeta_s_peak(medium, 0.08, 0.2, 0.03, 0.1));
    } else {
        assert_quiet(vahydro_medium_set_eta_s(medium, index / 3 == 1 ? 1e-7 : INFINITY));
        assert_quiet(vahydro_medium_set_zeta_s(medium, index / 3 == 1 ? 0 : INFINITY));
    }
    return medium;
}

static void quiet_medium(const vahydro_medium *medium)
{
    double (*const of_energy[])(const vahydro_medium *, double) = {
        vahydro_medium_temperature,         vahydro_medium_pressure, vahydro_medium_entropy,
        vahydro_medium_sound_speed_squared, vahydro_medium_mass,     vahydro_medium_mean_field,
        vahydro_medium_beta_shear,          vahydro_medium_beta_bulk};
    double (*const of_temperature[])(const vahydro_medium *, double) = {
        vahydro_medium_energy, vahydro_medium_gamma, vahydro_medium_bulk_gamma,
        vahydro_medium_eta_s, vahydro_medium_zeta_s};
    const double energies[] = {0, 1e-12, 0.3, 50, 1e8};
    for (int i = 0; i < COUNT(energies); i++) {
        for (int k = 0; k < COUNT(of_energy); k++) {
            assert_quiet(of_energy[k](medium, energies[i]));
        }
        for (int k = 0; i > 0 && k < COUNT(of_temperature); k++) {
            assert_quiet(
                of_temperature[k](medium, vahydro_medium_temperature(medium, energies[i])));
        }
    }
}

static void quiet_bjorken(const vahydro_medium *medium)
{
    double rate[3];
    vahydro_bjorken *bjorken = vahydro_bjorken_create();
    assert_quiet(vahydro_bjorken_bulk_rhs(medium, 1, (double[]){0.3, 0.1, 0}, rate));
    assert_quiet(vahydro_bjorken_set_medium(bjorken, medium));
    assert_ok(vahydro_bjorken_set_model(bjorken, VAHYDRO_MODEL_VAHYDRO_PL));
    assert_quiet(vahydro_bjorken_start(bjorken, 0.25, 0.4, 10));
    assert_quiet(vahydro_bjorken_advance(bjorken, 20));
    for (int quantity = 0; quantity <= VAHYDRO_FLOW_PT_OVER_E; quantity++) {
        assert_quiet(vahydro_bjorken_observe(bjorken, (vahydro_flow_quantity)quantity));
    }
    vahydro_bjorken_free(bjorken);
}

static void quiet_host(const vahydro_medium *medium, int dimensions)
{
    static const double states[][10] = {{0, 0, 0, 1.0 / 3},
                                        {5, 0, 0, 1.0 / 3},
                                        {1e-9, 3, 0, 0, 0, 0, -0.3},
                                        {5, 2, -1, 0.1, 0.5, 0.1, -0.02, 1, 0.01, 0.3},
                                        {0.3, 0.1, 0, 0.9, 0, 0.01, 0.4}};
    vahydro_host *host = vahydro_host_create();
    assert_quiet(vahydro_host_set_medium(host, medium));
    assert_ok(vahydro_host_set_dimensions(host, dimensions));
    for (int i = 0; i < COUNT(states); i++) {
        quiet_cell(host, states[i]);
    }
    vahydro_host_free(host);
}

static void quiet_grid(const vahydro_medium *medium, int dimensions, int index)
{
    enum { SIDE = 14, SLICES = 7 };
    const int slices = dimensions == 3 ? SLICES : 1;
    double energy[SLICES * SIDE * SIDE];
    for (int cell = 0; cell < slices * SIDE * SIDE; cell++) {
        const int place[3] = {cell % SIDE - 6, cell / SIDE % SIDE - 7,
                              cell / (SIDE * SIDE) - slices / 2};
        energy[cell] = fmax(0, 5 - 0.3 * place[0] * place[0] - 0.2 * place[1] * place[1] -
                                   place[2] * place[2]);
    }
    energy[0] = 1e-310; /* where the tail of a Gaussian ends */
    vahydro_fields *fields = vahydro_fields_create();
    assert_ok(dimensions == 3
                  ? vahydro_fields_set_grid_3d(fields, SIDE, SIDE, SLICES, 0.5, 0.5, 0.5)
                  : vahydro_fields_set_grid(fields, SIDE, SIDE, 0.5, 0.5));
    assert_ok(vahydro_fields_set_tau(fields, 0.5));
    assert_ok(
        vahydro_fields_set(fields, VAHYDRO_FIELD_ENERGY, vahydro_fields_cells(fields), energy));
    vahydro_grid *grid = make_grid(0.2, VAHYDRO_MATCHING_PRESSURE, VAHYDRO_BOUNDARY_OPEN);
    const bool cvode = index < 3 && dimensions == 2;
    assert_quiet(vahydro_grid_set_medium(grid, medium));
    assert_ok(vahydro_grid_set_instructions(grid, (vahydro_instructions)(index % 2)));
    assert_ok(vahydro_grid_set_freeze_temperature(grid, 0.16));
    for (int stepper = 0; stepper <= cvode; stepper++) {
        assert_ok(vahydro_grid_set_stepper(grid, (vahydro_stepper)stepper));
        assert_quiet(vahydro_grid_start(grid, fields));
        assert_quiet(vahydro_grid_advance(grid, stepper ? 0.55 : 3));
    }
    const int last = dimensions == 3 ? VAHYDRO_GRID_MOMENTUM_ADDED : VAHYDRO_GRID_T_PEAK;
    for (int quantity = 0; quantity <= last; quantity++) {
        assert_quiet(vahydro_grid_observe(grid, (vahydro_grid_quantity)quantity));
    }
    assert_quiet(vahydro_grid_get_fields(grid, fields));
    vahydro_grid_free(grid);
    vahydro_fields_free(fields);
}

START_TEST(matter_with_bulk_pressure)
{
    vahydro_medium *medium = make_medium(_i / 4);
    switch (_i % 4) {
    case 0: quiet_medium(medium); break;
    case 1: quiet_bjorken(medium); break;
    case 2:
        quiet_host(medium, 2);
        quiet_host(medium, 3);
        break;
    default: quiet_grid(medium, 2, _i / 4); quiet_grid(medium, 3, _i / 4);
    }
    vahydro_medium_free(medium);
}
END_TEST

static const double xis[] = {0, -0.999, -0.5, 1e-9, 1, 100, 1e8};

START_TEST(the_functions_of_xi)
{
    const double xi = xis[_i];
    double a[5];
    for (int function = 0; function <= VAHYDRO_RFUNCTION_N_OVER_NEQ; function++) {
        assert_quiet(vahydro_rfunction_value((vahydro_rfunction)function, xi));
        assert_quiet(vahydro_rfunction_array((vahydro_rfunction)function, 1, &xi, a));
    }
    for (int n = -4; n <= 4; n++) {
        assert_quiet(vahydro_r_moment_array(n, 2, 0, 2, 1, &xi, a, a + 1));
    }
    const double p_long = vahydro_pl_over_e(xi);
    const double number = vahydro_n_over_neq(xi);
    assert_quiet(vahydro_lambda(xi));
    assert_quiet(vahydro_lambda_array(1, &xi, a));
    assert_quiet(vahydro_xi_from_pl_over_e(p_long));
    assert_quiet(vahydro_xi_from_pl_over_e_array(1, &p_long, a));
    assert_quiet(vahydro_xi_from_n_over_neq((vahydro_branch)(xi < 0), number));
    assert_quiet(vahydro_xi_from_n_over_neq_array((vahydro_branch)(xi < 0), 1, &number, a));
    assert_quiet(vahydro_closure_from_xi(1, &xi, a, a + 1, a + 2, a + 3, a + 4));
    assert_quiet(vahydro_closure_from_pl_over_e(1, &p_long, a, a + 1, a + 2));
    assert_quiet(vahydro_closure_from_n_over_neq(1, &p_long, &number, a, a + 1, a + 2));
}
END_TEST

START_TEST(a_gas)
{
    vahydro_gas *gas = vahydro_gas_create();
    assert_ok(vahydro_gas_set_mass(gas, _i % 2 * 0.5));
    assert_ok(vahydro_gas_set_statistics(gas, (vahydro_statistics)(_i / 2 % 3 - 1)));
    vahydro_fluid fluid = {.state = {0.3, xis[_i / 6], 0}};
    const vahydro_rs_state *state = &fluid.state;
    const vahydro_gradients gradients = {.spatial[2].u[2] = 1};
    const double momenta[] = {0.1, 1, 1000};
    vahydro_currents currents;
    vahydro_delta_f delta_f;
    double f[3];
    assert_quiet(
        vahydro_gas_compose(gas, VAHYDRO_COORDINATES_MILNE, 1, 1, &fluid, &currents, NULL));
    assert_quiet(
        vahydro_gas_invert(gas, VAHYDRO_ANSATZ_14_MOMENT, 1, state, &fluid.residuals, &delta_f));
    assert_quiet(
        vahydro_gas_distribution(gas, state, &delta_f, 3, momenta, momenta, momenta, NULL, f));
    assert_quiet(vahydro_gas_lab_distribution(gas, VAHYDRO_COORDINATES_MILNE, 1, &fluid, &delta_f,
                                              3, momenta, momenta, momenta, NULL, f));
    assert_quiet(vahydro_gas_negative_share(gas, 1, &fluid, &delta_f, f, NULL));
    assert_quiet(vahydro_gas_check_fluid(gas, VAHYDRO_ANSATZ_14_MOMENT, &fluid));
    assert_quiet(vahydro_gas_transport(gas, VAHYDRO_ANSATZ_14_MOMENT, 1, state, NULL));
    assert_quiet(vahydro_gas_relaxation(gas, VAHYDRO_ANSATZ_14_MOMENT, 1, state, &fluid.residuals,
                                        &gradients, NULL, NULL, NULL));
    for (int chemistry = 0; chemistry < 2; chemistry++) {
        assert_quiet(vahydro_gas_decompose(gas, (vahydro_chemistry)chemistry,
                                           VAHYDRO_COORDINATES_MILNE, 1, 1, &currents, &fluid,
                                           &(vahydro_equilibrium){0}));
    }
    vahydro_gas_free(gas);
}
END_TEST

START_TEST(the_flows)
{
    const vahydro_model model = (vahydro_model)(_i % 6);
    const double xi = _i / 6 % 2 * 10;
    vahydro_bjorken *bjorken = vahydro_bjorken_create();
    vahydro_gubser *gubser = vahydro_gubser_create();
    vahydro_gas *gas = vahydro_gas_create();
    const bool has_mass =
        _i >= 12 && (model == VAHYDRO_MODEL_EXACT || model == VAHYDRO_MODEL_VAHYDRO_PL);
    assert_ok(vahydro_gas_set_mass(gas, has_mass ? 0.3 : 0));
    assert_ok(vahydro_bjorken_set_gas(bjorken, gas));
    assert_ok(vahydro_bjorken_set_model(bjorken, model));
    assert_ok(vahydro_bjorken_set_freeze_temperature(bjorken, 0.3));
    assert_ok(vahydro_gubser_set_model(gubser, model));
    assert_quiet(vahydro_bjorken_start(bjorken, 0.25, 0.6, xi));
    assert_quiet(vahydro_bjorken_advance(bjorken, INFINITY));
    assert_quiet(vahydro_gubser_start(gubser, -2, 0.5, xi));
    assert_quiet(vahydro_gubser_advance(gubser, 2));
    for (int quantity = 0; quantity <= VAHYDRO_FLOW_BULK_OVER_P; quantity++) {
        assert_quiet(vahydro_bjorken_observe(bjorken, (vahydro_flow_quantity)quantity));
        assert_quiet(vahydro_gubser_observe(gubser, (vahydro_flow_quantity)quantity));
    }
    vahydro_gas_free(gas);
    vahydro_gubser_free(gubser);
    vahydro_bjorken_free(bjorken);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_event_in_vacuum, 0, 16);
    tcase_add_loop_test(tests, a_hosts_cells, 0, 12);
    tcase_add_loop_test(tests, matter_with_bulk_pressure, 0, 4 * MEDIA);
    tcase_add_loop_test(tests, the_functions_of_xi, 0, COUNT(xis));
    tcase_add_loop_test(tests, a_gas, 0, 36);
    tcase_add_loop_test(tests, the_flows, 0, 18);
}
