/* The medium as a value that other handles hold. */
#ifndef VHI_MATTER_MEDIUM_H
#define VHI_MATTER_MEDIUM_H

#include "core/message.h"

#include <stdbool.h>
#include <vahydro/medium.h>

struct vahydro_medium {
    double dof;
    /* Without a function, Gamma = fixed_rate + rate_per_temperature T, in 1/fm. */
    double fixed_rate;
    double rate_per_temperature;
    vahydro_temperature_function function;
    bool function_gives_eta_s;
    void *user_data;
    vhi_message message;
};

vahydro_medium vhi_medium_default(void);

/* What a set_medium does. */
vahydro_status vhi_medium_copy(vahydro_medium *target, const vahydro_medium *source,
                               vhi_message *message);

/* Whoever holds a default or a copy calls this when done with it. */
void vhi_medium_release(vahydro_medium *medium);

#endif
