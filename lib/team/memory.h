/* Whether a run fits in the memory, judged from the size of its grid alone. */
#ifndef VHI_TEAM_MEMORY_H
#define VHI_TEAM_MEMORY_H

#include "team/part.h"

/* `size` is that of the whole grid by vahydro_axis, with 0 slices if it has no axis eta. A size
 * that is NaN is not known yet, and passes. */
bool vhi_memory_suffices(const double size[3], const part *own, const vahydro_medium *medium,
                         problem *why);

/* How many slices like those of its fields a rank may take on: what half of its memory holds, and
 * never nearly the whole grid. */
size_t vhi_memory_most_slices(const vahydro_fields *fields, const part *own,
                              const vahydro_medium *medium);

#endif
