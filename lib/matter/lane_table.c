#include "matter/lane_table.h"

/* A mass that changes with e adds (d ln m/d ln e) A/e to the squared speed of sound. Where that is
 * negative, a pressure must be large enough to make up for it. Where it is positive, the pressure
 * must leave room below the speed of light. doc/equations.md derives both. */
void vhi_table_values(const vahydro_medium *medium, double energy, double values[TABLE_COLUMNS])
{
    const vhi_matter m = vhi_matter_at(medium, energy);
    const double kinetic = 1 - m.field;
    const double rest = m.pressure + m.field;
    const double shift = m.mass_slope * (kinetic - 3 * rest);
    const double soft = fmax(-shift, 0);
    const double stiff = fmax(shift, 0);
    /* The smaller root of x^2/t - 2x + 63/64 = stiff (1 + x), at the largest t = Z/(e - B). */
    const double constant = 63.0 / 64 - stiff;
    const double linear = 1 + stiff / 2;
    const double inverse_t = kinetic / (kinetic + 4 * fmax(m.field, 0));
    const double share = constant / (linear + sqrt(linear * linear - inverse_t * constant));
    values[TABLE_PRESSURE] = m.pressure;
    values[TABLE_FIELD] = m.field;
    /* Equilibrium is inside for any medium. */
    values[TABLE_LEAST] = fmin((soft / (2 - fmin(soft, 1)) + stiff / 10) * kinetic, rest / 2);
    values[TABLE_GREATEST] = fmax(fmin(share * kinetic, 1 + m.field), 0.4 * (1 + fabs(m.field)));
    values[TABLE_TEMPERATURE] = m.temperature / sqrt(sqrt(energy));
    values[TABLE_MASS_SLOPE] = m.mass_slope;
    values[TABLE_BETA_SHEAR] = m.beta_shear;
    values[TABLE_BETA_BULK] = m.beta_bulk;
}

/* The cubic through the values at 0, 1/4, 3/4 and 1 of a piece, which are Chebyshev's points. */
static void fit_piece(double f0, double f1, double f2, double f3, double terms[PIECE_TERMS])
{
    const double per_width = 1 << PIECE_BITS;
    const double a = f1 - f0;
    const double b = f2 - f0;
    const double c = f3 - f0;
    terms[0] = f0;
    terms[1] = (24 * a - 8 * b + 3 * c) / 3 * per_width;
    terms[2] = (40 * b - 56 * a - 16 * c) / 3 * per_width * per_width;
    terms[3] = (32 * (a - b) + 16 * c) / 3 * per_width * per_width * per_width;
}

static void store_piece(vhi_lane_table *table, int piece, int column,
                        const double terms[PIECE_TERMS])
{
    for (int term = 0; term < PIECE_TERMS; term++) {
        const int place = piece * PIECE_TERMS + term;
        table->sets[column / SET_COLUMNS][place][column % SET_COLUMNS] = terms[term];
        if (column < LONE_COLUMNS) {
            table->lone[column][place] = terms[term];
        }
    }
}

void vhi_lane_table_fill(vhi_lane_table *table, const vahydro_medium *medium)
{
    static const double nodes[PIECE_TERMS] = {0, 0.25, 0.75, 1};
    double values[PIECE_TERMS][TABLE_COLUMNS];
    vhi_table_values(medium, ldexp(1, FIRST_OCTAVE), values[PIECE_TERMS - 1]);
    for (int piece = 0; piece < TABLE_PIECES; piece++) {
        memcpy(values[0], values[PIECE_TERMS - 1], sizeof values[0]);
        for (int node = 1; node < PIECE_TERMS; node++) {
            const double mantissa = 1 + ldexp(piece % (1 << PIECE_BITS) + nodes[node], -PIECE_BITS);
            vhi_table_values(medium, ldexp(mantissa, FIRST_OCTAVE + (piece >> PIECE_BITS)),
                             values[node]);
        }
        for (int column = 0; column < TABLE_COLUMNS; column++) {
            double terms[PIECE_TERMS];
            fit_piece(values[0][column], values[1][column], values[2][column], values[3][column],
                      terms);
            store_piece(table, piece, column, terms);
        }
    }
}
