/* Snapshots in one HDF5 file. No time stamps are stored, so equal runs give equal files. */
#include "evolve/hdf5_file.h"

static bool write_attribute(hid_t owner, const char *key, hid_t type, const void *value)
{
    hid_t space = H5Screate(H5S_SCALAR);
    hid_t attribute = H5Acreate2(owner, key, type, space, H5P_DEFAULT, H5P_DEFAULT);
    bool done = H5Awrite(attribute, type, value) >= 0;
    H5Sclose(space);
    return H5Aclose(attribute) >= 0 && done;
}

static bool write_number(hid_t owner, const char *key, double value)
{
    return write_attribute(owner, key, H5T_NATIVE_DOUBLE, &value);
}

static hid_t timeless(hid_t list_class)
{
    hid_t list = H5Pcreate(list_class);
    H5Pset_obj_track_times(list, false);
    return list;
}

hdf5_file *hdf5_create(const char *path, const settings *run, problem *why)
{
    hdf5_file *file = hdf5_prepare(path, why);
    if (!file) {
        return NULL;
    }
    hid_t creation = timeless(H5P_FILE_CREATE), access = hdf5_without_locks();
    hid_t text = H5Tcopy(H5T_C_S1);
    H5Tset_size(text, H5T_VARIABLE);
    file->id = H5Fcreate(path, H5F_ACC_TRUNC, creation, access);
    H5Pclose(access);
    bool done = write_attribute(file->id, SNAPSHOTS_VERSION_KEY, H5T_NATIVE_INT,
                                &(int){vahydro_settings_version(run->values)});
    for (note entry = {0}; done && settings_next_note(run, &entry);) {
        done = write_attribute(file->id, entry.key, text, &entry.value);
    }
    H5Tclose(text);
    H5Pclose(creation);
    if (!done) {
        hdf5_close(file, why);
        (void)fail(why, "cannot write %s", path);
        return NULL;
    }
    return file;
}

static bool write_matrix(hid_t group, const char *name, const hsize_t shape[2],
                         const double *values)
{
    hid_t space = H5Screate_simple(2, shape, NULL), creation = timeless(H5P_DATASET_CREATE);
    hid_t dataset =
        H5Dcreate2(group, name, H5T_IEEE_F64LE, space, H5P_DEFAULT, creation, H5P_DEFAULT);
    bool done = H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values) >= 0;
    H5Pclose(creation);
    H5Sclose(space);
    return H5Dclose(dataset) >= 0 && done;
}

static bool write_fields(hid_t group, const vahydro_medium *medium, const vahydro_fields *fields)
{
    const hsize_t shape[2] = {vahydro_fields_size(fields, VAHYDRO_AXIS_Y),
                              vahydro_fields_size(fields, VAHYDRO_AXIS_X)};
    size_t count = shape[0] * shape[1];
    double *values = malloc(count * sizeof *values);
    bool done = values != NULL;
    int stored =
        vahydro_medium_eos(medium) == VAHYDRO_EOS_CONFORMAL ? CONFORMAL_FIELDS : STORED_FIELDS;
    /* Backwards, so that e is left in the array to give T. */
    for (int field = stored - 1; field >= 0 && done; field--) {
        done = vahydro_fields_get(fields, (vahydro_field)field, count, values) == VAHYDRO_OK &&
               write_matrix(group, hdf5_field_names[field], shape, values);
    }
    for (size_t i = 0; i < count && done; i++) {
        values[i] = vahydro_medium_temperature(medium, values[i]);
    }
    done = done && write_matrix(group, "T", shape, values);
    free(values);
    return done;
}

bool hdf5_add_snapshot(hdf5_file *file, const vahydro_medium *medium, const vahydro_fields *fields,
                       problem *why)
{
    char name[40];
    snprintf(name, sizeof name, "snapshot_%zu", file->snapshots++);
    hid_t creation = timeless(H5P_GROUP_CREATE);
    hid_t group = H5Gcreate2(file->id, name, H5P_DEFAULT, creation, H5P_DEFAULT);
    bool done = write_number(group, "tau", vahydro_fields_tau(fields));
    for (vahydro_axis axis = VAHYDRO_AXIS_X; axis <= VAHYDRO_AXIS_Y && done; axis++) {
        done =
            write_number(group, hdf5_spacing_names[axis], vahydro_fields_spacing(fields, axis)) &&
            write_number(group, hdf5_origin_names[axis], vahydro_fields_origin(fields, axis));
    }
    done = done && write_fields(group, medium, fields);
    H5Pclose(creation);
    return (H5Gclose(group) >= 0 && done) ||
           fail(why, "cannot write %s; is the disk full?", file->path);
}
