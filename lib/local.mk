# The layers, each of which calls only those above it.
include lib/core/local.mk
include lib/integrals/local.mk
include lib/matching/local.mk
include lib/moments/local.mk
include lib/matter/local.mk
include lib/hadron_list/local.mk
include lib/transport/local.mk
include lib/cell/local.mk
include lib/host/local.mk
include lib/ode/local.mk
include lib/flows/local.mk
include lib/fields/local.mk
include lib/initial/local.mk
include lib/surface/local.mk
include lib/grid/local.mk
include lib/boltzmann/local.mk
include lib/hadrons/local.mk
include lib/text/local.mk
include lib/measure/local.mk
include lib/hadron_io/local.mk
include lib/medium_io/local.mk
include lib/io/local.mk
include lib/handover/local.mk
include lib/folder/local.mk
include lib/settings/local.mk
include lib/team/local.mk
include lib/simulation/local.mk

# These are no part of libvahydro: only the programs link them.
include lib/command/local.mk
include lib/lock/local.mk
include lib/workers/local.mk
include lib/hdf5/local.mk
include lib/mpi/local.mk
include lib/jobs/local.mk

pkginclude_HEADERS += include/vahydro/vahydro.f90

# Objects are compiled once, as position-independent code, for both the shared and static library.
compile_once = --tag=disable-static

# Tests and the programs that run events link this archive, in which the internal symbols are still visible.
noinst_LTLIBRARIES += lib/libinternal.la $(lane_libraries)
lib_libinternal_la_SOURCES = $(library_sources)
lib_libinternal_la_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
lib_libinternal_la_LIBTOOLFLAGS = $(compile_once)
lib_libinternal_la_LDFLAGS = $(OPENMP_CFLAGS)
lib_libinternal_la_LIBADD = $(lane_libraries) $(SUNDIALS_LIBS)

# lane_sources are compiled once for each instruction set (lib/core/lanes.h).
lane_libraries = lib/libportable.la
lib_libportable_la_SOURCES = $(lane_sources)
lib_libportable_la_CFLAGS = $(BASE_CFLAGS) $(LANE_CFLAGS) -DVHI_LANES=2
lib_libportable_la_LIBTOOLFLAGS = $(compile_once)
if HAVE_X86_VECTORS
lane_libraries += lib/libavx2.la
lib_libavx2_la_SOURCES = $(lane_sources)
lib_libavx2_la_CFLAGS = $(BASE_CFLAGS) $(LANE_CFLAGS) -DVHI_LANES=4 $(AVX2_CFLAGS)
lib_libavx2_la_LIBTOOLFLAGS = $(compile_once)
if WITH_AVX512
lane_libraries += lib/libavx512.la
lib_libavx512_la_SOURCES = $(lane_sources)
lib_libavx512_la_CFLAGS = $(BASE_CFLAGS) $(LANE_CFLAGS) -DVHI_LANES=8 $(AVX512_CFLAGS)
lib_libavx512_la_LIBTOOLFLAGS = $(compile_once)
endif
endif
PHONY_TARGETS += kernels
kernels: $(lane_libraries)

lib_LTLIBRARIES = libvahydro.la
libvahydro_la_SOURCES =
libvahydro_la_LIBADD = lib/libinternal.la
libvahydro_la_LDFLAGS = -version-info $(LIBTOOL_VERSION) -no-undefined $(AM_LDFLAGS)
EXTRA_libvahydro_la_DEPENDENCIES = lib/vahydro.map vahydro.pc
EXTRA_DIST += lib/vahydro.map
if HAVE_VERSION_SCRIPT
libvahydro_la_LDFLAGS += -Wl,--version-script=$(srcdir)/lib/vahydro.map
else
libvahydro_la_LDFLAGS += -export-symbols-regex '^vahydro_'
endif
