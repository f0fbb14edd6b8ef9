/* Writes the HDF5 files that evolve_hdf5.sh reads: events as TRENTo stores them, good and bad. */
#include <hdf5.h>
#include <stdlib.h>

/* The event of tests/data/inputs/trento.dat. */
static const double thickness[] = {0,    0.25, 0.5,  0,     0.5, 2.25,  1.5, 0.25,
                                   0.75, 3.5,  1.75, 0.125, 0,   0.625, 0.5, 0};

static void add_attribute(hid_t owner, const char *key, double value)
{
    hid_t space = H5Screate(H5S_SCALAR);
    hid_t attribute = H5Acreate2(owner, key, H5T_IEEE_F64LE, space, H5P_DEFAULT, H5P_DEFAULT);
    H5Awrite(attribute, H5T_NATIVE_DOUBLE, &value);
    H5Aclose(attribute);
    H5Sclose(space);
}

static void add_event(hid_t file, const char *name, hsize_t rows, hsize_t columns, const char *key)
{
    hid_t space = H5Screate_simple(2, (hsize_t[]){rows, columns}, NULL);
    hid_t layout = H5Pcreate(H5P_DATASET_CREATE);
    H5Pset_chunk(layout, 2, (hsize_t[]){2, 4});
    H5Pset_deflate(layout, 4);
    hid_t dataset = H5Dcreate2(file, name, H5T_IEEE_F64LE, space, H5P_DEFAULT, layout, H5P_DEFAULT);
    if (rows * columns == sizeof thickness / sizeof *thickness) {
        H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, thickness);
    }
    add_attribute(dataset, key, 3.125);
    H5Dclose(dataset);
    H5Pclose(layout);
    H5Sclose(space);
}

int main(void)
{
    hid_t events = H5Fcreate("trento.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    add_event(events, "event_0", 4, 4, "mult");
    add_event(events, "event_1", 2, 8, "mult");
    add_event(events, "event_2", 100000, 100000, "mult");
    add_event(events, "event_3", 4, 4, "b");
    add_event(events, "event_10", 4, 4, "mult");
    hid_t newer = H5Fcreate("newer.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    add_attribute(newer, "vahydro-snapshots-version", 2);
    return H5Fclose(events) < 0 || H5Fclose(newer) < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
