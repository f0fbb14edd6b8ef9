/* Newton's method for the stretch of thermal.h, in ln s_i. The lanes hold nodes of its integrals.
 */
#include "core/lanes.h"
#include "hadrons/thermal.h"

enum { MOST_STEPS = 40 };

/* With y_i = 1/(1 + t s_i), the integrals of w_P D y_i and w_M D, and of both times y_k. */
typedef struct integrals {
    double p[3], p_y[3][3], m, m_y[3];
} integrals;

VHI_INLINE integrals integrate(const vhi_thermal *gas, const double s[3])
{
    real p0 = {0}, p1 = {0}, p2 = {0}, m = {0}, m0 = {0}, m1 = {0}, m2 = {0};
    real p00 = {0}, p01 = {0}, p02 = {0}, p11 = {0}, p12 = {0}, p22 = {0};
    for (int j = 0; j < VHI_THERMAL_NODES; j += VHI_LANES) {
        const real t = load(gas->t + j);
        const real d0 = 1 + t * s[0], d1 = 1 + t * s[1], d2 = 1 + t * s[2];
        const real square = 1 / (d0 * d1 * d2);
        const real y0 = square * (d1 * d2), y1 = square * (d0 * d2), y2 = square * (d0 * d1);
        const real d = root(square);
        const real w_p = load(gas->w_p + j) * d, w_m = load(gas->w_m + j) * d;
        p0 += w_p * y0, p1 += w_p * y1, p2 += w_p * y2;
        p00 += w_p * y0 * y0, p01 += w_p * y0 * y1, p02 += w_p * y0 * y2;
        p11 += w_p * y1 * y1, p12 += w_p * y1 * y2, p22 += w_p * y2 * y2;
        m += w_m, m0 += w_m * y0, m1 += w_m * y1, m2 += w_m * y2;
    }
    const double xy = lane_sum(p01), xz = lane_sum(p02), yz = lane_sum(p12);
    return (integrals){{lane_sum(p0), lane_sum(p1), lane_sum(p2)},
                       {{lane_sum(p00), xy, xz}, {xy, lane_sum(p11), yz}, {xz, yz, lane_sum(p22)}},
                       lane_sum(m),
                       {lane_sum(m0), lane_sum(m1), lane_sum(m2)}};
}

/* Solves the three equations a[i][0..2] . x = a[i][3], whose diagonal dominates. */
VHI_INLINE void eliminate(double a[3][4], double x[3])
{
    const double first = 1 / a[0][0];
    for (int k = 1; k < 4; k++) {
        a[1][k] -= a[1][0] * first * a[0][k];
        a[2][k] -= a[2][0] * first * a[0][k];
    }
    const double second = 1 / a[1][1];
    const double share = a[2][1] * second;
    x[2] = (a[2][3] - share * a[1][3]) / (a[2][2] - share * a[1][2]);
    x[1] = (a[1][3] - a[1][2] * x[2]) * second;
    x[0] = (a[0][3] - a[0][1] * x[1] - a[0][2] * x[2]) * first;
}

/* Each ratio is nearly proportional to its s_i, which gives the start. The logarithm and the
 * exponential are replaced by sinh(ln) and exp(asinh), which are the same to second order. */
double VHI_VARIANT(vhi_thermal_stretch)(const vhi_thermal *gas, const double ratio[3], double s[3])
{
    for (int i = 0; i < 3; i++) {
        s[i] = ratio[i] * (gas->energy / gas->pressure - 3);
    }
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        const integrals sums = integrate(gas, s);
        const double per_m = 1 / sums.m;
        double system[3][4], step[3];
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3; k++) {
                system[i][k] = (i == k ? 3 : 1) * sums.p_y[i][k] - sums.p[i] * sums.m_y[k] * per_m;
            }
            const double has = s[i] * sums.p[i], wants = ratio[i] * sums.m;
            system[i][3] = (wants - has) * (wants + has) / (s[i] * wants);
        }
        eliminate(system, step);
        double rest = sums.m, size = 0;
        for (int i = 0; i < 3; i++) {
            const double bounded = step[i] > 2 ? 2 : step[i] < -2 ? -2 : step[i];
            s[i] *= bounded + sqrt(1 + bounded * bounded);
            rest += (sums.m_y[i] - sums.m) * step[i] / 2;
            size += step[i] * step[i];
        }
        if (size < 1e-7) { /* and the error that is left is a fraction of this */
            return rest;
        }
    }
    return 0;
}
