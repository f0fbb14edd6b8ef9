/* HDF5 and MPI. Loading their shared libraries takes as long as a small run, so the program is
 * linked twice: vahydro-evolve without them, and a helper with them, to which it hands over when
 * it needs one. `hdf5` and `mpi` are NULL in a program that lacks them. */
#ifndef EXAMPLES_EVOLVE_OPTIONAL_H
#define EXAMPLES_EVOLVE_OPTIONAL_H

#include "evolve/origin.h"
#include "evolve/part.h"
#include "evolve/settings.h"

#include <stdint.h>

typedef struct hdf5_file hdf5_file;

typedef struct hdf5_calls {
    /* Reading. `list` visits the names of a file's events, or else of its snapshots. */
    hdf5_file *(*open)(const char *path, problem *why);
    bool (*holds_snapshots)(hdf5_file *file);
    bool (*list)(hdf5_file *file, bool (*visit)(void *context, const char *name), void *context);
    medium_lookup note;
    /* The cells of a snapshot or of trento3d's event by vahydro_axis, with 0 slices if it has no
     * axis eta. Of any other event the first two are NaN. */
    void (*shape)(hdf5_file *file, const char *name, double size[3]);
    /* Of an event with states at several times, `tau` chooses one. Only the slices of `own` are
     * read, or all if it is NULL. */
    bool (*read_event)(hdf5_file *file, const char *name, double tau, const part *own,
                       vahydro_reader *reader, vahydro_fields *fields, origin *from, problem *why);

    /* Writing, for a grid of so many slices, or 0. With `kept` > 0 the file is there, and goes on
     * after so many of its snapshots. A snapshot comes in pieces, in rising eta. */
    hdf5_file *(*create)(const char *path, const settings *run, size_t slices, size_t kept,
                         problem *why);
    bool (*add_slices)(hdf5_file *file, const vahydro_medium *medium, const vahydro_fields *piece,
                       size_t first, problem *why);

    bool (*close)(hdf5_file *file, problem *why);
} hdf5_calls;

typedef struct mpi_calls {
    bool is_open_mpi;
    const char *(*library)(void);
    /* These serve the calls of team.h. `join` returns the number of all ranks, in any team. */
    int (*join)(uint64_t key, int *rank, int *size);
    void (*sum)(size_t count, double *values);
    int (*least)(int value);
    void (*broadcast)(int from, size_t bytes, void *data);
    void (*send)(int to, size_t count, const double *values);
    void (*receive)(int from, size_t room, double *values);
    void (*swap)(const team_border borders[2]);
    int (*narrow)(int size); /* returns how many of those that stay are on this host */
    void (*deal)(size_t count);
    size_t (*take)(bool stop);
    void (*leave)(void);
} mpi_calls;

extern const hdf5_calls *const hdf5;
extern const mpi_calls *const mpi;

/* Each returns true at once if there is nothing to hand over to, and false if the helper cannot be
 * started. Otherwise it does not return. */
bool hand_over_for_hdf5(char **argv, problem *why);
bool hand_over_for_mpi(char **argv, problem *why);

#endif
