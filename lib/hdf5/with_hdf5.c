#include "hdf5/file.h"

const hdf5_calls *const hdf5 =
    &(const hdf5_calls){hdf5_open,   hdf5_holds_snapshots, hdf5_list,       hdf5_note,
                        hdf5_shape,  hdf5_read_event,      hdf5_recognises, hdf5_read_only_array,
                        hdf5_create, hdf5_add_slices,      hdf5_close};
