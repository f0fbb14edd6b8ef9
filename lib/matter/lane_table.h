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

typedef struct vhi_lane_table {
    _Alignas(64) double pieces[TABLE_PIECES][TABLE_COLUMNS][PIECE_TERMS];
} vhi_lane_table;

/* What the table holds at this e > 0. */
void vhi_table_values(const vahydro_medium *medium, double energy, double values[TABLE_COLUMNS]);

/* For a medium that is not conformal. */
void vhi_lane_table_fill(vhi_lane_table *table, const vahydro_medium *medium);

typedef struct table_point {
    const double *piece[VHI_LANES];
    real mantissa; /* of e */
    real offset;   /* of the mantissa within its piece */
} table_point;

/* Beyond the range, and for NaN, an end stands in. */
VHI_INLINE table_point locate(const vhi_lane_table *table, real energy)
{
    const int shift = MANTISSA_BITS - PIECE_BITS;
    const real held = minimum(maximum(energy, splat(0x1p-50)), splat(0x1.fp101));
    table_point point = {.mantissa = fraction_of(held, MANTISSA_BITS),
                         .offset = fraction_of(held, shift) - 1};
    lane_word words[VHI_LANES];
    memcpy(words, &held, sizeof words);
#pragma GCC unroll 8
    for (int lane = 0; lane < VHI_LANES; lane++) {
        point.piece[lane] = table->pieces[(words[lane] >> shift) -
                                          ((EXPONENT_BIAS + FIRST_OCTAVE) << PIECE_BITS)][0];
    }
    return point;
}

typedef struct table_value {
    real value;
    real slope; /* by ln e */
} table_value;

VHI_INLINE table_value look_up(const table_point *point, table_column column)
{
    real c[PIECE_TERMS];
    gather_four(point->piece, (ptrdiff_t)column * PIECE_TERMS, c);
    const real t = point->offset;
    const real upper = c[2] + t * c[3];
    const real middle = c[1] + t * upper;
    return (table_value){c[0] + t * middle, point->mantissa * (middle + t * (upper + t * c[3]))};
}

#endif
