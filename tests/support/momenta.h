/* The tests' own quadrature over momenta, and random gases and states to use it on.
 * Composite Gauss-Legendre rules cover the radius and the polar angle of f_RS's spheroids. */
#ifndef TESTS_SUPPORT_MOMENTA_H
#define TESTS_SUPPORT_MOMENTA_H

#include "support/harness.h"

#define PI 3.14159265358979323846
#define HBARC3 (VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC)

enum { MAX_NODES = 4096, AZIMUTHS = 8 };

typedef struct line_rule {
    int count;
    double node[MAX_NODES], weight[MAX_NODES];
} line_rule;

static inline void add_panel(line_rule *rule, int points, double from, double to)
{
    ck_assert_int_le(rule->count + points, MAX_NODES);
    for (int i = 0; i < points; i++) {
        double x = cos(PI * (i + 0.75) / (points + 0.5));
        double slope = 0;
        for (int iteration = 0; iteration < 5; iteration++) {
            double legendre = 1;
            double previous = 0;
            for (int n = 1; n <= points; n++) {
                const double next = ((2 * n - 1) * x * legendre - (n - 1) * previous) / n;
                previous = legendre;
                legendre = next;
            }
            slope = points * (previous - x * legendre) / (1 - x * x);
            x -= legendre / slope;
        }
        rule->node[rule->count] = from + (to - from) * (1 - x) / 2;
        rule->weight[rule->count++] = (to - from) / ((1 - x * x) * slope * slope);
    }
}

/* For k = sqrt(p^2 + xi p_z^2). Panels double in width from `finest` until they span a few Lambda
 * in energy. */
static inline void radial_panels(const vahydro_gas *gas, vahydro_rs_state state, int points,
                                 double finest, line_rule *rule)
{
    const double mass = vahydro_gas_mass(gas);
    const double edge = fmax(mass, state.mu);
    rule->count = 0;
    double from = 0;
    while (hypot(from, mass) < edge + 110 * state.lambda) {
        const double energy = hypot(from, mass);
        const double next = energy + 2.5 * state.lambda + fmax(0, energy - edge) / 3;
        const double to = fmin(fmax(finest, 2 * from), sqrt(next * next - mass * mass));
        add_panel(rule, points, from, to);
        from = to;
    }
}

/* For 0 < theta < pi/2. Panels shrink towards the end at which E is smallest. */
static inline void polar_panels(double xi, int points, line_rule *rule)
{
    const double finest = sqrt(fmin(1 + xi, 1 / (1 + xi))) / 2;
    rule->count = 0;
    double from = 0;
    while (from < PI / 2) {
        const double to = fmin(PI / 2, fmax(finest, 2 * from));
        add_panel(rule, points, xi > 0 ? from : PI / 2 - to, xi > 0 ? to : PI / 2 - from);
        from = to;
    }
}

/* Gets a momentum, its energy, and its weight times f_RS and times delta f. */
typedef void momentum_visitor(const double p[3], double energy, double rs, double delta,
                              void *sums);

/* Visits every node of the average <.>, to about 1e-11. */
static inline void visit_momenta(const vahydro_gas *gas, vahydro_rs_state state,
                                 const vahydro_delta_f *delta_f, int points,
                                 momentum_visitor *visit, void *sums)
{
    static line_rule radius;
    static line_rule polar;
    const double mass = vahydro_gas_mass(gas);
    radial_panels(gas, state, points, state.lambda / 30, &radius);
    polar_panels(state.xi, points, &polar);
    const double squeeze = 1 / sqrt(1 + state.xi);
    const double measure =
        vahydro_gas_degeneracy(gas) * squeeze / (4 * PI * PI * AZIMUTHS * HBARC3);
    static double p[3][MAX_NODES];
    static double f_rs[MAX_NODES];
    static double f[MAX_NODES];
    for (int ray = 0; ray < 2 * AZIMUTHS * polar.count; ray++) {
        const double theta = polar.node[ray / (2 * AZIMUTHS)];
        const double phi = 2 * PI * (ray % AZIMUTHS) / AZIMUTHS;
        const double direction[3] = {sin(theta) * cos(phi), sin(theta) * sin(phi),
                                     (ray / AZIMUTHS % 2 ? -squeeze : squeeze) * cos(theta)};
        const double angular = measure * sin(theta) * polar.weight[ray / (2 * AZIMUTHS)];
        for (int i = 0; i < radius.count; i++) {
            for (int a = 0; a < 3; a++) {
                p[a][i] = radius.node[i] * direction[a];
            }
        }
        if (vahydro_gas_distribution(gas, &state, delta_f, (size_t)radius.count, p[0], p[1], p[2],
                                     f_rs, f) != VAHYDRO_OK) {
            ck_abort_msg("the distribution failed");
        }
        for (int i = 0; i < radius.count; i++) {
            const double at[3] = {p[0][i], p[1][i], p[2][i]};
            const double energy = sqrt(mass * mass + at[0] * at[0] + at[1] * at[1] + at[2] * at[2]);
            const double weight =
                angular * radius.weight[i] * radius.node[i] * radius.node[i] / energy;
            visit(at, energy, weight * f_rs[i], weight * (f[i] - f_rs[i]), sums);
        }
    }
}

static inline vahydro_gas *make_gas(double mass, int statistics, double degeneracy)
{
    vahydro_gas *gas = vahydro_gas_create();
    assert_ok(vahydro_gas_set_mass(gas, mass));
    assert_ok(vahydro_gas_set_statistics(gas, (vahydro_statistics)statistics));
    assert_ok(vahydro_gas_set_degeneracy(gas, degeneracy));
    return gas;
}

/* Cycles through the statistics; every fourth gas is massless, and the others have m/Lambda from
 * `lightest` to 50. Fermions have mu/Lambda up to 20, and bosons (m - mu)/Lambda down to `gap`. */
static inline vahydro_gas *random_gas(uint64_t *seed, int index, double lightest, double gap,
                                      double xi_max, vahydro_rs_state *state)
{
    const int statistics = index % 3 - 1;
    const double lambda = random_log_uniform(seed, 0.05, 2);
    const double mass = index % 4 ? lambda * random_log_uniform(seed, lightest, 50) : 0;
    const double mu = statistics == VAHYDRO_STATISTICS_BOSE
                          ? mass - lambda * random_log_uniform(seed, gap, 10)
                          : lambda * random_uniform(seed, -3, 20);
    *state = (vahydro_rs_state){lambda, random_log_uniform(seed, 0.01, 1 + xi_max) - 1, mu};
    return make_gas(mass, statistics, random_uniform(seed, 1, 16));
}

static inline vahydro_rs_densities densities_of(const vahydro_gas *gas, vahydro_rs_state state)
{
    vahydro_rs_densities densities;
    assert_ok(vahydro_gas_densities(gas, 1, &state, &densities));
    return densities;
}

/* Each up to `share` of the density or pressure that bounds it. */
static inline vahydro_residuals random_residuals(uint64_t *seed, const vahydro_gas *gas,
                                                 vahydro_rs_state state, double share)
{
    const vahydro_rs_densities d = densities_of(gas, state);
    const double least = fmin(d.p_long, d.p_trans);
    const double mixed = sqrt(d.p_long * d.p_trans);
    const double scale[9] = {fmin(least, d.energy - 2 * d.p_trans - d.p_long),
                             d.number * sqrt(d.p_trans / d.energy),
                             d.number * sqrt(d.p_trans / d.energy),
                             d.number * sqrt(d.p_long / d.energy),
                             d.p_trans,
                             d.p_trans,
                             mixed,
                             mixed,
                             least};
    double r[9];
    for (int i = 0; i < 9; i++) {
        r[i] = scale[i] * random_uniform(seed, -share, share);
    }
    return (vahydro_residuals){
        vahydro_gas_mass(gas) > 0 ? r[0] : 0, {r[1], r[2], r[3]}, {r[4], r[5], r[6], r[7], r[8]}};
}

/* The residuals in a current and a stress. */
static inline vahydro_residuals residuals_from(const double v[3], double s[3][3])
{
    const double bulk = (s[0][0] + s[1][1] + s[2][2]) / 3;
    return (vahydro_residuals){
        bulk,
        {v[0], v[1], v[2]},
        {(s[0][0] - s[1][1]) / 2, s[0][1], s[0][2], s[1][2], s[2][2] - bulk}};
}

static inline void assert_same_residuals(vahydro_residuals got, vahydro_residuals want,
                                         double number_error, double stress_error)
{
    assert_near(got.bulk, want.bulk, stress_error);
    for (int i = 0; i < 3; i++) {
        assert_near(got.diffusion[i], want.diffusion[i], number_error);
    }
    assert_near(got.shear.plus, want.shear.plus, stress_error);
    assert_near(got.shear.xy, want.shear.xy, stress_error);
    assert_near(got.shear.xz, want.shear.xz, stress_error);
    assert_near(got.shear.yz, want.shear.yz, stress_error);
    assert_near(got.shear.zz, want.shear.zz, stress_error);
}

#endif
