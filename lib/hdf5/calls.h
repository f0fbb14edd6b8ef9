/* HDF5, which is NULL in a program that is linked without it. */
#ifndef VHI_HDF5_CALLS_H
#define VHI_HDF5_CALLS_H

#include "simulation/services.h"

extern const hdf5_calls *const hdf5;

#endif
