/* The equations of state that are not conformal. */
#ifndef VHI_MATTER_EOS_H
#define VHI_MATTER_EOS_H

#include "matter/eos_table.h"

#include <vahydro/medium.h>

/* What hotqcd tends to at high temperatures. */
#define HOTQCD_DOF 47.5

typedef struct vhi_eos {
    vahydro_eos kind;
    double mass;      /* of the gas */
    eos_table *table; /* shared */
} vhi_eos;

/* The point at which a variable has a logarithm. Only the gas depends on dof. */
eos_point vhi_eos_point(const vhi_eos *eos, double dof, eos_variable variable, double logarithm);

#endif
