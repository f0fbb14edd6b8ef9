/* A function of xi in the form R_0^power (xi / (1 + xi))^zeros P/Q. The factors carry its decay at
 * large xi and its zero at xi = 0, so the relative error is small everywhere. */
#ifndef VHI_INTEGRALS_XI_FUNCTION_H
#define VHI_INTEGRALS_XI_FUNCTION_H

#include "core/dispatch.h"
#include "core/lanes.h"

#include <float.h>
#include <vahydro/core.h>

typedef struct xi_function {
    const double *table; /* P and Q in xi_variable, as rational.h lays them out */
    size_t terms;
    int power; /* -1 or more */
    int zeros;
    double isotropic; /* the value at xi = 0, correctly rounded */
} xi_function;

/* NaN outside -1 < xi < inf. */
double vhi_xi_function_value(const xi_function *f, double xi);

/* The array form, with the conventions of vahydro/rfunctions.h. */
vahydro_status vhi_xi_function_array(const xi_function *f, size_t count, const double *xi,
                                     double *values);

/* Its copy for each instruction set, for a count of at least 1. */
VHI_DECLARE_VARIANTS(vahydro_status, vhi_xi_function_array,
                     (const xi_function *f, size_t count, const double *xi, double *values));

/* Turns `count` values of P/Q into values of the function. */
VHI_INLINE void apply_factors(const xi_function *f, int count, const real *xi, const real *r_zero,
                              real *value)
{
    for (int k = f->power; k < 0; k++) {
#pragma GCC unroll 4
        for (int i = 0; i < count; i++) {
            value[i] /= r_zero[i];
        }
    }
    for (int k = 0; k < f->power; k++) {
#pragma GCC unroll 4
        for (int i = 0; i < count; i++) {
            value[i] *= r_zero[i];
        }
    }
    for (int k = 0; k < f->zeros; k++) {
#pragma GCC unroll 4
        for (int i = 0; i < count; i++) {
            value[i] *= xi[i] / (1 + xi[i]);
        }
    }
#pragma GCC unroll 4
    for (int i = 0; i < count; i++) {
        const lane_mask isotropic = less(magnitude(xi[i]), splat(DBL_MIN));
        value[i] = choose(isotropic, splat(f->isotropic), value[i]);
    }
}

#endif
