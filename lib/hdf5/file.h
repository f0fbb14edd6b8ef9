/* What the HDF5 reader and writer share. The layout is in doc/formats.md. */
#ifndef VHI_HDF5_FILE_H
#define VHI_HDF5_FILE_H

#include "fields/fields.h"
#include "hdf5/calls.h"

#include <hdf5.h>

#define SNAPSHOTS_VERSION_KEY "vahydro-snapshots-version"

enum { SNAPSHOTS_VERSION = 2 };

struct hdf5_file {
    hid_t id;
    size_t snapshots, slices; /* that have been begun, and that each has */
    int version;              /* of a file of snapshots; 0 for any other */
    char *text;               /* of the attribute last read */
    origin *from;             /* of the event being read */
    char path[];
};

/* By vahydro_axis. */
extern const char *const hdf5_spacing_names[3], *const hdf5_origin_names[3];

/* Whether a snapshot has the dataset of this field. */
bool hdf5_stores(vahydro_field field, bool has_bulk, bool has_eta);

/* A handle that has no file yet. */
hdf5_file *hdf5_prepare(const char *path, problem *why);
bool hdf5_close(hdf5_file *file, problem *why);

/* The properties for a file that HDF5 shall not lock. The caller closes them. */
hid_t hdf5_without_locks(void);

/* An attribute as text, which lasts until the next: "" if it is absent, NULL if it is unreadable.
 */
const char *hdf5_attribute(hdf5_file *file, const char *owner, const char *key);

/* The same as a number, which is NaN if it is absent and not required. */
bool hdf5_number(hdf5_file *file, const char *owner, const char *key, bool required, double *value,
                 problem *why);

/* The rank of a dataset, and its shape if that is 2 or 3. */
int hdf5_rank(hdf5_file *file, const char *name, hsize_t shape[3]);

/* A new array of the values in a dataset of this rank, 2 or 3, or NULL. Unless `own` is NULL, only
 * its slices of the index `eta_index` are read. `shape` is the array's. */
double *hdf5_read_array(hdf5_file *file, const char *name, int rank, const part *own, int eta_index,
                        hsize_t shape[3], problem *why);

bool hdf5_recognises(const char *path);
double *hdf5_read_only_array(const char *path, size_t shape[3], problem *why);

hdf5_file *hdf5_open(const char *path, problem *why);
bool hdf5_holds_snapshots(hdf5_file *file);
bool hdf5_list(hdf5_file *file, bool (*visit)(void *context, const char *name), void *context);
const char *hdf5_note(void *opened, const char *key);
void hdf5_shape(hdf5_file *file, const char *name, double size[3]);
bool hdf5_read_event(hdf5_file *file, const char *name, double tau, const part *own,
                     vahydro_reader *reader, vahydro_fields *fields, origin *from, problem *why);
bool hdf5_read_snapshot(hdf5_file *file, const char *name, const part *own, vahydro_fields *fields,
                        problem *why);

hdf5_file *hdf5_create(const char *path, const run_settings *run, size_t slices, size_t kept,
                       problem *why);
bool hdf5_add_slices(hdf5_file *file, const vahydro_medium *medium, const vahydro_fields *piece,
                     size_t first, problem *why);

#endif
