/* One point of an equation of state, in logarithms, which stay finite where densities do not. */
#ifndef VHI_MATTER_EOS_POINT_H
#define VHI_MATTER_EOS_POINT_H

#include "core/constants.h"

#include <math.h>
#include <vahydro/core.h>

/* s / T^3 of one massless degree of freedom, in 1 / (GeV fm)^3. */
#define ENTROPY_PER_DOF (2 * VHI_PI * VHI_PI / 45 / (VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC))

typedef enum eos_variable { EOS_TEMPERATURE, EOS_ENERGY, EOS_ENTROPY, EOS_VARIABLES } eos_variable;

typedef struct eos_point {
    double log[EOS_VARIABLES];
    double pressure; /* P/e */
    double sound_2;
} eos_point;

/* e + P = T s gives the energy. */
static inline eos_point eos_point_of(double log_temperature, double log_entropy, double pressure,
                                     double sound_2)
{
    return (eos_point){.log = {[EOS_TEMPERATURE] = log_temperature,
                               [EOS_ENERGY] = log_temperature + log_entropy - log1p(pressure),
                               [EOS_ENTROPY] = log_entropy},
                       .pressure = pressure,
                       .sound_2 = sound_2};
}

/* The derivative of a variable's logarithm by ln s. */
static inline double eos_slope(const eos_point *point, eos_variable variable)
{
    if (variable == EOS_ENTROPY) {
        return 1;
    }
    return variable == EOS_ENERGY ? 1 + point->pressure : point->sound_2;
}

/* ln of the number of massless degrees of freedom that have this entropy at this temperature. */
static inline double eos_log_dof(const eos_point *point)
{
    return point->log[EOS_ENTROPY] - 3 * point->log[EOS_TEMPERATURE] - log(ENTROPY_PER_DOF);
}

#endif
