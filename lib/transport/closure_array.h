/* The copies of the closure's array forms for each instruction set. */
#ifndef VHI_TRANSPORT_CLOSURE_ARRAY_H
#define VHI_TRANSPORT_CLOSURE_ARRAY_H

#include "core/dispatch.h"

#include <vahydro/core.h>

/* Pressure matching if n_over_neq is NULL, and number matching otherwise. */
VHI_DECLARE_VARIANTS(vahydro_status, vhi_closure_array,
                     (size_t count, const double *p_long, const double *n_over_neq, double *q,
                      double *b, double *kappa));

#endif
