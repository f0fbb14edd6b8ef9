/* The hash by which a rerun knows its own work. It must not change from one release to the next. */
#ifndef EXAMPLES_EVOLVE_FINGERPRINT_H
#define EXAMPLES_EVOLVE_FINGERPRINT_H

#include "evolve/schedule.h"
#include "evolve/settings.h"

/* Of all that shapes the results, the initial state too unless it is NULL. */
uint64_t fingerprint_of(const settings *run, const schedule *times, const vahydro_fields *fields);

#endif
