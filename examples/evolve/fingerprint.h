/* The hash by which a rerun knows its own work. It must not change from one release to the next. */
#ifndef EXAMPLES_EVOLVE_FINGERPRINT_H
#define EXAMPLES_EVOLVE_FINGERPRINT_H

#include "evolve/plan.h"

/* Of all that shapes the results, the initial state too unless it is NULL. With a state, every rank
 * that shares it must call, and the result does not depend on their number. */
uint64_t fingerprint_of(const plan *asked, const settings *run, const part *own,
                        const vahydro_fields *fields);

uint64_t fingerprint_of_start(const part *own, const vahydro_fields *fields);

/* Of the flags alone, since each event may have settings of its own. */
bool fingerprint_of_flags(const plan *asked, uint64_t *fingerprint, problem *why);

/* From that, one that is equal on two ranks only if each would fill the same folder with the same
 * files. */
uint64_t fingerprint_of_call(const plan *asked, const event_list *list, uint64_t of_flags);

#endif
