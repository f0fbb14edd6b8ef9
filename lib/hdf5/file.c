#include "hdf5/file.h"

#include <string.h>

const char *const hdf5_spacing_names[3] = {"dx", "dy", "deta"};
const char *const hdf5_origin_names[3] = {"x0", "y0", "eta0"};

bool hdf5_stores(vahydro_field field, bool has_bulk, bool has_eta)
{
    const vhi_field_group group = vhi_field_forms[field].group;
    return group == VHI_GROUP_NUMBER ? !has_bulk
           : group == VHI_GROUP_BULK ? has_bulk
                                     : group != VHI_GROUP_ETA || has_eta;
}

hdf5_file *hdf5_prepare(const char *path, problem *why)
{
    /* HDF5 would print a trace of each error, and crash at exit on a file that it failed to close.
     */
    H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    hdf5_file *file = calloc(1, sizeof *file + strlen(path) + 1);
    if (!file) {
        (void)fail_for_memory(why);
        return NULL;
    }
    file->id = -1;
    memcpy(file->path, path, strlen(path) + 1);
    return file;
}

bool hdf5_close(hdf5_file *file, problem *why)
{
    bool closed = file->id < 0 || H5Fclose(file->id) >= 0 ||
                  fail(why, FILE, "cannot write %s; is the disk full?", file->path);
    free(file->text);
    free(file);
    return closed;
}

hid_t hdf5_without_locks(void)
{
    hid_t access = H5Pcreate(H5P_FILE_ACCESS);
#if H5_VERSION_GE(1, 12, 1) || (H5_VERSION_GE(1, 10, 7) && !H5_VERSION_GE(1, 11, 0))
    H5Pset_file_locking(access, false, true);
#else
    setenv("HDF5_USE_FILE_LOCKING", "FALSE", 1);
#endif
    return access;
}
