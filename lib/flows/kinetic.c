/* The Boltzmann equation of a massless gas, along the rays of free streaming (doc/flows.md).
 *
 * The state is ln T, then for each ray the energy and the number of particles per solid angle,
 * over their equilibrium values. Each ray relaxes to 1 on its own, and they meet only in P_L.
 */
#include "flows/massless.h"

#include <stdlib.h>
#include <vahydro/rfunctions.h>

/* The trapezoidal rule in ln(p_z/p_T) errs by about exp(-pi^2/spacing), since the integrands have
 * no singularity nearer than pi/2. Beyond a margin the rays thin out double-exponentially. */
#define RAY_SPACING 0.3
#define MARGIN 2.0
#define TAIL 3.6

typedef struct ray {
    double slope; /* p_z/p_T at the start */
    double width; /* in ln(p_z/p_T) */
} ray;

typedef struct direction {
    double cos2, sin2; /* of the angle to the beam */
} direction;

typedef struct ray_sums {
    double energy, p_long, twice_p_trans, number;
} ray_sums;

static size_t ray_count(const vhi_flow_setup *setup)
{
    return (setup->size - 1) / 2;
}

static direction direction_of(double slope)
{
    const double sin2 = 1 / (1 + slope * slope);
    return (direction){.cos2 = slope * slope * sin2, .sin2 = sin2};
}

/* The rays must resolve the first distribution, and the 45 degree line at every time. */
static bool prepare(vhi_flow_setup *setup)
{
    const double first_shoulder = -0.5 * log1p(setup->xi);
    const double low = fmin(first_shoulder, -log(setup->most_stretch)) - MARGIN;
    const double high = fmax(first_shoulder, -log(setup->least_stretch)) + MARGIN;
    const size_t count = 1 + (size_t)((high - low + 2 * TAIL) / RAY_SPACING);
    ray *rays = malloc(count * sizeof *rays);
    if (!rays) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const double x = low - TAIL + RAY_SPACING * (double)i;
        const double above = exp(x - high);
        const double below = exp(low - x);
        rays[i] = (ray){exp(x + above - below), RAY_SPACING * (1 + above + below)};
    }
    setup->size = 1 + 2 * count;
    setup->tables = rays;
    return true;
}

static void start(const vhi_flow_setup *setup, double *state)
{
    const ray *rays = setup->tables;
    const double lambda_over_t = pow(vahydro_r(setup->xi), -0.25);
    state[0] = 0;
    for (size_t i = 0; i < ray_count(setup); i++) {
        const direction d = direction_of(rays[i].slope);
        const double warmth = lambda_over_t / sqrt(d.sin2 + (1 + setup->xi) * d.cos2);
        state[1 + 2 * i] = pow(warmth, 4);
        state[2 + 2 * i] = pow(warmth, 3);
    }
}

static ray_sums sum_rays(const vhi_flow_setup *setup, double stretch, const double *state)
{
    const ray *rays = setup->tables;
    ray_sums sum = {0};
    for (size_t i = 0; i < ray_count(setup); i++) {
        const direction d = direction_of(rays[i].slope * stretch);
        const double solid_angle = rays[i].width * sqrt(d.cos2) * d.sin2;
        const double energy = solid_angle * state[1 + 2 * i];
        sum.energy += energy;
        sum.p_long += energy * d.cos2;
        sum.twice_p_trans += energy * d.sin2;
        sum.number += solid_angle * state[2 + 2 * i];
    }
    return sum;
}

static bool rates(const vhi_flow_setup *setup, vhi_expansion expansion, double gamma,
                  const double *state, double *rate)
{
    const ray *rays = setup->tables;
    const ray_sums sum = sum_rays(setup, expansion.stretch, state);
    const cell_stress stress = {.p_long = sum.p_long / sum.energy};
    /* The energy equation needs no closure. */
    const double cooling = -symmetric_rates(stress, (closure_values){0}, expansion, 0).energy / 4;
    rate[0] = -cooling;
    for (size_t i = 0; i < ray_count(setup); i++) {
        const direction d = direction_of(rays[i].slope * expansion.stretch);
        const double redshift = expansion.theta_l * d.cos2 + 0.5 * expansion.theta_t * d.sin2;
        const double energy = state[1 + 2 * i];
        const double number = state[2 + 2 * i];
        rate[1 + 2 * i] = 4 * (cooling - redshift) * energy - gamma * (energy - 1);
        rate[2 + 2 * i] = 3 * (cooling - redshift) * number - gamma * (number - 1);
    }
    return isfinite(cooling);
}

/* ln T counts as much as all the rays together. */
static void scales(const vhi_flow_setup *setup, const double *state, double *scale)
{
    scale[0] = 1 / sqrt((double)setup->size);
    for (size_t i = 1; i < setup->size; i++) {
        scale[i] = fabs(state[i]);
    }
}

static vhi_flow_values values(const vhi_flow_setup *setup, vhi_expansion expansion,
                              const double *state)
{
    const ray_sums sum = sum_rays(setup, expansion.stretch, state);
    return massless_values(setup, state[0], sum.p_long / sum.energy,
                           0.5 * sum.twice_p_trans / sum.energy, sum.number);
}

const vhi_flow_model vhi_kinetic_model = {.prepare = prepare,
                                          .start = start,
                                          .rates = rates,
                                          .scales = scales,
                                          .values = values,
                                          .relaxes_diagonally = true};
