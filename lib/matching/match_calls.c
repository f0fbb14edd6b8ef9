/* The public forms of matching. */
#include "integrals/gas.h"
#include "matching/match.h"

vahydro_status vahydro_gas_match(const vahydro_gas *gas, vahydro_chemistry chemistry, size_t count,
                                 const vahydro_rs_densities *densities, vahydro_rs_state *states)
{
    VHI_NEED(gas && (count == 0 || densities));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        vahydro_rs_state state = {0};
        const vahydro_status status = vhi_match(gas, chemistry, &densities[i], &state, NULL);
        all = vhi_deliver(all, status, &state, sizeof state, states, i);
    }
    return all;
}

vahydro_status vahydro_gas_equilibrium(const vahydro_gas *gas, vahydro_chemistry chemistry,
                                       size_t count, const vahydro_rs_densities *densities,
                                       vahydro_equilibrium *equilibria)
{
    VHI_NEED(gas && (count == 0 || densities));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        vahydro_equilibrium equilibrium = {0};
        const vahydro_status status =
            vhi_equilibrate(gas, chemistry, &densities[i], &equilibrium, NULL);
        all = vhi_deliver(all, status, &equilibrium, sizeof equilibrium, equilibria, i);
    }
    return all;
}

vahydro_status vahydro_gas_check_densities(vahydro_gas *gas, vahydro_chemistry chemistry,
                                           const vahydro_rs_densities *densities)
{
    VHI_NEED_NAMED(gas, densities, "the argument densities");
    vahydro_rs_state state;
    vahydro_equilibrium equilibrium;
    const vahydro_status matched = vhi_match(gas, chemistry, densities, &state, &gas->message);
    if (matched < 0) {
        return matched;
    }
    const vahydro_status status =
        vhi_equilibrate(gas, chemistry, densities, &equilibrium, &gas->message);
    return status < 0 ? status : matched;
}
