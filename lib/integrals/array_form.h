/* What the array forms that take a gas share: the fate of one element. */
#ifndef VHI_INTEGRALS_ARRAY_FORM_H
#define VHI_INTEGRALS_ARRAY_FORM_H

#include "integrals/unrolled.h"

#include <vahydro/core.h>

/* Whether a struct of doubles holds only finite ones. */
VHI_INLINE bool vhi_all_finite(const void *values, size_t bytes)
{
    double zero[4] = {0};
    UNROLLED
    for (size_t at = 0; at < bytes; at += sizeof(double)) {
        double value;
        memcpy(&value, (const char *)values + at, sizeof value);
        zero[at / sizeof value % 4] *= value; /* four chains, which overlap */
    }
    return (zero[0] + zero[1]) + (zero[2] + zero[3]) == 0;
}

static inline void vhi_fill_with_nan(void *values, size_t bytes)
{
    const double missing = NAN;
    for (size_t at = 0; at < bytes; at += sizeof missing) {
        memcpy((char *)values + at, &missing, sizeof missing);
    }
}

/* The first error, or else the last status other than VAHYDRO_OK. */
static inline vahydro_status vhi_status_so_far(vahydro_status so_far, vahydro_status status)
{
    return so_far < 0 || status == VAHYDRO_OK ? so_far : status;
}

/* Ends one element of an array form. Stores `result`, a struct of doubles, as element `index` of
 * `outputs` unless that is NULL; on an error, or a result that is not finite, it stores NaN.
 * Returns the status of the whole call so far. */
VHI_INLINE vahydro_status vhi_deliver(vahydro_status so_far, vahydro_status status,
                                      const void *result, size_t bytes, void *outputs, size_t index)
{
    if (status >= 0 && !vhi_all_finite(result, bytes)) {
        status = VAHYDRO_ERR_DOMAIN;
    }
    if (outputs && status >= 0) {
        memcpy((char *)outputs + index * bytes, result, bytes);
    } else if (outputs) {
        vhi_fill_with_nan((char *)outputs + index * bytes, bytes);
    }
    return vhi_status_so_far(so_far, status);
}

#endif
