#include "integrals/polylog.h"

#include "core/constants.h"
#include "integrals/unrolled.h"

enum { TERMS = VHI_POLYLOG_TERMS, ORDERS = VHI_POLYLOG_ORDERS };

typedef double pair __attribute__((vector_size(2 * sizeof(double))));

VHI_INLINE pair load_pair(const double *source)
{
    return (pair){source[0], source[1]};
}

/* Sums weight[k - 1] z^k / k^s over k = 1 to `terms`, an even number. NULL is unit weights. */
VHI_INLINE void power_series(const vhi_polylog *polylog, const double *weight, int terms, double z,
                             int count, double *values)
{
    pair sum[ORDERS];
    UNROLLED
    for (int s = 0; s < count; s++) {
        sum[s] = (pair){0, 0};
    }
    pair power = {z, z * z};
    for (int k = 0; k < terms; k += 2) {
        const pair inverse = load_pair(polylog->inverse + k + 1);
        pair term = weight ? load_pair(weight + k) * power : power;
        power *= z * z;
        UNROLLED
        for (int s = 0; s < count; s++) {
            sum[s] += term;
            term *= inverse;
        }
    }
    UNROLLED
    for (int s = 0; s < count; s++) {
        values[s] = sum[s][0] + sum[s][1];
    }
}

/* The acceleration of Cohen, Rodriguez Villegas and Zagier, whose error is 2 / 5.83^TERMS. */
static void set_alternating_weights(double *weight)
{
    double coefficient[TERMS + 1] = {1};
    for (int k = 0; k < TERMS; k++) {
        coefficient[k + 1] = coefficient[k] * (TERMS + k) * (TERMS - k) / ((k + 0.5) * (k + 1));
    }
    double tail = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
        tail += coefficient[k + 1];
        weight[k] = k % 2 ? -tail : tail;
    }
    for (int k = 0; k < TERMS; k++) {
        weight[k] /= tail + coefficient[0];
    }
}

void vhi_polylog_init(vhi_polylog *polylog)
{
    *polylog = (vhi_polylog){0};
    for (int k = 1; k < TERMS + ORDERS; k++) {
        polylog->inverse[k] = 1.0 / k;
    }
    set_alternating_weights(polylog->alternating);
    power_series(polylog, polylog->alternating, TERMS, 1, ORDERS, polylog->eta);

    double *zeta = polylog->zeta + TERMS;
    zeta[0] = -0.5;
    for (int s = 2; s < ORDERS; s++) {
        zeta[s] = polylog->eta[s] / (1 - ldexp(1, 1 - s));
    }
    double reflection = -2 / (4 * VHI_PI * VHI_PI);
    for (int s = 2; s <= TERMS; s += 2) {
        zeta[1 - s] = reflection * zeta[s];
        reflection *= -s * (s + 1) / (4 * VHI_PI * VHI_PI);
    }
}

/* alpha^k / k! for k < count. */
VHI_INLINE void exponential_terms(const vhi_polylog *polylog, double alpha, int count, double *term)
{
    term[0] = 1;
    term[1] = alpha;
    UNROLLED
    for (int k = 2; k < count; k += 2) { /* two at a time halves the chain of products */
        const double first = alpha * polylog->inverse[k];
        term[k] = term[k - 1] * first;
        if (k + 1 < count) {
            term[k + 1] = term[k - 1] * (first * (alpha * polylog->inverse[k + 1]));
        }
    }
}

/* For alpha > 0, Sommerfeld's expansion ends, and its remainder is the value at -alpha. */
VHI_INLINE void fermi(const vhi_polylog *polylog, double alpha, int count, double *values)
{
    power_series(polylog, polylog->alternating, TERMS, exp(-fabs(alpha)), count, values);
    if (alpha > 0) {
        double term[ORDERS];
        exponential_terms(polylog, alpha, count, term);
        UNROLLED
        for (int s = 0; s < count; s++) {
            double polynomial = 0;
            UNROLLED
            for (int j = 0; j <= s; j += 2) {
                polynomial += polylog->eta[j] * term[s - j];
            }
            values[s] = 2 * polynomial + (s % 2 ? values[s] : -values[s]);
        }
    }
}

/* The expansion about alpha = 0, whose terms fall like (alpha / (2 pi))^k. zeta vanishes at the
 * negative even numbers. */
VHI_INLINE void bose_near_condensation(const vhi_polylog *polylog, double alpha, int count,
                                       double *values)
{
    const double *zeta = polylog->zeta + TERMS;
    double term[TERMS + ORDERS] = {0};
    exponential_terms(polylog, alpha, TERMS + count, term);
    double logarithm = -log(-alpha);
    UNROLLED
    for (int s = 0; s < count; s++) {
        double sum = s == 0 ? -1 / alpha : 0;
        UNROLLED
        for (int order = 1 - TERMS; order < 0; order += 2) {
            sum += zeta[order] * term[s - order];
        }
        UNROLLED
        for (int order = 0; order <= s; order++) {
            sum += (order == 1 ? logarithm : zeta[order]) * term[s - order];
        }
        values[s] = sum;
        logarithm += polylog->inverse[s];
    }
}

VHI_INLINE void evaluate(const vhi_polylog *polylog, vahydro_statistics statistics, double alpha,
                         int count, double *restrict values)
{
    if (statistics == VAHYDRO_STATISTICS_BOLTZMANN) {
        const double fugacity = exp(alpha);
        UNROLLED
        for (int s = 0; s < count; s++) {
            values[s] = fugacity;
        }
    } else if (alpha == 0) {
        const double *known =
            statistics == VAHYDRO_STATISTICS_FERMI ? polylog->eta : polylog->zeta + TERMS;
        memcpy(values, known, (size_t)count * sizeof *values);
        if (statistics == VAHYDRO_STATISTICS_BOSE) {
            values[0] = values[1] = VHI_POLYLOG_INFINITY;
        }
    } else if (statistics == VAHYDRO_STATISTICS_FERMI) {
        fermi(polylog, alpha, count, values);
    } else if (alpha > -1.5) {
        bose_near_condensation(polylog, alpha, count, values);
    } else {
        const int pairs = 1 + (int)(-18.5 / alpha); /* until exp(k alpha) < 1e-16 */
        power_series(polylog, NULL, 2 * pairs, exp(alpha), count, values);
    }
}

void vhi_polylog_values(const vhi_polylog *polylog, vahydro_statistics statistics, double alpha,
                        int count, double *values)
{
    if (count == VHI_POLYLOG_FEW) {
        evaluate(polylog, statistics, alpha, VHI_POLYLOG_FEW, values);
    } else {
        evaluate(polylog, statistics, alpha, count, values);
    }
}
