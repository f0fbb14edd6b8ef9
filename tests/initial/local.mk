unit_tests += tests/initial/test_generator tests/initial/test_nuclei tests/initial/test_profile
script_tests += tests/initial/nuclei.sh
if HAVE_HDF5
check_PROGRAMS += tests/initial/raw_to_hdf5
tests_initial_raw_to_hdf5_CPPFLAGS = $(AM_CPPFLAGS) $(HDF5_CFLAGS)
tests_initial_raw_to_hdf5_LDADD = $(HDF5_LIBS)
endif # HAVE_HDF5
EXTRA_DIST += tests/python/test_nuclei.py
