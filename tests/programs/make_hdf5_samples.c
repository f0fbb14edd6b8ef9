/* Writes the HDF5 files that evolve_hdf5.sh reads: events as TRENTo stores them, good and bad. */
#include <hdf5.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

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
    if (H5Zfilter_avail(300) > 0) {
        H5Pset_filter(layout, 300, H5Z_FLAG_MANDATORY, 0, NULL);
    }
    hid_t dataset = H5Dcreate2(file, name, H5T_IEEE_F64LE, space, H5P_DEFAULT, layout, H5P_DEFAULT);
    if (rows * columns == sizeof thickness / sizeof *thickness) {
        H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, thickness);
    }
    add_attribute(dataset, key, 3.125);
    H5Dclose(dataset);
    H5Pclose(layout);
    H5Sclose(space);
}

/* A snapshot file as other tools leave it, with `eta_s` of this type. */
static bool write_snapshots(const char *path, const char *original, hsize_t user_block, hid_t type,
                            hsize_t count, const void *eta_s)
{
    hid_t creation = H5Pcreate(H5P_FILE_CREATE);
    H5Pset_userblock(creation, user_block);
    hid_t source = H5Fopen(original, H5F_ACC_RDONLY, H5P_DEFAULT);
    hid_t file = H5Fcreate(path, H5F_ACC_TRUNC, creation, H5P_DEFAULT);
    H5Ocopy(source, "snapshot_0", file, "snapshot_0", H5P_DEFAULT, H5P_DEFAULT);
    add_attribute(file, "vahydro-snapshots-version", 1);
    hid_t space = H5Screate_simple(1, &count, NULL);
    hid_t attribute = H5Acreate2(file, "eta-s", type, space, H5P_DEFAULT, H5P_DEFAULT);
    bool done = H5Awrite(attribute, type, eta_s) >= 0;
    H5Aclose(attribute);
    H5Sclose(space);
    H5Pclose(creation);
    H5Fclose(source);
    return H5Fclose(file) >= 0 && done;
}

static hid_t string_type(size_t size, H5T_cset_t encoding)
{
    hid_t type = H5Tcopy(H5T_C_S1);
    H5Tset_size(type, size);
    H5Tset_cset(type, encoding);
    H5Tset_strpad(type, size == H5T_VARIABLE ? H5T_STR_NULLTERM : H5T_STR_SPACEPAD);
    return type;
}

static bool write_rewritten_snapshots(const char *original)
{
    const char *text = "0.3";
    return write_snapshots("utf8.h5", original, 0, string_type(H5T_VARIABLE, H5T_CSET_UTF8), 1,
                           &text) &&
           write_snapshots("fixed.h5", original, 0, string_type(3, H5T_CSET_ASCII), 1, text) &&
           write_snapshots("padded.h5", original, 0, string_type(6, H5T_CSET_UTF8), 1, "0.3   ") &&
           write_snapshots("double.h5", original, 0, H5T_NATIVE_DOUBLE, 1, &(double){0.3}) &&
           write_snapshots("float.h5", original, 0, H5T_NATIVE_FLOAT, 1, &(float){0.3F}) &&
           write_snapshots("integer.h5", original, 0, H5T_NATIVE_INT, 1, &(int){3}) &&
           write_snapshots("pair.h5", original, 0, H5T_NATIVE_DOUBLE, 2, (double[]){0.3, 0.4}) &&
           write_snapshots("user_block.h5", original, 2048, H5T_NATIVE_DOUBLE, 1, &(double){0.3});
}

static hid_t add_array(hid_t group, const char *name, int rank, const hsize_t *shape,
                       const double *values)
{
    hid_t space = H5Screate_simple(rank, shape, NULL);
    hid_t dataset =
        H5Dcreate2(group, name, H5T_IEEE_F64LE, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    H5Dwrite(dataset, H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, values);
    H5Sclose(space);
    return dataset;
}

static void add_text(hid_t owner, const char *key, const char *text)
{
    hid_t space = H5Screate(H5S_SCALAR), type = string_type(strlen(text), H5T_CSET_ASCII);
    hid_t attribute = H5Acreate2(owner, key, type, space, H5P_DEFAULT, H5P_DEFAULT);
    H5Awrite(attribute, type, text);
    H5Aclose(attribute);
}

/* 3 x 2 cells at rest, with e = 1 + ix + 10 iy. */
static void add_glasma_state(hid_t group, const char *name, const char *header)
{
    double values[3][2][15] = {0};
    for (int ix = 0; ix < 3; ix++) {
        for (int iy = 0; iy < 2; iy++) {
            values[ix][iy][0] = 1 + ix + 10 * iy;
            values[ix][iy][1] = 1;
        }
    }
    hid_t dataset = add_array(group, name, 2, (hsize_t[]){6, 15}, &values[0][0][0]);
    add_text(dataset, "header", header);
    static const char *const keys[] = {"nx", "ny", "dx", "dy", "x_size", "y_size"};
    for (int i = 0; i < 6; i++) {
        add_attribute(dataset, keys[i], (double[]){3, 2, 0.5, 0.25, 1.5, 0.5}[i]);
    }
    H5Dclose(dataset);
}

static bool write_glasma(void)
{
    hid_t file = H5Fcreate("glasma.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT), groups[3];
    for (int i = 0; i < 3; i++) {
        groups[i] = H5Gcreate2(file, (const char *[]){"event-0", "event-1", "event-2"}[i],
                               H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    }
    add_text(groups[0], "0", "b = 4.5 fm");
    add_text(groups[0], "1", "Npart = 200");
    add_glasma_state(groups[0], "epsilon-u-Hydro-t0.4-0.dat", "# dummy 1 etamax= 1 xmax= 3");
    add_glasma_state(groups[1], "epsilon-u-Hydro-t0.2-1.dat", "# dummy 1 etamax= 1 xmax= 3");
    add_glasma_state(groups[1], "epsilon-u-Hydro-TauHydro-1.dat", "# dummy 1 dy= 0.25 tau= 0.6");
    return H5Fclose(file) >= 0;
}

/* 3 x 2 x 3 cells, with T_R = 1 + ix + 10 iy in the middle slice. */
static bool write_trento3d(void)
{
    double values[2][3][3];
    for (int cell = 0; cell < 6; cell++) {
        int ix = cell % 3, iy = cell / 3;
        values[iy][ix][0] = values[iy][ix][2] = 0.5;
        values[iy][ix][1] = 1 + ix + 10 * iy;
    }
    hid_t file = H5Fcreate("trento3d.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    hid_t group = H5Gcreate2(file, "event_0", H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    add_attribute(group, "dxy", 0.5);
    add_attribute(group, "deta", 2);
    add_attribute(group, "npart", 7);
    H5Dclose(add_array(group, "matter_density", 3, (hsize_t[]){2, 3, 3}, &values[0][0][0]));
    H5Gclose(group);
    return H5Fclose(file) >= 0;
}

/* NOLINTBEGIN(readability-non-const-parameter): the signature is HDF5's. */
static size_t pass_on(unsigned flags, size_t count, const unsigned *values, size_t bytes,
                      size_t *room, void **buffer)
{
    (void)flags, (void)count, (void)values, (void)room, (void)buffer;
    return bytes;
}
/* NOLINTEND(readability-non-const-parameter) */

/* An event behind a filter that only this program has. */
static bool write_filtered(void)
{
    H5Zregister(&(H5Z_class2_t){H5Z_CLASS_T_VERS, 300, 1, 1, "homemade", NULL, NULL, pass_on});
    hid_t file = H5Fcreate("filtered.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    add_event(file, "event_0", 4, 4, "mult");
    return H5Fclose(file) >= 0;
}

/* The argument is a file of snapshots. */
int main(int argc, char **argv)
{
    hid_t events = H5Fcreate("trento.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    add_event(events, "event_0", 4, 4, "mult");
    add_event(events, "event_1", 2, 8, "mult");
    add_event(events, "event_2", 100000, 100000, "mult");
    add_event(events, "event_3", 4, 4, "b");
    add_event(events, "event_10", 4, 4, "mult");
    hid_t newer = H5Fcreate("newer.h5", H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    add_attribute(newer, "vahydro-snapshots-version", 1000);
    bool done = argc == 2 && H5Fclose(events) >= 0 && H5Fclose(newer) >= 0 &&
                write_rewritten_snapshots(argv[1]) && write_glasma() && write_trento3d() &&
                write_filtered();
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
