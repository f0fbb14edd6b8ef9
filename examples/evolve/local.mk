bin_PROGRAMS += vahydro-evolve
dist_man_MANS += doc/man/vahydro-evolve.1
vahydro_evolve_SOURCES = examples/evolve/closing.c examples/evolve/display.h \
  examples/evolve/main.c examples/evolve/progress.c
vahydro_evolve_LDADD = lib/libjobs.la lib/libalone.la $(job_libs)

# The same program with HDF5 and MPI (lib/jobs/optional.h).
vahydro_evolve_full_SOURCES = $(vahydro_evolve_SOURCES)
vahydro_evolve_full_LDADD = lib/libjobs.la lib/libfull.la $(job_libs) $(HDF5_LIBS) $(mpi_libs)
if HAVE_HDF5
pkglibexec_PROGRAMS = vahydro-evolve-full
else
if HAVE_MPI
pkglibexec_PROGRAMS = vahydro-evolve-full
endif
endif
