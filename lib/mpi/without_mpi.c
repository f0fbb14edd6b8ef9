#include "mpi/calls.h"

const mpi_calls *const mpi = NULL;
