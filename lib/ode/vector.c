#include "ode/vector.h"

#include <math.h>

/* The result may be one of the arguments, which alone would keep compilers from using vectors. */
#ifdef _OPENMP
#define ELEMENT_BY_ELEMENT _Pragma("omp simd")

/* No operation here is guarded by a condition, and clang vectorises none that it thinks may trap.
 */
#if defined __clang__ && __clang_major__ >= 14
#pragma clang fp exceptions(ignore)
#endif
#else
#define ELEMENT_BY_ELEMENT
#endif

static void linear_sum(double a, N_Vector x, double b, N_Vector y, N_Vector result)
{
    const double *first = NV_DATA_S(x);
    const double *second = NV_DATA_S(y);
    double *out = NV_DATA_S(result);
    ELEMENT_BY_ELEMENT
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        out[i] = a * first[i] + b * second[i];
    }
}

static void fill(double value, N_Vector result)
{
    double *out = NV_DATA_S(result);
    ELEMENT_BY_ELEMENT
    for (sunindextype i = 0; i < NV_LENGTH_S(result); i++) {
        out[i] = value;
    }
}

static void scale(double factor, N_Vector x, N_Vector result)
{
    const double *in = NV_DATA_S(x);
    double *out = NV_DATA_S(result);
    ELEMENT_BY_ELEMENT
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        out[i] = factor * in[i];
    }
}

static void product(N_Vector x, N_Vector y, N_Vector result)
{
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        NV_Ith_S(result, i) = NV_Ith_S(x, i) * NV_Ith_S(y, i);
    }
}

static void quotient(N_Vector x, N_Vector y, N_Vector result)
{
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        NV_Ith_S(result, i) = NV_Ith_S(x, i) / NV_Ith_S(y, i);
    }
}

static double dot_product(N_Vector x, N_Vector y)
{
    double sum = 0;
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        sum += NV_Ith_S(x, i) * NV_Ith_S(y, i);
    }
    return sum;
}

static double weighted_rms(N_Vector x, N_Vector weight)
{
    double sum = 0;
    for (sunindextype i = 0; i < NV_LENGTH_S(x); i++) {
        const double term = NV_Ith_S(x, i) * NV_Ith_S(weight, i);
        sum += term * term;
    }
    return sqrt(sum / (double)NV_LENGTH_S(x));
}

N_Vector vhi_ode_vector(size_t size, SUNContext context)
{
    N_Vector vector = N_VNew_Serial((sunindextype)size, context);
    if (vector) {
        vector->ops->nvlinearsum = linear_sum;
        vector->ops->nvconst = fill;
        vector->ops->nvscale = scale;
        vector->ops->nvprod = product;
        vector->ops->nvdiv = quotient;
        vector->ops->nvdotprod = dot_product;
        vector->ops->nvwrmsnorm = weighted_rms;
    }
    return vector;
}
