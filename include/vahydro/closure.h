/* The closure of the equations of a massless gas. */
#ifndef VAHYDRO_CLOSURE_H
#define VAHYDRO_CLOSURE_H

#include <vahydro/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The transport coefficient lambda(xi) of the (0+1)d equations; 38/21 at xi = 0. */
double vahydro_lambda(double xi);

#ifdef __cplusplus
}
#endif

#endif
