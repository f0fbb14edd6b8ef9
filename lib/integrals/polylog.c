#include "integrals/polylog.h"

#include "core/constants.h"

#include <math.h>

enum { TERMS = VHI_POLYLOG_TERMS, ORDERS = VHI_POLYLOG_ORDERS };

/* Sums weight[k - 1] z^k / k^s over k = 1 to `terms`, with unit weights if there are none. Orders
 * go in blocks, whose sums stay in registers. */
static void power_series(const vhi_polylog *polylog, const double *weight, int terms, double z,
                         int count, double *restrict values)
{
    enum { BLOCK = 6 };
    double term[2 * TERMS];
    double power = 1;
    for (int k = 0; k < terms; k++) {
        power *= z;
        term[k] = weight ? weight[k] * power : power;
    }
    for (int first = 0; first < count; first += BLOCK) {
        double sum[BLOCK] = {0};
        for (int k = terms - 1; k >= 0; k--) {
            double value = term[k];
#pragma GCC unroll 6
            for (int s = 0; s < BLOCK; s++) {
                sum[s] += value;
                value *= polylog->inverse[k + 1];
            }
            term[k] = value;
        }
        for (int s = 0; s < BLOCK && first + s < count; s++) {
            values[first + s] = sum[s];
        }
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
static void exponential_terms(const vhi_polylog *polylog, double alpha, int count, double *term)
{
    term[0] = 1;
    for (int k = 1; k < count; k++) {
        term[k] = term[k - 1] * (alpha * polylog->inverse[k]);
    }
}

/* For alpha > 0, Sommerfeld's expansion ends, and its remainder is the value at -alpha. */
static void fermi(const vhi_polylog *polylog, double alpha, int count, double *values)
{
    power_series(polylog, polylog->alternating, TERMS, exp(-fabs(alpha)), count, values);
    if (alpha > 0) {
        double term[ORDERS];
        exponential_terms(polylog, alpha, count, term);
        for (int s = 0; s < count; s++) {
            values[s] = s % 2 ? values[s] : -values[s];
            for (int j = 0; j <= s; j += 2) {
                values[s] += 2 * polylog->eta[j] * term[s - j];
            }
        }
    }
}

/* The expansion about alpha = 0, whose terms fall like (alpha / (2 pi))^k. */
static void bose_near_condensation(const vhi_polylog *polylog, double alpha, int count,
                                   double *values)
{
    const double *zeta = polylog->zeta + TERMS;
    double term[TERMS + ORDERS] = {0};
    exponential_terms(polylog, alpha, TERMS + count, term);
    double logarithm = -log(-alpha);
    values[0] = 1 / expm1(-alpha);
    for (int s = 1; s < count; s++) {
        double sum = 0;
        for (int k = s + TERMS - 1; k > s; k -= 2) {
            sum += zeta[s - k] * term[k];
        }
        for (int k = s; k >= 0; k--) {
            sum += zeta[s - k] * term[k];
        }
        values[s] = sum + term[s - 1] * logarithm;
        logarithm += polylog->inverse[s];
    }
}

void vhi_polylog_values(const vhi_polylog *polylog, vahydro_statistics statistics, double alpha,
                        int count, double *values)
{
    if (statistics == VAHYDRO_BOLTZMANN) {
        const double fugacity = exp(alpha);
        for (int s = 0; s < count; s++) {
            values[s] = fugacity;
        }
    } else if (alpha == 0) {
        for (int s = 0; s < count; s++) {
            const double bose = s < 2 ? VHI_POLYLOG_INFINITY : polylog->zeta[TERMS + s];
            values[s] = statistics == VAHYDRO_FERMI ? polylog->eta[s] : bose;
        }
    } else if (statistics == VAHYDRO_FERMI) {
        fermi(polylog, alpha, count, values);
    } else if (alpha > -1.5) {
        bose_near_condensation(polylog, alpha, count, values);
    } else {
        const int pairs = 1 + (int)(-18.5 / alpha); /* until exp(k alpha) < 1e-16 */
        power_series(polylog, NULL, 2 * pairs, exp(alpha), count, values);
    }
}
