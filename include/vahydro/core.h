/* Status codes, version and units.
 *
 * Every header follows these rules.
 *
 * - Units are GeV and fm, with c = k_B = 1. Each argument's unit stands in its comment.
 * - A function that can fail returns a vahydro_status, which is negative for an error.
 *   A function that returns a double gives NaN outside its domain, as libm does.
 * - A handle comes from vahydro_NAME_create(), which returns NULL only when memory runs out, and
 *   goes to vahydro_NAME_free(), which accepts NULL. vahydro_NAME_message() names the cause of the
 *   last status other than VAHYDRO_OK from a call that took the handle without const.
 * - A setter that fails changes nothing. A handle passed to another one's setter is copied.
 * - A const handle may be used from many threads at once, any other from one at a time.
 * - Arguments come in the order: handle, what all elements share, count, inputs, outputs. Array
 *   forms allocate nothing and skip the outputs that are NULL. With a count of 0, any array may be
 *   NULL. Their names end in _array where there is also a scalar form.
 * - vahydro_NAME_observe() gives one figure of a handle, and changes nothing.
 * - "neta" counts the slices in eta of a whole grid, and "slices" those from the index "first" on.
 * - In a message, a word between backquotes is a key of vahydro_simulation (doc/settings.md).
 * - "gamma" is the relaxation rate, and a "rate" is a derivative by time.
 */
#ifndef VAHYDRO_CORE_H
#define VAHYDRO_CORE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The version of these headers. */
#define VAHYDRO_VERSION_MAJOR 1
#define VAHYDRO_VERSION_MINOR 2
#define VAHYDRO_VERSION_PATCH 0

/* hbar c in GeV fm. */
#define VAHYDRO_HBARC 0.1973269804

/* Negative values are errors. Positive values are successes that the caller should know about. */
typedef enum vahydro_status {
    VAHYDRO_OK = 0,
    VAHYDRO_FROZEN_OUT = 1,       /* the run stopped at the freeze-out temperature */
    VAHYDRO_ADJUSTED = 2,         /* input that the theory cannot hold as given was adapted */
    VAHYDRO_ENDED = 3,            /* the evolution has no step left to take */
    VAHYDRO_ERR_NULL = -1,        /* a required pointer is NULL */
    VAHYDRO_ERR_DOMAIN = -2,      /* an argument is out of range or not a number */
    VAHYDRO_ERR_ORDER = -3,       /* the handle is not ready for this call */
    VAHYDRO_ERR_MEMORY = -4,      /* memory ran out */
    VAHYDRO_ERR_SINGULAR = -5,    /* the equations are singular or ill-conditioned here */
    VAHYDRO_ERR_DIVERGENT = -6,   /* the integral does not exist */
    VAHYDRO_ERR_SOLVER = -7,      /* an iteration or a time step failed */
    VAHYDRO_ERR_CALLBACK = -8,    /* the caller's function returned an unusable value */
    VAHYDRO_ERR_FILE = -9,        /* a file cannot be read or written */
    VAHYDRO_ERR_FORMAT = -10,     /* a file's content is malformed or ambiguous */
    VAHYDRO_ERR_TOO_LARGE = -11,  /* a stated size limit is exceeded */
    VAHYDRO_ERR_UNSUPPORTED = -12 /* these settings do not go together, or not on this machine */
} vahydro_status;

/* How the anisotropy parameter xi is fixed. */
typedef enum vahydro_matching {
    VAHYDRO_MATCHING_PRESSURE = 0, /* from P_L/e; regular everywhere */
    VAHYDRO_MATCHING_NUMBER = 1    /* from n/n_eq, as in the paper's figures */
} vahydro_matching;

/* A direction of a grid. */
typedef enum vahydro_axis {
    VAHYDRO_AXIS_X = 0,  /* x */
    VAHYDRO_AXIS_Y = 1,  /* y */
    VAHYDRO_AXIS_ETA = 2 /* the space-time rapidity, which only three-dimensional grids have */
} vahydro_axis;

/* A short description of a status; never NULL. */
const char *vahydro_status_string(vahydro_status status);

/* The version of the library that is running, such as "1.0.0". */
const char *vahydro_version(void);

/* The same version as numbers. Outputs that are NULL are skipped. */
void vahydro_version_numbers(int *major, int *minor, int *patch);

#ifdef __cplusplus
}
#endif

#endif
