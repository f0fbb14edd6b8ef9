/* Rational functions that share a denominator, from the tables that generator/ writes.
 *
 * A table has a row for each power of the variable, highest first. Its columns are the numerators
 * and then the denominator. Nearly all terms have one sign, so rounding errors stay small. */
#ifndef VHI_INTEGRALS_RATIONAL_H
#define VHI_INTEGRALS_RATIONAL_H

#include "core/lanes.h"

enum { RATIONAL_MAX_COLUMNS = 6 };

/* Even and odd powers are summed apart, which halves the chain of dependent operations. */
VHI_INLINE void rationals(const double *table, size_t terms, size_t outputs, real t, real *value)
{
    const size_t columns = outputs + 1;
    const size_t first_rows = 2 - terms % 2;
    const real square = t * t;
    real odd[RATIONAL_MAX_COLUMNS];
    real even[RATIONAL_MAX_COLUMNS];
#pragma GCC unroll 6
    for (size_t c = 0; c < columns; c++) {
        odd[c] = splat(first_rows == 2 ? table[c] : 0);
        even[c] = splat(table[(first_rows - 1) * columns + c]);
    }
#pragma GCC unroll 12
    for (size_t row = first_rows; row < terms; row += 2) {
#pragma GCC unroll 6
        for (size_t c = 0; c < columns; c++) {
            odd[c] = odd[c] * square + table[row * columns + c];
            even[c] = even[c] * square + table[(row + 1) * columns + c];
        }
    }
    const real inverse = 1 / (odd[outputs] * t + even[outputs]);
#pragma GCC unroll 6
    for (size_t c = 0; c < outputs; c++) {
        value[c] = (odd[c] * t + even[c]) * inverse;
    }
}

/* Fills the array `value`. Both arrays must have their size in their type. */
#define FIT(table, t, value)                                                                       \
    rationals(table, sizeof(table) / sizeof(double) / (sizeof(value) / sizeof(real) + 1),          \
              sizeof(value) / sizeof(real), t, value)

#endif
