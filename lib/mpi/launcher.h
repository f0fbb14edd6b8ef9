/* What the environment tells of the launcher that started this process, without starting MPI. */
#ifndef VHI_MPI_LAUNCHER_H
#define VHI_MPI_LAUNCHER_H

#include <stdbool.h>
#include <stdint.h>

typedef enum launcher_kind {
    LAUNCHER_NONE,
    LAUNCHER_OPEN_MPI,
    LAUNCHER_PMIX,
    LAUNCHER_SLURM_PMI,
    LAUNCHER_PMI
} launcher_kind;

typedef struct launcher {
    launcher_kind kind; /* LAUNCHER_NONE also if it started only this process */
    const char *name;
    int size; /* 0 if it does not say */
} launcher;

launcher launcher_find(void);

/* A key that is equal for the ranks of one job that give the same `work`; 0 without a launcher. */
uint64_t launcher_twin_key(const launcher *started_by, uint64_t work);

/* MPI can start only once for each rank of a job, however many programs a script there calls.
 * Takes that turn, and returns false if an earlier call is known to have had it. */
bool launcher_take_turn(void);

#endif
