/* The settings of a simulation, as keys.def lists them. Choices are in the order of their enums. */
#ifndef VHI_SETTINGS_KEYS_H
#define VHI_SETTINGS_KEYS_H

#include "settings/option.h"

typedef enum key_id {
#define KEY(id, ...) KEY_##id,
#include "settings/keys.def"
    KEYS
} key_id;

/* A key that is given must have one of the facts in its `needs`, and one of those in its `also`.
 * request.c finds them. */
enum {
    WITH_GLAUBER = 1 << 0,
    WITH_SLICES = 1 << 1,
    WITH_FILE = 1 << 2,
    WITH_SNAPSHOTS = 1 << 3,
    WITH_FREEZE_OUT = 1 << 4,
    WITH_HYDRO = 1 << 5,
    WITH_EXACT = 1 << 6,
    WITH_COMPARE = 1 << 7,
    WITH_PLAIN_SOLVER = 1 << 8,
    WITH_QCD = 1 << 9,
    WITH_HADRONS = 1 << 10,
    WITH_SAMPLES = 1 << 11,
    WITH_SMASH_SURFACE = 1 << 12,
    WITH_MASS = 1 << 13,
    WITH_CONFORMAL = 1 << 14,
    WITH_PLANE = 1 << 15,
    WITH_HADRON_LIST = 1 << 16
};

/* A key's `roles`. Its `stored` is the version of field tables from which on they store it. */
enum {
    IDLE = 1,        /* it shapes no result, and settings.txt leaves it out */
    FOR_HADRONS = 2, /* vahydro-hadrons takes it too */
    OF_MEDIUM = 4    /* so does vahydro-bjorken; these stand together */
};

enum { MODEL_HYDRO, MODEL_EXACT };
enum { SNAPSHOTS_AS_TABLES, SNAPSHOTS_IN_HDF5 };

/* Without values. */
extern const option vhi_keys[KEYS];

#endif
