#include "integrals/gas.h"

#include <stdlib.h>

/* Within these scales (GeV) the products of moments that the library forms cannot overflow. */
#define SMALLEST_SCALE 1e-30
#define LARGEST_SCALE 1e30

/* The number of quadrature nodes grows with the sharpness of the Fermi surface. */
#define LARGEST_FERMI_DEPTH 1e4

void vhi_gas_init(vahydro_gas *gas)
{
    *gas = (vahydro_gas){.statistics = VAHYDRO_STATISTICS_BOLTZMANN, .degeneracy = 1};
    vhi_polylog_init(&gas->polylog);
}

vahydro_gas *vahydro_gas_create(void)
{
    vahydro_gas *gas = malloc(sizeof *gas);
    if (gas) {
        vhi_gas_init(gas);
    }
    return gas;
}

void vahydro_gas_free(vahydro_gas *gas)
{
    free(gas);
}

const char *vahydro_gas_message(const vahydro_gas *gas)
{
    return VHI_MESSAGE_OF(gas);
}

static bool is_scale(double value)
{
    return value >= SMALLEST_SCALE && value <= LARGEST_SCALE;
}

vahydro_status vahydro_gas_set_mass(vahydro_gas *gas, double mass)
{
    VHI_NEED(gas);
    if (mass != 0 && !is_scale(mass)) {
        return vhi_fail(&gas->message, VAHYDRO_ERR_DOMAIN,
                        "the mass must be 0 or from %g to %g GeV, not %g", SMALLEST_SCALE,
                        LARGEST_SCALE, mass);
    }
    gas->mass = fabs(mass);
    return VAHYDRO_OK;
}

vahydro_status vahydro_gas_set_statistics(vahydro_gas *gas, vahydro_statistics statistics)
{
    VHI_NEED(gas);
    if (statistics < VAHYDRO_STATISTICS_BOSE || statistics > VAHYDRO_STATISTICS_FERMI) {
        return vhi_fail(&gas->message, VAHYDRO_ERR_DOMAIN, "unknown statistics %d",
                        (int)statistics);
    }
    gas->statistics = statistics;
    return VAHYDRO_OK;
}

vahydro_status vahydro_gas_set_degeneracy(vahydro_gas *gas, double degeneracy)
{
    VHI_NEED(gas);
    const vahydro_status status = vhi_require_positive(&gas->message, "degeneracy", degeneracy);
    gas->degeneracy = status == VAHYDRO_OK ? degeneracy : gas->degeneracy;
    return status;
}

double vahydro_gas_mass(const vahydro_gas *gas)
{
    return gas ? gas->mass : NAN;
}

vahydro_statistics vahydro_gas_statistics(const vahydro_gas *gas)
{
    return gas ? gas->statistics : VAHYDRO_STATISTICS_BOLTZMANN;
}

double vahydro_gas_degeneracy(const vahydro_gas *gas)
{
    return gas ? gas->degeneracy : NAN;
}

static vahydro_status refuse(vhi_message *message, const char *rule, double value)
{
    return gas_explain(message, VAHYDRO_ERR_DOMAIN, "%s, not %g", rule, value);
}

vahydro_status vhi_gas_check(const vahydro_gas *gas, const vahydro_rs_state *state,
                             vhi_message *message)
{
    if (!is_scale(state->lambda)) {
        return refuse(message, "Lambda must be from 1e-30 to 1e30 GeV", state->lambda);
    }
    if (!(state->xi > -1 && state->xi < INFINITY)) {
        return refuse(message, "xi must be finite and above -1", state->xi);
    }
    if (!isfinite(state->mu)) {
        return refuse(message, "mu must be finite", state->mu);
    }
    if (gas->statistics == VAHYDRO_STATISTICS_BOSE && state->mu > gas->mass) {
        return refuse(message, "bosons condense: mu must be at most the mass", state->mu);
    }
    const double depth = state->mu - gas->mass;
    if (gas->statistics == VAHYDRO_STATISTICS_FERMI &&
        depth > LARGEST_FERMI_DEPTH * state->lambda) {
        return refuse(message, "(mu - m)/Lambda must be at most 1e4", depth / state->lambda);
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_gas_check_state(vahydro_gas *gas, const vahydro_rs_state *state)
{
    VHI_NEED_NAMED(gas, state, "the argument state");
    return vhi_gas_check(gas, state, &gas->message);
}
