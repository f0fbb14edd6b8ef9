/* What the array forms share: walking an array of any length by vectors, and marking bad input. */
#ifndef VHI_INTEGRALS_LANE_ARRAY_H
#define VHI_INTEGRALS_LANE_ARRAY_H

#include "core/lanes.h"

#include <vahydro/core.h>

/* The vector that starts at `start`. Lanes past the end repeat the last entry. */
VHI_INLINE real load_within(size_t count, const double *source, size_t start)
{
    if (__builtin_expect(start + VHI_LANES <= count, 1)) {
        return load(source + start);
    }
    double padded[VHI_LANES];
    for (size_t i = 0; i < VHI_LANES; i++) {
        padded[i] = source[start + i < count ? start + i : count - 1];
    }
    return load(padded);
}

/* Skips a target that is NULL, and lanes past the end. */
VHI_INLINE void store_within(size_t count, double *target, size_t start, real value)
{
    if (target == NULL) {
        return;
    }
    if (__builtin_expect(start + VHI_LANES <= count, 1)) {
        store(target + start, value);
        return;
    }
    double padded[VHI_LANES];
    store(padded, value);
    for (size_t i = 0; i < VHI_LANES; i++) {
        if (start + i < count) {
            target[start + i] = padded[i];
        }
    }
}

/* The value where low < value < high. Elsewhere NaN, and the status becomes an error. */
VHI_INLINE real checked(real value, double low, double high, vahydro_status *status)
{
    const lane_mask inside = less(splat(low), value) & less(value, splat(high));
    if (__builtin_expect(all_lanes(inside), 1)) {
        return value;
    }
    *status = VAHYDRO_ERR_DOMAIN;
    return choose(inside, value, splat(NAN));
}

#endif
