/* Each way multiplies by a 128-bit power of ten. That decides the rounding unless the product lies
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

/* figures 10^(exponent - digits + 1), where `figures` has exactly `digits` digits. */
typedef struct decimal {
    uint64_t figures;
    int exponent;
} decimal;

static decimal to_decimal_slowly(int digits, double size)
{
    char text[2 * VHI_NUMBER_CAPACITY];
    snprintf(text, sizeof text, "%.*e", digits - 1, size);
    const char *mark = strrchr(text, 'e');
    decimal result = {0, (int)strtol(mark + 1, NULL, 10)};
    for (const char *c = text; c < mark; c++) {
        result.figures = is_digit(*c) ? 10 * result.figures + (uint64_t)(*c - '0') : result.figures;
    }
    return result;
}

static decimal to_decimal(const vhi_powers *powers, int digits, double size)
{
    uint64_t bits = 0, hidden = UINT64_C(1) << FRACTION_BITS;
    memcpy(&bits, &size, sizeof bits);
    int binary = (int)(bits >> FRACTION_BITS) - EXPONENT_BIAS;
    const vhi_wide *ten = &powers->of_ten[VHI_POWER_LIMIT + digits];
    uint64_t limit = ten->high >> -ten->exponent;

    /* floor(log10(2) k) for size in [2^k, 2^(k+1)), which is the exponent or one short of it. */
    decimal result = {0, ((binary + FRACTION_BITS) * 78913 + (400 << 18)) / (1 << 18) - 400};
    for (; bits >= hidden; result.exponent++) {
        vhi_wide scaled =
            times_power(powers, hidden | (bits & (hidden - 1)), digits - 1 - result.exponent);
        int dropped = -(scaled.exponent + binary);
        if (dropped > 63 || !round_wide(scaled, dropped, &result.figures)) {
            break;
        }
        if (result.figures < limit) {
            return result;
        }
    }
    return to_decimal_slowly(digits, size);
}

static inline void put_pair(uint32_t pair, char *text)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    memcpy(text, pairs + 2 * (size_t)pair, 2);
}

static inline void put_eight(uint32_t figures, char *text)
{
    uint32_t upper = figures / 10000, lower = figures % 10000;
    put_pair(upper / 100, text);
    put_pair(upper % 100, text + 2);
    put_pair(lower / 100, text + 4);
    put_pair(lower % 100, text + 6);
}

static char *put_exponent(int exponent, char *text)
{
    uint32_t size = (uint32_t)abs(exponent);
    *text++ = 'e';
    *text++ = exponent < 0 ? '-' : '+';
    if (size >= 100) {
        *text++ = (char)('0' + size / 100);
    }
    put_pair(size % 100, text);
    return text + 2;
}

char *vhi_format_number(const vhi_powers *powers, int digits, double value, char *text)
{
    if (!isfinite(value)) {
        return text + snprintf(text, VHI_NUMBER_CAPACITY, "%g", value);
    }
    *text = '-';
    text += signbit(value) != 0;
    if (value == 0) {
        *text = '0';
        return text + 1;
    }
    decimal number = to_decimal(powers, digits, fabs(value));

    /* Copies of a fixed length are the fast ones, hence the room to spare here and in `text`. */
    char padded[3 * VHI_ALL_DIGITS] = {0};
    uint64_t upper = number.figures / 100000000;
    padded[0] = (char)('0' + upper / 100000000);
    put_eight((uint32_t)(upper % 100000000), padded + 1);
    put_eight((uint32_t)(number.figures % 100000000), padded + 9);
    const char *figures = padded + VHI_ALL_DIGITS - digits;
    int length = digits;
    while (figures[length - 1] == '0') {
        length--;
    }

    bool scientific = number.exponent < -4 || number.exponent >= digits;
    int whole = scientific ? 1 : number.exponent + 1;
    if (whole <= 0) {
        memset(text, '0', 8);
        text[1] = '.';
        memcpy(text + 2 - whole, figures, VHI_ALL_DIGITS);
        return text + 2 - whole + length;
    }
    memcpy(text, figures, VHI_ALL_DIGITS);
    text[whole] = '.';
    memcpy(text + whole + 1, figures + whole, VHI_ALL_DIGITS - 1);
    text += length > whole ? length + 1 : whole;
    return scientific ? put_exponent(number.exponent, text) : text;
}

char *vhi_format_exactly(const vhi_powers *powers, double value, char *text)
{
    for (int digits = VHI_ALL_DIGITS - 2;; digits++) {
        char *end = vhi_format_number(powers, digits, value, text);
        double back = 0;
        *end = '\0';
        vhi_scan_number(powers, text, &back);
        if (back == value || digits == VHI_ALL_DIGITS) {
            return end;
        }
    }
}
