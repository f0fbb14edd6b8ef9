/* The relaxation equations against the Boltzmann equation's identity for any phi(p),
 *
 *   D<E phi> = -theta <E phi> - (d_k + a_k) <p_k phi> - <(E^2 a_i + E p_k G_ki) dphi/dp_i>
 *              - Gamma (<E phi> - <E phi>_eq),
 *
 * with the averages by quadrature, and their derivatives by differences between nearby points. */
#include "support/momenta.h"

#include <stdbool.h>

/* E phi is a product of two of (p_x, p_y, p_z, 1). */
enum { ONE = 3 };

typedef struct averages {
    double axes[3][3]; /* of the point at which f is taken */
    const vahydro_gradients *gradients;
    double rs[4][4], whole[4][4]; /* <E phi> */
    double flux[3][4][4];         /* <p_k phi> */
    double work[4][4];            /* the term with dphi/dp */
} averages;

static void add_momentum(const double local[3], double energy, double rs, double delta, void *data)
{
    averages *sums = data;
    double p[4] = {0, 0, 0, 1};
    for (int i = 0; i < 3; i++) {
        for (int a = 0; a < 3; a++) {
            p[i] += local[a] * sums->axes[a][i];
        }
    }
    double force[4] = {0};
    for (int i = 0; i < 3; i++) {
        force[i] = energy * sums->gradients->comoving.u[i];
        for (int k = 0; k < 3; k++) {
            force[i] += p[k] * sums->gradients->spatial[k].u[i];
        }
    }
    const double f = rs + delta;
    const double velocity[3] = {p[0] / energy, p[1] / energy, p[2] / energy};
    const double heating =
        (force[0] * p[0] + force[1] * p[1] + force[2] * p[2]) / (energy * energy);
    for (int i = 0; i < 4; i++) {
        for (int j = i; j < 4; j++) {
            sums->rs[i][j] += rs * p[i] * p[j];
            sums->whole[i][j] += f * p[i] * p[j];
            sums->work[i][j] += f * (force[i] * p[j] + p[i] * force[j] - heating * p[i] * p[j]);
            for (int k = 0; k < 3; k++) {
                sums->flux[k][i][j] += f * velocity[k] * p[i] * p[j];
            }
        }
    }
}

typedef struct point {
    const vahydro_gas *gas;
    vahydro_rs_state state;
    vahydro_residuals residuals;
    vahydro_gradients gradients;
} point;

static void add_to_tensors(vahydro_residuals r, double factor, double v[3], double s[3][3])
{
    const vahydro_traceless t = r.shear;
    const double stress[3][3] = {{r.bulk + t.plus - t.zz / 2, t.xy, t.xz},
                                 {t.xy, r.bulk - t.plus - t.zz / 2, t.yz},
                                 {t.xz, t.yz, r.bulk + t.zz}};
    for (int i = 0; i < 9; i++) {
        s[i / 3][i % 3] += factor * stress[i / 3][i % 3];
    }
    for (int i = 0; i < 3; i++) {
        v[i] += factor * r.diffusion[i];
    }
}

/* The averages at the distance h along the direction in which the fields change by d. */
static averages averages_at(const point *at, const vahydro_derivative *d, double h)
{
    const double x = h * d->z[0];
    const double y = h * d->z[1];
    const double z = sqrt(1 - x * x - y * y);
    averages sums = {.axes = {{1 - x * x / (1 + z), -x * y / (1 + z), -x},
                              {-x * y / (1 + z), 1 - y * y / (1 + z), -y},
                              {x, y, z}},
                     .gradients = &at->gradients};
    double v[3] = {0};
    double s[3][3] = {{0}};
    add_to_tensors(at->residuals, 1, v, s);
    add_to_tensors(d->residuals, h, v, s);
    double local_v[3] = {0};
    double local_s[3][3] = {{0}};
    for (int a = 0; a < 3; a++) {
        for (int i = 0; i < 3; i++) {
            local_v[a] += sums.axes[a][i] * v[i];
            for (int bj = 0; bj < 9; bj++) {
                local_s[a][bj / 3] += sums.axes[a][i] * sums.axes[bj / 3][bj % 3] * s[i][bj % 3];
            }
        }
    }
    const vahydro_residuals local = residuals_from(local_v, local_s);
    const vahydro_rs_state state = {at->state.lambda + h * d->state.lambda,
                                    at->state.xi + h * d->state.xi, at->state.mu + h * d->state.mu};
    vahydro_delta_f delta_f;
    assert_ok(vahydro_gas_invert(at->gas, VAHYDRO_ANSATZ_14_MOMENT, 1, &state, &local, &delta_f));
    visit_momenta(at->gas, state, &delta_f, 8, add_momentum, &sums);
    return sums;
}

/* Subtracts the derivative of the flux along k, or for k = 3 the time derivative of f_RS's part. */
static void subtract_derivative(const point *at, int k, double rate[4][4])
{
    const double h = 2e-4;
    const double offset[4] = {-2, -1, 1, 2};
    const double weight[4] = {1, -8, 8, -1};
    const vahydro_derivative *d = k < 3 ? &at->gradients.spatial[k] : &at->gradients.comoving;
    for (int step = 0; step < 4; step++) {
        const averages near = averages_at(at, d, offset[step] * h);
        for (int i = 0; i < 4; i++) {
            for (int j = i; j < 4; j++) {
                rate[i][j] -=
                    weight[step] / (12 * h) * (k < 3 ? near.flux[k][i][j] : near.rs[i][j]);
            }
        }
    }
}

static vahydro_residuals identity_rates(const point *at, double gamma, vahydro_rs_state thermal)
{
    const vahydro_gradients *g = &at->gradients;
    const averages here = averages_at(at, &g->comoving, 0);
    const point relaxed = {.gas = at->gas, .state = thermal};
    const averages equilibrium = averages_at(&relaxed, &g->comoving, 0);
    double rate[4][4] = {{0}};
    for (int i = 0; i < 4; i++) {
        for (int j = i; j < 4; j++) {
            rate[i][j] = -here.work[i][j] - gamma * (here.whole[i][j] - equilibrium.rs[i][j]);
            for (int k = 0; k < 3; k++) {
                rate[i][j] -=
                    g->comoving.u[k] * here.flux[k][i][j] + g->spatial[k].u[k] * here.whole[i][j];
            }
        }
    }
    for (int k = 0; k < 4; k++) {
        subtract_derivative(at, k, rate);
    }
    double stress[3][3];
    for (int i = 0; i < 3; i++) {
        memcpy(stress[i], rate[i], sizeof stress[i]);
    }
    vahydro_residuals rates =
        residuals_from((double[]){rate[0][ONE], rate[1][ONE], rate[2][ONE]}, stress);
    rates.bulk = -pow(vahydro_gas_mass(at->gas), 2) / 3 * rate[ONE][ONE];
    return rates;
}

static vahydro_derivative random_derivative(uint64_t *seed, const point *at, bool vary_mu)
{
    vahydro_derivative d = {.residuals = random_residuals(seed, at->gas, at->state, 0.3)};
    for (int i = 0; i < 3; i++) {
        d.u[i] = random_uniform(seed, -1, 1);
    }
    d.z[0] = random_uniform(seed, -0.3, 0.3);
    d.z[1] = random_uniform(seed, -0.3, 0.3);
    const double lambda = at->state.lambda;
    d.state.lambda =
        random_uniform(seed, -1, 1) * lambda / (1 + vahydro_gas_mass(at->gas) / lambda);
    d.state.xi = random_uniform(seed, -1, 1) * (1 + at->state.xi);
    d.state.mu = vary_mu ? random_uniform(seed, -1, 1) * lambda : 0;
    return d;
}

static void assert_obeys_identity(uint64_t *seed, const vahydro_gas *gas, vahydro_rs_state state)
{
    point at = {.gas = gas, .state = state, .residuals = random_residuals(seed, gas, state, 0.3)};
    at.gradients.comoving = random_derivative(seed, &at, state.mu != 0);
    for (int k = 0; k < 3; k++) {
        at.gradients.spatial[k] = random_derivative(seed, &at, state.mu != 0);
    }
    const vahydro_rs_densities d = densities_of(gas, state);
    vahydro_equilibrium thermal;
    assert_ok(vahydro_gas_equilibrium(gas, state.mu != 0, 1, &d, &thermal));
    const double gamma = 1.7;
    vahydro_residuals got;
    assert_ok(vahydro_gas_relaxation(gas, VAHYDRO_ANSATZ_14_MOMENT, 1, &state, &at.residuals,
                                     &at.gradients, &gamma, &thermal.pressure, &got));
    const vahydro_rs_state relaxed = {thermal.temperature, 0, thermal.mu};
    assert_same_residuals(got, identity_rates(&at, gamma, relaxed), 3e-8 * d.number,
                          3e-8 * d.energy);
}

START_TEST(each_equation_obeys_the_identity)
{
    uint64_t seed = 21;
    for (int i = 0; i < 18; i++) {
        vahydro_rs_state state;
        vahydro_gas *gas = random_gas(&seed, i, 0.2, 0.1, 100, &state);
        assert_obeys_identity(&seed, gas, state);
        vahydro_gas_free(gas);
    }
}

START_TEST(gluons_obey_the_identity)
{
    uint64_t seed = 22;
    vahydro_gas *gas = make_gas(0, VAHYDRO_STATISTICS_BOSE, 16);
    assert_obeys_identity(&seed, gas, (vahydro_rs_state){0.4, 3, 0});
    vahydro_gas_free(gas);
}

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_equation_obeys_the_identity);
    tcase_add_test(tests, gluons_obey_the_identity);
}
