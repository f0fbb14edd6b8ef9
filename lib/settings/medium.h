/* A medium from its keys. `rows` are the MEDIUM_KEYS of them, wherever a program keeps them. */
#ifndef VHI_SETTINGS_MEDIUM_H
#define VHI_SETTINGS_MEDIUM_H

#include "settings/keys.h"

#include <vahydro/hadron_list.h>

enum { FIRST_MEDIUM_KEY = KEY_DOF, MEDIUM_KEYS = KEY_TAU_END - FIRST_MEDIUM_KEY };
#define MEDIUM_ROW(id) (KEY_##id - FIRST_MEDIUM_KEY)

/* Changes a medium as the keys that are given say, and reads the files that they name. The list is
 * that of the equation of state qcd, and NULL is the built-in one. */
bool vhi_apply_medium_keys(const option *rows, const vahydro_hadron_list *list,
                           vahydro_medium *medium, problem *why);

/* Once the equation of state is final: refuses a bulk viscosity for a conformal one. */
bool vhi_complete_medium(const option *rows, vahydro_medium *medium, problem *why);

/* The key that is given in place of a medium's note, or NULL. */
const option *vhi_key_for_note(const option *rows, const char *note);

#endif
