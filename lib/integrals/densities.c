/* The thermodynamic quantities of f_RS. */
#include "integrals/moment_table.h"

vahydro_status vahydro_gas_densities(const vahydro_gas *gas, size_t count,
                                     const vahydro_rs_state *states,
                                     vahydro_rs_densities *densities)
{
    VHI_NEED(gas && (count == 0 || states));
    vahydro_status all = VAHYDRO_OK;
    for (size_t i = 0; i < count; i++) {
        vahydro_rs_densities result = {0};
        const vahydro_status status = vhi_gas_check(gas, &states[i], NULL);
        if (status == VAHYDRO_OK) {
            moment_table tables[WEIGHT_I + 1];
            vhi_moment_tables(gas, &states[i], DEPTH_MATCHING, WEIGHT_I, tables);
            result = moment_densities(&tables[WEIGHT_I], 0);
        }
        all = vhi_deliver(all, status, &result, sizeof result, densities, i);
    }
    return all;
}
