/* Seeded random numbers: uniform in [low, high), or in its logarithm. The seed is advanced. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <math.h>
#include <stdint.h>

static inline double random_uniform(uint64_t *seed, double low, double high)
{
    /* Knuth's 64-bit linear congruential generator; the high bits are the good ones. */
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return low + (high - low) * ldexp((double)(*seed >> 11), -53);
}

static inline double random_log_uniform(uint64_t *seed, double low, double high)
{
    return exp(random_uniform(seed, log(low), log(high)));
}

#endif
