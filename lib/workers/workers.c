#include "workers/workers.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef _OPENMP
#include <omp.h>
#endif
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { MOST_MARKS = 64 };

/* In memory that all share. */
typedef struct board {
    atomic_size_t next, marks[MOST_MARKS];
} board;

struct workers {
    board *shared;
    size_t count;
    pid_t first;
    FILE *to_first; /* NULL in the first process */
    bool has_failed;
    size_t copies;
    struct copy {
        pid_t id;
        FILE *results;
    } copy[];
};

size_t workers_available(int threads)
{
#ifdef _OPENMP
    return (size_t)(threads > 0 ? threads : omp_get_max_threads());
#else
    return threads > 0 ? (size_t)threads : 1;
#endif
}

static void become_copy(workers *pool, const int ends[2])
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    close(ends[0]);
    while (pool->copies > 0) {
        fclose(pool->copy[--pool->copies].results);
    }
    pool->to_first = fdopen(ends[1], "wb");
    if (!pool->to_first) {
        _exit(EXIT_FAILURE);
    }
}

/* False in the copy, and if the system has no room for one. */
static bool add_copy(workers *pool)
{
    int ends[2];
    if (pipe(ends) != 0) {
        return false;
    }
    const pid_t id = fork();
    if (id == 0) {
        become_copy(pool, ends);
        return false;
    }
    close(ends[1]);
    FILE *results = id > 0 ? fdopen(ends[0], "rb") : NULL;
    if (results) {
        pool->copy[pool->copies++] = (struct copy){id, results};
    } else {
        close(ends[0]);
        pool->has_failed = id > 0;
    }
    return results;
}

workers *workers_start(size_t size, size_t count)
{
    workers *pool = malloc(sizeof *pool + size * sizeof *pool->copy);
    void *shared =
        pool ? mmap(NULL, sizeof(board), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0)
             : MAP_FAILED;
    if (shared == MAP_FAILED) {
        free(pool);
        return NULL;
    }
    *pool = (workers){.shared = shared, .count = count, .first = getpid()};
    fflush(NULL);
    for (bool adds = true; adds && pool->copies + 1 < size;) {
        adds = add_copy(pool);
    }
    return pool;
}

size_t workers_take(workers *pool, bool stop)
{
    if (stop || (pool->to_first && getppid() != pool->first)) {
        atomic_store(&pool->shared->next, pool->count);
    }
    return atomic_fetch_add(&pool->shared->next, 1);
}

bool workers_are_first(workers *pool, size_t mark)
{
    for (size_t i = 0, found = 0; i < MOST_MARKS; i++, found = 0) {
        if (atomic_compare_exchange_strong(&pool->shared->marks[i], &found, mark) ||
            found == mark) {
            return found == 0;
        }
    }
    return true;
}

void workers_sum(workers *pool, size_t count, double *values)
{
    if (pool->to_first) {
        pool->has_failed |= fwrite(values, sizeof *values, count, pool->to_first) != count;
    }
    for (size_t n = 0; n < pool->copies; n++) {
        double value = 0;
        for (size_t i = 0; i < count; i++) {
            pool->has_failed |= fread(&value, sizeof value, 1, pool->copy[n].results) != 1;
            values[i] += value;
        }
    }
}

bool workers_finish(workers *pool)
{
    if (pool->to_first) {
        /* What else there is to close and to free is the first process's. */
        _exit(fflush(NULL) != 0 || pool->has_failed ? EXIT_FAILURE : EXIT_SUCCESS);
    }
    for (size_t n = 0; n < pool->copies; n++) {
        fclose(pool->copy[n].results);
        waitpid(pool->copy[n].id, NULL, 0);
    }
    const bool done = !pool->has_failed;
    munmap(pool->shared, sizeof(board));
    free(pool);
    return done;
}
