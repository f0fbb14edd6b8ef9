/* Opening and listing a file, its arrays, and this program's snapshots. HDF5 answers an invalid
 * identifier with an error, so a chain of calls is checked at its end. */
#include "hdf5/file.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

/* By the lock that HDF5 holds on a file while it writes. */
static bool is_being_written(const char *path)
{
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return false;
    }
    bool is_locked = flock(descriptor, LOCK_SH | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    close(descriptor);
    return is_locked;
}

static herr_t keep_innermost(unsigned depth, const H5E_error2_t *error, void *cause)
{
    if (depth == 0 && error->desc) {
        (void)fail((problem *)cause, FORMAT, "%s", error->desc);
    }
    return 0;
}

/* HDF5 fails alike on a lock that is held and on a file system that has none. */
static bool open_file(hdf5_file *file, problem *why)
{
    file->id = H5Fopen(file->path, H5F_ACC_RDONLY, H5P_DEFAULT);
    if (file->id >= 0) {
        return true;
    }
    if (is_being_written(file->path)) {
        return fail(why, FORMAT, "%s: another program has the HDF5 file open for writing",
                    file->path);
    }
    problem cause = {.text = ""};
    hid_t access = hdf5_without_locks();
    file->id = H5Fopen(file->path, H5F_ACC_RDONLY, access);
    H5Ewalk2(H5E_DEFAULT, H5E_WALK_UPWARD, keep_innermost, &cause);
    H5Pclose(access);
    return file->id >= 0 ||
           fail(why, FORMAT,
                "%s: the HDF5 file is damaged, unfinished, or too new for HDF5 %d.%d (%.200s)",
                file->path, H5_VERS_MAJOR, H5_VERS_MINOR, cause.text);
}

static bool read_version(hdf5_file *file, problem *why)
{
    double version = NAN;
    if (!hdf5_number(file, "/", SNAPSHOTS_VERSION_KEY, false, &version, why)) {
        return false;
    }
    if (version > SNAPSHOTS_VERSION) {
        return fail(why, FORMAT,
                    "%s has format version %g, and this program reads up to version %d; use a "
                    "newer release",
                    file->path, version, SNAPSHOTS_VERSION);
    }
    file->version = isnan(version) ? 0 : (int)fmax(version, 1);
    return true;
}

hdf5_file *hdf5_open(const char *path, problem *why)
{
    hdf5_file *file = hdf5_prepare(path, why);
    if (file && !(open_file(file, why) && read_version(file, why))) {
        hdf5_close(file, why);
        return NULL;
    }
    return file;
}

bool hdf5_holds_snapshots(hdf5_file *file)
{
    return file->version > 0;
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
    bool matches = strncmp(name, wanted->prefix, length) == 0 &&
                   (name[length] == '_' || name[length] == '-') && name[length + 1] &&
                   !name[length + 1 + strspn(name + length + 1, "0123456789")];
    return !matches || wanted->visit(wanted->context, name) ? 0 : -1;
}

bool hdf5_list(hdf5_file *file, bool (*visit)(void *context, const char *name), void *context)
{
    listing wanted = {hdf5_holds_snapshots(file) ? "snapshot" : "event", visit, context};
    return H5Literate(file->id, H5_INDEX_NAME, H5_ITER_NATIVE, NULL, visit_link, &wanted) >= 0;
}

const char *hdf5_note(void *opened, const char *key)
{
    hdf5_file *file = opened;
    const char *text =
        file->version < vahydro_settings_key_version(key) ? "" : hdf5_attribute(file, "/", key);
    return text ? text : "(not one number or string)";
}

/* Why the values of a dataset could not be read. */
static void explain(const hdf5_file *file, const char *name, hid_t dataset, problem *why)
{
    (void)fail(why, FORMAT, "%s: %s is damaged, or holds no numbers", file->path, name);
    hid_t layout = H5Dget_create_plist(dataset);
    for (int i = 0; i < H5Pget_nfilters(layout); i++) {
        char title[80] = "";
        H5Z_filter_t filter =
            H5Pget_filter2(layout, (unsigned)i, NULL, NULL, NULL, sizeof title - 1, title, NULL);
        if (H5Zfilter_avail(filter) <= 0) {
            (void)fail(
                why, FORMAT,
                "%s: %s is compressed with the filter %d (%s), which this HDF5 library lacks; "
                "name its plugin's folder in HDF5_PLUGIN_PATH, or save the file with gzip "
                "compression",
                file->path, name, (int)filter, *title ? title : "unnamed");
        }
    }
    H5Pclose(layout);
}

static double size_of(int rank, const hsize_t *shape)
{
    return (double)shape[0] * (double)shape[1] * (rank > 2 ? (double)shape[2] : 1);
}

int hdf5_rank(hdf5_file *file, const char *name, hsize_t shape[3])
{
    hid_t dataset = H5Dopen2(file->id, name, H5P_DEFAULT);
    hid_t space = H5Dget_space(dataset);
    int rank = H5Sget_simple_extent_ndims(space);
    if (rank == 2 || rank == 3) {
        rank = H5Sget_simple_extent_dims(space, shape, NULL);
    }
    H5Sclose(space);
    H5Dclose(dataset);
    return rank;
}

static bool read_block(hid_t dataset, int rank, const hsize_t *corner, const hsize_t *shape,
                       double *values)
{
    hid_t block = H5Dget_space(dataset), array = H5Screate_simple(rank, shape, NULL);
    bool done = H5Sselect_hyperslab(block, H5S_SELECT_SET, corner, NULL, shape, NULL) >= 0 &&
                H5Dread(dataset, H5T_NATIVE_DOUBLE, array, block, H5P_DEFAULT, values) >= 0;
    H5Sclose(array);
    H5Sclose(block);
    return done;
}

double *hdf5_read_array(hdf5_file *file, const char *name, int rank, const part *own, int eta_index,
                        hsize_t shape[3], problem *why)
{
    hsize_t corner[3] = {0, 0, 0};
    bool has_rank = hdf5_rank(file, name, shape) == rank && size_of(rank, shape) > 0;
    bool has_slices = !own || (has_rank && shape[eta_index] == own->slices);
    if (own) {
        corner[eta_index] = own->first;
        shape[eta_index] = own->count;
    }
    hid_t dataset = H5Dopen2(file->id, name, H5P_DEFAULT);
    double *values = NULL;
    const char *fault = NULL;
    if (!has_rank) {
        fault = rank == 2 ? "is missing, or is no matrix" : "is missing, or has not three indices";
    } else if (!has_slices) {
        fault = "has another number of slices than e";
    } else if (size_of(rank, shape) > VAHYDRO_MAX_CELLS_3D) {
        fault = "exceeds the limit on the number of cells";
    } else {
        values = malloc((size_t)size_of(rank, shape) * sizeof *values);
        fault = values ? NULL : "does not fit in memory";
    }
    if (fault) {
        (void)fail(why, FORMAT, "%s: %s %s", file->path, name, fault);
    } else if (!read_block(dataset, rank, corner, shape, values)) {
        explain(file, name, dataset, why);
        free(values);
        values = NULL;
    }
    H5Dclose(dataset);
    return values;
}

/* `shape` has eta first and x last, and `first` is its first slice. */
static bool read_grid(hdf5_file *file, const char *name, int axes, const hsize_t shape[3],
                      size_t first, vahydro_fields *fields, problem *why)
{
    double tau = NAN, spacing[3] = {0}, corner[3] = {0};
    bool done = hdf5_number(file, name, "tau", true, &tau, why);
    for (int axis = 0; axis < axes && done; axis++) {
        done = hdf5_number(file, name, hdf5_spacing_names[axis], true, &spacing[axis], why) &&
               hdf5_number(file, name, hdf5_origin_names[axis], true, &corner[axis], why);
    }
    if (!done) {
        return false;
    }
    corner[VAHYDRO_AXIS_ETA] += (double)first * spacing[VAHYDRO_AXIS_ETA];
    bool refused = axes == 2
                       ? vahydro_fields_set_grid(fields, shape[1], shape[0], spacing[0], spacing[1])
                       : vahydro_fields_set_grid_3d(fields, shape[2], shape[1], shape[0],
                                                    spacing[0], spacing[1], spacing[2]);
    for (int axis = 0; axis < axes && !refused; axis++) {
        refused = vahydro_fields_set_origin(fields, (vahydro_axis)axis, corner[axis]);
    }
    return (!refused && vahydro_fields_set_tau(fields, tau) == VAHYDRO_OK) ||
           fail(why, FORMAT, "%s: %s: %s", file->path, name, vahydro_fields_message(fields));
}

bool hdf5_read_snapshot(hdf5_file *file, const char *name, const part *own, vahydro_fields *fields,
                        problem *why)
{
    bool has_bulk = *hdf5_note(file, "eos"), done = true;
    char dataset[PATH_CAPACITY];
    hsize_t shape[3] = {0, 0, 0};
    snprintf(dataset, sizeof dataset, "%s/e", name);
    int axes = hdf5_rank(file, dataset, shape) == 3 ? 3 : 2;
    for (int field = 0; field < VHI_MOST_FIELDS && done; field++) {
        if (!hdf5_stores((vahydro_field)field, has_bulk, axes == 3)) {
            continue;
        }
        snprintf(dataset, sizeof dataset, "%s/%s", name, vhi_field_forms[field].column);
        double *values = hdf5_read_array(file, dataset, axes, own, 0, shape, why);
        done =
            values &&
            (field > 0 || read_grid(file, name, axes, shape, own ? own->first : 0, fields, why)) &&
            (vahydro_fields_set(fields, (vahydro_field)field, (size_t)size_of(axes, shape),
                                values) == VAHYDRO_OK ||
             fail(why, FORMAT, "%s: %s: %s", file->path, dataset, vahydro_fields_message(fields)));
        free(values);
    }
    return done;
}

bool hdf5_recognises(const char *path)
{
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    return H5Fis_hdf5(path) > 0;
}

double *hdf5_read_only_array(const char *path, size_t shape[3], problem *why)
{
    hdf5_file *file = hdf5_open(path, why);
    H5G_info_t root;
    char name[256] = "";
    hsize_t found[3] = {0, 0, 0};
    double *values = NULL;
    if (file && H5Gget_info(file->id, &root) >= 0 && root.nlinks == 1 &&
        H5Lget_name_by_idx(file->id, ".", H5_INDEX_NAME, H5_ITER_INC, 0, name, sizeof name,
                           H5P_DEFAULT) > 0) {
        values = hdf5_read_array(file, name, 3, NULL, 0, found, why);
    } else if (file) {
        (void)fail(why, FORMAT, "%s must hold one dataset, and nothing else", path);
    }
    for (int axis = 0; axis < 3; axis++) {
        shape[axis] = (size_t)found[axis];
    }
    if (file) {
        hdf5_close(file, &(problem){0});
    }
    return values;
}
