#include "evolve/optional.h"

const mpi_calls *const mpi = NULL;
