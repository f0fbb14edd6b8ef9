#include "jobs/optional.h"

#include "config.h"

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

static bool hand_over(char **argv, const option *flags, problem *why)
{
    if (flags[KEY_CONFIG].given && !vhi_is_regular(flags[KEY_CONFIG].text)) {
        return fail(why, FILE, "with HDF5 or MPI, --config is read twice, and so cannot be a pipe");
    }
    char place[PATH_CAPACITY] = "", path[2 * PATH_CAPACITY];
    if (readlink("/proc/self/exe", place, sizeof place - 1) < 0) {
        snprintf(place, sizeof place, "%s", argv[0]);
    }
    char *slash = strrchr(place, '/');
    if (slash) {
        /* Before it is installed, Libtool keeps a program in .libs, under a script of its name. */
        bool under_script = slash - place >= 5 && strncmp(slash - 5, ".libs", 5) == 0;
        const char *const places[] = {under_script ? "../" HELPER : HELPER, HELPER_FROM_BIN};
        *slash = '\0';
        for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
            snprintf(path, sizeof path, "%s/%s", place, places[i]);
            execv(path, argv);
        }
    }
    execv(HELPER_FOLDER "/" INSTALLED_HELPER, argv);
    return fail(why, FILE, "cannot start %s, which handles HDF5 and MPI: %s",
                HELPER_FOLDER "/" INSTALLED_HELPER, strerror(errno));
}

bool hand_over_for_hdf5(char **argv, const option *flags, problem *why)
{
    return !HAVE_HDF5 || hdf5 || hand_over(argv, flags, why);
}

bool hand_over_for_mpi(char **argv, const option *flags, problem *why)
{
    return !HAVE_MPI || mpi || hand_over(argv, flags, why);
}
