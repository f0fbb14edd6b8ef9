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

/* Whether a case has the variables of each group in variables.def. */
#define CASE_HAS_ALL(k) 1
#define CASE_HAS_NUMBER(k) (k).number
#define CASE_HAS_BULK(k) (k).bulk
#define CASE_HAS_ETA(k) (k).eta

enum {
#define VARIABLE(name, ...) name,
#include "cell/variables.def"
    VARIABLES
};

/* The most that one case has: n/n_eq never goes with the others. */
enum { MAX_VARIABLES = VARIABLES - 1 };

VHI_INLINE bool has_variable(cell_case k, int variable)
{
    bool has = false;
#define VARIABLE(name, group, ...) has |= (variable == (name)) & CASE_HAS_##group(k);
#include "cell/variables.def"
    return has;
}

VHI_INLINE bool is_ratio(int variable)
{
    unsigned ratios = 0;
#define VARIABLE(name, group, ratio, ...) ratios |= (unsigned)(ratio) << (name);
#include "cell/variables.def"
    return ratios >> variable & 1;
}

/* Where a variable is stored: those that the case lacks leave no gap. */
VHI_INLINE ptrdiff_t line_of(cell_case k, int variable)
{
    int line = variable;
#define VARIABLE(name, group, ...) line -= !CASE_HAS_##group(k) && (name) < variable;
#include "cell/variables.def"
    return line;
}

VHI_INLINE int variable_count(cell_case k)
{
    return (int)line_of(k, VARIABLES);
}

/* The inverse of line_of. */
VHI_INLINE int variable_at(cell_case k, int line)
{
    int variable = line;
#define VARIABLE(name, group, ...) variable += !CASE_HAS_##group(k) && (name) <= variable;
#include "cell/variables.def"
    return variable;
}

#endif
