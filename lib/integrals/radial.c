#include "integrals/radial.h"

#include <complex.h>

/* The map must resolve the thermal width, and the singularities on the imaginary axis: those of
 * E_RS and of E along z, and the pole of a Bose gas close to condensation. */
static double smallest_scale(const vahydro_gas *gas, const vahydro_rs_state *state)
{
    const double mass = gas->mass;
    double square = fmin(mass * mass * fmin(1, 1 + state->xi), 9 * mass * state->lambda);
    if (gas->statistics == VAHYDRO_STATISTICS_BOSE && state->mu > 0 && state->mu < mass) {
        square = fmin(square, (mass - state->mu) * (mass + state->mu));
    }
    return sqrt(square);
}

/* The distance from the real t axis of the first pole of f_RS that is not on the imaginary axis. */
static double pole_distance(const vahydro_gas *gas, const vahydro_rs_state *state, double scale)
{
    const double turn = gas->statistics == VAHYDRO_STATISTICS_FERMI ? VHI_PI : 2 * VHI_PI;
    const double complex energy = state->mu + turn * state->lambda * (double complex)I;
    return fabs(cimag(casinh(csqrt(energy * energy - gas->mass * gas->mass) / scale)));
}

/* 2 pi over the step in t that brings the error down to rounding. It is set by the growth of the
 * integrand off the real axis, which is faster for the Gaussian of a heavy gas, or by a pole. */
static double sampling_frequency(const vahydro_gas *gas, const vahydro_rs_state *state, int order,
                                 double scale)
{
    const double heaviness = gas->mass / (gas->mass + 12 * state->lambda);
    const double frequency = (32 + 1.3 * order) * (1 + 0.8 * heaviness);
    if (gas->statistics == VAHYDRO_STATISTICS_BOLTZMANN || state->mu <= 0) {
        return frequency;
    }
    return fmax(frequency, (42 + 0.5 * order) / pole_distance(gas, state, scale));
}

radial_rule vhi_refined_radial_rule(const vahydro_gas *gas, const vahydro_rs_state *state,
                                    int order, int refinement)
{
    const double scale = gas->mass > 0 ? smallest_scale(gas, state) : state->lambda;
    const double step = 2 * VHI_PI / (refinement * sampling_frequency(gas, state, order, scale));
    const double filled =
        gas->statistics == VAHYDRO_STATISTICS_FERMI ? fmax(0, state->mu - gas->mass) : 0;
    const double kinetic_max = filled + (42 + 2.2 * order) * state->lambda;
    const double sinh_half = sinh(step / 2);
    const double cosh_half = sqrt(1 + sinh_half * sinh_half);
    return (radial_rule){.k = scale * sinh_half,
                         .slope = scale * cosh_half,
                         .sinh_step = 2 * sinh_half * cosh_half,
                         .cosh_step = 1 + 2 * sinh_half * sinh_half,
                         .measure = step * gas_measure(gas),
                         .k_max = sqrt(kinetic_max * (kinetic_max + 2 * gas->mass))};
}
