/* A number is scaled to nine digits before the point. Split into halves, it and the power of ten
 * have exact products, so the fraction is right to 1e-14, and gives up to eight more digits. */
#include "core/lanes.h"
#include "text/figures.h"

/* Five times the error of the last of 17 digits. */
#define TIE_MARGIN 1e-5

/* Beyond this and its inverse, the products could leave the range of a double. */
#define LARGEST 0x1p900

/* size = (whole + fraction) 10^(exponent - 8), with 1e8 <= whole < 1e9 unless size is 0. */
typedef struct scaled_number {
    real whole, fraction, exponent;
} scaled_number;

VHI_INLINE void store_words(uint64_t *target, lane_words words)
{
    memcpy(target, &words, sizeof words);
}

VHI_INLINE scaled_number scale_number(const vhi_powers *table, real size)
{
    /* floor(log10(2) k) for a size in [2^k, 2^(k+1)) is its exponent, or one short of it. */
    enum { OFFSET = 400 };
    const lane_words binary =
        words_of(choose(less(splat(0), size), size, splat(1))) >> MANTISSA_BITS;
    uint64_t decimal[VHI_LANES];
    store_words(decimal, (binary * 78913 + ((OFFSET << 18) - EXPONENT_BIAS * 78913)) >> 18);
    const double *powers[VHI_LANES];
#pragma GCC unroll 8
    for (int lane = 0; lane < VHI_LANES; lane++) {
        powers[lane] = table->halves[VHI_HALVED_LIMIT + 8 + OFFSET - decimal[lane]];
    }
    real power[4];
    gather_four(powers, power);
    const real high = real_of_words(words_of(size) >> 27 << 27);
    const real product = high * power[0];
    const real rest = (product - truncated(product)) + (size - high) * power[0] + size * power[1];
    const scaled_number n = {truncated(product) + truncated(rest), rest - truncated(rest),
                             8 - power[2]};
    const lane_mask has_ten = less(splat(1e9 - 0.5), n.whole);
    const real tenth = truncated(0.1 * n.whole + 0.05);
    return (scaled_number){choose(has_ten, tenth, n.whole),
                           choose(has_ten, 0.1 * (n.whole - 10 * tenth + n.fraction), n.fraction),
                           choose(has_ten, n.exponent + 1, n.exponent)};
}

VHI_INLINE lane_words integer_words(real integer)
{
    return words_of(integer + 0x1p52) & UINT32_MAX;
}

/* Eight digits into the bytes of a word. Each step splits all their groups at once. */
VHI_INLINE lane_words spread_digits(real eight)
{
    const real upper = truncated(1e-4 * eight + 5e-5);
    const lane_words fours = integer_words(upper) | integer_words(eight - 1e4 * upper) << 32;
    const lane_words hundreds = fours * 10486 >> 20 & UINT64_C(0x0000007f0000007f);
    const lane_words pairs = (fours << 16) - hundreds * ((100 << 16) - 1);
    const lane_words tens = pairs * 103 >> 10 & UINT64_C(0x000f000f000f000f);
    return (pairs << 8) - tens * ((10 << 8) - 1);
}

void VHI_VARIANT(vhi_find_figures)(const vhi_powers *powers, int digits, size_t count,
                                   const double *values, vhi_figures *figures)
{
    real eights[2][VHI_MOST_COLUMNS / VHI_LANES];
    static const double tens[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
    for (size_t i = 0; i < count; i += VHI_LANES) {
        const real size = magnitude(load_up_to(count - i, values + i));
        const lane_mask in_range = less(splat(1 / LARGEST), size) & less(size, splat(LARGEST));
        const scaled_number n = scale_number(powers, choose(in_range, size, splat(0)));

        const real unrounded = n.fraction * tens[digits - 9] + 0.5;
        const real last = truncated(unrounded) * tens[VHI_ALL_DIGITS - digits];
        const lane_mask carries = less(splat(1e8 - 0.5), last);
        const real whole = choose(carries, n.whole + 1, n.whole);
        const lane_mask overflows = less(splat(1e9 - 0.5), whole);
        const real nine = choose(overflows, splat(1e8), whole);
        const real first = truncated(1e-8 * nine + 5e-9);
        /* The minimum turns NaN into 1. */
        const lane_mask undecided =
            less(splat(0.5 - TIE_MARGIN), magnitude(unrounded - truncated(unrounded) - 0.5)) |
            less(splat(0), choose(in_range, splat(0), minimum(size, splat(1))));
        store_words(figures->first + i, integer_words(choose(undecided, splat(UNDECIDED), first)));
        eights[0][i / VHI_LANES] = nine - 1e8 * first;
        eights[1][i / VHI_LANES] = choose(carries, splat(0), last);
        store(figures->exponent + i, choose(overflows, n.exponent + 1, n.exponent));
    }
    for (size_t i = 0; i < count; i += VHI_LANES) {
        store_words(figures->rest[0] + i, spread_digits(eights[0][i / VHI_LANES]));
        store_words(figures->rest[1] + i,
                    digits > 9 ? spread_digits(eights[1][i / VHI_LANES]) : (lane_words){0});
    }
}
