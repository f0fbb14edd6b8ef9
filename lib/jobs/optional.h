/* The libraries that a program may lack. Loading those of HDF5 and MPI takes as long as a small
 * run, so vahydro-evolve is linked without them, and hands over to a helper that has them when it
 * needs one. */
#ifndef VHI_JOBS_OPTIONAL_H
#define VHI_JOBS_OPTIONAL_H

#include "hdf5/calls.h"
#include "mpi/calls.h"

extern const gzip_calls *const gzip; /* NULL without zlib */

/* Each returns true at once if there is nothing to hand over to, and false if the helper cannot be
 * started. Otherwise it does not return. */
bool hand_over_for_hdf5(char **argv, const option *flags, problem *why);
bool hand_over_for_mpi(char **argv, const option *flags, problem *why);

#endif
