#include "hdf5/calls.h"

const hdf5_calls *const hdf5 = NULL;
