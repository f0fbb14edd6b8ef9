/* How much of f = f_RS + delta f is negative: a product rule on the spheroids of f_RS. */
#include "integrals/polar_rule.h"
#include "integrals/radial.h"
#include "moments/deviation.h"

/* The integrand has a kink where f changes sign, so the rules converge only at second order. */
enum { RADIAL_REFINEMENT = 8, AZIMUTHS = 48 };

typedef struct azimuths {
    double cosine[AZIMUTHS], sine[AZIMUTHS];
} azimuths;

typedef struct number_and_energy {
    double number, energy;
} number_and_energy;

/* The mean of max(-f, 0)/f_RS on a ring. */
static double ring_deficit(const ring_deviation *ring, double blocking, double pt,
                           const azimuths *angle)
{
    const double deficit = -1 - blocking * ring->mean;
    const double swing =
        blocking * pt * (fabs(ring->x) + fabs(ring->y) + pt * (fabs(ring->plus) + fabs(ring->xy)));
    if (fabs(deficit) >= swing) {
        return maximum(deficit, 0);
    }
    double sum = 0;
    for (int i = 0; i < AZIMUTHS; i++) {
        sum += maximum(
            -1 - blocking * deviation_at(ring, pt * angle->cosine[i], pt * angle->sine[i]), 0);
    }
    return sum / AZIMUTHS;
}

static number_and_energy negative_share(const vahydro_gas *gas, const vahydro_rs_state *state,
                                        const vahydro_delta_f *delta_f, const azimuths *angle)
{
    const double squeeze = 1 / sqrt(1 + state->xi);
    number_and_energy whole = {0};
    number_and_energy negative = {0};
    radial_rule rule = vhi_refined_radial_rule(gas, state, 5, RADIAL_REFINEMENT);
    radial_node node;
    while (radial_next(gas, state, &rule, &node)) {
        for (int i = 0; i < POLAR_NODES; i++) {
            const double cosine = vhi_polar_node[i];
            const double pt2 = node.k_squared * (1 - cosine * cosine);
            const double pz = sqrt(node.k_squared) * cosine * squeeze;
            const double energy = sqrt(gas->mass * gas->mass + pt2 + pz * pz);
            const double weight = node.weight * node.occupation.f * vhi_polar_weight[i];
            for (int side = -1; side <= 1; side += 2) {
                const ring_deviation ring = deviation_on_ring(delta_f, energy, pt2, side * pz);
                const double deficit =
                    ring_deficit(&ring, node.occupation.blocking, sqrt(pt2), angle);
                whole.number += weight;
                whole.energy += weight * energy;
                negative.number += weight * deficit;
                negative.energy += weight * deficit * energy;
            }
        }
    }
    return (number_and_energy){negative.number / whole.number, negative.energy / whole.energy};
}

vahydro_status vahydro_gas_negative_share(const vahydro_gas *gas, size_t count,
                                          const vahydro_fluid *fluids,
                                          const vahydro_delta_f *delta_f, double *of_number,
                                          double *of_energy)
{
    VHI_NEED(gas && (count == 0 || (fluids && delta_f)));
    azimuths angle;
    for (int i = 0; i < AZIMUTHS; i++) {
        angle.cosine[i] = cos(2 * VHI_PI * i / AZIMUTHS);
        angle.sine[i] = sin(2 * VHI_PI * i / AZIMUTHS);
    }
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        number_and_energy share = {0};
        vahydro_status status = vhi_gas_check(gas, &fluids[i].state, NULL);
        if (!vhi_all_finite(&delta_f[i], sizeof *delta_f)) {
            status = VAHYDRO_ERR_DOMAIN;
        } else if (status == VAHYDRO_OK && gas->mass > 0 &&
                   gas_is_critical(gas, &fluids[i].state)) {
            status = VAHYDRO_ERR_DIVERGENT;
        } else if (status == VAHYDRO_OK) {
            share = negative_share(gas, &fluids[i].state, &delta_f[i], &angle);
        }
        all = vhi_deliver(all, status, &share.number, sizeof share.number, of_number, i);
        all = vhi_deliver(all, status, &share.energy, sizeof share.energy, of_energy, i);
    }
    return all;
}
