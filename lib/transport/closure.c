#include "transport/closure_array.h"
#include "transport/closure_function_fits.h"

#include "core/message.h"
#include <vahydro/closure.h>
#include <vahydro/rfunctions.h>

enum { CHUNK = 256 };

double vahydro_lambda(double xi)
{
    return vhi_xi_function_value(&vhi_lambda_function, xi);
}

vahydro_status vahydro_lambda_array(size_t count, const double *xi, double *lambda)
{
    return vhi_xi_function_array(&vhi_lambda_function, count, xi, lambda);
}

static void fill(const xi_function *f, size_t count, const double *xi, double *output, size_t start)
{
    if (output != NULL) {
        vhi_xi_function_array(f, count, xi, output + start);
    }
}

vahydro_status vahydro_closure_from_xi(size_t count, const double *xi, double *l0, double *q0,
                                       double *kappa, double *a0, double *a2)
{
    VHI_NEED(count == 0 || xi);
    vahydro_status status = VAHYDRO_OK;
    for (size_t start = 0; start < count; start += CHUNK) {
        /* A copy, since an output may overwrite xi. */
        double chunk[CHUNK];
        const size_t length = count - start < CHUNK ? count - start : CHUNK;
        memcpy(chunk, xi + start, length * sizeof *chunk);
        if (vahydro_rfunction_array(VAHYDRO_RFUNCTION_PL_OVER_E, length, chunk,
                                    l0 != NULL ? l0 + start : NULL) != VAHYDRO_OK) {
            status = VAHYDRO_ERR_DOMAIN;
        }
        fill(&vhi_q0_function, length, chunk, q0, start);
        fill(&vhi_kappa_function, length, chunk, kappa, start);
        fill(&vhi_a0_function, length, chunk, a0, start);
        fill(&vhi_a2_function, length, chunk, a2, start);
    }
    return status;
}

vahydro_status vahydro_closure_from_pl_over_e(size_t count, const double *pl_over_e,
                                              double *q_over_e, double *b_over_e, double *kappa)
{
    VHI_NEED(count == 0 || pl_over_e);
    return VHI_DISPATCH(vhi_best_isa(), vhi_closure_array)(count, pl_over_e, NULL, q_over_e,
                                                           b_over_e, kappa);
}

vahydro_status vahydro_closure_from_n_over_neq(size_t count, const double *pl_over_e,
                                               const double *n_over_neq, double *q_over_e,
                                               double *b_over_e, double *kappa)
{
    VHI_NEED(count == 0 || (pl_over_e && n_over_neq));
    return VHI_DISPATCH(vhi_best_isa(), vhi_closure_array)(count, pl_over_e, n_over_neq, q_over_e,
                                                           b_over_e, kappa);
}
