/* MPI's default error handler ends the job, so no call here returns a failure. */
#include "evolve/hash.h"
#include "evolve/optional.h"

#include <limits.h>
#include <mpi.h>

static MPI_Comm team;

static void join(const char *output, int *rank, int *size)
{
    int provided = 0;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_split(MPI_COMM_WORLD, (int)(hash_text(0, output) % INT_MAX), 0, &team);
    MPI_Comm_rank(team, rank);
    MPI_Comm_size(team, size);
}

static void sum(size_t count, double *values)
{
    MPI_Allreduce(MPI_IN_PLACE, values, (int)count, MPI_DOUBLE, MPI_SUM, team);
}

static void leave(void)
{
    MPI_Comm_free(&team);
    MPI_Finalize();
}

const mpi_calls *const mpi = &(const mpi_calls){join, sum, leave};
