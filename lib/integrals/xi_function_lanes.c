/* Each value is one long chain of dependent operations. To keep the processor busy, four vectors
 * go through it together, and a block's roots are started while the one before is being summed. */
#include "integrals/xi_function.h"

#include "integrals/fit_variables.h"
#include "integrals/lane_array.h"

enum { VECTORS = 4, BLOCK = VECTORS * VHI_LANES };

typedef struct block {
    real xi[VECTORS];
    real r_zero[VECTORS];
    real variable[VECTORS];
} block;

VHI_INLINE void start_block(size_t count, const double *xi, size_t start, block *b,
                            vahydro_status *status)
{
#pragma GCC unroll 4
    for (size_t i = 0; i < VECTORS; i++) {
        b->xi[i] = checked(load_within(count, xi, start + i * VHI_LANES), -1, INFINITY, status);
        b->r_zero[i] = 1 / root(1 + b->xi[i]);
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < VECTORS; i++) {
        b->variable[i] = xi_variable(b->r_zero[i]);
    }
}

VHI_INLINE void finish_block(const xi_function *f, const block *b, real value[VECTORS])
{
    real denominator[VECTORS];
#pragma GCC unroll 4
    for (size_t i = 0; i < VECTORS; i++) {
        value[i] = splat(f->table[0]);
        denominator[i] = splat(f->table[1]);
    }
    for (size_t row = 1; row < f->terms; row++) {
#pragma GCC unroll 4
        for (size_t i = 0; i < VECTORS; i++) {
            value[i] = value[i] * b->variable[i] + f->table[2 * row];
            denominator[i] = denominator[i] * b->variable[i] + f->table[2 * row + 1];
        }
    }
#pragma GCC unroll 4
    for (size_t i = 0; i < VECTORS; i++) {
        value[i] /= denominator[i];
    }
    apply_factors(f, VECTORS, b->xi, b->r_zero, value);
}

vahydro_status VHI_VARIANT(vhi_xi_function_array)(const xi_function *f, size_t count,
                                                  const double *xi, double *values)
{
    vahydro_status status = VAHYDRO_OK;
    block blocks[2];
    start_block(count, xi, 0, &blocks[0], &status);
    for (size_t start = 0, turn = 0; start < count; start += BLOCK, turn = 1 - turn) {
        if (start + BLOCK < count) {
            start_block(count, xi, start + BLOCK, &blocks[1 - turn], &status);
        }
        real value[VECTORS];
        finish_block(f, &blocks[turn], value);
#pragma GCC unroll 4
        for (size_t i = 0; i < VECTORS; i++) {
            store_within(count, values, start + i * VHI_LANES, value[i]);
        }
    }
    return status;
}
