job_sources += lib/mpi/calls.h lib/mpi/launcher.c lib/mpi/launcher.h
if HAVE_MPI
mpi_sources = lib/mpi/with_mpi.c
mpi_libs = $(MPI_LIBS) -lpthread
else
mpi_sources = lib/mpi/without_mpi.c
endif
