#include "team/memory.h"

#include "cell/variables.h"
#include "core/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

/* INFINITY if the file is missing, or says "max". */
static double limit_in(const char *root, const char *group, const char *name)
{
    char path[2 * PATH_CAPACITY], text[40];
    snprintf(path, sizeof path, "%s%s/%s", root, group, name);
    FILE *file = fopen(path, "r");
    double limit = file && fgets(text, sizeof text, file) ? strtod(text, NULL) : 0;
    if (file) {
        fclose(file);
    }
    return limit > 0 ? limit : INFINITY;
}

/* Containers and batch systems put a job in a control group, and kill it at the least limit of that
 * group and those above it. */
static double limit_of_job(void)
{
    double least = INFINITY;
    FILE *groups = fopen("/proc/self/cgroup", "r");
    for (char line[PATH_CAPACITY]; groups && fgets(line, sizeof line, groups);) {
        bool is_unified = strncmp(line, "0::", 3) == 0;
        char *group = is_unified || strstr(line, ":memory:") ? strchr(line, '/') : NULL;
        for (char *end = group ? group + strcspn(group, "\n") : NULL; end;
             end = strrchr(group, '/')) {
            *end = '\0';
            least = fmin(least, is_unified ? limit_in("/sys/fs/cgroup", group, "memory.max")
                                           : limit_in("/sys/fs/cgroup/memory", group,
                                                      "memory.limit_in_bytes"));
        }
    }
    if (groups) {
        fclose(groups);
    }
    return least;
}

static double limit_of_process(void)
{
    struct rlimit limit;
    return getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY
               ? (double)limit.rlim_cur
               : INFINITY;
}

/* The solver has three copies of the state and a rate for each viscosity, on its slices and their
 * rims, in rows with margins. The fields take the place of one copy. */
static double bytes_of_rank(const double size[3], const part *own, const vahydro_medium *medium)
{
    int bulk = vahydro_medium_eos(medium) != VAHYDRO_EOS_CONFORMAL;
    int variables = variable_count((cell_case){.bulk = bulk, .eta = size[VAHYDRO_AXIS_ETA] > 0});
    double slices = part_is_whole(own) ? fmax(size[VAHYDRO_AXIS_ETA], 1) : (double)own->count;
    double rims = part_is_whole(own) ? 0 : 2 * VAHYDRO_GHOST_CELLS;
    double nx = size[VAHYDRO_AXIS_X], margins = 16;
    return sizeof(double) * size[VAHYDRO_AXIS_Y] * (3 * variables + 1 + bulk) * (nx + margins) *
           (slices + rims);
}

bool vhi_memory_suffices(const double size[3], const part *own, const vahydro_medium *medium,
                         problem *why)
{
    double bytes = bytes_of_rank(size, own, medium);
    if (!isgreater(bytes * own->ranks->neighbours, 1e7)) {
        return true;
    }
    const struct {
        double needed, present;
        const char *where, *holder;
    } limits[] = {
        {bytes * own->ranks->neighbours, vhi_physical_memory(), "host", "this machine has"},
        {bytes * own->ranks->neighbours, limit_of_job(), "host", "this job may use"},
        {bytes, limit_of_process(), "rank", "ulimit -v allows"},
    };
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        if (limits[i].needed > limits[i].present) {
            bool has_eta = size[VAHYDRO_AXIS_ETA] > 0, is_whole = part_is_whole(own);
            char slices[40] = "";
            snprintf(slices, has_eta ? sizeof slices : 0, " x %.0f", size[VAHYDRO_AXIS_ETA]);
            return fail(why, TOO_LARGE,
                        "a run on %.0f x %.0f%s cells needs %.3g GB of memory%s%s, and %s %.3g "
                        "GB%s",
                        size[VAHYDRO_AXIS_X], size[VAHYDRO_AXIS_Y], slices, 1e-9 * limits[i].needed,
                        is_whole ? "" : " on each ", is_whole ? "" : limits[i].where,
                        limits[i].holder, 1e-9 * limits[i].present,
                        has_eta ? "; take fewer cells, or more hosts with MPI" : "");
        }
    }
    return true;
}

size_t vhi_memory_most_slices(const vahydro_fields *fields, const part *own,
                              const vahydro_medium *medium)
{
    if (part_is_whole(own)) {
        return own->count;
    }
    const double size[3] = {(double)vahydro_fields_size(fields, VAHYDRO_AXIS_X),
                            (double)vahydro_fields_size(fields, VAHYDRO_AXIS_Y),
                            (double)own->slices};
    double bytes = fmin(fmin(vhi_physical_memory(), limit_of_job()) / own->ranks->neighbours,
                        limit_of_process());
    double growth = 0.5 * bytes / bytes_of_rank(size, own, medium);
    return (size_t)fmin(growth * (double)own->count, 0.75 * (double)own->slices);
}
