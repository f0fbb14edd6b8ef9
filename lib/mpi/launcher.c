#include "mpi/launcher.h"

#include "core/hash.h"
#include "core/problem.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

static launcher sized(launcher_kind kind, const char *name, const char *variable)
{
    const char *text = getenv(variable);
    int size = text ? (int)strtol(text, NULL, 10) : 0;
    return (launcher){size == 1 ? LAUNCHER_NONE : kind, name, size};
}

launcher launcher_find(void)
{
    if (getenv("OMPI_COMM_WORLD_SIZE")) {
        return sized(LAUNCHER_OPEN_MPI, "Open MPI's mpirun", "OMPI_COMM_WORLD_SIZE");
    }
    if (getenv("PMIX_RANK")) {
        return sized(LAUNCHER_PMIX, "a PMIx launcher", "SLURM_STEP_NUM_TASKS");
    }
    if (!getenv("PMI_SIZE")) {
        return (launcher){.kind = LAUNCHER_NONE};
    }
    return getenv("PMI_FD") && getenv("SLURM_STEP_ID") && !getenv("MPI_LOCALNRANKS")
               ? sized(LAUNCHER_SLURM_PMI, "srun --mpi=pmi2", "PMI_SIZE")
               : sized(LAUNCHER_PMI, "a PMI launcher, such as MPICH's mpiexec", "PMI_SIZE");
}

uint64_t launcher_twin_key(const launcher *started_by, uint64_t work)
{
    static const char *const job_names[] = {"PMIX_NAMESPACE", "SLURM_JOB_ID", "PBS_JOBID",
                                            "LSB_JOBID"};
    for (size_t i = 0; i < sizeof job_names / sizeof *job_names; i++) {
        const char *name = getenv(job_names[i]);
        work = hash_text(work, name ? name : "");
    }
    return started_by->kind == LAUNCHER_NONE ? 0 : work;
}

/* MPICH's launcher closes its end of this socket when a rank ends MPI. */
static bool pmi_has_hung_up(void)
{
    const char *descriptor = getenv("PMI_FD");
    char byte;
    return descriptor &&
           recv((int)strtol(descriptor, NULL, 10), &byte, 1, MSG_PEEK | MSG_DONTWAIT) == 0;
}

/* The mark goes into the job's own scratch folder, which the launcher removes at its end. */
bool launcher_take_turn(void)
{
    const char *scratch = getenv("PMIX_SERVER_TMPDIR"), *job = getenv("PMIX_NAMESPACE"),
               *rank = getenv("PMIX_RANK");
    if (!scratch || !job || !rank) {
        return !pmi_has_hung_up();
    }
    char path[PATH_CAPACITY];
    snprintf(path, sizeof path, "%s/vahydro-joined.%s.%s", scratch, job, rank);
    int mark = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (mark < 0) {
        return errno != EEXIST;
    }
    close(mark);
    return true;
}
