/* What the settings make once, for all events. */
#ifndef VHI_SIMULATION_SUPPLIES_H
#define VHI_SIMULATION_SUPPLIES_H

#include "simulation/text_input.h"

#include <vahydro/measurements.h>

/* It starts as zeros. */
typedef struct supplies {
    vahydro_hadron_list *list;   /* NULL for the built-in one */
    bool list_was_adjusted;      /* as its message says */
    vahydro_measurements *table; /* or NULL; it holds the present event, or those of a batch */
    vahydro_medium *medium;
    vahydro_generator *generator;
    vahydro_sampler *sampler; /* once an event has needed it */
    bool sampler_is_odd;      /* it has the list of one event */
    text_input text;
    const hdf5_calls *hdf5; /* a program sets it before it prepares them */
} supplies;

/* Makes what is missing, and so refuses what the library's parts would refuse later. */
bool vhi_supplies_prepare(supplies *kit, const request *asked, input_kind input, problem *why);
void vhi_supplies_release(supplies *kit);

#endif
