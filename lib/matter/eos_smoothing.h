/* From the noisy rows of a table to one smooth curve. */
#ifndef VHI_MATTER_EOS_SMOOTHING_H
#define VHI_MATTER_EOS_SMOOTHING_H

#include "matter/eos_table.h"

/* The knots come with ln s and its first derivative as the rows give them, and leave with all three
 * values of the curve. */
vahydro_status vhi_eos_smooth(eos_table *table, vhi_message *message);

#endif
