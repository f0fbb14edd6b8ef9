/* A stiff integrator over plain arrays: CVODE's variable-order BDF. It prints nothing. */
#ifndef VHI_ODE_ODE_H
#define VHI_ODE_ODE_H

#include <stdbool.h>
#include <stddef.h>

/* How Newton's method solves (1 - gamma J) x = b, where J = d rate/d state. */
typedef enum vhi_ode_algebra {
    VHI_ODE_DENSE,  /* LU, with J from differences; for small systems */
    VHI_ODE_KRYLOV, /* GMRES without a matrix; `solve` is the preconditioner */
    VHI_ODE_CALLER  /* `solve` alone; it needs only the stiff part of J */
} vhi_ode_algebra;

typedef struct vhi_ode_system {
    size_t size;
    vhi_ode_algebra algebra;
    void *data;
    /* False asks for a shorter step. */
    bool (*rates)(void *data, double t, const double *state, double *rate);
    /* weight > 0; a step keeps the root mean square of its error times weight below 1. */
    void (*weights)(void *data, const double *state, double *weight);
    /* Optional: the integration stops where this changes sign. */
    double (*event)(void *data, double t, const double *state);
    /* x = (1 - gamma J)^-1 b, roughly. x and b do not overlap. */
    void (*solve)(void *data, double gamma, const double *b, double *x);
} vhi_ode_system;

typedef enum vhi_ode_result { VHI_ODE_DONE, VHI_ODE_EVENT, VHI_ODE_FAILED } vhi_ode_result;

typedef struct vhi_ode vhi_ode;

/* NULL if memory runs out. */
vhi_ode *vhi_ode_create(const vhi_ode_system *system);
void vhi_ode_free(vhi_ode *ode);

/* Begins anew, at any time and as often as needed. */
void vhi_ode_start(vhi_ode *ode, double t, const double *state);

/* Limits the steps that follow; INFINITY is no limit. */
void vhi_ode_set_max_step(vhi_ode *ode, double max_step);

/* Takes one step, which ends at `stop` (finite) at the latest. */
vhi_ode_result vhi_ode_step(vhi_ode *ode, double stop);

/* Steps past t, but never past `stop`, and interpolates back to t. */
vhi_ode_result vhi_ode_advance(vhi_ode *ode, double t, double stop);

/* Where the last call ended; after a failure, the last good point. CVODE does not call `rates` at
 * this state, so the caller must check it. */
double vhi_ode_time(const vhi_ode *ode);
const double *vhi_ode_state(const vhi_ode *ode);

/* The state at a time within the last step; false for any other time. */
bool vhi_ode_interpolate(vhi_ode *ode, double t, double *state);

/* Why the last call gave VHI_ODE_FAILED, as a clause for a message. */
const char *vhi_ode_failure(const vhi_ode *ode);

/* The steps taken since vhi_ode_start. */
long vhi_ode_steps(const vhi_ode *ode);

#endif
