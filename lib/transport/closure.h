/* The closure for both ways of fixing xi. */
#ifndef VHI_TRANSPORT_CLOSURE_H
#define VHI_TRANSPORT_CLOSURE_H

#include "transport/closure_values.h"

/* A NaN deficit selects pressure matching. */
void vhi_closure_of_lane(double p_long, double deficit, double *q, double *b, double *kappa);

/* deficit = 1 - n/n_eq. */
VHI_INLINE closure_values number_closure(real p_long, real deficit)
{
    double l[VHI_LANES], d[VHI_LANES], q[VHI_LANES], b[VHI_LANES], kappa[VHI_LANES];
    store(l, p_long);
    store(d, deficit);
    for (int i = 0; i < VHI_LANES; i++) {
        vhi_closure_of_lane(l[i], d[i], &q[i], &b[i], &kappa[i]);
    }
    return (closure_values){load(q), load(b), load(kappa)};
}

/* 0 < p_long = P_L/e < 1. */
VHI_INLINE closure_values pressure_closure(real p_long)
{
    return number_closure(p_long, splat(NAN));
}

#endif
