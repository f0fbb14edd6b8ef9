#include "integrals/inverses.h"

#include "integrals/lane_array.h"

vahydro_status VHI_VARIANT(vhi_invert_pressure)(size_t count, const double *p_long, double *xi,
                                                double *n_over_neq)
{
    vahydro_status status = VAHYDRO_OK;
    for (size_t i = 0; i < count; i += VHI_LANES) {
        const pressure_inverse state =
            invert_pressure(checked(load_within(count, p_long, i), 0, 1, &status));
        store_within(count, xi, i, state.xi);
        if (n_over_neq != NULL) {
            store_within(count, n_over_neq, i, ratio_from_fourth_power(state.n_fourth));
        }
    }
    return status;
}

vahydro_status VHI_VARIANT(vhi_invert_number)(vahydro_branch branch, size_t count,
                                              const double *n_over_neq, double *xi)
{
    vahydro_status status = VAHYDRO_OK;
    for (size_t i = 0; i < count; i += VHI_LANES) {
        const real n = checked(load_within(count, n_over_neq, i), 0, INFINITY, &status);
        store_within(count, xi, i, invert_number(branch, n));
    }
    return status;
}
