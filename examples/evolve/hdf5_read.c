/* TRENTo's events and this program's snapshots. HDF5 answers an invalid identifier with an error,
 * so a chain of calls is checked at its end. */
#include "evolve/hdf5_file.h"

#include <math.h>
#include <string.h>

/* Reads an attribute that holds one value. */
static bool read_attribute(hdf5_file *file, const char *owner, const char *key, hid_t type,
                           void *value)
{
    hid_t attribute = H5Aopen_by_name(file->id, owner, key, H5P_DEFAULT, H5P_DEFAULT);
    hid_t space = H5Aget_space(attribute);
    bool done = H5Sget_simple_extent_npoints(space) == 1 && H5Aread(attribute, type, value) >= 0;
    H5Sclose(space);
    H5Aclose(attribute);
    return done;
}

/* NaN if there is none. */
static double read_number(hdf5_file *file, const char *owner, const char *key)
{
    double value = NAN;
    return read_attribute(file, owner, key, H5T_NATIVE_DOUBLE, &value) ? value : NAN;
}

hdf5_file *hdf5_open(const char *path, problem *why)
{
    hdf5_file *file = hdf5_prepare(path, why);
    if (!file) {
        return NULL;
    }
    file->id = H5Fopen(path, H5F_ACC_RDONLY, H5P_DEFAULT);
    double version = read_number(file, "/", SNAPSHOTS_VERSION_KEY);
    if (file->id >= 0 && !(version > SNAPSHOTS_VERSION)) {
        return file;
    }
    hdf5_close(file, why);
    (void)(version > SNAPSHOTS_VERSION
               ? fail(why,
                      "%s has format version %g, and this program reads up to version %d; use "
                      "a newer release",
                      path, version, SNAPSHOTS_VERSION)
               : fail(why, "%s: the HDF5 file is damaged, cut short or still being written", path));
    return NULL;
}

bool hdf5_holds_snapshots(hdf5_file *file)
{
    return !isnan(read_number(file, "/", SNAPSHOTS_VERSION_KEY));
}

typedef struct listing {
    const char *prefix;
    bool (*visit)(void *context, const char *name);
    void *context;
} listing;

static herr_t visit_link(hid_t group, const char *name, const H5L_info_t *info, void *data)
{
    (void)group, (void)info;
    const listing *wanted = data;
    size_t length = strlen(wanted->prefix);
    bool matches = strncmp(name, wanted->prefix, length) == 0 && name[length] &&
                   !name[length + strspn(name + length, "0123456789")];
    return !matches || wanted->visit(wanted->context, name) ? 0 : -1;
}

bool hdf5_list(hdf5_file *file, bool (*visit)(void *context, const char *name), void *context)
{
    listing wanted = {hdf5_holds_snapshots(file) ? "snapshot_" : "event_", visit, context};
    return H5Literate(file->id, H5_INDEX_NAME, H5_ITER_NATIVE, NULL, visit_link, &wanted) >= 0;
}

const char *hdf5_note(void *source, const char *key)
{
    hdf5_file *file = source;
    H5free_memory(file->note);
    file->note = NULL;
    hid_t type = hdf5_text_type();
    read_attribute(file, "/", key, type, &file->note);
    H5Tclose(type);
    return file->note ? file->note : "";
}

/* A new array of shape[0] rows of shape[1] values, or NULL. */
static double *read_matrix(hdf5_file *file, const char *name, hsize_t shape[2], problem *why)
{
    hid_t dataset = H5Dopen2(file->id, name, H5P_DEFAULT);
    hid_t space = H5Dget_space(dataset);
    double *values = NULL;
    const char *fault = NULL;
    if (H5Sget_simple_extent_ndims(space) != 2 ||
        H5Sget_simple_extent_dims(space, shape, NULL) < 0 || shape[0] == 0 || shape[1] == 0) {
        fault = "is missing, or is no matrix";
    } else if (shape[0] > VAHYDRO_MAX_CELLS / shape[1]) {
        fault = "exceeds the limit of 4096 x 4096 cells";
    } else {
        values = malloc(shape[0] * shape[1] * sizeof *values);
        if (!values ||
            H5Dread(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values) < 0) {
            fault = values ? "is damaged, or holds no numbers" : "does not fit in memory";
        }
    }
    H5Sclose(space);
    H5Dclose(dataset);
    if (fault) {
        (void)fail(why, "%s: %s %s", file->path, name, fault);
        free(values);
        return NULL;
    }
    return values;
}

double *hdf5_read_thickness(hdf5_file *file, const char *name, size_t *count, double *mult,
                            problem *why)
{
    hsize_t shape[2] = {0, 0};
    double *thickness = read_matrix(file, name, shape, why);
    if (thickness && shape[0] != shape[1]) {
        (void)fail(why, "%s: %s is not square, as a TRENTo event is", file->path, name);
        free(thickness);
        return NULL;
    }
    *count = shape[0] * shape[1];
    *mult = read_number(file, name, "mult");
    return thickness;
}

static bool read_grid(hdf5_file *file, const char *name, const hsize_t shape[2],
                      vahydro_fields *fields)
{
    bool refused = vahydro_fields_set_grid(fields, shape[1], shape[0],
                                           read_number(file, name, hdf5_spacing_names[0]),
                                           read_number(file, name, hdf5_spacing_names[1])) ||
                   vahydro_fields_set_tau(fields, read_number(file, name, "tau"));
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y && !refused; axis++) {
        refused = vahydro_fields_set_origin(fields, axis,
                                            read_number(file, name, hdf5_origin_names[axis]));
    }
    return !refused;
}

bool hdf5_read_snapshot(hdf5_file *file, const char *name, vahydro_fields *fields, problem *why)
{
    for (int field = 0; field < STORED_FIELDS; field++) {
        char dataset[PATH_CAPACITY];
        snprintf(dataset, sizeof dataset, "%s/%s", name, hdf5_field_names[field]);
        hsize_t shape[2] = {0, 0};
        double *values = read_matrix(file, dataset, shape, why);
        if (!values) {
            return false;
        }
        bool done = (field > 0 || read_grid(file, name, shape, fields)) &&
                    vahydro_fields_set(fields, (vahydro_field)field, shape[0] * shape[1], values) ==
                        VAHYDRO_OK;
        free(values);
        if (!done) {
            return fail(why, "%s: %s: %s", file->path, dataset, vahydro_fields_message(fields));
        }
    }
    return true;
}
