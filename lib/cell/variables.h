/* The order in which the variables of a cell are stored. */
#ifndef VHI_CELL_VARIABLES_H
#define VHI_CELL_VARIABLES_H

#include <vahydro/core.h>

/* A cell whose T^{tau tau} (GeV/fm^3) is below this is empty. */
#define VACUUM_ENERGY 1e-10

/* The first three are e and u, or T^{tau mu}. Callers see n/n_eq in place of DEFICIT. */
enum { ENERGY, FLOW_X, FLOW_Y, P_LONG, PI_XX, PI_XY, DEFICIT, MAX_VARIABLES };

static inline int variable_count(vahydro_matching matching)
{
    return matching == VAHYDRO_MATCHING_NUMBER ? MAX_VARIABLES : DEFICIT;
}

#endif
