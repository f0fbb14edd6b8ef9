/* Rational functions that share a denominator, from the tables that generator/ writes.
 *
 * A table has a row for each power of the variable, highest first. Its columns are the numerators
 * and then the denominator. Nearly all terms have one sign, so rounding errors stay small. */
#ifndef VHI_INTEGRALS_RATIONAL_H
#define VHI_INTEGRALS_RATIONAL_H

#include "core/lanes.h"

enum { RATIONAL_MAX_COLUMNS = 6 };

/* Scalar code has no cells to put side by side, so it sums two columns at once. */
#if VHI_LANES == 1
typedef double column_group __attribute__((vector_size(2 * sizeof(double))));
enum { GROUP_COLUMNS = 2 };
#else
typedef real column_group;
enum { GROUP_COLUMNS = 1 };
#endif

VHI_INLINE column_group load_columns(const double *row, size_t first, size_t columns)
{
#if VHI_LANES == 1
    return (column_group){row[first], first + 1 < columns ? row[first + 1] : 0};
#else
    (void)columns;
    return splat(row[first]);
#endif
}

/* Even and odd powers are summed apart, which halves the chain of dependent operations. */
VHI_INLINE void rationals(const double *table, size_t terms, size_t outputs, real t, real *value)
{
    const size_t columns = outputs + 1;
    const size_t first_rows = 2 - terms % 2;
#if VHI_LANES == 8
    /* A multiply-add can read a coefficient itself. Unless the table seems to depend on t, the
     * compiler copies a vector of each to the stack before the caller's loop. */
    __asm__("" : "+r"(table) : "v"(t));
#endif
    const real square = t * t;
    real sums[RATIONAL_MAX_COLUMNS];
#pragma GCC unroll 6
    for (size_t c = 0; c < columns; c += GROUP_COLUMNS) {
        column_group odd = first_rows == 2 ? load_columns(table, c, columns) : (column_group){0};
        column_group even = load_columns(table + (first_rows - 1) * columns, c, columns);
#pragma GCC unroll 16
        for (size_t row = first_rows; row < terms; row += 2) {
            const column_group next = load_columns(table + row * columns, c, columns);
            odd = row == 1 ? next : odd * square + next;
            even = even * square + load_columns(table + (row + 1) * columns, c, columns);
        }
        const column_group sum = odd * t + even;
        memcpy(&sums[c], &sum, sizeof sum);
    }
    const real inverse = 1 / sums[outputs];
#pragma GCC unroll 6
    for (size_t c = 0; c < outputs; c++) {
        value[c] = sums[c] * inverse;
    }
}

/* Fills the array `value`. Both arrays must have their size in their type. */
#define FIT(table, t, value)                                                                       \
    rationals(table, sizeof(table) / sizeof(double) / (sizeof(value) / sizeof(real) + 1),          \
              sizeof(value) / sizeof(real), t, value)

#endif
