#include "core/threads.h"

#ifdef _OPENMP
#include <omp.h>
#include <stdatomic.h>
#include <unistd.h>

/* A forked child inherits OpenMP's record of its threads but not the threads, and would wait for
 * them for ever. This is set once, and changes no result. */
static _Atomic pid_t threaded_process;

int vhi_usable_threads(int wanted)
{
    const int threads = wanted > 0 ? wanted : omp_get_max_threads();
    if (threads == 1) {
        return 1;
    }
    const pid_t self = getpid();
    pid_t first = 0;
    atomic_compare_exchange_strong(&threaded_process, &first, self);
    return first == 0 || first == self ? threads : 1;
}
#else
int vhi_usable_threads(int wanted)
{
    (void)wanted;
    return 1;
}
#endif
