/* The hash by which a rerun knows its own work. It must not change from one release to the next. */
#ifndef EXAMPLES_EVOLVE_FINGERPRINT_H
#define EXAMPLES_EVOLVE_FINGERPRINT_H

#include "evolve/plan.h"

/* Of all that shapes the results, the initial state too unless it is NULL. */
uint64_t fingerprint_of(const plan *asked, const settings *run, const vahydro_fields *fields);

uint64_t fingerprint_of_start(const vahydro_fields *fields);

#endif
