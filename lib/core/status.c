#include <vahydro/core.h>

const char *vahydro_status_string(vahydro_status status)
{
    switch (status) {
    case VAHYDRO_OK: return "success";
    case VAHYDRO_FROZEN_OUT: return "the run stopped at the freeze-out temperature";
    case VAHYDRO_ADJUSTED: return "input that the theory cannot hold as given was adapted";
    case VAHYDRO_ENDED: return "the evolution has reached its end";
    case VAHYDRO_ERR_NULL: return "a required pointer is NULL";
    case VAHYDRO_ERR_DOMAIN: return "an argument is out of range or not a number";
    case VAHYDRO_ERR_ORDER: return "the handle is not ready for this call";
    case VAHYDRO_ERR_MEMORY: return "out of memory";
    case VAHYDRO_ERR_SINGULAR: return "the equations are singular or ill-conditioned here";
    case VAHYDRO_ERR_DIVERGENT: return "the integral does not exist";
    case VAHYDRO_ERR_SOLVER: return "an iteration or a time step failed";
    case VAHYDRO_ERR_CALLBACK: return "the caller's function returned an unusable value";
    case VAHYDRO_ERR_FILE: return "a file cannot be read or written";
    case VAHYDRO_ERR_FORMAT: return "a file's content is malformed or ambiguous";
    case VAHYDRO_ERR_TOO_LARGE: return "a size limit is exceeded";
    case VAHYDRO_ERR_UNSUPPORTED: return "these settings are not supported";
    }
    return "unknown status";
}
