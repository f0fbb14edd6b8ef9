/* What the simulation needs of vahydro_settings beyond the public calls. */
#ifndef VHI_SETTINGS_SETTINGS_H
#define VHI_SETTINGS_SETTINGS_H

#include "settings/keys.h"

#include <vahydro/settings.h>

/* The value of a key that tables store: a number, or the index of a choice. */
double vhi_setting(const vahydro_settings *settings, key_id which);

#endif
