/* What the solver makes of a cell that it is given. */
#ifndef VHI_FIELDS_ADMITTED_H
#define VHI_FIELDS_ADMITTED_H

#include "cell/matter.h"
#include "fields/fields.h"

cell_state vhi_state_of_fields(cell_case k, const vhi_lane_table *table,
                               const vahydro_fields *fields, size_t cell);

/* Brings a cell that is not empty within the limiter's bounds, at fixed e and u, and within the cap
 * on the speed. True if that changed it. */
bool vhi_admit(cell_case k, const vhi_lane_table *table, cell_state *c);

/* T^{tau tau} (GeV/fm^3) once the limiter has acted on these values of a cell's fields. */
double vhi_admitted_lab_energy(const vahydro_medium *medium, const double field[VHI_MOST_FIELDS]);

#endif
