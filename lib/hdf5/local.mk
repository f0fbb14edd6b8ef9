job_sources += lib/hdf5/calls.h
if HAVE_HDF5
hdf5_sources = lib/hdf5/attribute.c lib/hdf5/events.c lib/hdf5/file.c lib/hdf5/file.h \
  lib/hdf5/read.c lib/hdf5/with_hdf5.c lib/hdf5/write.c
else
hdf5_sources = lib/hdf5/without_hdf5.c
endif
