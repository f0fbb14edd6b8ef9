/* Reading multiplies by a 128-bit power of ten. That decides the rounding unless the product lies
 * within its error of a tie, and those rare cases go to libc without a decimal point. */
#include "text/decimal.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LIMBS = 6,
    FRACTION_BITS = 52,
    SPARE_BITS = 63 - FRACTION_BITS,
    EXPONENT_BIAS = 1075,
    WORD_DIGITS = 19,   /* so many always fit in 64 bits */
    EXACT_DIGITS = 800, /* no tie between doubles has more */
    EXPONENT_CAP = 100000000,
    TIE_MARGIN = 16 /* a product's error in units of `low`, with room to spare */
};

/* A power of ten while the table is built: limb[LIMBS] takes the carry. */
typedef struct long_number {
    uint32_t limb[LIMBS + 1];
    int exponent;
} long_number;

static inline void scale_long(long_number *number, uint32_t factor, uint32_t divisor)
{
    uint64_t carry = 0;
    for (int i = 0; i <= LIMBS; i++) {
        carry += (uint64_t)number->limb[i] * factor;
        number->limb[i] = (uint32_t)carry;
        carry >>= 32;
    }
    for (int i = LIMBS; i >= 0; i--) {
        carry = carry << 32 | number->limb[i];
        number->limb[i] = (uint32_t)(carry / divisor);
        carry %= divisor;
    }
}

/* Multiplies by factor/divisor, from 1 to 2, and by 2^shift. */
static inline vhi_wide next_power(long_number *number, uint32_t factor, uint32_t divisor, int shift)
{
    scale_long(number, factor, divisor);
    number->exponent += shift;
    if (number->limb[LIMBS]) {
        scale_long(number, 1, 2);
        number->exponent++;
    }
    const uint32_t *top = number->limb + LIMBS - 4;
    return (vhi_wide){(uint64_t)top[3] << 32 | top[2], (uint64_t)top[1] << 32 | top[0],
                      number->exponent};
}

void vhi_powers_fill(vhi_powers *powers)
{
    long_number up = {.limb[LIMBS - 1] = UINT32_C(1) << 31, .exponent = -63};
    long_number down = up;
    powers->of_ten[VHI_POWER_LIMIT] = next_power(&up, 1, 1, 0);
    for (int k = 1; k <= VHI_POWER_LIMIT; k++) {
        powers->of_ten[VHI_POWER_LIMIT + k] = next_power(&up, 5, 4, 3);
        powers->of_ten[VHI_POWER_LIMIT - k] = next_power(&down, 8, 5, -4);
    }
    for (int k = -VHI_HALVED_LIMIT; k <= VHI_HALVED_LIMIT; k++) {
        const vhi_wide *ten = &powers->of_ten[VHI_POWER_LIMIT + k];
        const uint64_t top = ten->high >> 38 << 38;
        const double unit = ldexp(1, ten->exponent);
        double *row = powers->halves[VHI_HALVED_LIMIT + k];
        row[0] = unit * (double)top;
        row[1] = unit * ((double)(ten->high - top) + 0x1p-64 * (double)ten->low);
        row[2] = row[3] = k;
    }
}

static inline uint64_t high_product(uint64_t a, uint64_t b)
{
#ifdef __SIZEOF_INT128__
    return (uint64_t)((__uint128_t)a * b >> 64);
#else
    uint64_t a0 = (uint32_t)a, a1 = a >> 32, b0 = (uint32_t)b, b1 = b >> 32;
    uint64_t middle = a1 * b0 + (a0 * b0 >> 32);
    return a1 * b1 + (middle >> 32) + ((a0 * b1 + (uint32_t)middle) >> 32);
#endif
}

/* mantissa 10^power for mantissa > 0, too small by less than six units of `low`. */
static inline vhi_wide times_power(const vhi_powers *powers, uint64_t mantissa, int power)
{
    const vhi_wide *ten = &powers->of_ten[VHI_POWER_LIMIT + power];
    int shift = __builtin_clzll(mantissa);
    mantissa <<= shift;
    uint64_t carried = high_product(mantissa, ten->low);
    uint64_t low = mantissa * ten->high + carried;
    uint64_t high = high_product(mantissa, ten->high) + (low < carried);
    int spare = (int)(~high >> 63);
    return (vhi_wide){high << spare | (low >> 63 & (uint64_t)spare), low << spare,
                      ten->exponent + 64 - shift - spare};
}

/* Rounds away the lowest 1 to 63 bits of `high`; false if that is too close to call. */
static inline bool round_wide(vhi_wide number, int bits, uint64_t *rounded)
{
    uint64_t half = UINT64_C(1) << (bits - 1);
    uint64_t low = number.low + TIE_MARGIN;
    uint64_t rest = (number.high & (2 * half - 1)) + (low < TIE_MARGIN);
    *rounded = (number.high >> bits) + (rest >= half);
    return rest != half || low > TIE_MARGIN;
}

static bool to_double(const vhi_powers *powers, uint64_t mantissa, long power, double *value)
{
    if (labs(power) > VHI_POWER_LIMIT) {
        return false;
    }
    vhi_wide product = times_power(powers, mantissa, (int)power);
    int dropped = SPARE_BITS;
    int biased = product.exponent + dropped + EXPONENT_BIAS;
    uint64_t bits = 0;
    if (biased < 1 || biased > 2046 || !round_wide(product, dropped, &bits)) {
        return false;
    }
    bits += (uint64_t)(biased - 1) << FRACTION_BITS;
    memcpy(value, &bits, sizeof bits);
    return true;
}

/* The digits from `first` to `end`, less any point among them, times 10^power. */
static double to_double_slowly(const char *first, const char *end, long power)
{
    char text[EXACT_DIGITS + VHI_NUMBER_CAPACITY];
    size_t length = 0;
    bool more = false;
    for (; first < end; first++) {
        if (*first != '.' && length < EXACT_DIGITS) {
            text[length++] = *first;
        } else if (*first != '.') {
            more |= *first != '0';
            power++;
        }
    }
    snprintf(text + length, VHI_NUMBER_CAPACITY, "%de%ld", more, power - 1);
    return strtod(text, NULL);
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline const char *scan_digits(const char *text, uint64_t *mantissa)
{
    uint64_t sum = *mantissa;
    for (uint64_t digit; (digit = (uint64_t)(unsigned char)*text - '0') < 10; text++) {
        sum = 10 * sum + digit;
    }
    *mantissa = sum;
    return text;
}

static const char *scan_exponent(const char *text, bool has_point, long *power)
{
    bool lettered = (*text | ' ') == 'e' || (*text | ' ') == 'd';
    const char *sign = text + lettered;
    const char *first = sign + (*sign == '-' || *sign == '+');
    const char *end = first;
    long exponent = 0;
    for (; is_digit(*end); end++) {
        exponent = exponent < EXPONENT_CAP ? 10 * exponent + (*end - '0') : exponent;
    }
    if (lettered ? end == first : !has_point || end - first != 3) {
        return text;
    }
    *power += *sign == '-' ? -exponent : exponent;
    return end;
}

/* For more digits than fit in a word: they lie between two numbers that do. */
static double long_to_double(const vhi_powers *powers, const char *first, const char *end,
                             long power)
{
    uint64_t mantissa = 0;
    long digits = 0;
    for (const char *c = first; c < end; c++) {
        if (*c != '.' && (digits > 0 || *c != '0') && ++digits <= WORD_DIGITS) {
            mantissa = 10 * mantissa + (uint64_t)(*c - '0');
        }
    }
    long excess = digits > WORD_DIGITS ? digits - WORD_DIGITS : 0;
    double below = 0, above = 0;
    bool decided =
        mantissa == 0 ||
        (to_double(powers, mantissa, power + excess, &below) &&
         to_double(powers, mantissa + (excess > 0), power + excess, &above) && below == above);
    return decided ? below : to_double_slowly(first + strspn(first, "0."), end, power);
}

const char *vhi_scan_number(const vhi_powers *powers, const char *text, double *value)
{
    const char *first = text + (*text == '-' || *text == '+');
    uint64_t mantissa = 0;
    const char *point = scan_digits(first, &mantissa);
    bool has_point = *point == '.';
    const char *last = has_point ? scan_digits(point + 1, &mantissa) : point;
    long digits = last - first - has_point;
    if (digits == 0) {
        return NULL;
    }
    long power = point + has_point - last;
    const char *end = *last == ' ' ? last : scan_exponent(last, has_point, &power);
    for (const char *c = first; digits > WORD_DIGITS && (*c == '0' || *c == '.'); c++) {
        digits -= *c == '0';
    }
    double size = 0;
    if (digits > WORD_DIGITS || (mantissa > 0 && !to_double(powers, mantissa, power, &size))) {
        size = long_to_double(powers, first, last, power);
    }
    *value = *text == '-' ? -size : size;
    return end;
}
