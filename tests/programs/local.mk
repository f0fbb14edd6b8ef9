script_tests += tests/programs/flows.sh
script_tests += tests/programs/table.sh
script_tests += tests/programs/evolve_batch.sh tests/programs/evolve_errors.sh \
  tests/programs/evolve_hdf5.sh tests/programs/evolve_run.sh \
  tests/programs/evolve_folder.sh tests/programs/evolve_mpi.sh \
  tests/programs/evolve_inputs.sh tests/programs/evolve_exact.sh
script_tests += tests/programs/evolve_eta.sh tests/programs/evolve_ranks.sh
EXTRA_DIST += tests/programs/evolve_common.sh
script_tests += tests/programs/evolve_medium.sh tests/programs/evolve_hadrons.sh
check_PROGRAMS += tests/programs/faulty_system
tests_programs_faulty_system_LDADD =
if HAVE_HDF5
check_PROGRAMS += tests/programs/make_hdf5_samples
tests_programs_make_hdf5_samples_CPPFLAGS = $(AM_CPPFLAGS) $(HDF5_CFLAGS)
tests_programs_make_hdf5_samples_LDADD = $(HDF5_LIBS)
endif # HAVE_HDF5
script_tests += tests/programs/bjorken_mass.sh
script_tests += tests/programs/evolve_trento.sh
script_tests += tests/programs/hadrons.sh tests/programs/evolve_config.sh
script_tests += tests/programs/doubtful_inputs.sh tests/programs/measure.sh
