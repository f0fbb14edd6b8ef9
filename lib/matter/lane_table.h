/* An equation of state for vector code: cubic pieces in e, found from the bits of e. */
#ifndef VHI_MATTER_LANE_TABLE_H
#define VHI_MATTER_LANE_TABLE_H

#include "core/lanes.h"
#include "matter/medium.h"

/* All are over e, but for the last four, which are as in vhi_matter. */
typedef enum table_column {
    TABLE_PRESSURE,
    TABLE_FIELD,
    TABLE_LEAST, /* the range of kinetic pressures along which sound is real and causal */
    TABLE_GREATEST,
    TABLE_TEMPERATURE, /* over e^(1/4) */
    TABLE_MASS_SLOPE,
    TABLE_BETA_SHEAR,
    TABLE_BETA_BULK,
    TABLE_COLUMNS
} table_column;

/* An octave of e has 2^PIECE_BITS pieces. The range holds every cell that is not empty. */
enum { PIECE_BITS = 3, FIRST_OCTAVE = -50, LAST_OCTAVE = 102, PIECE_TERMS = 4 };
enum { TABLE_PIECES = (LAST_OCTAVE - FIRST_OCTAVE) << PIECE_BITS };

/* Columns that are read together stand side by side in sets. The first two are also read alone. */
enum { SET_COLUMNS = 4, TABLE_SETS = TABLE_COLUMNS / SET_COLUMNS, LONE_COLUMNS = 2 };

typedef struct vhi_lane_table {
    _Alignas(64) double sets[TABLE_SETS][TABLE_PIECES * PIECE_TERMS][SET_COLUMNS];
    double lone[LONE_COLUMNS][TABLE_PIECES * PIECE_TERMS];
} vhi_lane_table;

/* What the table holds at this e > 0. */
void vhi_table_values(const vahydro_medium *medium, double energy, double values[TABLE_COLUMNS]);

/* For a medium that is not conformal. */
void vhi_lane_table_fill(vhi_lane_table *table, const vahydro_medium *medium);

typedef struct table_point {
    const vhi_lane_table *table;
    ptrdiff_t first_term[VHI_LANES]; /* of the piece */
    real mantissa;                   /* of e */
    real offset;                     /* of the mantissa within its piece */
} table_point;

/* Beyond the range, and for NaN, an end stands in. */
VHI_INLINE table_point locate(const vhi_lane_table *table, real energy)
{
    const int shift = MANTISSA_BITS - PIECE_BITS;
    const real held = minimum(maximum(energy, splat(0x1p-50)), splat(0x1.fp101));
    table_point point = {.table = table,
                         .mantissa = fraction_of(held, MANTISSA_BITS),
                         .offset = fraction_of(held, shift) - 1};
    lane_word words[VHI_LANES];
    memcpy(words, &held, sizeof words);
#pragma GCC unroll 8
    for (int lane = 0; lane < VHI_LANES; lane++) {
        point.first_term[lane] = PIECE_TERMS * ((ptrdiff_t)(words[lane] >> shift) -
                                                ((EXPONENT_BIAS + FIRST_OCTAVE) << PIECE_BITS));
    }
    return point;
}

typedef struct table_value {
    real value;
    real slope; /* by ln e */
} table_value;

/* One of the lone columns. */
VHI_INLINE table_value look_up(const table_point *point, table_column column)
{
    const double *rows[VHI_LANES];
#pragma GCC unroll 8
    for (int lane = 0; lane < VHI_LANES; lane++) {
        rows[lane] = point->table->lone[column] + point->first_term[lane];
    }
    real c[PIECE_TERMS];
    gather_four(rows, c);
    const real t = point->offset;
    const real upper = c[2] + t * c[3];
    const real middle = c[1] + t * upper;
    return (table_value){c[0] + t * middle, point->mantissa * (middle + t * (upper + t * c[3]))};
}

/* Fills the set of values that starts at `first`. Each lane sums its four cubics side by side, so
 * that only the sums are transposed, and not every term. */
VHI_INLINE void look_up_set(const table_point *point, table_column first,
                            real values[TABLE_COLUMNS])
{
    typedef double set_row __attribute__((vector_size(SET_COLUMNS * sizeof(double))));
    double offsets[VHI_LANES], sums[VHI_LANES][SET_COLUMNS];
    const double *rows[VHI_LANES];
    store(offsets, point->offset);
#pragma GCC unroll 8
    for (int lane = 0; lane < VHI_LANES; lane++) {
        const set_row *c =
            (const set_row *)point->table->sets[first / SET_COLUMNS][point->first_term[lane]];
        const double t = offsets[lane];
        const set_row sum = c[0] + t * (c[1] + t * (c[2] + t * c[3]));
        rows[lane] = memcpy(sums[lane], &sum, sizeof sum);
    }
    gather_four(rows, values + first);
}

#endif
