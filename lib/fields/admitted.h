/* What the solver makes of a cell that it is given. */
#ifndef VHI_FIELDS_ADMITTED_H
#define VHI_FIELDS_ADMITTED_H

#include "fields/fields.h"
#include "matter/medium.h"

/* T^{tau tau} (GeV/fm^3) once the limiter has acted on these values of a cell's fields. */
double vhi_admitted_lab_energy(const vahydro_medium *medium, const double field[VHI_MOST_FIELDS]);

#endif
