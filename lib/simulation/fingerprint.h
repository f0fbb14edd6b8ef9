/* The hash by which a rerun knows its own work. It must not change from one release to the next, so
 * a key that is new may count only where it is given. */
#ifndef VHI_SIMULATION_FINGERPRINT_H
#define VHI_SIMULATION_FINGERPRINT_H

#include "simulation/services.h"
#include "simulation/supplies.h"

#include <vahydro/hadron_list.h>

/* Of all that shapes the results, the initial state too unless it is NULL. With a state, every rank
 * that shares it must call, and the result does not depend on their number. */
uint64_t vhi_fingerprint_of(const run_settings *run, const supplies *kit, const part *own,
                            const vahydro_fields *fields);

uint64_t vhi_fingerprint_of_start(const part *own, const vahydro_fields *fields);

/* Adds an option's value, however it was spelled; but not a text, which may be the name of a file.
 */
uint64_t vhi_fingerprint_of_list(uint64_t hash, const vahydro_hadron_list *list);
uint64_t vhi_fingerprint_add_option(uint64_t hash, const option *row);

#endif
