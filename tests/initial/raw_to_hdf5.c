/* raw_to_hdf5 A FILE: stores the configurations on standard input as TRENTo reads them. */
#include <hdf5.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    static float floats[1 << 20];
    if (argc != 3) {
        return EXIT_FAILURE;
    }
    const size_t nucleons = strtoul(argv[1], NULL, 10);
    const size_t count = fread(floats, sizeof *floats, sizeof floats / sizeof *floats, stdin);
    hid_t file = H5Fcreate(argv[2], H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
    hid_t space = H5Screate_simple(3, (hsize_t[]){count / (3 * nucleons), nucleons, 3}, NULL);
    hid_t dataset =
        H5Dcreate2(file, "configs", H5T_IEEE_F32LE, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    return H5Dwrite(dataset, H5T_NATIVE_FLOAT, H5S_ALL, H5S_ALL, H5P_DEFAULT, floats) < 0 ||
           H5Dclose(dataset) < 0 || H5Sclose(space) < 0 || H5Fclose(file) < 0;
}
