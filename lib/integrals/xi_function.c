#include "integrals/xi_function.h"

#include "core/message.h"
#include "integrals/fit_variables.h"

double vhi_xi_function_value(const xi_function *f, double xi)
{
    if (!(xi > -1 && xi < INFINITY)) {
        return NAN;
    }
    const double r_zero = 1 / sqrt(1 + xi);
    double value;
    rationals(f->table, f->terms, 1, xi_variable(r_zero), &value);
    apply_factors(f, 1, &xi, &r_zero, &value);
    return value;
}

vahydro_status vhi_xi_function_array(const xi_function *f, size_t count, const double *xi,
                                     double *values)
{
    if (count == 0) {
        return VAHYDRO_OK;
    }
    VHI_NEED(xi);
    return VHI_DISPATCH(vhi_best_isa(), vhi_xi_function_array)(f, count, xi, values);
}
