/* The ideal gas of a list's hadrons. */
#include "integrals/radial.h"
#include "matter/hadron_list.h"

/* A species this many temperatures heavy is absent, to the range of a double. */
static const double heaviest = 600;

vhi_hadron_gas vhi_species_gas(const vhi_species *species, double temperature)
{
    vhi_hadron_gas sum = {0};
    if (!species->in_gas || species->mass > heaviest * temperature) {
        return sum;
    }
    const vahydro_gas gas = {.mass = species->mass,
                             .statistics = (vahydro_statistics)species->statistics,
                             .degeneracy = species->degeneracy};
    const vahydro_rs_state state = {.lambda = temperature};
    radial_rule rule = vhi_radial_rule(&gas, &state, 2);
    for (radial_node node; radial_next(&gas, &state, &rule, &node);) {
        const double number = node.weight * node.occupation.f, energy = node.occupation.energy;
        sum.density += number;
        sum.energy += number * energy;
        sum.pressure += number * node.k_squared / (3 * energy);
        sum.heat_capacity += number * node.occupation.blocking * energy * energy;
    }
    sum.heat_capacity /= temperature * temperature;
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
    if (!list || !densities) {
        return VAHYDRO_ERR_NULL;
    }
    if (!is_temperature(temperature) || count != (size_t)list->count) {
        return VAHYDRO_ERR_DOMAIN;
    }
    for (size_t i = 0; i < count; i++) {
        densities[i] = vhi_species_gas(&list->species[i], temperature).density;
    }
    return VAHYDRO_OK;
}
