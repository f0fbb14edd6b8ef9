/* From the digits of numbers to their text. */
#include "text/figures.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* libc's decimal point is that of the locale, so only its digits are taken. */
static void find_figures_slowly(int digits, double value, vhi_figures *figures, size_t i)
{
    char text[2 * VHI_NUMBER_CAPACITY];
    snprintf(text, sizeof text, "%.*e", digits - 1, fabs(value));
    const char *mark = strrchr(text, 'e'), *rest = mark - (digits - 1);
    figures->first[i] = (uint64_t)(*text - '0');
    figures->exponent[i] = (double)strtol(mark + 1, NULL, 10);
    figures->rest[0][i] = figures->rest[1][i] = 0;
    for (int n = 0; n < digits - 1; n++) {
        figures->rest[n / 8][i] |= (uint64_t)(rest[n] - '0') << n % 8 * 8;
    }
}

static inline void put_digits(uint64_t digits, char *text)
{
    digits += UINT64_C(0x0101010101010101) * '0';
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    digits = __builtin_bswap64(digits);
#endif
    memcpy(text, &digits, sizeof digits);
}

/* How many are left without the zeros at their end. */
static inline int needed_digits(uint64_t digits)
{
    return (70 - __builtin_clzll(digits << 1 | 1)) >> 3;
}

static inline char *put_exponent(int exponent, char *text)
{
    unsigned size = (unsigned)abs(exponent);
    *text++ = 'e';
    *text++ = exponent < 0 ? '-' : '+';
    if (size >= 100) {
        *text++ = (char)('0' + size / 100);
        size %= 100;
    }
    *text++ = (char)('0' + size / 10);
    *text++ = (char)('0' + size % 10);
    return text;
}

/* A fraction keeps as many zeros of "0.000" as it needs. */
static inline char *put_figures(int digits, const vhi_figures *figures, size_t i, char *text)
{
    const uint64_t middle = figures->rest[0][i], last = figures->rest[1][i];
    const int exponent = (int)figures->exponent[i];
    const bool is_plain = exponent >= -4 && exponent < digits;
    const int zeros = is_plain && exponent < 0 ? -exponent : 0;
    const int decimals = zeros + (last ? 8 + needed_digits(last) : needed_digits(middle));
    memcpy(text, "0.00000", 8);
    text[zeros + (zeros > 0)] = (char)('0' + figures->first[i]);
    put_digits(middle, text + zeros + 2);
    put_digits(last, text + zeros + 10);
    char *end = text + decimals + 1 + (decimals > 0);
    if (!is_plain) {
        return put_exponent(exponent, end);
    }
    for (int n = 1; n <= exponent; n++) {
        text[n] = text[n + 1];
        text[n + 1] = '.';
    }
    return exponent < decimals ? end : text + exponent + 1;
}

char *vhi_format_rows(const vhi_powers *powers, int digits, size_t columns, size_t count,
                      const double *values, char *text)
{
    vhi_figures figures;
    VHI_DISPATCH(vhi_best_isa(), vhi_find_figures)(powers, digits, count, values, &figures);
    for (size_t i = 0, left = columns; i < count; i++) {
        if (figures.first[i] == UNDECIDED && !isfinite(values[i])) {
            text += snprintf(text, VHI_NUMBER_CAPACITY, "%g", values[i]);
        } else {
            if (figures.first[i] == UNDECIDED) {
                find_figures_slowly(digits, values[i], &figures, i);
            }
            *text = '-';
            text = put_figures(digits, &figures, i, text + (signbit(values[i]) != 0));
        }
        *text++ = left == 1 ? '\n' : ' ';
        left = left == 1 ? columns : left - 1;
    }
    return text;
}

char *vhi_format_exactly(const vhi_powers *powers, double value, char *text)
{
    for (int digits = VHI_ALL_DIGITS - 2;; digits++) {
        char *end = vhi_format_rows(powers, digits, 1, 1, &value, text) - 1;
        double back = 0;
        *end = '\0';
        vhi_scan_number(powers, text, &back);
        if (back == value || digits == VHI_ALL_DIGITS) {
            return end;
        }
    }
}
