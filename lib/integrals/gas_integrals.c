/* The integrals I and J with any indices. */
#include "integrals/radial.h"

#include <vahydro/rfunctions.h>

typedef struct indices {
    int n, q, r, nx, ny, nz;
} indices;

typedef struct request {
    const vahydro_gas *gas;
    vahydro_integral_kind kind;
    const vahydro_rs_state *state;
    size_t count;
    const int *n, *q, *r, *nx, *ny, *nz;
} request;

static int element(const int *array, size_t i)
{
    return array ? array[i] : 0;
}

static indices indices_at(const request *ask, size_t i)
{
    return (indices){element(ask->n, i),  element(ask->q, i),  element(ask->r, i),
                     element(ask->nx, i), element(ask->ny, i), element(ask->nz, i)};
}

static int rank(indices at)
{
    return at.nx + at.ny + at.nz;
}

static bool within(int value, int low)
{
    return value >= low && value <= VAHYDRO_MAX_INTEGRAL_ORDER;
}

/* An integral can diverge only at p = 0, so count the powers of p there. */
static vahydro_status check_indices(const request *ask, indices at)
{
    if (!within(at.n, -VAHYDRO_MAX_INTEGRAL_ORDER) || !within(at.r, -VAHYDRO_MAX_INTEGRAL_ORDER) ||
        !within(at.q, 0) || !within(at.nx, 0) || !within(at.ny, 0) || !within(at.nz, 0) ||
        !within(2 * at.q + rank(at), 0)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const int poles = !gas_is_critical(ask->gas, ask->state) ? 0
                      : ask->kind == VAHYDRO_INTEGRAL_J      ? 2
                                                             : 1;
    const int power = ask->gas->mass > 0 ? 2 + 2 * at.q + rank(at) - 2 * poles
                                         : 1 + at.n + at.r + rank(at) - poles;
    return power < 0 ? VAHYDRO_ERR_DIVERGENT : VAHYDRO_OK;
}

/* 1 * 3 * 5 * ... up to `last`. */
static double odd_factorial(int last)
{
    double product = 1;
    for (int factor = 3; factor <= last; factor += 2) {
        product *= factor;
    }
    return product;
}

/* The factorised form of the paper's appendix "Evaluation of thermodynamic integrals". */
static double massless_integral(const request *ask, indices at)
{
    const int power = at.n + at.r + rank(at) + 2;
    double polylog[VHI_POLYLOG_ORDERS];
    vhi_polylog_values(&ask->gas->polylog, ask->gas->statistics,
                       ask->state->mu / ask->state->lambda, power + 1, polylog);
    double radial = polylog[ask->kind == VAHYDRO_INTEGRAL_I ? power : power - 1];
    for (int factor = 2; factor < power; factor++) {
        radial *= factor;
    }
    return gas_measure(ask->gas) * radial * pow(ask->state->lambda, power) *
           vahydro_r_moment(at.n - 1, at.nx, at.ny, at.nz, ask->state->xi);
}

/* The angular integral at a node. p^(2q) = (p_T^2 + p_z^2)^q is expanded into positive terms, and
 * the average over the azimuth turns each power of p_T^2 into a multiple of one of p_x^2. */
static double massive_angular(indices at, const radial_node *node)
{
    double sum = 0;
    double factor = pow(node->stretch, at.q + 0.5 * (at.nz + 1));
    for (int j = 0; j <= at.q; j++) {
        const int nx = at.nx + 2 * j;
        const int nz = at.nz + 2 * (at.q - j);
        sum += factor * vahydro_r_moment(at.n - 2 * at.q - 1, nx, at.ny, nz, node->xi);
        factor *= (at.q - j) * (nx + at.ny + 2.0) / ((j + 1) * (nx + 1) * node->stretch);
    }
    return sum;
}

static int highest_order(const request *ask)
{
    double highest = 0;
    for (size_t i = 0; i < ask->count; i++) {
        const indices at = indices_at(ask, i);
        if (check_indices(ask, at) == VAHYDRO_OK) {
            highest =
                fmax(highest, fabs(at.n - 2.0 * at.q) + fabs((double)at.r) + 2 * at.q + rank(at));
        }
    }
    return (int)highest;
}

static void add_massive_integrals(const request *ask, double *values)
{
    radial_rule rule = vhi_radial_rule(ask->gas, ask->state, highest_order(ask));
    radial_node node;
    while (radial_next(ask->gas, ask->state, &rule, &node)) {
        const gas_occupation here = node.occupation;
        const double weight =
            node.weight * here.f * (ask->kind == VAHYDRO_INTEGRAL_J ? here.blocking : 1);
        const double speed = sqrt(node.k_squared) / here.energy;
        for (size_t i = 0; i < ask->count; i++) {
            const indices at = indices_at(ask, i);
            if (check_indices(ask, at) == VAHYDRO_OK) {
                values[i] += weight * pow(here.energy, at.n + at.r + rank(at) - 1) *
                             pow(speed, 2 * at.q + rank(at)) * massive_angular(at, &node);
            }
        }
    }
}

vahydro_status vahydro_gas_integrals(const vahydro_gas *gas, vahydro_integral_kind kind,
                                     const vahydro_rs_state *state, size_t count, const int *n,
                                     const int *q, const int *r, const int *nx, const int *ny,
                                     const int *nz, double *values)
{
    VHI_NEED(gas && state);
    const bool known = kind == VAHYDRO_INTEGRAL_I || kind == VAHYDRO_INTEGRAL_J;
    const vahydro_status shared = known ? vhi_gas_check(gas, state, NULL) : VAHYDRO_ERR_DOMAIN;
    const request ask = {gas, kind, state, count, n, q, r, nx, ny, nz};
    if (shared == VAHYDRO_OK && values && gas->mass > 0) {
        for (size_t i = 0; i < count; i++) {
            values[i] = 0;
        }
        add_massive_integrals(&ask, values);
    }
    vahydro_status all = shared;
    for (size_t i = 0; i < count; i++) {
        const indices at = indices_at(&ask, i);
        const vahydro_status status = shared == VAHYDRO_OK ? check_indices(&ask, at) : shared;
        double value = 0;
        if (status == VAHYDRO_OK && values) {
            value = gas->mass > 0 ? values[i] : massless_integral(&ask, at);
            value /= odd_factorial(2 * at.q + 1);
        }
        all = vhi_deliver(all, status, &value, sizeof value, values, i);
    }
    return all;
}
