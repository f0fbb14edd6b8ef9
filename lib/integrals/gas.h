/* The gas handle and its occupation numbers. */
#ifndef VHI_INTEGRALS_GAS_H
#define VHI_INTEGRALS_GAS_H

#include "core/constants.h"
#include "core/message.h"
#include "integrals/array_form.h"
#include "integrals/polylog.h"

#include <math.h>
#include <stdbool.h>
#include <vahydro/gas.h>

struct vahydro_gas {
    double mass;
    vahydro_statistics statistics;
    double degeneracy;
    vhi_polylog polylog;
    vhi_message message;
};

/* Sets up a gas that the caller stores. */
void vhi_gas_init(vahydro_gas *gas);

/* Yields the status, and puts its cause into `message`, which is NULL in calls on a const gas. */
#define gas_explain(message, status, ...)                                                          \
    ((message) ? vhi_fail(message, status, __VA_ARGS__) : (status))

/* Whether the gas can be in this state. `message` may be NULL. */
vahydro_status vhi_gas_check(const vahydro_gas *gas, const vahydro_rs_state *state,
                             vhi_message *message);

/* The factor in front of the integral of p^2 dp. */
static inline double gas_measure(const vahydro_gas *gas)
{
    const double hbarc_cubed = VAHYDRO_HBARC * VAHYDRO_HBARC * VAHYDRO_HBARC;
    return gas->degeneracy * (1 / (2 * VHI_PI * VHI_PI * hbarc_cubed));
}

/* Whether the occupation of p = 0 is infinite. */
static inline bool gas_is_critical(const vahydro_gas *gas, const vahydro_rs_state *state)
{
    return gas->statistics == VAHYDRO_STATISTICS_BOSE && state->mu == gas->mass;
}

typedef struct gas_occupation {
    double energy;   /* E_RS */
    double f;        /* f_RS */
    double blocking; /* 1 - a f_RS */
} gas_occupation;

/* `square` is p^2 + xi p_z^2. E_RS - m is formed without cancellation. */
VHI_INLINE gas_occupation gas_occupation_at(const vahydro_gas *gas, const vahydro_rs_state *state,
                                            double square)
{
    const double mass = gas->mass;
    const double energy = sqrt(square + mass * mass);
    const double kinetic = mass > 0 ? square / (energy + mass) : energy;
    const double x = (kinetic + (mass - state->mu)) / state->lambda;
    if (gas->statistics == VAHYDRO_STATISTICS_BOSE) {
        const double f = x < 700 ? 1 / expm1(x) : exp(-x); /* where expm1 would overflow */
        return (gas_occupation){energy, f, 1 + f};
    }
    if (gas->statistics == VAHYDRO_STATISTICS_FERMI) {
        const double ratio = exp(-fabs(x));
        const double larger = 1 / (1 + ratio);
        return x > 0 ? (gas_occupation){energy, ratio * larger, larger}
                     : (gas_occupation){energy, larger, ratio * larger};
    }
    return (gas_occupation){energy, exp(-x), 1};
}

#endif
