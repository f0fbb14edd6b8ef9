/* The Boltzmann equation of a massive gas in Bjorken flow (doc/kinetic.md).
 *
 * A free particle keeps p_T and tau p_z. The state is ln T, then f on a grid of these two. Each
 * value relaxes to equilibrium on its own, and they meet only in P_L/e.
 */
#include "flows/massive.h"
#include "matching/match.h"

#include <stdlib.h>

/* f is taken as 0 beyond this kinetic energy, in units of the temperature. */
#define LAST_ENERGY 40.0

/* Below the smallest thermal momentum, nodes thin out double-exponentially over this range. */
#define TAIL 4.5

typedef struct node {
    double momentum, width;
} node;

typedef struct momentum_grid {
    vahydro_rs_state first;
    size_t rows, columns;
    node nodes[]; /* p_T for each row, then the first p_z for each column */
} momentum_grid;

/* The momentum of a particle with this kinetic energy. */
static double momentum_at(const vhi_flow_setup *setup, double kinetic)
{
    return sqrt(kinetic * (kinetic + 2 * setup->gas.mass));
}

static size_t node_count(double low, double high, double spacing)
{
    return 2 + (size_t)((log(high / low) + TAIL) / spacing);
}

static void place_nodes(double low, double spacing, size_t count, node *nodes)
{
    for (size_t i = 0; i < count; i++) {
        const double x = spacing * (double)i - TAIL;
        const double thinning = exp(-x - 1.3);
        nodes[i].momentum = low * exp(x - thinning);
        nodes[i].width = spacing * (1 + thinning) * nodes[i].momentum;
    }
}

/* The nodes span the first distribution and every equilibrium that the run can reach. The
 * trapezoidal rule in ln p errs by about exp(-pi^2 / (2 spacing)) on a heavy gas's Gaussian. */
static bool prepare(vhi_flow_setup *setup)
{
    thermal_gas thermal;
    vahydro_rs_state first;
    if (!vhi_thermal_gas(setup, 0, &thermal) ||
        vhi_match_energy(&setup->gas, thermal.densities.energy, setup->xi, &first)) {
        return false;
    }
    const double spacing = VHI_PI * VHI_PI / (2 * (8 - log(setup->tolerance)));
    const double warmest = setup->temperature;
    const double mass = setup->gas.mass;
    const double coldest = fmax(warmest * cbrt(setup->least_stretch),
                                mass / (mass / warmest - 1.5 * log(setup->least_stretch)));
    const double squeeze = 1 / sqrt(1 + setup->xi);
    const double low_t = momentum_at(setup, fmin(coldest, first.lambda));
    const double high_t = momentum_at(setup, LAST_ENERGY * fmax(warmest, first.lambda));
    const double low_z =
        fmin(momentum_at(setup, warmest), momentum_at(setup, first.lambda) * squeeze);
    const double high_z = fmax(momentum_at(setup, LAST_ENERGY * warmest) / setup->least_stretch,
                               momentum_at(setup, LAST_ENERGY * first.lambda) * squeeze);
    const size_t rows = node_count(low_t, high_t, spacing);
    const size_t columns = node_count(low_z, high_z, spacing);
    momentum_grid *grid = malloc(sizeof *grid + (rows + columns) * sizeof(node));
    if (!grid) {
        return false;
    }
    *grid = (momentum_grid){.first = first, .rows = rows, .columns = columns};
    place_nodes(low_t, spacing, rows, grid->nodes);
    place_nodes(low_z, spacing, columns, grid->nodes + rows);
    setup->size = 1 + rows * columns;
    setup->tables = grid;
    return true;
}

/* f_RS on the grid, when p_z has been scaled by `stretch`. */
static void fill(const vhi_flow_setup *setup, const vahydro_rs_state *state, double stretch,
                 double *f)
{
    const momentum_grid *grid = setup->tables;
    const node *along = grid->nodes + grid->rows;
    const double last = momentum_at(setup, LAST_ENERGY * state->lambda);
    const double scale = stretch * sqrt(1 + state->xi);
    for (const node *across = grid->nodes; across < along; across++) {
        for (size_t j = 0; j < grid->columns; j++) {
            const double pz = scale * along[j].momentum;
            const double square = across->momentum * across->momentum + pz * pz;
            *f++ = square < last * last ? gas_occupation_at(&setup->gas, state, square).f : 0;
        }
    }
}

static void start(const vhi_flow_setup *setup, double *state)
{
    state[0] = 0;
    fill(setup, &((const momentum_grid *)setup->tables)->first, 1, state + 1);
}

static vahydro_rs_densities integrate(const vhi_flow_setup *setup, double stretch, const double *f)
{
    const momentum_grid *grid = setup->tables;
    const node *along = grid->nodes + grid->rows;
    const double measure = gas_measure(&setup->gas) * stretch;
    vahydro_rs_densities sum = {0};
    for (const node *across = grid->nodes; across < along; across++) {
        const double pt2 = across->momentum * across->momentum;
        for (size_t j = 0; j < grid->columns; j++, f++) {
            if (*f != 0) {
                const double pz = stretch * along[j].momentum;
                const double energy = sqrt(setup->gas.mass * setup->gas.mass + pt2 + pz * pz);
                const double number =
                    measure * across->momentum * across->width * along[j].width * *f;
                const double scalar = number / energy;
                sum.number += number;
                sum.energy += number * energy;
                sum.p_trans += scalar * pt2 / 2;
                sum.p_long += scalar * pz * pz;
            }
        }
    }
    return sum;
}

static bool rates(const vhi_flow_setup *setup, vhi_expansion expansion, double gamma,
                  const double *state, double *rate)
{
    thermal_gas thermal;
    if (!vhi_thermal_gas(setup, state[0], &thermal)) {
        return false;
    }
    const vahydro_rs_densities whole = integrate(setup, expansion.stretch, state + 1);
    rate[0] = massive_cooling(&thermal, whole.p_long / whole.energy);
    fill(setup, &thermal.state, expansion.stretch, rate + 1);
    for (size_t i = 1; i < setup->size; i++) {
        rate[i] = gamma * (rate[i] - state[i]);
    }
    return isfinite(rate[0]);
}

/* ln T counts as much as all of f. Values far below the thermal ones need no relative accuracy. */
static void scales(const vhi_flow_setup *setup, const double *state, double *scale)
{
    const double heaviness = setup->gas.mass / (setup->temperature * exp(state[0]));
    const double negligible = 1e-4 * exp(-heaviness);
    scale[0] = 4 / ((4 + heaviness) * sqrt((double)setup->size));
    for (size_t i = 1; i < setup->size; i++) {
        scale[i] = fabs(state[i]) + negligible;
    }
}

static vhi_flow_values values(const vhi_flow_setup *setup, vhi_expansion expansion,
                              const double *state)
{
    thermal_gas thermal;
    vhi_thermal_gas(setup, state[0], &thermal);
    return massive_values(&thermal, integrate(setup, expansion.stretch, state + 1));
}

const vhi_flow_model vhi_massive_kinetic_model = {.prepare = prepare,
                                                  .start = start,
                                                  .rates = rates,
                                                  .rate_factor = vhi_massive_rate_factor,
                                                  .scales = scales,
                                                  .values = values,
                                                  .relaxes_diagonally = true};
