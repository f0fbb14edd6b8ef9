/* Lambda, xi and mu from the densities, by Newton's method in ln(Lambda), ln(1 + xi) and the depth
 * (mu - m)/Lambda, in which the logarithms of the densities are nearly linear. */
#include "matching/match.h"

#include "integrals/moment_table.h"

#include <vahydro/rfunctions.h>

enum { MAX_ITERATIONS = 100 };

typedef enum xi_rule {
    XI_HELD,
    XI_RISING,   /* from P_T - P_L, where that grows with xi; it may end at a limit */
    XI_NEAREST,  /* from P_T - P_L, on the branch where it starts */
    XI_BY_RATIO, /* from P_T/P_L */
} xi_rule;

typedef struct problem {
    const vahydro_gas *gas;
    bool match_number;
    xi_rule rule;
    double rest_mass; /* taken off each particle's energy when the number is matched */
    double number, kinetic;
    double anisotropy;
} problem;

/* Of the logarithms of the kinetic energy and of n, and of the anisotropy. */
typedef struct mismatch {
    double kinetic, number, anisotropy;
} mismatch;

typedef struct newton_step {
    double log_lambda, depth, log_xi;
} newton_step;

static double kinetic_energy(const problem *p, const vahydro_rs_densities *d)
{
    return d->energy - p->rest_mass * d->number;
}

static double anisotropy(const problem *p, const vahydro_rs_densities *d)
{
    return p->rule == XI_BY_RATIO ? log(d->p_trans / d->p_long)
                                  : (d->p_trans - d->p_long) / d->energy;
}

/* The change of the mismatch when the densities d change by factor times `change`. */
static mismatch mismatch_slope(const problem *p, const vahydro_rs_densities *d,
                               const moment_table *table, int pz_pairs, double factor)
{
    const vahydro_rs_densities change = moment_densities(table, pz_pairs);
    const double deformation =
        p->rule == XI_BY_RATIO
            ? change.p_trans / d->p_trans - change.p_long / d->p_long
            : (change.p_trans - change.p_long - anisotropy(p, d) * change.energy) / d->energy;
    return (mismatch){factor * kinetic_energy(p, &change) / kinetic_energy(p, d),
                      factor * change.number / d->number, factor * deformation};
}

static mismatch add_scaled(mismatch a, double factor, mismatch b)
{
    return (mismatch){a.kinetic + factor * b.kinetic, a.number + factor * b.number,
                      a.anisotropy + factor * b.anisotropy};
}

/* The step at fixed xi that cancels the error in e and n, and what it leaves of the anisotropy's.
 */
static newton_step cancel_at_fixed_xi(const problem *p, mismatch by_lambda, mismatch by_depth,
                                      mismatch error, double *left)
{
    newton_step step = {.log_lambda = -error.kinetic / by_lambda.kinetic};
    if (p->match_number) {
        const double det =
            by_lambda.kinetic * by_depth.number - by_lambda.number * by_depth.kinetic;
        step.log_lambda = (error.number * by_depth.kinetic - error.kinetic * by_depth.number) / det;
        step.depth = (error.kinetic * by_lambda.number - error.number * by_lambda.kinetic) / det;
    }
    *left = error.anisotropy + step.log_lambda * by_lambda.anisotropy +
            step.depth * by_depth.anisotropy;
    return step;
}

/* A step to a limit may fall short of it by rounding, so the limits attract. */
static double limited_xi(double xi)
{
    if (xi > VAHYDRO_XI_OBLATE_LIMIT * (1 - 1e-12)) {
        return VAHYDRO_XI_OBLATE_LIMIT;
    }
    return xi < VAHYDRO_XI_PROLATE_LIMIT + 1e-15 ? VAHYDRO_XI_PROLATE_LIMIT : xi;
}

static double moved_xi(double xi, double log_step)
{
    return limited_xi(xi + (1 + xi) * expm1(log_step));
}

/* Returns the step, and the largest error that a step can remove. */
static newton_step next_step(const problem *p, const vahydro_rs_state *state, double *largest_error)
{
    moment_table tables[WEIGHT_J_OVER_E + 1];
    vhi_moment_tables(p->gas, state, DEPTH_MATCHING, WEIGHT_J_OVER_E, tables);
    const vahydro_rs_densities d = moment_densities(&tables[WEIGHT_I], 0);
    const double beta = 1 / state->lambda;
    const mismatch by_depth = mismatch_slope(p, &d, &tables[WEIGHT_J], 0, 1);
    const mismatch by_lambda = add_scaled(mismatch_slope(p, &d, &tables[WEIGHT_J_TIMES_E], 0, beta),
                                          -p->rest_mass * beta, by_depth);
    const mismatch by_xi =
        mismatch_slope(p, &d, &tables[WEIGHT_J_OVER_E], 1, -beta * (1 + state->xi) / 2);
    const mismatch error = {log(kinetic_energy(p, &d) / p->kinetic),
                            p->match_number ? log(d.number / p->number) : 0,
                            anisotropy(p, &d) - p->anisotropy};
    *largest_error = fabs(error.kinetic) + fabs(error.number);

    double left;
    newton_step step = cancel_at_fixed_xi(p, by_lambda, by_depth, error, &left);
    const bool stuck = p->rule == XI_RISING && moved_xi(state->xi, copysign(1, -left)) == state->xi;
    if (p->rule == XI_HELD || stuck) {
        return step;
    }
    *largest_error += fabs(left) * (1 + p->gas->mass * beta);
    /* The anisotropy saturates, so xi waits while second-order errors could send it astray. */
    if (step.log_lambda * step.log_lambda <= fabs(left)) {
        double slope;
        const newton_step tangent = cancel_at_fixed_xi(p, by_lambda, by_depth, by_xi, &slope);
        slope = p->rule == XI_NEAREST ? slope : fmax(slope, 1e-300);
        const double wanted = fmin(2, fmax(-2, -left / slope));
        const double reached = moved_xi(state->xi, wanted);
        step.log_xi = xi_is_at_limit(reached) ? log((1 + reached) / (1 + state->xi)) : wanted;
        step.log_lambda += step.log_xi * tangent.log_lambda;
        step.depth += step.log_xi * tangent.depth;
    }
    return step;
}

/* Takes as much of the step as is safe, and returns its size. */
static double take_step(const problem *p, newton_step step, vahydro_rs_state *state)
{
    const double mass = p->gas->mass;
    const bool bose = p->gas->statistics == VAHYDRO_STATISTICS_BOSE;
    const double depth = (state->mu - mass) / state->lambda;
    const double size = fmax(fabs(step.log_lambda), fabs(step.depth) / fmax(2, fabs(depth)));
    const double share = 1 / fmax(1, size);
    double new_depth = depth + share * step.depth;
    if (bose && new_depth >= 0) {
        new_depth = 1e-3 * depth;
    } else if (p->gas->statistics == VAHYDRO_STATISTICS_FERMI && depth > 2) {
        new_depth = depth * exp(share * step.depth / depth); /* mu hardly moves */
    }
    state->lambda *= exp(share * step.log_lambda);
    state->xi = p->rule == XI_HELD ? state->xi : moved_xi(state->xi, share * step.log_xi);
    state->mu = p->match_number ? mass + new_depth * state->lambda : 0;
    const double nearness = bose && p->match_number ? fabs(step.depth / depth) : 0;
    return fmax(fmax(size, nearness), fabs(step.log_xi));
}

static vahydro_status iterate(const problem *p, vahydro_rs_state *state)
{
    double error = INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        if (vhi_gas_check(p->gas, state, NULL) != VAHYDRO_OK) {
            return VAHYDRO_ERR_SOLVER;
        }
        const newton_step step = next_step(p, state, &error);
        if (!isfinite(error + step.log_lambda + step.depth)) {
            return VAHYDRO_ERR_SOLVER;
        }
        const double rounding = 2e-15 * (1 + (p->gas->mass + fabs(state->mu)) / state->lambda);
        if (error < rounding || take_step(p, step, state) < 1e-8) {
            return VAHYDRO_OK;
        }
    }
    /* Close to condensation n ~ sqrt(m - mu), and the spacing of doubles limits the match. */
    return error < 1e-7 ? VAHYDRO_OK : VAHYDRO_ERR_SOLVER;
}

/* From the massless and the heavy limit of a Boltzmann gas. */
static vahydro_rs_state first_guess(const problem *p, double xi)
{
    const double mass = p->gas->mass;
    const double measure = gas_measure(p->gas);
    if (!p->match_number) {
        const double light = sqrt(sqrt(p->kinetic / (6 * measure * vahydro_r(xi))));
        const double heavy = mass > 4 * light ? mass / (4 * log(mass / light)) : 0;
        return (vahydro_rs_state){.lambda = fmax(light, heavy), .xi = xi};
    }
    const double each = p->kinetic / p->number;
    const double lambda =
        each * (each + 4 * mass) / (3 * each + 6 * mass) * vahydro_r_zero(xi) / vahydro_r(xi);
    const double momentum = sqrt(lambda * (lambda + 0.73 * mass));
    double depth = log(p->number / (2 * measure * pow(momentum, 3) * vahydro_r_zero(xi)));
    if (p->gas->statistics == VAHYDRO_STATISTICS_BOSE) {
        depth = fmin(depth, -0.1);
    }
    return (vahydro_rs_state){.lambda = lambda, .xi = xi, .mu = mass + depth * lambda};
}

static vahydro_status pose(const vahydro_gas *gas, vahydro_chemistry chemistry,
                           const vahydro_rs_densities *d, problem *p, vhi_message *why)
{
    const bool match_number = chemistry == VAHYDRO_CHEMISTRY_FROM_NUMBER;
    *p = (problem){.gas = gas, .match_number = match_number, .number = 1, .kinetic = d->energy};
    if (!(d->energy > 0 && isfinite(d->energy))) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN,
                           "the energy density must be positive and finite, not %g", d->energy);
    }
    if (chemistry == VAHYDRO_CHEMISTRY_ZERO_MU) {
        return VAHYDRO_OK;
    }
    if (!match_number) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN, "unknown chemistry %d", (int)chemistry);
    }
    if (!(d->number > 0 && isfinite(d->number))) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN,
                           "the number density must be positive and finite, not %g; without a "
                           "particle current, use VAHYDRO_CHEMISTRY_ZERO_MU",
                           d->number);
    }
    p->rest_mass = gas->mass;
    p->number = d->number;
    p->kinetic = kinetic_energy(p, d);
    if (!(p->kinetic > 0)) {
        return gas_explain(
            why, VAHYDRO_ERR_DOMAIN,
            "the energy per particle, e/n = %g GeV, does not exceed the mass, %g GeV",
            d->energy / d->number, gas->mass);
    }
    return VAHYDRO_OK;
}

/* Why the search for `sought` failed, from the state at which it ended. */
static vahydro_status explain_search(const problem *p, const vahydro_rs_state *last,
                                     const char *sought, vhi_message *why)
{
    const double depth = (last->mu - p->gas->mass) / last->lambda;
    const bool condensing = p->gas->statistics == VAHYDRO_STATISTICS_BOSE && depth > -1e-3;
    const bool overfull = p->gas->statistics == VAHYDRO_STATISTICS_FERMI && depth > 100;
    if (p->match_number && (condensing || overfull)) {
        return gas_explain(why, VAHYDRO_ERR_SOLVER, "no %s holds n = %g/fm^3 at this energy: %s",
                           sought, p->number,
                           condensing ? "the bosons would condense"
                                      : "the fermions would overfill their states");
    }
    if (why && vhi_gas_check(p->gas, last, why) != VAHYDRO_OK) {
        return vhi_fail(why, VAHYDRO_ERR_SOLVER, "the search for the %s left its range: %s", sought,
                        why->text);
    }
    return gas_explain(why, VAHYDRO_ERR_SOLVER, "the search for the %s did not converge", sought);
}

/* Exact for a massless gas. A mass calls for a larger deformation. */
static double massless_xi(double pressure_anisotropy)
{
    const double pl_over_e = (1 - 2 * pressure_anisotropy) / 3;
    if (pl_over_e <= 0 || pl_over_e >= 1) {
        return pl_over_e <= 0 ? VAHYDRO_XI_OBLATE_LIMIT : VAHYDRO_XI_PROLATE_LIMIT;
    }
    return limited_xi(vahydro_xi_from_pl_over_e(pl_over_e));
}

static vahydro_status solve(problem p, xi_rule rule, const vahydro_rs_densities *d,
                            vahydro_rs_state *state)
{
    p.rule = rule;
    p.anisotropy = anisotropy(&p, d);
    return iterate(&p, state);
}

/* At fixed n and e, massive bosons crowd into slow states as xi grows, so P_T - P_L peaks and two
 * values of xi can share it. P_T/P_L tells them apart. It also keeps degenerate fermions from a xi
 * at which they would overfill. */
static bool solve_from_ratio(const problem *p, const vahydro_rs_densities *d,
                             vahydro_rs_state *state)
{
    if (!p->match_number || p->gas->statistics == VAHYDRO_STATISTICS_BOLTZMANN ||
        !(d->p_long > 0) || d->p_trans < 5 * d->p_long) {
        return false;
    }
    vahydro_rs_state trial = *state;
    if (solve(*p, XI_BY_RATIO, d, &trial) != VAHYDRO_OK ||
        solve(*p, XI_NEAREST, d, &trial) != VAHYDRO_OK) {
        return false;
    }
    *state = trial;
    return true;
}

vahydro_status vhi_match(const vahydro_gas *gas, vahydro_chemistry chemistry,
                         const vahydro_rs_densities *d, vahydro_rs_state *state, vhi_message *why)
{
    problem p;
    if (pose(gas, chemistry, d, &p, why) != VAHYDRO_OK) {
        return VAHYDRO_ERR_DOMAIN;
    }
    if (!isfinite(anisotropy(&p, d))) {
        return gas_explain(why, VAHYDRO_ERR_DOMAIN,
                           "the pressures must be finite, not P_T = %g and P_L = %g", d->p_trans,
                           d->p_long);
    }
    *state = first_guess(&p, massless_xi(anisotropy(&p, d)));
    if ((gas->mass == 0 || !solve_from_ratio(&p, d, state)) &&
        solve(p, gas->mass > 0 ? XI_RISING : XI_HELD, d, state) != VAHYDRO_OK) {
        return explain_search(&p, state, "f_RS", why);
    }
    if (xi_is_at_limit(state->xi)) {
        return gas_explain(why, VAHYDRO_ADJUSTED,
                           "no f_RS is as %s as (P_T - P_L)/e = %g, so xi is at its limit",
                           state->xi > 0 ? "oblate" : "prolate", anisotropy(&p, d));
    }
    if (d->p_long < 0) {
        return gas_explain(why, VAHYDRO_ADJUSTED,
                           "P_L = %g GeV/fm^3 is negative, which no positive f gives", d->p_long);
    }
    return VAHYDRO_OK;
}

vahydro_status vhi_match_energy(const vahydro_gas *gas, double energy, double xi,
                                vahydro_rs_state *state)
{
    const problem p = {.gas = gas, .rule = XI_HELD, .kinetic = energy};
    *state = first_guess(&p, xi);
    return iterate(&p, state);
}

vahydro_status vhi_equilibrate(const vahydro_gas *gas, vahydro_chemistry chemistry,
                               const vahydro_rs_densities *d, vahydro_equilibrium *equilibrium,
                               vhi_message *why)
{
    problem p;
    if (pose(gas, chemistry, d, &p, why) != VAHYDRO_OK) {
        return VAHYDRO_ERR_DOMAIN;
    }
    vahydro_rs_state state = first_guess(&p, 0);
    if (iterate(&p, &state) != VAHYDRO_OK) {
        return explain_search(&p, &state, "equilibrium", why);
    }
    vahydro_rs_densities thermal;
    const vahydro_status last = vahydro_gas_densities(gas, 1, &state, &thermal);
    *equilibrium = (vahydro_equilibrium){d->energy, state.lambda, state.mu, thermal.p_long};
    return last;
}
