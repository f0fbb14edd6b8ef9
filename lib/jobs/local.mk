noinst_LTLIBRARIES += lib/libjobs.la
lib_libjobs_la_SOURCES = $(job_sources) lib/jobs/batch.c lib/jobs/batch.h lib/jobs/study.c lib/jobs/study.h lib/jobs/crew.c \
  lib/jobs/crew.h lib/jobs/events.c lib/jobs/events.h lib/jobs/gzip.c \
  lib/jobs/hand_over.c lib/jobs/optional.h lib/jobs/jobs.c lib/jobs/jobs.h lib/jobs/runner.c \
  lib/jobs/runner.h
lib_libjobs_la_CPPFLAGS = $(AM_CPPFLAGS) $(ZLIB_CFLAGS) -DHELPER_FOLDER='"$(pkglibexecdir)"'
lib_libjobs_la_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
lib_libjobs_la_LIBTOOLFLAGS = $(compile_once)
job_libs = lib/libcommand.la lib/libinternal.la $(ZLIB_LIBS)

# Without HDF5 and MPI, and with those that were found; optional.h says why.
noinst_LTLIBRARIES += lib/libalone.la lib/libfull.la
lib_libalone_la_SOURCES = lib/hdf5/without_hdf5.c lib/mpi/without_mpi.c
lib_libalone_la_LIBTOOLFLAGS = $(compile_once)
lib_libfull_la_SOURCES = $(hdf5_sources) $(mpi_sources)
lib_libfull_la_CPPFLAGS = $(AM_CPPFLAGS) $(HDF5_CFLAGS) $(MPI_CFLAGS)
lib_libfull_la_LIBTOOLFLAGS = $(compile_once)
