/* Loading the shared libraries of HDF5 and MPI takes as long as a small run, so the program is
 * linked twice: vahydro-evolve without them, and a helper with them, to which it hands over when it
 * needs one.
 */
#ifndef VHI_JOBS_HAND_OVER_H
#define VHI_JOBS_HAND_OVER_H

#include "settings/keys.h"

/* Each returns true at once if there is nothing to hand over to, and false if the helper cannot be
 * started. Otherwise it does not return. */
bool hand_over_for_hdf5(char **argv, const option *flags, problem *why);
bool hand_over_for_mpi(char **argv, const option *flags, problem *why);

#endif
