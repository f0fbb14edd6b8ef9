/* The fourth moments that close the equations of a massless gas. */
#ifndef VHI_TRANSPORT_CLOSURE_VALUES_H
#define VHI_TRANSPORT_CLOSURE_VALUES_H

#include "core/lanes.h"

typedef struct closure_values {
    real q;     /* Q/e = <p_z^4/E^2>/e */
    real b;     /* B/e = <p_T^4/E^2>/e */
    real kappa; /* the share of pi that <p_z^2 p_a p_b/E^2> carries */
} closure_values;

#endif
