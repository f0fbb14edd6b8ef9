#include "integrals/lane_array.h"
#include "transport/closure.h"
#include "transport/closure_array.h"

/* The vector at `start`, in arrays that end at `end`. */
VHI_INLINE void close_vector(size_t start, size_t end, const double *p_long,
                             const double *n_over_neq, double *q, double *b, double *kappa,
                             vahydro_status *status)
{
    const real l = checked(load_within(end, p_long, start), 0, 1, status);
    closure_values c;
    if (n_over_neq == NULL) {
        c = pressure_closure(l);
    } else {
        /* 0 * l carries a NaN in l over to kappa. */
        const real n = checked(load_within(end, n_over_neq, start), 0, INFINITY, status) + 0 * l;
        c = number_closure_from(l, n, 1 - n);
    }
    store_within(end, q, start, c.q);
    store_within(end, b, start, c.b);
    store_within(end, kappa, start, c.kappa);
}

vahydro_status VHI_VARIANT(vhi_closure_array)(size_t count, const double *p_long,
                                              const double *n_over_neq, double *q, double *b,
                                              double *kappa)
{
    vahydro_status status = VAHYDRO_OK;
    size_t i = 0;
    /* The usual case has a loop of its own, from which the compiler drops the tests. */
    if (n_over_neq == NULL) {
        for (; i + VHI_LANES <= count; i += VHI_LANES) {
            close_vector(i, i + VHI_LANES, p_long, NULL, q, b, kappa, &status);
        }
    }
    for (; i < count; i += VHI_LANES) {
        close_vector(i, count, p_long, n_over_neq, q, b, kappa, &status);
    }
    return status;
}
