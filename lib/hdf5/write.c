/* Snapshots in one HDF5 file. No time stamps are stored, so equal runs give equal files. */
#include "hdf5/file.h"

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

static bool write_settings(const hdf5_file *file, const run_settings *run)
{
    hid_t text = H5Tcopy(H5T_C_S1);
    H5Tset_size(text, H5T_VARIABLE);
    int version = file->slices > 0 ? SNAPSHOTS_VERSION : vahydro_settings_version(run->values);
    bool done = write_attribute(file->id, SNAPSHOTS_VERSION_KEY, H5T_NATIVE_INT, &version);
    for (note entry = {0}; done && vhi_settings_next_note(run, &entry);) {
        done = write_attribute(file->id, entry.key, text, &entry.value);
    }
    H5Tclose(text);
    return done;
}

static number_text snapshot_name(size_t index)
{
    number_text name;
    snprintf(name.text, sizeof name.text, "snapshot_%zu", index);
    return name;
}

/* Those after the checkpoint are about to be written again. */
static bool drop_later_snapshots(const hdf5_file *file)
{
    bool done = H5Lexists(file->id, snapshot_name(file->snapshots - 1).text, H5P_DEFAULT) > 0;
    for (size_t i = file->snapshots;
         done && H5Lexists(file->id, snapshot_name(i).text, H5P_DEFAULT) > 0; i++) {
        done = H5Ldelete(file->id, snapshot_name(i).text, H5P_DEFAULT) >= 0;
    }
    return done;
}

hdf5_file *hdf5_create(const char *path, const run_settings *run, size_t slices, size_t kept,
                       problem *why)
{
    hdf5_file *file = hdf5_prepare(path, why);
    if (!file) {
        return NULL;
    }
    file->slices = slices;
    file->snapshots = kept;
    hid_t creation = timeless(H5P_FILE_CREATE), access = hdf5_without_locks();
    file->id = kept > 0 ? H5Fopen(path, H5F_ACC_RDWR, access)
                        : H5Fcreate(path, H5F_ACC_TRUNC, creation, access);
    H5Pclose(access);
    H5Pclose(creation);
    if (!(kept > 0 ? drop_later_snapshots(file) : write_settings(file, run))) {
        hdf5_close(file, why);
        (void)fail(why, FILE, "cannot write %s%s", path,
                   kept > 0 ? ", which should hold the snapshots before the checkpoint" : "");
        return NULL;
    }
    return file;
}

/* A piece's place in the datasets of a snapshot, which have eta first and x last. */
typedef struct block {
    int rank;
    hsize_t whole[3], corner[3], shape[3];
} block;

/* The first piece creates the dataset. */
static bool write_block(hid_t group, const char *name, const block *place, const double *values)
{
    int skipped = 3 - place->rank;
    hid_t space = H5Screate_simple(place->rank, place->whole + skipped, NULL);
    hid_t array = H5Screate_simple(place->rank, place->shape + skipped, NULL);
    hid_t creation = timeless(H5P_DATASET_CREATE);
    hid_t dataset = place->corner[0] > 0 ? H5Dopen2(group, name, H5P_DEFAULT)
                                         : H5Dcreate2(group, name, H5T_IEEE_F64LE, space,
                                                      H5P_DEFAULT, creation, H5P_DEFAULT);
    bool done = H5Sselect_hyperslab(space, H5S_SELECT_SET, place->corner + skipped, NULL,
                                    place->shape + skipped, NULL) >= 0 &&
                H5Dwrite(dataset, H5T_NATIVE_DOUBLE, array, space, H5P_DEFAULT, values) >= 0;
    H5Pclose(creation);
    H5Sclose(array);
    H5Sclose(space);
    return H5Dclose(dataset) >= 0 && done;
}

static bool write_fields(hid_t group, const vahydro_medium *medium, const vahydro_fields *piece,
                         const block *place)
{
    size_t count = vahydro_fields_cells(piece);
    double *values = malloc(count * sizeof *values);
    bool done = values != NULL, has_bulk = vahydro_medium_eos(medium) != VAHYDRO_EOS_CONFORMAL;
    /* Backwards, so that e is left in the array to give T. */
    for (int field = VHI_MOST_FIELDS - 1; field >= 0 && done; field--) {
        done = !hdf5_stores((vahydro_field)field, has_bulk, place->rank == 3) ||
               (vahydro_fields_get(piece, (vahydro_field)field, count, values) == VAHYDRO_OK &&
                write_block(group, vhi_field_forms[field].column, place, values));
    }
    for (size_t i = 0; i < count && done; i++) {
        values[i] = vahydro_medium_temperature(medium, values[i]);
    }
    done = done && write_block(group, "T", place, values);
    free(values);
    return done;
}

static bool write_grid(hid_t group, int axes, const vahydro_fields *piece)
{
    bool done = write_number(group, "tau", vahydro_fields_tau(piece));
    for (vahydro_axis axis = VAHYDRO_AXIS_X; (int)axis < axes && done; axis++) {
        done = write_number(group, hdf5_spacing_names[axis], vahydro_fields_spacing(piece, axis)) &&
               write_number(group, hdf5_origin_names[axis], vahydro_fields_origin(piece, axis));
    }
    return done;
}

/* A snapshot is flushed once it is whole, so that a checkpoint can vouch for it. */
bool hdf5_add_slices(hdf5_file *file, const vahydro_medium *medium, const vahydro_fields *piece,
                     size_t first, problem *why)
{
    size_t nx = vahydro_fields_size(piece, VAHYDRO_AXIS_X);
    size_t ny = vahydro_fields_size(piece, VAHYDRO_AXIS_Y);
    size_t slices = vahydro_fields_size(piece, VAHYDRO_AXIS_ETA);
    const block place = {
        slices > 0 ? 3 : 2, {file->slices, ny, nx}, {first, 0, 0}, {slices, ny, nx}};
    file->snapshots += first == 0;
    number_text name = snapshot_name(file->snapshots - 1);
    hid_t creation = timeless(H5P_GROUP_CREATE);
    hid_t group = first > 0 ? H5Gopen2(file->id, name.text, H5P_DEFAULT)
                            : H5Gcreate2(file->id, name.text, H5P_DEFAULT, creation, H5P_DEFAULT);
    bool done = (first > 0 || write_grid(group, place.rank, piece)) &&
                write_fields(group, medium, piece, &place);
    H5Pclose(creation);
    return (H5Gclose(group) >= 0 && done &&
            (first + slices < file->slices || H5Fflush(file->id, H5F_SCOPE_LOCAL) >= 0)) ||
           fail(why, FILE, "cannot write %s; is the disk full?", file->path);
}
