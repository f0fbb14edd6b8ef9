#include "hadrons/thermal.h"

#include "core/constants.h"

#include <math.h>
#include <stdlib.h>

/* Terms this many e-folds below the first of their sum are left out. */
#define DEPTH 24.0

/* The midpoint rule in theta, with sqrt(t) = sinh(theta)/4. The integrands are even in theta, and
 * for s_i < 16 analytic in a strip of half-width pi/4, so the error is about 1e-9. */
static void place_nodes(double lightest, double *t, double *measure)
{
    const double reach = 1 + DEPTH / lightest;
    const double step = asinh(4 * sqrt(reach * reach - 1)) / VHI_THERMAL_NODES;
    const double unit = 4 * VHI_PI * VHI_PI * pow(VAHYDRO_HBARC, 3);
    for (int j = 0; j < VHI_THERMAL_NODES; j++) {
        const double theta = (j + 0.5) * step;
        t[j] = pow(sinh(theta) / 4, 2);
        measure[j] = step * cosh(theta) / (2 * unit);
    }
}

/* What one spin state adds to the weights and to the density. */
typedef struct state_terms {
    double w_p[VHI_THERMAL_NODES], w_m[VHI_THERMAL_NODES], density;
} state_terms;

/* Quantum statistics is a sum of Boltzmann gases at T/k, in each of which n = k P/T. */
static state_terms terms_of(const vhi_species *species, const vhi_thermal *gas,
                            const double *measure)
{
    const double temperature = gas->temperature;
    const double z = species->mass / temperature;
    state_terms terms = {{0}, {0}, 0};
    for (int j = 0; j < VHI_THERMAL_NODES && z < 500; j++) {
        const double root = sqrt(1 + gas->t[j]);
        const double x = z * root;
        if (x - z > DEPTH) {
            break;
        }
        const double factor = exp(-x);
        const double at_rest = 1 / (root * (1 + gas->t[j]) * (1 + gas->t[j]));
        double weight = measure[j] * temperature * temperature;
        for (int k = 1; (k - 1) * x < DEPTH && (k == 1 || species->statistics != 0); k++) {
            const double y = k * x;
            const double cooled = temperature / k;
            weight *= k == 1 ? factor : -species->statistics * factor;
            const double pressure = weight * cooled * cooled * (y * y + 3 * y + 3) / (k * k);
            terms.w_p[j] += pressure;
            terms.w_m[j] += weight * species->mass * species->mass * (y + 1) / (k * k);
            terms.density += pressure * at_rest / cooled;
        }
    }
    return terms;
}

/* The density of k is p E f_eq, and p is bounded by its tangent near the mean of k. */
static vhi_envelope envelope_of(const vhi_species *species, double temperature)
{
    const double z = species->mass / temperature;
    const double k = 1.8;
    const double p = sqrt(k * (k + 2 * z));
    const double slope = (k + z) / p;
    const double offset = k * z / p;
    const double first = offset * z;
    const double second = first + offset + slope * z;
    const double all = second + 2 * slope;
    const double quantum = z < 40 ? species->statistics * exp(-z) : 0;
    return (vhi_envelope){
        z, slope, offset, first / all, second / all, quantum, fmin(1, 1 + quantum)};
}

static void fill(vhi_thermal *gas, const vahydro_hadron_list *list)
{
    const vhi_species *last = list->species;
    while (!last->in_gas) {
        last++;
    }
    double measure[VHI_THERMAL_NODES];
    place_nodes(last->mass / gas->temperature, gas->t, measure);
    state_terms terms = terms_of(last, gas, measure);
    double density = 0;
    for (int i = 0; i < list->count; i++) {
        const vhi_species *species = &list->species[i];
        if (species->in_gas) {
            if (species->mass != last->mass || species->statistics != last->statistics) {
                terms = terms_of(species, gas, measure);
                last = species;
            }
            for (int j = 0; j < VHI_THERMAL_NODES; j++) {
                gas->w_p[j] += species->degeneracy * terms.w_p[j];
                gas->w_m[j] += species->degeneracy * terms.w_m[j];
            }
            density += species->degeneracy * terms.density;
            gas->envelopes[i] = envelope_of(species, gas->temperature);
        }
        gas->species.ends[i] = density;
    }
    vhi_lottery_index(&gas->species);
    for (int j = 0; j < VHI_THERMAL_NODES; j++) {
        const double y = 1 / (1 + gas->t[j]);
        gas->pressure += gas->w_p[j] * y * y * sqrt(y);
        gas->energy += (3 * gas->w_p[j] * y + gas->w_m[j]) * y * sqrt(y);
    }
}

vhi_thermal *vhi_thermal_create(const vahydro_hadron_list *list, double temperature)
{
    const size_t count = (size_t)list->count;
    vhi_thermal *gas =
        calloc(1, sizeof *gas + count * (sizeof(vhi_envelope) + sizeof(double) + sizeof(uint32_t)));
    if (gas) {
        double *ends = (double *)(gas->envelopes + count);
        gas->temperature = temperature;
        gas->species =
            (vhi_lottery){.count = count, .ends = ends, .guide = (uint32_t *)(ends + count)};
        fill(gas, list);
    }
    return gas;
}

/* |p|/T, by rejection from a mixture of gamma distributions. */
static double draw_size(const vhi_envelope *envelope, vhi_random *random)
{
    for (;;) {
        const double term = vhi_uniform(random);
        const double factors[3] = {vhi_uniform(random), vhi_uniform(random), vhi_uniform(random)};
        const double products[3] = {factors[0], factors[0] * factors[1],
                                    factors[0] * factors[1] * factors[2]};
        const double boltzmann = products[(term > envelope->first) + (term > envelope->second)];
        const double k = -log(boltzmann);
        const double p = sqrt(k * (k + 2 * envelope->mass));
        const double bound =
            (envelope->slope * k + envelope->offset) * (1 + envelope->quantum * boltzmann);
        if (vhi_uniform(random) * bound < p * envelope->crowding) {
            return p;
        }
    }
}

int vhi_thermal_draw(const vhi_thermal *gas, vhi_random *random, double momentum[3])
{
    const size_t species =
        vhi_lottery_winner(&gas->species, vhi_uniform(random) * gas->species.total);
    const double size = gas->temperature * draw_size(&gas->envelopes[species], random);
    vhi_random_direction(random, size, momentum);
    return (int)species;
}
