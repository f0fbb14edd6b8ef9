/* The decimal digits of a row of numbers, which are found side by side. */
#ifndef VHI_TEXT_FIGURES_H
#define VHI_TEXT_FIGURES_H

#include "core/dispatch.h"
#include "text/decimal.h"

/* Each number is first.rest 10^exponent. A word of `rest` has a digit in each byte, from the lowest
 * on, and zeros beyond the digits that were asked for. `first` is UNDECIDED where the rounding is
 * too close to call, or the number is out of range. */
enum { UNDECIDED = 10 };
typedef struct vhi_figures {
    uint64_t first[VHI_MOST_COLUMNS], rest[2][VHI_MOST_COLUMNS];
    double exponent[VHI_MOST_COLUMNS];
} vhi_figures;

VHI_DECLARE_VARIANTS(void, vhi_find_figures,
                     (const vhi_powers *powers, int digits, size_t count, const double *values,
                      vhi_figures *figures));

#endif
