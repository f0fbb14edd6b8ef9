/* A medium in equilibrium: its thermodynamics, and the quasiparticles that carry it. */
#include "matter/boltzmann_gas.h"
#include "matter/medium.h"

#include <float.h>
#include <vahydro/rfunctions.h>

/* Closer than this to the entropy of massless particles, rounding would decide dm/de. */
#define LEAST_DEFICIT 1e-10

/* Closer than this, the noise of a table would, and dm/de fades out. Then m/T < 0.1. */
#define TABLE_DEFICIT 1e-3

static double energy_over_t4(const vahydro_medium *medium)
{
    return VHI_PI * VHI_PI / 30 * medium->dof / (VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC);
}

static vhi_matter conformal_matter(double temperature)
{
    return (vhi_matter){
        .temperature = temperature, .pressure = 1.0 / 3, .sound_2 = 1.0 / 3, .beta_shear = 0.2};
}

static eos_point point_at(const vahydro_medium *medium, eos_variable variable, double value)
{
    return vhi_eos_point(&medium->eos, medium->dof, variable, log(fmax(value, DBL_MIN)));
}

/* The mass gives the particles the whole entropy, and the field makes up the pressure. beta_Pi is
 * written as a product, which keeps its digits as m/T -> 0. It has the sign of 1/3 - c_s^2, and is
 * held at 0 where the noise of a table would make it negative. */
static vhi_matter matter_of(const vahydro_medium *medium, eos_point point)
{
    const double temperature = exp(point.log[EOS_TEMPERATURE]), enthalpy = 1 + point.pressure;
    vhi_matter matter = {.temperature = temperature,
                         .pressure = point.pressure,
                         .sound_2 = point.sound_2,
                         .mass = medium->eos.mass};
    boltzmann_gas gas;
    if (medium->eos.kind == VAHYDRO_EOS_GAS) {
        gas = vhi_boltzmann_gas(matter.mass / fmax(temperature, 1e-300));
    } else {
        const double deficit = log(medium->dof) - eos_log_dof(&point);
        gas = deficit > LEAST_DEFICIT ? vhi_boltzmann_gas_with(deficit) : vhi_boltzmann_gas(0);
        matter.mass = gas.z * temperature;
        matter.field = enthalpy * gas.pressure - point.pressure;
        if (gas.z > 0) {
            const double fade = medium->eos.table ? fmin(1, deficit / TABLE_DEFICIT) : 1;
            matter.mass_slope = fade * fade *
                                (point.sound_2 + (3 * point.sound_2 - 1) / gas.deficit_slope) /
                                enthalpy;
        }
    }
    const double r = gas.deficit_slope, breaking = 1.0 / 3 - enthalpy * matter.mass_slope;
    matter.beta_shear = (3 - r + gas.slowness) / 15;
    matter.beta_bulk = fmax(0, breaking / 3 * (gas.slowness - r * r / (3 + r)));
    return matter;
}

vhi_matter vhi_matter_at(const vahydro_medium *medium, double energy)
{
    if (vhi_medium_is_conformal(medium)) {
        return conformal_matter(sqrt(sqrt(energy / energy_over_t4(medium))));
    }
    vhi_matter matter = matter_of(medium, point_at(medium, EOS_ENERGY, energy));
    matter.temperature = energy > 0 ? matter.temperature : 0;
    return matter;
}

double vhi_pressure_over_energy(const vahydro_medium *medium, double energy)
{
    return vhi_medium_is_conformal(medium) ? 1.0 / 3
                                           : point_at(medium, EOS_ENERGY, energy).pressure;
}

vhi_matter vhi_matter_at_temperature(const vahydro_medium *medium, double temperature)
{
    return vhi_medium_is_conformal(medium)
               ? conformal_matter(temperature)
               : matter_of(medium, point_at(medium, EOS_TEMPERATURE, temperature));
}

static bool is_in_domain(const vahydro_medium *medium, double value)
{
    return medium && isfinite(value) && value >= 0;
}

static double conformal_value(const vahydro_medium *medium, eos_variable given, double value,
                              eos_variable wanted)
{
    const double scale = energy_over_t4(medium);
    double t = value;
    if (given != EOS_TEMPERATURE) {
        t = given == EOS_ENERGY ? sqrt(sqrt(value / scale)) : cbrt(0.75 * value / scale);
    }
    if (wanted == EOS_TEMPERATURE) {
        return t;
    }
    return wanted == EOS_ENERGY ? scale * (t * t) * (t * t) : scale / 0.75 * t * t * t;
}

static double convert(const vahydro_medium *medium, eos_variable given, double value,
                      eos_variable wanted)
{
    if (!is_in_domain(medium, value)) {
        return NAN;
    }
    if (vhi_medium_is_conformal(medium)) {
        return conformal_value(medium, given, value, wanted);
    }
    return value == 0 ? 0 : exp(point_at(medium, given, value).log[wanted]);
}

double vahydro_medium_energy(const vahydro_medium *medium, double temperature)
{
    return convert(medium, EOS_TEMPERATURE, temperature, EOS_ENERGY);
}

double vahydro_medium_energy_from_entropy(const vahydro_medium *medium, double entropy)
{
    return convert(medium, EOS_ENTROPY, entropy, EOS_ENERGY);
}

double vahydro_medium_temperature(const vahydro_medium *medium, double energy)
{
    return convert(medium, EOS_ENERGY, energy, EOS_TEMPERATURE);
}

double vahydro_medium_entropy(const vahydro_medium *medium, double energy)
{
    return convert(medium, EOS_ENERGY, energy, EOS_ENTROPY);
}

static vhi_matter matter_or_nan(const vahydro_medium *medium, double energy)
{
    return is_in_domain(medium, energy) ? vhi_matter_at(medium, energy)
                                        : (vhi_matter){NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
}

/* Only P/e and c_s^2, which need no quasiparticles. */
static eos_point ratios_or_nan(const vahydro_medium *medium, double energy)
{
    if (is_in_domain(medium, energy) && !vhi_medium_is_conformal(medium)) {
        return point_at(medium, EOS_ENERGY, energy);
    }
    const double ratio = is_in_domain(medium, energy) ? 1.0 / 3 : NAN;
    return (eos_point){.pressure = ratio, .sound_2 = ratio};
}

double vahydro_medium_pressure(const vahydro_medium *medium, double energy)
{
    return energy * ratios_or_nan(medium, energy).pressure;
}

double vahydro_medium_sound_speed_squared(const vahydro_medium *medium, double energy)
{
    return ratios_or_nan(medium, energy).sound_2;
}

double vahydro_medium_mass(const vahydro_medium *medium, double energy)
{
    return matter_or_nan(medium, energy).mass;
}

double vahydro_medium_mean_field(const vahydro_medium *medium, double energy)
{
    return energy * matter_or_nan(medium, energy).field;
}

double vahydro_medium_beta_shear(const vahydro_medium *medium, double energy)
{
    const vhi_matter matter = matter_or_nan(medium, energy);
    return (1 + matter.pressure) * matter.beta_shear * energy;
}

double vahydro_medium_beta_bulk(const vahydro_medium *medium, double energy)
{
    const vhi_matter matter = matter_or_nan(medium, energy);
    return (1 + matter.pressure) * matter.beta_bulk * energy;
}

double vahydro_medium_pl_from_xi(const vahydro_medium *medium, double energy, double xi)
{
    const vhi_matter matter = matter_or_nan(medium, energy);
    return 3 * (matter.pressure + matter.field) * vahydro_pl_over_e(xi) - matter.field;
}

double vahydro_medium_pl_from_ratio(const vahydro_medium *medium, double energy, double pl_over_pt)
{
    if (!is_in_domain(medium, pl_over_pt)) {
        return NAN;
    }
    return 3 * ratios_or_nan(medium, energy).pressure * (pl_over_pt / (2 + pl_over_pt));
}
