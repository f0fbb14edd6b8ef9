/* The functions of xi from their defining integrals in long double, by a rule that the library does
 * not use, and the bookkeeping of a sweep against them. */
#ifndef TESTS_INTEGRALS_ORACLE_H
#define TESTS_INTEGRALS_ORACLE_H

#include "core/dispatch.h"
#include "support/harness.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

typedef long double wide;

static inline wide wide_power(wide base, int power)
{
    wide result = 1;
    for (int bits = abs(power); bits != 0; bits /= 2, base *= base) {
        result = bits % 2 != 0 ? result * base : result;
    }
    return power < 0 ? 1 / result : result;
}

/* The integral of (1 - v^2)^a v^2b (1 + xi v^2)^(-k/2) over 0 < v < 1, with x = 1 + xi. It is the
 * trapezoidal rule in t = ln(v / (1 - v)), which converges exponentially. */
static inline wide polar(int a, int b, int k, wide x)
{
    const wide step = 1 / (6 + (2 * a + 2 * b + abs(k)) / 6.0L);
    const wide growth = expl(step);
    const wide last = 1e20L / fminl(x, 1);
    wide odds = 1e-20L / sqrtl(fmaxl(x, 1));
    wide sum = 0;
    while (odds < last) {
        const wide rest = 1 / (1 + odds);
        const wide v = odds * rest;
        const wide sine2 = rest * (1 + v);
        const wide radius2 = sine2 + x * v * v;
        sum += v * rest * wide_power(sine2, a) * wide_power(v * v, b) *
               (k % 2 != 0 ? wide_power(sqrtl(radius2), -k) : wide_power(radius2, -k / 2));
        odds *= growth;
    }
    return sum * logl(growth);
}

static inline wide exact_moment(int n, int nx, int ny, int nz, wide x)
{
    const wide azimuth = tgammal((nx + 1) / 2.0L) * tgammal((ny + 1) / 2.0L) /
                         (acosl(-1) * tgammal((nx + ny + 2) / 2.0L));
    return azimuth * polar((nx + ny) / 2, nz / 2, n + nx + ny + nz + 3, x);
}

static inline wide exact_n_over_neq(wide x)
{
    return 1 / (sqrtl(x) * powl(polar(0, 0, 4, x), 0.75L));
}

/* 1 + xi at a given P_L/e, by the secant method on ln(P_T/P_L), which is nearly ln(1 + xi). */
static inline wide exact_x_from_pl(double p_long)
{
    const wide target = logl((1 - (wide)p_long) / p_long);
    wide y = target;
    wide step = 0;
    wide previous = 0;
    for (int i = 0; i < 20 && (i == 0 || fabsl(step) > 1e-13L); i++) {
        const wide miss = logl(polar(1, 0, 4, expl(y)) / polar(0, 1, 4, expl(y))) - target;
        step = i == 0 ? -0.5L : step * miss / (previous - miss);
        previous = miss;
        y += step;
    }
    return expl(y);
}

/* Seeded values of xi: near -1, near 0 on both sides, of order one, and large. */
static inline double sweep_xi(uint64_t *seed, int i)
{
    switch (i % 5) {
    case 0: return random_log_uniform(seed, 1.2e-16, 1) - 1;
    case 1: return (i % 2 != 0 ? 1 : -1) * random_log_uniform(seed, 1e-17, 1);
    case 2: return random_uniform(seed, -0.999, 3);
    case 3: return random_log_uniform(seed, 1, 1e4);
    default: return random_log_uniform(seed, 1, 1e24);
    }
}

/* Raises `worst` to the error over `size`; NaN counts as infinite. */
static inline void track_scaled(double *worst, double got, wide want, wide size)
{
    const double error = (double)fabsl((got - want) / size);
    *worst = isnan(error) ? INFINITY : fmax(*worst, error);
}

static inline void track(double *worst, double got, wide want)
{
    track_scaled(worst, got, want, want);
}

/* The figures in the manual are these lines of the tests' logs. */
static inline void assert_worst(const char *what, double worst, double limit)
{
    printf("largest error of %-40s %.1e\n", what, worst);
    fflush(stdout);
    ck_assert_msg(worst <= limit, "%s: error %g exceeds %g", what, worst, limit);
}

#endif
