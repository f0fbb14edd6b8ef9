/* The equations of the cell layer, with the shear and the bulk pressure as variables, since each
 * relaxes at a rate of its own. The number of particles follows them and does not act back. */
#include "flows/bulk.h"

#include "cell/equations.h"
#include "matter/viscosity.h"

#include <vahydro/rfunctions.h>

/* SHEAR is the p_long of cell_stress, and NUMBER is n/n_eq. */
enum { LOG_T, SHEAR, PI_OVER_E, NUMBER, SIZE };

static cell_stress stress_of(const vhi_matter *matter, double shear, double bulk)
{
    return at_pressure((cell_stress){.p_long = shear, .bulk = bulk}, matter->pressure);
}

/* Derivatives by ln tau. */
typedef struct bulk_change {
    double log_energy, log_temperature, shear, bulk;
    double gamma;
} bulk_change;

static bool change_of(const vahydro_medium *medium, const vhi_matter *matter, double tau,
                      cell_stress stress, bulk_change *change)
{
    const relaxation_rates gamma =
        medium_rates(medium, matter->temperature, matter->beta_shear, matter->beta_bulk);
    if (isnan(gamma.shear) || isnan(gamma.bulk)) {
        return false;
    }
    const cell_case k = {.bulk = true};
    const cell_moments moments = massive_moments(
        k, stress,
        (cell_matter){matter->pressure, matter->sound_2, matter->field, matter->mass_slope});
    cell_rates driven = with_mass(k, stress, moments, 1, longitudinal_rates(stress, moments, 1));
    if (gamma.bulk == VHI_INSTANT) {
        driven.bulk = 0;
    }
    const double shear_rate = fmin(tau * gamma.shear, FASTEST);
    const cell_stress ratios = ratio_rates(
        stress,
        add_rates(driven, collision_rates(stress, shear_rate, fmin(tau * gamma.bulk, FASTEST))));
    *change =
        (bulk_change){.log_energy = driven.energy,
                      .log_temperature = driven.energy * matter->sound_2 / (1 + matter->pressure),
                      .shear = ratios.p_long,
                      .bulk = ratios.bulk,
                      .gamma = shear_rate};
    return true;
}

bool vhi_bulk_rates(const vahydro_medium *medium, double tau, const double state[BULK_SIZE],
                    double rate[BULK_SIZE])
{
    const vhi_matter matter = vhi_matter_at_temperature(medium, state[BULK_T]);
    cell_stress stress = stress_of(&matter, 0, state[BULK_PI]);
    stress.p_long = state[BULK_P_LONG] + stress.anomaly;
    bulk_change change;
    if (!change_of(medium, &matter, tau, stress, &change)) {
        return false;
    }
    rate[BULK_T] = state[BULK_T] * change.log_temperature;
    rate[BULK_P_LONG] =
        change.shear + change.bulk + (matter.sound_2 - matter.pressure) * change.log_energy;
    rate[BULK_PI] = change.bulk;
    return true;
}

static vhi_matter matter_at(const vhi_flow_setup *setup, double log_temperature)
{
    return vhi_matter_at_temperature(&setup->medium, setup->temperature * exp(log_temperature));
}

/* d ln n_eq / d ln tau, where n_eq ~ T^3 z^2 K_2(z), and z K_1 / K_2 = (e + P) / (P + B) - 4. */
static double dilution(const vhi_matter *matter, const bulk_change *change)
{
    const double log_z = matter->mass_slope * change->log_energy - change->log_temperature;
    return 3 * change->log_temperature -
           ((1 + matter->pressure) / (matter->pressure + matter->field) - 4) * log_z;
}

static bool prepare(vhi_flow_setup *setup)
{
    setup->size = SIZE;
    return true;
}

static void start(const vhi_flow_setup *setup, double *state)
{
    const vhi_matter matter = matter_at(setup, 0);
    state[LOG_T] = 0;
    state[SHEAR] =
        1.0 / 3 + (matter.pressure + matter.field) * (3 * vahydro_pl_over_e(setup->xi) - 1);
    state[PI_OVER_E] = 0;
    state[NUMBER] = vahydro_n_over_neq(setup->xi);
}

static bool rates(const vhi_flow_setup *setup, vhi_expansion expansion, double gamma,
                  const double *state, double *rate)
{
    (void)gamma;
    const vhi_matter matter = matter_at(setup, state[LOG_T]);
    bulk_change change;
    if (!change_of(&setup->medium, &matter, expansion.clock,
                   stress_of(&matter, state[SHEAR], state[PI_OVER_E]), &change)) {
        return false;
    }
    rate[LOG_T] = change.log_temperature;
    rate[SHEAR] = change.shear;
    rate[PI_OVER_E] = change.bulk;
    rate[NUMBER] =
        change.gamma * (1 - state[NUMBER]) - (1 + dilution(&matter, &change)) * state[NUMBER];
    return isfinite(rate[SHEAR] + rate[PI_OVER_E] + rate[NUMBER]);
}

/* The smaller pressure sets the scale, but a mean field lets it pass through zero. */
static void scales(const vhi_flow_setup *setup, const double *state, double *scale)
{
    const vhi_matter matter = matter_at(setup, state[LOG_T]);
    const cell_stress stress = stress_of(&matter, state[SHEAR], state[PI_OVER_E]);
    scale[LOG_T] = 4 * matter.sound_2 / (1 + matter.pressure);
    scale[SHEAR] = scale[PI_OVER_E] =
        fmin(fabs(long_pressure(stress)), fabs(trans_pressure(stress))) + 0.01 * matter.pressure;
    scale[NUMBER] = fabs(state[NUMBER]);
}

static vhi_flow_values values(const vhi_flow_setup *setup, vhi_expansion expansion,
                              const double *state)
{
    const vhi_matter matter = matter_at(setup, state[LOG_T]);
    const cell_stress stress = stress_of(&matter, state[SHEAR], state[PI_OVER_E]);
    const double energy = vahydro_medium_energy(&setup->medium, matter.temperature);
    (void)expansion;
    return (vhi_flow_values){.temperature = matter.temperature,
                             .energy = energy,
                             .equilibrium_density =
                                 (matter.pressure + matter.field) * energy / matter.temperature,
                             .pl_over_e = long_pressure(stress),
                             .pt_over_e = trans_pressure(stress),
                             .n_over_neq = state[NUMBER],
                             .bulk_over_p = state[PI_OVER_E] / matter.pressure};
}

const vhi_flow_model vhi_bulk_model = {.prepare = prepare,
                                       .start = start,
                                       .rates = rates,
                                       .scales = scales,
                                       .values = values,
                                       .relaxes_diagonally = true,
                                       .bulk_component = PI_OVER_E};
