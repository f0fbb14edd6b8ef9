#include "evolve/optional.h"

const hdf5_calls *const hdf5 = NULL;
