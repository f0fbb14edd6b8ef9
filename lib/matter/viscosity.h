/* The two relaxation rates, Gamma = beta_pi / eta and Gamma_Pi = beta_Pi / zeta, over `real`. */
#ifndef VHI_MATTER_VISCOSITY_H
#define VHI_MATTER_VISCOSITY_H

#include "core/lanes.h"
#include "matter/medium.h"

/* The rate of a viscosity of zero, and the most that any rate can be, in 1/fm. */
#define VHI_INSTANT 1e100

/* A viscosity over s that is no larger counts as zero. */
#define VHI_LEAST_VISCOSITY 1e-200

#define KINK_FLOOR 0.01

typedef struct relaxation_rates {
    real shear, bulk;
} relaxation_rates;

/* eta/s or zeta/s, for a constant, a kink, a peak or a table. */
VHI_INLINE real viscosity_at(const viscosity_law *law, real temperature)
{
    const double *p = law->parameter;
    const real distance = temperature - p[1];
    const lane_mask below = less(distance, splat(0));
    if (law->kind == LAW_KINK) {
        return maximum(splat(KINK_FLOOR),
                       p[0] + choose(below, splat(p[2]), splat(p[3])) * distance);
    }
    if (law->kind == LAW_PEAK) {
        const real width = p[2] * choose(below, splat(1 - p[3]), splat(1 + p[3]));
        return p[0] * (width * width) / (width * width + distance * distance);
    }
    if (law->kind == LAW_TABLE) {
        double lanes[VHI_LANES];
        store(lanes, temperature);
        for (int lane = 0; lane < VHI_LANES; lane++) {
            lanes[lane] = viscosity_in_table(law->table, lanes[lane]);
        }
        return load(lanes);
    }
    return splat(p[0]);
}

/* beta / eta = (beta / (e + P)) T / (eta/s). */
VHI_INLINE real rate_of_viscosity(real viscosity, real temperature, real beta)
{
    const real least = splat(VHI_LEAST_VISCOSITY);
    const real rate = beta * temperature / (VAHYDRO_HBARC * maximum(least, viscosity));
    return choose(less(least, viscosity), minimum(rate, splat(VHI_INSTANT)), splat(VHI_INSTANT));
}

/* Replaces each temperature by the rate that the law's callback gives there. */
void vhi_call_law(const viscosity_law *law, bool may_vanish, int count, const double *beta,
                  double *values);

VHI_INLINE real law_rate(const viscosity_law *law, bool may_vanish, real temperature, real beta)
{
    real rate;
    if (law->kind == LAW_CONSTANT && law->inverse < VHI_INSTANT) {
        return minimum(law->inverse * beta * temperature, splat(VHI_INSTANT));
    }
    if (law->function) {
        double betas[VHI_LANES], values[VHI_LANES];
        store(betas, beta);
        store(values, temperature);
        vhi_call_law(law, may_vanish, VHI_LANES, betas, values);
        return load(values);
    }
    if (law->kind == LAW_TIME) {
        rate = splat(law->inverse);
    } else {
        rate = rate_of_viscosity(viscosity_at(law, temperature), temperature, beta);
    }
    return choose(less(splat(0), temperature), rate, splat(0));
}

/* Gamma alone, which is all that a conformal medium needs. */
VHI_INLINE real medium_shear_rate(const vahydro_medium *medium, real temperature, real beta_shear)
{
    return law_rate(&medium->shear, false, temperature, beta_shear);
}

/* In 1/fm, from the betas over e + P. A lane with the temperature 0 gives 0 and calls no callback.
 * One whose callback gives an unusable value is NaN. */
VHI_INLINE relaxation_rates medium_rates(const vahydro_medium *medium, real temperature,
                                         real beta_shear, real beta_bulk)
{
    const real shear = medium_shear_rate(medium, temperature, beta_shear);
    if (medium->bulk.kind == LAW_UNSET) {
        return (relaxation_rates){shear, shear};
    }
    return (relaxation_rates){shear, law_rate(&medium->bulk, true, temperature, beta_bulk)};
}

#endif
