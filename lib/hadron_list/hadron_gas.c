/* The ideal gas of a list's hadrons. */
#include "hadron_list/hadron_list.h"
#include "matter/boltzmann_gas.h"
#include "matter/eos_point.h"

/* A species this many temperatures heavy is absent, to the range of a double. */
static const double heaviest = 600;

/* 1 / (exp(E/T) + a) is the sum of (-a)^(k-1) exp(-k E/T): classical gases at the temperatures T/k.
 */
vhi_hadron_gas vhi_species_gas(const vhi_species *species, double temperature)
{
    vhi_hadron_gas sum = {0};
    if (!species->in_gas || species->mass > heaviest * temperature) {
        return sum;
    }
    const double z = species->mass / temperature, decay = exp(-z);
    double states = species->degeneracy * ENTROPY_PER_DOF * 90 / pow(VHI_PI, 4);
    double term = 1; /* bounds the next, as a share of the first */
    for (int k = 1; term > 1e-14; k++) {
        const boltzmann_gas gas = vhi_boltzmann_gas(k * z);
        const double cooler = temperature / k;
        const double entropy = states * cooler * cooler * cooler * exp(-gas.deficit);
        sum.density += entropy * gas.pressure;
        sum.pressure += entropy * gas.pressure * cooler;
        sum.energy += entropy * (1 - gas.pressure) * cooler;
        sum.heat_capacity += entropy * (3 + gas.deficit_slope) / k;
        states *= -species->statistics;
        term *= decay * k / (k + 1);
    }
    return sum;
}

static bool are_alike(const vhi_species *a, const vhi_species *b)
{
    return a->mass == b->mass && a->statistics == b->statistics && a->in_gas == b->in_gas;
}

vhi_hadron_gas vhi_hadron_list_gas(const vahydro_hadron_list *list, double temperature)
{
    vhi_hadron_gas sum = {0};
    for (int i = 0; i < list->count;) {
        vhi_species alike = list->species[i];
        while (++i < list->count && are_alike(&alike, &list->species[i])) {
            alike.degeneracy += list->species[i].degeneracy;
        }
        const vhi_hadron_gas part = vhi_species_gas(&alike, temperature);
        sum.density += part.density;
        sum.energy += part.energy;
        sum.pressure += part.pressure;
        sum.heat_capacity += part.heat_capacity;
    }
    return sum;
}

static bool is_temperature(double temperature)
{
    return temperature > 0 && temperature <= 1;
}

vahydro_status vahydro_hadron_list_gas(const vahydro_hadron_list *list, double temperature,
                                       double *energy, double *pressure)
{
    if (!list || !is_temperature(temperature)) {
        return list ? VAHYDRO_ERR_DOMAIN : VAHYDRO_ERR_NULL;
    }
    const vhi_hadron_gas gas = vhi_hadron_list_gas(list, temperature);
    if (energy) {
        *energy = gas.energy;
    }
    if (pressure) {
        *pressure = gas.pressure;
    }
    return VAHYDRO_OK;
}

vahydro_status vahydro_hadron_list_densities(const vahydro_hadron_list *list, double temperature,
                                             size_t count, double *densities)
{
    VHI_NEED(list && densities);
    if (!is_temperature(temperature) || count != (size_t)list->count) {
        return VAHYDRO_ERR_DOMAIN;
    }
    for (size_t i = 0; i < count; i++) {
        densities[i] = vhi_species_gas(&list->species[i], temperature).density;
    }
    return VAHYDRO_OK;
}
