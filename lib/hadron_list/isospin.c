#include "hadron_list/isospin.h"

#include <stdlib.h>

/* (n/2)!, for an even n. Five daughters of isospin 3/2 need 16!. */
static double half_factorial(int n)
{
    static const double factorials[] = {1,
                                        1,
                                        2,
                                        6,
                                        24,
                                        120,
                                        720,
                                        5040,
                                        40320,
                                        362880,
                                        3628800,
                                        39916800,
                                        479001600,
                                        6227020800.,
                                        87178291200.,
                                        1307674368000.,
                                        20922789888000.};
    return factorials[n / 2];
}

static double projections(vhi_isospin state)
{
    return half_factorial(state.total + state.third) * half_factorial(state.total - state.third);
}

/* Racah's formula. */
static double clebsch_gordan_squared(vhi_isospin a, vhi_isospin b, vhi_isospin sum)
{
    const int excess = a.total + b.total - sum.total;
    double series = 0;
    for (int k = 0; k <= excess && k <= a.total - a.third && k <= b.total + b.third; k += 2) {
        const int left = sum.total - b.total + a.third + k,
                  right = sum.total - a.total - b.third + k;
        if (left >= 0 && right >= 0) {
            series += (k % 4 ? -1 : 1) / (half_factorial(k) * half_factorial(excess - k) *
                                          half_factorial(a.total - a.third - k) *
                                          half_factorial(b.total + b.third - k) *
                                          half_factorial(left) * half_factorial(right));
        }
    }
    const double triangle = half_factorial(excess) * half_factorial(sum.total + a.total - b.total) *
                            half_factorial(sum.total - a.total + b.total) /
                            half_factorial(a.total + b.total + sum.total + 2);
    return (sum.total + 1) * triangle * projections(a) * projections(b) * projections(sum) *
           series * series;
}

/* NOLINTNEXTLINE(misc-no-recursion): one step for each daughter. */
static double couple(vhi_isospin so_far, int count, const vhi_isospin *rest, int total)
{
    if (count == 0) {
        return so_far.total == total;
    }
    double weight = 0;
    vhi_isospin sum = {abs(so_far.total - rest->total), so_far.third + rest->third};
    for (; sum.total <= so_far.total + rest->total; sum.total += 2) {
        const double onward =
            abs(sum.third) <= sum.total ? couple(sum, count - 1, rest + 1, total) : 0;
        if (onward > 0) {
            weight += onward * clebsch_gordan_squared(so_far, *rest, sum);
        }
    }
    return weight;
}

double vhi_isospin_weight(int count, const vhi_isospin *states, int total)
{
    return couple(states[0], count - 1, states + 1, total);
}
