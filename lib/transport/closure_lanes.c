#include "integrals/lane_array.h"
#include "transport/closure.h"
#include "transport/closure_array.h"

vahydro_status VHI_VARIANT(vhi_closure_array)(size_t count, const double *p_long,
                                              const double *n_over_neq, double *q, double *b,
                                              double *kappa)
{
    vahydro_status status = VAHYDRO_OK;
    for (size_t i = 0; i < count; i += VHI_LANES) {
        const real l = checked(load_within(count, p_long, i), 0, 1, &status);
        closure_values c;
        if (n_over_neq == NULL) {
            c = pressure_closure(l);
        } else {
            /* 0 * l carries a NaN in l over to kappa. */
            const real n = checked(load_within(count, n_over_neq, i), 0, INFINITY, &status) + 0 * l;
            c = number_closure_from(l, n, 1 - n);
        }
        store_within(count, q, i, c.q);
        store_within(count, b, i, c.b);
        store_within(count, kappa, i, c.kappa);
    }
    return status;
}
