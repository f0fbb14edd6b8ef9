/* MPI, which is NULL in a program that is linked without it. */
#ifndef VHI_MPI_CALLS_H
#define VHI_MPI_CALLS_H

#include "team/team.h"

#include <stdint.h>

/* They serve jobs/crew.h. */
typedef struct mpi_calls {
    team_calls talk;
    bool is_open_mpi;
    const char *(*library)(void);
    int (*join)(uint64_t key, int *rank, int *size); /* returns the number of ranks in all teams */
    int (*narrow)(int size); /* returns how many of those that stay are on this host */
    void (*deal)(size_t count);
    size_t (*take)(bool stop);
    void (*leave)(void);
} mpi_calls;

extern const mpi_calls *const mpi;

#endif
