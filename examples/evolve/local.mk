# The program is linked twice; optional.h says why.
noinst_LTLIBRARIES += examples/libevolve.la
examples_libevolve_la_SOURCES = \
  examples/evolve/account.h \
  examples/evolve/advice.c examples/evolve/advice.h \
  examples/evolve/batch.c examples/evolve/batch.h \
  examples/evolve/checkpoint.c examples/evolve/checkpoint.h \
  examples/evolve/clock.h \
  examples/evolve/closing.c examples/evolve/closing.h \
  examples/evolve/comparison.c examples/evolve/comparison.h \
  examples/evolve/events.c examples/evolve/events.h \
  examples/evolve/fingerprint.c examples/evolve/fingerprint.h \
  examples/evolve/flag_table.c examples/evolve/flag_table.h \
  examples/evolve/flags.c examples/evolve/flags.h \
  examples/evolve/folder.c examples/evolve/folder.h \
  examples/evolve/gather.c examples/evolve/gather.h \
  examples/evolve/generator.c examples/evolve/generator.h \
  examples/evolve/hand_over.c \
  examples/evolve/hash.h \
  examples/evolve/heap.c examples/evolve/heap.h \
  examples/evolve/history.c examples/evolve/history.h \
  examples/evolve/launcher.c examples/evolve/launcher.h \
  examples/evolve/load.c examples/evolve/load.h \
  examples/evolve/lock.c examples/evolve/lock.h \
  examples/evolve/memory.c examples/evolve/memory.h \
  examples/evolve/number_text.h \
  examples/evolve/optional.h \
  examples/evolve/origin.h \
  examples/evolve/part.c examples/evolve/part.h \
  examples/evolve/path.c examples/evolve/path.h \
  examples/evolve/plan.h \
  examples/evolve/problem.c examples/evolve/problem.h \
  examples/evolve/progress.c examples/evolve/progress.h \
  examples/evolve/recorder.c examples/evolve/recorder.h \
  examples/evolve/run.c examples/evolve/run.h \
  examples/evolve/sampling.c examples/evolve/sampling.h \
  examples/evolve/schedule.h \
  examples/evolve/settings.c examples/evolve/settings.h \
  examples/evolve/single.c examples/evolve/single.h \
  examples/evolve/spread.c examples/evolve/spread.h \
  examples/evolve/stepping.c examples/evolve/stepping.h \
  examples/evolve/summary.c examples/evolve/summary.h \
  examples/evolve/team.c examples/evolve/team.h \
  examples/evolve/text_input.c examples/evolve/text_input.h \
  examples/evolve/workers.c examples/evolve/workers.h
examples_libevolve_la_CPPFLAGS = $(AM_CPPFLAGS) $(ZLIB_CFLAGS) -DHELPER_FOLDER='"$(pkglibexecdir)"'
examples_libevolve_la_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
examples_libevolve_la_LIBTOOLFLAGS = $(compile_once)

bin_PROGRAMS += vahydro-evolve
dist_man_MANS += doc/man/vahydro-evolve.1
vahydro_evolve_SOURCES = \
  examples/evolve/main.c examples/evolve/without_hdf5.c examples/evolve/without_mpi.c
vahydro_evolve_LDADD = \
  examples/libevolve.la examples/libhadrons.la examples/libsupport.la libvahydro.la \
  $(ZLIB_LIBS)

pkglibexec_PROGRAMS =
vahydro_evolve_full_SOURCES = examples/evolve/main.c
vahydro_evolve_full_CPPFLAGS = $(AM_CPPFLAGS) $(HDF5_CFLAGS) $(MPI_CFLAGS)
vahydro_evolve_full_LDADD = $(vahydro_evolve_LDADD) $(HDF5_LIBS) $(MPI_LIBS)
if HAVE_HDF5
pkglibexec_PROGRAMS += vahydro-evolve-full
vahydro_evolve_full_SOURCES += examples/evolve/with_hdf5.c \
  examples/evolve/hdf5_file.c examples/evolve/hdf5_file.h \
  examples/evolve/hdf5_attribute.c examples/evolve/hdf5_events.c \
  examples/evolve/hdf5_read.c examples/evolve/hdf5_write.c
else
vahydro_evolve_full_SOURCES += examples/evolve/without_hdf5.c
if HAVE_MPI
pkglibexec_PROGRAMS += vahydro-evolve-full
endif
endif
if HAVE_MPI
vahydro_evolve_full_SOURCES += examples/evolve/with_mpi.c
vahydro_evolve_full_LDADD += -lpthread
else
vahydro_evolve_full_SOURCES += examples/evolve/without_mpi.c
endif
