/* The variables of a cell, and which of them each case has. */
#ifndef VHI_CELL_VARIABLES_H
#define VHI_CELL_VARIABLES_H

#include "core/lanes.h"

/* A cell whose T^{tau tau} (GeV/fm^3) is below this is empty. */
#define VACUUM_ENERGY 1e-10

/* What a fluid has beyond the conformal, boost-invariant one with pressure matching. Where it is a
 * constant, the compiler drops the terms that the case lacks. */
typedef struct cell_case {
    bool number; /* number matching, which goes with neither of the others */
    bool bulk;   /* an equation of state, and bulk pressure */
    bool eta;    /* a third dimension */
} cell_case;

#define CONFORMAL_PLANE ((cell_case){.number = false})

/* Calls an inline function(k, ...) with k as a constant. */
#define WITH_CONSTANT_CASE(k, function, ...)                                                       \
    ((k).eta && (k).bulk ? function((cell_case){.bulk = true, .eta = true}, __VA_ARGS__)           \
     : (k).eta           ? function((cell_case){.eta = true}, __VA_ARGS__)                         \
     : (k).bulk          ? function((cell_case){.bulk = true}, __VA_ARGS__)                        \
     : (k).number        ? function((cell_case){.number = true}, __VA_ARGS__)                      \
                         : function(CONFORMAL_PLANE, __VA_ARGS__))

/* Numbered as vahydro_field. ENERGY and the flows are e and u, or T^{tau mu}; the rest are the
 * ratios of cell_stress. Callers see n/n_eq in place of DEFICIT. */
enum { ENERGY, FLOW_X, FLOW_Y, P_LONG, PI_XX, PI_XY, DEFICIT, BULK, FLOW_Z, W_X, W_Y, VARIABLES };

/* The most that one case has. */
enum { MAX_VARIABLES = VARIABLES - 1 };

VHI_INLINE bool has_variable(cell_case k, int variable)
{
    return variable < DEFICIT || (variable == DEFICIT ? k.number
                                  : variable == BULK  ? k.bulk
                                                      : k.eta);
}

VHI_INLINE bool is_ratio(int variable)
{
    return variable >= P_LONG && variable != FLOW_Z;
}

/* Where a variable is stored: those that the case lacks leave no gap. */
VHI_INLINE ptrdiff_t line_of(cell_case k, int variable)
{
    return variable - (variable > DEFICIT && !k.number) - (variable > BULK && !k.bulk);
}

VHI_INLINE int variable_count(cell_case k)
{
    return DEFICIT + k.number + k.bulk + 3 * k.eta;
}

/* The inverse of line_of. */
VHI_INLINE int variable_at(cell_case k, int line)
{
    return line < DEFICIT || k.number ? line : line + 1 + !k.bulk;
}

#endif
