#include "config.h"
#include "evolve/optional.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#ifndef HAVE_HDF5
#define HAVE_HDF5 0
#endif
#ifndef HAVE_MPI
#define HAVE_MPI 0
#endif

/* Where the helper is installed, and the same relative to the program in a tree that was moved. */
#define HELPER "vahydro-evolve-full"
#ifndef INSTALLED_HELPER
#define INSTALLED_HELPER HELPER
#endif
#define HELPER_FROM_BIN "../libexec/" PACKAGE "/" INSTALLED_HELPER
#ifndef HELPER_FOLDER
#define HELPER_FOLDER "/usr/local/libexec/" PACKAGE
#endif

static bool hand_over(char **argv, problem *why)
{
    char folder[PATH_CAPACITY] = "", path[2 * PATH_CAPACITY];
    if (readlink("/proc/self/exe", folder, sizeof folder - 1) < 0) {
        snprintf(folder, sizeof folder, "%s", argv[0]);
    }
    char *slash = strrchr(folder, '/');
    if (slash) {
        /* Before it is installed, Libtool keeps a program in .libs, under a script of its name. */
        bool under_script = slash - folder >= 5 && strncmp(slash - 5, ".libs", 5) == 0;
        const char *const places[] = {under_script ? "../" HELPER : HELPER, HELPER_FROM_BIN};
        *slash = '\0';
        for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
            snprintf(path, sizeof path, "%s/%s", folder, places[i]);
            execv(path, argv);
        }
    }
    execv(HELPER_FOLDER "/" INSTALLED_HELPER, argv);
    return fail(why, "cannot start %s, which handles HDF5 and MPI: %s",
                HELPER_FOLDER "/" INSTALLED_HELPER, strerror(errno));
}

bool hand_over_for_hdf5(char **argv, problem *why)
{
    return !HAVE_HDF5 || hdf5 || hand_over(argv, why);
}

bool hand_over_for_mpi(char **argv, problem *why)
{
    return !HAVE_MPI || mpi || hand_over(argv, why);
}
