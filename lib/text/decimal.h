/* Correctly rounded conversions between doubles and decimal text, in any locale. */
#ifndef VHI_TEXT_DECIMAL_H
#define VHI_TEXT_DECIMAL_H

#include <stdint.h>

enum { VHI_POWER_LIMIT = 345, VHI_NUMBER_CAPACITY = 40, VHI_ALL_DIGITS = 17 };

/* (high + low / 2^64) 2^exponent, with the top bit of `high` set. */
typedef struct vhi_wide {
    uint64_t high, low;
    int exponent;
} vhi_wide;

/* 10^k for |k| <= VHI_POWER_LIMIT, too small by less than two units of `low`. */
typedef struct vhi_powers {
    vhi_wide of_ten[2 * VHI_POWER_LIMIT + 1];
} vhi_powers;

void vhi_powers_fill(vhi_powers *powers);

/* Reads a number, also in Fortran's forms 1.0D-3 and 1.0-100. Returns its end, or NULL if there is
 * none. One that is too large gives infinity. */
const char *vhi_scan_number(const vhi_powers *powers, const char *text, double *value);

/* Writes a finite value as "%.*g" does for 1 to 17 digits, into VHI_NUMBER_CAPACITY characters.
 * Returns the end of the number, which is not terminated. */
char *vhi_format_number(const vhi_powers *powers, int digits, double value, char *text);

/* The same with the fewest digits, from 15 on, that give the value back. */
char *vhi_format_exactly(const vhi_powers *powers, double value, char *text);

#endif
