/* Seeded random numbers: the SplitMix64 generator of Steele, Lea and Flood. */
#ifndef VHI_CORE_RANDOM_H
#define VHI_CORE_RANDOM_H

#include <math.h>
#include <stdint.h>

/* Any state is a good seed. */
typedef struct vhi_random {
    uint64_t state;
} vhi_random;

static inline uint64_t vhi_random_bits(vhi_random *random)
{
    uint64_t bits = random->state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

/* In (0, 1). */
static inline double vhi_uniform(vhi_random *random)
{
    return ((double)(int64_t)(vhi_random_bits(random) >> 12) + 0.5) * 0x1p-52;
}

/* A vector of this length in any direction, by Marsaglia's method. */
static inline void vhi_random_direction(vhi_random *random, double length, double vector[3])
{
    double a, b, square;
    do {
        a = 2 * vhi_uniform(random) - 1;
        b = 2 * vhi_uniform(random) - 1;
        square = a * a + b * b;
    } while (square >= 1);
    const double across = 2 * length * sqrt(1 - square);
    vector[0] = a * across;
    vector[1] = b * across;
    vector[2] = length * (1 - 2 * square);
}

/* An independent generator for each number, so that work can be shared out in any order. */
static inline vhi_random vhi_random_branch(vhi_random trunk, uint64_t number)
{
    vhi_random mixed = {vhi_random_bits(&trunk) ^ number};
    return (vhi_random){vhi_random_bits(&mixed)};
}

#endif
