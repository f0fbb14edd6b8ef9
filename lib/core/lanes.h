/* `real`: one double, or a vector of them, so that an equation is written once for every path.
 *
 * In an ordinary source file it is a double. A file in lane_sources is compiled once for each
 * instruction set, with VHI_LANES = 2 (portable), 4 (AVX2) or 8 (AVX-512), and names its external
 * functions with VHI_VARIANT. Arithmetic uses the operators; comparisons use the functions below.
 */
#ifndef VHI_CORE_LANES_H
#define VHI_CORE_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifndef VHI_LANES
#define VHI_LANES 1
#endif
#define VHI_MAX_LANES 8
#define VHI_INLINE static inline __attribute__((always_inline))

#if VHI_LANES == 1
typedef double real;
#else
typedef double real __attribute__((vector_size(8 * VHI_LANES)));
#endif

#if VHI_LANES == 8
#define VHI_VARIANT(name) name##_avx512
#define VHI_X86(operation) _mm512_##operation##_pd
#elif VHI_LANES == 4
#define VHI_VARIANT(name) name##_avx2
#define VHI_X86(operation) _mm256_##operation##_pd
#else
#define VHI_VARIANT(name) name##_portable
#if VHI_LANES == 2 && defined(__SSE2__)
#define VHI_X86(operation) _mm_##operation##_pd
#endif
#endif

#if VHI_LANES > 2
#include <immintrin.h>
#elif defined(VHI_X86)
#include <emmintrin.h>
#endif

/* The same value in every lane. */
VHI_INLINE real splat(double value)
{
    return value - (real){0};
}

/* No alignment is needed. */
VHI_INLINE real load(const double *source)
{
    real value;
    memcpy(&value, source, sizeof value);
    return value;
}

/* Lanes from `count` on are 0, and their memory is not read. */
VHI_INLINE real load_up_to(size_t count, const double *source)
{
    if (count >= VHI_LANES) {
        return load(source);
    }
#if VHI_LANES == 8
    return _mm512_maskz_loadu_pd((__mmask8)((1U << count) - 1), source);
#else
    double lanes[VHI_LANES] = {0};
    return load(memcpy(lanes, source, count * sizeof *source));
#endif
}

/* load(source + shift), for an aligned source and a constant shift from -3 to 2. A vector as long
 * as a cache line is put together from two, since a load across lines is slow. */
VHI_INLINE real load_shifted(const double *source, int shift)
{
#if VHI_LANES == 8
#define VHI_JOINED(first, lanes)                                                                   \
    (real) _mm512_alignr_epi64((__m512i)load((first) + 8), (__m512i)load(first), lanes)
    switch (shift) {
    case -3: return VHI_JOINED(source - 8, 5);
    case -2: return VHI_JOINED(source - 8, 6);
    case -1: return VHI_JOINED(source - 8, 7);
    case 1: return VHI_JOINED(source, 1);
    case 2: return VHI_JOINED(source, 2);
    default: break;
    }
#endif
    return load(source + shift);
}

VHI_INLINE void store(double *target, real value)
{
#ifdef VHI_X86
    VHI_X86(storeu)(target, value);
#else
    memcpy(target, &value, sizeof value);
#endif
}

/* A lane_mask is a truth value for each lane; combine masks with & and |. NaN compares false. */
#if VHI_LANES == 1
typedef int lane_mask;
#elif VHI_LANES == 8
typedef __mmask8 lane_mask;
#else
typedef int64_t lane_mask __attribute__((vector_size(8 * VHI_LANES)));
#endif

VHI_INLINE lane_mask less(real a, real b)
{
#if VHI_LANES == 8
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
#elif VHI_LANES == 2 && defined(VHI_X86)
    return (lane_mask)_mm_cmplt_pd(a, b); /* gcc 12 can crash on masks that it sees through */
#else
    return (lane_mask)(a < b);
#endif
}

VHI_INLINE real choose(lane_mask condition, real if_true, real if_false)
{
#if VHI_LANES == 1
    return condition ? if_true : if_false;
#elif VHI_LANES == 8
    return _mm512_mask_blend_pd(condition, if_false, if_true);
#elif VHI_LANES == 4
    return _mm256_blendv_pd(if_false, if_true, (real)condition);
#else
    return (real)((condition & (lane_mask)if_true) | (~condition & (lane_mask)if_false));
#endif
}

/* Bit i is set where lane i is true. */
VHI_INLINE unsigned lane_bits(lane_mask condition)
{
#if VHI_LANES == 1 || VHI_LANES == 8
    return (unsigned)condition;
#elif defined(VHI_X86)
    return (unsigned)VHI_X86(movemask)((real)condition);
#else
    return (unsigned)((condition[0] & 1) | (condition[1] & 2));
#endif
}

VHI_INLINE bool any_lane(lane_mask condition)
{
    return lane_bits(condition) != 0;
}

VHI_INLINE bool all_lanes(lane_mask condition)
{
    return lane_bits(condition) == (1U << VHI_LANES) - 1;
}

/* Both return b if either argument is NaN. */
VHI_INLINE real minimum(real a, real b)
{
#ifdef VHI_X86
    return VHI_X86(min)(a, b);
#else
    return choose(less(a, b), a, b);
#endif
}

VHI_INLINE real maximum(real a, real b)
{
#ifdef VHI_X86
    return VHI_X86(max)(a, b);
#else
    return choose(less(b, a), a, b);
#endif
}

/* NaN passes through. */
VHI_INLINE real clamp(real value, real low, real high)
{
    return minimum(high, maximum(low, value));
}

VHI_INLINE real magnitude(real value)
{
#if VHI_LANES == 1
    return fabs(value);
#elif defined(VHI_X86)
    return VHI_X86(andnot)(splat(-0.0), value);
#else
    return (real){fabs(value[0]), fabs(value[1])};
#endif
}

VHI_INLINE real root(real value)
{
#if VHI_LANES == 1
    return sqrt(value);
#elif defined(VHI_X86)
    return VHI_X86(sqrt)(value);
#else
    return (real){sqrt(value[0]), sqrt(value[1])};
#endif
}

/* To 14 bits at least, for a guess: these spare the divider, which recovery keeps busy. */
VHI_INLINE real rough_inverse(real value)
{
#if VHI_LANES == 8
    return _mm512_rcp14_pd(value);
#else
    return 1 / value;
#endif
}

/* Of a positive value. */
VHI_INLINE real rough_root(real value)
{
#if VHI_LANES == 8
    return value * _mm512_rsqrt14_pd(value);
#else
    return root(value);
#endif
}

/* The integer part of a value below 2^31 in size. */
VHI_INLINE real truncated(real value)
{
#if VHI_LANES == 1
    return trunc(value);
#elif VHI_LANES == 8
    return _mm512_roundscale_pd(value, _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC);
#elif VHI_LANES == 4
    return _mm256_round_pd(value, _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC);
#else
    return (real){(int32_t)value[0], (int32_t)value[1]};
#endif
}

/* The bits of a lane, and of all lanes. */
typedef uint64_t lane_word;
#if VHI_LANES == 1
typedef lane_word lane_words;
#else
typedef lane_word lane_words __attribute__((vector_size(8 * VHI_LANES)));
#endif
enum { MANTISSA_BITS = 52, EXPONENT_BIAS = 1023 };

typedef union lane_image {
    real number;
    lane_words bits;
} lane_image;

VHI_INLINE lane_words words_of(real value)
{
    return (lane_image){.number = value}.bits;
}

VHI_INLINE real real_of_words(lane_words bits)
{
    return (lane_image){.bits = bits}.number;
}

/* 1, with the last `count` bits of the value's mantissa. */
VHI_INLINE real fraction_of(real value, int count)
{
    return real_of_words((words_of(value) & (((lane_word)1 << count) - 1)) |
                         (lane_word)EXPONENT_BIAS << MANTISSA_BITS);
}

#if VHI_LANES > 2
/* Half a vector from each of two rows. */
VHI_INLINE real join_halves(const double *low, const double *high)
{
#if VHI_LANES == 8
    return _mm512_insertf64x4(_mm512_castpd256_pd512(_mm256_loadu_pd(low)), _mm256_loadu_pd(high),
                              1);
#else
    return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
#endif
}

/* The even or the odd numbers of four rows: those of rows 0 and 1 in turn, then of rows 2 and 3. */
VHI_INLINE real interleave(const double *const *rows, ptrdiff_t at, bool odd)
{
    const real a = join_halves(rows[0] + at, rows[2] + at);
    const real b = join_halves(rows[1] + at, rows[3] + at);
    return odd ? VHI_X86(unpackhi)(a, b) : VHI_X86(unpacklo)(a, b);
}
#endif

/* Lane i of values[j] becomes rows[i][j]. */
VHI_INLINE void gather_four(const double *const *rows, real values[4])
{
#pragma GCC unroll 2
    for (ptrdiff_t j = 0; j < 2; j++) {
#if VHI_LANES == 1
        values[j] = rows[0][j];
        values[j + 2] = rows[0][j + 2];
#elif VHI_LANES == 2
        values[j] = (real){rows[0][j], rows[1][j]};
        values[j + 2] = (real){rows[0][j + 2], rows[1][j + 2]};
#elif VHI_LANES == 4
        values[2 * j] = interleave(rows, 2 * j, 0);
        values[2 * j + 1] = interleave(rows, 2 * j, 1);
#else
        const real low = interleave(rows, 0, j), high = interleave(rows + 4, 0, j);
        values[j] = _mm512_shuffle_f64x2(low, high, 0x88);
        values[j + 2] = _mm512_shuffle_f64x2(low, high, 0xdd);
#endif
    }
}

VHI_INLINE double lane_sum(real value)
{
#if VHI_LANES == 8
    return _mm512_reduce_add_pd(value);
#else
    double lanes[VHI_LANES];
    store(lanes, value);
    double sum = 0;
    for (int lane = 0; lane < VHI_LANES; lane++) {
        sum += lanes[lane];
    }
    return sum;
#endif
}

/* The largest of `floor` and the lanes that are numbers. */
VHI_INLINE double lane_maximum(real value, double floor)
{
#if VHI_LANES == 8
    return _mm512_reduce_max_pd(maximum(value, splat(floor)));
#else
    double lanes[VHI_LANES];
    store(lanes, value);
    for (int lane = 0; lane < VHI_LANES; lane++) {
        floor = lanes[lane] > floor ? lanes[lane] : floor;
    }
    return floor;
#endif
}

#endif
