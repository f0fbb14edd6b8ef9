/* Bjorken flow of a massive gas with pressure matching (doc/kinetic.md).
 *
 * Evolving xi and Pi, and not the two pressures, keeps the digits of Pi/m^2 in a light gas and of
 * P_L at large xi. Free streaming keeps f_RS exact, with 1 + xi ~ tau^2, so it is taken out of the
 * relaxation equations by hand: the terms that remain do not cancel.
 */
#include "flows/massive.h"
#include "matching/match.h"
#include "transport/coefficients.h"

enum { LOG_T, LOG_XI, BULK_OVER_E, N_OVER_NEQ, SIZE }; /* LOG_XI is ln(1 + xi) */

typedef struct massive_point {
    thermal_gas thermal;
    vahydro_rs_state state;
    vahydro_rs_densities rs;
    double bulk;
} massive_point;

static bool point_of(const vhi_flow_setup *setup, const double *state, massive_point *at)
{
    if (!vhi_thermal_gas(setup, state[LOG_T], &at->thermal) ||
        vhi_match_energy(&setup->gas, at->thermal.densities.energy, expm1(state[LOG_XI]),
                         &at->state) ||
        vahydro_gas_densities(&setup->gas, 1, &at->state, &at->rs)) {
        return false;
    }
    at->bulk = state[BULK_OVER_E] * at->thermal.densities.energy;
    return true;
}

static bool prepare(vhi_flow_setup *setup)
{
    setup->size = SIZE;
    return true;
}

static void start(const vhi_flow_setup *setup, double *state)
{
    state[LOG_T] = 0;
    state[LOG_XI] = log1p(setup->xi);
    state[BULK_OVER_E] = 0;
    massive_point at;
    state[N_OVER_NEQ] =
        point_of(setup, state, &at) ? at.rs.number / at.thermal.densities.number : NAN;
}

/* How e, <1> and the gap of f_RS change. The gap is e + 2 (P_L - P_T) if f_RS is oblate and
 * e - (P_L - P_T) if not. As 3 min(P_L, P_T) + m^2 <1>, it keeps its digits at any xi. */
typedef struct rs_slope {
    double energy, scalar, gap;
} rs_slope;

static rs_slope slope_of(const transport_point *at, moment_weight weight, int pz_pairs,
                         double factor)
{
    const vahydro_rs_densities d = moment_densities(&at->tables[weight], pz_pairs);
    const double scalar = MOMENT(&at->tables[weight], 0, 0, pz_pairs);
    const double least = at->state.xi > 0 ? d.p_long : d.p_trans;
    return (rs_slope){factor * d.energy, factor * scalar,
                      factor * (3 * least + at->gas->mass * at->gas->mass * scalar)};
}

static bool rates(const vhi_flow_setup *setup, vhi_expansion expansion, double gamma,
                  const double *state, double *rate)
{
    (void)expansion;
    massive_point at;
    transport_point transport;
    if (!point_of(setup, state, &at) ||
        vhi_transport_point(&setup->gas, VAHYDRO_ANSATZ_14_MOMENT, &at.state, &transport)) {
        return false;
    }
    const vahydro_transport *c = &transport.coefficients;
    const double beta = 1 / at.state.lambda;
    const rs_slope by_lambda = slope_of(&transport, WEIGHT_J_TIMES_E, 0, beta);
    const rs_slope by_xi = slope_of(&transport, WEIGHT_J_OVER_E, 1, -beta * exp(state[LOG_XI]) / 2);

    /* Beyond free streaming, Lambda and xi follow from the energy and from D pi_zz = 0. */
    const double energy = -at.bulk;
    const double anisotropy = (c->delta_shear_bulk[2] - c->delta_shear_bulk[1] - 2) * at.bulk -
                              gamma * (at.rs.p_long - at.rs.p_trans);
    const double cooling = by_xi.energy / by_lambda.energy;
    const double gap = energy + (at.state.xi > 0 ? 2 : -1) * anisotropy;
    const double d_xi =
        (gap - by_lambda.gap / by_lambda.energy * energy) / (by_xi.gap - by_lambda.gap * cooling);
    const double d_lambda = energy / by_lambda.energy - cooling * d_xi;

    /* D Pi = -(m^2/3) D<1>' */
    const double scalar_rate =
        -by_lambda.scalar * d_lambda - by_xi.scalar * d_xi + c->delta_bulk_bulk[1] * at.bulk -
        gamma * (MOMENT(&transport.tables[WEIGHT_I], 0, 0, 0) - at.thermal.scalar);
    const double d_bulk =
        -setup->gas.mass * setup->gas.mass / 3 * scalar_rate - (1 + gamma) * at.bulk;

    const double pl_over_e = (at.rs.p_long + at.bulk) / at.rs.energy;
    rate[LOG_T] = massive_cooling(&at.thermal, pl_over_e);
    rate[LOG_XI] = 2 + d_xi;
    rate[BULK_OVER_E] = d_bulk / at.rs.energy + (1 + pl_over_e) * state[BULK_OVER_E];
    rate[N_OVER_NEQ] = -(1 + at.thermal.number_slope * rate[LOG_T]) * state[N_OVER_NEQ] -
                       gamma * (state[N_OVER_NEQ] - 1);
    return isfinite(rate[LOG_XI] + rate[BULK_OVER_E] + rate[N_OVER_NEQ]);
}

/* Pi counts against the smaller pressure, and against the trace m^2 <1>. */
static void scales(const vhi_flow_setup *setup, const double *state, double *scale)
{
    /* Near -1, xi itself is rounded more coarsely than the tolerance. */
    const double rounding = 1 + 1e-12 * exp(-state[LOG_XI]) / setup->tolerance;
    scale[LOG_T] = scale[BULK_OVER_E] = 1;
    scale[LOG_XI] = rounding;
    scale[N_OVER_NEQ] = fabs(state[N_OVER_NEQ]);
    massive_point at;
    if (point_of(setup, state, &at)) {
        const double trace = setup->gas.mass * setup->gas.mass * at.thermal.scalar;
        const double least = fmin(trace, fmin(at.rs.p_long, at.rs.p_trans));
        scale[LOG_T] = 4 / at.thermal.energy_slope;
        scale[BULK_OVER_E] = rounding * (least + fabs(at.bulk)) / at.rs.energy;
    }
}

static vhi_flow_values values(const vhi_flow_setup *setup, vhi_expansion expansion,
                              const double *state)
{
    (void)expansion;
    massive_point at;
    if (!point_of(setup, state, &at)) {
        return massive_values(&at.thermal, (vahydro_rs_densities){NAN, NAN, NAN, NAN});
    }
    return massive_values(&at.thermal, (vahydro_rs_densities){.number = state[N_OVER_NEQ] *
                                                                        at.thermal.densities.number,
                                                              .energy = at.rs.energy,
                                                              .p_trans = at.rs.p_trans + at.bulk,
                                                              .p_long = at.rs.p_long + at.bulk});
}

const vhi_flow_model vhi_massive_hydro_model = {.prepare = prepare,
                                                .start = start,
                                                .rates = rates,
                                                .rate_factor = vhi_massive_rate_factor,
                                                .scales = scales,
                                                .values = values};
