/* From a surface to hadrons, as the keys say. */
#ifndef VHI_SIMULATION_SAMPLING_H
#define VHI_SIMULATION_SAMPLING_H

#include "simulation/hadron_files.h"
#include "simulation/remarks.h"
#include "simulation/supplies.h"

/* Readies the supplies' sampler for a new surface. */
bool vhi_sampling_begin(supplies *kit, const vahydro_hadron_list *own_list, const option *flags,
                        uint64_t seed, remarks *said, problem *why);

/* Samples the surface that it has been given, and writes the drafts unless `output` is NULL. The
 * result's observables must be freed, whatever happens. */
bool vhi_sampling_finish(const option *flags, const supplies *kit, const folder *output,
                         hadron_result *result, remarks *said, problem *why);

/* Writes the drafts of a table that has its events, and tells of rows that got no value. */
bool vhi_sampling_report(vahydro_measurements *table, const folder *output, remarks *said,
                         problem *why);

#endif
