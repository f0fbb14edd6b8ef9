/* The known limits of the transport coefficients, and the calls' refusals. */
#include "support/momenta.h"

static vahydro_gradients stretching(double along_x, double along_y, double along_z)
{
    return (vahydro_gradients){
        .spatial = {{.u = {along_x, 0, 0}}, {.u = {0, along_y, 0}}, {.u = {0, 0, along_z}}}};
}

static vahydro_residuals free_rates(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                    vahydro_rs_state state, vahydro_residuals r,
                                    vahydro_gradients g)
{
    vahydro_residuals rates;
    assert_ok(vahydro_gas_relaxation(gas, ansatz, 1, &state, &r, &g, NULL, NULL, &rates));
    return rates;
}

/* The part of D pi that is linear in pi. */
static vahydro_traceless damping(const vahydro_gas *gas, vahydro_ansatz ansatz,
                                 vahydro_rs_state state, vahydro_traceless pi, vahydro_gradients g)
{
    const vahydro_traceless with =
        free_rates(gas, ansatz, state, (vahydro_residuals){.shear = pi}, g).shear;
    const vahydro_traceless without =
        free_rates(gas, ansatz, state, (vahydro_residuals){0}, g).shear;
    return (vahydro_traceless){.xy = without.xy - with.xy, .zz = without.zz - with.zz};
}

START_TEST(a_massless_isotropic_gas_has_the_known_coefficients)
{
    for (int i = 0; i < 6; i++) {
        vahydro_gas *gas = make_gas(0, i % 3 - 1, 2);
        const vahydro_ansatz ansatz = (vahydro_ansatz)(i / 3);
        const vahydro_rs_state state = {0.3, 0, 0};
        const vahydro_gradients shear = stretching(-0.5, -0.5, 1);
        const vahydro_traceless pi = {.zz = 1};
        /* pi = -2 eta sigma, and eta = (4/5) P / Gamma. */
        assert_close(free_rates(gas, ansatz, state, (vahydro_residuals){0}, shear).shear.zz,
                     -2 * 0.8 * densities_of(gas, state).p_long, 1e-13);
        /* pi_k<z sigma_z>k = 1/2. */
        assert_close(damping(gas, ansatz, state, pi, shear).zz, 10.0 / 7 / 2, 1e-13);
        assert_close(damping(gas, ansatz, state, pi, stretching(1, 1, 1)).zz, 3 * 4.0 / 3, 1e-13);
        assert_close(damping(gas, ansatz, state, pi, stretching(0, 0, 1)).zz, 38.0 / 21, 1e-13);
        vahydro_gas_free(gas);
    }
}

START_TEST(the_tensor_ansatz_gives_the_closure_of_the_solvers)
{
    const double xis[] = {-0.95, -0.2, 0.7, 60, 1e4};
    vahydro_gas *gas = vahydro_gas_create();
    for (int i = 0; i < COUNT(xis); i++) {
        const vahydro_rs_state state = {0.3, xis[i], 0};
        const vahydro_traceless got = damping(gas, VAHYDRO_ANSATZ_TENSOR_ONLY, state,
                                              (vahydro_traceless){.zz = 1}, stretching(0, 0, 1));
        assert_close(got.zz, vahydro_lambda(xis[i]), 1e-12);
    }
    vahydro_gas_free(gas);
}

/* The Chapman-Enskog integrals of the relaxation-time approximation, in units of tau_eq. */
typedef struct viscosities {
    double temperature, sound_squared;
    double energy, pressure, heat_capacity, shear, bulk;
} viscosities;

static void add_viscous(const double p[3], double energy, double rs, double delta, void *data)
{
    (void)delta;
    viscosities *sums = data;
    const double p2 = p[0] * p[0] + p[1] * p[1] + p[2] * p[2];
    const double nonconformal = p2 / (3 * energy) - sums->sound_squared * energy;
    sums->energy += rs * energy * energy;
    sums->pressure += rs * p2 / 3;
    sums->heat_capacity += rs * pow(energy, 3) / sums->temperature;
    sums->shear += rs * p2 * p2 / (15 * energy * sums->temperature);
    sums->bulk += rs * energy * nonconformal * nonconformal / sums->temperature;
}

START_TEST(a_massive_gas_has_the_chapman_enskog_viscosities)
{
    const double masses[] = {0.05, 0.3, 1, 4};
    for (int i = 0; i < COUNT(masses); i++) {
        vahydro_gas *gas = make_gas(masses[i], VAHYDRO_STATISTICS_BOLTZMANN, 1);
        const vahydro_rs_state state = {0.2, 0, 0};
        viscosities first = {.temperature = state.lambda};
        visit_momenta(gas, state, NULL, 10, add_viscous, &first);
        viscosities want = {.temperature = state.lambda,
                            .sound_squared = (first.energy + first.pressure) / first.heat_capacity};
        visit_momenta(gas, state, NULL, 10, add_viscous, &want);

        vahydro_transport c;
        assert_ok(vahydro_gas_transport(gas, VAHYDRO_ANSATZ_14_MOMENT, 1, &state, &c));
        assert_close(c.q[0], want.shear, 1e-11);
        vahydro_gradients g = stretching(0, 0, 1);
        g.comoving.state.lambda = -want.sound_squared * state.lambda;
        const vahydro_residuals rates =
            free_rates(gas, VAHYDRO_ANSATZ_14_MOMENT, state, (vahydro_residuals){0}, g);
        assert_close(rates.shear.zz, -4 * want.shear / 3, 1e-11);
        assert_close(rates.bulk, -want.bulk, 1e-9);
        vahydro_gas_free(gas);
    }
}

/* A tau coefficient is the divergence of an ell coefficient. */
START_TEST(tau_is_the_gradient_of_ell)
{
    vahydro_gas *gas = make_gas(0.5, VAHYDRO_STATISTICS_FERMI, 2);
    const double h = 1e-5;
    const vahydro_rs_state change = {0.1, 2, -0.3};
    const vahydro_rs_state states[3] = {{0.3, 4, 0.2},
                                        {0.3 + h * 0.1, 4 + h * 2, 0.2 - h * 0.3},
                                        {0.3 - h * 0.1, 4 - h * 2, 0.2 + h * 0.3}};
    const vahydro_gradients g = {.spatial = {{.state = change}}};
    for (int ansatz = 0; ansatz < 2; ansatz++) {
        vahydro_transport c[3];
        vahydro_forces forces;
        assert_ok(vahydro_gas_transport(gas, (vahydro_ansatz)ansatz, 3, states, c));
        assert_ok(vahydro_gas_forces(gas, (vahydro_ansatz)ansatz, 1, states, &g, &forces));
        assert_close(2 * h * forces.tau_bulk_v[0], c[1].lambda_bulk_v[0] - c[2].lambda_bulk_v[0],
                     1e-7);
        assert_close(2 * h * forces.tau_v_bulk[0], c[1].ell_v_bulk[0] - c[2].ell_v_bulk[0], 1e-7);
        assert_close(3 * h * forces.tau_v_shear[0].zz, c[1].ell_v_shear[0] - c[2].ell_v_shear[0],
                     1e-7);
        assert_close(4 * h * forces.tau_v_shear[1].xy, c[1].ell_v_shear[3] - c[2].ell_v_shear[3],
                     1e-7);
        assert_close(2 * h * forces.tau_shear_v[1].xy, c[1].ell_shear_v[0] - c[2].ell_shear_v[0],
                     1e-7);
    }
    vahydro_gas_free(gas);
}

START_TEST(bad_input_gets_a_status)
{
    vahydro_gas *gas = make_gas(0, VAHYDRO_STATISTICS_BOSE, 1);
    const vahydro_rs_state good = {0.3, 1, 0};
    const vahydro_rs_state condensed = {0.3, 1, 0.1};
    const vahydro_residuals r = {.bulk = 0.1};
    const vahydro_gradients g = stretching(0, 0, 1);
    const vahydro_gradients unknown = stretching(NAN, 0, 1);
    const vahydro_gradients chemical = {.comoving.state.mu = -1};
    const double negative = -1;
    vahydro_residuals rates;
    ck_assert_int_eq(vahydro_gas_relaxation(gas, 0, 1, &good, &r, &g, NULL, NULL, &rates),
                     VAHYDRO_ADJUSTED);
    assert_near(rates.bulk, 0, 0);
    ck_assert_int_eq(vahydro_gas_relaxation(gas, 0, 1, &good, &r, &unknown, NULL, NULL, &rates),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert(isnan(rates.shear.xy));
    ck_assert_int_eq(vahydro_gas_relaxation(gas, 0, 1, &good, &r, &g, &negative, &negative, NULL),
                     VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_relaxation(gas, 0, 1, &good, &r, &chemical, NULL, NULL, NULL),
                     VAHYDRO_ERR_DIVERGENT);
    ck_assert_int_eq(vahydro_gas_relaxation(gas, 0, 1, &good, &r, &g, &negative, NULL, NULL),
                     VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_forces(gas, 0, 1, &condensed, &g, NULL), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_forces(gas, 0, 1, &good, NULL, NULL), VAHYDRO_ERR_NULL);
    ck_assert_int_eq(vahydro_gas_transport(gas, 2, 1, &good, NULL), VAHYDRO_ERR_DOMAIN);
    ck_assert_int_eq(vahydro_gas_transport(NULL, 0, 1, &good, NULL), VAHYDRO_ERR_NULL);
    vahydro_gas_free(gas);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_massless_isotropic_gas_has_the_known_coefficients);
    tcase_add_test(tests, the_tensor_ansatz_gives_the_closure_of_the_solvers);
    tcase_add_test(tests, a_massive_gas_has_the_chapman_enskog_viscosities);
    tcase_add_test(tests, tau_is_the_gradient_of_ell);
    tcase_add_test(tests, bad_input_gets_a_status);
}
