# A unit test is one source file that defines add_tests(); tests/support/main.c runs it.
check_LTLIBRARIES += tests/libharness.la
tests_libharness_la_SOURCES = tests/support/main.c tests/support/harness.c tests/support/harness.h \
  tests/support/random.h
tests_libharness_la_LIBTOOLFLAGS = $(compile_once)
AM_CPPFLAGS += $(CHECK_CFLAGS)
LDADD = tests/libharness.la lib/libinternal.la $(CHECK_LIBS)

include tests/core/local.mk
include tests/integrals/local.mk
include tests/matching/local.mk
include tests/moments/local.mk
include tests/matter/local.mk
include tests/transport/local.mk
include tests/cell/local.mk
include tests/ode/local.mk
include tests/flows/local.mk
include tests/initial/local.mk
include tests/grid/local.mk
include tests/boltzmann/local.mk
include tests/hadrons/local.mk
include tests/io/local.mk
include tests/simulation/local.mk
include tests/programs/local.mk
include tests/embedding/local.mk
include tests/python/local.mk
include tests/bench/local.mk

check_PROGRAMS += $(unit_tests)
TESTS = $(unit_tests) $(script_tests)
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash
features = have_hdf5='$(have_hdf5)' have_mpi='$(have_mpi)' have_zlib='$(have_zlib)'
# Tests run side by side, so a thread that waits must not spin.
AM_TESTS_ENVIRONMENT = export OMP_WAIT_POLICY=passive; \
  export srcdir='$(abs_srcdir)' builddir='$(abs_builddir)' $(features) \
  $(example_tools);
EXTRA_DIST += $(script_tests) tests/data

if !HAVE_CHECK
# Stops while the Makefile is read, before a parallel build can bury the message.
missing_check := $(if $(filter check recheck distcheck coverage,$(MAKECMDGOALS)),$(error \
  the tests need Check: install the package check (Fedora: check-devel) and configure again))
endif
