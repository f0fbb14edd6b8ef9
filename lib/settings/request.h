/* All that a user has asked of a simulation. */
#ifndef VHI_SETTINGS_REQUEST_H
#define VHI_SETTINGS_REQUEST_H

#include "settings/keys.h"

#include <vahydro/medium.h>

typedef struct request {
    option of[KEYS];
    vahydro_medium *medium; /* that the keys of the medium modify; NULL for the default */
} request;

/* Gives zeros, or an earlier request, the defaults. These hold no memory. */
void vhi_request_reset(request *asked);

bool vhi_request_copy(request *target, const request *source, problem *why);

/* The setting of a key, in which _ may stand for -. KEYS if there is none. */
key_id vhi_find_key(const char *name, problem *why);

/* Where the start is from. A surface is for vahydro-hadrons. */
typedef enum input_kind { FROM_GLAUBER, FROM_FILE, FROM_MEMORY, FROM_SURFACE } input_kind;

/* Refuses settings that contradict each other. It reads no file, so what a file may store passes.
 */
bool vhi_request_check(request *asked, input_kind input, problem *why);

static inline bool freezes_out(const option *flags)
{
    return flags[KEY_T_FREEZE].given || !flags[KEY_TAU_END].given;
}

/* `compare` stands for the model exact, unless one is named. */
static inline bool names_model(const option *flags)
{
    return flags[KEY_MODEL].given || flags[KEY_COMPARE].given;
}

static inline bool asks_for_exact(const option *flags)
{
    return flags[KEY_MODEL].given ? flags[KEY_MODEL].choice == MODEL_EXACT : names_model(flags);
}

#define SLAB                                                                                       \
    "a grid that is periodic in eta, or has only two slices, holds a slab of the fluid, whose "    \
    "surface gives too few hadrons; take a boost-invariant run, without `slices`"

#endif
