/* What a program lends a simulation, from libraries that libvahydro does not link. */
#ifndef VHI_SIMULATION_SERVICES_H
#define VHI_SIMULATION_SERVICES_H

#include "folder/folder.h"
#include "simulation/stored.h"
#include "team/part.h"

/* What identifies an event, under the names that TRENTo gives them. Up to e5 they are in the
 * order of vahydro_generator_quantity. */
typedef enum label {
    LABEL_B,
    LABEL_NPART,
    LABEL_MULT,
    LABEL_E2,
    LABEL_E3,
    LABEL_E4,
    LABEL_E5,
    LABEL_SEED,
    LABEL_CENTRALITY,
    LABELS
} label;

static inline const char *label_name(label which)
{
    static const char *const names[LABELS] = {"b",  "npart", "mult", "e2",        "e3",
                                              "e4", "e5",    "seed", "centrality"};
    return (unsigned)which < LABELS ? names[which] : "";
}

/* Where an event is. It has neither a path nor fields if it is the generator's. */
typedef struct source {
    const char *name; /* in messages, and of its folder in a batch */
    const char *path;
    const char *dataset; /* the event or snapshot in an HDF5 file, or NULL */
    uint64_t number;     /* of the generator, or within the file */
    bool stands_alone;   /* the text file must hold no other event */
    bool is_uncounted;   /* it stands for all events of a text file in a folder */
    bool is_hdf5;
    const vahydro_fields *fields;
    vahydro_byte_source stream; /* if set, it has the bytes of the path */
    void *stream_data;
} source;

/* What reading it has shown. */
typedef struct origin {
    double labels[LABELS];       /* NaN where the input does not say */
    char description[600];       /* how it was read */
    char changes[PATH_CAPACITY]; /* that the reader had to make, or "" */
    vahydro_format format;       /* of an event in HDF5 */
    bool is_continued;           /* it is the state of an earlier run */
} origin;

typedef struct hdf5_file hdf5_file;

typedef struct hdf5_calls {
    /* Reading. `list` visits the names of a file's events, or else of its snapshots. */
    hdf5_file *(*open)(const char *path, problem *why);
    bool (*holds_snapshots)(hdf5_file *file);
    bool (*list)(hdf5_file *file, bool (*visit)(void *context, const char *name), void *context);
    note_lookup note;
    /* The cells of a snapshot or of trento3d's event by vahydro_axis, with 0 slices if it has no
     * axis eta. Of any other event the first two are NaN. */
    void (*shape)(hdf5_file *file, const char *name, double size[3]);
    /* Of an event with states at several times, `tau` chooses one. Only the slices of `own` are
     * read, or all if it is NULL. */
    bool (*read_event)(hdf5_file *file, const char *name, double tau, const part *own,
                       vahydro_reader *reader, vahydro_fields *fields, origin *from, problem *why);

    /* Whether a file is of HDF5, and the values of its only dataset, of rank 3, for free(). */
    bool (*recognises)(const char *path);
    double *(*read_only_array)(const char *path, size_t shape[3], problem *why);

    /* Writing, for a grid of so many slices, or 0. With `kept` > 0 the file is there, and goes on
     * after so many of its snapshots. A snapshot comes in pieces, in rising eta. */
    hdf5_file *(*create)(const char *path, const run_settings *run, size_t slices, size_t kept,
                         problem *why);
    bool (*add_slices)(hdf5_file *file, const vahydro_medium *medium, const vahydro_fields *piece,
                       size_t first, problem *why);

    bool (*close)(hdf5_file *file, problem *why);
} hdf5_calls;

/* A stream of a file's bytes, which are unpacked if they are gzipped. */
typedef struct gzip_calls {
    void *(*open)(const char *path);
    vahydro_byte_source read;
    const char *(*fault)(void *stream); /* NULL if there is none */
    void (*close)(void *stream);
} gzip_calls;

/* A handle has none of them. */
typedef struct services {
    bool is_program; /* which has no use for results in memory, and is stopped by SIGTERM */
    const hdf5_calls *hdf5;
    const gzip_calls *gzip;
    const lock_calls *locks;
    void (*listen)(void *listener, unsigned kind, const char *remark);
    void *listener;
} services;

#endif
