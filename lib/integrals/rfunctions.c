#include "integrals/rfunctions.h"

#include "integrals/fit_variables.h"
#include "integrals/rfunction_fits.h"

static const xi_function *const named[] = {
    [VAHYDRO_RFUNCTION_R] = &vhi_r_function,
    [VAHYDRO_RFUNCTION_R_PERP] = &vhi_r_perp_function,
    [VAHYDRO_RFUNCTION_R_LONG] = &vhi_r_long_function,
    [VAHYDRO_RFUNCTION_R_ZERO] = &vhi_r_zero_function,
    [VAHYDRO_RFUNCTION_DR] = &vhi_dr_function,
    [VAHYDRO_RFUNCTION_DR_PERP] = &vhi_dr_perp_function,
    [VAHYDRO_RFUNCTION_DR_LONG] = &vhi_dr_long_function,
    [VAHYDRO_RFUNCTION_DR_ZERO] = &vhi_dr_zero_function,
    [VAHYDRO_RFUNCTION_W_BAR] = &vhi_w_bar_function,
    [VAHYDRO_RFUNCTION_PL_OVER_E] = &vhi_pl_over_e_function,
    [VAHYDRO_RFUNCTION_N_OVER_NEQ] = &vhi_n_fourth_function,
};

static bool is_named(vahydro_rfunction function)
{
    return (size_t)function < sizeof named / sizeof named[0];
}

/* Two functions are ratios that rounding must not carry past 1. */
static bool is_ratio(vahydro_rfunction function)
{
    return function == VAHYDRO_RFUNCTION_PL_OVER_E || function == VAHYDRO_RFUNCTION_N_OVER_NEQ;
}

static double ratio_from_fit(vahydro_rfunction function, double fit)
{
    return function == VAHYDRO_RFUNCTION_PL_OVER_E ? minimum(1 - DBL_EPSILON / 2, fit)
                                                   : ratio_from_fourth_power(fit);
}

double vahydro_rfunction_value(vahydro_rfunction function, double xi)
{
    if (!is_named(function)) {
        return NAN;
    }
    const double fit = vhi_xi_function_value(named[function], xi);
    return is_ratio(function) ? ratio_from_fit(function, fit) : fit;
}

vahydro_status vahydro_rfunction_array(vahydro_rfunction function, size_t count, const double *xi,
                                       double *values)
{
    if (!is_named(function)) {
        return VAHYDRO_ERR_DOMAIN;
    }
    const vahydro_status status = vhi_xi_function_array(named[function], count, xi, values);
    if (is_ratio(function) && xi != NULL && values != NULL) {
        for (size_t i = 0; i < count; i++) {
            values[i] = ratio_from_fit(function, values[i]);
        }
    }
    return status;
}

double vahydro_r(double xi)
{
    return vahydro_rfunction_value(VAHYDRO_RFUNCTION_R, xi);
}

double vahydro_r_perp(double xi)
{
    return vahydro_rfunction_value(VAHYDRO_RFUNCTION_R_PERP, xi);
}

double vahydro_r_long(double xi)
{
    return vahydro_rfunction_value(VAHYDRO_RFUNCTION_R_LONG, xi);
}

double vahydro_r_zero(double xi)
{
    return vahydro_rfunction_value(VAHYDRO_RFUNCTION_R_ZERO, xi);
}

double vahydro_pl_over_e(double xi)
{
    return vahydro_rfunction_value(VAHYDRO_RFUNCTION_PL_OVER_E, xi);
}

double vahydro_n_over_neq(double xi)
{
    return vahydro_rfunction_value(VAHYDRO_RFUNCTION_N_OVER_NEQ, xi);
}

double vhi_number_deficit(double xi)
{
    const double n = vahydro_n_over_neq(xi);
    if (n < 0.5) {
        return 1 - n;
    }
    return vhi_xi_function_value(&vhi_n_fourth_deficit_function, xi) / ((1 + n) * (1 + n * n));
}
